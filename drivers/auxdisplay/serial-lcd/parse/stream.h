/* SPDX-License-Identifier: GPL-2.0 */
/* The language of /dev/lcdN, in both its layouts. */
#ifndef _SERIAL_LCD_STREAM_H
#define _SERIAL_LCD_STREAM_H

#include "parse/command.h"
#include "parse/decode.h"
#include "parse/escape.h"
#include "parse/guess.h"
#include "parse/page.h"
#include "parse/tail.h"

/**
 * struct slcd_stream - one writer's place in the language
 * @decoder: its place in a character
 * @command: its place in an ESC [ L command
 * @last: the last character, or 0 if an escape has acted since
 * @guess: how the unfinished end of its last write is shown
 * @escape: its place in any other escape
 * @page: its place in a line end, with the page layout
 * @tail: the blank end of its write, with the charlcd layout
 * @paged: it has the page layout
 * @in_command: @command takes the next character
 * @x_before_cr: the cursor's column before the last CR
 */
struct slcd_stream {
	struct slcd_decoder decoder;
	struct slcd_command command;
	u32 last;
	struct slcd_guess guess;
	struct slcd_escape escape;
	struct slcd_page page;
	struct slcd_tail tail;
	bool paged;
	bool in_command;
	unsigned long x_before_cr;
};

void slcd_stream_init(struct slcd_stream *stream, bool utf16);
void slcd_stream_set_layout(struct slcd_stream *stream, enum slcd_layout layout);
void slcd_stream_write(struct slcd_stream *stream, struct slcd_screen *screen,
		       enum slcd_encoding encoding, const u8 *data, size_t len);
bool slcd_stream_end_write(struct slcd_stream *stream, struct slcd_screen *screen,
			   enum slcd_encoding encoding);

#endif /* _SERIAL_LCD_STREAM_H */
