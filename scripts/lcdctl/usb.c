// SPDX-License-Identifier: GPL-2.0
/*
 * The USB device behind a port, and finding that port again after it has hung up.
 *
 * When an adapter is reset, as it is in hibernation, most drivers give it a new
 * tty. That gets another number, since we still had the old one open.
 */

#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "attach.h"

/* How long an adapter that is still plugged in may be without a tty. */
#define RETURN_MS 5000
#define POLL_MS 50

static void read_id(const char *dir, const char *file, char *id, size_t size)
{
	char value[SYSFS_VALUE_SIZE];
	size_t used = strlen(id);

	snprintf(id + used, size - used, "%.126s/", sysfs_read(dir, file, value) ? value : "");
}

/* Takes a tty's directory in sysfs. Returns false unless it is on USB. */
static bool describe(struct usb_port *port, const char *tty)
{
	static const char *const ids[] = { "bInterfaceNumber", "../idVendor", "../idProduct",
					   "../serial" };
	char device[PATH_MAX], value[SYSFS_VALUE_SIZE];
	struct stat status;

	snprintf(device, sizeof(device), "%s/device", tty);
	if (stat(tty, &status) || !realpath(device, port->interface))
		return false;

	port->tty_inode = status.st_ino;
	port->id[0] = '\0';
	read_id(device, "port_number", port->id, sizeof(port->id));
	/* A ttyUSB has a port between it and the interface; a ttyACM has none. */
	if (sysfs_read(device, "port_number", value))
		*strrchr(port->interface, '/') = '\0';
	for (size_t i = 0; i < ARRAY_SIZE(ids); i++)
		read_id(port->interface, ids[i], port->id, sizeof(port->id));

	return sysfs_read(port->interface, "bInterfaceNumber", value);
}

bool usb_port_describe(struct usb_port *port, const char *node)
{
	struct stat status;
	char tty[48];

	if (stat(node, &status) || !S_ISCHR(status.st_mode))
		return false;
	snprintf(tty, sizeof(tty), "/sys/dev/char/%u:%u", major(status.st_rdev),
		 minor(status.st_rdev));

	return describe(port, tty);
}

static void read_device_id(const char *device, char *id, size_t size)
{
	id[0] = '\0';
	read_id(device, "idVendor", id, size);
	read_id(device, "idProduct", id, size);
	read_id(device, "serial", id, size);
}

/* Whether its serial number tells it from the other adapters. Cheap ones all have the same. */
bool usb_port_is_unique(const struct usb_port *port)
{
	char device[PATH_MAX + 3], serial[SYSFS_VALUE_SIZE], ours[sizeof(port->id)];
	unsigned int alike = 0;
	glob_t devices = { 0 };

	snprintf(device, sizeof(device), "%s/..", port->interface);
	if (!sysfs_read(device, "serial", serial) || !*serial)
		return false;

	read_device_id(device, ours, sizeof(ours));
	glob("/sys/bus/usb/devices/*", 0, NULL, &devices);
	for (size_t i = 0; i < devices.gl_pathc; i++) {
		char theirs[sizeof(ours)];

		read_device_id(devices.gl_pathv[i], theirs, sizeof(theirs));
		alike += !strcmp(ours, theirs);
	}
	globfree(&devices);

	return alike == 1;
}

bool usb_port_id(const char *node, char id[USB_ID_SIZE])
{
	char vendor[SYSFS_VALUE_SIZE], product[SYSFS_VALUE_SIZE];
	struct usb_port port;

	if (!usb_port_describe(&port, node) || !sysfs_read(port.interface, "../idVendor", vendor) ||
	    !sysfs_read(port.interface, "../idProduct", product))
		return false;
	snprintf(id, USB_ID_SIZE, "%.4s:%.4s", vendor, product);

	return true;
}

static bool is_same(const struct usb_port *port, const char *node, struct usb_port *found)
{
	return usb_port_describe(found, node) && !strcmp(found->id, port->id);
}

/* Opens the node if it leads to the same port of the same adapter. */
static int open_same(const struct usb_port *port, const char *node, struct usb_port *found)
{
	int fd = is_same(port, node, found) ? open(node, PORT_FLAGS) : -1;

	/* Until it was open, a new tty could take the node: a reset holds up reading the id. */
	if (fd < 0 || is_same(port, node, found))
		return fd;
	close(fd);

	return -1;
}

static int open_in_socket(const struct usb_port *port, struct usb_port *found, char *node)
{
	char pattern[PATH_MAX + 32];
	glob_t ttys = { 0 };
	int fd = -1;

	snprintf(pattern, sizeof(pattern), "%s/ttyUSB*", port->interface);
	glob(pattern, 0, NULL, &ttys);
	snprintf(pattern, sizeof(pattern), "%s/tty/tty*", port->interface);
	glob(pattern, GLOB_APPEND, NULL, &ttys);
	for (size_t i = 0; fd < 0 && i < ttys.gl_pathc; i++) {
		snprintf(node, PATH_MAX, "/dev/%s", basename(ttys.gl_pathv[i]));
		fd = open_same(port, node, found);
	}
	globfree(&ttys);

	return fd;
}

/*
 * Opens the port's new tty and gives its node, or returns -1 if it is gone. The
 * user's name for it may be a link that has followed it to another socket.
 */
int usb_port_reopen(struct usb_port *port, const char *name, char node[PATH_MAX])
{
	struct usb_port found;
	int fd, waited = 0;

	while ((fd = open_in_socket(port, &found, node)) < 0 && waited < RETURN_MS) {
		if (access(port->interface, F_OK)) {
			fd = realpath(name, node) ? open_same(port, node, &found) : -1;
			break;
		}
		usleep(POLL_MS * 1000);
		waited += POLL_MS;
	}
	if (fd < 0)
		return -1;

	/* The old tty still works, so a program hung it up to have it for itself. */
	if (found.tty_inode == port->tty_inode) {
		close(fd);
		return -1;
	}
	*port = found;

	return fd;
}
