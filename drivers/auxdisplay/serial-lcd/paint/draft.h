/* SPDX-License-Identifier: GPL-2.0 */
/* A plan being written: its steps, their cost, and the screen that they leave. */
#ifndef _SERIAL_LCD_DRAFT_H
#define _SERIAL_LCD_DRAFT_H

#include "paint/route.h"

#define SLCD_STEPS_MAX	256

/**
 * struct slcd_step - an operation, kept short
 * @code: its code
 * @arg: the target's cell to write, the cell to go to, or a field's width
 */
struct slcd_step {
	u8 code;
	u8 arg;
};

/**
 * struct slcd_steps - a plan
 * @step: its steps, or the first SLCD_STEPS_MAX of them
 * @count: how many it has in all
 * @cost: of them all, in byte times
 * @slack: how much more can be sent for nothing, while the display scrolls
 */
struct slcd_steps {
	struct slcd_step step[SLCD_STEPS_MAX];
	unsigned int count;
	unsigned int cost;
	unsigned int slack;
};

/**
 * struct slcd_draft - a plan being written
 * @router: the display's moves
 * @target: the cells to arrive at
 * @grid: the display after @steps
 * @steps: the plan so far
 * @limit: it is of no use unless it costs less than this
 */
struct slcd_draft {
	struct slcd_router router;
	const u32 *target;
	struct slcd_grid grid;
	struct slcd_steps steps;
	unsigned int limit;
};

/* The operation that @step stands for when the display has reached @grid. */
struct slcd_op slcd_step_op(struct slcd_step step, const struct slcd_grid *grid, const u32 *target);

void slcd_draft_start(struct slcd_draft *draft, const struct slcd_grid *shown, const u32 *target,
		      unsigned int limit);
void slcd_draft_add(struct slcd_draft *draft, enum slcd_op_code code, u8 arg);

/*
 * Move the cursor by the cheapest route. A cell that is rewritten on the way
 * gets the target's content from @shift cells earlier, which is where a coming
 * scroll will move it.
 */
void slcd_draft_move(struct slcd_draft *draft, u8 goal, u8 shift);

/* Make the cells right from @first on, @count of them, going round the screen. */
void slcd_draft_patch(struct slcd_draft *draft, unsigned int first, unsigned int count);

/* False if the draft is sure to reach its limit before it is finished. */
bool slcd_draft_has_a_chance(const struct slcd_draft *draft);

#endif /* _SERIAL_LCD_DRAFT_H */
