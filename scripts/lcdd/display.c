// SPDX-License-Identifier: GPL-2.0
/* Finding and opening a display's node, and the files and devices below it in sysfs. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <grp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "driver.h"

#define GROUP "lcd"
/* Until this search, a file that will not open may only be waiting for udev. */
#define SEARCH_THAT_WARNS 5

/*
 * LCDd gives up root's user id but keeps its groups. With the group that udev gives displays
 * to, it can still open one that comes back later.
 */
void display_join_group(void)
{
	const struct group *group = geteuid() ? NULL : getgrnam(GROUP);
	int count = getgroups(0, NULL);
	gid_t groups[count + 1];

	if (!group)
		return;

	count = getgroups(count, groups);
	groups[count] = group->gr_gid;
	if (setgroups(count + 1, groups))
		log_warning("cannot join the group " GROUP ": %s", strerror(errno));
}

/* The first path below the display's folder that matches a shell pattern. */
bool display_find(const struct display *display, const char *pattern, char path[PATH_MAX])
{
	glob_t found;

	snprintf(path, PATH_MAX, "%s/%s", display->dir, pattern);
	if (glob(path, 0, NULL, &found))
		return false;

	snprintf(path, PATH_MAX, "%s", found.gl_pathv[0]);
	globfree(&found);
	return true;
}

static bool display_read(const struct display *display, const char *pattern, char *line, int size)
{
	char path[PATH_MAX];
	FILE *file = display_find(display, pattern, path) ? fopen(path, "re") : NULL;
	bool ok;

	if (!file)
		return false;

	ok = fgets(line, size, file);
	fclose(file);
	if (ok)
		line[strcspn(line, "\n")] = '\0';

	return ok;
}

/* 0 if there is no such file. */
int display_number(const struct display *display, const char *pattern)
{
	char line[16];

	if (display->fd < 0 || !display_read(display, pattern, line, sizeof(line)))
		return 0;

	return atoi(line);
}

static int display_open_path(const struct display *display, const char *path, int flags)
{
	int fd = open(path, flags | O_CLOEXEC);

	if (fd < 0 && display->searches == SEARCH_THAT_WARNS)
		log_warning("cannot open %s: %s", path, strerror(errno));

	return fd;
}

/* Open a sysfs file for writing, unless it is open already or the model has none. */
void display_open_file(const struct display *display, int *fd, const char *pattern)
{
	char path[PATH_MAX];

	if (*fd < 0 && display_find(display, pattern, path))
		*fd = display_open_path(display, path, O_WRONLY);
}

/* Likewise for reading the node, in @folder, of a device below the display. */
void display_open_node(const struct display *display, int *fd, const char *pattern,
		       const char *folder)
{
	char path[PATH_MAX], node[PATH_MAX];

	if (*fd >= 0 || !display_find(display, pattern, path))
		return;

	snprintf(node, sizeof(node), "%s%s", folder, strrchr(path, '/'));
	*fd = display_open_path(display, node, O_RDONLY | O_NONBLOCK);
}

void file_write_number(int fd, int number, const char *what)
{
	char text[16];

	/* A display that has gone is reported once, when the frame fails. */
	if (pwrite(fd, text, sprintf(text, "%d", number), 0) < 0 && errno != ENODEV)
		log_warning("cannot set %s: %s", what, strerror(errno));
}

void file_close(int *fd)
{
	if (*fd >= 0)
		close(*fd);
	*fd = -1;
}

static bool display_identify(struct display *display, const struct stat *node)
{
	char link[PATH_MAX], subsystem[PATH_MAX];

	snprintf(display->dir, sizeof(display->dir), "/sys/dev/char/%u:%u", major(node->st_rdev),
		 minor(node->st_rdev));

	return S_ISCHR(node->st_mode) && display_find(display, "subsystem", link) &&
	       realpath(link, subsystem) && !strcmp(subsystem, "/sys/class/serial-lcd") &&
	       display_read(display, "model", display->model, sizeof(display->model));
}

static void display_check_encoding(const struct display *display, const char *device)
{
	char encoding[32];

	if (display_read(display, "encoding", encoding, sizeof(encoding)) &&
	    strcmp(encoding, "auto") && strcmp(encoding, "utf-8"))
		log_warning(
			"%s has the encoding %s, which garbles icons and accents: set it to auto",
			device, encoding);
}

static enum display_found display_absent(struct display *display, const char *device)
{
	snprintf(display->why_absent, sizeof(display->why_absent), "cannot open %s: %s%s", device,
		 strerror(errno), errno == EACCES ? " (LCDd needs the group " GROUP ")" : "");

	return DISPLAY_ABSENT;
}

/* Another kind of device is not even opened: on a serial port that would raise DTR. */
enum display_found display_open(struct display *display, const char *device)
{
	struct stat node;

	/* /dev/lcd may be the charlcd core's node, which has no bars. */
	if (!strcmp(device, "/dev/lcd"))
		device = "/dev/lcd0";
	if (stat(device, &node))
		return display_absent(display, device);
	if (!display_identify(display, &node)) {
		snprintf(display->why_absent, sizeof(display->why_absent),
			 "%s is not a display's node, such as /dev/lcd0; see 'lcdctl list'",
			 device);
		return DISPLAY_WRONG_DEVICE;
	}

	display->fd = open(device, O_WRONLY | O_CLOEXEC);
	if (display->fd < 0)
		return display_absent(display, device);

	display->cols = display_number(display, "columns");
	display->rows = display_number(display, "rows");
	if (!display->cols || !display->rows) {
		display_close(display);
		errno = ENODEV;
		return display_absent(display, device);
	}

	display->searches = 0;
	display_check_encoding(display, device);
	return DISPLAY_OPENED;
}

void display_close(struct display *display)
{
	file_close(&display->fd);
}
