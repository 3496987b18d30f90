// SPDX-License-Identifier: GPL-2.0
/* Amounts in few characters. */

#include <stdio.h>
#include <time.h>

#include "monitor.h"

/* Four characters at most, in powers of 1024: 512B, 3.2G, 120G. */
const char *format_bytes(char text[AMOUNT_SIZE], uint64_t bytes)
{
	const char *unit = "BKMGTPE";
	double amount = bytes;

	for (; amount >= 999.5; unit++)
		amount /= 1024;
	snprintf(text, AMOUNT_SIZE, "%.*f%c", *unit != 'B' && amount < 9.95, amount, *unit);

	return text;
}

const char *format_uptime(char text[AMOUNT_SIZE])
{
	unsigned int minutes, hours;
	struct timespec now;

	clock_gettime(CLOCK_BOOTTIME, &now);
	minutes = now.tv_sec / 60;
	hours = minutes / 60;

	if (hours >= 24)
		snprintf(text, AMOUNT_SIZE, "%ud %uh", hours / 24, hours % 24);
	else if (hours)
		snprintf(text, AMOUNT_SIZE, "%uh %umin", hours, minutes % 60);
	else
		snprintf(text, AMOUNT_SIZE, "%umin", minutes);

	return text;
}
