// SPDX-License-Identifier: GPL-2.0
/* Choosing the biggest characters in which a text fits, and drawing it. */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "big.h"
#include "models.h"

#define MARKS ".-: "
/* The driver's big characters, without the blank column after each. */
#define DRIVER_COLS 4
#define DRIVER_MARK_COLS 2

/**
 * struct big_spacing - how close a text is set
 * @digit: a digit's columns
 * @gap: the blank columns between two digits
 * @mark: a mark's columns, which are all that parts its neighbours
 */
struct big_spacing {
	unsigned int digit;
	unsigned int gap;
	unsigned int mark;
};

/* Biggest first. */
static const struct big_size {
	struct big_font font;
	unsigned int gap;
	unsigned int mark;
} big_sizes[] = {
	{ { .cols = 3, .rows = 4, .stem = 5, .bar = 4 }, .gap = 1, .mark = 1 },
	{ { .cols = 2, .rows = 4, .stem = 3, .bar = 3 }, .gap = 1, .mark = 1 },
	{ { .cols = 3, .rows = 2, .stem = 5, .bar = 2 }, .gap = 1, .mark = 1 },
	{ { .cols = 1, .rows = 2, .stem = 1, .bar = 2, .hooked_seven = true },
	  .gap = 1,
	  .mark = 3 },
	{ { .cols = 1, .rows = 2, .stem = 1, .bar = 2, .hooked_seven = true },
	  .gap = 0,
	  .mark = 1 },
};

/**
 * struct big_field - where the text goes
 * @display: the display
 * @out: collects what is to be written to it
 * @col: the first column
 * @room: how many there are from there on
 * @centred: the text has the screen to itself
 */
struct big_field {
	const struct display *display;
	FILE *out;
	unsigned int col;
	unsigned int room;
	bool centred;
};

static bool big_is_mark(char c)
{
	return c && strchr(MARKS, c);
}

/* Makes the text upper case, or refuses it. */
void big_prepare(char *text)
{
	if (!*text)
		fail_usage("the text is empty");

	for (char *c = text; *c; c++) {
		if (!isalnum((unsigned char)*c) && !big_is_mark(*c))
			fail("big text has only 0-9, A-Z, '.', '-', ':' and space, unlike '%s'", c);
		*c = toupper((unsigned char)*c);
	}
}

static unsigned int big_driver_width(const char *text)
{
	unsigned int cols = 0;

	for (; *text; text++)
		cols += (big_is_mark(*text) ? DRIVER_MARK_COLS : DRIVER_COLS) + 1;

	return cols - 1;
}

static unsigned int big_advance(const char *c, const struct big_spacing *spacing)
{
	if (big_is_mark(*c))
		return spacing->mark;

	return spacing->digit + (c[1] && !big_is_mark(c[1]) ? spacing->gap : 0);
}

static unsigned int big_width(const char *text, const struct big_spacing *spacing)
{
	unsigned int cols = 0;

	for (; *text; text++)
		cols += big_advance(text, spacing);

	return cols;
}

/* Blanks the text's columns and the next, as the driver does, and returns the first. */
static unsigned int big_make_room(const struct big_field *field, unsigned int width)
{
	unsigned int col = field->col + (field->centred ? (field->room - width) / 2 : 0);

	fprintf(field->out, GOTO, col, 0);
	for (unsigned int i = 0; i <= width; i++)
		fputs(ESCAPE "K", field->out);

	return col;
}

/* From ASCII, since the digits may need every glyph. */
static void big_draw_mark(FILE *out, char mark, unsigned int col, unsigned int top,
			  unsigned int rows)
{
	unsigned int middle = top + (rows - 1) / 2;

	if (mark == ':')
		fprintf(out, GOTO "." GOTO ".", col, middle, col, middle + 1);
	else if (mark == '-')
		fprintf(out, GOTO "%c", col, middle, rows == 2 ? '_' : '-');
	else
		fprintf(out, GOTO "%c", col, top + rows - 1, mark);
}

static bool big_try_driver(const struct big_field *field, const char *text)
{
	if (big_driver_width(text) > field->room)
		return false;

	fprintf(field->out, GOTO ESCAPE "T%s;", field->col, 0, text);

	return true;
}

static bool big_try_driver_close_set(const struct big_field *field, const char *text)
{
	const struct big_spacing spacing = { DRIVER_COLS, .gap = 1, .mark = 1 };
	unsigned int width = big_width(text, &spacing), rows = field->display->rows, col;

	if (width > field->room || rows < 2)
		return false;

	for (col = big_make_room(field, width); *text; col += big_advance(text++, &spacing)) {
		/* On three rows the driver uses two. */
		if (big_is_mark(*text))
			big_draw_mark(field->out, *text, col, 0, rows - rows % 2);
		else
			fprintf(field->out, GOTO ESCAPE "T%c;", col, 0, *text);
	}

	return true;
}

static void big_define_glyphs(FILE *out, const struct big_digits *digits)
{
	for (unsigned int glyph = 0; glyph < digits->count; glyph++) {
		fprintf(out, ESCAPE "G%u", glyph);
		for (unsigned int y = 0; y < CELL_HEIGHT; y++)
			fprintf(out, "%02x", digits->glyphs[glyph][y]);
		fputc(';', out);
	}
}

static void big_draw_digit(FILE *out, const struct big_font *font, const int cells[][BIG_FONT_COLS],
			   unsigned int col, unsigned int top)
{
	for (unsigned int y = 0; y < font->rows; y++) {
		fprintf(out, GOTO, col, top + y);
		for (unsigned int x = 0; x < font->cols; x++)
			fputc(cells[y][x] == BIG_BLANK ? ' ' : cells[y][x], out);
	}
}

static bool big_try_size(const struct big_field *field, const char *text,
			 const struct big_size *size)
{
	const struct big_font *font = &size->font;
	const struct big_spacing spacing = { font->cols, size->gap, size->mark };
	unsigned int width = big_width(text, &spacing), col, top;
	struct big_digits digits;

	if (width > field->room || font->rows > field->display->rows)
		return false;

	big_font_cut(font, &digits);
	big_define_glyphs(field->out, &digits);
	top = (field->display->rows - font->rows) / 2;

	for (col = big_make_room(field, width); *text; col += big_advance(text++, &spacing)) {
		if (big_is_mark(*text))
			big_draw_mark(field->out, *text, col + size->mark / 2, top, font->rows);
		else
			big_draw_digit(field->out, font, digits.cells[*text - '0'], col, top);
	}

	return true;
}

static bool big_try_smaller(const struct big_field *field, const char *text)
{
	if (!(model_traits(field->display->model) & (MODEL_FEW_GLYPHS | MODEL_GLYPHS_UNSAFE)))
		for (size_t i = 0; i < ARRAY_SIZE(big_sizes); i++)
			if (big_try_size(field, text, &big_sizes[i]))
				return true;

	if (strlen(text) > field->room)
		return false;

	fprintf(field->out, GOTO "%s", big_make_room(field, strlen(text)),
		(field->display->rows - 1) / 2, text);

	return true;
}

/* The text is one that big_prepare() has passed. */
void big_print(const struct display *display, const char *text, unsigned int col, bool clear)
{
	struct big_field field = { display, NULL, col, display->cols - col, clear };
	bool number = !text[strspn(text, "0123456789" MARKS)];
	char *sequence;
	size_t len;

	field.out = open_memstream(&sequence, &len);
	if (!field.out)
		fail_errno("cannot draw '%s'", text);
	if (clear)
		fputc('\f', field.out);

	if (!big_try_driver(&field, text) && !big_try_driver_close_set(&field, text) &&
	    !(number && big_try_smaller(&field, text)))
		fail("'%s' needs %zu columns, and %s has %u from column %u%s", text,
		     number ? strlen(text) : big_driver_width(text), display->name, field.room, col,
		     number ? "" : "; only digits come in smaller sizes");

	if (fclose(field.out))
		fail_errno("cannot draw '%s'", text);
	display_write(display, sequence, len);
	free(sequence);
}
