/* SPDX-License-Identifier: GPL-2.0 */
/* What the parts of lcdctl monitor share. */
#ifndef MONITOR_H
#define MONITOR_H

#include <net/if.h>
#include <stdint.h>

#include "lcdctl.h"

/* The most that the driver takes as one update. */
#define SCREENS_FRAME_SIZE 4096
#define AMOUNT_SIZE 24

/**
 * struct screens - a page, laid out over as many screens as it needs
 * @cols: the width to fill
 * @rows: the height of a screen
 * @utf8: the display reads UTF-8
 * @wanted: the screen that is drawn; the others are only counted
 * @line: the next free row, counted through all screens
 * @half_free: the row before it has room for a second column
 * @frame: what draws the wanted screen
 * @len: its length
 */
struct screens {
	unsigned int cols;
	unsigned int rows;
	bool utf8;
	unsigned int wanted;
	unsigned int line;
	bool half_free;
	char frame[SCREENS_FRAME_SIZE];
	size_t len;
};

/* How full something is. */
struct gauge {
	const char *label;
	uint64_t used;
	uint64_t total;
	unsigned int percent;
};

/**
 * struct monitor_page - one topic
 * @name: as in --pages
 * @sample: optional; called each second, also while other pages show, to measure rates
 * @draw: lays the page out, and may leave it empty
 * @absent: what to say of an empty page that was asked for
 */
struct monitor_page {
	const char *name;
	void (*sample)(void);
	void (*draw)(struct screens *screens);
	const char *absent;
};

/**
 * struct monitor_display - a display that may come and go
 * @request: says which
 * @display: the one in use, or the last
 * @node: its open node, or -1
 * @keypad: its open event node, or -1
 * @keypad_failures: how often that would not open
 * @utf8: it reads UTF-8
 * @waiting: the user has been told that it is not there
 * @refusals: how often its node would not open since it came
 */
struct monitor_display {
	const struct request *request;
	struct display display;
	int node;
	int keypad;
	unsigned int keypad_failures;
	bool utf8;
	bool waiting;
	unsigned int refusals;
};

enum monitor_key {
	MONITOR_KEY_NONE,
	MONITOR_KEY_NEXT,
	MONITOR_KEY_PREVIOUS,
	MONITOR_KEY_FIRST
};

extern const struct monitor_page monitor_host, monitor_load, monitor_memory, monitor_temperature,
	monitor_disks, monitor_network;

/* monitor-display.c */
bool monitor_display_connect(struct monitor_display *lcd);
void monitor_display_write(struct monitor_display *lcd, const char *frame, size_t len);
enum monitor_key monitor_display_key(struct monitor_display *lcd);

/* monitor-screens.c: text may be any bytes, and is wrapped if it is too long. */
void screens_begin(struct screens *screens, unsigned int wanted);
unsigned int screens_count(const struct screens *screens);
unsigned int screens_rows_left(const struct screens *screens);
unsigned int screens_width(const char *text);
bool screens_are_wide(const struct screens *screens);
bool screens_fit(const struct screens *screens, const char *left, const char *right);
void screens_keep(struct screens *screens, unsigned int lines);
void screens_text(struct screens *screens, const char *text);
void screens_pair(struct screens *screens, const char *left, const char *right);
void screens_fact(struct screens *screens, const char *label, const char *value);
void screens_extra(struct screens *screens, const char *label, const char *value);
void screens_address(struct screens *screens, const char *label, bool needed, const char *address);
void screens_meter(struct screens *screens, const char *label, unsigned int label_cols,
		   const char *value, unsigned int percent);
void screens_gauges(struct screens *screens, const char *title, const struct gauge *gauges,
		    size_t count);

/* monitor-format.c */
const char *format_bytes(char text[AMOUNT_SIZE], uint64_t bytes);
const char *format_uptime(char text[AMOUNT_SIZE]);

/* monitor-interfaces.c */
bool interface_is_up(const char *name);
bool interface_is_hardware(const char *name);
bool interface_is_internal(const char *name);
void interface_of_default_route(char name[IF_NAMESIZE]);

#endif /* MONITOR_H */
