// SPDX-License-Identifier: GPL-2.0
/*
 * Compares the planner with an exhaustive search, on a screen so small that
 * every sequence of a model's operations can be tried.
 *
 * One search from a random screen prices every target, and the planner is asked
 * for each of them. It prints JSON: the totals, and how many plans were 0, 1,
 * 2, ... byte times too dear.
 */

#include <err.h>
#include <stdio.h>

#include "paint/plan.h"
#include "search.h"

#define EXCESS_MAX 32

static struct search search;

/* The totals, in byte times. */
static unsigned long long optimal, planned, excess[EXCESS_MAX];

static unsigned int cost_of(const struct slcd_op *op)
{
	struct slcd_bytes bytes;

	if (!slcd_encode(&search.config, NULL, op, &bytes))
		return 0;
	return bytes.len +
	       DIV_ROUND_UP(bytes.busy_us * NSEC_PER_USEC, slcd_byte_ns(&search.config));
}

static unsigned int plan_cost(unsigned int start, const u32 *target)
{
	static struct slcd_plan plan;
	struct slcd_grid grid;
	unsigned int cost = 0;
	struct slcd_op op;

	search_unpack(&search, &grid, start);
	slcd_plan_init(&plan, &search.config);
	slcd_plan_make(&plan, &grid, target, SLCD_POS_NONE);
	while (slcd_plan_next(&plan, &grid, target, &op)) {
		cost += cost_of(&op);
		slcd_grid_apply(&grid, &search.config, &op);
	}
	if (memcmp(grid.cells, target, search.cells * sizeof(*target)))
		errx(1, "the plan from state %u misses its target", start);
	return cost;
}

static void compare_from(unsigned int start)
{
	struct slcd_grid target;

	search_reset(&search);
	search.costs[start] = 0;
	search_spread(&search);
	for (unsigned int screen = 0; screen < search.screens; screen++) {
		unsigned int least = search_least(&search, screen), cost;

		search_unpack(&search, &target, screen);
		cost = plan_cost(start, target.cells);
		if (cost < least)
			errx(1, "the plan from state %u to %u beats the search", start, screen);

		optimal += least;
		planned += cost;
		excess[min(cost - least, EXCESS_MAX - 1U)]++;
	}
}

int main(int argc, char **argv)
{
	unsigned int worst = EXCESS_MAX - 1;

	if (argc != 4)
		errx(2, "usage: optimum MODEL COLSxROWS STARTS");
	search_init(&search, argv[1], argv[2], cost_of);

	srand48(1);
	for (int starts = atoi(argv[3]); starts > 0; starts--) {
		unsigned int cursor = lrand48() % (search.cells + 1) << 2;

		if (slcd_supports(&search.config, SLCD_OP_SCROLL_ON))
			cursor |= lrand48() & 2;
		compare_from(cursor * search.screens + lrand48() % search.screens);
	}

	while (worst && !excess[worst])
		worst--;
	printf("{\"optimal\": %llu, \"planned\": %llu, \"excess\": [", optimal, planned);
	for (unsigned int i = 0; i <= worst; i++)
		printf(i ? ", %llu" : "%llu", excess[i]);
	puts("]}");
	return 0;
}
