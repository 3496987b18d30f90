// SPDX-License-Identifier: GPL-2.0
/* lcdctl big and bar. */

#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "big.h"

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

void command_big(const struct request *request)
{
	const char *place = request->options[OPT_AT];
	char *text = request->args[0];
	struct display display;

	big_prepare(text);
	display_choose(&display, request);
	big_print(&display, text, parse_position(&display, place).col, !place);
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
