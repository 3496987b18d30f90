// SPDX-License-Identifier: GPL-2.0
/* Writing to the tty under the line discipline, and setting its speed. */

#include <linux/serial.h>
#include <linux/tty.h>

#include "transport/port.h"

/* A UART's clock seldom divides exactly, and a receiver bears this much. */
#define SPEED_TOLERANCE_PERCENT	3

/* What a port that cannot discard may hold: it leaves in one burst when a stall ends. */
#define BACKLOG_MAX		48

void slcd_port_init(struct slcd_port *port, struct tty_struct *tty)
{
	port->tty = tty;
	refcount_set(&port->users, 1);
	init_completion(&port->unused);
	init_completion(&port->room);
}

/* Safe in any context. */
void slcd_port_wakeup(struct slcd_port *port)
{
	complete(&port->room);
}

static void port_put(struct slcd_port *port)
{
	if (refcount_dec_and_test(&port->users))
		complete(&port->unused);
}

/* The tty, or NULL if it must not be used any more. */
static struct tty_struct *port_get(struct slcd_port *port)
{
	struct tty_struct *tty = port->tty;

	if (tty_io_error(tty) || test_bit(TTY_HUPPING, &tty->flags))
		return NULL;

	return refcount_inc_not_zero(&port->users) ? tty : NULL;
}

/* From its return on, the tty's driver is not called. Use it once at most. */
void slcd_port_close(struct slcd_port *port)
{
	port_put(port);
	wait_for_completion(&port->unused);
}

static ssize_t port_write(void *context, const u8 *data, size_t len)
{
	struct slcd_port *port = context;
	struct tty_struct *tty = port_get(port);
	ssize_t ret = 0;

	if (!tty)
		return -ENODEV;

	reinit_completion(&port->room);
	if (tty->ops->flush_buffer || tty_chars_in_buffer(tty) < BACKLOG_MAX)
		ret = tty->ops->write(tty, data, len);
	/* A USB adapter that goes during a write gives -EIO, and the cause only at the next. */
	if (ret == -EIO && tty->ops->write(tty, data, 0) == -ENODEV)
		ret = -ENODEV;

	port_put(port);
	return ret;
}

static bool port_wait_for_room(void *context, long timeout)
{
	struct slcd_port *port = context;

	return wait_for_completion_timeout(&port->room, timeout);
}

static void port_wait_until_sent(void *port, long timeout)
{
	struct tty_struct *tty = port_get(port);

	if (!tty)
		return;

	tty_wait_until_sent(tty, timeout);
	port_put(port);
}

static void port_discard(void *port)
{
	struct tty_struct *tty = port_get(port);

	if (!tty)
		return;

	tty_driver_flush_buffer(tty);
	port_put(port);
}

static void port_get_termios(struct tty_struct *tty, struct ktermios *termios)
{
	down_read(&tty->termios_rwsem);
	*termios = tty->termios;
	up_read(&tty->termios_rwsem);
}

static bool port_speed_matches(int actual, int wanted)
{
	return abs(actual - wanted) <= wanted / 100 * SPEED_TOLERANCE_PERCENT;
}

/* The model's data bits, parity and stop bits, as in c_cflag. */
unsigned int slcd_port_framing(const struct slcd_model *model)
{
	return CS8 | (model->parity ? PARENB : 0) | (model->two_stop_bits ? CSTOPB : 0) |
	       (model->parity == SLCD_PARITY_ODD ? PARODD : 0);
}

/* Raw bytes on three wires. A port that cannot do the speed or the parity is left as it was. */
static int port_set_line(struct tty_struct *tty, const struct slcd_model *model, u32 speed)
{
	unsigned int framing = slcd_port_framing(model);
	struct ktermios old, new;

	port_get_termios(tty, &old);
	new = old;
	new.c_iflag = IGNBRK | (framing & PARENB ? INPCK : 0);
	new.c_oflag = 0;
	new.c_lflag = 0;
	new.c_cflag = framing | CREAD | CLOCAL | (old.c_cflag & HUPCL);
	tty_termios_encode_baud_rate(&new, speed, speed);
	tty_set_termios(tty, &new);

	port_get_termios(tty, &new);
	if (!port_speed_matches(tty_termios_baud_rate(&new), speed) ||
	    (new.c_cflag ^ framing) & (PARENB | PARODD)) {
		tty_set_termios(tty, &old);
		return -EOPNOTSUPP;
	}

	/* Noise may have passed for an XOFF, and from now on no XON counts. */
	start_tty(tty);

	return 0;
}

static int port_configure(void *port, const struct slcd_config *config)
{
	struct tty_struct *tty = port_get(port);
	int ret;

	if (!tty)
		return -ENODEV;

	ret = port_set_line(tty, config->model, config->speed);
	port_put(port);

	return ret;
}

/* An 8250 reports the speed that was asked for, but runs at a whole fraction of its clock. */
static bool port_clock_suits(struct tty_struct *tty, u32 speed)
{
	struct serial_struct uart = {};
	u32 divisor;

	if (!tty->ops->get_serial || tty->ops->get_serial(tty, &uart) ||
	    uart.type < PORT_8250 || uart.type > PORT_16550A || uart.baud_base <= 0)
		return true;

	divisor = DIV_ROUND_CLOSEST((u32)uart.baud_base, speed);
	return divisor && port_speed_matches(uart.baud_base / divisor, speed);
}

static bool port_reaches(void *port, const struct slcd_config *config, u32 speed)
{
	struct tty_struct *tty = port_get(port);
	bool reached;

	if (!tty)
		return false;

	reached = !port_set_line(tty, config->model, speed) && port_clock_suits(tty, speed);
	port_set_line(tty, config->model, config->speed);
	port_put(port);

	return reached;
}

const struct slcd_transport slcd_port_transport = {
	.write		= port_write,
	.wait_for_room	= port_wait_for_room,
	.wait_until_sent = port_wait_until_sent,
	.discard	= port_discard,
	.configure	= port_configure,
	.reaches	= port_reaches,
};
