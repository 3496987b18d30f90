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

#include "core/pacer.h"

/* The most that we send ahead of the display, and of the wire where that alone sets the pace. */
#define LEAD_US		10000
#define WIRE_LEAD_US	14000
#define REFILL_US	6000	/* we send more once only this much is left */
#define STALL_MS	500
#define STALL_TIMEOUTS	2	/* one may be a pause of this whole machine */
#define WAKEUPS_MAX	250	/* that bring no room, before the port counts as stalled */
#define PAUSE_SLACK_US	2000	/* an adapter may still hold a byte when it seems empty */
#define TRACE_BYTES	32

/* Send nothing for a while. */
void slcd_pacer_wait(struct slcd_pacer *pacer, unsigned int ms)
{
	pacer->idle_at = ktime_add_us(ktime_add_ms(ktime_get(), ms), REFILL_US);
}

ktime_t slcd_pacer_refill_at(const struct slcd_pacer *pacer)
{
	return ktime_sub_us(pacer->idle_at, REFILL_US);
}

bool slcd_pacer_full(const struct slcd_pacer *pacer)
{
	return ktime_us_delta(pacer->idle_at, ktime_get()) >=
	       (pacer->queue_is_slow ? LEAD_US : WIRE_LEAD_US);
}

/* How long the display will be busy with what is queued. */
unsigned int slcd_pacer_busy_ms(const struct slcd_pacer *pacer)
{
	return max_t(s64, ktime_ms_delta(pacer->idle_at, ktime_get()), 0);
}

/* An answer has shown that everything arrived. The display needs @busy_us more. */
void slcd_pacer_confirm(struct slcd_pacer *pacer, unsigned int busy_us)
{
	pacer->unconfirmed = false;
	pacer->drained_at = ktime_get();
	pacer->idle_at = ktime_add_us(pacer->drained_at, busy_us);
}

static void pacer_sleep_until(ktime_t time)
{
	s64 us = ktime_us_delta(time, ktime_get());

	if (us > 0)
		fsleep(us);
}

void slcd_pacer_sleep_until_refill(const struct slcd_pacer *pacer)
{
	pacer_sleep_until(slcd_pacer_refill_at(pacer));
}

void slcd_pacer_sleep_until_idle(const struct slcd_pacer *pacer)
{
	pacer_sleep_until(pacer->idle_at);
}

/* Our count may run ahead of the line, so a pause is timed from when that is empty. */
static int pacer_pause(struct slcd_pacer *pacer, unsigned int us)
{
	int ret = slcd_pacer_send(pacer) ?: slcd_pacer_drain(pacer);

	if (!ret)
		fsleep(us + PAUSE_SLACK_US);

	return ret;
}

int slcd_pacer_queue(struct slcd_pacer *pacer, const struct slcd_bytes *bytes)
{
	u64 wire_ns = (u64)bytes->len * slcd_byte_ns(pacer->config);
	int ret;

	if (pacer->queue.len + bytes->len > sizeof(pacer->queue.data)) {
		ret = slcd_pacer_send(pacer);
		if (ret)
			return ret;
	}

	pacer->queue_is_slow = bytes->busy_us || (pacer->queue_is_slow && pacer->queue.len);
	slcd_emit_bytes(&pacer->queue, bytes->data, bytes->len);
	pacer->idle_at = max(pacer->idle_at, ktime_get());
	pacer->idle_at = ktime_add_ns(pacer->idle_at, wire_ns);
	if (bytes->pause)
		return pacer_pause(pacer, bytes->busy_us);

	pacer->idle_at = ktime_add_us(pacer->idle_at, bytes->busy_us);
	pacer->done_at = ktime_add_us(pacer->idle_at, bytes->overlap_us);
	return 0;
}

void slcd_pacer_trace(const struct slcd_pacer *pacer, const char *what, const u8 *data, size_t len)
{
	size_t done;

	for (done = 0; done < len; done += TRACE_BYTES)
		dev_dbg(pacer->dev, "%s %*ph\n", what, (int)min_t(size_t, len - done, TRACE_BYTES),
			data + done);
}

/* What is left to send will arrive that much later than we have counted. */
static bool pacer_wait_for_room(struct slcd_pacer *pacer, unsigned int ms)
{
	ktime_t start = ktime_get();
	bool woken = pacer->transport->wait_for_room(pacer->port, msecs_to_jiffies(ms));

	pacer->idle_at = ktime_add(pacer->idle_at, ktime_sub(ktime_get(), start));
	return woken;
}

/* Give the transport all that is queued. */
int slcd_pacer_send(struct slcd_pacer *pacer)
{
	unsigned int timeouts = STALL_TIMEOUTS, wakeups = WAKEUPS_MAX;
	const u8 *data = pacer->queue.data;
	size_t left = pacer->queue.len;
	ssize_t sent;

	pacer->queue.len = 0;
	while (left) {
		sent = pacer->transport->write(pacer->port, data, left);
		if (sent < 0)
			return sent;

		if (sent) {
			slcd_pacer_trace(pacer, "sent", data, sent);
			WRITE_ONCE(pacer->bytes_sent, pacer->bytes_sent + sent);
			pacer->unconfirmed = true;
			data += sent;
			left -= sent;
		} else if (!timeouts || !wakeups--) {
			return -ETIMEDOUT;
		} else if (!pacer_wait_for_room(pacer, STALL_MS / STALL_TIMEOUTS)) {
			timeouts--;
		}
	}

	return 0;
}

/* The tty layer does not say whether it timed out, so we look at the clock. */
static bool pacer_transport_empties(struct slcd_pacer *pacer)
{
	long timeout = msecs_to_jiffies(STALL_MS);
	unsigned long deadline = jiffies + timeout;

	if (pacer->transport->wait_until_sent)
		pacer->transport->wait_until_sent(pacer->port, timeout);

	return time_before(jiffies, deadline);
}

/* Wait until the display has dealt with everything. */
int slcd_pacer_drain(struct slcd_pacer *pacer)
{
	int tries = STALL_TIMEOUTS;

	pacer_sleep_until(max(pacer->idle_at, pacer->done_at));
	while (pacer->unconfirmed && !pacer_transport_empties(pacer))
		if (!--tries)
			return -ETIMEDOUT;

	pacer->unconfirmed = false;
	pacer->drained_at = ktime_get();
	return 0;
}

void slcd_pacer_discard(struct slcd_pacer *pacer)
{
	pacer->queue.len = 0;
	if (pacer->transport->discard)
		pacer->transport->discard(pacer->port);
}
