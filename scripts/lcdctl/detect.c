// SPDX-License-Identifier: GPL-2.0
/* lcdctl detect. */

#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "attach.h"

static void print_attach(const char *model, const char *speed, const char *port)
{
	printf("  sudo lcdctl attach --model %s%s%s %s\n", model, speed ? " --speed " : "",
	       speed ?: "", port);
}

static void print_hint(const char *port, const struct hint *hint, const char *source)
{
	printf("%s: by %s, %s%s%s\n", port, source, hint->what, hint->doubt ? ", " : "",
	       hint->doubt ?: "");
	if (hint->model)
		print_attach(hint->model, hint->speed, port);
	else
		printf("  sudo lcdctl detect %s\n", port);
}

static const struct hint *find_hint(const char *port, char source[32])
{
	char id[USB_ID_SIZE];

	if (!usb_port_id(port, id)) {
		strcpy(source, "DMI");
		return hint_for_appliance(port);
	}
	sprintf(source, "USB id %s", id);

	return hint_for_usb_id(id);
}

/* Opens no port. */
static void list_hints(void)
{
	const char *panel = hint_appliance_port();
	const struct hint *hint;
	glob_t ports = { 0 };
	char source[32];

	if (panel)
		glob(panel, 0, NULL, &ports);
	glob("/dev/ttyUSB*", ports.gl_pathc ? GLOB_APPEND : 0, NULL, &ports);
	glob("/dev/ttyACM*", ports.gl_pathc ? GLOB_APPEND : 0, NULL, &ports);
	if (!ports.gl_pathc)
		fail("this is no known appliance, and it has no USB serial port; "
		     "to ask the display on another port, run 'lcdctl detect PORT'");

	for (size_t i = 0; i < ports.gl_pathc; i++) {
		const char *port = ports.gl_pathv[i];

		hint = find_hint(port, source);
		if (hint)
			print_hint(port, hint, source);
		else
			printf("%s: %s names no display; if it has one, ask it\n"
			       "  sudo lcdctl detect %s\n",
			       port, source, port);
	}
	globfree(&ports);
}

static bool is_display_terminal(const char *port)
{
	char path[PATH_MAX];

	return realpath(port, path) && !strncmp(basename(path), "ttyLCD", strlen("ttyLCD"));
}

static void require_unused(const char *port)
{
	char folder[32], name[SYSFS_VALUE_SIZE];
	pid_t user = port_user(port);

	if (!user)
		return;
	snprintf(folder, sizeof(folder), "/proc/%d", user);
	fail("%s is in use by %s (process %d)", port,
	     sysfs_read(folder, "comm", name) ? name : "a program", user);
}

static int open_unused(const char *port)
{
	int fd, ldisc;

	if (port_is_console(port))
		fail("%s is a console", port);
	if (is_display_terminal(port))
		fail("%s is not a serial port", port);
	if (geteuid() && !port_is_pty(port) && !access(port, F_OK))
		fail("only root can see whether another program uses %s", port);

	fd = port_open(port, &ldisc);
	ldisc_require_free(port, ldisc);
	port_require_uart(port, fd);
	require_unused(port);
	/* This also finds a user in another container. */
	if (flock(fd, LOCK_EX | LOCK_NB))
		fail("%s is locked by another program", port);

	return fd;
}

static bool can_answer(const struct model *model)
{
	return model->types[0];
}

/* Returns how many models have the type at this place in their list. */
static unsigned int print_models(const char *port, const struct identity *who, int rank)
{
	unsigned int count = 0;
	char speed[16];

	snprintf(speed, sizeof(speed), "%u", who->speed);
	for (const struct model *model = known_models; *model->info.name; model++) {
		const struct slcd_model_info *info = &model->info;
		const char *type = can_answer(model) ? model->types[rank] : info->name;

		if (!type || strcmp(type, who->type) || strcmp(model->vendor, who->vendor))
			continue;
		printf("%s: %s %s,%s (%ux%u) answered at %s baud\n", port, count++ ? "or a" : "a",
		       model->vendor, info->name, info->cols[0], info->rows[0], speed);
		print_attach(info->name, who->speed == info->speeds[0] ? NULL : speed, port);
	}

	return count;
}

static void detect_port(const char *port)
{
	int fd = open_unused(port);
	struct identity who;
	char source[32];
	const struct hint *hint = find_hint(port, source);

	if (hint && !hint->doubt && !can_answer(model_find(hint->model))) {
		print_hint(port, hint, source);
		return;
	}

	if (!probe_port(port, fd, &who)) {
		if (hint && hint->model)
			print_hint(port, hint, source);
		fflush(stdout);
		fail("no answer on %s; many displays cannot answer, and others may be set to "
		     "another speed; look for the name on its label in 'lcdctl models'",
		     port);
	}

	for (int rank = 0; rank < MODEL_TYPES; rank++)
		if (print_models(port, &who, rank))
			return;
	fail("a %s display answered at %u baud, but its type, %s, is none of 'lcdctl models'",
	     who.vendor, who.speed, who.type);
}

void command_detect(const struct request *request)
{
	if (request->count)
		detect_port(request->args[0]);
	else
		list_hints();
}
