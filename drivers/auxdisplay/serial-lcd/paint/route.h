/* SPDX-License-Identifier: GPL-2.0 */
/* What a model's operations cost, and the cheapest ways to move its cursor. */
#ifndef _SERIAL_LCD_ROUTE_H
#define _SERIAL_LCD_ROUTE_H

#include "paint/grid.h"

/* Writing a cell, and the moves from SLCD_OP_ROW_START to SLCD_OP_BACKSPACE. */
#define SLCD_MOVES_MAX	(2 + SLCD_OP_BACKSPACE - SLCD_OP_ROW_START)

/**
 * struct slcd_move - a move whose end depends on where it starts
 * @code: its operation
 * @cost: and the cost of that
 * @to: its end from each cell, or SLCD_POS_NONE
 */
struct slcd_move {
	u8 code;
	u8 cost;
	u8 to[SLCD_MAX_CELLS];
};

/**
 * struct slcd_router - one display's moves, and the result of the last search
 * @config: the display
 * @cost: of each planned operation, in byte times; 0 if the model lacks it
 * @moves: those that are cheaper than a goto, writing a cell first
 * @move_count: how many
 * @distance: the cost of reaching each cell
 * @via: the last operation on the way there
 * @from: the cell before that operation, or SLCD_POS_NONE if none matters
 * @near: the cells that cost less to reach than a goto
 * @near_count: how many
 */
struct slcd_router {
	const struct slcd_config *config;
	u8 cost[SLCD_OP_PLANNED_COUNT];
	struct slcd_move moves[SLCD_MOVES_MAX];
	u8 move_count;
	u8 distance[SLCD_MAX_CELLS];
	u8 via[SLCD_MAX_CELLS];
	u8 from[SLCD_MAX_CELLS];
	u8 near[SLCD_MAX_CELLS];
	u8 near_count;
};

static inline u8 slcd_after_put(const struct slcd_router *router, unsigned int pos)
{
	return router->moves[0].to[pos];
}

void slcd_router_init(struct slcd_router *router, const struct slcd_config *config);

/*
 * Find the cheapest routes from @start that spoil no cell which is right.
 * Only that to @goal is sure to be found, unless it is SLCD_POS_NONE.
 */
void slcd_router_search(struct slcd_router *router, const struct slcd_grid *grid,
			const u32 *target, u8 start, u8 goal);

#endif /* _SERIAL_LCD_ROUTE_H */
