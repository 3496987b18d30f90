// SPDX-License-Identifier: GPL-2.0
/* Giving a port the driver's line discipline, and taking it away. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/tty.h>

#include "attach.h"

/* Our number in /proc/tty/ldiscs, or -1; and whether any has N_DEVELOPMENT. */
static int find_ldisc(bool *default_taken)
{
	FILE *file = fopen("/proc/tty/ldiscs", "r");
	int number, ours = -1;
	char name[64];

	if (!file)
		fail_errno("cannot read /proc/tty/ldiscs");

	*default_taken = false;
	while (fscanf(file, "%63s %d", name, &number) == 2) {
		if (!strcmp(name, SLCD_LDISC_NAME))
			ours = number;
		if (number == N_DEVELOPMENT)
			*default_taken = true;
	}
	fclose(file);

	return ours;
}

/* Asking for the default number makes the kernel load the module. */
int ldisc_load(int fd)
{
	int number = N_DEVELOPMENT, ours;
	bool default_taken;

	ours = find_ldisc(&default_taken);
	if (ours < 0 && !default_taken) {
		if (!ioctl(fd, TIOCSETD, &number))
			ioctl(fd, TIOCSETD, &(int){ N_TTY });
		ours = find_ldisc(&default_taken);
	}

	if (ours >= 0)
		return ours;
	if (default_taken)
		fail("another driver has line discipline %d; load serial-lcd with ldisc=8", number);
	if (!access(CLASS_DIR, F_OK))
		fail("serial-lcd was loaded without its line discipline; check its ldisc parameter");
	fail("the serial-lcd module is not loaded; try 'modprobe serial-lcd'");
}

bool ldisc_is_ours(int ldisc)
{
	bool default_taken;

	return ldisc != N_TTY && ldisc == find_ldisc(&default_taken);
}

void ldisc_require_free(const char *port, int ldisc)
{
	if (ldisc_is_ours(ldisc))
		fail("%s has a display already; see 'lcdctl detach'", port);
	if (ldisc != N_TTY)
		fail("%s is in use by line discipline %d", port, ldisc);
}

bool ldisc_give_back(int fd)
{
	/* If the line is stuck, the kernel has said so, and the display must go all the same. */
	ioctl(fd, SLCD_IOC_DRAIN);
	ioctl(fd, TIOCNXCL);

	return !ioctl(fd, TIOCSETD, &(int){ N_TTY });
}

/* A port that disturbs nobody, or -1 if we may not have one. Close its master first. */
int ldisc_open_scratch(int *master)
{
	int fd = -1;

	*master = posix_openpt(O_RDWR | O_NOCTTY);
	if (*master < 0)
		return -1;

	if (!unlockpt(*master))
		fd = open(ptsname(*master), PORT_FLAGS);
	if (fd >= 0 && !ioctl(fd, TIOCSETD, &(int){ ldisc_load(fd) }))
		return fd;

	close(*master);
	if (fd >= 0)
		close(fd);

	return -1;
}
