// SPDX-License-Identifier: GPL-2.0
/*
 * The order in which to write the stale cells.
 *
 * This is a travelling salesman's problem over runs of cells. It starts from
 * reading order, and swaps neighbouring stretches of the order for as long as
 * that saves anything.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "paint/order.h"

/* No move is cheaper than rewriting one cell, so a gap of one does not end a run. */
static bool order_run_reaches(const struct slcd_draft *draft, unsigned int last, unsigned int pos)
{
	unsigned int next = last + 1;

	if (slcd_after_put(&draft->router, last) != next)
		return false;
	return next == pos || (next + 1 == pos && slcd_writable(draft->target[next]) &&
			       slcd_after_put(&draft->router, next) == pos);
}

static bool order_find_runs(struct slcd_order *order, const struct slcd_draft *draft,
			    unsigned int pos)
{
	unsigned int cells = slcd_cells(draft->router.config);
	unsigned int i;

	order->count = 0;
	for (i = 0; i < cells; i++, pos = pos + 1 < cells ? pos + 1 : 0) {
		if (!slcd_stale(&draft->grid, draft->target, pos))
			continue;
		if (!order->count ||
		    !order_run_reaches(draft, order->runs[order->count].last, pos)) {
			if (order->count == SLCD_RUNS_MAX)
				return false;
			order->runs[++order->count].first = pos;
		}
		order->runs[order->count].last = pos;
	}
	return true;
}

/* What a byte time weighs: more than any preference between equal orders. */
static unsigned int order_weight(const struct slcd_router *router)
{
	return 2 * (router->cost[SLCD_OP_GOTO] + 1);
}

/*
 * The next frame is likely to change the same cells again. So a hidden cursor
 * should end near one of them, and rather after text than after a blank, since a
 * mark that moves is blanked next. That only decides between equal orders.
 */
static void order_measure(struct slcd_order *order, struct slcd_draft *draft, u8 cursor)
{
	struct slcd_router *router = &draft->router;
	unsigned int weight = order_weight(router);
	unsigned int from, to;

	for (from = 0; from <= order->count; from++) {
		u8 start = from ? slcd_after_put(router, order->runs[from].last) : draft->grid.pos;
		bool blank = from && draft->target[order->runs[from].last] == SLCD_BLANK;
		u8 nearest = router->cost[SLCD_OP_GOTO];

		slcd_router_search(router, &draft->grid, draft->target, start, SLCD_POS_NONE);
		for (to = 1; to <= order->count; to++) {
			u8 distance = router->distance[order->runs[to].first];

			order->travel[from][to] = weight * distance;
			nearest = min(nearest, distance);
		}
		if (cursor == SLCD_POS_NONE)
			order->travel[from][0] = 2 * nearest + blank;
		else
			order->travel[from][0] = weight * router->distance[cursor];
	}
}

/* The cost of going on to place @to in the order from the place before @from. */
static int order_link(const struct slcd_order *order, unsigned int from, unsigned int to)
{
	return order->travel[order->sequence[from - 1]][order->sequence[to]];
}

/* Swap the stretch from @a up to @b with that from @b up to @c. */
static void order_swap(struct slcd_order *order, unsigned int a, unsigned int b, unsigned int c)
{
	u8 moved[SLCD_RUNS_MAX];

	memcpy(moved, order->sequence + a, b - a);
	memmove(order->sequence + a, order->sequence + b, c - b);
	memcpy(order->sequence + a + c - b, moved, b - a);
}

/* Make the first swap that pays of those that start so. */
static bool order_try_swaps(struct slcd_order *order, unsigned int a, unsigned int b)
{
	int saved = order_link(order, a, a) + order_link(order, b, b) - order_link(order, a, b);
	unsigned int c;

	for (c = b + 1; c <= order->count + 1; c++) {
		if (order_link(order, c, a) + order_link(order, b, c) <
		    saved + order_link(order, c, c)) {
			order_swap(order, a, b, c);
			return true;
		}
	}
	return false;
}

static bool order_improve(struct slcd_order *order)
{
	bool improved = false;
	unsigned int a, b;

	for (a = 1; a < order->count; a++) {
		for (b = a + 1; b <= order->count; b++)
			improved |= order_try_swaps(order, a, b);
	}
	return improved;
}

void slcd_order_patch(struct slcd_order *order, struct slcd_draft *draft, u8 cursor)
{
	unsigned int start = draft->grid.pos == SLCD_POS_NONE ? 0 : draft->grid.pos;
	int by_goto = order_weight(&draft->router) * draft->router.cost[SLCD_OP_GOTO];
	unsigned int i;

	if (!order_find_runs(order, draft, start)) {
		slcd_draft_patch(draft, start, slcd_cells(draft->router.config));
		return;
	}

	for (i = 0; i <= order->count; i++)
		order->sequence[i] = i;
	order->sequence[order->count + 1] = 0;

	order_measure(order, draft, cursor);
	while (order_improve(order))
		;

	for (i = 1; i <= order->count; i++) {
		const struct slcd_run *run = &order->runs[order->sequence[i]];

		/* Spare the search for a route that is known not to exist. */
		if (order_link(order, i, i) == by_goto &&
		    slcd_stale(&draft->grid, draft->target, run->first))
			slcd_draft_add(draft, SLCD_OP_GOTO, run->first);
		slcd_draft_patch(draft, run->first, run->last - run->first + 1);
	}
}
