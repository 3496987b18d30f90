// SPDX-License-Identifier: GPL-2.0
/* Borrowing a display for the test cards, and putting back what it had. */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "check.h"

#define GLYPHS 8
/* sysfs reads glyphs 0 to 7 as U+2400 to U+2407, which start with these bytes. */
#define GLYPH_PICTURE "\xe2\x90"
/* Byte 7 may be the bell, but its mirror is always the glyph. */
#define LAST_GLYPH_MIRROR 15

static noreturn void fail_access(const char *action, const char *what)
{
	if (errno == EACCES)
		fail("cannot %s %s: be root, or join the group lcd", action, what);
	fail_errno("cannot %s %s", action, what);
}

static void read_screen(const struct check *check, char screen[SYSFS_VALUE_SIZE])
{
	if (!sysfs_read(check->display.dir, "screen", screen))
		fail_access("read the screen of", check->display.name);
}

static bool set_encoding(const struct check *check, const char *encoding)
{
	return !strcmp(check->encoding, "auto") ||
	       sysfs_write(check->display.dir, "encoding", encoding, strlen(encoding));
}

void check_display_take(struct check *check)
{
	char path[PATH_MAX], level[SYSFS_VALUE_SIZE];

	snprintf(path, sizeof(path), "/dev/%s", check->display.name);
	check->node = open(path, O_WRONLY | O_APPEND);
	if (check->node < 0)
		fail_access("open", path);
	read_screen(check, check->screen);

	snprintf(path, sizeof(path), "/sys/class/backlight/%s-backlight", check->display.name);
	check->has_light = sysfs_read(path, "actual_brightness", level);
	check->was_lit = check->has_light && strcmp(level, "0");

	/* The cards have both UTF-8 and raw ROM codes. */
	if (!sysfs_read(check->display.dir, "encoding", check->encoding) ||
	    !set_encoding(check, "auto"))
		fail_access("set the encoding of", check->display.name);
}

/* False if the line has failed. */
bool check_display_try(struct check *check, const char *text)
{
	if (write(check->node, text, strlen(text)) < 0)
		fail_errno("cannot write to %s", check->display.name);
	read_screen(check, check->card);

	return !fsync(check->node);
}

void check_display_show(struct check *check, const char *text)
{
	if (!check_display_try(check, text))
		fail_errno("the line to %s is not taking bytes", check->display.name);
}

/* An answer about another program's text would lead to wrong advice. */
void check_display_verify(const struct check *check)
{
	char screen[SYSFS_VALUE_SIZE];

	read_screen(check, screen);
	if (strcmp(screen, check->card))
		fail("another program is writing to %s; stop it, and check again",
		     check->display.name);
}

static void write_saved_screen(const struct check *check, FILE *frame)
{
	unsigned int row = 0;

	fputc('\f', frame);
	for (const char *c = check->screen; *c; c++) {
		unsigned int glyph = strncmp(c, GLYPH_PICTURE, 2) ? GLYPHS : c[2] & 0x3f;

		if (*c == '\n') {
			fprintf(frame, "\033[Lx0y%u;", ++row);
		} else if (glyph < GLYPHS) {
			fputc(glyph == GLYPHS - 1 ? LAST_GLYPH_MIRROR : glyph, frame);
			c += 2;
		} else {
			fputc(*c, frame);
		}
	}
	fputs("\033[H", frame);
}

/* This runs at exit, so it only warns. */
void check_display_give_back(struct check *check)
{
	char text[2 * SYSFS_VALUE_SIZE];
	FILE *frame = fmemopen(text, sizeof(text), "w");

	if (frame) {
		write_saved_screen(check, frame);
		if (check->light_switched)
			fputs(check->was_lit ? "\033[L+" : "\033[L-", frame);
		fflush(frame);
	}
	if (!frame || write(check->node, text, ftell(frame)) < 0 ||
	    !set_encoding(check, check->encoding))
		warn("cannot put back the screen of %s", check->display.name);

	/* A line that has failed has been reported already. */
	fsync(check->node);
	if (frame)
		fclose(frame);
}

void check_display_light(struct check *check, bool on)
{
	check->light_switched = true;
	check_display_show(check, on ? "\033[L+" : "\033[L-");
}
