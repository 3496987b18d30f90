/* SPDX-License-Identifier: GPL-2.0 */
/* The ways to draw one frame, as walks through a graph. */
#ifndef BOUND_NETWORK_H
#define BOUND_NETWORK_H

#include "display.h"

/* A layer is the number of scrolls that are still to come. */
#define LAYERS_MAX SLCD_MAX_ROWS
#define NODES_MAX (1 + LAYERS_MAX * PLACES_MAX)

/* The node where every walk begins and ends. */
#define OUTSIDE 0

/*
 * One case of a frame. Cells are numbered by where they are after all scrolls.
 * @stale: the cells that are wrong unless they are written
 * @blank: the cells that the frame has blank
 * @start: the bytes spent before a walk begins at a place, or FAR
 */
struct task {
	struct cells stale, blank;
	unsigned int layers;
	int start[LAYERS_MAX][PLACES_MAX];
};

/* Operations whose harm to right cells is counted. */
enum harm {
	HARM_COLUMN,
	HARM_FIELD,
	HARMS
};

/* An action, a shortest path of moves, a start or an end. */
struct arc {
	unsigned int from, to;
	int bytes;
	enum harm harm;
	struct cells mends, spoils;
};

struct node {
	unsigned int layer, place;
};

struct network {
	const struct display *display;
	struct cells stale, spoiled[HARMS];
	struct node nodes[NODES_MAX];
	unsigned int node_at[LAYERS_MAX][PLACES_MAX];
	struct arc *arcs;
	unsigned int node_count, arc_count, arc_room;
};

/* @network is all zero, or was built before. */
void network_build(struct network *network, const struct display *display, const struct task *task);

#endif /* BOUND_NETWORK_H */
