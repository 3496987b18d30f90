// SPDX-License-Identifier: GPL-2.0
/* The front ends that each display gets. */

#include "frontend/frontend.h"

#define ADD_IF(option, add, lcd)	(IS_ENABLED(CONFIG_##option) ? add(lcd) : 0)

/* The charlcd core draws a greeting, which must not overwrite a writer's text. */
static int frontend_prepare(struct slcd_display *lcd)
{
	slcd_layout_init(lcd);
	return slcd_alias_add(lcd);
}

/* The keypad types into the tty, so it comes later and goes sooner. */
static int frontend_add(struct slcd_display *lcd)
{
	return ADD_IF(SERIAL_LCD_TTY, slcd_tty_add, lcd) ?:
	       ADD_IF(BACKLIGHT_CLASS_DEVICE, slcd_backlight_add, lcd) ?:
	       ADD_IF(GPIOLIB, slcd_gpio_add, lcd) ?:
	       ADD_IF(LEDS_CLASS, slcd_leds_add, lcd) ?:
	       ADD_IF(INPUT, slcd_keypad_add, lcd);
}

const struct slcd_frontend_ops slcd_frontend_ops = {
	.groups		= slcd_groups,
	.fops		= &slcd_node_fops,
	.prepare	= frontend_prepare,
	.add		= frontend_add,
};
