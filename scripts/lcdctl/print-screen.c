// SPDX-License-Identifier: GPL-2.0
/* The rows that lcdctl print has on the display, and how those that are too wide move. */

#include <stdio.h>
#include <string.h>

#include "print.h"

/* A row rests at each end, so that its first and last words can be read. */
#define REST_STEPS 4
/* More would not show, and a frame has to fit one write. */
#define MAX_ACCENTS 2

void print_screen_init(struct print_screen *screen, const struct display *display)
{
	char encoding[SYSFS_VALUE_SIZE];

	*screen = (struct print_screen){ .display = display };
	screen->rows = calloc(display->rows, sizeof(*screen->rows));
	if (!screen->rows)
		fail("out of memory");

	screen->ascii_only = sysfs_read(display->dir, "encoding", encoding) &&
			     strcmp(encoding, "auto") && strcmp(encoding, "utf-8");
	if (screen->ascii_only)
		warnx("only ASCII can be shown while %s/encoding is %s; set it to auto",
		      display->dir, encoding);
}

static struct print_row *row_at(const struct print_screen *screen, unsigned int index)
{
	return &screen->rows[(screen->top + index) % screen->display->rows];
}

static bool ends_in_draft(const struct print_screen *screen)
{
	return screen->count && row_at(screen, screen->count - 1)->text.draft;
}

bool print_screen_is_full(const struct print_screen *screen)
{
	return screen->count == screen->display->rows && !ends_in_draft(screen);
}

/* On a full screen, the top row goes. */
void print_screen_add(struct print_screen *screen, const struct text_row *row)
{
	if (!ends_in_draft(screen)) {
		if (print_screen_is_full(screen))
			screen->top = (screen->top + 1) % screen->display->rows;
		else
			screen->count++;
		row_at(screen, screen->count - 1)->step = 0;
	}

	memcpy(&row_at(screen, screen->count - 1)->text, row,
	       offsetof(struct text_row, chars) + row->len * sizeof(wchar_t));
}

static unsigned int excess(const struct print_screen *screen, const struct print_row *row)
{
	unsigned int cols = screen->display->usable_cols;

	return row->text.width > cols ? row->text.width - cols : 0;
}

static bool row_is_moving(const struct print_screen *screen, const struct print_row *row)
{
	return excess(screen, row) && row->step < excess(screen, row) + 2 * REST_STEPS;
}

bool print_screen_is_moving(const struct print_screen *screen)
{
	for (unsigned int i = 0; i < screen->count; i++)
		if (row_is_moving(screen, row_at(screen, i)))
			return true;

	return false;
}

/* With @repeat, the rows start again together when the longest is through. */
void print_screen_step(struct print_screen *screen, bool repeat)
{
	for (unsigned int i = 0; i < screen->count; i++)
		row_at(screen, i)->step += row_is_moving(screen, row_at(screen, i));

	if (repeat && !print_screen_is_moving(screen))
		for (unsigned int i = 0; i < screen->count; i++)
			row_at(screen, i)->step = 0;
}

/* The column of the row's first character. A row that is through is back at its start. */
static int first_column(const struct print_screen *screen, const struct print_row *row)
{
	int moved = 0;

	if (row_is_moving(screen, row) && row->step > REST_STEPS)
		moved = row->step - REST_STEPS;
	if (moved > (int)excess(screen, row))
		moved = excess(screen, row);

	if (row->text.right_to_left)
		return (int)screen->display->usable_cols - (int)row->text.width + moved;

	return -moved;
}

static void put_utf8(FILE *frame, wchar_t ch)
{
	int more = ch < 0x80 ? 0 : ch < 0x800 ? 1 : ch < 0x10000 ? 2 : 3;

	fputc(more ? (0xff80 >> more & 0xff) | ch >> 6 * more : ch, frame);
	while (more--)
		fputc(0x80 | (ch >> 6 * more & 0x3f), frame);
}

static void draw_row(const struct print_screen *screen, unsigned int index, FILE *frame)
{
	const struct print_row *row = row_at(screen, index);
	int column = first_column(screen, row), cols = screen->display->usable_cols;
	unsigned int accents_left = 0;
	bool placed = false;

	for (size_t i = 0; i < row->text.len; i++) {
		wchar_t ch = row->text.chars[i];
		int width = text_width(ch);

		if (!width) {
			if (text_is_accent(ch) && accents_left) {
				put_utf8(frame, ch);
				accents_left--;
			}
			continue;
		}
		if (column + width > cols)
			break;

		if (column >= 0) {
			if (!placed)
				fprintf(frame, "\033[Lx%dy%u;", column, index);
			placed = true;
			put_utf8(frame, screen->ascii_only && ch >= 0x80 ? '?' : ch);
			accents_left = screen->ascii_only ? 0 : MAX_ACCENTS;
		}
		column += width;
	}
}

void print_screen_draw(const struct print_screen *screen)
{
	char *text;
	size_t size;
	FILE *frame = open_memstream(&text, &size);

	if (!frame)
		fail("out of memory");

	fputc('\f', frame);
	for (unsigned int i = 0; i < screen->count; i++)
		draw_row(screen, i, frame);
	if (fclose(frame))
		fail("out of memory");

	display_print(screen->display, text);
	free(text);
}
