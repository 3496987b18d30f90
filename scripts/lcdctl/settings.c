// SPDX-License-Identifier: GPL-2.0
/* lcdctl light, contrast and store-startup. */

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "lcdctl.h"

#define MAX_CONTRAST 255

static void set_number(const char *dir, const char *file, unsigned int number)
{
	char value[16];

	if (sysfs_write(dir, file, value, sprintf(value, "%u", number)))
		return;
	if (errno == EACCES)
		fail("cannot write %s/%s: be root, or join the group lcd", dir, file);
	fail_errno("cannot write %s/%s", dir, file);
}

static void require_file(const struct display *display, const char *path, const char *feature)
{
	if (access(path, F_OK) && errno == ENOENT)
		fail("%s (%s) has no %s", display->name, display->model, feature);
}

static unsigned int parse_light(const char *text, unsigned int max)
{
	if (!strcmp(text, "on"))
		return max;
	if (!strcmp(text, "off"))
		return 0;

	return parse_number("the light, if not on or off,", text, 0, max);
}

void command_light(const struct request *request)
{
	struct display display;
	char dir[PATH_MAX];

	display_choose(&display, request);
	snprintf(dir, sizeof(dir), "/sys/class/backlight/%s-backlight", display.name);
	require_file(&display, dir, "light in /sys/class/backlight");

	if (request->count)
		set_number(dir, "brightness",
			   parse_light(request->args[0], sysfs_number(dir, "max_brightness")));
	else
		printf("%u\n", sysfs_number(dir, "actual_brightness"));
}

void command_contrast(const struct request *request)
{
	struct display display;
	char path[PATH_MAX];

	display_choose(&display, request);
	snprintf(path, sizeof(path), "%s/contrast", display.dir);
	require_file(&display, path, "contrast setting");

	if (request->count)
		set_number(display.dir, "contrast",
			   parse_number("the contrast", request->args[0], 0, MAX_CONTRAST));
	else
		printf("%u\n", sysfs_number(display.dir, "contrast"));
}

/* Returns @size if there is that much or more. */
static size_t read_file(const char *path, char *text, size_t size)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "r") : stdin;
	size_t len;

	if (!file)
		fail_errno("cannot open %s", path);

	len = fread(text, 1, size, file);
	if (ferror(file))
		fail_errno("cannot read %s", path);
	fclose(file);

	return len;
}

static noreturn void explain_store_error(const struct display *display, int error)
{
	switch (error) {
	case EACCES:
	case EPERM:
		fail("only root may store a start-up screen");
	case EMSGSIZE:
		fail("nothing stored: the text does not fit the %ux%u screen of %s", display->cols,
		     display->rows, display->name);
	case EILSEQ:
		fail("nothing stored: a character is not in the display's ROM; dmesg names it");
	default:
		fail("cannot store the start-up screen: %s", strerror(error));
	}
}

void command_store_startup(const struct request *request)
{
	char path[PATH_MAX], text[SYSFS_VALUE_SIZE];
	struct display display;
	size_t len;

	display_choose(&display, request);
	snprintf(path, sizeof(path), "%s/stored/startup_screen", display.dir);
	require_file(&display, path, "start-up screen");

	len = read_file(request->args[0], text, sizeof(text));
	if (!len)
		fail("nothing stored: the text is empty; for a blank screen, give an empty line");
	if (len == sizeof(text))
		explain_store_error(&display, EMSGSIZE);
	if (!sysfs_write(display.dir, "stored/startup_screen", text, len))
		explain_store_error(&display, errno);
}
