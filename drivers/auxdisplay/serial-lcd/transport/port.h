/* SPDX-License-Identifier: GPL-2.0 */
/* The tty under the line discipline, as a transport. */
#ifndef _SERIAL_LCD_PORT_H
#define _SERIAL_LCD_PORT_H

#include <linux/completion.h>
#include <linux/refcount.h>

#include "core/transport.h"

/**
 * struct slcd_port - a tty that may be shut down at any time
 * @tty: the tty
 * @users: one until slcd_port_close(), and one for each call into the tty's driver
 * @unused: done when that reaches zero
 * @room: done when the tty may take more than at the last write
 */
struct slcd_port {
	struct tty_struct *tty;
	refcount_t users;
	struct completion unused;
	struct completion room;
};

/* Its operations take a struct slcd_port. */
extern const struct slcd_transport slcd_port_transport;

void slcd_port_init(struct slcd_port *port, struct tty_struct *tty);
void slcd_port_wakeup(struct slcd_port *port);
void slcd_port_close(struct slcd_port *port);
unsigned int slcd_port_framing(const struct slcd_model *model);

#endif /* _SERIAL_LCD_PORT_H */
