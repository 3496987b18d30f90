// SPDX-License-Identifier: GPL-2.0
/*
 * Asking an unknown display what it is.
 *
 * Any model may hear these bytes, and at a wrong speed it hears other ones. Each is
 * sent alone, since a slower receiver makes almost anything of a run. The choice
 * and order matter too: test_detect.py shows that no model stores anything on them.
 */

#include <ctype.h>
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* Not <termios.h>, which cannot put back a speed that has no constant. */
#include <asm/termbits.h>

#include "attach.h"

/* PowerPC has the speeds in its plain termios. */
#ifndef TCGETS2
#define termios2 termios
#define TCGETS2 TCGETS
#define TCSETS2 TCSETS
#endif

/* Crystalfontz promises an answer within 250 ms. The rest is for adapters. */
#define ANSWER_MS 350
#define MAX_ANSWER 128
#define ATTEMPTS 2
/* A receiver that is over 20 times slower notices no byte, and none is slower than 300 baud. */
#define PAUSE_BITS 250
#define MIN_PAUSE_US 3000
#define MAX_PAUSE_US 45000

#define BYTES(text) (const unsigned char *)(text), sizeof(text) - 1

struct answer {
	unsigned char bytes[MAX_ANSWER];
	size_t len;
};

/* A reader gets the answers to this attempt and the last, and returns true if it knows them. */
struct question {
	const char *vendor;
	unsigned int speed;
	const unsigned char *bytes;
	size_t len;
	bool (*read)(const struct answer *now, const struct answer *before, struct identity *who);
};

/* For the exit and signal handlers. */
static int probed_port = -1;
static struct termios2 old_settings;

static const unsigned char *find(const struct answer *answer, const unsigned char *start,
				 size_t len, size_t more)
{
	return answer->len < more ? NULL : memmem(answer->bytes, answer->len - more, start, len);
}

/* One byte with no frame could be noise or a key, so it must come twice. */
static bool read_orbital(const struct answer *now, const struct answer *before,
			 struct identity *who)
{
	if (now->len != 1 || before->len != 1 || now->bytes[0] != before->bytes[0])
		return false;
	/* A wrong speed or a shorted line gives these. No model has them. */
	if (!now->bytes[0] || now->bytes[0] >= 0x80)
		return false;
	sprintf(who->type, "0x%02x", now->bytes[0]);

	return true;
}

static unsigned int crystalfontz_crc(const unsigned char *bytes, size_t len)
{
	unsigned int crc = 0xffff;

	while (len--) {
		crc ^= *bytes++;
		for (int bit = 0; bit < 8; bit++)
			crc = crc >> 1 ^ (crc & 1 ? 0x8408 : 0);
	}

	return crc ^ 0xffff;
}

/* 41, a length, a text such as "CFA635:h1.1,v1.6" and a CRC. Reports may come before it. */
static bool read_crystalfontz(const struct answer *now, const struct answer *before,
			      struct identity *who)
{
	(void)before;
	for (size_t at = 0; at + 4 <= now->len; at++) {
		const unsigned char *packet = now->bytes + at;
		size_t end = 2 + packet[1], len = 0;

		if (packet[0] != 0x41 || at + end + 2 > now->len ||
		    crystalfontz_crc(packet, end) != packet[end] + 256u * packet[end + 1])
			continue;
		while (len < packet[1] && isalnum(packet[2 + len]))
			len++;
		snprintf(who->type, sizeof(who->type), "%.*s", (int)len, packet + 2);
		return true;
	}

	return false;
}

/* F1, a length, the function, a status and their sum. A refusal is as good as a success. */
static bool read_asustor(const struct answer *now, const struct answer *before,
			 struct identity *who)
{
	const unsigned char *frame = find(now, BYTES("\xf1\x01\x25"), 2);

	(void)before;
	strcpy(who->type, "lcm");

	return frame && frame[4] == (unsigned char)(frame[0] + frame[1] + frame[2] + frame[3]);
}

/* FD and the keys, in the low half of a byte whose high half tells the models apart. */
static bool read_ezio(const struct answer *now, const struct answer *before, struct identity *who)
{
	const unsigned char *report = find(now, BYTES("\xfd"), 1);
	unsigned int high = report ? report[1] >> 4 : 0;

	(void)before;
	strcpy(who->type, high == 0x4 ? "ezio-100" : "ezio-300");

	return high == 0x4 || high == 0xb;
}

static bool read_qnap(const struct answer *now, const struct answer *before, struct identity *who)
{
	const unsigned char *report = find(now, BYTES("\x53\x01"), 2);

	(void)before;
	if (report)
		sprintf(who->type, "0x%02x%02x", report[2], report[3]);

	return report;
}

/*
 * A display may have been left in a command. Each hears one of these start bits
 * first, as F0 to FF, which no prefix turns into a store. NULs then fill any arguments.
 */
static const struct question opening[] = {
	{ NULL, 460800, BYTES("\xff"), NULL }, { NULL, 115200, BYTES("\xff"), NULL },
	{ NULL, 38400, BYTES("\xff"), NULL },  { NULL, 9600, BYTES("\xff"), NULL },
	{ NULL, 2400, BYTES("\xff"), NULL },   { NULL, 1200, BYTES("\0\0\0\0\0\0\0\0\0\0"), NULL },
};

static const struct question questions[] = {
	{ "matrix-orbital", 19200, BYTES("\xfe\x37"), read_orbital },
	{ "crystalfontz", 19200, BYTES("\x01\x00\x9f\x16"), read_crystalfontz },
	{ "matrix-orbital", 115200, BYTES("\xfe\x37"), read_orbital },
	/* A faster receiver may hear a prefix at the packet's end, which the FF uses up. */
	{ "crystalfontz", 115200, BYTES("\x01\x00\x9f\x16\xff"), read_crystalfontz },
	/* A space in the first cell. Its shorter requests can sound like a store. */
	{ "asustor", 115200, BYTES("\xf0\x03\x25\x00\x00\x20\x38"), read_asustor },
	{ "portwell", 2400, BYTES("\xfe\x28\xfe\x28\xfe\x06"), read_ezio },
	{ "qnap", 1200, BYTES("\x4d\x00"), read_qnap },
};

static void restore_port(void)
{
	if (probed_port < 0)
		return;
	ioctl(probed_port, TCFLSH, TCIFLUSH);
	ioctl(probed_port, TCSETS2, &old_settings);
	ioctl(probed_port, TIOCNXCL);
	probed_port = -1;
}

static void restore_port_and_end(int number)
{
	restore_port();
	signal(number, SIG_DFL);
	raise(number);
}

static bool set_speed(const char *port, unsigned int speed)
{
	struct termios2 settings = { .c_cflag = BOTHER | CS8 | CREAD | CLOCAL,
				     .c_cc[VMIN] = 1,
				     .c_ispeed = speed,
				     .c_ospeed = speed };

	settings.c_cflag |= old_settings.c_cflag & HUPCL;
	if (ioctl(probed_port, TCSETS2, &settings) || ioctl(probed_port, TCGETS2, &settings))
		fail_errno("cannot set up %s", port);

	/* A receiver allows 2 %. */
	return abs((int)(settings.c_ospeed - speed)) <= (int)speed / 50;
}

static void send_bytes(const char *port, const struct question *question)
{
	unsigned int pause = MIN_PAUSE_US + PAUSE_BITS * 1000000 / question->speed;

	/* At another speed the bytes are not known to be safe. */
	if (!set_speed(port, question->speed))
		fail("%s cannot run at %u baud", port, question->speed);

	ioctl(probed_port, TCFLSH, TCIFLUSH);
	for (size_t i = 0; i < question->len; i++) {
		if (write(probed_port, &question->bytes[i], 1) != 1)
			fail_errno("cannot write to %s", port);
		/* This is tcdrain(). */
		ioctl(probed_port, TCSBRK, 1);
		usleep(pause < MAX_PAUSE_US ? pause : MAX_PAUSE_US);
	}
}

/* Takes what comes until the line is quiet. */
static void read_answer(const char *port, struct answer *answer)
{
	struct pollfd input = { .fd = probed_port, .events = POLLIN };

	answer->len = 0;
	while (answer->len < MAX_ANSWER && poll(&input, 1, ANSWER_MS) > 0) {
		ssize_t len =
			read(probed_port, answer->bytes + answer->len, MAX_ANSWER - answer->len);

		if (len > 0)
			answer->len += len;
		else if (!len || errno != EAGAIN)
			fail("%s was unplugged", port);
	}
}

static bool is_answered(const char *port, const struct question *question, struct identity *who)
{
	struct answer now = { .len = 0 }, before;

	for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
		before = now;
		send_bytes(port, question);
		read_answer(port, &now);
		if (question->read(&now, &before, who)) {
			who->vendor = question->vendor;
			who->speed = question->speed;
			return true;
		}
	}

	return false;
}

/* The port's settings are put back, however the program ends. */
bool probe_port(const char *port, int fd, struct identity *identity)
{
	static const int endings[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM };
	bool answered = false;
	struct answer ignored;

	if (ioctl(fd, TCGETS2, &old_settings))
		fail_errno("cannot read the settings of %s", port);
	probed_port = fd;
	atexit(restore_port);
	for (size_t i = 0; i < ARRAY_SIZE(endings); i++)
		signal(endings[i], restore_port_and_end);
	ioctl(fd, TIOCEXCL);

	/* A PC's own ports lack the first speed, so no display on them can be using it. */
	for (size_t i = set_speed(port, opening[0].speed) ? 0 : 1; i < ARRAY_SIZE(opening); i++)
		send_bytes(port, &opening[i]);
	read_answer(port, &ignored);
	for (size_t i = 0; !answered && i < ARRAY_SIZE(questions); i++)
		answered = is_answered(port, &questions[i], identity);
	restore_port();

	return answered;
}
