/* SPDX-License-Identifier: GPL-2.0 */
/* Tries every sequence of a model's operations, on a screen that is small enough. */
#ifndef BENCH_SEARCH_H
#define BENCH_SEARCH_H

#include "paint/grid.h"

#define UNREACHED U8_MAX

/*
 * A cell is blank, 'a' or 'b'. A state is cursor * @screens + screen, where a
 * cursor is a position that may be unknown, times 4, and the grid's two flags.
 * @cost_of gives 0 for an operation that the model lacks.
 */
struct search {
	struct slcd_config config;
	unsigned int (*cost_of)(const struct slcd_op *op);
	unsigned int cells, screens, cursors;
	u8 *costs;
};

void search_init(struct search *search, const char *name, const char *size,
		 unsigned int (*cost_of)(const struct slcd_op *op));
unsigned int search_pack(const struct search *search, const struct slcd_grid *grid);
void search_unpack(const struct search *search, struct slcd_grid *grid, unsigned int state);

/* Reset, set the costs of the states to start from, and spread to price all others. */
void search_reset(struct search *search);
void search_spread(struct search *search);

/* The least cost of a screen, with any cursor. */
unsigned int search_least(const struct search *search, unsigned int screen);

#endif /* BENCH_SEARCH_H */
