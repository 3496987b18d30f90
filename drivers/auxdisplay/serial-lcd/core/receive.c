// SPDX-License-Identifier: GPL-2.0
/* Bytes from the display: cut into frames, and passed on as answers, keys or flow control. */

#include <linux/string.h>

#include "core/display.h"

/* Noise can look like a stop, so one holds only briefly, and then none does for a while. */
#define STOP_MS		250
#define DISTRUST_MS	2000

static void receive_stop(struct slcd_receiver *rx)
{
	ktime_t now = ktime_get();

	if (rx->go_seen || ktime_ms_delta(now, rx->stopped_at) > DISTRUST_MS)
		rx->stopped_at = now;
	rx->stopped = true;
	rx->go_seen = false;
}

static void receive_answer(struct slcd_receiver *rx, const struct slcd_reply *reply)
{
	if (rx->request && rx->answer.kind == SLCD_REPLY_NONE)
		rx->answer = *reply;
}

static void receive_reply(struct slcd_display *lcd, const struct slcd_reply *reply)
{
	struct slcd_receiver *rx = &lcd->rx;

	switch (reply->kind) {
	case SLCD_REPLY_ANSWER:
	case SLCD_REPLY_REFUSED:
	case SLCD_REPLY_AGAIN:
		receive_answer(rx, reply);
		break;
	case SLCD_REPLY_STOP:
		if (rx->flow_control)
			receive_stop(rx);
		break;
	case SLCD_REPLY_GO:
		rx->stopped = false;
		break;
	case SLCD_REPLY_KEYS:
		if (rx->request && rx->request->code == SLCD_OP_POLL_KEYS)
			receive_answer(rx, reply);
		fallthrough;
	case SLCD_REPLY_PRESS:
	case SLCD_REPLY_RELEASE:
		slcd_keys_report(lcd, reply);
		break;
	case SLCD_REPLY_NONE:
		break;
	}
}

/*
 * Decode the first frame, and return how many bytes are done with. Noise can
 * look like the start of a long frame; a whole frame behind it shows that it
 * was not.
 */
static size_t receive_decode(struct slcd_display *lcd, struct slcd_reply *reply)
{
	const struct slcd_protocol *protocol = lcd->config.model->protocol;
	struct slcd_receiver *rx = &lcd->rx;
	size_t start, len;

	for (start = 0; start < rx->len; start++) {
		*reply = (struct slcd_reply){};
		len = protocol->decode(&lcd->config, rx->request, rx->frame + start,
				       rx->len - start, reply);
		if (len && (!start || reply->kind != SLCD_REPLY_NONE))
			return start + len;
	}

	/* No frame is longer than the buffer, so if that is full its first byte is noise. */
	return rx->len == sizeof(rx->frame);
}

static void receive_byte(struct slcd_display *lcd, u8 byte)
{
	struct slcd_receiver *rx = &lcd->rx;
	struct slcd_reply reply;
	size_t used;

	rx->frame[rx->len++] = byte;
	while ((used = receive_decode(lcd, &reply))) {
		rx->len -= used;
		memmove(rx->frame, rx->frame + used, rx->len);
		receive_reply(lcd, &reply);
	}
}

void slcd_display_receive(struct slcd_display *lcd, const u8 *data, size_t len)
{
	slcd_pacer_trace(&lcd->pacer, "received", data, len);
	if (!lcd->config.model->protocol->decode)
		return;

	while (len--) {
		spin_lock_irq(&lcd->rx.lock);
		receive_byte(lcd, *data++);
		spin_unlock_irq(&lcd->rx.lock);
	}

	/* A worker at rest has to be queued, to see to a key or to a display that is back. */
	if (slcd_keys_due(lcd) != KTIME_MAX || READ_ONCE(lcd->backing_off))
		slcd_worker_kick(lcd);
	else
		slcd_worker_wake(lcd);
}

/* Await the answer to @request. NULL ends that, and leaves the answer in place. */
void slcd_receive_expect(struct slcd_display *lcd, const struct slcd_bytes *request)
{
	struct slcd_receiver *rx = &lcd->rx;

	spin_lock_irq(&rx->lock);
	rx->request = request;
	if (request)
		rx->answer.kind = SLCD_REPLY_NONE;
	/* Half an answer must not pass for a key. */
	if (lcd->config.model->protocol->unframed)
		rx->len = 0;
	spin_unlock_irq(&rx->lock);
}

/* The time before which flow control forbids sending. */
ktime_t slcd_receive_stopped_until(struct slcd_display *lcd)
{
	struct slcd_receiver *rx = &lcd->rx;
	ktime_t until = 0;

	spin_lock_irq(&rx->lock);
	/*
	 * A new stop counts only once the worker has had its turn after the last.
	 * Otherwise noise that says "go, stop" over and over could hold it for ever.
	 */
	rx->go_seen = !rx->stopped;
	if (rx->stopped)
		until = ktime_add_ms(rx->stopped_at, STOP_MS);
	spin_unlock_irq(&rx->lock);

	return until;
}
