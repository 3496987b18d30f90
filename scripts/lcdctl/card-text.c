// SPDX-License-Identifier: GPL-2.0
/* The first card: whether any text gets through. */

#include <string.h>

#include "check.h"

/* It fits the narrowest display. */
#define GREETING "Hello 42"

static void advise_speed(struct check *check)
{
	char speed[SYSFS_VALUE_SIZE];

	if (!sysfs_read(check->display.dir, "speed", speed)) {
		check_say(check,
			  "  See that the I2C address is the one that the display is set to.\n");
		return;
	}

	check_say(check,
		  "  The driver sends at %s baud. Give it the speed that the display is set to;\n"
		  "  'lcdctl models' lists those of the %s:\n",
		  speed, check->display.model);
	check_setting(check, "--speed BAUD", "speed=BAUD", "current-speed = <BAUD>");
	check_say(check,
		  "  If the speed is right, the signal may be upside down: a bare UART needs\n"
		  "  an RS-232 driver for most displays.\n");
}

static void advise_blank(struct check *check)
{
	char contrast[SYSFS_VALUE_SIZE];

	check_problem(check,
		      "no text arrives, or it cannot be seen.\n"
		      "  Check power, ground, and that the host's TX reaches the display.\n");
	if (sysfs_read(check->display.dir, "contrast", contrast))
		check_say(
			check,
			"  Try 'lcdctl contrast N', from 0 to 255. The property default-contrast\n"
			"  makes it last.\n");
	else
		check_say(check, "  If it has a contrast knob, turn that.\n");
	advise_speed(check);
}

static void advise_stray(struct check *check)
{
	check_problem(check, "the display does not take the commands of the %s.\n",
		      check->display.model);
	if (!strcmp(check->display.model, "bpp-420"))
		check_say(check, "  With its switch 1 up, a BPP-420 is a bpp-420-old-mode.\n");
	check_advise_model(check, "the right model");
}

bool card_text(struct check *check)
{
	enum {
		RIGHT,
		STRAY,
		GARBAGE,
		BLANK
	};

	if (!check_display_try(check, "\033[LD\f" GREETING)) {
		check_problem(check, "the port takes no bytes, or the display does not answer.\n"
				     "  Check power, ground, and both data wires.\n");
		advise_speed(check);
		return false;
	}
	if (check->has_light && !check->was_lit)
		check_display_light(check, true);

	switch (check_ask(check, "What does the display show?",
			  CHOICES("\"" GREETING "\" at the top left, and nothing else",
				  "that text, but elsewhere or with other characters",
				  "only wrong characters",
				  "nothing, solid blocks, or its start-up screen"))) {
	case RIGHT:
		return true;
	case STRAY:
		advise_stray(check);
		break;
	case GARBAGE:
		check_problem(check, "the bytes are garbled on the way.\n");
		advise_speed(check);
		break;
	case BLANK:
		advise_blank(check);
		break;
	}

	return false;
}
