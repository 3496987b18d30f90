// SPDX-License-Identifier: GPL-2.0
/*
 * The ways to draw one frame, as walks through a graph.
 *
 * Its nodes are the places where useful actions begin and end. Whatever is
 * sent between two of those is taken for a harmless move.
 */

#include <err.h>

#include "network.h"

static unsigned int node_of(struct network *network, unsigned int layer, unsigned int place)
{
	unsigned int *node = &network->node_at[layer][place];

	if (*node == OUTSIDE) {
		*node = network->node_count++;
		network->nodes[*node] = (struct node){ layer, place };
	}
	return *node;
}

static void add_arc(struct network *network, struct arc arc)
{
	if (network->arc_count == network->arc_room) {
		network->arc_room = 2 * network->arc_room + 1;
		network->arcs = reallocarray(network->arcs, network->arc_room, sizeof(arc));
		if (!network->arcs)
			err(2, "reallocarray");
	}
	network->arcs[network->arc_count++] = arc;
}

/* Where cells are once they have moved @shift towards the start, if they are still shown. */
static struct cells scrolled(const struct cells *cells, unsigned int shift)
{
	struct cells moved = {};

	for_each_cell(cell, cells) {
		if (cell >= shift)
			cells_add(&moved, cell - shift);
	}
	return moved;
}

/* A narrower field, or one with less text, does as much for no more. */
static bool can_trim(const struct task *task, const struct cells *text, const struct cells *blanks)
{
	unsigned int first = cells_next(blanks, 0);

	if (first < SLCD_MAX_CELLS &&
	    !(cells_has(&task->stale, first) && cells_has(&task->blank, first)))
		return true;
	return cells_count(*text) > 1 && cells_has(&task->blank, cells_next(text, 0));
}

/*
 * Add an action if it is a scroll or mends one of @wanted, unless it mends one of @done.
 *
 * Only the last clearing of a column is needed, and fields can be trimmed until
 * their blanks do not overlap. So a cell need be spoiled but once in each way.
 */
static void add_action(struct network *network, const struct task *task, unsigned int layer,
		       const struct action *action, struct cells wanted, struct cells done)
{
	unsigned int shift = layer * network->display->config.cols;
	struct cells text = scrolled(&action->text, shift);
	struct cells blanks = scrolled(&action->blanks, shift);
	bool scroll = action->code == SLCD_OP_SCROLL, field = action->code == SLCD_OP_FIELD;
	struct arc arc = {
		.bytes = action->bytes,
		.harm = field ? HARM_FIELD : HARM_COLUMN,
		.mends = cells_or(text, cells_and(blanks, task->blank)),
	};

	if (scroll ? !layer : !cells_count(cells_and(arc.mends, wanted)))
		return;
	if (cells_count(cells_and(arc.mends, done)) || (field && can_trim(task, &text, &blanks)))
		return;

	if (!layer && (field || action->code == SLCD_OP_CLEAR_COLUMN))
		arc.spoils = cells_without(blanks, cells_or(task->blank, task->stale));
	network->spoiled[arc.harm] = cells_or(network->spoiled[arc.harm], arc.spoils);

	arc.from = node_of(network, layer, action->from);
	arc.to = node_of(network, layer - scroll, action->to);
	add_arc(network, arc);
}

static void add_actions(struct network *network, const struct task *task)
{
	struct cells spoiled;

	for (unsigned int layer = 0; layer < task->layers; layer++) {
		for_each_action(action, network->display) {
			if (!action_clears(action))
				add_action(network, task, layer, action, task->stale,
					   (struct cells){});
		}
	}

	/* Then those that only repair what the others spoil. */
	spoiled = cells_or(network->spoiled[HARM_COLUMN], network->spoiled[HARM_FIELD]);
	for (unsigned int layer = 0; layer < task->layers && cells_count(spoiled); layer++) {
		for_each_action(action, network->display) {
			if (!action_clears(action) && action->code != SLCD_OP_SCROLL)
				add_action(network, task, layer, action, spoiled, task->stale);
		}
	}
}

/* Moves to the other nodes of the layer, but for those that may as well pass a third. */
static void add_moves(struct network *network, unsigned int from)
{
	const struct display *display = network->display;
	const int(*distance)[PLACES_MAX] = display->distance;
	unsigned int here = network->nodes[from].place, lost = display_lost(display, here);
	const unsigned int *node_at = network->node_at[network->nodes[from].layer];
	unsigned int near[PLACES_MAX], count = 0;

	for (unsigned int place = 0; place < display->places; place++) {
		if (node_at[place] == OUTSIDE || place == here || distance[here][place] >= FAR)
			continue;
		if (here == lost || place == lost || distance[here][place] < distance[lost][place])
			near[count++] = place;
	}

	for (unsigned int i = 0; i < count; i++) {
		int bytes = distance[here][near[i]];
		unsigned int via = 0;

		while (via < count &&
		       (via == i ||
			distance[here][near[via]] + distance[near[via]][near[i]] > bytes))
			via++;
		if (via == count)
			add_arc(network, (struct arc){ from, node_at[near[i]], bytes });
	}
}

void network_build(struct network *network, const struct display *display, const struct task *task)
{
	*network = (struct network){
		.display = display,
		.stale = task->stale,
		.node_count = OUTSIDE + 1,
		.arcs = network->arcs,
		.arc_room = network->arc_room,
	};

	for (unsigned int layer = 0; layer < task->layers; layer++) {
		for (unsigned int place = 0; place < display->places; place++)
			node_of(network, layer, display_lost(display, place));
	}
	add_actions(network, task);

	for (unsigned int node = OUTSIDE + 1; node < network->node_count; node++) {
		const struct node *at = &network->nodes[node];
		const int *start = task->start[at->layer];
		unsigned int lost = display_lost(display, at->place);

		add_moves(network, node);
		if (start[at->place] < FAR &&
		    (at->place == lost ||
		     start[at->place] < start[lost] + display->distance[lost][at->place]))
			add_arc(network, (struct arc){ OUTSIDE, node, start[at->place] });
		if (!at->layer)
			add_arc(network, (struct arc){ node, OUTSIDE });
	}
}
