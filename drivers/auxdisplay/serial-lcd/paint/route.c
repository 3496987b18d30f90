// SPDX-License-Identifier: GPL-2.0
/*
 * What a model's operations cost, and the cheapest ways to move its cursor.
 *
 * A goto reaches any cell at one price, so a search only has to visit the few
 * cells that other moves reach for less.
 */

#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "paint/route.h"

static void route_add_move(struct slcd_router *router, enum slcd_op_code code)
{
	struct slcd_move *move = &router->moves[router->move_count++];
	unsigned int pos;

	move->code = code;
	move->cost = router->cost[code];
	for (pos = 0; pos < slcd_cells(router->config); pos++)
		move->to[pos] = slcd_grid_move(router->config, code, pos);
}

void slcd_router_init(struct slcd_router *router, const struct slcd_config *config)
{
	enum slcd_op_code code;

	router->config = config;
	for (code = 0; code < SLCD_OP_PLANNED_COUNT; code++)
		router->cost[code] = min_t(unsigned int, slcd_cost(config, code), U8_MAX);

	router->move_count = 0;
	route_add_move(router, SLCD_OP_PUT);
	for (code = SLCD_OP_ROW_START; code <= SLCD_OP_BACKSPACE; code++) {
		if (router->cost[code] && router->cost[code] < router->cost[SLCD_OP_GOTO])
			route_add_move(router, code);
	}
}

static bool route_move_is_safe(const struct slcd_router *router, const struct slcd_grid *grid,
			       const u32 *target, enum slcd_op_code code, unsigned int pos)
{
	switch (code) {
	case SLCD_OP_PUT:
		if (grid->scrolls && pos + 1 == slcd_cells(router->config))
			return false;
		return slcd_writable(target[pos]);
	case SLCD_OP_BACKSPACE:
		return target[pos - 1] == SLCD_BLANK || slcd_stale(grid, target, pos - 1);
	case SLCD_OP_DOWN:
		return router->via[pos] != SLCD_OP_NEXT_ROW;
	default:
		return true;
	}
}

static void route_reach(struct slcd_router *router, u8 pos, unsigned int distance,
			enum slcd_op_code via, u8 from)
{
	if (router->distance[pos] == router->cost[SLCD_OP_GOTO])
		router->near[router->near_count++] = pos;
	router->distance[pos] = distance;
	router->via[pos] = via;
	router->from[pos] = from;
}

static void route_expand(struct slcd_router *router, const struct slcd_grid *grid,
			 const u32 *target, u8 pos)
{
	const struct slcd_move *move, *end = router->moves + router->move_count;
	unsigned int so_far = router->distance[pos];

	for (move = router->moves; move < end; move++) {
		unsigned int distance = so_far + move->cost;
		u8 to = move->to[pos];

		if (to != SLCD_POS_NONE && distance < router->distance[to] &&
		    route_move_is_safe(router, grid, target, move->code, pos))
			route_reach(router, to, distance, move->code, pos);
	}
}

void slcd_router_search(struct slcd_router *router, const struct slcd_grid *grid,
			const u32 *target, u8 start, u8 goal)
{
	enum slcd_op_code came_by = SLCD_OP_GOTO;
	unsigned int distance, i;

	if (start == grid->pos && grid->after_next_row)
		came_by = SLCD_OP_NEXT_ROW;

	memset(router->distance, router->cost[SLCD_OP_GOTO], sizeof(router->distance));
	router->near_count = 0;
	if (start != SLCD_POS_NONE)
		route_reach(router, start, 0, came_by, SLCD_POS_NONE);
	if (router->cost[SLCD_OP_HOME] && router->cost[SLCD_OP_HOME] < router->distance[0])
		route_reach(router, 0, router->cost[SLCD_OP_HOME], SLCD_OP_HOME,
			    SLCD_POS_NONE);

	for (distance = 0; distance + 1 < router->cost[SLCD_OP_GOTO]; distance++) {
		if (goal != SLCD_POS_NONE && router->distance[goal] <= distance + 1)
			break;
		for (i = 0; i < router->near_count; i++) {
			if (router->distance[router->near[i]] == distance)
				route_expand(router, grid, target, router->near[i]);
		}
	}
}
