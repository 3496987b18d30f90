// SPDX-License-Identifier: GPL-2.0
/*
 * All that a model can do, found by trying its encoder and the driver's grid.
 *
 * Forgetting the cursor is free. So an operation that says where it goes is
 * listed only for an unknown cursor.
 */

#include <err.h>

#include "display.h"

#define OLD SLCD_ROM('o')
#define NEW SLCD_ROM('n')

/* What a protocol remembers once it has cleared the screen and written to it. */
static struct slcd_state settled_state(const struct slcd_config *config)
{
	struct slcd_state state = {};
	struct slcd_bytes bytes;

	slcd_encode(config, &state, &(struct slcd_op){ SLCD_OP_CLEAR }, &bytes);
	slcd_encode(config, &state, &(struct slcd_op){ SLCD_OP_PUT, .arg = NEW }, &bytes);
	return state;
}

/* Without what is sent only once, or only beside an awkward character. 0 if it is lacking. */
static int length_of(const struct display *display, const struct slcd_op *op)
{
	struct slcd_state state = settled_state(&display->config);
	struct slcd_bytes fresh, settled;

	slcd_encode(&display->config, NULL, op, &fresh);
	slcd_encode(&display->config, &state, op, &settled);
	return min(fresh.len, settled.len);
}

static void add_action(struct display *display, unsigned int from, struct slcd_op op, int bytes)
{
	unsigned int cursor = display_cursor(display, from);
	struct action action = { .code = op.code, .from = from, .bytes = bytes };
	struct slcd_grid grid = {
		.pos = cursor < display->cells ? cursor : SLCD_POS_NONE,
		.scrolls = from > display->cells,
	};

	if (!bytes)
		return;

	memset32(grid.cells, OLD, SLCD_MAX_CELLS);
	slcd_grid_apply(&grid, &display->config, &op);
	action.to = (grid.scrolls && display->scrolls) * (display->cells + 1) +
		    min_t(unsigned int, grid.pos, display->cells);

	/* The network follows the rows as they move, so a scroll only writes its cell. */
	if (op.code == SLCD_OP_SCROLL)
		cells_add(&action.text, cursor);
	for (unsigned int cell = 0; cell < display->cells && op.code != SLCD_OP_SCROLL; cell++) {
		if (grid.cells[cell] != OLD)
			cells_add(grid.cells[cell] == NEW ? &action.text : &action.blanks, cell);
	}

	display->actions =
		reallocarray(display->actions, display->action_count + 1, sizeof(action));
	if (!display->actions)
		err(2, "reallocarray");
	display->actions[display->action_count++] = action;
}

static void add_op(struct display *display, unsigned int from, struct slcd_op op)
{
	add_action(display, from, op, length_of(display, &op));
}

static void add_runs(struct display *display, unsigned int from)
{
	unsigned int cols = display->config.cols;
	u32 text[SLCD_MAX_COLS];

	memset32(text, NEW, cols);
	for (unsigned int pos = 0; pos < display->cells; pos++) {
		for (unsigned int len = 1; len <= cols - pos % cols; len++) {
			if (len == cols || !slcd_has(&display->config, SLCD_WRITES_ROWS))
				add_op(display, from,
				       (struct slcd_op){ SLCD_OP_RUN, pos, .arg = len,
							 .cells = text });
		}
	}
}

static bool is_defined(const struct display *display, unsigned int from, enum slcd_op_code code)
{
	unsigned int cursor = display_cursor(display, from);
	bool known = cursor < display->cells;
	bool at_scroll = from > display->cells && cursor + 1 == display->cells;

	switch (code) {
	case SLCD_OP_GOTO:
	case SLCD_OP_FIELD:
	case SLCD_OP_RUN:
		return false; /* these take arguments, and are added apart */
	case SLCD_OP_CLEAR:
	case SLCD_OP_CLEAR_IN_PLACE:
	case SLCD_OP_SCROLL_ON:
	case SLCD_OP_SCROLL_OFF:
		return true;
	case SLCD_OP_HOME:
		return !known;
	case SLCD_OP_PUT:
		return known && !at_scroll;
	case SLCD_OP_SCROLL:
		return at_scroll;
	case SLCD_OP_CLEAR_COLUMN:
		return known;
	default:
		return known && slcd_grid_move(&display->config, code, cursor) != SLCD_POS_NONE;
	}
}

static void add_all_but_fields(struct display *display, unsigned int from)
{
	unsigned int cursor = display_cursor(display, from);
	u8 pos = cursor < display->cells ? cursor : 0;

	for (enum slcd_op_code code = 0; code < SLCD_OP_PLANNED_COUNT; code++) {
		if (is_defined(display, from, code))
			add_op(display, from, (struct slcd_op){ code, pos, .arg = NEW });
	}
	if (cursor < display->cells)
		return;

	for (pos = 0; pos < display->cells; pos++)
		add_op(display, from, (struct slcd_op){ SLCD_OP_GOTO, pos });
	add_runs(display, from);
}

static void find_distances(struct display *display)
{
	int(*distance)[PLACES_MAX] = display->distance;

	for (unsigned int from = 0; from < display->places; from++) {
		for (unsigned int to = 0; to < display->places; to++)
			distance[from][to] =
				to == from || to == display_lost(display, from) ? 0 : FAR;
	}
	for_each_action(action, display) {
		int *direct = &distance[action->from][action->to];

		if (!action_clears(action) && action->code != SLCD_OP_SCROLL)
			*direct = min(*direct, action->bytes);
	}
	for (unsigned int via = 0; via < display->places; via++) {
		for (unsigned int from = 0; from < display->places; from++)
			display_spread(display, distance[from], via, distance[from][via]);
	}
}

/* Going back, and writing the cells of a field one by one. */
static int bytes_without_field(const struct display *display, unsigned int from, unsigned int width)
{
	int bytes = display->distance[from][from - width];

	for (unsigned int place = from - width; place < from; place++) {
		struct slcd_op put = { SLCD_OP_PUT, display_cursor(display, place), .arg = NEW };

		bytes += length_of(display, &put) ?: FAR;
	}
	return bytes;
}

/*
 * A field stays in its row, and has some text. It is priced at no more than a
 * wider or a fuller one, so that the network may trim it.
 */
static void add_fields(struct display *display, unsigned int from)
{
	unsigned int cursor = display_cursor(display, from);
	unsigned int room = min_t(unsigned int, cursor % display->config.cols, SLCD_FIELD_MAX);
	int bytes = FAR;

	for (unsigned int len = min_t(unsigned int, room, sizeof(u64)); len; len--) {
		struct slcd_op op = { SLCD_OP_FIELD, cursor };

		for (unsigned int i = 0; i < len; i++)
			op.text = op.text << 8 | slcd_cell_value(NEW);
		for (op.arg = len; op.arg <= room; op.arg++)
			bytes = min(bytes, length_of(display, &op));
		for (op.arg = len; op.arg <= room; op.arg++) {
			if (bytes < bytes_without_field(display, from, op.arg))
				add_action(display, from, op, bytes);
		}
	}
}

void display_init(struct display *display, const struct slcd_config *config)
{
	display->config = *config;
	display->cells = slcd_cells(config);
	display->scrolls = slcd_supports(config, SLCD_OP_SCROLL);
	display->places = (1 + display->scrolls) * (display->cells + 1);
	display->actions = NULL;
	display->action_count = 0;

	for (unsigned int from = 0; from < display->places; from++)
		add_all_but_fields(display, from);

	/* A field only loses the cursor, so it shortens no distance. */
	find_distances(display);
	for (unsigned int from = 0; from < display->places; from++)
		add_fields(display, from);
}

void display_spread(const struct display *display, int *bytes, unsigned int place, int spent)
{
	for (unsigned int to = 0; to < display->places; to++)
		bytes[to] = min(bytes[to], spent + display->distance[place][to]);
}
