// SPDX-License-Identifier: GPL-2.0
/* Our section of LCDd.conf. All of it is optional, and a bad value stops LCDd from starting. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "driver.h"

#define DEFAULT_WAIT_SECONDS 20
#define MAX_WAIT_SECONDS 3600

static const char *config_value(const char *key)
{
	return config_get_string(DRIVER_NAME, key, 0, NULL);
}

static bool config_text(const char *key, char *text, size_t size)
{
	const char *value = config_value(key);

	if (!value)
		return true;
	if (!*value || strlen(value) >= size) {
		log_error("%s is %s", key, *value ? "too long" : "empty");
		return false;
	}

	strcpy(text, value);
	return true;
}

/* LCDd's own config_get_int() would pass over a bad number in silence. */
static bool config_number(const char *key, int max, int *number)
{
	const char *value = config_value(key);
	char *end;
	long parsed;

	if (!value)
		return true;

	parsed = strtol(value, &end, 10);
	if (end == value || *end || parsed < 0 || parsed > max) {
		log_error("%s must be a number from 0 to %d, not '%s'", key, max, value);
		return false;
	}

	*number = parsed;
	return true;
}

static bool config_size(struct config *config)
{
	const char *value = config_value("Size");
	char extra;

	if (!value)
		return true;
	if (sscanf(value, "%3dx%3d%c", &config->cols, &config->rows, &extra) == 2 &&
	    config->cols >= 1 && config->cols <= MAX_COLS && config->rows >= 1 &&
	    config->rows <= MAX_ROWS)
		return true;

	log_error("Size must be like 20x4, and at most %dx%d, not '%s'", MAX_COLS, MAX_ROWS, value);
	return false;
}

static bool config_aliases(struct key_alias aliases[ALIAS_COUNT])
{
	static const char *const names[ALIAS_COUNT] = {
		"Up", "Down", "Left", "Right", "Enter", "Escape",
	};

	for (size_t i = 0; i < ALIAS_COUNT; i++) {
		struct key_alias *alias = &aliases[i];
		char option[16];

		alias->name = names[i];
		snprintf(option, sizeof(option), "%sKey", names[i]);
		if (!config_text(option, alias->key, sizeof(alias->key)))
			return false;
		if (*alias->key && !keypad_knows(alias->key)) {
			log_error("%s must name a key, such as A, 7 or Enter, not '%s'", option,
				  alias->key);
			return false;
		}
	}

	return true;
}

bool config_load(struct config *config)
{
	*config = (struct config){
		.device = "/dev/lcd0",
		.wait_seconds = DEFAULT_WAIT_SECONDS,
		.contrast = UNSET,
		.brightness = UNSET,
	};

	return config_text("Device", config->device, sizeof(config->device)) &&
	       config_text("Encoding", config->encoding, sizeof(config->encoding)) &&
	       config_size(config) &&
	       config_number("Wait", MAX_WAIT_SECONDS, &config->wait_seconds) &&
	       config_number("Contrast", PROMILLE, &config->contrast) &&
	       config_number("Brightness", PROMILLE, &config->brightness) &&
	       config_number("OffBrightness", PROMILLE, &config->off_brightness) &&
	       config_aliases(config->aliases);
}
