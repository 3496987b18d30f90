// SPDX-License-Identifier: GPL-2.0
/* From the keypad's input events to the names by which LCDd and its clients know keys. */

#include <linux/input.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "driver.h"

static const char *const named_keys[] = {
	[KEY_UP] = "Up",
	[KEY_DOWN] = "Down",
	[KEY_LEFT] = "Left",
	[KEY_RIGHT] = "Right",
	[KEY_MENU] = "Menu",
	/* The displays' own keys, and those that a keymap may have for them. */
	[KEY_OK] = "Enter",
	[KEY_ENTER] = "Enter",
	[KEY_KPENTER] = "Enter",
	[KEY_SELECT] = "Enter",
	[KEY_CANCEL] = "Escape",
	[KEY_ESC] = "Escape",
	[KEY_BACK] = "Escape",
};

static const struct {
	unsigned int first;
	const char *chars;
} key_rows[] = {
	/* Codes run along the rows of a keyboard, */
	{ KEY_1, "1234567890" },
	{ KEY_Q, "QWERTYUIOP" },
	{ KEY_A, "ASDFGHJKL" },
	{ KEY_Z, "ZXCVBNM" },
	/* and through a telephone's keys. */
	{ KEY_NUMERIC_0, "0123456789*#" },
};

static const char *keypad_name(struct keypad *keypad, unsigned int code)
{
	if (code < ARRAY_SIZE(named_keys) && named_keys[code])
		return named_keys[code];

	snprintf(keypad->name, sizeof(keypad->name), "Key%u", code);
	for (size_t i = 0; i < ARRAY_SIZE(key_rows); i++)
		if (code - key_rows[i].first < strlen(key_rows[i].chars))
			sprintf(keypad->name, "%c", key_rows[i].chars[code - key_rows[i].first]);

	return keypad->name;
}

bool keypad_knows(const char *name)
{
	struct keypad scratch;

	for (unsigned int code = 1; code <= KEY_MAX; code++)
		if (!strcasecmp(keypad_name(&scratch, code), name))
			return true;

	return false;
}

void keypad_open(struct keypad *keypad, const struct display *display)
{
	display_open_node(display, &keypad->fd, "input*/event*", "/dev/input");
}

static const char *keypad_alias(const struct key_alias aliases[ALIAS_COUNT], const char *name)
{
	for (size_t i = 0; i < ALIAS_COUNT; i++)
		if (!strcasecmp(aliases[i].key, name))
			return aliases[i].name;

	return name;
}

/* The next key that was pressed or has repeated, or NULL. It does not wait. */
const char *keypad_next(struct keypad *keypad, const struct key_alias aliases[ALIAS_COUNT])
{
	struct input_event event;

	while (keypad->fd >= 0 && read(keypad->fd, &event, sizeof(event)) == sizeof(event))
		if (event.type == EV_KEY && event.value)
			return keypad_alias(aliases, keypad_name(keypad, event.code));

	return NULL;
}
