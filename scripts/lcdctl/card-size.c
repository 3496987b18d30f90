// SPDX-License-Identifier: GPL-2.0
/* The cards that fill the screen: its corners, and scrolling. */

#include <string.h>
#include <unistd.h>

#include "check.h"

#define MAX_COLS 40
#define MAX_ROWS 4
#define SCROLL_STEPS 3

struct picture {
	char rows[MAX_ROWS][MAX_COLS + 1];
};

static void show_picture(struct check *check, const struct picture *picture)
{
	char frame[MAX_ROWS * (sizeof("\033[Lx0y0;") + MAX_COLS)] = "\f", *end = frame + 1;

	for (unsigned int row = 0; row < check->display.rows; row++)
		end += sprintf(end, "\033[Lx0y%u;%s", row, picture->rows[row]);
	check_display_show(check, frame);
}

static void print_picture(const struct display *display, const struct picture *picture)
{
	char edge[MAX_COLS + 1] = "";

	memset(edge, '-', display->cols);
	printf("    +%s+\n", edge);
	for (unsigned int row = 0; row < display->rows; row++)
		printf("    |%-*s|\n", display->cols, picture->rows[row]);
	printf("    +%s+\n", edge);
}

static bool fits_picture(struct check *check)
{
	if (check->display.cols <= MAX_COLS && check->display.rows <= MAX_ROWS)
		return true;

	check_say(check, "Skipped: the card is for screens up to %ux%u.\n", MAX_COLS, MAX_ROWS);

	return false;
}

static bool stores_size(const struct display *display)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/stored/size", display->dir);

	return !access(path, F_OK);
}

static void advise_size(struct check *check, unsigned int cols, unsigned int rows)
{
	char option[SETTING_SIZE], parameter[SETTING_SIZE], property[SETTING_SIZE];

	snprintf(option, sizeof(option), "--size %ux%u", cols, rows);
	snprintf(parameter, sizeof(parameter), "columns=%u,rows=%u", cols, rows);
	snprintf(property, sizeof(property),
		 "display-width-chars = <%u>; display-height-chars = <%u>", cols, rows);
	check_say(check, "  Set its size:\n");
	check_setting(check, option, parameter, property);
}

/* The size is right, but the cells are not where the driver thinks. */
static void advise_layout(struct check *check)
{
	const struct display *display = &check->display;

	check_problem(check, "the size is right, but text lands in the wrong place.\n");
	if (stores_size(display)) {
		check_say(
			check,
			"  The display has another size stored. As root, store this one, and then\n"
			"  switch the display off and on:\n"
			"    echo %ux%u > %s/stored/size\n",
			display->cols, display->rows, display->dir);
	} else if (!strcmp(display->model, "bpk-000") && display->cols == 16 &&
		   display->rows == 1) {
		check_say(check, "  Many 16x1 displays are wired as 8x2. Change the model:\n");
		check_setting(check, "--model bpk-000-8x2", "model=bpk-000-8x2",
			      "compatible = \"seetron,bpk-000-8x2\"");
	} else {
		check_advise_model(check, "the right model");
	}
}

static void ask_size(struct check *check)
{
	const char *const *widths = CHOICES("8", "12", "16", "20", "24", "32", "40");
	const char *const *heights = CHOICES("1", "2", "4");
	const struct display *display = &check->display;
	unsigned int cols, rows;

	cols = atoi(widths[check_ask(check, "How many characters wide is the glass?", widths)]);
	rows = atoi(heights[check_ask(check, "How many rows has it?", heights)]);
	if (cols == display->cols && rows == display->rows) {
		advise_layout(check);
		return;
	}

	check_problem(check, "the display is %ux%u, but is driven as %ux%u.\n", cols, rows,
		      display->cols, display->rows);
	if (check->traits & MODEL_SIZES)
		advise_size(check, cols, rows);
	else
		check_advise_model(check, "a model of that size");
}

static void show_autoscroll_setting(struct check *check)
{
	check_say(check, "    echo 0 > %s/stored/autoscroll\n", check->display.dir);
	check_setting(check, "--autoscroll-off", "autoscroll_off", "adafruit,autoscroll-off");
}

static void explain_blank_cell(struct check *check)
{
	if (!(check->traits & MODEL_LAST_CELL_SCROLLS)) {
		check_problem(check, "the last cell stays blank.\n");
		check_advise_model(check, "the right model");
		return;
	}

	check_say(check,
		  "That is normal: writing this cell would scroll. To use it, store autoscroll\n"
		  "as off, once and as root, and add this setting:\n");
	show_autoscroll_setting(check);
}

static void advise_autoscroll(struct check *check)
{
	check_problem(check, "writing the last cell scrolls the screen.\n");
	if (!(check->traits & MODEL_LAST_CELL_SCROLLS)) {
		check_advise_model(check, "the right model");
		return;
	}

	check_say(check,
		  "  Store autoscroll as off, once and as root, or else remove this setting:\n");
	show_autoscroll_setting(check);
}

bool card_corners(struct check *check)
{
	enum {
		RIGHT,
		LAST_BLANK,
		SCROLLED,
		OTHER
	};
	unsigned int cols = check->display.cols, last = check->display.rows - 1;
	unsigned int problems = check->problems;
	struct picture picture = { 0 };

	if (!fits_picture(check))
		return true;

	for (unsigned int row = 0; row <= last; row++) {
		memset(picture.rows[row], '.', cols);
		picture.rows[row][0] = 'A' + 2 * row;
		picture.rows[row][cols - 1] = row < last ? 'B' + 2 * row : ' ';
	}
	show_picture(check, &picture);
	/* The last cell goes last, so that nothing is written over a screen that it scrolls. */
	picture.rows[last][cols - 1] = 'B' + 2 * last;
	show_picture(check, &picture);
	print_picture(&check->display, &picture);

	switch (check_ask(check, "Does this fill the glass, with a letter in each corner?",
			  CHOICES("yes", "yes, but the very last letter is missing",
				  "it has moved up, and the bottom row is empty",
				  "no: it is too small, cut off or jumbled"))) {
	case LAST_BLANK:
		explain_blank_cell(check);
		break;
	case SCROLLED:
		advise_autoscroll(check);
		break;
	case OTHER:
		ask_size(check);
		break;
	}

	return check->problems == problems;
}

/* Rows with nothing in common, so that the driver has the display scroll if it can. */
bool card_scroll(struct check *check)
{
	struct picture picture = { 0 };

	if (!fits_picture(check))
		return true;
	if (check->display.rows == 1) {
		check_say(check, "Skipped: there is only one row.\n");
		return true;
	}

	for (unsigned int step = 0; step <= SCROLL_STEPS; step++) {
		for (unsigned int row = 0; row < check->display.rows; row++)
			memset(picture.rows[row], '1' + step + row, check->display.cols - 1);
		show_picture(check, &picture);
	}
	print_picture(&check->display, &picture);

	if (check_ask(check, "The rows have moved up. Did they end like this?",
		      CHOICES("yes", "no"))) {
		check_problem(check,
			      "the display loses bytes, or does not scroll as the %s does.\n",
			      check->display.model);
		check_advise_model(check, "the right model");
		check_say(check, "  If the model is right, try a lower speed at both ends.\n");
	}

	return true;
}
