// SPDX-License-Identifier: GPL-2.0
/* Seven-segment digits of any size, cut into glyphs. */

#include <assert.h>
#include <string.h>

#include "big.h"

/* The usual letters: clockwise from a at the top, and g in the middle. */
static const char *const segments[] = {
	"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg",
};

static bool big_font_dot(const struct big_font *font, const char *lit, unsigned int x,
			 unsigned int y)
{
	unsigned int width = font->cols * CELL_WIDTH, height = font->rows * CELL_HEIGHT;
	bool upper = y < height / 2;

	return (x < font->stem && strchr(lit, upper ? 'f' : 'e')) ||
	       (x >= width - font->stem && strchr(lit, upper ? 'b' : 'c')) ||
	       (y < font->bar && strchr(lit, 'a')) ||
	       (upper && y >= height / 2 - font->bar && strchr(lit, 'g')) ||
	       (y >= height - font->bar && strchr(lit, 'd'));
}

static int big_font_cell(const struct big_font *font, const char *lit, unsigned int col,
			 unsigned int row, struct big_digits *digits)
{
	static const unsigned char blank[CELL_HEIGHT];
	unsigned char dots[CELL_HEIGHT] = { 0 };

	for (unsigned int y = 0; y < CELL_HEIGHT; y++)
		for (unsigned int x = 0; x < CELL_WIDTH; x++)
			if (big_font_dot(font, lit, col * CELL_WIDTH + x, row * CELL_HEIGHT + y))
				dots[y] |= 1 << (CELL_WIDTH - 1 - x);

	if (!memcmp(dots, blank, sizeof(dots)))
		return BIG_BLANK;
	for (unsigned int glyph = 0; glyph < digits->count; glyph++)
		if (!memcmp(dots, digits->glyphs[glyph], sizeof(dots)))
			return glyph;

	assert(digits->count < GLYPHS);
	memcpy(digits->glyphs[digits->count], dots, sizeof(dots));

	return digits->count++;
}

/* All ten digits whatever the text, so that a clock's glyphs never change. */
void big_font_cut(const struct big_font *font, struct big_digits *digits)
{
	digits->count = 0;

	for (unsigned int digit = 0; digit < ARRAY_SIZE(segments); digit++) {
		const char *lit = digit == 7 && font->hooked_seven ? "abcf" : segments[digit];

		for (unsigned int row = 0; row < font->rows; row++)
			for (unsigned int col = 0; col < font->cols; col++)
				digits->cells[digit][row][col] =
					big_font_cell(font, lit, col, row, digits);
	}
}
