// SPDX-License-Identifier: GPL-2.0
/* Writing a display's EEPROM. Nothing else in the core sends SLCD_OP_STORE_*. */

#include "core/display.h"

#define STORE_MS	100

static int store_send(struct slcd_display *lcd, const struct slcd_op *op)
{
	int ret = slcd_request_tell(lcd, op) ?: slcd_pacer_drain(&lcd->pacer);
	struct slcd_bytes bytes;

	slcd_pacer_wait(&lcd->pacer, STORE_MS);
	if (slcd_encode(&lcd->config, NULL, op, &bytes) && bytes.may_print)
		slcd_painter_restart(lcd->painter);

	return ret;
}

/* Firmware may take fewer cells than we send and print the rest, so repaint afterwards. */
static int store_cells(struct slcd_display *lcd, const u8 *codes)
{
	struct slcd_op op = { .code = SLCD_OP_STORE_SCREEN };
	unsigned int pos;
	int ret;

	slcd_painter_restart(lcd->painter);

	ret = slcd_request_tell(lcd, &op);
	for (pos = 0; !ret && pos < slcd_cells(&lcd->config); pos++) {
		op = (struct slcd_op){ .code = SLCD_OP_STORE_CELL, .pos = pos, .codes = codes };
		ret = slcd_request_tell(lcd, &op);
	}

	return ret ?: slcd_pacer_drain(&lcd->pacer);
}

/* The display changes over at once, so first see that our end can follow. */
static int store_speed(struct slcd_display *lcd, const struct slcd_op *op)
{
	const struct slcd_transport *transport = lcd->pacer.transport;
	struct slcd_config config = lcd->config;
	void *port = lcd->pacer.port;
	int ret;

	config.speed = op->arg;
	if (!transport->reaches(port, &lcd->config, config.speed)) {
		dev_err(&lcd->dev, "stored/speed: the port may not run at %u baud\n", config.speed);
		return -EINVAL;
	}

	ret = store_send(lcd, op) ?: transport->configure(port, &config);
	if (ret)
		return ret;

	WRITE_ONCE(lcd->config.speed, config.speed);
	slcd_plan_init(&lcd->painter->plan, &lcd->config);
	slcd_painter_restore(lcd->painter);
	dev_notice(&lcd->dev, "the display now runs at %u baud; configure that before the next boot\n",
		   config.speed);
	return 0;
}

/* The display echoes the number that it has, be it ours or an older one. */
static int store_serial(struct slcd_display *lcd, const struct slcd_op *op)
{
	int ret;

	if (!lcd->identity[SLCD_IDENTITY(SLCD_OP_ASK_SERIAL)][0]) {
		dev_err(&lcd->dev, "stored/serial_number: the display does not answer\n");
		return -ENODATA;
	}

	/* Firmware may expect a longer number, and a restart ends any command. */
	slcd_painter_restart(lcd->painter);

	ret = slcd_request_ask(lcd, op, 0);
	if (ret) {
		dev_err(&lcd->dev, "stored/serial_number: the display did not confirm it\n");
		return ret;
	}

	slcd_identity_keep_answer(lcd, SLCD_OP_ASK_SERIAL);
	if (lcd->rx.answer.value != op->arg) {
		dev_err(&lcd->dev, "stored/serial_number: it is already set, to %s\n",
			lcd->rx.answer.text);
		return -EEXIST;
	}

	return 0;
}

static int store_autoscroll(struct slcd_display *lcd, const struct slcd_op *op)
{
	int ret = store_send(lcd, op);

	if (ret)
		return ret;

	WRITE_ONCE(lcd->config.last_cell_scrolls, op->arg);
	slcd_painter_restart(lcd->painter);

	mutex_lock(&lcd->lock);
	slcd_painter_show(lcd->painter, &lcd->hold->released);
	mutex_unlock(&lcd->lock);

	return 0;
}

static int store_dispatch(struct slcd_display *lcd, const struct slcd_op *op, const u8 *codes)
{
	switch (op->code) {
	case SLCD_OP_STORE_SCREEN:
		return store_cells(lcd, codes);
	case SLCD_OP_STORE_SPEED:
		return store_speed(lcd, op);
	case SLCD_OP_STORE_SERIAL:
		return store_serial(lcd, op);
	case SLCD_OP_STORE_AUTOSCROLL:
		return store_autoscroll(lcd, op);
	default:
		return store_send(lcd, op);
	}
}

/* Once the display has all that is wanted, borrow the line from the worker. */
static int store_run(struct slcd_display *lcd, const struct slcd_op *op, const u8 *codes)
{
	int ret;

	ret = slcd_display_sync(lcd);
	if (ret)
		return ret;

	if (mutex_lock_interruptible(&lcd->tx_lock))
		return -ERESTARTSYS;

	if (lcd->failed) {
		ret = -EIO;
	} else {
		ret = slcd_pacer_drain(&lcd->pacer) ?: store_dispatch(lcd, op, codes);
		/* These three are about the value or the display, not the line. */
		if (ret && ret != -EINVAL && ret != -EEXIST && ret != -ENODATA)
			slcd_worker_fail(lcd, ret);
	}
	mutex_unlock(&lcd->tx_lock);

	slcd_worker_kick(lcd);
	return ret;
}

int slcd_store(struct slcd_display *lcd, enum slcd_op_code code, u32 value)
{
	struct slcd_op op = { .code = code, .arg = value };
	struct slcd_config trial = lcd->config;

	if (code == SLCD_OP_STORE_SPEED && slcd_config_set_speed(&trial, &lcd->dev, value))
		return -EINVAL;

	return store_run(lcd, &op, NULL);
}

int slcd_store_glyph(struct slcd_display *lcd, unsigned int slot, u64 bitmap)
{
	struct slcd_op op = { .code = SLCD_OP_STORE_GLYPH, .pos = slot, .bitmap = bitmap };

	return store_run(lcd, &op, NULL);
}

int slcd_store_screen(struct slcd_display *lcd, const u8 codes[SLCD_MAX_CELLS])
{
	static const struct slcd_op op = { .code = SLCD_OP_STORE_SCREEN };

	return store_run(lcd, &op, codes);
}
