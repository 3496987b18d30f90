// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/ttyLCDN.
 *
 * A hung-up tty keeps its minor and its port for as long as anyone holds it,
 * and the next open takes both over. So a terminal stays until the module goes,
 * and displays come and go behind it.
 *
 * A tty's write() may not sleep and an update does, so bytes reach the screen
 * through a small queue and a work item. Neither waits for the wire.
 */

#include <linux/fs.h>
#include <linux/jiffies.h>
#include <linux/kfifo.h>
#include <linux/serial.h>
#include <linux/slab.h>
#include <linux/tty.h>
#include <linux/tty_driver.h>
#include <linux/tty_flip.h>

#include "compat.h"
#include "frontend/frontend.h"
#include "parse/vt.h"

#define QUEUE_SIZE	256

/* After this long, the writer of an unfinished escape is taken to be dead. */
#define ESCAPE_TIMEOUT	(2 * HZ)

/**
 * struct slcd_terminal - one minor
 * @port: the tty core's side
 * @work: moves bytes from @queue to the screen
 * @lock: taken before the display's locks
 * @lcd: the display, or NULL
 * @vt: the parser
 * @last_write: when it last ran, in jiffies
 * @listening: the display counts us as a reader of its keys
 * @io_lock: also protects the port's input buffer
 * @queue: bytes on their way to @vt
 * @onlcr: the line discipline is putting a CR before each LF in them
 * @readable: someone has opened it for reading since the last close
 */
struct slcd_terminal {
	struct tty_port port;
	struct work_struct work;

	struct mutex lock; /* protects lcd to listening */
	struct slcd_display *lcd;
	struct slcd_vt vt;
	unsigned long last_write;
	bool listening;

	spinlock_t io_lock; /* protects queue and readable */
	DECLARE_KFIFO(queue, u8, QUEUE_SIZE);
	bool onlcr;
	bool readable;
};

static struct tty_driver *slcd_tty_driver;

/* An entry is filled by the display that holds its number. */
static struct slcd_terminal *terminals[SLCD_MAX_DISPLAYS];

static struct slcd_terminal *to_terminal(struct tty_port *port)
{
	return container_of(port, struct slcd_terminal, port);
}

/* With no reader, input would do nothing but echo into a writer's screen. */
static void slcd_tty_insert_input(struct slcd_terminal *terminal, const u8 *data, size_t len)
{
	unsigned long flags;

	spin_lock_irqsave(&terminal->io_lock, flags);
	if (terminal->readable && tty_insert_flip_string(&terminal->port, data, len))
		tty_flip_buffer_push(&terminal->port);
	spin_unlock_irqrestore(&terminal->io_lock, flags);
}

static void slcd_tty_set_readable(struct slcd_terminal *terminal, bool readable)
{
	spin_lock_irq(&terminal->io_lock);
	terminal->readable = readable;
	spin_unlock_irq(&terminal->io_lock);

	mutex_lock(&terminal->lock);
	if (terminal->lcd && terminal->listening != readable) {
		terminal->listening = readable;
		slcd_keys_listen(terminal->lcd, readable);
	}
	mutex_unlock(&terminal->lock);
}

static void slcd_tty_update_screen(struct slcd_terminal *terminal, const u8 *data, size_t len)
{
	enum slcd_encoding encoding = slcd_get(terminal->lcd, SLCD_VALUE_ENCODING);
	struct slcd_vt *vt = &terminal->vt;
	bool guessed;

	if (IS_ERR(slcd_update_begin(terminal->lcd)))
		return;

	if (time_is_before_jiffies(terminal->last_write + ESCAPE_TIMEOUT))
		slcd_vt_abandon(vt);
	terminal->last_write = jiffies;

	vt->onlcr = READ_ONCE(terminal->onlcr);
	slcd_vt_write(vt, encoding, data, len);
	guessed = slcd_vt_end_write(vt, encoding);
	slcd_update_end(terminal->lcd, guessed ? SLCD_UPDATE_GUESS : SLCD_UPDATE_PARTIAL);

	if (vt->reply_len)
		slcd_tty_insert_input(terminal, vt->reply, vt->reply_len);
	vt->reply_len = 0;
}

static void slcd_tty_work(struct work_struct *work)
{
	struct slcd_terminal *terminal = container_of(work, struct slcd_terminal, work);
	u8 data[QUEUE_SIZE];
	unsigned int len;

	len = kfifo_out_spinlocked(&terminal->queue, data, sizeof(data), &terminal->io_lock);

	mutex_lock(&terminal->lock);
	if (len && terminal->lcd)
		slcd_tty_update_screen(terminal, data, len);
	mutex_unlock(&terminal->lock);

	tty_port_tty_wakeup(&terminal->port);
}

/* A reference to the display, or NULL. */
static struct slcd_display *slcd_tty_get_display(struct slcd_terminal *terminal)
{
	struct slcd_display *lcd;

	mutex_lock(&terminal->lock);
	lcd = terminal->lcd ? slcd_display_get(terminal->lcd) : NULL;
	mutex_unlock(&terminal->lock);

	return lcd;
}

static int slcd_port_activate(struct tty_port *port, struct tty_struct *tty)
{
	struct slcd_display *lcd = slcd_tty_get_display(to_terminal(port));
	struct winsize size = {};

	if (!lcd)
		return -ENODEV;

	size.ws_col = slcd_config(lcd)->cols;
	size.ws_row = slcd_config(lcd)->rows;
	slcd_display_put(lcd);

	return tty_do_resize(tty, &size);
}

static void slcd_port_shutdown(struct tty_port *port)
{
	struct slcd_terminal *terminal = to_terminal(port);

	slcd_tty_set_readable(terminal, false);
	flush_work(&terminal->work);

	mutex_lock(&terminal->lock);
	slcd_vt_abandon(&terminal->vt);
	mutex_unlock(&terminal->lock);
}

static const struct tty_port_operations slcd_port_ops = {
	.activate	= slcd_port_activate,
	.shutdown	= slcd_port_shutdown,
};

/* Writers share the parser, so only their opens and closes tell it where a file starts. */
static void slcd_tty_next_file(struct slcd_terminal *terminal, struct file *file)
{
	if (!(file->f_mode & FMODE_WRITE))
		return;

	flush_work(&terminal->work);
	mutex_lock(&terminal->lock);
	slcd_vt_next_file(&terminal->vt);
	mutex_unlock(&terminal->lock);
}

static int slcd_tty_open(struct tty_struct *tty, struct file *file)
{
	int ret = tty_port_open(tty->port, tty, file);

	if (ret)
		return ret;

	slcd_tty_next_file(to_terminal(tty->port), file);
	if (file->f_mode & FMODE_READ)
		slcd_tty_set_readable(to_terminal(tty->port), true);

	return 0;
}

static void slcd_tty_close(struct tty_struct *tty, struct file *file)
{
	struct slcd_terminal *terminal = to_terminal(tty->port);

	slcd_tty_next_file(terminal, file);
	tty_port_close(tty->port, tty, file);

	/* The tty core is about to wait for hang-ups. Let one that is being queued get there. */
	mutex_lock(&terminal->lock);
	mutex_unlock(&terminal->lock);
}

static void slcd_tty_hangup(struct tty_struct *tty)
{
	tty_port_hangup(tty->port);
}

static slcd_tty_written_t slcd_tty_write(struct tty_struct *tty, const u8 *data,
					 slcd_tty_count_t count)
{
	struct slcd_terminal *terminal = to_terminal(tty->port);

	/* The hang-up is on its way. */
	if (!READ_ONCE(terminal->lcd))
		return -EIO;

	WRITE_ONCE(terminal->onlcr, O_OPOST(tty) && O_ONLCR(tty));
	count = kfifo_in_spinlocked(&terminal->queue, data, count, &terminal->io_lock);
	schedule_work(&terminal->work);

	return count;
}

/*
 * Only N_TTY calls this, where it may sleep. Its write() thus returns with the
 * wanted screen changed, in order with writes to the other nodes.
 */
static void slcd_tty_flush_chars(struct tty_struct *tty)
{
	flush_work(&to_terminal(tty->port)->work);
}

static unsigned int slcd_tty_write_room(struct tty_struct *tty)
{
	return kfifo_avail(&to_terminal(tty->port)->queue);
}

static unsigned int slcd_tty_chars_in_buffer(struct tty_struct *tty)
{
	return kfifo_len(&to_terminal(tty->port)->queue);
}

/* @timeout is set only by a close, and our closes do not wait. A failed line ends the wait. */
static void slcd_tty_wait_until_sent(struct tty_struct *tty, int timeout)
{
	struct slcd_terminal *terminal = to_terminal(tty->port);
	struct slcd_display *lcd;

	flush_work(&terminal->work);
	lcd = slcd_tty_get_display(terminal);
	if (!lcd)
		return;

	slcd_display_sync(lcd);
	slcd_display_put(lcd);
}

static int slcd_tty_resize(struct tty_struct *tty, struct winsize *size)
{
	if (size->ws_col != tty->winsize.ws_col || size->ws_row != tty->winsize.ws_row)
		return -EINVAL;

	return 0;
}

static const struct tty_operations slcd_tty_ops = {
	.open			= slcd_tty_open,
	.close			= slcd_tty_close,
	.hangup			= slcd_tty_hangup,
	.write			= slcd_tty_write,
	.flush_chars		= slcd_tty_flush_chars,
	.write_room		= slcd_tty_write_room,
	.chars_in_buffer	= slcd_tty_chars_in_buffer,
	.wait_until_sent	= slcd_tty_wait_until_sent,
	.resize			= slcd_tty_resize,
};

/* Type the key with this input code. Does not sleep. */
void slcd_tty_key(struct slcd_display *lcd, unsigned int code)
{
	struct slcd_terminal *terminal = terminals[slcd_display_index(lcd)];
	const char *text = slcd_vt_key(&terminal->vt, code);

	if (text)
		slcd_tty_insert_input(terminal, text, strlen(text));
}

static struct slcd_terminal *slcd_tty_alloc(void)
{
	struct slcd_terminal *terminal = kzalloc(sizeof(*terminal), GFP_KERNEL);

	if (!terminal)
		return NULL;

	tty_port_init(&terminal->port);
	terminal->port.ops = &slcd_port_ops;
	terminal->port.closing_wait = ASYNC_CLOSING_WAIT_NONE;
	INIT_WORK(&terminal->work, slcd_tty_work);
	mutex_init(&terminal->lock);
	spin_lock_init(&terminal->io_lock);
	INIT_KFIFO(terminal->queue);

	return terminal;
}

static void slcd_tty_free(struct slcd_terminal *terminal)
{
	cancel_work_sync(&terminal->work);
	tty_port_destroy(&terminal->port);
	kfree(terminal);
}

static void slcd_tty_connect(struct slcd_terminal *terminal, struct slcd_display *lcd)
{
	mutex_lock(&terminal->lock);
	WRITE_ONCE(terminal->lcd, lcd);
	terminal->listening = false;
	if (lcd)
		slcd_vt_init(&terminal->vt, slcd_wanted_screen(lcd));
	mutex_unlock(&terminal->lock);
}

/* Under the line discipline this runs with another tty locked, so it cannot wait for ours. */
static void slcd_tty_disconnect(struct slcd_terminal *terminal)
{
	slcd_tty_connect(terminal, NULL);

	/* See slcd_tty_close(): a hang-up that came after the last close would use a freed tty. */
	mutex_lock(&terminal->lock);
	tty_port_tty_hangup(&terminal->port, false);
	mutex_unlock(&terminal->lock);
}

static void slcd_tty_remove(void *data)
{
	struct slcd_display *lcd = data;

	tty_unregister_device(slcd_tty_driver, slcd_display_index(lcd));
	slcd_tty_disconnect(terminals[slcd_display_index(lcd)]);
}

int slcd_tty_add(struct slcd_display *lcd)
{
	int id = slcd_display_index(lcd);
	struct slcd_terminal *terminal = terminals[id] ?: slcd_tty_alloc();
	struct device *dev;

	if (!terminal)
		return -ENOMEM;

	terminals[id] = terminal;
	slcd_tty_connect(terminal, lcd);

	dev = tty_port_register_device(&terminal->port, slcd_tty_driver, id, slcd_dev(lcd));
	if (IS_ERR(dev)) {
		slcd_tty_disconnect(terminal);
		return PTR_ERR(dev);
	}

	return devm_add_action_or_reset(slcd_dev(lcd), slcd_tty_remove, lcd);
}

int slcd_tty_register(void)
{
	struct tty_driver *driver;
	int ret;

	driver = tty_alloc_driver(SLCD_MAX_DISPLAYS, TTY_DRIVER_REAL_RAW | TTY_DRIVER_DYNAMIC_DEV |
						     TTY_DRIVER_RESET_SAVED_TERMIOS);
	if (IS_ERR(driver))
		return PTR_ERR(driver);

	driver->driver_name = "serial-lcd";
	driver->name = "ttyLCD";
	driver->type = TTY_DRIVER_TYPE_CONSOLE;
	driver->init_termios = tty_std_termios;
	driver->init_termios.c_iflag |= IUTF8;
	tty_set_operations(driver, &slcd_tty_ops);

	ret = tty_register_driver(driver);
	if (ret) {
		tty_driver_kref_put(driver);
		return ret;
	}

	slcd_tty_driver = driver;
	return 0;
}

void slcd_tty_unregister(void)
{
	unsigned int id;

	tty_unregister_driver(slcd_tty_driver);
	tty_driver_kref_put(slcd_tty_driver);

	for (id = 0; id < SLCD_MAX_DISPLAYS; id++)
		if (terminals[id])
			slcd_tty_free(terminals[id]);
}
