// SPDX-License-Identifier: GPL-2.0
/* A display on a UART that the device tree or ACPI describes. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/serdev.h>
#include <linux/tty.h>

#include "compat.h"
#include "transport/transport.h"

/* Every UART has the speeds that divide the greater of these, down to the lesser. */
#define PC_SPEED_MAX	115200
#define PC_SPEED_MIN	1200

/* Not serdev_device_write(): a signal would end its wait in the middle of a command. */
static ssize_t slcd_serdev_write(void *port, const u8 *data, size_t len)
{
	struct serdev_device *serdev = port;

	reinit_completion(&serdev->write_comp);
	return serdev_device_write_buf(serdev, data, len);
}

static bool slcd_serdev_wait_for_room(void *port, long timeout)
{
	struct serdev_device *serdev = port;

	return wait_for_completion_timeout(&serdev->write_comp, timeout);
}

static void slcd_serdev_wait_until_sent(void *port, long timeout)
{
	serdev_device_wait_until_sent(port, timeout);
}

static void slcd_serdev_discard(void *port)
{
	serdev_device_write_flush(port);
}

/* A tty port answers serdev_device_set_baudrate() with the request, whatever it runs at. */
static bool slcd_serdev_is_sure_of(const struct slcd_config *config, u32 speed)
{
	if (config->max_speed)
		return speed <= config->max_speed;

	return speed >= PC_SPEED_MIN && PC_SPEED_MAX % speed == 0;
}

static bool slcd_serdev_reaches(void *port, const struct slcd_config *config, u32 speed)
{
	struct serdev_device *serdev = port;

	if (slcd_serdev_is_sure_of(config, speed))
		return true;

	dev_notice(&serdev->dev, "if the UART has %u baud, say so with max-speed\n", speed);
	return false;
}

/* Serdev cannot ask for a second stop bit, but receivers check only the first. */
static int slcd_serdev_configure(void *port, const struct slcd_config *config)
{
	enum slcd_parity parity = config->model->parity;
	struct serdev_device *serdev = port;

	serdev_device_set_baudrate(serdev, config->speed);
	if (!slcd_serdev_is_sure_of(config, config->speed))
		dev_notice(&serdev->dev, "cannot tell whether the UART has %u baud\n",
			   config->speed);

	if (parity && serdev_device_set_parity(serdev, parity == SLCD_PARITY_ODD ?
					       SERDEV_PARITY_ODD : SERDEV_PARITY_EVEN)) {
		dev_err(&serdev->dev, "the UART cannot send the parity bit that the %s needs\n",
			slcd_model_name(config->model));
		return -EINVAL;
	}

	return 0;
}

static const struct slcd_transport slcd_serdev_transport = {
	.write			= slcd_serdev_write,
	.wait_for_room		= slcd_serdev_wait_for_room,
	.wait_until_sent	= slcd_serdev_wait_until_sent,
	.discard		= slcd_serdev_discard,
	.configure		= slcd_serdev_configure,
	.reaches		= slcd_serdev_reaches,
};

static slcd_received_t slcd_serdev_receive(struct serdev_device *serdev, const u8 *data,
					   size_t len)
{
	slcd_display_receive(serdev_device_get_drvdata(serdev), data, len);

	return len;
}

static const struct serdev_device_ops slcd_serdev_ops = {
	.receive_buf	= slcd_serdev_receive,
	.write_wakeup	= serdev_device_write_wakeup,
};

static bool slcd_serdev_is_console(const struct tty_port *console, const void *port)
{
	const struct serdev_device *serdev = port;

	return console->client_data == serdev->ctrl;
}

static void slcd_serdev_put(void *lcd)
{
	slcd_display_put(lcd);
}

static int slcd_serdev_open(struct serdev_device *serdev, const struct slcd_config *config)
{
	int ret;

	serdev_device_set_client_ops(serdev, &slcd_serdev_ops);
	ret = devm_serdev_device_open(&serdev->dev, serdev);
	if (ret)
		return dev_err_probe(&serdev->dev, ret, "cannot open the UART\n");

	/* Opening turns RTS/CTS on, but these displays have three wires. */
	serdev_device_set_flow_control(serdev, false);

	return slcd_serdev_configure(serdev, config);
}

static int slcd_serdev_probe(struct serdev_device *serdev)
{
	struct device *dev = &serdev->dev;
	struct slcd_config config;
	struct slcd_display *lcd;
	int ret;

	ret = slcd_config_read(&config, dev, device_get_match_data(dev));
	if (ret)
		return ret;

	lcd = slcd_display_alloc(dev, &config, &slcd_serdev_transport, serdev);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	ret = devm_add_action_or_reset(dev, slcd_serdev_put, lcd);
	if (ret)
		return ret;

	serdev_device_set_drvdata(serdev, lcd);
	ret = slcd_serdev_open(serdev, &config);
	if (ret)
		return ret;

	slcd_warn_if_console(dev, slcd_serdev_is_console, serdev);
	return slcd_display_add(lcd);
}

static void slcd_serdev_remove(struct serdev_device *serdev)
{
	slcd_display_remove(serdev_device_get_drvdata(serdev));
}

static struct serdev_device_driver slcd_serdev_driver = {
	.driver.name	= "serial-lcd",
	.probe		= slcd_serdev_probe,
	.remove		= slcd_serdev_remove,
};

int slcd_serdev_register(void)
{
	slcd_serdev_driver.driver.of_match_table = slcd_of_match;

	return serdev_device_driver_register(&slcd_serdev_driver);
}

void slcd_serdev_unregister(void)
{
	serdev_device_driver_unregister(&slcd_serdev_driver);
}
