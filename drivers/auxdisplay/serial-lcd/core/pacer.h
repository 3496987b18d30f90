/* SPDX-License-Identifier: GPL-2.0 */
/* Sending bytes no faster than the display takes them. */
#ifndef _SERIAL_LCD_PACER_H
#define _SERIAL_LCD_PACER_H

#include <linux/ktime.h>

#include "core/transport.h"
#include "protocol/protocol.h"

/**
 * struct slcd_pacer - the way out to one display
 * @dev: for messages
 * @config: the display
 * @transport: how bytes reach it
 * @port: the transport's own data
 * @queue: bytes that the transport has not been given yet
 * @idle_at: when, by our count, the display is ready for more than is queued
 * @done_at: when it has finished the last operation, if that is later
 * @drained_at: when the transport was last seen empty
 * @bytes_sent: a total
 * @queue_is_slow: the display needs longer for @queue than the wire does
 * @unconfirmed: bytes have been sent since @drained_at
 */
struct slcd_pacer {
	struct device *dev;
	const struct slcd_config *config;
	const struct slcd_transport *transport;
	void *port;
	struct slcd_bytes queue;
	ktime_t idle_at;
	ktime_t done_at;
	ktime_t drained_at;
	unsigned long bytes_sent;
	bool queue_is_slow;
	bool unconfirmed;
};

void slcd_pacer_wait(struct slcd_pacer *pacer, unsigned int ms);
ktime_t slcd_pacer_refill_at(const struct slcd_pacer *pacer);
bool slcd_pacer_full(const struct slcd_pacer *pacer);
unsigned int slcd_pacer_busy_ms(const struct slcd_pacer *pacer);
void slcd_pacer_confirm(struct slcd_pacer *pacer, unsigned int busy_us);
void slcd_pacer_trace(const struct slcd_pacer *pacer, const char *what, const u8 *data, size_t len);

/* These may sleep. After an error the display may be in the middle of a command. */
void slcd_pacer_sleep_until_refill(const struct slcd_pacer *pacer);
void slcd_pacer_sleep_until_idle(const struct slcd_pacer *pacer);
int slcd_pacer_queue(struct slcd_pacer *pacer, const struct slcd_bytes *bytes);
int slcd_pacer_send(struct slcd_pacer *pacer);
int slcd_pacer_drain(struct slcd_pacer *pacer);
void slcd_pacer_discard(struct slcd_pacer *pacer);

#endif /* _SERIAL_LCD_PACER_H */
