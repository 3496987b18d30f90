/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's types and helpers that the driver's pure files use. */
#ifndef HOST_KERNEL_H
#define HOST_KERNEL_H

#include <ctype.h>
#include <endian.h>
#include <errno.h>
#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef unsigned char u8;
typedef unsigned short u16;
typedef unsigned int u32;
typedef unsigned long long u64;
typedef signed char s8;
typedef short s16;
typedef int s32;
typedef long long s64;
typedef u32 unicode_t;
typedef s64 ktime_t;

#define U8_MAX 0xff
#define U16_MAX 0xffff
#define U32_MAX 0xffffffffU

#define NSEC_PER_USEC 1000L
#define NSEC_PER_MSEC 1000000L
#define NSEC_PER_SEC 1000000000L
#define USEC_PER_MSEC 1000L

#define KTIME_MAX LLONG_MAX
#define ktime_set(s, ns) ((ktime_t)(s)*NSEC_PER_SEC + (ns))
#define ms_to_ktime(ms) ((ktime_t)(ms)*NSEC_PER_MSEC)
#define ktime_to_ms(time) ((time) / NSEC_PER_MSEC)
#define ktime_add(a, b) ((a) + (b))
#define ktime_sub(a, b) ((a) - (b))
#define ktime_add_ns(time, ns) ((time) + (ktime_t)(ns))
#define ktime_add_us(time, us) ((time) + (ktime_t)(us)*NSEC_PER_USEC)
#define ktime_sub_us(time, us) ((time) - (ktime_t)(us)*NSEC_PER_USEC)
#define ktime_add_ms(time, ms) ((time) + ms_to_ktime(ms))
#define ktime_us_delta(a, b) (((a) - (b)) / NSEC_PER_USEC)
#define ktime_ms_delta(a, b) ktime_to_ms((a) - (b))

/* Every option is on, and there is no module. */
#define IS_ENABLED(option) 1
#define MODULE_DEVICE_TABLE(bus, table)
#define MODULE_ALIAS(alias)

struct of_device_id {
	const char *compatible;
	const void *data;
};

#define fallthrough __attribute__((__fallthrough__))
#define ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))
#define DIV_ROUND_UP(n, d) (((n) + (d)-1) / (d))
#define roundup(n, d) (DIV_ROUND_UP(n, d) * (d))
#define rounddown(n, d) ((n) - (n) % (d))
#define DIV_ROUND_CLOSEST(n, d) (((n) + (d) / 2) / (d))

#define min(a, b)                   \
	({                          \
		__auto_type x_ = a; \
		__auto_type y_ = b; \
		x_ < y_ ? x_ : y_;  \
	})
#define max(a, b)                   \
	({                          \
		__auto_type v_ = a; \
		__auto_type w_ = b; \
		v_ > w_ ? v_ : w_;  \
	})
#define min3(a, b, c)                         \
	({                                    \
		__auto_type two_ = min(a, b); \
		min(two_, c);                 \
	})
#define min_t(type, a, b) min((type)(a), (type)(b))
#define max_t(type, a, b) max((type)(a), (type)(b))
#define clamp(value, low, high) min(max(value, low), high)
#define clamp_t(type, value, low, high) min_t(type, max_t(type, value, low), high)

#define BITS_PER_LONG (CHAR_BIT * sizeof(long))
#define BIT(n) (1UL << (n))
#define BIT_ULL(n) (1ULL << (n))
#define GENMASK(high, low) ((2UL << (high)) - BIT(low))
#define GENMASK_ULL(high, low) ((2ULL << (high)) - BIT_ULL(low))
#define DECLARE_BITMAP(name, bits) unsigned long name[DIV_ROUND_UP(bits, BITS_PER_LONG)]
#define __ffs(word) ((unsigned long)__builtin_ctzl(word))
#define __bf_shf(mask) __builtin_ctzll(mask)
#define FIELD_GET(mask, word) (((word) & (mask)) >> __bf_shf(mask))
#define FIELD_PREP(mask, value) ((value) << __bf_shf(mask) & (mask))
#define hweight8(byte) ((unsigned int)__builtin_popcount((u8)(byte)))

static inline bool test_bit(unsigned long bit, const unsigned long *map)
{
	return map[bit / BITS_PER_LONG] & BIT(bit % BITS_PER_LONG);
}

static inline void __set_bit(unsigned long bit, unsigned long *map)
{
	map[bit / BITS_PER_LONG] |= BIT(bit % BITS_PER_LONG);
}

static inline void __clear_bit(unsigned long bit, unsigned long *map)
{
	map[bit / BITS_PER_LONG] &= ~BIT(bit % BITS_PER_LONG);
}

#define __assign_bit(bit, map, value) ((value) ? __set_bit(bit, map) : __clear_bit(bit, map))

static inline unsigned long find_next_bit(const unsigned long *map, unsigned long size,
					  unsigned long bit)
{
	while (bit < size && !test_bit(bit, map))
		bit = map[bit / BITS_PER_LONG] ? bit + 1 : roundup(bit + 1, BITS_PER_LONG);
	return min(bit, size);
}

#define for_each_set_bit(bit, map, size) \
	for ((bit) = 0; ((bit) = find_next_bit(map, size, bit)) < (size); (bit)++)

static inline void memset16(u16 *to, u16 value, size_t count)
{
	while (count--)
		*to++ = value;
}

static inline void memset32(u32 *to, u32 value, size_t count)
{
	while (count--)
		*to++ = value;
}

#define get_unaligned(type, from)                      \
	({                                             \
		type value_;                           \
		memcpy(&value_, from, sizeof(value_)); \
		value_;                                \
	})
#define get_unaligned_le16(from) le16toh(get_unaligned(u16, from))
#define get_unaligned_be16(from) be16toh(get_unaligned(u16, from))
#define get_unaligned_le64(from) le64toh(get_unaligned(u64, from))
#define put_unaligned_le16(value, to) memcpy(to, &(u16){ htole16(value) }, sizeof(u16))

int scnprintf(char *text, size_t size, const char *format, ...)
	__attribute__((format(printf, 3, 4)));
u8 bitrev8(u8 byte);
u16 crc_ccitt(u16 crc, const u8 *data, size_t len);
ssize_t strscpy(char *to, const char *from, size_t size);
int match_string(const char *const *list, size_t count, const char *text);
u32 jhash_2words(u32 first, u32 second, u32 hash);
int hex_to_bin(unsigned char ch);
int utf8_to_utf32(const u8 *text, int len, unicode_t *unicode);

#endif /* HOST_KERNEL_H */
