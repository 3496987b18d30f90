// SPDX-License-Identifier: GPL-2.0
/* lcdctl check: the test cards, in turn. */

#include <unistd.h>

#include "check.h"

#define DEFAULT_REPORT "serial-lcd-report.txt"

static const struct {
	const char *name;
	bool (*run)(struct check *check);
} cards[] = {
	{ "Text", card_text }, { "Corners", card_corners }, { "Scroll", card_scroll },
	{ "ROM", card_rom },   { "Glyphs", card_glyphs },   { "Light", card_light },
	{ "Keys", card_keys },
};

/* Not on the stack, since it is needed at exit. */
static struct check check;

/* However the check ends. */
static void clean_up(void)
{
	check_display_give_back(&check);
	if (check.report && !check_report_close(&check)) {
		fflush(stdout);
		_exit(EXIT_FAILURE);
	}
}

void command_check(const struct request *request)
{
	bool go_on = true;

	display_choose(&check.display, request);
	check.traits = model_traits(check.display.model);
	check_catch_signals(&check);
	check_display_take(&check);
	atexit(clean_up);
	check_report_open(&check, request->options[OPT_REPORT] ?: DEFAULT_REPORT);

	printf("Checking %s (%s, %ux%u). Answer with a number, or q to stop.\n", check.display.name,
	       check.display.model, check.display.cols, check.display.rows);
	for (size_t i = 0; go_on && i < ARRAY_SIZE(cards); i++) {
		check_say(&check, "\n== %s ==\n", cards[i].name);
		go_on = cards[i].run(&check);
	}

	if (!check.problems) {
		check_say(&check, "\nResult: passed.\n");
		return;
	}

	check_say(&check, "\nResult: %u %s. Follow the advice above, and check again.\n",
		  check.problems, check.problems == 1 ? "problem" : "problems");
	exit(EXIT_FAILURE);
}
