// SPDX-License-Identifier: GPL-2.0
/*
 * Bulk edits: ways to change many cells at once, before the rest are patched.
 * The gains counted here only pick a likely spot. The finished plans compete
 * on their true cost.
 */

#include "paint/bulk.h"

static bool bulk_clear(struct slcd_draft *draft, unsigned int code)
{
	slcd_draft_add(draft, code, 0);
	return true;
}

/* Blank what must go just before the cursor. A scroll is about to move it @shift cells back. */
static bool bulk_backspace(struct slcd_draft *draft, unsigned int shift)
{
	const struct slcd_grid *grid = &draft->grid;

	if (!draft->router.cost[SLCD_OP_BACKSPACE] || grid->pos == SLCD_POS_NONE)
		return false;

	while (grid->pos > shift && grid->pos % draft->router.config->cols &&
	       grid->cells[grid->pos - 1] != SLCD_BLANK &&
	       draft->target[grid->pos - 1 - shift] == SLCD_BLANK)
		slcd_draft_add(draft, SLCD_OP_BACKSPACE, 0);
	return draft->steps.count;
}

/* It saves a move at most, which in a long plan is not worth a second draft. */
static bool bulk_backspace_first(struct slcd_draft *draft, unsigned int gotos)
{
	return draft->limit <= gotos * draft->router.cost[SLCD_OP_GOTO] && bulk_backspace(draft, 0);
}

/* True if the cell would be stale once a scroll has moved it @shift cells back. */
static bool bulk_stale_after(const struct slcd_draft *draft, unsigned int pos, unsigned int shift)
{
	return pos >= shift && draft->grid.cells[pos] != draft->target[pos - shift];
}

/* A lone stale cell near the cursor would need a goto of its own after the scroll. */
static void bulk_mend_nearby(struct slcd_draft *draft, unsigned int shift)
{
	struct slcd_router *router = &draft->router;
	unsigned int i, pos;

	slcd_router_search(router, &draft->grid, draft->target, draft->grid.pos, SLCD_POS_NONE);
	for (i = 0; i < router->near_count; i++) {
		pos = router->near[i];
		if (pos + 1 < slcd_cells(router->config) && bulk_stale_after(draft, pos, shift) &&
		    !bulk_stale_after(draft, pos - 1, shift) &&
		    !bulk_stale_after(draft, pos + 1, shift)) {
			slcd_draft_move(draft, pos, shift);
			slcd_draft_add(draft, SLCD_OP_PUT, pos - shift);
			return;
		}
	}
}

/* Most frames are no scroll, and a count of the cells to write soon shows that. */
static bool bulk_scroll_may_pay(const struct slcd_draft *draft, unsigned int shift)
{
	unsigned int cells = slcd_cells(draft->router.config), pos, stale = 0;

	for (pos = 0; pos < cells && stale < draft->limit; pos++)
		stale += draft->target[pos] !=
			 (pos + shift < cells ? draft->grid.cells[pos + shift] : SLCD_BLANK);

	return stale < draft->limit;
}

/* Scrolling stays on afterwards, since the next frame is likely to scroll too. */
static bool bulk_scroll(struct slcd_draft *draft, unsigned int rows)
{
	const struct slcd_config *config = draft->router.config;
	unsigned int last = slcd_cells(config) - 1;

	if (rows >= config->rows || !bulk_scroll_may_pay(draft, rows * config->cols))
		return false;

	bulk_backspace(draft, rows * config->cols);
	bulk_mend_nearby(draft, rows * config->cols);
	if (!draft->grid.scrolls)
		slcd_draft_add(draft, SLCD_OP_SCROLL_ON, 0);
	for (; rows; rows--) {
		slcd_draft_move(draft, last, rows * config->cols);
		slcd_draft_add(draft, SLCD_OP_SCROLL, last - rows * config->cols);
	}
	return true;
}

/* How many fewer cells are left to write once a column is cleared, less the command. */
static int bulk_column_gain(const struct slcd_draft *draft, unsigned int col)
{
	const struct slcd_config *config = draft->router.config;
	unsigned int pos;
	int gain = -1;

	for (pos = col; pos < slcd_cells(config); pos += config->cols) {
		if (!slcd_writable(draft->target[pos]))
			return -SLCD_MAX_CELLS;
		gain += slcd_stale(&draft->grid, draft->target, pos);
		gain -= draft->target[pos] != SLCD_BLANK;
	}
	return gain;
}

static void bulk_move_to_column(struct slcd_draft *draft, unsigned int col)
{
	struct slcd_router *router = &draft->router;
	unsigned int pos, nearest = col;

	slcd_router_search(router, &draft->grid, draft->target, draft->grid.pos, SLCD_POS_NONE);
	for (pos = col; pos < slcd_cells(router->config); pos += router->config->cols) {
		if (router->distance[pos] < router->distance[nearest])
			nearest = pos;
	}
	slcd_draft_move(draft, nearest, 0);
}

/* Clear the block of columns that gains most. */
static bool bulk_columns(struct slcd_draft *draft, unsigned int unused)
{
	unsigned int col, first = 0, best_first = 0, best_count = 0;
	int gain = 0, best_gain = 0;

	for (col = 0; col < draft->router.config->cols; col++) {
		if (gain <= 0) {
			first = col;
			gain = 0;
		}
		gain += bulk_column_gain(draft, col);
		if (gain > best_gain) {
			best_gain = gain;
			best_first = first;
			best_count = col + 1 - first;
		}
	}
	if (!best_count)
		return false;

	bulk_move_to_column(draft, best_first);
	while (best_count--)
		slcd_draft_add(draft, SLCD_OP_CLEAR_COLUMN, 0);
	return true;
}

/* A full stop would end the field early. */
static bool bulk_fits_field(u32 cell)
{
	return slcd_cell_kind(cell) == SLCD_CELL_ROM && cell != SLCD_ROM('.');
}

/* The best field that ends before @end: its gain, and its @width if that is above 0. */
static int bulk_field_gain(const struct slcd_draft *draft, unsigned int end, unsigned int *width)
{
	unsigned int room = end % draft->router.config->cols;
	int best = 0, stale = 0, text = 1;
	unsigned int cells;

	for (cells = 1; cells <= room && cells <= SLCD_FIELD_MAX; cells++) {
		unsigned int pos = end - cells;
		int gain;

		if (!bulk_fits_field(draft->target[pos]))
			break;
		if (draft->target[pos] != SLCD_BLANK)
			text = cells;
		stale += slcd_stale(&draft->grid, draft->target, pos);

		gain = stale - text - draft->router.cost[SLCD_OP_FIELD];
		if (gain > best) {
			best = gain;
			*width = cells;
		}
	}
	return best;
}

static bool bulk_fill_best_field(struct slcd_draft *draft, int least_gain)
{
	unsigned int end, width = 0, best_end = 0, best_width = 0;
	int best_gain = least_gain - 1;

	for (end = 1; end < slcd_cells(draft->router.config); end++) {
		int gain = bulk_field_gain(draft, end, &width);

		if (gain > best_gain) {
			best_gain = gain;
			best_end = end;
			best_width = width;
		}
	}
	if (!best_width)
		return false;

	slcd_draft_move(draft, best_end, 0);
	slcd_draft_add(draft, SLCD_OP_FIELD, best_width);
	return true;
}

/* Right-align text wherever that blanks enough cells before it. */
static bool bulk_fields(struct slcd_draft *draft, unsigned int least_gain)
{
	while (bulk_fill_best_field(draft, least_gain))
		;
	return draft->steps.count;
}

const struct slcd_bulk_edit slcd_bulk_edits[] = {
	{ bulk_backspace_first, SLCD_OP_BACKSPACE, 6 },
	{ bulk_scroll, SLCD_OP_SCROLL, 1, .whole_screen = true },
	{ bulk_scroll, SLCD_OP_SCROLL, 2, .whole_screen = true },
	{ bulk_scroll, SLCD_OP_SCROLL, 3, .whole_screen = true },
	{ bulk_fields, SLCD_OP_FIELD, 1 },
	{ bulk_fields, SLCD_OP_FIELD, 3 },
	{ bulk_columns, SLCD_OP_CLEAR_COLUMN, .wipes = true },
	{ bulk_clear, SLCD_OP_CLEAR, SLCD_OP_CLEAR, .whole_screen = true, .wipes = true },
	{ bulk_clear, SLCD_OP_CLEAR_IN_PLACE, SLCD_OP_CLEAR_IN_PLACE, .whole_screen = true,
	  .wipes = true },
	{ }
};
