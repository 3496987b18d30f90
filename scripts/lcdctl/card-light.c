// SPDX-License-Identifier: GPL-2.0
/* The card for the backlight, or a VFD's luminance. */

#include "check.h"

bool card_light(struct check *check)
{
	enum {
		DIMMED,
		UNCHANGED,
		NO_LIGHT
	};
	unsigned int answer;

	if (!check->has_light) {
		check_say(check, "Skipped: the driver cannot switch this model's light.\n");
		return true;
	}

	check_display_show(check, "\fLight");
	check_display_light(check, false);
	answer = check_ask(check, "Has the display just gone dark, or dimmer?",
			   CHOICES("yes", "no", "this unit has no light"));
	check_display_light(check, true);
	if (answer == NO_LIGHT)
		return true;

	if (answer == UNCHANGED || check_ask(check, "Is it bright again?", CHOICES("yes", "no")))
		check_problem(check,
			      "the light does not follow the driver.\n"
			      "  Check its jumper and its supply, and that the model is right.\n");

	return true;
}
