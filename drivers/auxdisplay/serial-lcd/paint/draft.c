// SPDX-License-Identifier: GPL-2.0
/* A plan being written: its steps, their cost, and the screen that they leave. */

#include <linux/minmax.h>

#include "paint/draft.h"

/* A field's text without its leading blanks. One cell always stays: a field cannot be empty. */
static u64 draft_field_text(const u32 *field, unsigned int width)
{
	unsigned int first = 0;
	u64 text = 0;

	while (first + 1 < width && field[first] == SLCD_BLANK)
		first++;
	while (width > first)
		text = text << 8 | slcd_cell_value(field[--width]);
	return text;
}

struct slcd_op slcd_step_op(struct slcd_step step, const struct slcd_grid *grid, const u32 *target)
{
	struct slcd_op op = { .code = step.code, .pos = grid->pos };

	if (op.code == SLCD_OP_PUT || op.code == SLCD_OP_SCROLL) {
		op.arg = target[step.arg];
	} else if (op.code == SLCD_OP_GOTO) {
		op.pos = step.arg;
	} else if (op.code == SLCD_OP_FIELD) {
		op.arg = step.arg;
		op.text = draft_field_text(target + grid->pos - step.arg, step.arg);
	}
	return op;
}

void slcd_draft_start(struct slcd_draft *draft, const struct slcd_grid *shown, const u32 *target,
		      unsigned int limit)
{
	draft->limit = limit;
	draft->target = target;
	draft->grid = *shown;
	draft->steps.count = 0;
	draft->steps.cost = 0;
	draft->steps.slack = 0;
}

/* A display that scrolls takes what follows into its buffer meanwhile. */
static void draft_charge(struct slcd_draft *draft, enum slcd_op_code code)
{
	struct slcd_steps *steps = &draft->steps;
	unsigned int cost = draft->router.cost[code], hidden = min(cost, steps->slack);

	if (code == SLCD_OP_SCROLL) {
		steps->cost += cost;
		steps->slack = cost - draft->router.cost[SLCD_OP_PUT];
	} else {
		steps->cost += cost - hidden;
		steps->slack -= hidden;
	}
}

void slcd_draft_add(struct slcd_draft *draft, enum slcd_op_code code, u8 arg)
{
	struct slcd_step step = { .code = code, .arg = arg };
	struct slcd_op op = slcd_step_op(step, &draft->grid, draft->target);
	struct slcd_steps *steps = &draft->steps;
	u64 text;

	if (steps->count < SLCD_STEPS_MAX)
		steps->step[steps->count] = step;
	steps->count++;
	draft_charge(draft, code);
	for (text = op.text; text; text >>= 8)
		draft_charge(draft, SLCD_OP_PUT);

	slcd_grid_apply(&draft->grid, draft->router.config, &op);
}

void slcd_draft_move(struct slcd_draft *draft, u8 goal, u8 shift)
{
	struct slcd_router *router = &draft->router;
	u8 route[SLCD_MAX_CELLS];
	unsigned int len = 0;
	u8 pos;

	if (draft->grid.pos == goal)
		return;

	slcd_router_search(router, &draft->grid, draft->target, draft->grid.pos, goal);
	if (router->distance[goal] == router->cost[SLCD_OP_GOTO]) {
		slcd_draft_add(draft, SLCD_OP_GOTO, goal);
		return;
	}

	for (pos = goal; pos != SLCD_POS_NONE && router->distance[pos]; pos = router->from[pos])
		route[len++] = router->via[pos];
	while (len--) {
		pos = draft->grid.pos;
		slcd_draft_add(draft, route[len], pos >= shift ? pos - shift : pos);
	}
}

static void draft_write(struct slcd_draft *draft, unsigned int pos)
{
	slcd_draft_move(draft, pos, 0);

	/* A backspace may have done it on the way. */
	if (!slcd_stale(&draft->grid, draft->target, pos))
		return;

	if (draft->grid.scrolls && pos + 1 == slcd_cells(draft->router.config))
		slcd_draft_add(draft, SLCD_OP_SCROLL_OFF, 0);
	slcd_draft_add(draft, SLCD_OP_PUT, pos);
}

void slcd_draft_patch(struct slcd_draft *draft, unsigned int first, unsigned int count)
{
	unsigned int cells = slcd_cells(draft->router.config);
	unsigned int pos;

	for (pos = first; count--; pos = pos + 1 < cells ? pos + 1 : 0) {
		if (slcd_stale(&draft->grid, draft->target, pos))
			draft_write(draft, pos);
	}
}

/* Each stale cell has to be written, and each run of them but the last is followed by a move. */
bool slcd_draft_has_a_chance(const struct slcd_draft *draft)
{
	const struct slcd_router *router = &draft->router;
	unsigned int cost = draft->steps.cost - draft->steps.slack;
	unsigned int cells = slcd_cells(router->config), pos, next, runs = 0;

	for (pos = 0; pos < cells && cost < draft->limit; pos++) {
		if (!slcd_stale(&draft->grid, draft->target, pos))
			continue;

		cost += router->cost[SLCD_OP_PUT];
		next = slcd_after_put(router, pos);
		if (next == SLCD_POS_NONE || !slcd_stale(&draft->grid, draft->target, next))
			cost += runs++ > 0;
	}

	return cost < draft->limit;
}
