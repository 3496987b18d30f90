// SPDX-License-Identifier: GPL-2.0
/* A palette PNG whose colour 0 is transparent, deflated with the fixed codes of RFC 1951. */
#include <arpa/inet.h>
#include <stdlib.h>
#include <string.h>

#include "host.h"

#define MIN_MATCH 3
#define MAX_MATCH 258
#define MAX_DISTANCE 32768
#define END_OF_BLOCK 256
#define FIRST_LENGTH_SYMBOL 257
#define MAX_MATCH_SYMBOL 285
#define ADLER_MODULUS 65521
#define CRC_POLYNOMIAL 0xedb88320
#define COLOUR_TYPE_PALETTE 3
#define FILTER_UP 2
/* A picture of dots repeats itself within this many pixels, or else from row to row. */
#define NEAR_DISTANCES 40

struct bits {
	u8 *bytes;
	size_t count;
};

static void put_bits(struct bits *bits, u32 value, unsigned int count)
{
	for (; count--; value >>= 1, bits->count++)
		bits->bytes[bits->count / 8] |= (value & 1) << bits->count % 8;
}

/* Huffman codes alone go in from their top bit. */
static void put_code(struct bits *bits, u32 code, unsigned int count)
{
	while (count--)
		put_bits(bits, code >> count, 1);
}

static void put_symbol(struct bits *bits, unsigned int symbol)
{
	if (symbol < 144)
		put_code(bits, 0x30 + symbol, 8);
	else if (symbol < 256)
		put_code(bits, 0x190 + symbol - 144, 9);
	else if (symbol < 280)
		put_code(bits, symbol - 256, 7);
	else
		put_code(bits, 0xc0 + symbol - 280, 8);
}

/* Lengths and distances are coded in groups of @group symbols, each with one more extra bit. */
static unsigned int extra_bits(unsigned int value, unsigned int group)
{
	unsigned int extra = 0;

	while (value >> extra >= 2 * group)
		extra++;
	return extra;
}

static void put_match(struct bits *bits, unsigned int length, unsigned int distance)
{
	unsigned int value = length - MIN_MATCH, extra = extra_bits(value, 4);

	if (length == MAX_MATCH) {
		put_symbol(bits, MAX_MATCH_SYMBOL);
	} else {
		put_symbol(bits, FIRST_LENGTH_SYMBOL + 4 * extra + (value >> extra));
		put_bits(bits, value, extra);
	}
	value = distance - 1;
	extra = extra_bits(value, 2);
	put_code(bits, 2 * extra + (value >> extra), 5);
	put_bits(bits, value, extra);
}

static unsigned int longest_match(const u8 *data, size_t at, size_t len, size_t stride,
				  unsigned int *distance)
{
	unsigned int best = 0;

	for (size_t i = 1; i <= 2 * NEAR_DISTANCES && best < MAX_MATCH; i++) {
		size_t back = i <= NEAR_DISTANCES ? i : (i - NEAR_DISTANCES) * stride;
		unsigned int length = 0;

		if (back > at || back > MAX_DISTANCE)
			break;
		while (length < MAX_MATCH && at + length < len &&
		       data[at + length] == data[at + length - back])
			length++;
		if (length > best) {
			best = length;
			*distance = back;
		}
	}
	return best;
}

static u32 adler32(const u8 *data, size_t len)
{
	u32 low = 1, high = 0;

	while (len--) {
		low = (low + *data++) % ADLER_MODULUS;
		high = (high + low) % ADLER_MODULUS;
	}
	return high << 16 | low;
}

static void put_zlib_stream(struct bits *bits, const u8 *data, size_t len, size_t stride)
{
	put_bits(bits, 0x0178, 16); /* deflate, with a 32 KiB window */
	put_bits(bits, 0x3, 3); /* the last block, with fixed codes */
	for (size_t at = 0; at < len;) {
		unsigned int distance = 0, length = longest_match(data, at, len, stride, &distance);

		if (length < MIN_MATCH) {
			put_symbol(bits, data[at++]);
		} else {
			put_match(bits, length, distance);
			at += length;
		}
	}
	put_symbol(bits, END_OF_BLOCK);
	put_bits(bits, 0, -bits->count % 8);
	put_bits(bits, __builtin_bswap32(adler32(data, len)), 32);
}

static u32 crc32(u32 crc, const void *bytes, size_t len)
{
	for (const u8 *byte = bytes; len--; byte++) {
		crc ^= *byte;
		for (unsigned int bit = 0; bit < 8; bit++)
			crc = crc >> 1 ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
	}
	return crc;
}

static void write_chunk(FILE *file, const char *type, const void *data, size_t len)
{
	u32 length = htonl(len), crc = htonl(~crc32(crc32(~0U, type, 4), data, len));

	fwrite(&length, sizeof(length), 1, file);
	fputs(type, file);
	fwrite(data, 1, len, file);
	fwrite(&crc, sizeof(crc), 1, file);
}

static bool write_file(const struct image *image, const struct bits *bits, const char *path)
{
	struct __attribute__((packed)) {
		u32 width, height;
		u8 depth, colour_type, compression, filter, interlace;
	} header = { htonl(image->width), htonl(image->height), 8, COLOUR_TYPE_PALETTE };
	FILE *file = fopen(path, "wb");
	bool failed;

	if (!file)
		return false;
	fputs("\x89PNG\r\n\x1a\n", file);
	write_chunk(file, "IHDR", &header, sizeof(header));
	write_chunk(file, "PLTE", image->palette, image->colours * sizeof(*image->palette));
	write_chunk(file, "tRNS", &(u8){ 0 }, 1);
	write_chunk(file, "IDAT", bits->bytes, bits->count / 8);
	write_chunk(file, "IEND", "", 0);
	failed = ferror(file);
	return !fclose(file) && !failed;
}

/* A row that repeats the one above becomes zeros, which deflate best. */
static void filter_rows(const struct image *image, u8 *rows)
{
	for (unsigned int y = 0; y < image->height; y++, rows += image->width + 1) {
		const u8 *pixels = &image->pixels[y * image->width];

		if (y && !memcmp(pixels, pixels - image->width, image->width))
			rows[0] = FILTER_UP;
		else
			memcpy(rows + 1, pixels, image->width);
	}
}

bool png_save(const struct image *image, const char *path)
{
	size_t stride = image->width + 1, len = stride * image->height;
	/* No byte takes more than 11 bits, as a third of the shortest match. */
	struct bits bits = { .bytes = calloc(2, len) };
	u8 *rows = calloc(1, len);
	bool saved = false;

	if (bits.bytes && rows) {
		filter_rows(image, rows);
		put_zlib_stream(&bits, rows, len, stride);
		saved = write_file(image, &bits, path);
	}
	free(rows);
	free(bits.bytes);
	return saved;
}
