// SPDX-License-Identifier: GPL-2.0
/* lcdctl big and bar. */

#include <ctype.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "lcdctl.h"

#define ESCAPE "\033[L"
#define GOTO ESCAPE "x%uy%u;"
#define CELL_WIDTH 5
#define CELL_HEIGHT 8
#define BIG_WIDE_COLS 5
#define BIG_NARROW_COLS 3
#define SEQUENCE_SIZE 128

struct position {
	unsigned int col;
	unsigned int row;
};

static const struct bar_style {
	const char *name;
	char code;
	bool vertical;
} bar_styles[] = {
	{ "right", 'h', false },
	{ "left", 'H', false },
	{ "wide", 'V', true },
	{ "narrow", 'v', true },
};

static struct position parse_position(const struct display *display, const char *text)
{
	struct position at = { 0, 0 };

	if (text && !parse_pair(text, ',', &at.col, &at.row))
		fail_usage("--at takes COLUMN,ROW, not '%s'", text);
	if (at.col >= display->cols || at.row >= display->rows)
		fail("%s is off the screen: %s goes from 0,0 to %u,%u", text, display->name,
		     display->cols - 1, display->rows - 1);

	return at;
}

/* Makes the text upper case, and returns its columns without the last, blank one. */
static unsigned int prepare_big_text(char *text)
{
	unsigned int cols = 0;

	if (!*text)
		fail_usage("the text is empty");

	for (char *c = text; *c; c++) {
		if (isalnum((unsigned char)*c))
			cols += BIG_WIDE_COLS;
		else if (strchr(".-: ", *c))
			cols += BIG_NARROW_COLS;
		else
			fail("big text has only 0-9, A-Z, '.', '-', ':' and space, unlike '%s'", c);
		*c = toupper((unsigned char)*c);
	}

	return cols - 1;
}

void command_big(const struct request *request)
{
	const char *place = request->options[OPT_AT];
	char sequence[SEQUENCE_SIZE], *text = request->args[0];
	unsigned int cols = prepare_big_text(text);
	struct display display;
	struct position at;

	display_choose(&display, request);
	at = parse_position(&display, place);
	if (cols > display.cols - at.col)
		fail("'%s' needs %u columns, and %s has %u from column %u", text, cols,
		     display.name, display.cols - at.col, at.col);

	snprintf(sequence, sizeof(sequence), "%s" GOTO ESCAPE "T%s;", place ? "" : "\f", at.col,
		 at.row, text);
	display_print(&display, sequence);
}

static const struct bar_style *parse_bar_style(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(bar_styles); i++)
		if (!name || !strcmp(name, bar_styles[i].name))
			return &bar_styles[i];

	fail_usage("--style is right, left, wide or narrow, not '%s'", name);
}

static unsigned int bar_dots(const struct request *request, unsigned int full)
{
	const char *limit = request->options[OPT_MAX];
	unsigned int max = limit ? parse_number("--max", limit, 1, UINT_MAX) : 100;
	unsigned long long value = parse_number("the value", request->args[0], 0, max);

	return (value * full + max / 2) / max;
}

void command_bar(const struct request *request)
{
	const struct bar_style *style = parse_bar_style(request->options[OPT_STYLE]);
	const char *width = request->options[OPT_CELLS];
	char sequence[SEQUENCE_SIZE];
	struct display display;
	struct position at;
	unsigned int cells;

	if (style->vertical && width)
		fail_usage("--cells is for horizontal bars; a vertical one fills its column");

	display_choose(&display, request);
	at = parse_position(&display, request->options[OPT_AT]);
	cells = display.cols - at.col;
	if (width)
		cells = parse_number("--cells", width, 1, cells);

	if (style->vertical)
		snprintf(sequence, sizeof(sequence), GOTO ESCAPE "%c%u;", at.col, at.row,
			 style->code, bar_dots(request, display.rows * CELL_HEIGHT));
	else
		snprintf(sequence, sizeof(sequence), GOTO ESCAPE "%c%u,%u;", at.col, at.row,
			 style->code, cells, bar_dots(request, cells * CELL_WIDTH));
	display_print(&display, sequence);
}
