/* SPDX-License-Identifier: GPL-2.0 */
/* Sets of a screen's cells. */
#ifndef BOUND_CELLS_H
#define BOUND_CELLS_H

#include "screen/cell.h"

#define CELLS_WORDS DIV_ROUND_UP(SLCD_MAX_CELLS, BITS_PER_LONG)

struct cells {
	unsigned long words[CELLS_WORDS];
};

static inline void cells_add(struct cells *set, unsigned int cell)
{
	__set_bit(cell, set->words);
}

static inline bool cells_has(const struct cells *set, unsigned int cell)
{
	return test_bit(cell, set->words);
}

static inline struct cells cells_or(struct cells a, struct cells b)
{
	for (unsigned int i = 0; i < CELLS_WORDS; i++)
		a.words[i] |= b.words[i];
	return a;
}

static inline struct cells cells_and(struct cells a, struct cells b)
{
	for (unsigned int i = 0; i < CELLS_WORDS; i++)
		a.words[i] &= b.words[i];
	return a;
}

static inline struct cells cells_without(struct cells a, struct cells b)
{
	for (unsigned int i = 0; i < CELLS_WORDS; i++)
		a.words[i] &= ~b.words[i];
	return a;
}

static inline unsigned int cells_count(struct cells set)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < CELLS_WORDS; i++)
		count += __builtin_popcountl(set.words[i]);
	return count;
}

/* The first cell of the set that is not before @from, or SLCD_MAX_CELLS. */
static inline unsigned int cells_next(const struct cells *set, unsigned int from)
{
	for (; from < SLCD_MAX_CELLS; from = roundup(from + 1, BITS_PER_LONG)) {
		unsigned long rest = set->words[from / BITS_PER_LONG] >> from % BITS_PER_LONG;

		if (rest)
			return from + __ffs(rest);
	}
	return SLCD_MAX_CELLS;
}

#define for_each_cell(cell, set)                                            \
	for (unsigned int cell = cells_next(set, 0); cell < SLCD_MAX_CELLS; \
	     cell = cells_next(set, cell + 1))

#endif /* BOUND_CELLS_H */
