// SPDX-License-Identifier: GPL-2.0
/* What the test cards need to know of a model. A test compares this with the driver's list. */

#include <fnmatch.h>

#include "check.h"

#define LATER_ROMS (MODEL_ROM_CHOICE | MODEL_ROM_ST0B)
#define ALL_ROMS (LATER_ROMS | MODEL_ROM_A02)
#define UNSAFE_POLE (MODEL_GLYPHS_UNSAFE | MODEL_GLYPHS_MAY_FLIP)

/* The first that matches counts. */
static const struct card_model models[] = {
	{ "bpp-420-v3", ALL_ROMS | MODEL_NO_GLYPHS, NULL },
	{ "backpack-plus", ALL_ROMS | MODEL_NO_GLYPHS, NULL },
	{ "lcm", ALL_ROMS | MODEL_NO_GLYPHS, NULL },
	{ "bpk-000", ALL_ROMS | MODEL_SIZES, NULL },
	{ "lk204-7t-1u", LATER_ROMS, NULL },
	{ "lk*-usb", LATER_ROMS, NULL },
	{ "lk40[24]-25", LATER_ROMS, NULL },
	{ "mo[su]-*", LATER_ROMS, NULL },
	{ "clone", ALL_ROMS | MODEL_SIZES | MODEL_ROM_UNUSED, NULL },
	{ "usb-serial-backpack", ALL_ROMS | MODEL_SIZES | MODEL_LAST_CELL_SCROLLS, NULL },
	{ "openlcd", ALL_ROMS | MODEL_SIZES | MODEL_NO_GLYPHS, NULL },
	{ "ok20*", 0, NULL },
	{ "cfa[56]33", 0, NULL },
	{ "nhd-*", 0, NULL },
	{ "2797?", MODEL_ROM_UNUSED, NULL },
	{ "cfa*", MODEL_ROM_HAS_TRIANGLE, "äöü @ $" },
	{ "a125", MODEL_ROM_CHOICE | MODEL_NO_GLYPHS, NULL },
	{ "fipc8367", 0, "äöü ß §" },
	{ "dm-d110", UNSAFE_POLE, "ä € Ż Ж" },
	{ "xp8200", MODEL_GLYPHS_MAY_FLIP, "äöü ß ±" },
	{ "cd5220", UNSAFE_POLE, "Ж Ю Я" },
	{ "pd3000", MODEL_GLYPHS_UNSAFE | MODEL_ROM_UNUSED, NULL },
	{ "*", ALL_ROMS, NULL },
};

const struct card_model *card_model_find(const char *name)
{
	const struct card_model *model = models;

	while (fnmatch(model->pattern, name, 0))
		model++;

	return model;
}
