// SPDX-License-Identifier: GPL-2.0
/* UTF-8, UTF-16, Windows-1252 and raw ROM codes, taken a byte at a time. */
#include <linux/kernel.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "compat.h"
#include "font/charset.h"
#include "parse/decode.h"
#include "screen/cell.h"

#define DEL			0x7f
#define CP1252_FIRST		0x80
#define BOM			0xfeff
#define BOM_SWAPPED		0xfffe
#define BOM_BYTE_MIN		0xfe
#define SURROGATE_MASK		0xfc00
#define SURROGATE_HIGH		0xd800
#define SURROGATE_LOW		0xdc00

/* The ASCII codes at which some ROMs have other characters. */
static const char national_codes[] = "$@[\\]^_`{|}~";

/* Where Windows-1252 is not Latin-1. */
static const u16 cp1252[] = {
	0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd,
	0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178,
};

void slcd_decoder_init(struct slcd_decoder *decoder, enum slcd_encoding fallback, bool utf16)
{
	*decoder = (struct slcd_decoder) {
		.fallback = fallback,
		.units = utf16 ? SLCD_UNITS_UNDECIDED : SLCD_UNITS_BYTES,
	};
}

void slcd_decoder_restart(struct slcd_decoder *decoder)
{
	/* Half a UTF-8 character stays, since its writer may go on. */
	if (slcd_decoder_in_utf16(decoder))
		decoder->count = 0;
	decoder->units = SLCD_UNITS_UNDECIDED;
	decoder->not_utf8 = false;
}

/* What @byte means when it is no part of a UTF-8 sequence. */
static u32 decode_lone_byte(const struct slcd_decoder *decoder, enum slcd_encoding encoding,
			    u8 byte)
{
	unsigned int index = byte - CP1252_FIRST;

	if (encoding == SLCD_ENCODING_ROM && byte && strchr(national_codes, byte))
		return SLCD_ROM(byte);
	if (byte < DEL)
		return byte;

	switch (encoding == SLCD_ENCODING_AUTO ? decoder->fallback : encoding) {
	case SLCD_ENCODING_ROM:
		return SLCD_ROM(byte);
	case SLCD_ENCODING_CP1252:
		return index < ARRAY_SIZE(cp1252) ? cp1252[index] : byte;
	default:
		return byte == DEL ? DEL : SLCD_REPLACEMENT;
	}
}

unsigned int slcd_decoder_peek(const struct slcd_decoder *decoder, enum slcd_encoding encoding,
			       u32 cells[SLCD_DECODE_MAX])
{
	unsigned int i, count = decoder->count;

	if (slcd_decoder_in_utf16(decoder))
		return 0;

	/* A broken sequence is one unknown character, however long it got. */
	if (encoding == SLCD_ENCODING_UTF8)
		count = min(count, 1U);

	for (i = 0; i < count; i++)
		cells[i] = decode_lone_byte(decoder, encoding, decoder->held[i]);

	return count;
}

void slcd_decoder_drop(struct slcd_decoder *decoder)
{
	if (slcd_decoder_in_utf16(decoder) || !decoder->count)
		return;

	decoder->count = 0;
	decoder->units = SLCD_UNITS_BYTES;
}

static unsigned int decode_give_up(struct slcd_decoder *decoder, enum slcd_encoding encoding,
				   u32 *cells)
{
	unsigned int count = slcd_decoder_peek(decoder, encoding, cells);

	slcd_decoder_drop(decoder);
	decoder->not_utf8 = true;
	return count;
}

/*
 * A letter before a closing quote is valid UTF-8 by chance, as in „Spaß“. Once a
 * file has shown that it is Windows-1252, what we could not draw is taken for that.
 */
static bool decode_is_chance(const struct slcd_decoder *decoder, enum slcd_encoding encoding,
			     u32 ch)
{
	u32 spelling[SLCD_SPELLING_MAX];

	if (!decoder->not_utf8 || encoding != SLCD_ENCODING_AUTO ||
	    decoder->fallback != SLCD_ENCODING_CP1252 || ch > U16_MAX)
		return false;

	return slcd_wcwidth(ch) && !slcd_font_bitmap(ch) && !slcd_spell(ch, spelling) &&
	       slcd_nearest_ascii(ch) == '?';
}

/* The length of the UTF-8 sequence that @byte starts, or 0 if it starts none. */
static unsigned int decode_sequence_length(u8 byte)
{
	if (byte < 0xc2 || byte > 0xf4)
		return 0;

	return byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
}

static bool decode_continues(const struct slcd_decoder *decoder, u8 byte)
{
	return decoder->count && decode_sequence_length(decoder->held[0]) && (byte & 0xc0) == 0x80;
}

static unsigned int decode_continue_utf8(struct slcd_decoder *decoder, enum slcd_encoding encoding,
					 u8 byte, u32 *cells)
{
	decoder->held[decoder->count++] = byte;
	if (decoder->count < decode_sequence_length(decoder->held[0]))
		return 0;

	if (utf8_to_utf32(decoder->held, decoder->count, cells) < 0 ||
	    decode_is_chance(decoder, encoding, cells[0]))
		return decode_give_up(decoder, encoding, cells);

	decoder->count = 0;
	return 1;
}

static unsigned int decode_byte(struct slcd_decoder *decoder, enum slcd_encoding encoding, u8 byte,
				u32 *cells)
{
	bool utf8 = encoding == SLCD_ENCODING_AUTO || encoding == SLCD_ENCODING_UTF8;
	unsigned int count = 0;

	if (utf8 && decode_continues(decoder, byte))
		return decode_continue_utf8(decoder, encoding, byte, cells);

	if (decoder->count)
		count = decode_give_up(decoder, encoding, cells);

	if (utf8 && decode_sequence_length(byte)) {
		decoder->held[decoder->count++] = byte;
	} else {
		cells[count++] = decode_lone_byte(decoder, encoding, byte);
		decoder->not_utf8 |= byte > DEL;
	}

	return count;
}

static u16 decode_unit_at(const struct slcd_decoder *decoder, unsigned int at)
{
	const u8 *bytes = &decoder->held[at];

	if (decoder->units == SLCD_UNITS_UTF16_BE)
		return get_unaligned_be16(bytes);

	return get_unaligned_le16(bytes);
}

static unsigned int decode_utf16(struct slcd_decoder *decoder, u8 byte, u32 *cells)
{
	unsigned int count = 0;
	u16 high = 0, unit;

	decoder->held[decoder->count++] = byte;
	if (decoder->count % 2)
		return 0;

	unit = decode_unit_at(decoder, decoder->count - 2);
	if (decoder->count == 4)
		high = decode_unit_at(decoder, 0);
	decoder->count = 0;

	if (high && (unit & SURROGATE_MASK) == SURROGATE_LOW) {
		cells[0] = 0x10000 + ((high - SURROGATE_HIGH) << 10) + unit - SURROGATE_LOW;
		return 1;
	}

	if (high) {
		cells[count++] = SLCD_REPLACEMENT;
		decoder->held[0] = decoder->held[2];
		decoder->held[1] = decoder->held[3];
	}

	if ((unit & SURROGATE_MASK) == SURROGATE_HIGH)
		decoder->count = 2;
	else
		cells[count++] = (unit & SURROGATE_MASK) == SURROGATE_LOW ? SLCD_REPLACEMENT : unit;

	return count;
}

/* True if @byte completes a UTF-16 byte-order mark. */
static bool decode_byte_order_mark(struct slcd_decoder *decoder, u8 byte)
{
	u16 mark = decoder->held[0] << 8 | byte;

	if (!decoder->count || (mark != BOM && mark != BOM_SWAPPED))
		return false;

	decoder->units = mark == BOM ? SLCD_UNITS_UTF16_BE : SLCD_UNITS_UTF16_LE;
	decoder->count = 0;
	return true;
}

unsigned int slcd_decode(struct slcd_decoder *decoder, enum slcd_encoding encoding, u8 byte,
			 u32 cells[SLCD_DECODE_MAX])
{
	unsigned int count;

	if (slcd_decoder_in_utf16(decoder))
		return decode_utf16(decoder, byte, cells);

	if (decoder->units == SLCD_UNITS_UNDECIDED && encoding == SLCD_ENCODING_AUTO) {
		if (decode_byte_order_mark(decoder, byte))
			return 0;
		/* The start of a mark ends whatever an earlier file left unfinished. */
		if (byte >= BOM_BYTE_MIN && (!decoder->count || decoder->held[0] < BOM_BYTE_MIN)) {
			count = slcd_decoder_peek(decoder, encoding, cells);
			decoder->held[0] = byte;
			decoder->count = 1;
			return count;
		}
	}

	decoder->units = SLCD_UNITS_BYTES;
	return decode_byte(decoder, encoding, byte, cells);
}
