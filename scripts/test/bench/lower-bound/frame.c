// SPDX-License-Identifier: GPL-2.0
/*
 * Carries the bound from one frame to the next.
 *
 * Either the old text moves up by some rows, perhaps none, or it all goes: by a
 * clear, or by as many scrolls as there are rows. Each case is a task.
 */

#include "frame.h"
#include "walks.h"

#define SCROLL_GUESS 5

/* A task that cannot be started yet, for when the old text has moved up by @rows. */
static void task_init(struct task *task, const struct display *display, const char *shown,
		      const char *next, unsigned int rows)
{
	*task = (struct task){};
	for (unsigned int cell = 0; cell < display->cells; cell++) {
		unsigned int old = cell + rows * display->config.cols;

		if (next[cell] != (old < display->cells ? shown[old] : ' '))
			cells_add(&task->stale, cell);
		if (next[cell] == ' ')
			cells_add(&task->blank, cell);
	}
	memset32((u32 *)task->start, FAR, LAYERS_MAX * PLACES_MAX);
}

/* What is sent before the old text goes matters only for the place that it leads to. */
static void reach_by_any_means(const struct display *display, int *reach)
{
	bool lowered;

	do {
		lowered = false;
		for_each_action(action, display) {
			int spent = reach[action->from] + action->bytes;

			if (spent < reach[action->to]) {
				display_spread(display, reach, action->to, spent);
				lowered = true;
			}
		}
	} while (lowered);
}

/* Let a task start as the old text goes, with @layer scrolls to come. */
static void start_after_wipe(struct task *task, const struct display *display, const int *reach,
			     unsigned int layer)
{
	task->layers = max(task->layers, layer + 1);
	for_each_action(action, display) {
		bool last_to_go =
			action->code == SLCD_OP_SCROLL && layer + 1 == display->config.rows;
		int spent = reach[action->from] + action->bytes;

		if ((action_clears(action) || last_to_go) && spent < task->start[layer][action->to])
			display_spread(display, task->start[layer], action->to, spent);
	}
}

/* Returns how many. A wipe that scrolls follow is set apart, as it is large and seldom wins. */
static unsigned int list_tasks(struct task *tasks, const struct display *display, const int *least,
			       const char *shown, const char *next)
{
	unsigned int layers = display->scrolls ? display->config.rows : 1;
	struct task *wipe = &tasks[layers];
	int reach[PLACES_MAX];

	for (unsigned int rows = 0; rows < layers; rows++) {
		task_init(&tasks[rows], display, shown, next, rows);
		tasks[rows].layers = rows + 1;
		memcpy(tasks[rows].start[rows], least, display->places * sizeof(*least));
	}

	memcpy(reach, least, display->places * sizeof(*least));
	reach_by_any_means(display, reach);
	task_init(wipe, display, shown, next, display->config.rows);
	wipe[1] = wipe[0];
	for (unsigned int layer = 0; layer < layers; layer++)
		start_after_wipe(&wipe[layer > 0], display, reach, layer);
	return layers + 1 + (layers > 1);
}

static void bound_task(const struct display *display, const struct task *task, int *least)
{
	static struct network network;

	/* A walk with nothing to do may end at a place that is no node. */
	for (unsigned int place = 0; place < display->places && !cells_count(task->stale); place++)
		least[place] = min(least[place], task->start[0][place]);

	network_build(&network, display, task);
	walks_bound(&network, least);
}

/* Only for the order of the tasks: their stale cells, and a few bytes for each scroll. */
static int guess_bytes(const struct task *task)
{
	return cells_count(task->stale) + SCROLL_GUESS * task->layers;
}

static int by_guess(const void *a, const void *b)
{
	return guess_bytes(a) - guess_bytes(b);
}

int frame_advance(const struct display *display, int *least, const char *shown, const char *next)
{
	struct task tasks[LAYERS_MAX + 2];
	unsigned int count = list_tasks(tasks, display, least, shown, next);
	int lowest = FAR;

	/* The likeliest first, so that the others are soon seen to be dearer. */
	qsort(tasks, count, sizeof(*tasks), by_guess);
	memset32((u32 *)least, FAR, display->places);
	for (unsigned int i = 0; i < count; i++)
		bound_task(display, &tasks[i], least);

	for (unsigned int place = 0; place < display->places; place++)
		lowest = min(lowest, least[place]);
	for (unsigned int place = 0; place < display->places; place++)
		least[place] = least[place] < FAR ? least[place] - lowest : FAR;
	return lowest;
}
