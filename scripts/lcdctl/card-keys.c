// SPDX-License-Identifier: GPL-2.0
/* The card for the keypad. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <string.h>
#include <unistd.h>

#include <linux/input.h>

#include "check.h"

/* A keyboard's rows have consecutive codes, so letters are named by the row. */
static const struct {
	unsigned int first;
	const char *letters;
} letter_rows[] = { { KEY_Q, "QWERTYUIOP" }, { KEY_A, "ASDFGHJKL" }, { KEY_Z, "ZXCVBNM" } };

static const char *const key_names[] = {
	[KEY_UP] = "up", [KEY_DOWN] = "down",	  [KEY_LEFT] = "left", [KEY_RIGHT] = "right",
	[KEY_OK] = "OK", [KEY_CANCEL] = "cancel", [KEY_MENU] = "menu", [KEY_ENTER] = "enter",
};

static void say_key(struct check *check, unsigned int code)
{
	for (size_t i = 0; i < ARRAY_SIZE(letter_rows); i++) {
		unsigned int index = code - letter_rows[i].first;

		if (index < strlen(letter_rows[i].letters)) {
			check_say(check, "Key: %c\n", letter_rows[i].letters[index]);
			return;
		}
	}

	if (code < ARRAY_SIZE(key_names) && key_names[code])
		check_say(check, "Key: %s\n", key_names[code]);
	else
		check_say(check, "Key: code %u\n", code);
}

static void read_keys(struct check *check)
{
	struct input_event event;

	while (read(check->keypad, &event, sizeof(event)) > 0) {
		if (event.type == EV_KEY && event.value == 1) {
			check->keys_pressed++;
			say_key(check, event.code);
		}
	}
	if (errno != EAGAIN)
		fail_errno("cannot read the keys of %s", check->display.name);
}

/* @pattern is below the display's folder in sysfs. */
static bool find_device(const struct display *display, const char *pattern, char name[NAME_MAX])
{
	char path[PATH_MAX];
	glob_t found;

	snprintf(path, sizeof(path), "%s/%s", display->dir, pattern);
	if (glob(path, 0, NULL, &found))
		return false;

	snprintf(name, NAME_MAX, "%s", basename(found.gl_pathv[0]));
	globfree(&found);

	return true;
}

static bool open_keypad(struct check *check)
{
	char name[NAME_MAX], node[PATH_MAX];

	if (!find_device(&check->display, "input[0-9]*", name)) {
		check_say(check, "Skipped: this model has no keys, or is on I2C.\n");
		return false;
	}
	if (!find_device(&check->display, "input[0-9]*/event*", name)) {
		check_problem(check, "the keys have no event node.\n  Load the module evdev.\n");
		return false;
	}

	snprintf(node, sizeof(node), "/dev/input/%s", name);
	check->keypad = open(node, O_RDONLY | O_NONBLOCK);
	if (check->keypad < 0)
		check_problem(check, "cannot open %s: %s.\n  Be root, or join the group lcd.\n",
			      node, strerror(errno));

	return check->keypad >= 0;
}

bool card_keys(struct check *check)
{
	enum {
		RIGHT,
		WRONG,
		NONE_CAME,
		NO_KEYS
	};
	unsigned int answer;

	if (!open_keypad(check))
		return true;

	check_display_show(check, "\fKeys");
	check->read_keys = read_keys;
	answer = check_ask(check,
			   "Press each key of the display, and then answer. Was each named here?",
			   CHOICES("yes", "some are missing, or have the wrong name", "none was",
				   "this unit has no keys"));
	check->read_keys = NULL;
	close(check->keypad);

	if (answer == NO_KEYS)
		return true;
	if (!check->keys_pressed)
		check_problem(check, "no key has reached the driver.\n"
				     "  Check that the display's TX reaches the host's RX.\n");
	else if (answer != RIGHT)
		check_problem(
			check,
			"the keys are not those of the %s.\n"
			"  If the model is right, name them with the property linux,keymap.\n",
			check->display.model);

	return true;
}
