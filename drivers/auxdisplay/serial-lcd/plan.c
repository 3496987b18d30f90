// SPDX-License-Identifier: GPL-2.0
/* The planner: the cheapest operations that turn the shown cells into the target. */

#include "plan.h"

void slcd_plan_init(struct slcd_plan *plan, const struct slcd_config *config)
{
	plan->config = config;
	plan->park = SLCD_POS_NONE;
}

void slcd_plan_make(struct slcd_plan *plan, const struct slcd_grid *shown, const u32 *target,
		    u8 park)
{
	plan->park = park;
}

bool slcd_plan_next(struct slcd_plan *plan, const struct slcd_grid *shown, const u32 *target,
		    struct slcd_op *op)
{
	unsigned int cells = slcd_cells(plan->config);
	unsigned int from = shown->pos == SLCD_POS_NONE ? 0 : shown->pos;
	unsigned int i;

	for (i = 0; i < cells; i++) {
		unsigned int pos = (from + i) % cells;

		if (shown->cells[pos] == target[pos])
			continue;
		if (pos == shown->pos)
			*op = (struct slcd_op){ .code = SLCD_OP_PUT, .pos = pos, .arg = target[pos] };
		else
			*op = (struct slcd_op){ .code = SLCD_OP_GOTO, .pos = pos };
		return true;
	}

	*op = (struct slcd_op){ .code = SLCD_OP_GOTO, .pos = plan->park };
	return plan->park != SLCD_POS_NONE && plan->park != shown->pos;
}
