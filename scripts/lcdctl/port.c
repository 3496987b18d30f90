// SPDX-License-Identifier: GPL-2.0
/* What a serial port is, who has it, and what it will be called after a reboot. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include <linux/major.h>

#include "attach.h"

/* Below it, TTY_MAJOR has the virtual consoles. */
#define FIRST_SERIAL_MINOR 64
#define PTMX makedev(TTYAUX_MAJOR, 2)

#define LINKS_BY_ID "/dev/serial/by-id/*"
#define LINKS_BY_PATH "/dev/serial/by-path/*"
#define UDEV_BUSY "/run/udev/queue"
#define LINK_MS 30000
#define RULES_MS 3000
#define POLL_MS 50
#define SILENT_MS (20 * POLL_MS)

int port_open(const char *port, int *ldisc)
{
	int fd = open(port, PORT_FLAGS);

	if (fd < 0 && errno == EACCES)
		fail("cannot open %s: this needs root", port);
	if (fd < 0)
		fail_errno("cannot open %s", port);
	if (ioctl(fd, TIOCGETD, ldisc))
		fail("%s is not a serial port", port);

	return fd;
}

/* A PC has nodes for more serial ports than it has UARTs. */
void port_require_uart(const char *port, int fd)
{
	if (ioctl(fd, TIOCOUTQ, &(int){ 0 }) && errno == EIO)
		fail("%s has no UART behind it", port);
}

/* 0 unless it is a character device. */
static dev_t device_of(const char *path)
{
	struct stat status;

	return !stat(path, &status) && S_ISCHR(status.st_mode) ? status.st_rdev : 0;
}

bool port_is_pty(const char *port)
{
	return major(device_of(port)) == UNIX98_PTY_SLAVE_MAJOR;
}

bool port_is_same(const char *one, const char *other)
{
	struct stat a, b;

	if (stat(one, &a) || stat(other, &b) || !S_ISCHR(a.st_mode) || !S_ISCHR(b.st_mode))
		return false;

	/* Each container numbers its ptys from 0. */
	return a.st_rdev == b.st_rdev && (!port_is_pty(one) || a.st_dev == b.st_dev);
}

bool port_is_console(const char *port)
{
	dev_t device = device_of(port);
	unsigned int high, low;
	bool found = false;
	char line[256];
	FILE *file;

	if (major(device) == TTYAUX_MAJOR ||
	    (major(device) == TTY_MAJOR && minor(device) < FIRST_SERIAL_MINOR))
		return true;

	file = fopen("/proc/consoles", "re");
	if (!file)
		return false;
	while (!found && fgets(line, sizeof(line), file))
		found = sscanf(line, "%*[^)]) %u:%u", &high, &low) == 2 &&
			makedev(high, low) == device;
	fclose(file);

	return found;
}

/* Whoever plays the far end of a pty, as lcdsim does, may keep the near end open too. */
static bool process_uses(const char *process, const char *port)
{
	bool has_port = false, has_master = false;
	char path[PATH_MAX];
	glob_t files = { 0 };

	snprintf(path, sizeof(path), "%s/fd/*", process);
	glob(path, GLOB_NOSORT, NULL, &files);
	for (size_t i = 0; i < files.gl_pathc; i++) {
		const char *file = files.gl_pathv[i];
		char start[sizeof("/dev/") - 1];

		/* Looking at just any file could hang on a network. */
		if (readlink(file, start, sizeof(start)) != sizeof(start) ||
		    memcmp(start, "/dev/", sizeof(start)))
			continue;
		has_port |= port_is_same(file, port);
		has_master |= device_of(file) == PTMX;
	}
	globfree(&files);

	return has_port && !(has_master && port_is_pty(port));
}

/* Another process that has the port open, or 0. Only root sees them all. */
pid_t port_user(const char *port)
{
	glob_t processes = { 0 };
	pid_t user = 0;

	glob("/proc/[0-9]*", 0, NULL, &processes);
	for (size_t i = 0; !user && i < processes.gl_pathc; i++) {
		pid_t pid = atoi(basename(processes.gl_pathv[i]));

		if (pid != getpid() && process_uses(processes.gl_pathv[i], port))
			user = pid;
	}
	globfree(&processes);

	return user;
}

static bool find_link(const char *pattern, const char *port, char path[PATH_MAX])
{
	glob_t links = { 0 };
	bool found = false;

	glob(pattern, 0, NULL, &links);
	for (size_t i = 0; !found && i < links.gl_pathc; i++) {
		found = port_is_same(links.gl_pathv[i], port);
		if (found)
			snprintf(path, PATH_MAX, "%s", links.gl_pathv[i]);
	}
	globfree(&links);

	return found;
}

/* A link in /dev is the user's own choice. Those in /dev/char are only numbers. */
static bool is_chosen_link(const char *port, char path[PATH_MAX])
{
	const char *name = basename(port);
	char folder[PATH_MAX];
	struct stat status;

	snprintf(folder, sizeof(folder), "%.*s.", (int)(name - port), port);
	if (lstat(port, &status) || !S_ISLNK(status.st_mode) || !realpath(folder, path))
		return false;
	snprintf(path + strlen(path), PATH_MAX - strlen(path), "/%s", name);

	return !strncmp(path, "/dev/", strlen("/dev/")) &&
	       strncmp(path, "/dev/char/", strlen("/dev/char/"));
}

bool udev_runs(void)
{
	return !access("/run/udev/control", F_OK);
}

/*
 * An adapter that was just plugged in has a node before it has links. "udevadm settle"
 * will not do: it waits for every other device too, and may fail at once without systemd.
 */
static void wait_for_link(const char *pattern, const char *port)
{
	char path[PATH_MAX];

	for (int waited = 0; waited < LINK_MS && !find_link(pattern, port, path);
	     waited += POLL_MS) {
		if (waited == SILENT_MS)
			warnx("waiting for udev to name %s", port);
		usleep(POLL_MS * 1000);
	}

	/* If the port was saved before, udev goes on to attach it. Let that come first. */
	for (int waited = 0; waited < RULES_MS && !access(UDEV_BUSY, F_OK); waited += POLL_MS)
		usleep(POLL_MS * 1000);
}

static void find_usb_name(const char *port, const struct usb_port *usb, char path[PATH_MAX])
{
	bool unique = usb_port_is_unique(usb);

	if (udev_runs())
		wait_for_link(unique ? LINKS_BY_ID : LINKS_BY_PATH, port);

	if (unique && find_link(LINKS_BY_ID, port, path))
		return;

	if (find_link(LINKS_BY_PATH, port, path))
		warnx("the adapter has no serial number of its own, so keep it in this USB socket");
	else if (udev_runs())
		fail("udev has made no link to %s in /dev/serial", port);
	else
		warnx("without udev the adapter is known only as %s, which another may become",
		      path);
}

/* The name is below /dev. */
void port_stable_name(const char *port, char name[PATH_MAX])
{
	char path[PATH_MAX];
	struct usb_port usb;

	if (port_is_pty(port))
		fail("cannot save %s: it is a pty, and will be gone after a reboot", port);

	if (!is_chosen_link(port, path)) {
		if (!realpath(port, path))
			fail_errno("cannot open %s", port);
		if (usb_port_describe(&usb, port))
			find_usb_name(port, &usb, path);
	}
	if (strncmp(path, "/dev/", strlen("/dev/")))
		fail("cannot save %s: it is not in /dev", port);
	strcpy(name, path + strlen("/dev/"));
}
