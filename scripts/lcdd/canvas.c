// SPDX-License-Identifier: GPL-2.0
/*
 * The screen that LCDd draws on between two frames. Positions come from clients and may be
 * any int, so they are kept in a wider type until they are clipped.
 */

#include "driver.h"

/* Followed by the blocks of two to eight eighths. */
#define LOWEST_BLOCK L'▁'

static struct cell *canvas_cell(struct canvas *canvas, long long x, long long y)
{
	if (x < 0 || x >= canvas->cols || y < 0 || y >= canvas->rows)
		return NULL;

	return &canvas->cells[y][x];
}

void canvas_put(struct canvas *canvas, long long x, long long y, enum cell_kind kind, wchar_t value)
{
	struct cell *cell = canvas_cell(canvas, x, y);

	if (cell)
		*cell = (struct cell){ .kind = kind, .value = value };
}

void canvas_clear(struct canvas *canvas)
{
	for (int y = 0; y < canvas->rows; y++)
		for (int x = 0; x < canvas->cols; x++)
			canvas_put(canvas, x, y, CELL_TEXT, ' ');
	canvas->cursor = LCDD_NO_CURSOR;
}

/* The kernel would obey a control character, and take what is not Unicode for ROM codes. */
static wchar_t canvas_printable(unsigned int ch)
{
	if (ch < ' ' || (ch >= 0x7f && ch <= 0x9f))
		return ' ';
	if ((ch >= 0xd800 && ch <= 0xdfff) || ch > 0x10ffff)
		return '?';

	return ch;
}

static bool canvas_is_accent(wchar_t ch)
{
	return ch >= 0x300 && ch <= 0x36f;
}

void canvas_text(struct canvas *canvas, long long x, long long y, const wchar_t *text, size_t len)
{
	struct cell *letter = NULL;

	for (size_t i = 0; i < len; i++) {
		if (!canvas_is_accent(text[i])) {
			letter = canvas_cell(canvas, x, y);
			canvas_put(canvas, x++, y, CELL_TEXT, canvas_printable(text[i]));
		} else if (letter && !letter->accent) {
			letter->accent = text[i];
		}
	}
}

static int canvas_bar_dots(int cells, int promille, int cell_size)
{
	if (cells <= 0 || cells > SHRT_MAX || promille <= 0)
		return 0;

	return rescale(promille < PROMILLE ? promille : PROMILLE, PROMILLE, cells * cell_size);
}

/* LCDd gives each bar the rest of the row, so the cells beyond its tip must stay as they are. */
void canvas_hbar(struct canvas *canvas, long long x, long long y, int cells, int promille)
{
	for (int dots = canvas_bar_dots(cells, promille, CELL_WIDTH); dots > 0; dots -= CELL_WIDTH)
		canvas_put(canvas, x++, y, CELL_BAR, dots < CELL_WIDTH ? dots : CELL_WIDTH);
}

/* Of block characters, since the kernel's vertical bars take a whole column. */
void canvas_vbar(struct canvas *canvas, long long x, long long y, int cells, int promille)
{
	int dots = canvas_bar_dots(cells, promille, CELL_HEIGHT);

	for (; dots > 0; dots -= CELL_HEIGHT)
		canvas_put(canvas, x, y--, CELL_TEXT,
			   LOWEST_BLOCK - 1 + (dots < CELL_HEIGHT ? dots : CELL_HEIGHT));
}

void canvas_cursor(struct canvas *canvas, long long x, long long y, int style)
{
	canvas->cursor = canvas_cell(canvas, x, y) ? style : LCDD_NO_CURSOR;
	canvas->cursor_x = x;
	canvas->cursor_y = y;
}
