/* SPDX-License-Identifier: GPL-2.0 */
/* What the parts of the LCDd driver share. Columns and rows count from 0. */
#ifndef DRIVER_H
#define DRIVER_H

#include <iconv.h>
#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <wchar.h>

#include "server.h"

#define ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))

/* Also the name of our section in LCDd.conf. */
#define DRIVER_NAME "serial_lcd"
#define log_error(...) report(LCDD_ERROR, DRIVER_NAME ": " __VA_ARGS__)
#define log_warning(...) report(LCDD_WARNING, DRIVER_NAME ": " __VA_ARGS__)

#define MAX_COLS 40
#define MAX_ROWS 4
#define CELL_WIDTH 5
#define CELL_HEIGHT 8
/* A level that nobody has asked for, so that the display keeps its own. */
#define UNSET (-1)

/* Convert between two scales that start at 0, to the nearest step. */
static inline int rescale(int value, int from, int to)
{
	return ((long long)value * to + from / 2) / from;
}

/* config.c */

#define ALIAS_COUNT 6

struct key_alias {
	char key[16]; /* the keypad's name for it, or empty */
	const char *name; /* what LCDd is told */
};

struct config {
	char device[PATH_MAX];
	char encoding[64]; /* empty for Latin-1 */
	int cols, rows; /* 0 to ask the display */
	int wait_seconds;
	int contrast, brightness, off_brightness; /* promille, or UNSET */
	struct key_alias aliases[ALIAS_COUNT];
};

bool config_load(struct config *config);

/* charset.c */

struct charset {
	iconv_t converter; /* NULL for Latin-1 */
};

bool charset_open(struct charset *charset, const char *encoding);
void charset_close(struct charset *charset);
size_t charset_decode(struct charset *charset, const char *text, wchar_t *chars, size_t room);

/* canvas.c, digits.c and icons.c */

enum cell_kind {
	CELL_TEXT, /* the value is a printable character */
	CELL_BAR, /* the value is the dots of a horizontal bar that lie in this cell */
	CELL_BIG, /* the value is a digit, and the cell is in the second column of its big form */
};

struct cell {
	enum cell_kind kind;
	wchar_t value;
	wchar_t accent; /* a combining character, or 0 */
};

struct canvas {
	int cols, rows;
	struct cell cells[MAX_ROWS][MAX_COLS];
	int cursor, cursor_x, cursor_y;
};

void canvas_clear(struct canvas *canvas);
void canvas_put(struct canvas *canvas, long long x, long long y, enum cell_kind kind,
		wchar_t value);
void canvas_text(struct canvas *canvas, long long x, long long y, const wchar_t *text, size_t len);
void canvas_hbar(struct canvas *canvas, long long x, long long y, int cells, int promille);
void canvas_vbar(struct canvas *canvas, long long x, long long y, int cells, int promille);
void canvas_cursor(struct canvas *canvas, long long x, long long y, int style);
void digits_draw(struct canvas *canvas, long long x, int digit);
bool icons_draw(struct canvas *canvas, long long x, long long y, int icon);
void icons_heartbeat(struct canvas *canvas, unsigned int frame);

/* frame.c */

/* The longest write that the kernel takes as one update. */
#define FRAME_SIZE 4096

struct frame {
	char bytes[FRAME_SIZE];
	size_t len;
};

void frame_build(struct frame *frame, const struct canvas *canvas, const char *last_escape);

/* display.c */

struct display {
	int fd; /* -1 while there is none */
	char dir[64]; /* in sysfs */
	char model[64];
	int cols, rows;
	char why_absent[PATH_MAX + 128];
	/* How often, since it was opened, we have looked for its light, keys and outputs. */
	unsigned int searches;
};

enum display_found {
	DISPLAY_OPENED,
	DISPLAY_ABSENT,
	DISPLAY_WRONG_DEVICE,
};

void display_join_group(void);
enum display_found display_open(struct display *display, const char *device);
void display_close(struct display *display);
bool display_find(const struct display *display, const char *pattern, char path[PATH_MAX]);
int display_number(const struct display *display, const char *pattern);
void display_open_file(const struct display *display, int *fd, const char *pattern);
void display_open_node(const struct display *display, int *fd, const char *pattern,
		       const char *folder);
void file_write_number(int fd, int number, const char *what);
void file_close(int *fd);

/* light.c */

struct light {
	int brightness_fd, contrast_fd;
	int max_level;
	/* What is wanted. The levels are in promille, or UNSET. */
	bool on;
	int brightness, off_brightness, contrast;
	/* Whether the display has that already. */
	bool light_sent, contrast_sent;
};

void light_init(struct light *light, const struct config *config);
void light_open(struct light *light, const struct display *display);
void light_close(struct light *light);
void light_switch(struct light *light, bool on);
int light_get_brightness(const struct light *light, const struct display *display, bool on);
void light_set_brightness(struct light *light, bool on, int promille);
int light_get_contrast(const struct light *light, const struct display *display);
void light_set_contrast(struct light *light, int promille);
const char *light_update(struct light *light, const struct display *display);

/* outputs.c */

#define LED_BITS 8

struct outputs {
	int chip_fd;
	int led_fds[LED_BITS];
	int led_max;
	/* Bit masks. An output is left alone until a client changes its bit. */
	unsigned int wanted, lines_sent, leds_sent;
};

void outputs_init(struct outputs *outputs);
void outputs_open(struct outputs *outputs, const struct display *display);
void outputs_close(struct outputs *outputs);
void outputs_update(struct outputs *outputs);

/* keypad.c */

struct keypad {
	int fd;
	char name[16]; /* of the last key */
};

bool keypad_knows(const char *name);
void keypad_open(struct keypad *keypad, const struct display *display);
const char *keypad_next(struct keypad *keypad, const struct key_alias aliases[ALIAS_COUNT]);

#endif
