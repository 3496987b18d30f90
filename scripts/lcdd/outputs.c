// SPDX-License-Identifier: GPL-2.0
/*
 * The bits of a client's "output" command. Bit N is general-purpose output N. On a display
 * with LEDs, bits 0 to 3 are the green ones from the top and bits 4 to 7 the red ones, as
 * clients for the CFA-635 expect.
 */

#include <errno.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "driver.h"

#define LEDS_PER_COLOUR (LED_BITS / 2)

void outputs_init(struct outputs *outputs)
{
	*outputs = (struct outputs){ .chip_fd = -1 };
	for (int bit = 0; bit < LED_BITS; bit++)
		outputs->led_fds[bit] = -1;
}

void outputs_open(struct outputs *outputs, const struct display *display)
{
	char pattern[64];

	display_open_node(display, &outputs->chip_fd, "gpiochip*", "/dev");

	outputs->led_max = outputs->led_max ?: display_number(display, "*:*/max_brightness");
	for (int bit = 0; outputs->led_max && bit < LED_BITS; bit++) {
		snprintf(pattern, sizeof(pattern), "*:%s:indicator-%d/brightness",
			 bit < LEDS_PER_COLOUR ? "green" : "red", bit % LEDS_PER_COLOUR);
		display_open_file(display, &outputs->led_fds[bit], pattern);
	}
}

void outputs_close(struct outputs *outputs)
{
	unsigned int wanted = outputs->wanted;

	file_close(&outputs->chip_fd);
	for (int bit = 0; bit < LED_BITS; bit++)
		file_close(&outputs->led_fds[bit]);
	outputs_init(outputs);
	outputs->wanted = wanted;
}

/* A line keeps its level when it is given back, so other programs can have it meanwhile. */
static void outputs_set_line(int chip_fd, unsigned int line, bool level)
{
	struct gpio_v2_line_request request = {
		.offsets = { line },
		.num_lines = 1,
		.consumer = "LCDd",
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
		.config.num_attrs = 1,
		.config.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES,
		.config.attrs[0].attr.values = level,
		.config.attrs[0].mask = 1,
	};

	if (!ioctl(chip_fd, GPIO_V2_GET_LINE_IOCTL, &request))
		close(request.fd);
	else if (errno != ENODEV)
		log_warning("cannot set output %u: %s", line, strerror(errno));
}

static void outputs_update_lines(struct outputs *outputs)
{
	unsigned int changed = outputs->wanted ^ outputs->lines_sent;
	struct gpiochip_info chip;

	if (!changed || outputs->chip_fd < 0 ||
	    ioctl(outputs->chip_fd, GPIO_GET_CHIPINFO_IOCTL, &chip))
		return;

	for (unsigned int line = 0; changed && line < chip.lines; line++, changed >>= 1)
		if (changed & 1)
			outputs_set_line(outputs->chip_fd, line, outputs->wanted >> line & 1);
	outputs->lines_sent = outputs->wanted;
}

static void outputs_update_leds(struct outputs *outputs)
{
	unsigned int changed = outputs->wanted ^ outputs->leds_sent;

	for (int bit = 0; bit < LED_BITS; bit++) {
		if (!(changed >> bit & 1) || outputs->led_fds[bit] < 0)
			continue;

		file_write_number(outputs->led_fds[bit],
				  outputs->wanted >> bit & 1 ? outputs->led_max : 0, "an LED");
		outputs->leds_sent ^= 1U << bit;
	}
}

void outputs_update(struct outputs *outputs)
{
	outputs_update_lines(outputs);
	outputs_update_leds(outputs);
}
