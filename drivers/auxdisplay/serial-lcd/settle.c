// SPDX-License-Identifier: GPL-2.0
/*
 * A script that clears the screen and redraws it in several writes must not
 * flash a blank frame, yet a finished frame should go out at once. So a screen
 * is held back only while it lacks text that it had before the clear, and the
 * more it lacks, the longer.
 */

#include <linux/minmax.h>

#include "settle.h"

/* How long the writers must be quiet before a screen counts as finished. */
#define PARTIAL_MS	4
#define CELLS_LOST_MS	10
#define ROW_LOST_MS	50

/* And how long it is held if they never are. */
#define PARTIAL_MAX_MS	20
#define REDRAW_MAX_MS	250

static bool is_blank(const struct slcd_screen *screen, unsigned int x, unsigned int y)
{
	return slcd_screen_visible(screen, x, y) == ' ';
}

static bool row_is_blank(const struct slcd_screen *screen, unsigned int y)
{
	unsigned int x;

	for (x = 0; x < screen->cols; x++)
		if (!is_blank(screen, x, y))
			return false;

	return true;
}

static bool screen_is_blank(const struct slcd_screen *screen)
{
	unsigned int y;

	for (y = 0; y < screen->rows; y++)
		if (!row_is_blank(screen, y))
			return false;

	return true;
}

static unsigned int redraw_hold_ms(const struct slcd_settle *settle)
{
	unsigned int hold = 0, x, y;

	for (y = 0; y < settle->latest.rows; y++) {
		for (x = 0; x < settle->latest.cols; x++) {
			if (!is_blank(&settle->latest, x, y) || is_blank(&settle->settled, x, y))
				continue;
			if (row_is_blank(&settle->latest, y))
				return ROW_LOST_MS;
			hold = CELLS_LOST_MS;
			break;
		}
	}

	return hold;
}

void slcd_settle_init(struct slcd_settle *settle, const struct slcd_screen *screen)
{
	*settle = (struct slcd_settle){ .latest = *screen, .settled = *screen, .fresh = true };
}

/* Stop holding back the latest screen. */
void slcd_settle_release(struct slcd_settle *settle)
{
	if (!settle->held)
		return;

	settle->merged += settle->fresh;
	settle->settled = settle->latest;
	settle->fresh = true;
	settle->held = false;
	settle->redrawing = false;
}

void slcd_settle_update(struct slcd_settle *settle, const struct slcd_screen *screen,
			enum slcd_update_end end, ktime_t now)
{
	unsigned int hold = end == SLCD_UPDATE_PARTIAL ? PARTIAL_MS : 0;

	if (screen->events & SLCD_EVENT_CLEAR) {
		/* A writer that starts on its next frame has finished the last. */
		if (!screen_is_blank(&settle->latest))
			slcd_settle_release(settle);
		settle->redrawing = true;
	}

	if (!settle->held)
		settle->since = now;
	settle->held = true;
	settle->latest = *screen;

	if (end == SLCD_UPDATE_GUESS)
		hold = CELLS_LOST_MS;
	if (settle->redrawing)
		hold = max(hold, redraw_hold_ms(settle));

	settle->due = min(ktime_add_ms(now, hold),
			  ktime_add_ms(settle->since,
				       settle->redrawing ? REDRAW_MAX_MS : PARTIAL_MAX_MS));
	if (!hold)
		slcd_settle_release(settle);
}
