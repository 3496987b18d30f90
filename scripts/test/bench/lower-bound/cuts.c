// SPDX-License-Identifier: GPL-2.0
/*
 * Finds loops that mend a cell, though the walk never comes to them.
 *
 * Take any set of nodes and a stale cell. A walk either enters the set, or
 * mends the cell from a node that is not in it. A maximum flow to the arcs that
 * mend the cell finds the set for which that is least true.
 */

#include "cuts.h"

#define NOTHING 1e-6

/* A cut that is missed by less than this is not worth a row. */
#define ENOUGH 0.95

/* An arc that has flow. Each is listed from both its ends, the second time at the odd index. */
struct edge {
	unsigned int to;
	int next;
	double room;
};

/* The arcs that have flow, with those that mend one cell led to @goal instead. */
struct support {
	unsigned int goal;
	int first[NODES_MAX + 1];
	struct edge *edges;
};

static void link_edges(struct support *support, const struct network *network, const double *flow,
		       const unsigned int *used, unsigned int count, unsigned int cell)
{
	support->goal = network->node_count;
	memset(support->first, -1, (support->goal + 1) * sizeof(*support->first));
	for (unsigned int i = 0; i < count; i++) {
		const struct arc *arc = &network->arcs[used[i]];
		unsigned int to = cells_has(&arc->mends, cell) ? support->goal : arc->to;

		support->edges[2 * i] =
			(struct edge){ to, support->first[arc->from], flow[used[i]] };
		support->first[arc->from] = 2 * i;
		support->edges[2 * i + 1] = (struct edge){ arc->from, support->first[to] };
		support->first[to] = 2 * i + 1;
	}
}

/* Send more flow to the goal, and return how much. If none, @inside has what can reach it. */
static double augment(struct support *support, bool *inside)
{
	unsigned int queue[NODES_MAX + 1], count = 0, node;
	struct edge *edges = support->edges;
	int onward[NODES_MAX + 1];
	double more = 1;

	memset(inside, false, support->goal);
	inside[support->goal] = true;
	queue[count++] = support->goal;
	for (unsigned int i = 0; i < count && !inside[OUTSIDE]; i++) {
		for (int back = support->first[queue[i]]; back >= 0; back = edges[back].next) {
			node = edges[back].to;
			if (inside[node] || edges[back ^ 1].room < NOTHING)
				continue;
			inside[node] = true;
			onward[node] = back ^ 1;
			queue[count++] = node;
		}
	}
	if (!inside[OUTSIDE])
		return 0;

	for (node = OUTSIDE; node != support->goal; node = edges[onward[node]].to)
		more = min(more, edges[onward[node]].room);
	for (node = OUTSIDE; node != support->goal; node = edges[onward[node]].to) {
		edges[onward[node]].room -= more;
		edges[onward[node] ^ 1].room += more;
	}
	return more;
}

static bool is_cut_off(struct support *support, bool *inside)
{
	for (double total = 0, more; total < ENOUGH; total += more) {
		more = augment(support, inside);
		if (!more)
			return true;
	}
	return false;
}

/* Add a row for the set @inside if the flow breaks it. */
static bool try_cut(glp_prob *lp, const struct network *network, const double *flow,
		    const bool *inside, unsigned int cell)
{
	int columns[1 + network->arc_count], count = 0, row;
	double ones[1 + network->arc_count], total = 0;

	for (unsigned int i = 0; i < network->arc_count; i++) {
		const struct arc *arc = &network->arcs[i];

		if (!inside[arc->from] && (inside[arc->to] || cells_has(&arc->mends, cell))) {
			columns[++count] = 1 + i;
			ones[count] = 1;
			total += flow[i];
		}
	}
	if (total >= ENOUGH)
		return false;

	row = glp_add_rows(lp, 1);
	glp_set_row_bnds(lp, row, GLP_LO, 1, 0);
	glp_set_mat_row(lp, row, count, columns, ones);
	return true;
}

/* The same number for all nodes whose cursor is on the same cell of the scrolling text. */
static unsigned int spot_of(const struct network *network, unsigned int node)
{
	const struct display *display = network->display;
	unsigned int cursor = display_cursor(display, network->nodes[node].place);

	if (cursor == display->cells)
		return 0;
	return cursor + (LAYERS_MAX - network->nodes[node].layer) * display->config.cols;
}

/* Take in the other layers and scroll modes, where the same loop would turn up next. */
static void widen(const struct network *network, const bool *inside, bool *wide)
{
	bool spots[SLCD_MAX_CELLS + LAYERS_MAX * SLCD_MAX_COLS] = {};

	for (unsigned int node = OUTSIDE + 1; node < network->node_count; node++)
		spots[spot_of(network, node)] |= inside[node];
	wide[OUTSIDE] = false;
	for (unsigned int node = OUTSIDE + 1; node < network->node_count; node++)
		wide[node] = spots[spot_of(network, node)];
}

bool cuts_add(glp_prob *lp, const struct network *network, const double *flow)
{
	bool inside[NODES_MAX + 1], wide[NODES_MAX], added = false;
	unsigned int used[network->arc_count], count = 0;
	struct edge edges[2 * network->arc_count];
	struct support support = { .edges = edges };
	struct cells left = network->stale;

	for (unsigned int i = 0; i < network->arc_count; i++) {
		if (flow[i] >= NOTHING && network->arcs[i].to != OUTSIDE)
			used[count++] = i;
	}

	for_each_cell(cell, &left) {
		link_edges(&support, network, flow, used, count, cell);
		if (!is_cut_off(&support, inside))
			continue;

		widen(network, inside, wide);
		added |= try_cut(lp, network, flow, wide, cell) ||
			 try_cut(lp, network, flow, inside, cell);

		/* One row at a time is enough for a loop. */
		for (unsigned int i = 0; i < count; i++) {
			if (inside[network->arcs[used[i]].from])
				left = cells_without(left, network->arcs[used[i]].mends);
		}
	}
	return added;
}
