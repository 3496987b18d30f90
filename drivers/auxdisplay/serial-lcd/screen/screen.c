// SPDX-License-Identifier: GPL-2.0
/*
 * The wanted screen. Programs written for /dev/lcd expect an HD44780, so the
 * cells lie in rings of 40, as they do in that controller, and a display shift
 * turns the rings. On four-row displays of up to 20 columns the third row
 * continues the first, and the fourth the second.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "screen/screen.h"

static unsigned int screen_ring_length(const struct slcd_screen *screen)
{
	return screen->rows == 1 ? 2 * SLCD_MAX_COLS : SLCD_MAX_COLS;
}

static bool screen_rows_share_rings(const struct slcd_screen *screen)
{
	return screen->rows == 4 && screen->cols <= SLCD_MAX_COLS / 2;
}

static unsigned int screen_index(const struct slcd_screen *screen, unsigned int x, unsigned int y)
{
	unsigned int length = screen_ring_length(screen);

	if (screen_rows_share_rings(screen) && y >= 2) {
		x += screen->cols;
		y -= 2;
	}

	return y * length + (x < length ? x : x - length);
}

void slcd_screen_init(struct slcd_screen *screen, u8 cols, u8 rows)
{
	memset(screen, 0, sizeof(*screen));
	screen->cols = cols;
	screen->rows = rows;
	slcd_screen_clear(screen);
	screen->events = 0;
}

/* What initialising an HD44780 under charlcd does. The glyphs survive it. */
void slcd_screen_reset(struct slcd_screen *screen)
{
	slcd_screen_clear(screen);
	screen->off = false;
	screen->cursor = SLCD_CURSOR_UNDERLINE | SLCD_CURSOR_BLINK;
	screen->events &= ~(SLCD_EVENT_LIGHT_ON | SLCD_EVENT_LIGHT_OFF);
	screen->events |= SLCD_EVENT_RESET;
}

void slcd_screen_clear(struct slcd_screen *screen)
{
	memset32(screen->memory, ' ', SLCD_MAX_CELLS);
	slcd_screen_goto(screen, 0, 0);
	screen->shift = 0;
	screen->events |= SLCD_EVENT_CLEAR;
}

/* The cell that a writer addresses as @x, @y, wherever the view has moved. */
u32 *slcd_screen_cell(struct slcd_screen *screen, unsigned int x, unsigned int y)
{
	return &screen->memory[screen_index(screen, x, y)];
}

/* The cell that a reader sees at @x, @y. */
u32 slcd_screen_visible(const struct slcd_screen *screen, unsigned int x, unsigned int y)
{
	if (screen->off)
		return ' ';

	return screen->memory[screen_index(screen, x + screen->shift, y)];
}

/* Copy all that a reader sees in row @y. It may run over the end of its ring. */
void slcd_screen_visible_row(const struct slcd_screen *screen, unsigned int y, u32 *cells)
{
	unsigned int length = screen_ring_length(screen);
	unsigned int first = screen_index(screen, screen->shift, y);
	unsigned int count = min_t(unsigned int, screen->cols, length - first % length);

	if (screen->off) {
		memset32(cells, ' ', screen->cols);
		return;
	}

	memcpy(cells, screen->memory + first, count * sizeof(*cells));
	memcpy(cells + count, screen->memory + first - first % length,
	       (screen->cols - count) * sizeof(*cells));
}

/* Where a reader sees the cursor, as row * columns + column, or -1. */
int slcd_screen_cursor_pos(const struct slcd_screen *screen)
{
	unsigned int index, x, y;

	if (screen->off || !screen->cursor)
		return -1;

	index = screen_index(screen, min_t(unsigned long, screen->x, screen->cols - 1), screen->y);
	for (y = 0; y < screen->rows; y++)
		for (x = 0; x < screen->cols; x++)
			if (screen_index(screen, x + screen->shift, y) == index)
				return y * screen->cols + x;

	return -1;
}

/* Write one cell at the cursor and move on. Text never wraps. */
void slcd_screen_put(struct slcd_screen *screen, u32 cell)
{
	screen->clipped = screen->x >= screen->cols;
	if (!screen->clipped)
		*slcd_screen_cell(screen, screen->x++, screen->y) = cell;
}

/* The same for each character of @text. True if more than blanks found room. */
bool slcd_screen_put_ascii(struct slcd_screen *screen, const u8 *text, size_t len)
{
	size_t room = screen->x < screen->cols ? screen->cols - screen->x : 0, i;
	u32 *cells = room ? slcd_screen_cell(screen, screen->x, screen->y) : NULL;
	bool visible = false;

	screen->clipped = len > room;
	len = min(len, room);
	for (i = 0; i < len; i++) {
		cells[i] = text[i];
		visible |= text[i] != ' ';
	}
	screen->x += len;

	return visible;
}

/* Blank the row from the cursor on. */
void slcd_screen_erase_row(struct slcd_screen *screen)
{
	if (screen->x < screen->cols)
		memset32(slcd_screen_cell(screen, screen->x, screen->y), ' ',
			 screen->cols - screen->x);
}

void slcd_screen_goto(struct slcd_screen *screen, unsigned long x, unsigned long y)
{
	screen->x = x;
	screen->y = y % screen->rows;
	screen->clipped = false;
	screen->below = false;
}

void slcd_screen_shift(struct slcd_screen *screen, bool left)
{
	unsigned int length = screen_ring_length(screen);

	screen->shift = (screen->shift + (left ? 1 : length - 1)) % length;
}

void slcd_screen_set_cursor(struct slcd_screen *screen, u8 flag, bool on)
{
	if (on)
		screen->cursor |= flag;
	else
		screen->cursor &= ~flag;
}

void slcd_screen_set_light(struct slcd_screen *screen, bool on)
{
	screen->events &= ~(SLCD_EVENT_LIGHT_ON | SLCD_EVENT_LIGHT_OFF);
	screen->events |= on ? SLCD_EVENT_LIGHT_ON : SLCD_EVENT_LIGHT_OFF;
}
