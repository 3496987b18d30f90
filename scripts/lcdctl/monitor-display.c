// SPDX-License-Identifier: GPL-2.0
/* The monitor's display and keypad, which may come late, go, and come back. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/input.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "monitor.h"

/* A new node is root's alone until udev has been there. */
#define UDEV_TRIES 10
#define FREE_GLYPH(slot) "\033[LG" #slot "0000000000000000;"

/* Undoes what another program may have left: a dark screen, cursors, and taken glyphs. */
static const char fresh_start[] = "\033[LD\033[Lc\033[Lb" FREE_GLYPH(0) FREE_GLYPH(1) FREE_GLYPH(2)
	FREE_GLYPH(3) FREE_GLYPH(4) FREE_GLYPH(5) FREE_GLYPH(6) FREE_GLYPH(7);

static unsigned int monitor_display_number(const char *name)
{
	return strtoul(name + strcspn(name, "0123456789"), NULL, 10);
}

static bool monitor_display_exists(unsigned int number)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), CLASS_DIR "/lcd%u/encoding", number);

	return !access(path, F_OK);
}

/* Whether display_choose() would find the display. */
static bool monitor_display_is_there(const struct monitor_display *lcd)
{
	const char *name = lcd->request->options[OPT_DISPLAY], *digits;
	glob_t found;
	bool there;

	if (name && strchr(name, '/'))
		return !access(name, F_OK) || errno != ENOENT;
	if (name) {
		digits = strncmp(name, "lcd", strlen("lcd")) ? name : name + strlen("lcd");
		/* One that is no name at all is for display_choose() to refuse. */
		return !*digits || digits[strspn(digits, "0123456789")] ||
		       monitor_display_exists(monitor_display_number(digits));
	}

	/* Ours had the lowest number, so those above it belong to other displays. */
	if (*lcd->display.name) {
		for (unsigned int i = 0; i <= monitor_display_number(lcd->display.name); i++)
			if (monitor_display_exists(i))
				return true;
		return false;
	}

	there = !glob(CLASS_DIR "/lcd*/encoding", 0, NULL, &found);
	globfree(&found);

	return there;
}

static void monitor_display_close_keypad(struct monitor_display *lcd)
{
	if (lcd->keypad >= 0)
		close(lcd->keypad);
	lcd->keypad = -1;
}

static bool monitor_display_open(struct monitor_display *lcd)
{
	const char *name = lcd->request->options[OPT_DISPLAY];
	char node[PATH_MAX];

	if (!monitor_display_is_there(lcd)) {
		if (!lcd->waiting)
			warnx("no display%s%s; waiting for it. See 'lcdctl list'", name ? " " : "",
			      name ?: "");
		lcd->waiting = true;
		return false;
	}

	display_choose(&lcd->display, lcd->request);
	snprintf(node, sizeof(node), "/dev/%s", lcd->display.name);
	lcd->node = open(node, O_WRONLY | O_APPEND);
	if (lcd->node < 0 && lcd->waiting && ++lcd->refusals < UDEV_TRIES)
		return false;
	if (lcd->node < 0 && errno == EACCES)
		fail("cannot open %s: be root, or join the group lcd", node);
	if (lcd->node < 0)
		fail_errno("cannot open %s", node);

	if (lcd->waiting)
		warnx("showing on %s", node);
	lcd->waiting = false;
	lcd->refusals = 0;
	lcd->keypad_failures = 0;
	monitor_display_write(lcd, fresh_start, strlen(fresh_start));

	return lcd->node >= 0;
}

/* The event node may come after the display's, so this is tried until it works. */
static void monitor_display_open_keypad(struct monitor_display *lcd)
{
	char path[PATH_MAX];
	glob_t found;

	snprintf(path, sizeof(path), "%s/input*/event*", lcd->display.dir);
	if (!glob(path, 0, NULL, &found)) {
		snprintf(path, sizeof(path), "/dev/input/%s", basename(found.gl_pathv[0]));
		lcd->keypad = open(path, O_RDONLY | O_NONBLOCK);
		if (lcd->keypad < 0 && ++lcd->keypad_failures == UDEV_TRIES)
			warn("the keys will not turn pages: cannot open %s", path);
	}
	globfree(&found);
}

/* To be called each second. Returns whether there is a display to write to. */
bool monitor_display_connect(struct monitor_display *lcd)
{
	char encoding[SYSFS_VALUE_SIZE];

	if (lcd->node < 0 && !monitor_display_open(lcd))
		return false;
	if (lcd->keypad < 0)
		monitor_display_open_keypad(lcd);

	lcd->utf8 = sysfs_read(lcd->display.dir, "encoding", encoding) &&
		    (!strcmp(encoding, "auto") || !strcmp(encoding, "utf-8"));

	return true;
}

void monitor_display_write(struct monitor_display *lcd, const char *frame, size_t len)
{
	if (write(lcd->node, frame, len) >= 0)
		return;
	if (errno != ENODEV)
		fail_errno("cannot write to /dev/%s", lcd->display.name);

	warnx("%s has gone; waiting for it", lcd->display.name);
	monitor_display_close_keypad(lcd);
	close(lcd->node);
	lcd->node = -1;
	lcd->waiting = true;
}

/* The next press. Any key without a meaning goes forward, so that every keypad is of use. */
enum monitor_key monitor_display_key(struct monitor_display *lcd)
{
	struct input_event event;

	while (lcd->keypad >= 0) {
		if (read(lcd->keypad, &event, sizeof(event)) < 0) {
			if (errno != EAGAIN)
				monitor_display_close_keypad(lcd);
			break;
		}
		if (event.type != EV_KEY || event.value != 1)
			continue;

		switch (event.code) {
		case KEY_UP:
		case KEY_LEFT:
		case KEY_PAGEUP:
			return MONITOR_KEY_PREVIOUS;
		case KEY_CANCEL:
		case KEY_ESC:
		case KEY_HOME:
			return MONITOR_KEY_FIRST;
		default:
			return MONITOR_KEY_NEXT;
		}
	}

	return MONITOR_KEY_NONE;
}
