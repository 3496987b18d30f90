// SPDX-License-Identifier: GPL-2.0
/* The control socket and its clients. */
#include <string.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <unistd.h>

#include "host.h"

#define MAX_LINE (256 * 1024)
#define SEND_TIMEOUT_SECONDS 30

static struct client {
	FILE *out;
	char line[MAX_LINE];
	size_t len;
} clients[CONTROL_CLIENTS];

static int listener = -1;

void control_open(const char *path)
{
	if (path)
		listener = socket_listen(path);
}

static struct client *vacant_client(void)
{
	for (size_t i = 0; i < CONTROL_CLIENTS; i++)
		if (!clients[i].out)
			return &clients[i];
	return NULL;
}

void control_watch(struct pollfd fds[CONTROL_FDS])
{
	for (size_t i = 0; i < CONTROL_FDS; i++)
		fds[i] = (struct pollfd){ .fd = -1, .events = POLLIN };
	for (size_t i = 0; i < CONTROL_CLIENTS; i++)
		if (clients[i].out)
			fds[i].fd = fileno(clients[i].out);
	if (vacant_client())
		fds[CONTROL_CLIENTS].fd = listener;
}

static void admit(struct client *client)
{
	struct timeval timeout = { .tv_sec = SEND_TIMEOUT_SECONDS };
	int fd = accept(listener, NULL, NULL);

	if (fd < 0)
		return;
	setsockopt(fd, SOL_SOCKET, SO_SNDTIMEO, &timeout, sizeof(timeout));
	client->len = 0;
	client->out = fdopen(fd, "w");
	if (!client->out)
		close(fd);
}

/* Returns false when the client has to go. */
static bool serve(struct lcdsim *sim, struct client *client)
{
	ssize_t len = read(fileno(client->out), client->line + client->len, MAX_LINE - client->len);
	char *end;

	if (len <= 0)
		return false;
	client->len += len;

	while ((end = memchr(client->line, '\n', client->len))) {
		*end++ = '\0';
		command_run(sim, client->line, client->out);
		if (fflush(client->out))
			return false;
		client->len -= end - client->line;
		memmove(client->line, end, client->len);
	}
	if (client->len < MAX_LINE)
		return true;
	fputs("{\"ok\":false,\"error\":\"the line is too long\"}\n", client->out);
	return false;
}

void control_serve(struct lcdsim *sim, const struct pollfd fds[CONTROL_FDS])
{
	for (size_t i = 0; i < CONTROL_CLIENTS; i++) {
		if (fds[i].revents && !serve(sim, &clients[i])) {
			fclose(clients[i].out);
			clients[i].out = NULL;
		}
	}
	if (fds[CONTROL_CLIENTS].revents)
		admit(vacant_client());
}
