// SPDX-License-Identifier: GPL-2.0
/*
 * The charlcd language. It differs from the kernel's core in three ways: CR LF
 * is a plain line end, other terminals' escapes vanish whole, and blank lines
 * at a write's end spare its text. The page layout reads some characters otherwise.
 */

#include <linux/ctype.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "parse/print.h"
#include "parse/stream.h"

#define ERASE_ALL	2
#define ROM_DEGREE	SLCD_ROM(0xdf)
#define ROM_BLOCK	SLCD_ROM(0xff)

void slcd_stream_init(struct slcd_stream *stream, bool utf16)
{
	memset(stream, 0, sizeof(*stream));
	slcd_decoder_init(&stream->decoder, SLCD_ENCODING_ROM, utf16);
}

void slcd_stream_set_layout(struct slcd_stream *stream, enum slcd_layout layout)
{
	stream->paged = layout == SLCD_LAYOUT_PAGE;
	stream->decoder.fallback = stream->paged ? SLCD_ENCODING_CP1252 : SLCD_ENCODING_ROM;
}

/* Past the row's end this moves back by two, as it does in charlcd. */
static void stream_backspace(struct slcd_screen *screen)
{
	if (screen->x)
		screen->x--;
	slcd_screen_put(screen, ' ');
	screen->x--;
}

static void stream_print(struct slcd_stream *stream, struct slcd_screen *screen, u32 cell)
{
	unsigned long x = screen->x;

	slcd_print_code(screen, cell);
	if (screen->x == x || cell == ' ')
		return;

	/* A program that redraws a row after a CR does so in a write of its own. */
	if (!stream->paged && stream->last == '\r' && stream->tail.drawn & BIT(screen->y))
		screen->events |= SLCD_EVENT_CR_LINES;
	stream->tail.drawn |= BIT(screen->y);
}

static bool stream_layout_takes(struct slcd_stream *stream, struct slcd_screen *screen, u32 cell)
{
	if (stream->paged)
		return slcd_page_take(&stream->page, screen, cell);

	/* Most characters are in the middle of a line, where nothing is put off. */
	return (stream->tail.line_is_blank || cell == '\n') &&
	       slcd_tail_take(&stream->tail, screen, cell);
}

static void stream_text(struct slcd_stream *stream, struct slcd_screen *screen, u32 cell)
{
	if (stream_layout_takes(stream, screen, cell))
		return;

	switch (cell) {
	case '\n':
		if (stream->last == '\r' && !screen->x)
			screen->x = stream->x_before_cr;
		slcd_screen_erase_row(screen);
		slcd_screen_goto(screen, 0, screen->y + 1);
		break;
	case '\r':
		if (stream->last != '\r')
			stream->x_before_cr = screen->x;
		slcd_screen_goto(screen, 0, screen->y);
		break;
	case '\b':
		stream_backspace(screen);
		break;
	case '\f':
		slcd_screen_clear(screen);
		break;
	case '\t':
		slcd_screen_put(screen, ' ');
		break;
	default:
		stream_print(stream, screen, cell);
	}
}

/* An escape that vanishes, such as a colour, may stand between CR and LF. */
static void stream_csi(struct slcd_stream *stream, struct slcd_screen *screen, u32 final)
{
	const struct slcd_escape *escape = &stream->escape;
	bool clear = final == 'J' && escape->params[0] == ERASE_ALL && !escape->marker;

	if (!clear && !((final == 'L' || final == 'H') && slcd_escape_bare(escape)))
		return;

	slcd_tail_erase(&stream->tail, screen);
	stream->page = (struct slcd_page){};
	stream->last = 0;

	if (final == 'L') {
		stream->command.len = 0;
		stream->in_command = true;
	} else if (final == 'H') {
		slcd_screen_goto(screen, 0, 0);
	} else {
		slcd_screen_clear(screen);
	}
}

static void stream_cell(struct slcd_stream *stream, struct slcd_screen *screen, u32 cell)
{
	enum slcd_token token;

	if (stream->in_command && !slcd_escape_broken_by(cell)) {
		stream->tail.drawn |= slcd_command_rows(&stream->command, screen);
		stream->in_command = !slcd_command_feed(&stream->command, screen, cell);
		return;
	}

	stream->in_command = false;
	token = slcd_escape_feed(&stream->escape, cell);
	if (token == SLCD_TOKEN_CSI) {
		stream_csi(stream, screen, cell);
	} else if (token == SLCD_TOKEN_TEXT) {
		stream_text(stream, screen, cell);
		stream->last = cell;
	}
}

/* Programs for /dev/lcd send the ROM's block and degree sign on purpose; the latter is also ß. */
static bool stream_looks_legacy(const struct slcd_stream *stream, u32 cell)
{
	if (cell == ROM_DEGREE)
		return stream->last <= 'z' && isalpha(stream->last);

	return cell >= SLCD_ROM(0x80) && cell < ROM_BLOCK;
}

/* How many bytes from @data on are printable ASCII in the middle of a line. */
static size_t stream_plain_length(const struct slcd_stream *stream, enum slcd_encoding encoding,
				  const u8 *data, size_t len)
{
	size_t plain = 0;

	if (stream->in_command || stream->escape.state != SLCD_ESCAPE_IDLE ||
	    stream->tail.line_is_blank || stream->last == '\r' ||
	    !slcd_decoder_passes_ascii(&stream->decoder, encoding))
		return 0;

	while (plain < len && data[plain] >= ' ' && data[plain] <= '~')
		plain++;

	return plain;
}

/* What stream_cell() would do with each of those, several times as fast. */
static void stream_plain(struct slcd_stream *stream, struct slcd_screen *screen, const u8 *data,
			 size_t len)
{
	if (slcd_screen_put_ascii(screen, data, len))
		stream->tail.drawn |= BIT(screen->y);
	if (stream->paged)
		stream->page = (struct slcd_page){};
	stream->last = data[len - 1];
}

static void stream_byte(struct slcd_stream *stream, struct slcd_screen *screen,
			enum slcd_encoding encoding, u8 byte)
{
	u32 cells[SLCD_DECODE_MAX];
	unsigned int count = slcd_decode(&stream->decoder, encoding, byte, cells), i;

	for (i = 0; i < count; i++) {
		if (encoding == SLCD_ENCODING_AUTO && stream_looks_legacy(stream, cells[i]))
			screen->events |= SLCD_EVENT_NOT_UTF8;
		stream_cell(stream, screen, cells[i]);
	}
}

void slcd_stream_write(struct slcd_stream *stream, struct slcd_screen *screen,
		       enum slcd_encoding encoding, const u8 *data, size_t len)
{
	size_t used;

	if (stream->guess.shown && !slcd_guess_undo(&stream->guess, screen))
		slcd_decoder_drop(&stream->decoder);

	/* Where a page ran off the bottom, the charlcd layout starts again at the top. */
	if (screen->below && !stream->paged)
		slcd_screen_goto(screen, 0, 0);

	for (; len; data += used, len -= used) {
		used = max_t(size_t, stream_plain_length(stream, encoding, data, len), 1);
		if (used > 1)
			stream_plain(stream, screen, data, used);
		else
			stream_byte(stream, screen, encoding, *data);
	}
}

/**
 * slcd_stream_end_write() - end a write, and show the unfinished character that it ends in
 * @stream: the writer
 * @screen: the wanted screen
 * @encoding: as for the write
 *
 * Return: true if a guess is now on the screen.
 */
bool slcd_stream_end_write(struct slcd_stream *stream, struct slcd_screen *screen,
			   enum slcd_encoding encoding)
{
	struct slcd_guess *guess = &stream->guess;
	u32 cells[SLCD_DECODE_MAX];
	unsigned int count, i;

	count = slcd_decoder_peek(&stream->decoder, encoding, cells);
	if (count)
		slcd_tail_erase(&stream->tail, screen);
	stream->tail = (struct slcd_tail){};

	if (!count || guess->shown || screen->below || stream->in_command ||
	    stream->escape.state != SLCD_ESCAPE_IDLE)
		return guess->shown;

	slcd_guess_begin(guess, screen);
	for (i = 0; i < count && screen->x < screen->cols; i++)
		slcd_print_char(screen, cells[i]);
	slcd_guess_end(guess, screen);

	return true;
}
