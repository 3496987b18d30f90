// SPDX-License-Identifier: GPL-2.0
/* The cards for characters beyond ASCII: those of the ROM, and those that the driver draws. */

#include <fnmatch.h>
#include <string.h>

#include "check.h"

/* Code DF tells an HD44780's ROMs apart. */
static const struct rom {
	const char *name;
	const char *shows;
	unsigned int trait;
} roms[] = {
	{ "a00", "(°)", MODEL_ROM_CHOICE },
	{ "a02", "(ß)", MODEL_ROM_A02 },
	{ "st0b", "(α)", MODEL_ROM_ST0B },
	{ "ascii", NULL, MODEL_ROM_CHOICE },
};

static const struct rom *const ascii_rom = &roms[ARRAY_SIZE(roms) - 1];

/* Models whose ROM the driver does not take for an HD44780's. */
static const struct own_rom {
	const char *models;
	const char *letters; /* some that it has; NULL if it gets only ASCII */
	bool has_triangle;
} own_roms[] = {
	{ "clone", NULL, false },	 { "2797?", NULL, false },
	{ "pd3000", NULL, false },	 { "cfa63[1245]", "äöü @ $", true },
	{ "cfa735", "äöü @ $", true },	 { "fipc8367", "äöü ß §", false },
	{ "dm-d110", "ä € Ż Ж", false }, { "xp8200", "äöü ß ±", false },
	{ "cd5220", "Ж Ю Я", false },
};

static const struct own_rom *find_own_rom(const struct check *check)
{
	for (size_t i = 0; i < ARRAY_SIZE(own_roms); i++)
		if (!fnmatch(own_roms[i].models, check->display.model, 0))
			return &own_roms[i];

	return NULL;
}

static void advise_rom(struct check *check, const struct rom *rom)
{
	char option[SETTING_SIZE], parameter[SETTING_SIZE], property[SETTING_SIZE];

	check_problem(check, "the display has %s%s.\n",
		      rom->shows ? "the character ROM " : "a character ROM that we do not know",
		      rom->shows ? rom->name : "");
	if (!(check->traits & rom->trait))
		rom = ascii_rom;
	if (!(check->traits & rom->trait)) {
		check_say(check, "  The %s has no setting for that. Is the model right?\n",
			  check->display.model);
		return;
	}

	snprintf(option, sizeof(option), "--rom %s", rom->name);
	snprintf(parameter, sizeof(parameter), "rom=%s", rom->name);
	snprintf(property, sizeof(property), "character-rom = \"%s\"", rom->name);
	check_say(check, "  Set the ROM:\n");
	check_setting(check, option, parameter, property);
}

static void check_hd44780_rom(struct check *check)
{
	const struct rom *assumed = roms, *seen;

	/* sysfs reads the code as the ROM that the driver goes by would show it. */
	check_display_show(check, "\f(\xdf)");
	while (assumed->shows && !strstr(check->card, assumed->shows))
		assumed++;
	if (assumed == ascii_rom) {
		check_say(check, "Skipped: the driver takes only ASCII from the ROM.\n");
		return;
	}

	seen = &roms[check_ask(check, "What is between the brackets?",
			       CHOICES("a degree sign, or a small raised square: °",
				       "a German sharp s: ß", "a Greek alpha: α",
				       "something else"))];
	if (seen != assumed)
		advise_rom(check, seen);
}

static void check_own_rom(struct check *check, const char *letters)
{
	char text[SETTING_SIZE];

	snprintf(text, sizeof(text), "\f%s", letters);
	check_display_show(check, text);
	snprintf(text, sizeof(text), "Does the display show \"%s\"?", letters);
	if (!check_ask(check, text, CHOICES("yes", "no")))
		return;

	check_problem(check, "the display's characters are not those of the %s.\n",
		      check->display.model);
	if (strcmp(check->display.model, "dm-d110")) {
		check_say(check, "  There is no setting for that. Is the model right?\n");
		return;
	}

	check_say(check,
		  "  It may lack the later code pages. If its manual says that glyphs are kept\n"
		  "  in RAM, and only then, this model draws their letters:\n");
	check_setting(check, "--model xp8200", "model=xp8200", "compatible = \"posx,xp8200\"");
}

bool card_rom(struct check *check)
{
	const struct own_rom *rom = find_own_rom(check);

	if (!rom)
		check_hd44780_rom(check);
	else if (rom->letters)
		check_own_rom(check, rom->letters);
	else
		check_say(check, "Skipped: the driver takes only ASCII from the ROM.\n");

	return true;
}

static bool glyphs_are_safe(struct check *check)
{
	return !(check->traits & MODEL_GLYPHS_UNSAFE) ||
	       !check_ask(check, "Does this unit's manual say that custom characters are in RAM?",
			  CHOICES("yes", "no, or I do not know"));
}

static void advise_flipped(struct check *check)
{
	check_problem(check, "glyphs are upside down.\n");
	if (!(check->traits & MODEL_GLYPHS_MAY_FLIP)) {
		check_say(check, "  The %s has no setting for that. Is the model right?\n",
			  check->display.model);
		return;
	}

	check_say(check, "  Add this setting, or remove it if you have it:\n");
	check_setting(check, "--glyphs-flipped", "glyphs_flipped", "glyphs-flipped");
}

static void advise_no_glyph(struct check *check, bool stand_in)
{
	if (stand_in && (check->traits & MODEL_GLYPHS_UNSAFE)) {
		check_problem(check, "the driver has not been told that it may use glyphs.\n"
				     "  Add this setting:\n");
		check_setting(check, "--glyphs-in-ram", "glyphs_in_ram", "glyphs-in-ram");
	} else if (!strcmp(check->display.model, "bpp-420")) {
		check_problem(check, "the display takes no glyphs.\n"
				     "  Only version 4 has them. Change the model:\n");
		check_setting(check, "--model bpp-420-v3", "model=bpp-420-v3",
			      "compatible = \"seetron,bpp-420-v3\"");
	} else {
		check_problem(check,
			      "the display does not take the glyphs of the %s.\n"
			      "  There is no setting for that. Is the model right?\n",
			      check->display.model);
	}
}

/* A character of the driver's font, since defining a glyph would destroy a program's. */
bool card_glyphs(struct check *check)
{
	enum {
		RIGHT,
		FLIPPED,
		STAND_IN,
		OTHER
	};
	const struct own_rom *rom = find_own_rom(check);
	bool heart = rom && rom->has_triangle;
	unsigned int answer;

	if (check->traits & MODEL_NO_GLYPHS) {
		check_say(check, "Skipped: the driver makes no glyphs on this model.\n");
		return true;
	}
	if (!glyphs_are_safe(check)) {
		check_say(check, "Skipped: a glyph might be written to its EEPROM.\n");
		return true;
	}

	check_display_show(check, heart ? "\f(♥)" : "\f(▲)");
	answer = check_ask(check, "What is between the brackets now?",
			   CHOICES(heart ? "a heart: ♥" : "a solid triangle that points up: ▲",
				   "that, upside down", heart ? "a plain *" : "a plain ^",
				   "something else, or nothing"));
	if (answer == FLIPPED)
		advise_flipped(check);
	else if (answer != RIGHT)
		advise_no_glyph(check, answer == STAND_IN);

	return true;
}
