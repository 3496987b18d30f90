/* SPDX-License-Identifier: GPL-2.0 */
/* Sending bytes no faster than the display takes them. */
#ifndef _SERIAL_LCD_LINE_H
#define _SERIAL_LCD_LINE_H

#include <linux/ktime.h>

#include "protocol/protocol.h"
#include "transport/transport.h"

/**
 * struct slcd_line - the way out to one display
 * @dev: for messages
 * @config: the display
 * @transport: how bytes reach it
 * @port: the transport's own data
 * @queue: bytes that the transport has not been given yet
 * @idle_at: when, by our count, the display has dealt with all that is queued
 * @drained_at: when the transport was last seen empty
 * @bytes_sent: a total
 * @unconfirmed: bytes have been sent since @drained_at
 */
struct slcd_line {
	struct device *dev;
	const struct slcd_config *config;
	const struct slcd_transport *transport;
	void *port;
	struct slcd_bytes queue;
	ktime_t idle_at;
	ktime_t drained_at;
	unsigned long bytes_sent;
	bool unconfirmed;
};

void slcd_line_wait(struct slcd_line *line, unsigned int ms);
ktime_t slcd_line_hungry_at(const struct slcd_line *line);
bool slcd_line_full(const struct slcd_line *line);
void slcd_line_trace(const struct slcd_line *line, const char *what, const u8 *data, size_t len);

/* These may sleep. After an error the display may be in the middle of a command. */
int slcd_line_queue(struct slcd_line *line, const struct slcd_bytes *bytes);
int slcd_line_send(struct slcd_line *line);
int slcd_line_send_op(struct slcd_line *line, const struct slcd_op *op);
int slcd_line_drain(struct slcd_line *line);
void slcd_line_discard(struct slcd_line *line);

/* Only a serial line has a speed, and carries the display's answers. */
static inline bool slcd_line_is_serial(const struct slcd_line *line)
{
	return line->transport->set_speed;
}

#endif /* _SERIAL_LCD_LINE_H */
