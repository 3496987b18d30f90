// SPDX-License-Identifier: GPL-2.0
/* A display on an I2C bus: the same bytes as on the serial line, one way. */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "compat.h"
#include "transport/transport.h"

/* The display's firmware needs a rest after each byte. With it, the bus is about this fast. */
#define BYTE_GAP_US	625
#define SPEED		9600U

/* A display that is deaf for 0.2 s is not just busy. */
#define RETRY_US	2000
#define REFUSALS_MAX	100
#define RESTORE_GAP	(10 * HZ)

/**
 * struct slcd_i2c - a display's place on the bus
 * @client: its address
 * @lcd: the display
 * @restore_after: when a refusal may next cause a restore, in jiffies
 * @refusals: how often in a row it has not acknowledged
 */
struct slcd_i2c {
	struct i2c_client *client;
	struct slcd_display *lcd;
	unsigned long restore_after;
	unsigned int refusals;
};

/* The byte before a refused one may be lost. The restore may be refused too, so it is rationed. */
static void slcd_i2c_recover(struct slcd_i2c *i2c)
{
	if (time_is_before_eq_jiffies(i2c->restore_after)) {
		i2c->restore_after = jiffies + RESTORE_GAP;
		slcd_display_restore(i2c->lcd);
	}
	i2c->refusals = 0;
}

/* One byte at a time, so that we know which one a busy display has refused. */
static ssize_t slcd_i2c_write(void *port, const u8 *data, size_t len)
{
	struct slcd_i2c *i2c = port;
	int ret = i2c_smbus_write_byte(i2c->client, data[0]);

	/* Adapters differ in what they call a missing acknowledge. */
	if (ret == -ENXIO || ret == -EREMOTEIO || ret == -EIO) {
		if (i2c->refusals == REFUSALS_MAX)
			return -ENXIO;
		i2c->refusals++;
		return 0;
	}
	if (ret)
		return ret;

	if (i2c->refusals)
		slcd_i2c_recover(i2c);
	usleep_range(BYTE_GAP_US, BYTE_GAP_US + BYTE_GAP_US / 4);

	return 1;
}

/* The bus has no way for a display to say that it is ready. */
static bool slcd_i2c_wait_for_room(void *port, long timeout)
{
	fsleep(RETRY_US);

	return true;
}

static const struct slcd_transport slcd_i2c_transport = {
	.write		= slcd_i2c_write,
	.wait_for_room	= slcd_i2c_wait_for_room,
};

static int slcd_i2c_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct slcd_config config;
	struct slcd_display *lcd;
	struct slcd_i2c *i2c;
	int ret;

	/* A client from new_device has only its name. */
	ret = slcd_config_read(&config, dev, device_get_match_data(dev) ?:
					     slcd_model_find(client->name));
	if (ret)
		return ret;

	if (!slcd_has(&config, SLCD_HAS_I2C))
		return dev_err_probe(dev, -EINVAL, "%s has no I2C port\n",
				     slcd_model_name(config.model));

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE))
		return dev_err_probe(dev, -EOPNOTSUPP, "the adapter cannot send single bytes\n");

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	config.speed = min(config.speed, SPEED);
	lcd = slcd_display_alloc(dev, &config, &slcd_i2c_transport, i2c);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	*i2c = (struct slcd_i2c){ .client = client, .lcd = lcd, .restore_after = jiffies };
	i2c_set_clientdata(client, lcd);
	ret = slcd_display_add(lcd);
	if (ret)
		slcd_display_put(lcd);

	return ret;
}

static void slcd_i2c_remove(struct i2c_client *client)
{
	struct slcd_display *lcd = i2c_get_clientdata(client);

	slcd_display_remove(lcd);
	slcd_display_put(lcd);
}

static struct i2c_driver slcd_i2c_driver = {
	.driver.name = "serial-lcd",
	.slcd_i2c_probe_member = slcd_i2c_probe,
	.remove = slcd_i2c_remove,
};

int slcd_i2c_register(void)
{
	const struct slcd_model *model;
	struct i2c_device_id *ids;
	unsigned int count = 0, i;
	int ret;

	ids = kcalloc(slcd_model_count() + 1, sizeof(*ids), GFP_KERNEL);
	if (!ids)
		return -ENOMEM;

	for (i = 0; (model = slcd_model_at(i)); i++)
		if (model->flags & SLCD_HAS_I2C)
			strscpy(ids[count++].name, slcd_model_name(model), I2C_NAME_SIZE);

	slcd_i2c_driver.id_table = ids;
	slcd_i2c_driver.driver.of_match_table = slcd_of_match;
	ret = i2c_add_driver(&slcd_i2c_driver);
	if (ret)
		kfree(ids);

	return ret;
}

void slcd_i2c_unregister(void)
{
	i2c_del_driver(&slcd_i2c_driver);
	kfree(slcd_i2c_driver.id_table);
}
