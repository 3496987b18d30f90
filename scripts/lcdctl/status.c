// SPDX-License-Identifier: GPL-2.0
/* lcdctl list and show. */

#include <errno.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "lcdctl.h"

/* The tty of an attached display, else the device behind it; a pty has neither. */
static const char *port_of(const struct display *display)
{
	static char device[PATH_MAX];
	char pattern[PATH_MAX];
	glob_t ttys;

	snprintf(pattern, sizeof(pattern), "%s/device/tty/tty[!L]*", display->dir);
	if (!glob(pattern, 0, NULL, &ttys) && ttys.gl_pathc == 1) {
		snprintf(device, sizeof(device), "%s", ttys.gl_pathv[0]);
	} else {
		snprintf(pattern, sizeof(pattern), "%s/device", display->dir);
		if (!realpath(pattern, device))
			strcpy(device, "virtual");
	}
	globfree(&ttys);

	return basename(device);
}

static void print_row(const struct display *display)
{
	char size[24], speed[SYSFS_VALUE_SIZE];

	snprintf(size, sizeof(size), "%ux%u", display->cols, display->rows);
	if (!sysfs_read(display->dir, "speed", speed))
		strcpy(speed, "-");

	printf("%-6s %-20s %-5s %-6s %s\n", display->name, display->model, size, speed,
	       port_of(display));
}

static void print_json_string(const char *text)
{
	putchar('"');
	for (; *text; text++)
		printf((unsigned char)*text < ' ' || strchr("\"\\", *text) ? "\\u%04x" : "%c",
		       *text);
	putchar('"');
}

static void print_json(const struct display *display)
{
	static const char *separator = "";
	char speed[SYSFS_VALUE_SIZE];

	printf("%s\n  {\"name\": \"%s\", \"node\": \"/dev/%s\", \"model\": \"%s\", ", separator,
	       display->name, display->name, display->model);
	printf("\"columns\": %u, \"rows\": %u, \"speed\": %s, \"port\": ", display->cols,
	       display->rows, sysfs_read(display->dir, "speed", speed) ? speed : "null");
	print_json_string(port_of(display));
	putchar('}');
	separator = ",";
}

void command_list(const struct request *request)
{
	if (request->options[OPT_JSON]) {
		putchar('[');
		display_for_each(print_json);
		puts("\n]");
	} else {
		printf("%-6s %-20s %-5s %-6s %s\n", "NAME", "MODEL", "SIZE", "SPEED", "PORT");
		display_for_each(print_row);
	}
}

void command_show(const struct request *request)
{
	char screen[SYSFS_VALUE_SIZE];
	struct display display;

	display_choose(&display, request);
	if (sysfs_read(display.dir, "screen", screen))
		puts(screen);
	else if (errno == EACCES)
		fail("cannot read the screen of %s: be root, or join the group lcd", display.name);
	else
		fail_errno("cannot read the screen of %s", display.name);
}
