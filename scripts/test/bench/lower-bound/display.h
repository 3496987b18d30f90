/* SPDX-License-Identifier: GPL-2.0 */
/* All that a model can do, found by trying its encoder and the driver's grid. */
#ifndef BOUND_DISPLAY_H
#define BOUND_DISPLAY_H

#include "cells.h"
#include "paint/grid.h"

/* A place is a cursor, which may be unknown, and a scroll mode. */
#define PLACES_MAX (2 * (SLCD_MAX_CELLS + 1))

/* More bytes than any frame takes. */
#define FAR 100000

/* One operation at one place. It gives the cells of @text any content, and empties @blanks. */
struct action {
	enum slcd_op_code code;
	unsigned int from, to;
	int bytes;
	struct cells text, blanks;
};

/* @distance has the fewest bytes from place to place with no clear and no scroll. */
struct display {
	struct slcd_config config;
	unsigned int cells, places;
	bool scrolls;
	struct action *actions;
	unsigned int action_count;
	int distance[PLACES_MAX][PLACES_MAX];
};

void display_init(struct display *display, const struct slcd_config *config);

/* Lower @bytes, which has an entry for each place, to what moving on from @place gives. */
void display_spread(const struct display *display, int *bytes, unsigned int place, int spent);

/* The number of cells stands for an unknown cursor. */
static inline unsigned int display_cursor(const struct display *display, unsigned int place)
{
	return place % (display->cells + 1);
}

/* The place with the same scroll mode and an unknown cursor. */
static inline unsigned int display_lost(const struct display *display, unsigned int place)
{
	return place - display_cursor(display, place) + display->cells;
}

static inline bool action_clears(const struct action *action)
{
	return action->code == SLCD_OP_CLEAR || action->code == SLCD_OP_CLEAR_IN_PLACE;
}

#define for_each_action(action, display)                       \
	for (const struct action *action = (display)->actions; \
	     action < (display)->actions + (display)->action_count; action++)

#endif /* BOUND_DISPLAY_H */
