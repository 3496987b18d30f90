// SPDX-License-Identifier: GPL-2.0
/*
 * Big digits. Clients set them three columns apart with no gap, which is too narrow for the
 * kernel's. These have seven segments, with the uprights close to the middle column so that
 * neighbours stay apart. Without glyphs the kernel's stand-ins keep the same shapes.
 */

#include "driver.h"

#define LEFT_UPRIGHT L'▐'
#define RIGHT_UPRIGHT L'▍'
#define TOP_BAR L'▀'
#define BOTTOM_BAR L'▃'
#define COLON_DOT L'·'

enum segment {
	TOP = 1 << 0,
	MIDDLE = 1 << 1,
	BOTTOM = 1 << 2,
	UPPER_LEFT = 1 << 3,
	UPPER_RIGHT = 1 << 4,
	LOWER_LEFT = 1 << 5,
	LOWER_RIGHT = 1 << 6,
	BARS = TOP | MIDDLE | BOTTOM,
	LEFT = UPPER_LEFT | LOWER_LEFT,
	RIGHT = UPPER_RIGHT | LOWER_RIGHT,
};

static const unsigned char digit_segments[] = {
	[0] = TOP | BOTTOM | LEFT | RIGHT,
	[1] = RIGHT,
	[2] = BARS | UPPER_RIGHT | LOWER_LEFT,
	[3] = BARS | RIGHT,
	[4] = MIDDLE | UPPER_LEFT | RIGHT,
	[5] = BARS | UPPER_LEFT | LOWER_RIGHT,
	[6] = BARS | LEFT | LOWER_RIGHT,
	[7] = TOP | RIGHT,
	[8] = BARS | LEFT | RIGHT,
	[9] = BARS | UPPER_LEFT | RIGHT,
};

static void digits_segment(struct canvas *canvas, long long x, int y, bool lit, wchar_t shape)
{
	canvas_put(canvas, x, y, CELL_TEXT, lit ? shape : ' ');
}

static void digits_bars_on_four_rows(struct canvas *canvas, long long x, unsigned int segments)
{
	digits_segment(canvas, x, 0, segments & TOP, TOP_BAR);
	digits_segment(canvas, x, 1, segments & MIDDLE, BOTTOM_BAR);
	canvas_put(canvas, x, 2, CELL_TEXT, ' ');
	digits_segment(canvas, x, 3, segments & BOTTOM, BOTTOM_BAR);
}

/*
 * Here one cell may need two bars, which no character has. A glyph of our own would be a '?'
 * on displays without glyphs, so the bars are cut from the kernel's big digits.
 */
static void digits_bars_on_two_rows(struct canvas *canvas, long long x, unsigned int segments)
{
	if (segments & TOP)
		canvas_put(canvas, x, 0, CELL_BIG, segments & MIDDLE ? '8' : '0');
	else
		digits_segment(canvas, x, 0, segments & MIDDLE, L'▂');
	digits_segment(canvas, x, 1, segments & BOTTOM, L'▂');
}

static void digits_digit(struct canvas *canvas, long long x, int height, unsigned int segments)
{
	for (int y = 0; y < height; y++) {
		bool upper = y < height / 2;

		digits_segment(canvas, x, y, segments & (upper ? UPPER_LEFT : LOWER_LEFT),
			       LEFT_UPRIGHT);
		digits_segment(canvas, x + 2, y, segments & (upper ? UPPER_RIGHT : LOWER_RIGHT),
			       RIGHT_UPRIGHT);
	}

	if (height == 4)
		digits_bars_on_four_rows(canvas, x + 1, segments);
	else
		digits_bars_on_two_rows(canvas, x + 1, segments);
}

void digits_draw(struct canvas *canvas, long long x, int digit)
{
	int height = canvas->rows == 4 ? 4 : 2;

	if (digit < 0 || digit > LCDD_COLON)
		return;

	if (canvas->rows == 1 && digit == LCDD_COLON) {
		canvas_put(canvas, x, 0, CELL_TEXT, ':');
	} else if (canvas->rows == 1) {
		canvas_put(canvas, x + 1, 0, CELL_TEXT, '0' + digit);
	} else if (digit == LCDD_COLON) {
		canvas_put(canvas, x, height / 2 - 1, CELL_TEXT, COLON_DOT);
		canvas_put(canvas, x, height / 2, CELL_TEXT, COLON_DOT);
	} else {
		digits_digit(canvas, x, height, digit_segments[digit]);
	}
}
