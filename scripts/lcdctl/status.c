// SPDX-License-Identifier: GPL-2.0
/* lcdctl list and show. */

#include <errno.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "lcdctl.h"

/* The tty of an attached display, else the device behind it; a pty has neither. */
static void print_port(const struct display *display)
{
	char pattern[PATH_MAX], device[PATH_MAX];
	glob_t ttys;

	snprintf(pattern, sizeof(pattern), "%s/device/tty/tty[!L]*", display->dir);
	if (!glob(pattern, 0, NULL, &ttys) && ttys.gl_pathc == 1) {
		puts(basename(ttys.gl_pathv[0]));
	} else {
		snprintf(pattern, sizeof(pattern), "%s/device", display->dir);
		puts(realpath(pattern, device) ? basename(device) : "virtual");
	}
	globfree(&ttys);
}

static void print_display(const struct display *display)
{
	char size[24], speed[SYSFS_VALUE_SIZE];

	snprintf(size, sizeof(size), "%ux%u", display->cols, display->rows);
	if (!sysfs_read(display->dir, "speed", speed))
		strcpy(speed, "-");

	printf("%-6s %-20s %-5s %-6s ", display->name, display->model, size, speed);
	print_port(display);
}

void command_list(const struct request *request)
{
	(void)request;
	printf("%-6s %-20s %-5s %-6s %s\n", "NAME", "MODEL", "SIZE", "SPEED", "PORT");
	display_for_each(print_display);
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
