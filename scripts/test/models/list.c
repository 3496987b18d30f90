// SPDX-License-Identifier: GPL-2.0
/* Prints a line of JSON for each of the driver's models. See Model in rig/models.py. */

#include "protocol/protocol.h"
#include "screen/widget.h"

static void print_flag(const char *name, bool value)
{
	printf(", \"%s\": %s", name, value ? "true" : "false");
}

static void print_lists(const struct slcd_model *model)
{
	printf(", \"sizes\": [");
	for (unsigned int i = 0; model->sizes[i].cols; i++)
		printf("%s[%u, %u]", i ? ", " : "", model->sizes[i].cols, model->sizes[i].rows);
	printf("], \"speeds\": [");
	for (unsigned int i = 0; model->speeds[i]; i++)
		printf("%s%u", i ? ", " : "", model->speeds[i]);
	printf("], \"roms\": [");
	for (unsigned int i = 0; model->roms[1] && model->roms[i]; i++)
		printf("%s\"%s\"", i ? ", " : "", model->roms[i]->name);
	printf("], \"leds\": [");
	for (unsigned int i = 0; model->leds && model->leds[i]; i++)
		printf("%s\"%s\"", i ? ", " : "", model->leds[i]);
	printf("], \"types\": [");
	for (unsigned int i = 0; i < SLCD_MAX_TYPES && model->types[i]; i++)
		printf("%s\"%s\"", i ? ", " : "", model->types[i]);
	printf("], \"keys\": [%u, %u]", model->keys ? model->keys->rows : 0,
	       model->keys ? model->keys->cols : 0);
	printf(", \"key_codes\": [");
	for (unsigned int i = 0; i < slcd_key_count(model); i++)
		printf("%s%u", i ? ", " : "", model->keys->codes[i]);
	printf("]");
}

static bool has_own(const struct slcd_config *config, u32 widget)
{
	const struct slcd_protocol *protocol = config->model->protocol;

	return protocol->footprint && protocol->footprint(config, widget).width;
}

int main(void)
{
	const struct slcd_model *model;
	struct slcd_config config;

	for (unsigned int i = 0; (model = slcd_model_at(i)); i++) {
		slcd_config_init(&config, model);
		printf("{\"compatible\": \"%s\", \"protocol\": \"%s\"", model->compatible,
		       model->protocol->models[0].compatible);
		printf(", \"glyphs\": %u, \"gpos\": %u, \"levels\": %u", model->glyphs, model->gpos,
		       model->levels);
		printf(", \"no_scroll_property\": \"%s\"", model->no_scroll_property ?: "");
		print_lists(model);
		print_flag("light", slcd_has_light(&config));
		print_flag("contrast", slcd_supports(&config, SLCD_OP_CONTRAST));
		print_flag("bell", slcd_supports(&config, SLCD_OP_BELL));
		print_flag("i2c", slcd_has(&config, SLCD_HAS_I2C));
		print_flag("any_size", slcd_has(&config, SLCD_ANY_SIZE));
		print_flag("glyphs_stored", slcd_has(&config, SLCD_GLYPHS_STORED));
		print_flag("glyphs_unsafe", slcd_has(&config, SLCD_GLYPHS_UNSAFE));
		print_flag("glyphs_may_flip", slcd_has(&config, SLCD_GLYPHS_MAY_FLIP));
		print_flag("own_digits", has_own(&config, SLCD_WIDGET(SLCD_WIDGET_BIG, '0')));
		print_flag("own_letters", has_own(&config, SLCD_WIDGET(SLCD_WIDGET_BIG, 'A')));
		print_flag("own_bars", has_own(&config, SLCD_WIDGET(SLCD_WIDGET_BAR_RIGHT, 1)));
		puts("}");
	}
	return 0;
}
