// SPDX-License-Identifier: GPL-2.0
/*
 * Pacing. Bytes in a UART's buffer can no longer be replaced by a newer
 * screen, and a display drops what its own buffer cannot hold. So we count
 * wire time and busy time ourselves, and stay only a little ahead of it.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>

#include "line.h"

#define LEAD_US		10000	/* how far ahead we fill the line */
#define REFILL_US	6000	/* and how little may be left before we do */
#define STALL_MS	500
#define RETRY_US	2000
#define TRACE_BYTES	32

/* Send nothing for a while. */
void slcd_line_wait(struct slcd_line *line, unsigned int ms)
{
	line->idle_at = ktime_add_us(ktime_add_ms(ktime_get(), ms), REFILL_US);
}

ktime_t slcd_line_hungry_at(const struct slcd_line *line)
{
	return ktime_sub_us(line->idle_at, REFILL_US);
}

bool slcd_line_full(const struct slcd_line *line)
{
	return ktime_us_delta(line->idle_at, ktime_get()) >= LEAD_US;
}

static void sleep_until(ktime_t time)
{
	s64 us = ktime_us_delta(time, ktime_get());

	if (us > 0)
		fsleep(us);
}

int slcd_line_queue(struct slcd_line *line, const struct slcd_bytes *bytes)
{
	int ret;

	if (line->queue.len + bytes->len > sizeof(line->queue.data)) {
		ret = slcd_line_send(line);
		if (ret)
			return ret;
	}

	slcd_emit_bytes(&line->queue, bytes->data, bytes->len);
	line->idle_at = max(line->idle_at, ktime_get());
	line->idle_at = ktime_add_ns(line->idle_at, (u64)bytes->len * slcd_byte_ns(line->config));
	line->idle_at = ktime_add_us(line->idle_at, bytes->busy_us);

	return 0;
}

void slcd_line_trace(const struct slcd_line *line, const char *what, const u8 *data, size_t len)
{
	size_t done;

	for (done = 0; done < len; done += TRACE_BYTES)
		dev_dbg(line->dev, "%s %*ph\n", what, (int)min_t(size_t, len - done, TRACE_BYTES),
			data + done);
}

/* Give the transport all that is queued. */
int slcd_line_send(struct slcd_line *line)
{
	unsigned int tries = STALL_MS * USEC_PER_MSEC / RETRY_US;
	const u8 *data = line->queue.data;
	size_t left = line->queue.len;
	ssize_t sent;

	line->queue.len = 0;
	while (left) {
		sent = line->transport->write(line->port, data, left);
		if (sent < 0)
			return sent;

		if (sent) {
			slcd_line_trace(line, "sent", data, sent);
			WRITE_ONCE(line->bytes_sent, line->bytes_sent + sent);
			line->unconfirmed = true;
			data += sent;
			left -= sent;
		} else if (tries--) {
			fsleep(RETRY_US);
		} else {
			return -ETIMEDOUT;
		}
	}

	return 0;
}

/* Send one operation that the painter has no part in, when the line has room. */
int slcd_line_send_op(struct slcd_line *line, const struct slcd_op *op)
{
	struct slcd_bytes bytes;

	if (!slcd_encode(line->config, op, &bytes))
		return 0;

	sleep_until(slcd_line_hungry_at(line));
	return slcd_line_queue(line, &bytes) ?: slcd_line_send(line);
}

/* The tty layer does not say whether it timed out, so we look at the clock. */
static bool transport_empties(struct slcd_line *line)
{
	long timeout = msecs_to_jiffies(STALL_MS);
	unsigned long deadline = jiffies + timeout;

	if (line->transport->wait_until_sent)
		line->transport->wait_until_sent(line->port, timeout);

	return time_before(jiffies, deadline);
}

/* Wait until the display has dealt with everything. */
int slcd_line_drain(struct slcd_line *line)
{
	int tries = 2;	/* it may have been we who were held up */

	sleep_until(line->idle_at);
	while (line->unconfirmed && !transport_empties(line))
		if (!--tries)
			return -ETIMEDOUT;

	line->unconfirmed = false;
	line->drained_at = ktime_get();
	return 0;
}

void slcd_line_discard(struct slcd_line *line)
{
	line->queue.len = 0;
	if (line->transport->discard)
		line->transport->discard(line->port);
}
