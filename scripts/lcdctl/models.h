/* SPDX-License-Identifier: GPL-2.0 */
/* The models that lcdctl knows. */
#ifndef MODELS_H
#define MODELS_H

#include <linux/serial-lcd.h>

/* What a model can do or be told, where sysfs does not say. */
#define MODEL_SIZES 0x001
#define MODEL_ROM_CHOICE 0x002 /* a00 and ascii at least */
#define MODEL_ROM_A02 0x004
#define MODEL_ROM_ST0B 0x008
#define MODEL_NO_GLYPHS 0x010
#define MODEL_FEW_GLYPHS 0x020 /* fewer than eight */
#define MODEL_GLYPHS_UNSAFE 0x040 /* some units write them to EEPROM */
#define MODEL_GLYPHS_MAY_FLIP 0x080
#define MODEL_LAST_CELL_SCROLLS 0x100

#define MODEL_TYPES 2

struct model {
	const char *vendor; /* as in the compatible */
	const char *company;
	const char *types[MODEL_TYPES]; /* what it may answer when asked; its own type first */
	unsigned int traits;
	struct slcd_model_info info;
};

/* models.c: a list ends with an empty name. */
extern const struct model known_models[];
const struct model *loaded_models(void);
unsigned int model_traits(const char *name);
const char *model_speeds(const struct slcd_model_info *model);
const char *model_sizes(const struct slcd_model_info *model);

/* model-name.c */
const struct model *model_find(const char *text);

#endif /* MODELS_H */
