// SPDX-License-Identifier: GPL-2.0
/* Cutting lines into rows, at words. */

#include <ctype.h>
#include <string.h>

#include "lcdctl.h"
#include "text.h"

#define NO_BREAK_SPACE 0xa0
#define ZERO_WIDTH_SPACE 0x200b

/* Chinese and Japanese have no spaces, and break between any two characters. */
static const struct text_range unspaced[] = {
	{ 0x2e80, 0x9fff },
	{ 0xf900, 0xfaff },
	{ 0xff61, 0xff9f },
	{ 0x20000, 0x3ffff },
};

static const wchar_t never_first[] = L".,:;!?)]、。」』ー・゛゜\u3099\u309a｡､｣ｰﾞﾟ";
static const wchar_t never_last[] = L"([「『｢";

void text_layout_init(struct text_layout *layout, struct text_input *input, unsigned int width)
{
	memset(layout, 0, sizeof(*layout));
	layout->input = input;
	layout->width = width;
}

static bool is_space(wchar_t ch)
{
	return ch == ' ' || ch == NO_BREAK_SPACE;
}

static bool is_unspaced(wchar_t ch)
{
	return text_in_ranges(ch, unspaced, ARRAY_SIZE(unspaced));
}

static bool is_letter(wchar_t ch)
{
	return ch >= 0x80 || isalpha(ch);
}

/* Whether a row may end before chars[at]. Dates and options keep their hyphens. */
static bool may_break(const wchar_t *chars, size_t at)
{
	wchar_t before = chars[at - 1], after = chars[at];

	if (before == ' ' || after == ' ' || before == ZERO_WIDTH_SPACE)
		return true;
	if (!text_width(after))
		return false;
	if (before == '-' || before == L'‐' || before == L'—')
		return at > 1 && is_letter(chars[at - 2]) && is_letter(after);

	return (is_unspaced(before) || is_unspaced(after)) && !wcschr(never_first, after) &&
	       !wcschr(never_last, before);
}

/* The better places to cut a word that fits no row: a path, or text pasted from a web page. */
static bool may_cut(const wchar_t *chars, size_t at)
{
	return at > 1 && (chars[at - 1] == '/' || chars[at] == NO_BREAK_SPACE);
}

/* How many of the characters go into a row. */
static size_t row_length(const wchar_t *chars, size_t len, unsigned int width)
{
	unsigned int used = 0;
	size_t fit;

	for (fit = 0; fit < len && fit < TEXT_ROW_SIZE; fit++) {
		used += text_width(chars[fit]);
		if (used > width)
			break;
	}
	if (fit == len)
		return len;

	for (size_t end = fit; end; end--)
		if (may_break(chars, end))
			return end;
	for (size_t end = fit; end; end--)
		if (may_cut(chars, end))
			return end;

	return fit;
}

static bool is_blank(const wchar_t *chars, size_t len)
{
	for (size_t i = 0; i < len; i++)
		if (!is_space(chars[i]) && text_width(chars[i]))
			return false;

	return true;
}

static void start_row(struct text_line *line, struct text_row *row)
{
	memset(row, 0, offsetof(struct text_row, chars));
	row->starts_page = line->starts_page;
	line->starts_page = false;
}

static void end_line(struct text_layout *layout)
{
	struct text_line *line = &layout->line;

	line->len = 0;
	line->column = 0;
	layout->order.direction = TEXT_NEUTRAL;
	if (layout->page_ended) {
		line->starts_page = true;
		line->blank_lines = 0;
	}
}

/* The last row of a line that has not ended stays in it, since its last word may yet grow. */
static void stop_cutting(struct text_layout *layout, size_t last_row)
{
	struct text_line *line = &layout->line;

	layout->cutting = false;
	line->len -= last_row;
	wmemmove(line->chars, line->chars + last_row, line->len);
	if (layout->line_ended)
		end_line(layout);
	else if (line->len > TEXT_LINE_SIZE / 2)
		/* Only blanks follow the row, and more than any row has room for. */
		line->len = TEXT_LINE_SIZE / 2;
}

/* False if the row would hold only the indent of a word that does not fit after it. */
static bool cut_row(struct text_layout *layout, struct text_row *row)
{
	struct text_line *line = &layout->line;
	size_t start = layout->next;
	size_t len = row_length(line->chars + start, line->len - start, layout->width);

	for (layout->next += len; layout->next < line->len; layout->next++)
		if (!is_space(line->chars[layout->next]))
			break;
	if (is_blank(line->chars + start, len))
		return false;

	while (is_space(line->chars[start + len - 1]))
		len--;
	start_row(line, row);
	row->len = len;
	wmemcpy(row->chars, line->chars + start, len);
	for (size_t i = 0; i < len; i++)
		row->width += text_width(row->chars[i]);
	text_order_row(&layout->order, start, row);

	if (is_blank(line->chars + layout->next, line->len - layout->next)) {
		row->draft = !layout->line_ended;
		stop_cutting(layout, start);
	}

	return true;
}

static void start_cutting(struct text_layout *layout, enum text_line_state state)
{
	struct text_line *line = &layout->line;

	layout->grown = false;
	layout->page_ended = state == TEXT_PAGE_ENDED;
	layout->line_ended = layout->page_ended || state == TEXT_LINE_ENDED;
	layout->next = 0;
	layout->cutting = !is_blank(line->chars, line->len);

	if (layout->cutting) {
		text_order_line(&layout->order, line);
	} else {
		line->blank_lines += state == TEXT_LINE_ENDED;
		stop_cutting(layout, 0);
	}
}

/* Returns 0 with a row, or else TEXT_PAUSE or TEXT_END. Never waits. */
int text_layout_next(struct text_layout *layout, struct text_row *row)
{
	struct text_line *line = &layout->line;
	enum text_line_state state;
	int ch;

	for (;;) {
		if (layout->cutting && line->blank_lines) {
			line->blank_lines--;
			start_row(line, row);
			return 0;
		}
		if (layout->cutting) {
			if (cut_row(layout, row))
				return 0;
			continue;
		}
		if (layout->paused) {
			layout->paused = false;
			return TEXT_PAUSE;
		}

		ch = text_input_get(layout->input);
		if (ch == TEXT_END && !line->len)
			return TEXT_END;

		if (ch == TEXT_END) {
			start_cutting(layout, TEXT_LINE_ENDED);
		} else if (ch == TEXT_PAUSE) {
			layout->paused = true;
			if (layout->grown)
				start_cutting(layout, TEXT_LINE_OPEN);
		} else {
			layout->grown = true;
			state = text_line_add(line, ch);
			if (state != TEXT_LINE_OPEN)
				start_cutting(layout, state);
		}
	}
}
