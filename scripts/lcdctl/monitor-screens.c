// SPDX-License-Identifier: GPL-2.0
/* Fitting a page to the display. What does not fit goes on to the next row or screen. */

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "monitor.h"

#define CELL_DOTS 5
#define MIN_BAR_COLS 3
/* From this width on, a row holds two facts or a whole gauge. */
#define WIDE_COLS 32
#define COLUMN_GAP 3
#define BREAK_AFTER " -./:_"

static void screens_append(struct screens *screens, const char *format, ...)
	__attribute__((format(printf, 2, 3)));

static void screens_append(struct screens *screens, const char *format, ...)
{
	size_t room = sizeof(screens->frame) - screens->len;
	va_list args;
	size_t len;

	va_start(args, format);
	len = vsnprintf(screens->frame + screens->len, room, format, args);
	va_end(args);
	screens->len += MIN(len, room - 1);
}

/* The bytes of the printable UTF-8 character at text, or 0 if it is anything else. */
static unsigned int screens_printable(const char *text)
{
	static const uint32_t least[] = { [2] = 0xa0, [3] = 0x800, [4] = 0x10000 };
	unsigned char lead = *text;
	unsigned int len = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
	uint32_t code = lead & (0x7f >> len);

	if (lead < 0xc0 || lead > 0xf4)
		return lead >= ' ' && lead <= '~';

	for (unsigned int i = 1; i < len; i++) {
		if ((text[i] & 0xc0) != 0x80)
			return 0;
		code = code << 6 | (text[i] & 0x3f);
	}

	return code >= least[len] && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) ? len : 0;
}

static const char *screens_next_char(const char *text)
{
	return text + (screens_printable(text) ?: 1);
}

unsigned int screens_width(const char *text)
{
	unsigned int cols = 0;

	for (; *text; text = screens_next_char(text))
		cols++;

	return cols;
}

/* Returns whether the current row is on the wanted screen. */
static bool screens_goto(struct screens *screens, unsigned int col)
{
	if (screens->line / screens->rows != screens->wanted)
		return false;

	screens_append(screens, "\033[Lx%uy%u;", col, screens->line % screens->rows);

	return true;
}

/* All text passes here, so that no name or label can act as an escape. */
static void screens_put_part(struct screens *screens, unsigned int col, const char *text,
			     const char *end)
{
	if (!screens_goto(screens, col))
		return;

	for (; text < end; text = screens_next_char(text)) {
		unsigned int len = screens_printable(text);

		if (len == 1 || (len && screens->utf8))
			screens_append(screens, "%.*s", len, text);
		else
			screens_append(screens, "?");
	}
}

static void screens_put(struct screens *screens, unsigned int col, const char *text)
{
	screens_put_part(screens, col, text, text + strlen(text));
}

static void screens_put_right(struct screens *screens, unsigned int end, const char *text)
{
	screens_put(screens, end - screens_width(text), text);
}

static void screens_end_row(struct screens *screens)
{
	screens->line++;
	screens->half_free = false;
}

void screens_begin(struct screens *screens, unsigned int wanted)
{
	screens->wanted = wanted;
	screens->line = 0;
	screens->half_free = false;
	screens->len = 0;
	screens_append(screens, "\f");
}

unsigned int screens_count(const struct screens *screens)
{
	return howmany(screens->line, screens->rows);
}

/* The free rows of the last screen that has been begun. */
unsigned int screens_rows_left(const struct screens *screens)
{
	return screens_count(screens) * screens->rows - screens->line;
}

bool screens_are_wide(const struct screens *screens)
{
	return screens->cols >= WIDE_COLS;
}

bool screens_fit(const struct screens *screens, const char *left, const char *right)
{
	return screens_width(left) + 1 + screens_width(right) <= screens->cols;
}

/* Starts a new screen unless this one has room for so many rows. */
void screens_keep(struct screens *screens, unsigned int lines)
{
	if (lines > screens_rows_left(screens)) {
		screens->line += screens_rows_left(screens);
		screens->half_free = false;
	}
}

/* Where the first row of a text ends: after punctuation if that wastes little, but not in "::". */
static const char *screens_break(const struct screens *screens, const char *text)
{
	const char *soft = NULL;

	for (unsigned int col = 1; col <= screens->cols && *text; col++) {
		char last = *text;

		text = screens_next_char(text);
		if (2 * col >= screens->cols && strchr(BREAK_AFTER, last) && *text != ':')
			soft = text;
	}

	return *text && soft ? soft : text;
}

static unsigned int screens_lines(const struct screens *screens, const char *text)
{
	unsigned int lines = 0;

	for (; *text; text = screens_break(screens, text))
		lines++;

	return lines;
}

void screens_text(struct screens *screens, const char *text)
{
	for (const char *end; *text; text = end) {
		end = screens_break(screens, text);
		screens_put_part(screens, 0, text, end);
		screens_end_row(screens);
	}
}

/* At the two ends of a row, or else one below the other. */
void screens_pair(struct screens *screens, const char *left, const char *right)
{
	if (screens_fit(screens, left, right)) {
		screens_put(screens, 0, left);
	} else {
		screens_keep(screens, screens_lines(screens, left) + screens_lines(screens, right));
		screens_text(screens, left);
	}

	if (screens_width(right) > screens->cols) {
		screens_text(screens, right);
	} else {
		screens_put_right(screens, screens->cols, right);
		screens_end_row(screens);
	}
}

/* The width of each of two columns, or 0 if the fact needs a row of its own. */
static unsigned int screens_half(const struct screens *screens, const char *label,
				 const char *value)
{
	unsigned int half = (screens->cols - COLUMN_GAP) / 2;

	if (!screens_are_wide(screens) || screens_width(label) + 1 + screens_width(value) > half)
		return 0;

	return half;
}

/* A pair, of which a wide display has two in a row. */
void screens_fact(struct screens *screens, const char *label, const char *value)
{
	unsigned int half = screens_half(screens, label, value), col = 0;

	if (!half) {
		screens_pair(screens, label, value);
		return;
	}

	if (screens->half_free) {
		screens->line--;
		col = screens->cols - half;
	}
	screens_put(screens, col, label);
	screens_put_right(screens, col + half, value);
	screens_end_row(screens);
	screens->half_free = !col;
}

/* A fact that is not worth another screen. */
void screens_extra(struct screens *screens, const char *label, const char *value)
{
	if ((screens->half_free && screens_half(screens, label, value)) ||
	    (screens_rows_left(screens) && screens_fit(screens, label, value)))
		screens_fact(screens, label, value);
}

/* A label that is not needed shows only where it pushes nothing on to another screen. */
void screens_address(struct screens *screens, const char *label, bool needed, const char *address)
{
	unsigned int lines = screens_lines(screens, address);

	if (screens_fit(screens, label, address)) {
		screens_pair(screens, label, address);
		return;
	}

	if (needed || (lines > screens_rows_left(screens) && lines % screens->rows)) {
		screens_keep(screens, screens_lines(screens, label) + lines);
		screens_text(screens, label);
	} else {
		screens_keep(screens, lines);
	}
	screens_text(screens, address);
}

static bool screens_bar_fits(const struct screens *screens, unsigned int label_cols,
			     const char *value)
{
	return label_cols + !!label_cols + MIN_BAR_COLS + screens_width(value) <= screens->cols;
}

/* A label in a field of label_cols, a bar and a value. The bar gives way first. */
void screens_meter(struct screens *screens, const char *label, unsigned int label_cols,
		   const char *value, unsigned int percent)
{
	unsigned int start, cells;

	label_cols = MAX(label_cols, screens_width(label));
	if (!screens_bar_fits(screens, label_cols, value)) {
		screens_pair(screens, label, value + strspn(value, " "));
		return;
	}

	start = label_cols + !!label_cols;
	cells = screens->cols - start - screens_width(value);
	screens_put(screens, 0, label);
	if (screens_goto(screens, start))
		screens_append(screens, "\033[Lh%u,%u;", cells,
			       howmany(MIN(percent, 100) * cells * CELL_DOTS, 100));
	screens_put_right(screens, screens->cols, value);
	screens_end_row(screens);
}

static void screens_gauge(struct screens *screens, const struct gauge *gauge,
			  unsigned int label_cols)
{
	char used[AMOUNT_SIZE], total[AMOUNT_SIZE], amounts[2 * AMOUNT_SIZE];
	char percent[AMOUNT_SIZE], both[3 * AMOUNT_SIZE];

	snprintf(amounts, sizeof(amounts), "%s/%s", format_bytes(used, gauge->used),
		 format_bytes(total, gauge->total));
	snprintf(percent, sizeof(percent), "%4u%%", gauge->percent);
	snprintf(both, sizeof(both), "%s %9s", percent, amounts);

	if (screens_are_wide(screens) && screens_width(gauge->label) <= label_cols) {
		screens_meter(screens, gauge->label, label_cols, both, gauge->percent);
	} else if (screens->rows == 1) {
		screens_meter(screens, gauge->label, 0, percent, gauge->percent);
	} else if (screens_fit(screens, gauge->label, amounts)) {
		screens_keep(screens, 2);
		screens_pair(screens, gauge->label, amounts);
		screens_meter(screens, "", 0, percent, gauge->percent);
	} else {
		bool room = screens_fit(screens, amounts, percent + strspn(percent, " "));

		screens_keep(screens, screens_lines(screens, gauge->label) + 1);
		screens_text(screens, gauge->label);
		screens_meter(screens, room ? amounts : "", 0, percent, gauge->percent);
	}
}

/* The title is optional, and shows if there is a row to spare. */
void screens_gauges(struct screens *screens, const char *title, const struct gauge *gauges,
		    size_t count)
{
	unsigned int label_cols = 0, lines_each = screens_are_wide(screens) ? 1 : 2;

	for (size_t i = 0; i < count; i++)
		if (screens_width(gauges[i].label) <= screens->cols / 3)
			label_cols = MAX(label_cols, screens_width(gauges[i].label));

	if (title && count && count * lines_each < screens->rows)
		screens_text(screens, title);
	for (size_t i = 0; i < count; i++)
		screens_gauge(screens, &gauges[i], label_cols);
}
