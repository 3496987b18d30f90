// SPDX-License-Identifier: GPL-2.0
/* Tries every sequence of a model's operations, on a screen that is small enough. */

#include <err.h>

#include "search.h"

#define CELLS_MAX 10

static const u32 symbols[] = { SLCD_BLANK, SLCD_ROM('a'), SLCD_ROM('b') };
#define SYMBOLS ARRAY_SIZE(symbols)

unsigned int search_pack(const struct search *search, const struct slcd_grid *grid)
{
	unsigned int state = min_t(unsigned int, grid->pos, search->cells) << 2 |
			     grid->scrolls << 1 | grid->after_next_row;

	for (unsigned int pos = search->cells; pos--;) {
		unsigned int symbol = 0;

		while (symbols[symbol] != grid->cells[pos])
			symbol++;
		state = state * SYMBOLS + symbol;
	}
	return state;
}

void search_unpack(const struct search *search, struct slcd_grid *grid, unsigned int state)
{
	for (unsigned int pos = 0; pos < search->cells; pos++, state /= SYMBOLS)
		grid->cells[pos] = symbols[state % SYMBOLS];
	grid->after_next_row = state & 1;
	grid->scrolls = state & 2;
	grid->pos = state >> 2 < search->cells ? state >> 2 : SLCD_POS_NONE;
}

static void try_op(struct search *search, unsigned int state, struct slcd_op op)
{
	unsigned int cost = search->cost_of(&op);
	static struct slcd_grid grid;
	u8 *reached;

	if (!cost)
		return;

	search_unpack(search, &grid, state);
	slcd_grid_apply(&grid, &search->config, &op);
	reached = &search->costs[search_pack(search, &grid)];
	*reached = min_t(unsigned int, *reached, search->costs[state] + cost);
}

/* A field with more text than this is never cheaper than a goto and the cells. */
static void try_fields(struct search *search, unsigned int state, unsigned int room, u64 text,
		       unsigned int len)
{
	for (unsigned int width = len + 2; width <= room && width <= SLCD_FIELD_MAX; width++) {
		if (len)
			try_op(search, state,
			       (struct slcd_op){ SLCD_OP_FIELD, .arg = width, .text = text });
	}
	for (unsigned int i = 0; i < SYMBOLS && len + 3 <= room; i++)
		try_fields(search, state, room, text << 8 | slcd_cell_value(symbols[i]), len + 1);
}

/* Every text for the run that has @len cells so far, and for all longer ones. */
static void try_runs(struct search *search, unsigned int state, u8 pos, u32 *text, unsigned int len)
{
	unsigned int cols = search->config.cols;

	if (len == cols || (len && !slcd_has(&search->config, SLCD_WRITES_ROWS)))
		try_op(search, state,
		       (struct slcd_op){ SLCD_OP_RUN, pos, .arg = len, .cells = text });
	for (unsigned int i = 0; i < SYMBOLS && pos % cols + len < cols; i++) {
		text[len] = symbols[i];
		try_runs(search, state, pos, text, len + 1);
	}
}

static bool is_defined(const struct search *search, const struct slcd_grid *grid,
		       enum slcd_op_code code)
{
	switch (code) {
	case SLCD_OP_HOME:
	case SLCD_OP_CLEAR:
	case SLCD_OP_CLEAR_IN_PLACE:
	case SLCD_OP_SCROLL_ON:
	case SLCD_OP_SCROLL_OFF:
		return true;
	case SLCD_OP_CLEAR_COLUMN:
		return grid->pos != SLCD_POS_NONE;
	default:
		return grid->pos != SLCD_POS_NONE &&
		       slcd_grid_move(&search->config, code, grid->pos) != SLCD_POS_NONE &&
		       !(code == SLCD_OP_DOWN && grid->after_next_row);
	}
}

static void try_every_op(struct search *search, unsigned int state)
{
	static struct slcd_grid grid;
	enum slcd_op_code put;

	search_unpack(search, &grid, state);
	for (unsigned int pos = 0; pos < search->cells; pos++)
		try_op(search, state, (struct slcd_op){ SLCD_OP_GOTO, .pos = pos });
	for (enum slcd_op_code code = SLCD_OP_HOME; code < SLCD_OP_RUN; code++) {
		if (is_defined(search, &grid, code))
			try_op(search, state, (struct slcd_op){ code });
	}
	for (u8 pos = 0; pos < search->cells && slcd_writes_runs(&search->config); pos++)
		try_runs(search, state, pos, (u32[CELLS_MAX]){}, 0);
	if (grid.pos == SLCD_POS_NONE)
		return;

	put = grid.scrolls && grid.pos + 1 == search->cells ? SLCD_OP_SCROLL : SLCD_OP_PUT;
	for (unsigned int i = 0; i < SYMBOLS; i++)
		try_op(search, state, (struct slcd_op){ put, grid.pos, .arg = symbols[i] });
	if (slcd_supports(&search->config, SLCD_OP_FIELD))
		try_fields(search, state, grid.pos % search->config.cols, 0, 0);
}

void search_reset(struct search *search)
{
	memset(search->costs, UNREACHED, search->screens * search->cursors);
}

void search_spread(struct search *search)
{
	u8 *end = search->costs + search->screens * search->cursors;

	for (unsigned int cost = 0; cost < UNREACHED; cost++) {
		for (u8 *at = search->costs; (at = memchr(at, cost, end - at)); at++)
			try_every_op(search, at - search->costs);
	}
}

unsigned int search_least(const struct search *search, unsigned int screen)
{
	u8 least = UNREACHED;

	for (unsigned int cursor = 0; cursor < search->cursors; cursor++)
		least = min(least, search->costs[cursor * search->screens + screen]);
	return least;
}

void search_init(struct search *search, const char *name, const char *size,
		 unsigned int (*cost_of)(const struct slcd_op *op))
{
	const struct slcd_model *model = slcd_model_find(name);
	struct slcd_config *config = &search->config;

	if (!model)
		errx(2, "there is no model %s", name);
	slcd_config_init(config, model);
	if (sscanf(size, "%hhux%hhu", &config->cols, &config->rows) != 2 || !slcd_cells(config) ||
	    slcd_cells(config) > CELLS_MAX || config->rows > SLCD_MAX_ROWS)
		errx(2, "%s is no size with 1 to %d cells", size, CELLS_MAX);

	search->cost_of = cost_of;
	search->cells = slcd_cells(config);
	search->cursors = (search->cells + 1) << 2;
	search->screens = 1;
	for (unsigned int pos = 0; pos < search->cells; pos++)
		search->screens *= SYMBOLS;
	search->costs = malloc(search->screens * search->cursors);
	if (!search->costs)
		err(2, "malloc");
}
