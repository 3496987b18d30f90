/* SPDX-License-Identifier: GPL-2.0 */
/* From a writer's bytes to characters. */
#ifndef _SERIAL_LCD_DECODE_H
#define _SERIAL_LCD_DECODE_H

#include <linux/types.h>

/**
 * enum slcd_encoding - how to read a writer's bytes
 * @SLCD_ENCODING_AUTO: UTF-8 where valid, and otherwise the decoder's fallback
 * @SLCD_ENCODING_UTF8: UTF-8 only; anything else becomes U+FFFD
 * @SLCD_ENCODING_ROM: every byte is a ROM code
 * @SLCD_ENCODING_CP1252: every byte is Windows-1252
 */
enum slcd_encoding {
	SLCD_ENCODING_AUTO,
	SLCD_ENCODING_UTF8,
	SLCD_ENCODING_ROM,
	SLCD_ENCODING_CP1252,
};

/* The most cells that one call can return. */
#define SLCD_DECODE_MAX	4

enum slcd_units {
	SLCD_UNITS_UNDECIDED,
	SLCD_UNITS_BYTES,
	SLCD_UNITS_UTF16_LE,
	SLCD_UNITS_UTF16_BE,
};

/**
 * struct slcd_decoder - one writer's place in its byte stream
 * @fallback: what SLCD_ENCODING_AUTO makes of bytes that are not UTF-8
 * @units: what the start of the stream has shown it to be made of
 * @held: the bytes of an unfinished character
 * @count: how many of them
 * @not_utf8: some bytes so far have not been UTF-8
 */
struct slcd_decoder {
	enum slcd_encoding fallback;
	enum slcd_units units;
	u8 held[SLCD_DECODE_MAX];
	u8 count;
	bool not_utf8;
};

static inline bool slcd_decoder_in_utf16(const struct slcd_decoder *decoder)
{
	return decoder->units == SLCD_UNITS_UTF16_LE || decoder->units == SLCD_UNITS_UTF16_BE;
}

/* True if an ASCII byte would now be that character, and would change nothing here. */
static inline bool slcd_decoder_passes_ascii(const struct slcd_decoder *decoder,
					     enum slcd_encoding encoding)
{
	return decoder->units == SLCD_UNITS_BYTES && !decoder->count &&
	       encoding != SLCD_ENCODING_ROM;
}

/* With @utf16, a byte-order mark at the very start selects UTF-16, if AUTO. */
void slcd_decoder_init(struct slcd_decoder *decoder, enum slcd_encoding fallback, bool utf16);

/* Take what follows for the start of a file. */
void slcd_decoder_restart(struct slcd_decoder *decoder);

/*
 * Take one byte, and return how many cells it completes. They are
 * SLCD_CELL_TEXT, control characters included, or SLCD_CELL_ROM.
 */
unsigned int slcd_decode(struct slcd_decoder *decoder, enum slcd_encoding encoding, u8 byte,
			 u32 cells[SLCD_DECODE_MAX]);

/* The cells that the held bytes stand for if no more come. Changes nothing. */
unsigned int slcd_decoder_peek(const struct slcd_decoder *decoder, enum slcd_encoding encoding,
			       u32 cells[SLCD_DECODE_MAX]);

/* Forget the bytes that slcd_decoder_peek() has accounted for. */
void slcd_decoder_drop(struct slcd_decoder *decoder);

#endif /* _SERIAL_LCD_DECODE_H */
