/* SPDX-License-Identifier: GPL-2.0 */
/* What the parts of lcdctl share. A function that cannot do its job ends the program. */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <err.h>
#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>
#include <stdnoreturn.h>
#include <sys/types.h>

#define ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))

#define fail(...) errx(EXIT_FAILURE, __VA_ARGS__)
#define fail_errno(...) err(EXIT_FAILURE, __VA_ARGS__)

#define CLASS_DIR "/sys/class/serial-lcd"
#define SYSFS_VALUE_SIZE 4097
/* O_NONBLOCK, because a display has no carrier to wait for. */
#define PORT_FLAGS (O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC)

enum option_id {
	OPT_DISPLAY,
	OPT_AT,
	OPT_CELLS,
	OPT_MAX,
	OPT_STYLE,
	OPT_MODEL,
	OPT_SPEED,
	OPT_SIZE,
	OPT_ROM,
	OPT_LAYOUT,
	OPT_AUTOSCROLL_OFF,
	OPT_GLYPHS_IN_RAM,
	OPT_GLYPHS_FLIPPED,
	OPT_FOREGROUND,
	OPT_INTERVAL,
	OPT_PAGES,
	OPT_ENCODING,
	OPT_PAGE,
	OPT_SCROLL,
	OPT_REPEAT,
	OPT_REPORT,
	OPT_JSON,
	OPT_SAVE,
	OPT_FORGET,
	OPT_COUNT,
};

/* A command line. An option that was not given is NULL. */
struct request {
	const char *options[OPT_COUNT];
	char **args;
	int count;
};

struct display {
	char name[16];
	char dir[48];
	char model[SYSFS_VALUE_SIZE];
	unsigned int cols;
	unsigned int rows;
	/* The width that every row can show. */
	unsigned int usable_cols;
};

/* main.c */
const char *option_name(enum option_id id);

/* parse.c */
noreturn void fail_usage(const char *format, ...) __attribute__((format(printf, 1, 2)));
unsigned int parse_number(const char *what, const char *text, unsigned int min, unsigned int max);
bool parse_pair(const char *text, char separator, unsigned int *first, unsigned int *second);

/* display.c: sysfs_read() and sysfs_write() return false, with errno set. */
bool sysfs_read(const char *dir, const char *file, char value[SYSFS_VALUE_SIZE]);
bool sysfs_write(const char *dir, const char *file, const char *value, size_t len);
unsigned int sysfs_number(const char *dir, const char *file);
void display_for_each(void (*visit)(const struct display *display));
void display_choose(struct display *display, const struct request *request);
void display_write(const struct display *display, const char *data, size_t len);
void display_print(const struct display *display, const char *text);

void command_attach(const struct request *request);
void command_attach_saved(const struct request *request);
void command_detect(const struct request *request);
void command_detach(const struct request *request);
void command_models(const struct request *request);
void command_list(const struct request *request);
void command_show(const struct request *request);
void command_big(const struct request *request);
void command_bar(const struct request *request);
void command_print(const struct request *request);
void command_monitor(const struct request *request);
void command_check(const struct request *request);
void command_light(const struct request *request);
void command_contrast(const struct request *request);
void command_store_startup(const struct request *request);

#endif /* LCDCTL_H */
