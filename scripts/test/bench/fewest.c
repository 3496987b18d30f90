// SPDX-License-Identifier: GPL-2.0
/*
 * The fewest bytes that show a series of tiny screens, by exhaustive search. It
 * checks the lower bound, and has that program's input and output.
 */

#include <err.h>

#include "search.h"

static struct search search;

/* What the protocol remembers after some text, so that what it sends only once is left out. */
static struct slcd_state settled;

static unsigned int bytes_of(const struct slcd_op *op)
{
	struct slcd_state state = settled;
	struct slcd_bytes bytes;

	slcd_encode(&search.config, &state, op, &bytes);
	return bytes.len;
}

static bool read_screen(unsigned int *screen)
{
	struct slcd_grid grid = {};
	char line[SLCD_MAX_CELLS];

	if (!fgets(line, sizeof(line), stdin))
		return false;
	if (strspn(line, " ab") != search.cells || line[search.cells] != '\n')
		errx(2, "a screen is not a line of %u blanks, a's and b's", search.cells);

	for (unsigned int pos = 0; pos < search.cells; pos++)
		grid.cells[pos] = SLCD_ROM(line[pos]);
	*screen = search_pack(&search, &grid);
	return true;
}

/* Forget all other screens. The cheapest cursor then costs nothing; return what it did cost. */
static unsigned int keep_only(unsigned int screen)
{
	unsigned int least = search_least(&search, screen);

	for (unsigned int state = 0; state < search.screens * search.cursors; state++) {
		u8 *cost = &search.costs[state];

		*cost = state % search.screens == screen && *cost != UNREACHED ? *cost - least :
										 UNREACHED;
	}
	return least;
}

int main(int argc, char **argv)
{
	unsigned int screen, total = 0;
	struct slcd_bytes bytes;
	struct slcd_grid grid;

	if (argc != 3)
		errx(2, "usage: fewest MODEL COLSxROWS < SCREENS");
	search_init(&search, argv[1], argv[2], bytes_of);
	slcd_encode(&search.config, &settled, &(struct slcd_op){ SLCD_OP_CLEAR }, &bytes);
	slcd_encode(&search.config, &settled, &(struct slcd_op){ SLCD_OP_PUT, .arg = SLCD_BLANK },
		    &bytes);
	if (!read_screen(&screen))
		return 0;

	search_reset(&search);
	for (unsigned int cursor = 0; cursor < search.cursors; cursor++) {
		search_unpack(&search, &grid, cursor * search.screens + screen);
		if (!grid.after_next_row &&
		    (!grid.scrolls || slcd_supports(&search.config, SLCD_OP_SCROLL)))
			search.costs[search_pack(&search, &grid)] = 0;
	}

	while (read_screen(&screen)) {
		search_spread(&search);
		total += keep_only(screen);
		printf("%u\n", total);
	}
	return 0;
}
