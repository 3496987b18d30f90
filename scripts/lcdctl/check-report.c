// SPDX-License-Identifier: GPL-2.0
/*
 * What the check finds goes to the terminal and into the report. The report is meant to be sent
 * to strangers, so it has no host name, no serial number and nothing that was on the screen.
 */

#include <errno.h>
#include <stdarg.h>
#include <string.h>
#include <sys/utsname.h>

#include "check.h"

static const char *const settings[] = {
	"model",
	"columns",
	"rows",
	"speed",
	"layout",
	"contrast",
	"backlight_timeout",
	"restore_interval",
	"module_type",
	"firmware_version",
};

static const char *const counters[] = {
	"statistics/bytes_sent",
	"statistics/frames_merged",
	"statistics/errors",
	"statistics/retries",
};

static void report_files(const struct check *check, const char *const files[], size_t count)
{
	char value[SYSFS_VALUE_SIZE];

	for (size_t i = 0; i < count; i++) {
		if (sysfs_read(check->display.dir, files[i], value))
			fprintf(check->report, "%s: %s\n", files[i], value);
		else if (errno == ENODATA)
			fprintf(check->report, "%s: no answer\n", files[i]);
	}
}

/* A pty has neither a bus nor a driver. */
static void report_port(const struct check *check)
{
	char link[PATH_MAX], driver[PATH_MAX];

	snprintf(link, sizeof(link), "%s/device/subsystem", check->display.dir);
	if (realpath(link, driver))
		fprintf(check->report, "bus: %s\n", basename(driver));
	snprintf(link, sizeof(link), "%s/device/driver", check->display.dir);
	if (realpath(link, driver))
		fprintf(check->report, "driver: %s\n", basename(driver));
}

void check_report_open(struct check *check, const char *path)
{
	struct utsname system;

	check->report_path = path;
	check->report = fopen(path, "w");
	if (!check->report)
		fail("cannot write the report %s: %s; name another with --report", path,
		     strerror(errno));

	fputs("Report of lcdctl check\n\n", check->report);
	if (!uname(&system))
		fprintf(check->report, "kernel: %s %s\n", system.release, system.machine);
	report_port(check);
	report_files(check, settings, ARRAY_SIZE(settings));
	fprintf(check->report, "encoding: %s\n", check->encoding);
}

bool check_report_close(struct check *check)
{
	fputc('\n', check->report);
	report_files(check, counters, ARRAY_SIZE(counters));
	if (ferror(check->report) || fclose(check->report)) {
		warn("cannot write the report %s", check->report_path);
		return false;
	}

	printf("The report is in %s. Please send it to us, also if all is well.\n",
	       check->report_path);

	return true;
}

static void say(struct check *check, const char *format, va_list args)
{
	va_list copy;

	va_copy(copy, args);
	vprintf(format, args);
	vfprintf(check->report, format, copy);
	va_end(copy);
}

void check_say(struct check *check, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	say(check, format, args);
	va_end(args);
}

void check_problem(struct check *check, const char *format, ...)
{
	va_list args;

	check->problems++;
	check_say(check, "Problem: ");
	va_start(args, format);
	say(check, format, args);
	va_end(args);
}

/* One setting, in each of the ways that a display is set up. */
void check_setting(struct check *check, const char *option, const char *parameter,
		   const char *property)
{
	check_say(check, "    lcdctl attach:  %s\n", option);
	check_say(check, "    Pi overlay:     %s\n", parameter);
	check_say(check, "    property:       %s\n", property);
}

void check_advise_model(struct check *check, const char *which)
{
	check_say(check, "  Name %s; 'lcdctl models' lists them:\n", which);
	check_setting(check, "--model NAME", "model=NAME", "compatible = \"VENDOR,NAME\"");
}
