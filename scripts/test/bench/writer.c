// SPDX-License-Identifier: GPL-2.0
/*
 * Writes frames to a display or to LCDd in the guest, on a schedule that the host
 * could not keep. In the file, a NUL ends each frame.
 */

#include <arpa/inet.h>
#include <err.h>
#include <fcntl.h>
#include <netinet/tcp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/io.h>
#include <time.h>
#include <unistd.h>

#define US 1000LL
#define MS 1000000LL
#define MAX_FRAMES 20000
#define LCDD_PORT 13666
#define MARK_PORT 0xe9
/* Longer than the driver holds a frame back, so that the fsync() hurries nothing. */
#define SYNC_AFTER_MS 60
#define MAX_GAP_MS 40

static struct frame {
	char *data;
	size_t len;
} frames[MAX_FRAMES];

static int count, target, to_lcdd;

static long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000 * MS + now.tv_nsec;
}

static void sleep_until(long long ns)
{
	struct timespec until = { ns / (1000 * MS), ns % (1000 * MS) };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL);
}

static void load(const char *path)
{
	FILE *file = fopen(path, "r");

	if (!file)
		err(1, "%s", path);
	for (; count < MAX_FRAMES; count++) {
		size_t size = 0;

		if (getdelim(&frames[count].data, &size, 0, file) < 0)
			break;
		frames[count].len = strlen(frames[count].data);
	}
	if (!count || count == MAX_FRAMES)
		errx(1, "%s has no frames, or too many", path);
	fclose(file);
}

static int connect_to_lcdd(void)
{
	struct sockaddr_in address = { .sin_family = AF_INET, .sin_port = htons(LCDD_PORT) };
	int fd = socket(AF_INET, SOCK_STREAM, 0), on = 1;

	address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
	if (setsockopt(fd, IPPROTO_TCP, TCP_NODELAY, &on, sizeof(on)) ||
	    connect(fd, (struct sockaddr *)&address, sizeof(address)))
		return -1;
	return fd;
}

static void put(const struct frame *frame)
{
	char answers[1024];

	if (to_lcdd)
		recv(target, answers, sizeof(answers), MSG_DONTWAIT);
	if (write(target, frame->data, frame->len) != (ssize_t)frame->len)
		err(1, "write");
}

/* The host has noted the time when this returns. See marks.py. */
static void mark(int tag)
{
	outb(tag, MARK_PORT);
}

/* Marks the first frame and the last. */
static void steady(long period_us)
{
	long long start = now_ns();

	for (int i = 0; i < count; i++) {
		sleep_until(start + i * period_us * US);
		if (i == 0 || i == count - 1)
			mark(0);
		put(&frames[i]);
	}
	sleep_until(now_ns() + SYNC_AFTER_MS * MS);
}

/* Marks each frame, and writes it at a random time after the one before has been shown. */
static void apart(int tag)
{
	srand48(tag);
	for (int i = 0; i < count; i++) {
		sleep_until(now_ns() + drand48() * MAX_GAP_MS * MS);
		mark(tag);
		put(&frames[i]);
		sleep_until(now_ns() + SYNC_AFTER_MS * MS);
		if (fsync(target))
			err(1, "fsync");
	}
}

/* Prints how many nanoseconds it takes to write this many bytes, a frame at a time. */
static void bulk(long bytes)
{
	long long start = now_ns();

	for (int i = 0; bytes > 0; i = (i + 1) % count) {
		put(&frames[i]);
		bytes -= frames[i].len;
	}
	printf("%lld\n", now_ns() - start);
}

int main(int argc, char **argv)
{
	if (argc != 5)
		errx(2, "usage: writer NODE|LCDd FILE steady MICROSECONDS|apart TAG|bulk BYTES");

	load(argv[2]);
	if (ioperm(MARK_PORT, 1, 1))
		err(1, "ioperm");
	to_lcdd = !strcmp(argv[1], "LCDd");
	target = to_lcdd ? connect_to_lcdd() : open(argv[1], O_WRONLY);
	if (target < 0)
		err(1, "%s", argv[1]);

	if (!strcmp(argv[3], "steady"))
		steady(atol(argv[4]));
	else if (!strcmp(argv[3], "apart"))
		apart(atoi(argv[4]));
	else if (!strcmp(argv[3], "bulk"))
		bulk(atol(argv[4]));
	else
		errx(2, "cannot do %s", argv[3]);
	return 0;
}
