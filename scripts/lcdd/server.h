/* SPDX-License-Identifier: GPL-2.0 */
/* The functions that LCDd exports, and the numbers that it passes to a driver. */
#ifndef SERVER_H
#define SERVER_H

/* Its layout differs between versions of LCDd that claim the same API, so it stays opaque. */
struct lcdd_driver;

#define PROMILLE 1000

enum lcdd_level {
	LCDD_ERROR = 1,
	LCDD_WARNING,
};

enum lcdd_cursor {
	LCDD_NO_CURSOR = 0,
	LCDD_UNDERLINE = 5,
};

/* The big "digit" after 9. */
#define LCDD_COLON 10

void report(int level, const char *format, ...) __attribute__((format(printf, 2, 3)));
const char *config_get_string(const char *section, const char *key, int skip, const char *fallback);

#endif
