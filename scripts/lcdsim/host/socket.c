// SPDX-License-Identifier: GPL-2.0
/* Unix sockets, and the names that lcdsim has to take away again. */
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include "host.h"

#define CONNECT_PATIENCE (10 * NS_PER_SECOND)
#define CONNECT_RETRY_US 20000

/* The line's socket or link, and the control socket. */
static const char *created[2];
static size_t created_count;

static void remove_created(void)
{
	while (created_count)
		unlink(created[--created_count]);
}

void remove_at_exit(const char *path)
{
	if (!created_count)
		atexit(remove_created);
	created[created_count++] = path;
}

static int make_socket(const char *path, struct sockaddr_un *address, int type)
{
	int fd = socket(AF_UNIX, type, 0);

	if (fd < 0)
		err(EXIT_TROUBLE, "cannot make a socket");
	if (strlen(path) >= sizeof(address->sun_path))
		errx(EXIT_TROUBLE, "%s is too long for a socket's name", path);
	*address = (struct sockaddr_un){ .sun_family = AF_UNIX };
	strcpy(address->sun_path, path);
	return fd;
}

/* A datagram probe is turned away by a live listener without disturbing it. */
static void remove_if_stale(const char *path)
{
	struct sockaddr_un address;
	int fd = make_socket(path, &address, SOCK_DGRAM);
	struct stat status;

	if (!lstat(path, &status) && S_ISSOCK(status.st_mode) &&
	    connect(fd, (struct sockaddr *)&address, sizeof(address)) && errno == ECONNREFUSED)
		unlink(path);
	close(fd);
}

int socket_listen(const char *path)
{
	struct sockaddr_un address;
	int fd = make_socket(path, &address, SOCK_STREAM | SOCK_NONBLOCK);

	remove_if_stale(path);
	if (bind(fd, (struct sockaddr *)&address, sizeof(address)) || listen(fd, CONTROL_CLIENTS))
		err(EXIT_TROUBLE, "cannot listen on %s", path);
	remove_at_exit(path);
	return fd;
}

int socket_connect(const char *path)
{
	u64 give_up = clock_now() + CONNECT_PATIENCE;
	struct sockaddr_un address;
	int fd = make_socket(path, &address, SOCK_STREAM | SOCK_NONBLOCK);

	while (connect(fd, (struct sockaddr *)&address, sizeof(address))) {
		if ((errno != ENOENT && errno != ECONNREFUSED) || clock_now() > give_up)
			err(EXIT_TROUBLE, "cannot connect to %s", path);
		usleep(CONNECT_RETRY_US);
	}
	return fd;
}
