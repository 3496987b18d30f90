// SPDX-License-Identifier: GPL-2.0
/* Gathering a line of text. No control character gets into it, so none reaches the display. */

#include "lcdctl.h"
#include "text.h"

/* Stops at 8 would leave a row of 16 only two. */
#define TAB_WIDTH 4

#define ESC 0x1b
#define DEL 0x7f
#define NEXT_LINE 0x85
#define CSI 0x9b
#define STRING_TERMINATOR 0x9c
#define C1_LAST 0x9f
#define LINE_SEPARATOR 0x2028
#define PARAGRAPH_SEPARATOR 0x2029
#define UNICODE_LAST 0x10ffff

enum escape {
	ESCAPE_NONE,
	ESCAPE_START,
	ESCAPE_INTERMEDIATE,
	ESCAPE_SEQUENCE,
	ESCAPE_STRING
};

static const struct text_range spaces[] = {
	{ 0x2000, 0x2006 },
	{ 0x2008, 0x200a },
	{ 0x205f, 0x205f },
	{ 0x3000, 0x3000 },
};

/* True if @ch is part of a terminal's escape. A line end breaks one off, lest it eat the text. */
static bool skip_escape(struct text_line *line, wchar_t ch)
{
	enum escape state = line->escape;

	line->escape = ch == ESC ? ESCAPE_START : ch == CSI ? ESCAPE_SEQUENCE : ESCAPE_NONE;
	if (line->escape)
		return true;

	if (state == ESCAPE_STRING && ch != '\n' && ch != '\r') {
		if (ch != '\a' && ch != STRING_TERMINATOR)
			line->escape = ESCAPE_STRING;
		return true;
	}
	if (!state || ch < ' ' || ch >= DEL)
		return false;

	if (state == ESCAPE_SEQUENCE)
		line->escape = ch < '@' ? ESCAPE_SEQUENCE : ESCAPE_NONE;
	else if (ch < '0')
		line->escape = ESCAPE_INTERMEDIATE;
	else if (state == ESCAPE_START && ch == '[')
		line->escape = ESCAPE_SEQUENCE;
	else if (state == ESCAPE_START && wcschr(L"]PX^_", ch))
		line->escape = ESCAPE_STRING;

	return true;
}

static void append(struct text_line *line, wchar_t ch)
{
	line->chars[line->len++] = ch;
	line->column += text_width(ch);
}

static void add_text(struct text_line *line, wchar_t ch)
{
	wchar_t spelling[TEXT_SPELLING_SIZE];
	size_t len;

	if (ch == '\t') {
		do
			append(line, ' ');
		while (line->column % TAB_WIDTH);
	} else if (ch == '\b') {
		/* Manual pages make bold and underlined letters by overstriking. */
		if (line->len)
			line->column -= text_width(line->chars[--line->len]);
	} else if (!ch) {
		if (line->len && line->chars[line->len - 1] != ' ')
			append(line, ' ');
	} else if (text_in_ranges(ch, spaces, ARRAY_SIZE(spaces))) {
		append(line, ' ');
	} else if (ch >= ' ' && (ch < DEL || ch > C1_LAST)) {
		len = text_spell(ch > UNICODE_LAST ? TEXT_REPLACEMENT : ch, spelling);
		for (size_t i = 0; i < len; i++)
			append(line, spelling[i]);
	}
}

/* Unless this returns TEXT_LINE_OPEN, the line must be taken out before the next character. */
enum text_line_state text_line_add(struct text_line *line, wchar_t ch)
{
	size_t returns = line->returns;

	if (skip_escape(line, ch))
		return TEXT_LINE_OPEN;

	/* CR LF is one line end, and so is the CR CR LF of a file that was converted twice. */
	line->returns = ch == '\r' ? returns + 1 : 0;
	if (returns && (ch == '\r' || ch == '\n'))
		return TEXT_LINE_OPEN;
	if (returns)
		line->blank_lines += returns - 1;

	switch (ch) {
	case '\f':
		return TEXT_PAGE_ENDED;
	case '\n':
	case '\v':
	case '\r':
	case NEXT_LINE:
	case LINE_SEPARATOR:
	case PARAGRAPH_SEPARATOR:
		return TEXT_LINE_ENDED;
	default:
		add_text(line, ch);
		return line->len + TEXT_SPELLING_SIZE > TEXT_LINE_SIZE ? TEXT_LINE_FULL :
									 TEXT_LINE_OPEN;
	}
}
