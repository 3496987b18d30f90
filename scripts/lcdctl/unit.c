// SPDX-License-Identifier: GPL-2.0
/* Enabling and disabling a port's instance of serial-lcd@.service. */

#include <ctype.h>
#include <errno.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "attach.h"

/* Returns true if it ends with 0. */
bool run_program(const char *path, char *const argv[])
{
	int status;
	pid_t pid;

	errno = posix_spawnp(&pid, path, NULL, NULL, argv, environ);
	if (errno) {
		warn("cannot run %s", argv[0]);
		return false;
	}

	return waitpid(pid, &status, 0) == pid && !status;
}

bool systemd_runs(void)
{
	return !access("/run/systemd/system", F_OK);
}

/* The instance is the port's name, escaped as systemd.unit(5) says. */
static void name_unit(const char *name, char *unit)
{
	unit += sprintf(unit, "serial-lcd@");
	for (const char *c = name; *c; c++) {
		if (*c == '/')
			*unit++ = '-';
		else if (isalnum((unsigned char)*c) || strchr(c == name ? ":_" : ":_.", *c))
			*unit++ = *c;
		else
			unit += sprintf(unit, "\\x%02x", (unsigned char)*c);
	}
	strcpy(unit, ".service");
}

/* The verb is "enable" or "disable". Without systemd there is nothing to do. */
bool unit_switch(const char *verb, const char *name)
{
	char unit[PATH_MAX * sizeof("\\xff")];
	char *argv[] = { "systemctl", "--quiet", (char *)verb, unit, NULL };

	name_unit(name, unit);
	if (!systemd_runs() || run_program(argv[0], argv))
		return true;
	warnx("cannot %s %s", verb, unit);

	return false;
}
