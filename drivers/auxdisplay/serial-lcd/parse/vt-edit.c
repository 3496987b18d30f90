// SPDX-License-Identifier: GPL-2.0
/* The terminal's cursor movement, scrolling, erasing and printing. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "parse/print.h"
#include "parse/vt-edit.h"

/* The VT100's line-drawing set from _ on, as the Linux console extends it. */
static const u16 line_drawing[] = {
	0x0020, 0x25c6, 0x2592, 0x2409, 0x240c, 0x240d, 0x240a, 0x00b0,
	0x00b1, 0x2591, 0x240b, 0x2518, 0x2510, 0x250c, 0x2514, 0x253c,
	0x23ba, 0x23bb, 0x2500, 0x23bc, 0x23bd, 0x251c, 0x2524, 0x2534,
	0x252c, 0x2502, 0x2264, 0x2265, 0x03c0, 0x2260, 0x00a3, 0x00b7,
};

/* And from + on. */
static const u16 arrows_and_block[] = { 0x2192, 0x2190, 0x2191, 0x2193, '/', 0x2588 };

static u32 *vt_row_at(struct slcd_vt *vt, int y)
{
	return slcd_screen_cell(vt->screen, 0, y);
}

static void vt_blank_rows(struct slcd_vt *vt, int first, int end)
{
	for (; first < end; first++)
		memset32(vt_row_at(vt, first), ' ', vt->screen->cols);
}

/* To a place on the screen; in origin mode, only within the scroll region. */
void slcd_vt_goto(struct slcd_vt *vt, int x, int y)
{
	int top = vt->modes.pen.origin ? vt->modes.top : 0;
	int bottom = vt->modes.pen.origin ? vt->modes.bottom : vt->screen->rows - 1;

	slcd_screen_goto(vt->screen, clamp(x, 0, vt->screen->cols - 1), clamp(y, top, bottom));
}

/* The cursor can enter the scroll region this way, but not leave it. */
void slcd_vt_move(struct slcd_vt *vt, int columns, int rows)
{
	int from = vt->screen->y, to = from + rows;

	if (from >= vt->modes.top)
		to = max_t(int, to, vt->modes.top);
	if (from <= vt->modes.bottom)
		to = min_t(int, to, vt->modes.bottom);

	slcd_vt_goto(vt, slcd_vt_column(vt) + columns, to);
}

void slcd_vt_tab(struct slcd_vt *vt, int stops)
{
	int step = stops < 0 ? -1 : 1, edge = stops < 0 ? 0 : vt->screen->cols - 1;
	int x = slcd_vt_column(vt);

	/* A tab in the last column leaves a pending wrap as it is. */
	if (x == edge)
		return;

	while (stops && x != edge) {
		x += step;
		if (vt->modes.tabs & BIT_ULL(x))
			stops -= step;
	}

	slcd_vt_goto(vt, x, vt->screen->y);
}

/* Move what lies between @top and the end of the scroll region by @rows. */
static void vt_slide_rows(struct slcd_vt *vt, int top, int rows)
{
	int bottom = vt->modes.bottom, i;

	for (i = 0; i <= bottom - top; i++) {
		int to = rows < 0 ? top + i : bottom - i, from = to - rows;

		if (from < top || from > bottom)
			vt_blank_rows(vt, to, to + 1);
		else
			memcpy(vt_row_at(vt, to), vt_row_at(vt, from),
			       vt->screen->cols * sizeof(u32));
	}
}

void slcd_vt_scroll(struct slcd_vt *vt, int rows)
{
	vt_slide_rows(vt, vt->modes.top, rows);
}

void slcd_vt_line_feed(struct slcd_vt *vt, int direction)
{
	if (vt->screen->y == (direction < 0 ? vt->modes.top : vt->modes.bottom))
		slcd_vt_scroll(vt, -direction);

	slcd_vt_move(vt, 0, direction);
}

/* Insert lines at the cursor or, with a negative count, delete them. */
void slcd_vt_insert_rows(struct slcd_vt *vt, int rows)
{
	int y = vt->screen->y;

	if (y < vt->modes.top || y > vt->modes.bottom)
		return;

	vt_slide_rows(vt, y, rows);
	slcd_screen_goto(vt->screen, 0, y);
}

/* The cell under the cursor. To edit there cancels a pending wrap. */
static u32 *vt_edit_at_cursor(struct slcd_vt *vt)
{
	slcd_screen_goto(vt->screen, slcd_vt_column(vt), vt->screen->y);
	return slcd_screen_cell(vt->screen, vt->screen->x, vt->screen->y);
}

/* Insert blanks at the cursor or, with a negative count, delete cells. */
void slcd_vt_insert_cells(struct slcd_vt *vt, int columns)
{
	u32 *cells = vt_edit_at_cursor(vt);
	int room = vt->screen->cols - slcd_vt_column(vt);
	int gap = min(columns < 0 ? -columns : columns, room), kept = room - gap;

	if (columns < 0) {
		memmove(cells, cells + gap, kept * sizeof(*cells));
		memset32(cells + kept, ' ', gap);
	} else {
		memmove(cells + gap, cells, kept * sizeof(*cells));
		memset32(cells, ' ', gap);
	}
}

void slcd_vt_erase_cells(struct slcd_vt *vt, int count)
{
	int room = vt->screen->cols - slcd_vt_column(vt);

	memset32(vt_edit_at_cursor(vt), ' ', min(count, room));
}

void slcd_vt_erase_row(struct slcd_vt *vt, enum slcd_vt_extent extent)
{
	/*
	 * With a wrap pending this erases nothing. A VT102 would erase the last
	 * character, and grep sends ESC [ K with every colour.
	 */
	if (extent != SLCD_VT_FROM_START)
		slcd_screen_erase_row(vt->screen);
	if (extent != SLCD_VT_TO_END)
		memset32(vt_row_at(vt, vt->screen->y), ' ', slcd_vt_column(vt) + 1);
}

void slcd_vt_erase_screen(struct slcd_vt *vt, enum slcd_vt_extent extent)
{
	int x = slcd_vt_column(vt), y = vt->screen->y;

	/* Most terminfo entries clear the screen with ESC [ H ESC [ J. */
	if (extent == SLCD_VT_WHOLE || (extent == SLCD_VT_TO_END && !x && !y)) {
		slcd_screen_clear(vt->screen);
		slcd_screen_goto(vt->screen, x, y);
		return;
	}

	slcd_vt_erase_row(vt, extent);
	if (extent == SLCD_VT_TO_END)
		vt_blank_rows(vt, y + 1, vt->screen->rows);
	else
		vt_blank_rows(vt, 0, y);
}

static u32 vt_translate(const struct slcd_vt_pen *pen, u32 cell)
{
	/* With the "rom" encoding, some of these arrive as ROM codes. */
	u32 ch = slcd_cell_value(cell);

	if (!pen->graphics[pen->shifted])
		return cell;
	if (ch - '_' < ARRAY_SIZE(line_drawing))
		return line_drawing[ch - '_'];
	if (cell - '+' < ARRAY_SIZE(arrows_and_block))
		return arrows_and_block[cell - '+'];

	return cell;
}

static void vt_make_room(struct slcd_vt *vt, unsigned int width)
{
	struct slcd_screen *screen = vt->screen;

	if (screen->x > screen->cols - width) {
		slcd_screen_goto(screen, vt->modes.wrap ? 0 : screen->cols - width, screen->y);
		if (vt->modes.wrap)
			slcd_vt_line_feed(vt, 1);
	}

	if (vt->modes.insert)
		slcd_vt_insert_cells(vt, width);
}

/* A voicing mark goes into the blank half of the wide kana before it. */
static void vt_print_mark(struct slcd_screen *screen, u32 mark)
{
	unsigned long x = screen->x;

	if (!slcd_print_is_voicing(mark))
		slcd_print_mark(screen, mark);
	else if (x >= 2 && x <= screen->cols && *slcd_screen_cell(screen, x - 1, screen->y) == ' ')
		*slcd_screen_cell(screen, x - 1, screen->y) = mark;
}

/* Curses programs count cells as wcwidth() does, so a spelling is padded or cut to that. */
void slcd_vt_print(struct slcd_vt *vt, u32 cell)
{
	unsigned int width = slcd_print_is_unicode(cell) ? slcd_wcwidth(cell) : 1, count, i;
	u32 cells[SLCD_SPELLING_MAX];

	if (!width) {
		vt_print_mark(vt->screen, cell);
		return;
	}

	vt->modes.last = cell;
	count = slcd_print_spell(vt->screen, vt_translate(&vt->modes.pen, cell), cells);
	if (count > width && slcd_font_bitmap(cell))
		cells[0] = cell;
	if (slcd_print_is_skin_tone(cell))
		count = 0;

	vt_make_room(vt, width);
	for (i = 0; i < width; i++)
		slcd_screen_put(vt->screen, i < count ? cells[i] : ' ');
}
