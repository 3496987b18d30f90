// SPDX-License-Identifier: GPL-2.0
/*
 * The charlcd language. It differs from the kernel's core in two ways: CR LF
 * is a plain line end, and other terminals' escapes vanish whole.
 */

#include <linux/string.h>

#include "stream.h"

#define ESC		0x1b
#define STRING_MAX	1024	/* window titles and hyperlinks */

void slcd_stream_init(struct slcd_stream *stream, bool utf16)
{
	memset(stream, 0, sizeof(*stream));
	slcd_decoder_init(&stream->decoder, SLCD_ENCODING_ROM, utf16);
}

/* Past the row's end this moves back by two, as it does in charlcd. */
static void backspace(struct slcd_screen *screen)
{
	if (screen->x)
		screen->x--;
	slcd_screen_put(screen, ' ');
	screen->x--;
}

static void take_text(struct slcd_stream *stream, struct slcd_screen *screen, u32 cell)
{
	switch (cell) {
	case '\n':
		if (stream->after_cr && !screen->x)
			screen->x = stream->x_before_cr;
		slcd_screen_erase_line(screen);
		slcd_screen_goto(screen, 0, screen->y + 1);
		break;
	case '\r':
		if (!stream->after_cr)
			stream->x_before_cr = screen->x;
		slcd_screen_goto(screen, 0, screen->y);
		break;
	case '\b':
		backspace(screen);
		break;
	case '\f':
		slcd_screen_clear(screen);
		break;
	case '\t':
		slcd_screen_put(screen, ' ');
		break;
	default:
		slcd_screen_print(screen, cell);
	}
}

static bool is_intermediate(u32 ch)
{
	return ch >= ' ' && ch < '0';
}

static enum slcd_stream_state take_escape(struct slcd_stream *stream, u32 ch)
{
	stream->length = 0;

	if (ch == '[')
		return SLCD_STREAM_CSI;
	if (ch == ']' || ch == 'P' || ch == 'X' || ch == '^' || ch == '_')
		return SLCD_STREAM_STRING;

	return is_intermediate(ch) ? SLCD_STREAM_INTERMEDIATE : SLCD_STREAM_TEXT;
}

static enum slcd_stream_state take_csi(struct slcd_stream *stream, struct slcd_screen *screen,
				       u32 ch)
{
	if (ch < '@') {
		if (!stream->length)
			stream->first = ch;
		return ++stream->length > SLCD_COMMAND_MAX ? SLCD_STREAM_TEXT : SLCD_STREAM_CSI;
	}

	if (ch == 'L' && !stream->length) {
		stream->command.len = 0;
		return SLCD_STREAM_COMMAND;
	}

	if (ch == 'H' && !stream->length)
		slcd_screen_goto(screen, 0, 0);
	else if (ch == 'J' && stream->length == 1 && stream->first == '2')
		slcd_screen_clear(screen);

	return SLCD_STREAM_TEXT;
}

static enum slcd_stream_state next_state(struct slcd_stream *stream, struct slcd_screen *screen,
					 u32 cell)
{
	/* With the "rom" encoding, \ and ~ arrive as ROM codes. */
	u32 ch = slcd_cell_value(cell);

	if (cell == ESC)
		return SLCD_STREAM_ESCAPE;

	/* A line feed ends any escape. */
	switch (cell == '\n' ? SLCD_STREAM_TEXT : stream->state) {
	case SLCD_STREAM_ESCAPE:
		return take_escape(stream, ch);
	case SLCD_STREAM_INTERMEDIATE:
		if (is_intermediate(ch) && ++stream->length < SLCD_COMMAND_MAX)
			return SLCD_STREAM_INTERMEDIATE;
		break;
	case SLCD_STREAM_CSI:
		return take_csi(stream, screen, ch);
	case SLCD_STREAM_STRING:
		if (ch != '\a' && ++stream->length <= STRING_MAX)
			return SLCD_STREAM_STRING;
		break;
	case SLCD_STREAM_COMMAND:
		if (!slcd_command_feed(&stream->command, screen, cell))
			return SLCD_STREAM_COMMAND;
		break;
	default:
		take_text(stream, screen, cell);
	}

	return SLCD_STREAM_TEXT;
}

static bool guess_untouched(const struct slcd_guess *guess, struct slcd_screen *screen)
{
	unsigned int i;

	if (screen->y != guess->y || screen->x != guess->x + guess->width)
		return false;

	for (i = 0; i < guess->width; i++)
		if (*slcd_screen_cell(screen, guess->x + i, guess->y) != guess->cells[i])
			return false;

	return true;
}

/* If another writer has built on the guess, it stands. */
static void take_back_guess(struct slcd_stream *stream, struct slcd_screen *screen)
{
	struct slcd_guess *guess = &stream->guess;
	unsigned int i;

	guess->made = false;
	if (!guess_untouched(guess, screen)) {
		slcd_decoder_drop(&stream->decoder);
		return;
	}

	for (i = 0; i < guess->width; i++)
		*slcd_screen_cell(screen, guess->x + i, guess->y) = guess->under[i];
	screen->x = guess->x;
	screen->clipped = guess->clipped;
}

void slcd_stream_write(struct slcd_stream *stream, struct slcd_screen *screen,
		       enum slcd_encoding encoding, const u8 *data, size_t len)
{
	u32 cells[SLCD_DECODE_MAX];
	unsigned int count, i;

	if (stream->guess.made)
		take_back_guess(stream, screen);

	while (len--) {
		count = slcd_decode(&stream->decoder, encoding, *data++, cells);
		for (i = 0; i < count; i++) {
			bool is_cr = cells[i] == '\r' && stream->state == SLCD_STREAM_TEXT;

			stream->state = next_state(stream, screen, cells[i]);
			stream->after_cr = is_cr;
		}
	}
}

/**
 * slcd_stream_pause() - end a write
 * @stream: the writer
 * @screen: the wanted screen
 * @encoding: as for the write
 *
 * A write that ends in 0xdf may mean the ROM's degree sign, or half of a UTF-8
 * character. We show the first reading, and the next write takes it back.
 *
 * Return: true if such a guess is now on the screen.
 */
bool slcd_stream_pause(struct slcd_stream *stream, struct slcd_screen *screen,
		       enum slcd_encoding encoding)
{
	struct slcd_guess *guess = &stream->guess;
	u32 cells[SLCD_DECODE_MAX];
	unsigned int count, i;

	if (guess->made || stream->state != SLCD_STREAM_TEXT)
		return guess->made;

	count = slcd_decoder_peek(&stream->decoder, encoding, cells);
	if (!count)
		return false;

	*guess = (struct slcd_guess){
		.x = screen->x, .y = screen->y, .clipped = screen->clipped, .made = true,
	};
	for (i = 0; i < count && screen->x < screen->cols; i++) {
		u32 *cell = slcd_screen_cell(screen, screen->x, screen->y);

		guess->under[guess->width] = *cell;
		slcd_screen_put(screen, cells[i]);
		guess->cells[guess->width] = *cell;
		guess->width = screen->x - guess->x;
	}

	return true;
}
