// SPDX-License-Identifier: GPL-2.0
/*
 * The planner: the cheapest operations that turn the shown cells into the target.
 *
 * It drafts one plan that only patches stale cells, and one for each bulk edit
 * that the model has, and keeps the cheapest. While frames come faster than
 * their plans finish, the cheapest plan might serve the same cells every time,
 * so it sweeps round the screen instead until it has caught up.
 *
 * Displays that take no text at the cursor are left to runs.c.
 */

#include <linux/limits.h>

#include "paint/bulk.h"
#include "paint/plan.h"

void slcd_plan_init(struct slcd_plan *plan, const struct slcd_config *config)
{
	slcd_runs_init(&plan->runs, config);
	slcd_router_init(&plan->draft.router, config);
	plan->best.count = 0;
	plan->sent = 0;
	plan->behind = 0;
	plan->sweep = 0;
}

static unsigned int plan_cells(const struct slcd_plan *plan)
{
	return slcd_cells(plan->draft.router.config);
}

static bool plan_flooded(const struct slcd_plan *plan)
{
	return plan->behind > plan_cells(plan) / 2;
}

/* End the draft, and keep it if it is the cheapest so far. */
static void plan_submit(struct slcd_plan *plan)
{
	if (plan->cursor != SLCD_POS_NONE)
		slcd_draft_move(&plan->draft, plan->cursor, 0);
	if (plan->draft.steps.cost < plan->best.cost)
		plan->best = plan->draft.steps;
}

static void plan_complete(struct slcd_plan *plan)
{
	slcd_order_patch(&plan->order, &plan->draft, plan->cursor);
	plan_submit(plan);
}

static void plan_try_bulk_edits(struct slcd_plan *plan, const struct slcd_grid *shown,
				const u32 *target)
{
	const struct slcd_bulk_edit *edit;
	bool widgets = false;
	unsigned int pos;

	for (pos = 0; pos < plan_cells(plan); pos++) {
		/* Unknown cells are most likely right, and are restored without a flicker. */
		if (shown->cells[pos] == SLCD_UNKNOWN && slcd_writable(target[pos]))
			return;
		widgets |= !slcd_writable(target[pos]);
	}

	for (edit = slcd_bulk_edits; edit->apply; edit++) {
		if (!plan->draft.router.cost[edit->code] || (edit->whole_screen && widgets) ||
		    (edit->wipes && plan->behind))
			continue;

		slcd_draft_start(&plan->draft, shown, target, plan->best.cost);
		if (edit->apply(&plan->draft, edit->arg) && slcd_draft_has_a_chance(&plan->draft))
			plan_complete(plan);
	}
}

void slcd_plan_make(struct slcd_plan *plan, const struct slcd_grid *shown, const u32 *target,
		    u8 cursor)
{
	plan->cursor = cursor;
	if (slcd_writes_runs(plan->runs.config))
		return;

	plan->sent = 0;
	plan->best.cost = UINT_MAX;

	slcd_draft_start(&plan->draft, shown, target, UINT_MAX);
	if (plan_flooded(plan)) {
		slcd_draft_patch(&plan->draft, plan->sweep, plan_cells(plan));
		plan_submit(plan);
	} else {
		plan_complete(plan);
		plan_try_bulk_edits(plan, shown, target);
	}

	if (!plan->best.count)
		plan->behind = 0;
}

void slcd_plan_forbid_clear(struct slcd_plan *plan)
{
	if (!plan->behind)
		plan->behind = 1;
}

/* Pass the cells that are right, and the one that @op is about to make right. */
static void plan_advance_sweep(struct slcd_plan *plan, const struct slcd_grid *shown,
			       const u32 *target, const struct slcd_op *op)
{
	unsigned int cells = plan_cells(plan);
	unsigned int i;

	for (i = 0; i < cells && !slcd_stale(shown, target, plan->sweep); i++)
		plan->sweep = plan->sweep + 1U < cells ? plan->sweep + 1 : 0;
	if (op->code == SLCD_OP_PUT && op->pos == plan->sweep)
		plan->sweep = (plan->sweep + 1) % cells;
}

bool slcd_plan_next(struct slcd_plan *plan, const struct slcd_grid *shown, const u32 *target,
		    struct slcd_op *op)
{
	if (slcd_writes_runs(plan->runs.config))
		return slcd_runs_next(&plan->runs, shown, target, plan->cursor, op);

	if (plan->sent == SLCD_STEPS_MAX)
		slcd_plan_make(plan, shown, target, plan->cursor);
	if (plan->sent == plan->best.count)
		return false;

	*op = slcd_step_op(plan->best.step[plan->sent++], shown, target);
	plan_advance_sweep(plan, shown, target, op);

	if (plan->sent == plan->best.count)
		plan->behind = 0;
	else if (!plan_flooded(plan))
		plan->behind++;
	return true;
}
