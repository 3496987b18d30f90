// SPDX-License-Identifier: GPL-2.0
/*
 * The entry points, which LCDd looks up by name, and the display's comings and goings.
 * LCDd counts columns and rows from 1.
 */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "driver.h"

#define EXPORT __attribute__((visibility("default")))
/* Several times a row, for text that starts left of the screen or has many accents. */
#define MAX_CHARS 1024

EXPORT const char *api_version = "0.5";
EXPORT const char *symbol_prefix = DRIVER_NAME "_";
EXPORT int stay_in_foreground;
/* The place for an instance's state is in the opaque struct, so there is only one. */
EXPORT int supports_multiple;

static bool running;
static struct config config;
static struct charset charset;
static struct canvas canvas;
static struct display display;
static struct light light;
static struct outputs outputs;
static struct keypad keypad;
static unsigned int frames;
static time_t last_search;

/* These appear, and get their permissions, some time after the node does. */
static void open_parts(void)
{
	display.searches++;
	light_open(&light, &display);
	outputs_open(&outputs, &display);
	keypad_open(&keypad, &display);
}

static void close_display(void)
{
	file_close(&keypad.fd);
	outputs_close(&outputs);
	light_close(&light);
	display_close(&display);
}

/* The canvas keeps to the size that clients were told, and to what the display can show. */
static void fit_canvas(void)
{
	if (display.cols != config.cols || display.rows != config.rows)
		log_warning("%s is %dx%d, but LCDd works with %dx%d", config.device, display.cols,
			    display.rows, config.cols, config.rows);

	canvas.cols = display.cols < config.cols ? display.cols : config.cols;
	canvas.rows = display.rows < config.rows ? display.rows : config.rows;
}

/* LCDd asks for the size only once, and at boot it may start before the display is attached. */
static bool open_first_display(void)
{
	int seconds_left = config.cols ? 0 : config.wait_seconds;
	enum display_found found = display_open(&display, config.device);

	if (found == DISPLAY_ABSENT && seconds_left)
		log_warning("%s; waiting up to %d s", display.why_absent, seconds_left);
	for (; found == DISPLAY_ABSENT && seconds_left; seconds_left--) {
		sleep(1);
		found = display_open(&display, config.device);
	}

	if (found == DISPLAY_WRONG_DEVICE) {
		log_error("%s", display.why_absent);
		return false;
	}
	if (found == DISPLAY_ABSENT && !config.cols) {
		log_error("%s; attach the display first, or set Size", display.why_absent);
		return false;
	}
	if (found == DISPLAY_ABSENT) {
		log_warning("%s; going on until it appears", display.why_absent);
		return true;
	}

	if (!config.cols) {
		config.cols = display.cols < MAX_COLS ? display.cols : MAX_COLS;
		config.rows = display.rows < MAX_ROWS ? display.rows : MAX_ROWS;
	}
	fit_canvas();
	open_parts();
	return true;
}

static bool reopen_display(void)
{
	char last_reason[sizeof(display.why_absent)];

	strcpy(last_reason, display.why_absent);
	if (display_open(&display, config.device) != DISPLAY_OPENED) {
		if (strcmp(last_reason, display.why_absent))
			log_warning("%s", display.why_absent);
		return false;
	}

	log_warning("%s has appeared", config.device);
	fit_canvas();
	return true;
}

/* Once a second, look for whatever is missing. */
static void search(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	if (now.tv_sec == last_search)
		return;

	last_search = now.tv_sec;
	if (display.fd >= 0 || reopen_display())
		open_parts();
}

EXPORT int serial_lcd_init(struct lcdd_driver *driver)
{
	if (running) {
		log_error("one LCDd drives one display: start another, on another port");
		return -1;
	}
	if (!config_load(&config) || !charset_open(&charset, config.encoding))
		return -1;

	display.fd = -1;
	keypad.fd = -1;
	light_init(&light, &config);
	outputs_init(&outputs);
	if (!open_first_display()) {
		charset_close(&charset);
		return -1;
	}

	display_join_group();
	canvas_clear(&canvas);
	running = true;
	return 0;
}

EXPORT void serial_lcd_close(struct lcdd_driver *driver)
{
	close_display();
	charset_close(&charset);
	running = false;
}

EXPORT const char *serial_lcd_get_info(struct lcdd_driver *driver)
{
	static char info[sizeof(display.model) + 16];

	snprintf(info, sizeof(info), "serial-lcd %s", display.fd < 0 ? "(absent)" : display.model);
	return info;
}

EXPORT int serial_lcd_width(struct lcdd_driver *driver)
{
	return config.cols;
}

EXPORT int serial_lcd_height(struct lcdd_driver *driver)
{
	return config.rows;
}

EXPORT int serial_lcd_cellwidth(struct lcdd_driver *driver)
{
	return CELL_WIDTH;
}

EXPORT int serial_lcd_cellheight(struct lcdd_driver *driver)
{
	return CELL_HEIGHT;
}

/* Every frame starts here, so a display that is found now gets a whole one. */
EXPORT void serial_lcd_clear(struct lcdd_driver *driver)
{
	search();
	canvas_clear(&canvas);
}

EXPORT void serial_lcd_flush(struct lcdd_driver *driver)
{
	struct frame frame;

	frames++;
	if (display.fd < 0)
		return;

	frame_build(&frame, &canvas, light_update(&light, &display));
	if (write(display.fd, frame.bytes, frame.len) < 0 && errno != EINTR) {
		log_warning("lost %s: %s", config.device, strerror(errno));
		close_display();
		return;
	}

	outputs_update(&outputs);
}

EXPORT void serial_lcd_string(struct lcdd_driver *driver, int x, int y, const char *text)
{
	wchar_t chars[MAX_CHARS];
	size_t len = charset_decode(&charset, text, chars, ARRAY_SIZE(chars));

	canvas_text(&canvas, x - 1LL, y - 1LL, chars, len);
}

EXPORT void serial_lcd_chr(struct lcdd_driver *driver, int x, int y, char ch)
{
	serial_lcd_string(driver, x, y, (char[]){ ch, '\0' });
}

EXPORT void serial_lcd_hbar(struct lcdd_driver *driver, int x, int y, int cells, int promille,
			    int pattern)
{
	canvas_hbar(&canvas, x - 1LL, y - 1LL, cells, promille);
}

EXPORT void serial_lcd_vbar(struct lcdd_driver *driver, int x, int y, int cells, int promille,
			    int pattern)
{
	canvas_vbar(&canvas, x - 1LL, y - 1LL, cells, promille);
}

EXPORT void serial_lcd_num(struct lcdd_driver *driver, int x, int digit)
{
	digits_draw(&canvas, x - 1LL, digit);
}

/* After -1, LCDd draws the icon itself, in ASCII. */
EXPORT int serial_lcd_icon(struct lcdd_driver *driver, int x, int y, int icon)
{
	return icons_draw(&canvas, x - 1LL, y - 1LL, icon) ? 0 : -1;
}

EXPORT void serial_lcd_heartbeat(struct lcdd_driver *driver, int on)
{
	if (on)
		icons_heartbeat(&canvas, frames);
}

EXPORT void serial_lcd_cursor(struct lcdd_driver *driver, int x, int y, int style)
{
	canvas_cursor(&canvas, x - 1LL, y - 1LL, style);
}

EXPORT void serial_lcd_backlight(struct lcdd_driver *driver, int on)
{
	light_switch(&light, on);
}

EXPORT int serial_lcd_get_brightness(struct lcdd_driver *driver, int on)
{
	return light_get_brightness(&light, &display, on);
}

EXPORT void serial_lcd_set_brightness(struct lcdd_driver *driver, int on, int promille)
{
	light_set_brightness(&light, on, promille);
}

EXPORT int serial_lcd_get_contrast(struct lcdd_driver *driver)
{
	return light_get_contrast(&light, &display);
}

EXPORT void serial_lcd_set_contrast(struct lcdd_driver *driver, int promille)
{
	light_set_contrast(&light, promille);
}

EXPORT void serial_lcd_output(struct lcdd_driver *driver, int bits)
{
	outputs.wanted = bits;
}

EXPORT const char *serial_lcd_get_key(struct lcdd_driver *driver)
{
	return keypad_next(&keypad, config.aliases);
}
