// SPDX-License-Identifier: GPL-2.0
/*
 * For LD_PRELOAD. Where a program would wait, it stops until the test continues it,
 * so no result depends on the machine's load. Each wait's length in microseconds is
 * written to standard input, which the test makes a socket.
 */

#include <poll.h>
#include <signal.h>
#include <unistd.h>

int usleep(useconds_t time)
{
	if (write(STDIN_FILENO, &time, sizeof(time)) < 0)
		return -1;

	return raise(SIGSTOP);
}

int poll(struct pollfd *fds, nfds_t count, int timeout)
{
	usleep(timeout * 1000);

	return ppoll(fds, count, &(struct timespec){ 0 }, NULL);
}
