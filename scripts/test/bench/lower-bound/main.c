// SPDX-License-Identifier: GPL-2.0
/*
 * A lower bound on the bytes that show a series of screens; see Documentation/bound.rst.
 *
 * Each line of standard input has all cells of a screen. For each but the first
 * it prints the bound for the series so far.
 */

#include <err.h>

#include "frame.h"

static void configure(struct slcd_config *config, const char *name, const char *size)
{
	const struct slcd_model *model = slcd_model_find(name);
	unsigned int cols, rows;

	if (!model)
		errx(2, "there is no model %s", name);
	if (sscanf(size, "%ux%u", &cols, &rows) != 2 || !cols || cols > SLCD_MAX_COLS || !rows ||
	    rows > SLCD_MAX_ROWS)
		errx(2, "%s is no size of a display", size);

	slcd_config_init(config, model);
	config->cols = cols;
	config->rows = rows;
	config->last_cell_scrolls = false;
}

static bool read_screen(char *screen, unsigned int cells)
{
	size_t len = fread(screen, 1, cells + 1, stdin);

	if (!len)
		return false;
	for (unsigned int cell = 0; cell < cells; cell++) {
		if (len <= cells || screen[cells] != '\n' || !isprint(screen[cell]))
			errx(2, "a screen is not a line of %u printable ASCII characters", cells);
	}
	return true;
}

int main(int argc, char **argv)
{
	char shown[SLCD_MAX_CELLS + 1], next[SLCD_MAX_CELLS + 1];
	static struct display display;
	int least[PLACES_MAX] = {};
	struct slcd_config config;
	long total = 0;

	if (argc != 3)
		errx(2, "usage: lower-bound MODEL COLSxROWS < SCREENS");
	configure(&config, argv[1], argv[2]);
	display_init(&display, &config);

	if (!read_screen(shown, display.cells))
		return 0;
	while (read_screen(next, display.cells)) {
		total += frame_advance(&display, least, shown, next);
		printf("%ld\n", total);
		memcpy(shown, next, display.cells);
	}
	return 0;
}
