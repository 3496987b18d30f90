// SPDX-License-Identifier: GPL-2.0
/*
 * A line discipline, for ports that no firmware describes: USB adapters, PC
 * serial ports and ptys.
 *
 * The tty core runs ->close() alone, and on a hang-up before the driver lets go
 * of the port. Removing the display there is what makes unplugging safe.
 */

#include <linux/capability.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/serial-lcd.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/tty.h>
#include <linux/uaccess.h>

#include "compat.h"
#include "transport/port.h"
#include "transport/transport.h"

#define LAYOUT_FLAGS	(SLCD_ATTACH_LAYOUT_CHARLCD | SLCD_ATTACH_LAYOUT_PAGE)
#define ATTACH_FLAGS \
	(SLCD_ATTACH_AUTOSCROLL_OFF | SLCD_ATTACH_GLYPHS_IN_RAM | SLCD_ATTACH_GLYPHS_FLIPPED | \
	 LAYOUT_FLAGS)

/* Numbers that no line discipline in the kernel uses. */
#define SLCD_FREE_LDISCS \
	(BIT(N_DEVELOPMENT) | BIT(N_STRIP) | BIT(N_X25) | BIT(N_MASC) | BIT(N_R3964) | \
	 BIT(N_PROFIBUS_FDL) | BIT(N_IRDA) | BIT(N_SMSBLOCK) | BIT(N_GIGASET_M101))

static unsigned int slcd_ldisc_number = N_DEVELOPMENT;
module_param_named(ldisc, slcd_ldisc_number, uint, 0444);
MODULE_PARM_DESC(ldisc, "Line discipline number: 29 (default), 4, 6, 8 to 12 or 16; 0 for none");

/**
 * struct slcd_ldisc - a tty that has our line discipline
 * @port: the tty
 * @closed: @port has been closed
 * @attach_lock: held for a whole attach, so that no other call sees half of one
 * @lock: needed because ioctls and received bytes run side by side
 * @lcd: its display, once attached
 */
struct slcd_ldisc {
	struct slcd_port port;
	bool closed;
	struct mutex attach_lock; /* taken before lock */
	struct mutex lock; /* protects lcd */
	struct slcd_display *lcd;
};

static bool slcd_ldisc_is_console(const struct tty_port *console, const void *port)
{
	return console == port;
}

static int slcd_ldisc_read_request(struct slcd_config *config, struct device *dev,
				   const struct slcd_attach *request)
{
	const struct slcd_model *model;

	if (!memchr(request->model, 0, sizeof(request->model)) ||
	    !memchr(request->rom, 0, sizeof(request->rom)) ||
	    (request->flags & ~ATTACH_FLAGS) || (request->flags & LAYOUT_FLAGS) == LAYOUT_FLAGS ||
	    memchr_inv(request->reserved, 0, sizeof(request->reserved)))
		return -EINVAL;

	model = slcd_model_find(request->model);
	if (!model)
		return -ENOENT;

	slcd_config_init(config, model);
	if (request->flags & SLCD_ATTACH_AUTOSCROLL_OFF)
		config->last_cell_scrolls = false;
	if (request->flags & SLCD_ATTACH_LAYOUT_CHARLCD)
		config->layout = SLCD_LAYOUT_CHARLCD;
	if (request->flags & SLCD_ATTACH_LAYOUT_PAGE)
		config->layout = SLCD_LAYOUT_PAGE;

	if (request->speed && slcd_config_set_speed(config, dev, request->speed))
		return -ERANGE;
	if (slcd_config_set_size(config, dev, request->cols ?: config->cols,
				 request->rows ?: config->rows))
		return -EDOM;
	if (request->rom[0] && slcd_config_set_rom(config, dev, request->rom))
		return -EILSEQ;
	if (slcd_config_set_glyphs(config, dev, request->flags & SLCD_ATTACH_GLYPHS_IN_RAM,
				   request->flags & SLCD_ATTACH_GLYPHS_FLIPPED))
		return -ENOPROTOOPT;

	/* The request has no room for a keymap, but the port's own firmware node may have one. */
	return dev && dev->parent ? slcd_config_read_defaults(config, dev->parent) : 0;
}

static void slcd_ldisc_set_display(struct slcd_ldisc *ldisc, struct slcd_display *lcd)
{
	mutex_lock(&ldisc->lock);
	ldisc->lcd = lcd;
	mutex_unlock(&ldisc->lock);
}

/* Returns the display's index, or an error. */
static int slcd_ldisc_add_display(struct slcd_ldisc *ldisc, const struct slcd_config *config)
{
	struct tty_struct *tty = ldisc->port.tty;
	struct slcd_display *lcd;
	int ret;

	if (ldisc->lcd)
		return -EBUSY;

	ret = slcd_port_transport.configure(&ldisc->port, config);
	if (ret)
		return ret;

	/* Not tty->dev itself: a UART driver deletes that before it hangs up. */
	lcd = slcd_display_alloc(tty->dev ? tty->dev->parent : NULL, config,
				 &slcd_port_transport, &ldisc->port);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	/* Its answers may come before the next call returns. */
	slcd_ldisc_set_display(ldisc, lcd);
	ret = slcd_display_add(lcd);
	if (ret) {
		slcd_ldisc_set_display(ldisc, NULL);
		slcd_display_put(lcd);
		return ret;
	}

	slcd_warn_if_console(tty->dev, slcd_ldisc_is_console, tty->port);

	return slcd_display_index(lcd);
}

static int slcd_ldisc_attach(struct slcd_ldisc *ldisc, struct slcd_attach __user *arg)
{
	struct slcd_attach request;
	struct slcd_config config;
	int ret;

	if (!capable(CAP_SYS_ADMIN))
		return -EPERM;

	/* The put_user() finds a read-only buffer while nothing has changed yet. */
	if (copy_from_user(&request, arg, sizeof(request)) || put_user(request.index, &arg->index))
		return -EFAULT;

	ret = slcd_ldisc_read_request(&config, ldisc->port.tty->dev, &request);
	if (ret)
		return ret;

	mutex_lock(&ldisc->attach_lock);
	ret = slcd_ldisc_add_display(ldisc, &config);
	mutex_unlock(&ldisc->attach_lock);
	if (ret < 0)
		return ret;

	return put_user(ret, &arg->index);
}

static int slcd_ldisc_drain(struct slcd_ldisc *ldisc)
{
	int ret;

	mutex_lock(&ldisc->attach_lock);
	ret = ldisc->lcd ? slcd_display_flush(ldisc->lcd) : -ENODEV;
	mutex_unlock(&ldisc->attach_lock);

	return ret;
}

static int slcd_ldisc_get_model(struct slcd_model_info __user *arg)
{
	const struct slcd_model *model;
	struct slcd_model_info info = {};
	unsigned int i;

	if (get_user(info.index, &arg->index))
		return -EFAULT;

	model = slcd_model_at(info.index);
	if (!model)
		return -ENOENT;

	strscpy(info.name, slcd_model_name(model), sizeof(info.name));
	for (i = 0; i < SLCD_MODEL_CHOICES && model->speeds[i]; i++)
		info.speeds[i] = model->speeds[i];
	for (i = 0; i < SLCD_MODEL_CHOICES && model->sizes[i].cols; i++) {
		info.cols[i] = model->sizes[i].cols;
		info.rows[i] = model->sizes[i].rows;
	}

	return copy_to_user(arg, &info, sizeof(info)) ? -EFAULT : 0;
}

/* The termios ioctls are left out, so nobody changes the speed under the display. */
static int slcd_ldisc_ioctl(struct tty_struct *tty, unsigned int cmd, unsigned long arg)
{
	switch (cmd) {
	case SLCD_IOC_ATTACH:
		return slcd_ldisc_attach(tty->disc_data, (void __user *)arg);
	case SLCD_IOC_GET_MODEL:
		return slcd_ldisc_get_model((void __user *)arg);
	case SLCD_IOC_DRAIN:
		return slcd_ldisc_drain(tty->disc_data);
	case SLCD_IOC_WAIT:
		/* A hang-up sets this flag too. */
		return wait_event_interruptible(tty->read_wait,
						test_bit(TTY_LDISC_CHANGING, &tty->flags));
	default:
		return -ENOIOCTLCMD;
	}
}

static void slcd_ldisc_receive(struct tty_struct *tty, const u8 *data,
			       const slcd_tty_flag_t *flags, slcd_tty_count_t len)
{
	struct slcd_ldisc *ldisc = tty->disc_data;
	size_t i;

	mutex_lock(&ldisc->lock);
	for (i = 0; ldisc->lcd && i < len; i++)
		if (!flags || flags[i] == TTY_NORMAL)
			slcd_display_receive(ldisc->lcd, &data[i], 1);
	mutex_unlock(&ldisc->lock);
}

static void slcd_ldisc_write_wakeup(struct tty_struct *tty)
{
	struct slcd_ldisc *ldisc = tty->disc_data;

	slcd_port_wakeup(&ldisc->port);
}

static bool slcd_ldisc_suits(const struct tty_struct *tty)
{
	const struct tty_driver *driver = tty->driver;

	/* A display behind a display's own terminal would nest the core's locks. */
	if (!tty->ops->write || !strcmp(driver->name, "ttyLCD"))
		return false;

	/* A pty's master has no settings of its own, and tty_set_termios() warns. */
	if (driver->type == TTY_DRIVER_TYPE_PTY)
		return driver->subtype == PTY_TYPE_SLAVE;

	return driver->type == TTY_DRIVER_TYPE_SERIAL || driver->type == TTY_DRIVER_TYPE_SYSTEM;
}

static int slcd_ldisc_open(struct tty_struct *tty)
{
	struct slcd_ldisc *ldisc;

	if (!capable(CAP_SYS_ADMIN))
		return -EPERM;
	if (!slcd_ldisc_suits(tty))
		return -EOPNOTSUPP;

	ldisc = kzalloc(sizeof(*ldisc), GFP_KERNEL);
	if (!ldisc)
		return -ENOMEM;

	slcd_port_init(&ldisc->port, tty);
	mutex_init(&ldisc->attach_lock);
	mutex_init(&ldisc->lock);
	tty->disc_data = ldisc;
	/* Bytes are used at once, so there is always room. */
	tty->receive_room = INT_MAX;
	set_bit(TTY_DO_WRITE_WAKEUP, &tty->flags);

	return 0;
}

/*
 * At the last close the port is shut down before our ->close(). This is our only
 * call before that, so send what is left, and then leave the port alone.
 */
static void slcd_ldisc_flush_buffer(struct tty_struct *tty)
{
	struct slcd_ldisc *ldisc = tty->disc_data;

	if (!tty->closing || ldisc->closed)
		return;

	if (ldisc->lcd)
		slcd_display_flush(ldisc->lcd);
	slcd_port_close(&ldisc->port);
	ldisc->closed = true;
}

static void slcd_ldisc_close(struct tty_struct *tty)
{
	struct slcd_ldisc *ldisc = tty->disc_data;

	if (ldisc->lcd) {
		slcd_display_remove(ldisc->lcd);
		slcd_display_put(ldisc->lcd);
	}

	clear_bit(TTY_DO_WRITE_WAKEUP, &tty->flags);
	mutex_destroy(&ldisc->attach_lock);
	mutex_destroy(&ldisc->lock);
	kfree(ldisc);
	tty->disc_data = NULL;
}

static struct tty_ldisc_ops slcd_ldisc_ops = {
	.owner = THIS_MODULE,
	.name = SLCD_LDISC_NAME,
	.open = slcd_ldisc_open,
	.close = slcd_ldisc_close,
	.flush_buffer = slcd_ldisc_flush_buffer,
	.ioctl = slcd_ldisc_ioctl,
	.receive_buf = slcd_ldisc_receive,
	.write_wakeup = slcd_ldisc_write_wakeup,
};

/* The other transports do not need this one, so a failure is only reported. */
int slcd_ldisc_register(void)
{
	unsigned int number = slcd_ldisc_number;

	if (number == N_TTY)
		return 0;

	/* tty_register_ldisc() would replace the number's owner without a word. */
	if (number < NR_LDISCS && (SLCD_FREE_LDISCS & BIT(number))) {
		slcd_ldisc_ops.num = number;
		if (!tty_register_ldisc(&slcd_ldisc_ops))
			return 0;
		slcd_ldisc_ops.num = N_TTY;
	}

	pr_warn("serial-lcd: ldisc=%u is taken or out of range; going on without a line discipline\n",
		number);

	return 0;
}

void slcd_ldisc_unregister(void)
{
	if (slcd_ldisc_ops.num != N_TTY)
		tty_unregister_ldisc(&slcd_ldisc_ops);
}

MODULE_ALIAS_LDISC(N_DEVELOPMENT);
