/* SPDX-License-Identifier: GPL-2.0 */
/* Big text, and the digits that stand in where the driver's are too wide. */
#ifndef BIG_H
#define BIG_H

#include "lcdctl.h"

#define ESCAPE "\033[L"
#define GOTO ESCAPE "x%uy%u;"
#define CELL_WIDTH 5
#define CELL_HEIGHT 8
#define GLYPHS 8

#define BIG_FONT_COLS 3
#define BIG_FONT_ROWS 4
#define BIG_BLANK (-1)

/**
 * struct big_font - digits of seven segments
 * @cols: a digit's width in cells
 * @rows: its height
 * @stem: the width of an upright segment, in dots
 * @bar: the height of a level one; 2 at least, since some displays lack a cell's last row
 * @hooked_seven: 7 has the upper left segment too, which saves a glyph
 */
struct big_font {
	unsigned int cols;
	unsigned int rows;
	unsigned int stem;
	unsigned int bar;
	bool hooked_seven;
};

/**
 * struct big_digits - a font, cut into cells
 * @glyphs: the distinct shapes, as rows of dots from the top
 * @count: how many there are
 * @cells: for each cell of each digit, its glyph or BIG_BLANK
 */
struct big_digits {
	unsigned char glyphs[GLYPHS][CELL_HEIGHT];
	unsigned int count;
	int cells[10][BIG_FONT_ROWS][BIG_FONT_COLS];
};

/* big-font.c */
void big_font_cut(const struct big_font *font, struct big_digits *digits);

/* big.c */
void big_prepare(char *text);
void big_print(const struct display *display, const char *text, unsigned int col, bool clear);

#endif /* BIG_H */
