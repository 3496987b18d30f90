// SPDX-License-Identifier: GPL-2.0
/* Turns the canvas into the bytes of one write. See Documentation/escapes.rst. */

#include <assert.h>
#include <stdarg.h>
#include <stdio.h>

#include "driver.h"

#define ESC "\033[L"

/* A cell takes at most a move and a bar; a column, a big digit; the end, cursor and light. */
#define CELL_BYTES sizeof(ESC "x39y3;" ESC "h1,5;")
#define COLUMN_BYTES sizeof(ESC "x39y0;" ESC "T8;")
#define END_BYTES 64
static_assert(MAX_COLS * (MAX_ROWS * CELL_BYTES + COLUMN_BYTES) + END_BYTES <= FRAME_SIZE,
	      "a frame must be one update");

__attribute__((format(printf, 2, 3))) static void frame_add(struct frame *frame, const char *format,
							    ...)
{
	va_list arguments;

	va_start(arguments, format);
	frame->len +=
		vsnprintf(frame->bytes + frame->len, FRAME_SIZE - frame->len, format, arguments);
	va_end(arguments);
}

static void frame_add_utf8(struct frame *frame, wchar_t ch)
{
	static const unsigned char lead[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	int more = (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);

	frame->bytes[frame->len++] = lead[more] | ch >> 6 * more;
	while (more--)
		frame->bytes[frame->len++] = 0x80 | (ch >> 6 * more & 0x3f);
}

static void frame_move(struct frame *frame, int x, int y)
{
	frame_add(frame, ESC "x%dy%d;", x, y);
}

/*
 * Each digit is drawn whole, and the rows then cover all but the cell that is wanted of it.
 * From left to right, since a digit spills over the columns after it.
 */
static void frame_big_digits(struct frame *frame, const struct canvas *canvas)
{
	for (int x = 1; x < canvas->cols; x++) {
		if (canvas->cells[0][x].kind == CELL_BIG) {
			frame_move(frame, x - 1, 0);
			frame_add(frame, ESC "T%c;", (int)canvas->cells[0][x].value);
		}
	}
}

/* One escape for a whole bar, so that the display's own command can draw it. Returns its cells. */
static int frame_bar(struct frame *frame, const struct cell *cells, int room)
{
	int count = 0, dots = 0;

	while (count < room && cells[count].kind == CELL_BAR && dots == count * CELL_WIDTH)
		dots += cells[count++].value;
	frame_add(frame, ESC "h%d,%d;", count, dots);

	return count;
}

static void frame_row(struct frame *frame, const struct canvas *canvas, int y)
{
	bool in_place = false;

	for (int x = 0, count; x < canvas->cols; x += count) {
		const struct cell *cell = &canvas->cells[y][x];

		count = 1;
		if (cell->kind == CELL_BIG) {
			in_place = false;
			continue;
		}

		if (!in_place)
			frame_move(frame, x, y);
		if (cell->kind == CELL_BAR)
			count = frame_bar(frame, cell, canvas->cols - x);
		else
			frame_add_utf8(frame, cell->value);
		if (cell->accent)
			frame_add_utf8(frame, cell->accent);

		/* Beyond ASCII a character may take no cell, and must not shift the rest. */
		in_place = cell->value < 0x80;
	}
}

static void frame_cursor(struct frame *frame, const struct canvas *canvas)
{
	if (canvas->cursor == LCDD_NO_CURSOR) {
		frame_add(frame, ESC "c" ESC "b");
		return;
	}

	frame_move(frame, canvas->cursor_x, canvas->cursor_y);
	frame_add(frame, canvas->cursor == LCDD_UNDERLINE ? ESC "C" ESC "b" : ESC "c" ESC "B");
}

/* Every frame is complete: the kernel sends only what has changed. */
void frame_build(struct frame *frame, const struct canvas *canvas, const char *last_escape)
{
	frame->len = 0;
	frame_add(frame, "\f");
	frame_big_digits(frame, canvas);
	for (int y = 0; y < canvas->rows; y++)
		frame_row(frame, canvas, y);
	frame_cursor(frame, canvas);
	frame_add(frame, "%s", last_escape);
}
