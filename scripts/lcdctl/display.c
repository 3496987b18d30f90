// SPDX-License-Identifier: GPL-2.0
/* Finding displays in sysfs, and writing to their nodes. */

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "lcdctl.h"

static int sysfs_open(const char *dir, const char *file, int flags)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", dir, file);

	return open(path, flags);
}

/* The value comes without its last newline. */
bool sysfs_read(const char *dir, const char *file, char value[SYSFS_VALUE_SIZE])
{
	int fd = sysfs_open(dir, file, O_RDONLY);
	ssize_t len;

	if (fd < 0)
		return false;

	len = read(fd, value, SYSFS_VALUE_SIZE - 1);
	close(fd);
	if (len < 0)
		return false;

	if (len && value[len - 1] == '\n')
		len--;
	value[len] = '\0';

	return true;
}

bool sysfs_write(const char *dir, const char *file, const char *value, size_t len)
{
	int fd = sysfs_open(dir, file, O_WRONLY);
	ssize_t written;

	if (fd < 0)
		return false;

	written = write(fd, value, len);
	close(fd);

	return written >= 0;
}

unsigned int sysfs_number(const char *dir, const char *file)
{
	char value[SYSFS_VALUE_SIZE];

	if (!sysfs_read(dir, file, value))
		fail_errno("cannot read %s/%s", dir, file);

	return strtoul(value, NULL, 10);
}

static bool display_load(struct display *display, unsigned int index)
{
	char blank[SYSFS_VALUE_SIZE];

	snprintf(display->name, sizeof(display->name), "lcd%u", index);
	snprintf(display->dir, sizeof(display->dir), CLASS_DIR "/lcd%u", index);
	if (!sysfs_read(display->dir, "model", display->model))
		return false;

	display->cols = sysfs_number(display->dir, "columns");
	display->rows = sysfs_number(display->dir, "rows");
	display->usable_cols = display->cols;
	if (sysfs_read(display->dir, "last_cell_blank", blank) && !strcmp(blank, "1"))
		display->usable_cols--;

	return true;
}

/* Load the lowest-numbered display from *index on. */
static bool display_next(struct display *display, unsigned int *index)
{
	DIR *dir = opendir(CLASS_DIR);
	unsigned int number, lowest = UINT_MAX;
	const struct dirent *entry;

	if (!dir)
		return false;

	while ((entry = readdir(dir)))
		if (sscanf(entry->d_name, "lcd%u", &number) == 1 && number >= *index &&
		    number < lowest)
			lowest = number;
	closedir(dir);
	*index = lowest;

	return lowest != UINT_MAX && display_load(display, lowest);
}

void display_for_each(void (*visit)(const struct display *display))
{
	struct display display;

	for (unsigned int index = 0; display_next(&display, &index); index++)
		visit(&display);
}

/* The name is N, lcdN, or a path to the node, through a udev link if need be. */
static unsigned int display_index(const char *name)
{
	const char *number = name;
	char path[PATH_MAX];

	if (strchr(name, '/')) {
		if (!realpath(name, path))
			fail_errno("no display at %s", name);
		number = basename(path);
	}
	if (!strncmp(number, "lcd", strlen("lcd")))
		number += strlen("lcd");
	if (!*number || number[strspn(number, "0123456789")])
		fail_usage("name the display as 0, lcd0 or /dev/lcd0, not '%s'", name);

	return parse_number("the display's number", number, 0, INT_MAX);
}

void display_choose(struct display *display, const struct request *request)
{
	const char *name = request->options[OPT_DISPLAY];
	unsigned int index = name ? display_index(name) : 0;

	if (access(CLASS_DIR, F_OK))
		fail("no display: the serial-lcd module is not loaded");
	if (name && !display_load(display, index))
		fail("there is no display lcd%u; see 'lcdctl list'", index);
	if (!name && !display_next(display, &index))
		fail("no display: none is in the device tree or ACPI, and none is attached");
}

/* One write, so one update; returns once the display has it. */
void display_write(const struct display *display, const char *data, size_t len)
{
	char node[PATH_MAX];
	int fd;

	snprintf(node, sizeof(node), "/dev/%s", display->name);
	fd = open(node, O_WRONLY | O_APPEND);
	if (fd < 0 && errno == EACCES)
		fail("cannot open %s: be root, or join the group lcd", node);
	if (fd < 0)
		fail_errno("cannot open %s", node);
	if (write(fd, data, len) < 0)
		fail_errno("cannot write to %s", node);
	if (fsync(fd))
		fail_errno("the line to %s is not taking bytes", node);
	close(fd);
}

void display_print(const struct display *display, const char *text)
{
	display_write(display, text, strlen(text));
}
