// SPDX-License-Identifier: GPL-2.0
/*
 * Light and contrast. LCDd repeats the light's state for every frame. Only changes are passed
 * on, so that backlight_timeout and lcdctl still have their effect.
 */

#include "driver.h"

#define BRIGHTNESS "lcd*-backlight/brightness"
#define MAX_BRIGHTNESS "lcd*-backlight/max_brightness"
#define MAX_CONTRAST 255

void light_init(struct light *light, const struct config *config)
{
	*light = (struct light){
		.brightness_fd = -1,
		.contrast_fd = -1,
		.on = true,
		.brightness = config->brightness,
		.off_brightness = config->off_brightness,
		.contrast = config->contrast,
	};
}

void light_open(struct light *light, const struct display *display)
{
	display_open_file(display, &light->contrast_fd, "contrast");
	if (light->brightness_fd >= 0)
		return;

	display_open_file(display, &light->brightness_fd, BRIGHTNESS);
	if (light->brightness_fd >= 0) {
		light->max_level = display_number(display, MAX_BRIGHTNESS) ?: 1;
		light->light_sent = false;
	}
}

void light_close(struct light *light)
{
	file_close(&light->brightness_fd);
	file_close(&light->contrast_fd);
	light->light_sent = false;
	light->contrast_sent = false;
}

void light_switch(struct light *light, bool on)
{
	light->light_sent &= light->on == on;
	light->on = on;
}

int light_get_brightness(const struct light *light, const struct display *display, bool on)
{
	int level;

	if (!on)
		return light->off_brightness;
	if (light->brightness != UNSET)
		return light->brightness;

	level = light->brightness_fd >= 0 ? display_number(display, BRIGHTNESS) : 0;
	return level ? rescale(level, light->max_level, PROMILLE) : PROMILLE;
}

void light_set_brightness(struct light *light, bool on, int promille)
{
	if (on)
		light->brightness = promille;
	else
		light->off_brightness = promille;
	light->light_sent = false;
}

int light_get_contrast(const struct light *light, const struct display *display)
{
	if (light->contrast != UNSET)
		return light->contrast;

	return rescale(display_number(display, "contrast"), MAX_CONTRAST, PROMILLE);
}

void light_set_contrast(struct light *light, int promille)
{
	light->contrast = promille;
	light->contrast_sent = false;
}

/* Returns false if switching the light will do. */
static bool light_send_level(struct light *light, const struct display *display)
{
	int promille = light->on ? light->brightness : light->off_brightness;
	int level;

	if (light->brightness_fd < 0 || promille == UNSET)
		return false;

	level = rescale(promille, PROMILLE, light->max_level);
	if (light->on && promille && !level)
		level = 1;
	/* Dimming makes the kernel forget the level that the light is to come back to. */
	if (!light->on && level)
		light->brightness = light_get_brightness(light, display, true);

	file_write_number(light->brightness_fd, level, "the light");
	return true;
}

/* Returns an escape, or nothing, for the frame to end with. */
const char *light_update(struct light *light, const struct display *display)
{
	if (!light->contrast_sent && light->contrast != UNSET && light->contrast_fd >= 0) {
		file_write_number(light->contrast_fd,
				  rescale(light->contrast, PROMILLE, MAX_CONTRAST), "the contrast");
		light->contrast_sent = true;
	}

	if (light->light_sent)
		return "";

	light->light_sent = true;
	if (light_send_level(light, display))
		return "";

	return light->on ? "\033[L+" : "\033[L-";
}
