// SPDX-License-Identifier: GPL-2.0
/* Numbers on the command line, and the complaint about a line that makes no sense. */

#include <ctype.h>
#include <err.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "lcdctl.h"

#define EXIT_USAGE 2

noreturn void fail_usage(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vwarnx(format, args);
	va_end(args);
	fputs("Try 'lcdctl --help'.\n", stderr);
	exit(EXIT_USAGE);
}

static const char *scan_number(const char *text, unsigned int *number)
{
	unsigned long long value;
	char *end;

	if (!isdigit((unsigned char)*text))
		return NULL;

	value = strtoull(text, &end, 10);
	*number = value;

	return value <= UINT_MAX ? end : NULL;
}

unsigned int parse_number(const char *what, const char *text, unsigned int min, unsigned int max)
{
	unsigned int number;
	const char *end = scan_number(text, &number);

	if (!end || *end || number < min || number > max)
		fail_usage("%s must be a whole number from %u to %u, not '%s'", what, min, max,
			   text);

	return number;
}

bool parse_pair(const char *text, char separator, unsigned int *first, unsigned int *second)
{
	const char *end = scan_number(text, first);

	if (!end || *end != separator)
		return false;

	end = scan_number(end + 1, second);

	return end && !*end;
}
