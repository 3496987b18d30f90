// SPDX-License-Identifier: GPL-2.0
/*
 * The order in which to write the stale cells.
 *
 * This is a travelling salesman's problem over runs of cells. It starts from
 * reading order, and swaps neighbouring stretches of the tour for as long as
 * that saves anything.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "tour.h"

/* No move is cheaper than rewriting one cell, so a gap of one does not end a run. */
static bool slcd_run_reaches(const struct slcd_draft *draft, unsigned int last, unsigned int pos)
{
	unsigned int next = last + 1;

	if (slcd_after_put(&draft->router, last) != next)
		return false;
	return next == pos || (next + 1 == pos && slcd_writable(draft->target[next]) &&
			       slcd_after_put(&draft->router, next) == pos);
}

static bool slcd_tour_find_runs(struct slcd_tour *tour, const struct slcd_draft *draft,
				unsigned int pos)
{
	unsigned int cells = slcd_cells(draft->router.config);
	unsigned int i;

	tour->count = 0;
	for (i = 0; i < cells; i++, pos = pos + 1 < cells ? pos + 1 : 0) {
		if (!slcd_stale(&draft->grid, draft->target, pos))
			continue;
		if (!tour->count || !slcd_run_reaches(draft, tour->runs[tour->count].last, pos)) {
			if (tour->count == SLCD_RUNS_MAX)
				return false;
			tour->runs[++tour->count].first = pos;
		}
		tour->runs[tour->count].last = pos;
	}
	return true;
}

/*
 * The next frame is likely to change the same cells again. So a hidden cursor
 * should end near one of them, but that only decides between equal tours.
 */
static void slcd_tour_measure(struct slcd_tour *tour, struct slcd_draft *draft, u8 park)
{
	struct slcd_router *router = &draft->router;
	unsigned int weight = router->cost[SLCD_OP_GOTO] + 1;
	unsigned int from, to;

	for (from = 0; from <= tour->count; from++) {
		u8 start = from ? slcd_after_put(router, tour->runs[from].last) : draft->grid.pos;
		u8 nearest = router->cost[SLCD_OP_GOTO];

		slcd_router_search(router, &draft->grid, draft->target, start, SLCD_POS_NONE);
		for (to = 1; to <= tour->count; to++) {
			u8 distance = router->distance[tour->runs[to].first];

			tour->travel[from][to] = weight * distance;
			nearest = min(nearest, distance);
		}
		tour->travel[from][0] =
			park == SLCD_POS_NONE ? nearest : weight * router->distance[park];
	}
}

/* The cost of going on to place @to in the order from the place before @from. */
static int slcd_tour_link(const struct slcd_tour *tour, unsigned int from, unsigned int to)
{
	return tour->travel[tour->order[from - 1]][tour->order[to]];
}

/* Swap the stretch from @a up to @b with that from @b up to @c, if it pays. */
static bool slcd_tour_try_swap(struct slcd_tour *tour, unsigned int a, unsigned int b,
			       unsigned int c)
{
	u8 moved[SLCD_RUNS_MAX];

	if (slcd_tour_link(tour, a, b) + slcd_tour_link(tour, c, a) + slcd_tour_link(tour, b, c) >=
	    slcd_tour_link(tour, a, a) + slcd_tour_link(tour, b, b) + slcd_tour_link(tour, c, c))
		return false;

	memcpy(moved, tour->order + a, b - a);
	memmove(tour->order + a, tour->order + b, c - b);
	memcpy(tour->order + a + c - b, moved, b - a);
	return true;
}

static bool slcd_tour_improve(struct slcd_tour *tour)
{
	bool improved = false;
	unsigned int a, b, c;

	for (a = 1; a < tour->count; a++) {
		for (b = a + 1; b <= tour->count; b++) {
			for (c = b + 1; c <= tour->count + 1; c++)
				improved |= slcd_tour_try_swap(tour, a, b, c);
		}
	}
	return improved;
}

void slcd_tour_patch(struct slcd_tour *tour, struct slcd_draft *draft, u8 park)
{
	unsigned int start = draft->grid.pos == SLCD_POS_NONE ? 0 : draft->grid.pos;
	unsigned int i;

	if (!slcd_tour_find_runs(tour, draft, start)) {
		slcd_draft_patch(draft, start, slcd_cells(draft->router.config));
		return;
	}

	for (i = 0; i <= tour->count; i++)
		tour->order[i] = i;
	tour->order[tour->count + 1] = 0;

	slcd_tour_measure(tour, draft, park);
	while (slcd_tour_improve(tour))
		;

	for (i = 1; i <= tour->count; i++) {
		const struct slcd_run *run = &tour->runs[tour->order[i]];

		slcd_draft_patch(draft, run->first, run->last - run->first + 1);
	}
}
