// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/ttyFAKE0, a serial port for tests. Like a USB adapter, it cannot throw
 * away what it holds. It stalls or refuses bytes on request, and takes its time
 * to shut down.
 */

#include <linux/delay.h>
#include <linux/module.h>
#include <linux/tty.h>

#define BUFFER_SIZE	4096U
#define SHUTDOWN_MS	500

static bool stalled;
module_param(stalled, bool, 0644);
MODULE_PARM_DESC(stalled, "Nothing leaves the port");

static bool full;
module_param(full, bool, 0644);
MODULE_PARM_DESC(full, "Writes take nothing");

static bool wakes;
module_param(wakes, bool, 0644);
MODULE_PARM_DESC(wakes, "Each write that takes nothing is followed by a wake-up");

static unsigned int refused;
module_param(refused, uint, 0444);
MODULE_PARM_DESC(refused, "Writes that took nothing");

static unsigned int held;
module_param(held, uint, 0444);
MODULE_PARM_DESC(held, "Bytes that a stall holds up");

static unsigned int sent;
module_param(sent, uint, 0444);
MODULE_PARM_DESC(sent, "Bytes that have left");

static unsigned int late;
module_param(late, uint, 0444);
MODULE_PARM_DESC(late, "Writes to the port while it was shut down");

static struct tty_driver *driver;
static struct tty_port port;

static int fake_open(struct tty_struct *tty, struct file *file)
{
	return tty_port_open(&port, tty, file);
}

static void fake_close(struct tty_struct *tty, struct file *file)
{
	tty_port_close(&port, tty, file);
}

static unsigned int fake_chars_in_buffer(struct tty_struct *tty)
{
	if (!READ_ONCE(stalled)) {
		sent += held;
		held = 0;
	}

	return held;
}

static ssize_t fake_write(struct tty_struct *tty, const u8 *data, size_t len)
{
	if (!tty_port_initialized(&port)) {
		late++;
		return len;
	}

	if (READ_ONCE(full)) {
		refused++;
		if (READ_ONCE(wakes))
			tty_wakeup(tty);
		return 0;
	}

	len = min_t(size_t, len, BUFFER_SIZE - held);
	held += len;
	fake_chars_in_buffer(tty);

	return len;
}

/* Without this, the tty core refuses every change of speed. */
static void fake_set_termios(struct tty_struct *tty, const struct ktermios *old)
{
}

static void fake_shutdown(struct tty_port *port)
{
	msleep(SHUTDOWN_MS);
}

static const struct tty_operations fake_ops = {
	.open = fake_open,
	.close = fake_close,
	.write = fake_write,
	.set_termios = fake_set_termios,
	.chars_in_buffer = fake_chars_in_buffer,
};

static const struct tty_port_operations fake_port_ops = {
	.shutdown = fake_shutdown,
};

static void fake_free(void)
{
	tty_port_destroy(&port);
	tty_driver_kref_put(driver);
}

static int __init fake_init(void)
{
	int ret;

	driver = tty_alloc_driver(1, TTY_DRIVER_REAL_RAW);
	if (IS_ERR(driver))
		return PTR_ERR(driver);

	driver->name = "ttyFAKE";
	driver->type = TTY_DRIVER_TYPE_SERIAL;
	driver->init_termios = tty_std_termios;
	tty_set_operations(driver, &fake_ops);
	tty_port_init(&port);
	port.ops = &fake_port_ops;
	tty_port_link_device(&port, driver, 0);

	ret = tty_register_driver(driver);
	if (ret)
		fake_free();

	return ret;
}
module_init(fake_init);

static void __exit fake_exit(void)
{
	tty_unregister_driver(driver);
	fake_free();
}
module_exit(fake_exit);

MODULE_DESCRIPTION("A serial port that stalls and is slow to close, for tests");
MODULE_LICENSE("GPL");
