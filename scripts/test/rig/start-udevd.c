// SPDX-License-Identifier: GPL-2.0
/*
 * Starts udevd in a guest, on a control socket like the one that systemd gives it.
 *
 * On a socket of its own, udevd asks for the sender's credentials only after
 * accept(). It drops a message that comes in between, and udevadm may not notice.
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

/* See sd_listen_fds(3). */
#define FIRST_PASSED_FD 3

int main(void)
{
	struct sockaddr_un control = { AF_UNIX, "/run/udev/control" };
	int fd = socket(AF_UNIX, SOCK_SEQPACKET, 0), on = 1;
	char pid[16];

	mkdir("/run/udev", 0755);
	unlink(control.sun_path);
	if (fd < 0 || setsockopt(fd, SOL_SOCKET, SO_PASSCRED, &on, sizeof(on)) ||
	    bind(fd, (struct sockaddr *)&control, sizeof(control)) || listen(fd, SOMAXCONN) ||
	    dup2(fd, FIRST_PASSED_FD) < 0)
		err(EXIT_FAILURE, "cannot listen on %s", control.sun_path);

	snprintf(pid, sizeof(pid), "%d", getpid());
	setenv("LISTEN_PID", pid, 1);
	setenv("LISTEN_FDS", "1", 1);
	execl("/usr/bin/udevadm", "systemd-udevd", "--daemon", NULL);
	err(EXIT_FAILURE, "cannot run udevd");
}
