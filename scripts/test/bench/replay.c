// SPDX-License-Identifier: GPL-2.0
/*
 * Plays frames from standard input through the driver's pure half into the
 * emulator. Each frame starts with a form feed. For each it prints a line of
 * JSON: the bytes sent, the time to plan them, and what the display shows.
 */

#include <err.h>
#include <stdio.h>
#include <time.h>

#include "loopback.h"

static u64 now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NSEC_PER_SEC + now.tv_nsec;
}

/* Making the plan and taking all its steps. The quickest try is the least disturbed. */
static u64 planning_ns(const struct slcd_painter *painter, int tries)
{
	const u32 *target = painter->target.cells;
	u64 least = tries ? ~0ULL : 0;

	while (tries--) {
		struct slcd_plan plan = painter->plan;
		struct slcd_grid grid = painter->grid;
		u64 start = now_ns();
		struct slcd_op op;

		slcd_plan_make(&plan, &grid, target, SLCD_POS_NONE);
		while (slcd_plan_next(&plan, &grid, target, &op))
			slcd_grid_apply(&grid, painter->config, &op);
		least = min(least, now_ns() - start);
	}
	return least;
}

static void print_rows(const struct lcdsim *sim)
{
	char text[LCDSIM_ROW_TEXT_SIZE];

	for (unsigned int row = 0; row < sim->rows; row++) {
		printf(row ? ", \"" : "\"");
		for (const char *ch = lcdsim_row_text(sim, row, text); *ch; ch++)
			printf(strchr("\"\\", *ch) ? "\\%c" : "%c", *ch);
		putchar('"');
	}
}

static void play(struct loopback *loop, const char *text, size_t len, int tries)
{
	u64 before = loop->sim.counters.bytes, ns;

	loopback_write(loop, "\f", 1);
	loopback_write(loop, text, len);
	ns = planning_ns(&loop->painter, tries);
	loopback_finish(loop);
	if (lcdsim_fault_count(&loop->sim))
		errx(1, "the display reports a fault: %s", loop->sim.faults[0].what);

	printf("{\"bytes\": %llu, \"ns\": %llu, \"text\": [", loop->sim.counters.bytes - before,
	       ns);
	print_rows(&loop->sim);
	puts("]}");
}

int main(int argc, char **argv)
{
	static struct loopback loop;
	unsigned int cols, rows;
	char *frame = NULL;
	size_t size = 0;
	ssize_t len;

	if (argc != 4 || sscanf(argv[2], "%ux%u", &cols, &rows) != 2 || cols > SLCD_MAX_COLS ||
	    rows > SLCD_MAX_ROWS)
		errx(2, "usage: replay MODEL COLSxROWS TIMING-TRIES < FRAMES");
	if (!loopback_init(&loop, argv[1], cols, rows))
		errx(2, "there is no model %s of %s", argv[1], argv[2]);
	if (getchar() != '\f')
		errx(2, "the first frame does not start with a form feed");

	loopback_finish(&loop);
	while ((len = getdelim(&frame, &size, '\f', stdin)) > 0)
		play(&loop, frame, len - (frame[len - 1] == '\f'), max(atoi(argv[3]), 0));
	free(frame);
	return 0;
}
