/* SPDX-License-Identifier: GPL-2.0 */
/* The planner: the cheapest operations that turn the shown cells into the target. */
#ifndef _SERIAL_LCD_PLAN_H
#define _SERIAL_LCD_PLAN_H

#include "grid.h"

/**
 * struct slcd_plan - a plan, and the memory to make it in
 * @config: the display that it is for
 * @park: where the cursor must end
 */
struct slcd_plan {
	const struct slcd_config *config;
	u8 park;
};

void slcd_plan_init(struct slcd_plan *plan, const struct slcd_config *config);

/*
 * Replace the plan. @target holds ROM and glyph cells, and widget cells that
 * @shown has already and that must be left alone. The cursor ends at @park,
 * or anywhere if that is SLCD_POS_NONE.
 */
void slcd_plan_make(struct slcd_plan *plan, const struct slcd_grid *shown, const u32 *target,
		    u8 park);

/* The next operation, which the caller sends and applies; false at the end. */
bool slcd_plan_next(struct slcd_plan *plan, const struct slcd_grid *shown, const u32 *target,
		    struct slcd_op *op);

#endif /* _SERIAL_LCD_PLAN_H */
