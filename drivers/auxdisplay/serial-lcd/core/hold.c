// SPDX-License-Identifier: GPL-2.0
/*
 * A script that clears the screen and redraws it in several writes must not
 * flash a blank frame, yet a finished frame should go out at once. So a screen
 * is held back only while it lacks text that it had before the clear, and the
 * more it lacks, the longer.
 */

#include <linux/minmax.h>

#include "core/hold.h"

/* How long the writers must be quiet before a screen counts as finished. */
#define PARTIAL_MS	4
#define CELLS_LOST_MS	10
#define ROW_LOST_MS	50

/* And how long it is held if they never are. */
#define PARTIAL_MAX_MS	20
#define REDRAW_MAX_MS	250

/* One bit for each column of row @y that is not blank. */
static u64 hold_row_text(const struct slcd_screen *screen, unsigned int y)
{
	u32 cells[SLCD_MAX_COLS];
	unsigned int x;
	u64 text = 0;

	slcd_screen_visible_row(screen, y, cells);
	for (x = screen->cols; x--;)
		text = text << 1 | (cells[x] != ' ');

	return text;
}

static bool hold_screen_is_blank(const struct slcd_screen *screen)
{
	unsigned int y;

	for (y = 0; y < screen->rows; y++)
		if (hold_row_text(screen, y))
			return false;

	return true;
}

static unsigned int hold_redraw_ms(const struct slcd_hold *hold)
{
	unsigned int ms = 0, y;
	u64 text;

	for (y = 0; y < hold->latest.rows; y++) {
		text = hold_row_text(&hold->latest, y);
		if (!(hold_row_text(&hold->released, y) & ~text))
			continue;
		if (!text)
			return ROW_LOST_MS;
		ms = CELLS_LOST_MS;
	}

	return ms;
}

void slcd_hold_init(struct slcd_hold *hold, const struct slcd_screen *screen)
{
	*hold = (struct slcd_hold){ .latest = *screen, .released = *screen, .fresh = true };
}

/* Stop holding back the latest screen. */
void slcd_hold_release(struct slcd_hold *hold)
{
	if (!hold->held)
		return;

	hold->merged += hold->fresh;
	hold->released = hold->latest;
	hold->fresh = true;
	hold->held = false;
	hold->redrawing = false;
}

void slcd_hold_update(struct slcd_hold *hold, const struct slcd_screen *screen,
		      enum slcd_update_end end, ktime_t now)
{
	unsigned int ms = end == SLCD_UPDATE_PARTIAL ? PARTIAL_MS : 0, limit;

	if (screen->events & SLCD_EVENT_CLEAR) {
		/* A writer that starts on its next frame has finished the last. */
		if (hold->held && !hold_screen_is_blank(&hold->latest))
			slcd_hold_release(hold);
		hold->redrawing = true;
	}

	if (!hold->held)
		hold->since = now;
	hold->held = true;
	hold->latest = *screen;

	if (end == SLCD_UPDATE_GUESS)
		ms = CELLS_LOST_MS;
	if (hold->redrawing)
		ms = max(ms, hold_redraw_ms(hold));

	limit = hold->redrawing ? REDRAW_MAX_MS : PARTIAL_MAX_MS;
	hold->due = min(ktime_add_ms(now, ms), ktime_add_ms(hold->since, limit));
	if (!ms)
		slcd_hold_release(hold);
}
