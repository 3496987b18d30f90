// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd, for the first display: the charlcd core's node if we can, else our own. */

#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>

#include "frontend/frontend.h"

static bool use_charlcd = true;
module_param_named(charlcd, use_charlcd, bool, 0444);
MODULE_PARM_DESC(charlcd, "Serve /dev/lcd through the charlcd core, if built with it (default: Y)");

struct slcd_alias {
	struct miscdevice misc;
	struct slcd_display *lcd;
};

/* The misc core's lock keeps the alias alive meanwhile. */
static int slcd_alias_open(struct inode *inode, struct file *file)
{
	struct slcd_alias *alias = container_of(file->private_data, struct slcd_alias, misc);
	const struct file_operations *fops = &slcd_node_fops;

	if (!fops_get(fops))
		return -ENODEV;

	replace_fops(file, fops);
	return slcd_node_open(alias->lcd, inode, file);
}

static const struct file_operations slcd_alias_fops = {
	.owner	= THIS_MODULE,
	.open	= slcd_alias_open,
};

static void slcd_alias_deregister(void *misc)
{
	misc_deregister(misc);
}

static int slcd_alias_register(struct slcd_display *lcd)
{
	struct slcd_alias *alias;

	alias = devm_kzalloc(slcd_dev(lcd), sizeof(*alias), GFP_KERNEL);
	if (!alias)
		return -ENOMEM;

	alias->lcd = lcd;
	alias->misc.minor = LCD_MINOR;
	alias->misc.name = "lcd";
	alias->misc.fops = &slcd_alias_fops;

	return misc_register(&alias->misc) ?:
	       devm_add_action_or_reset(slcd_dev(lcd), slcd_alias_deregister, &alias->misc);
}

static bool slcd_alias_is_the_cores(void)
{
	return IS_ENABLED(CONFIG_SERIAL_LCD_CHARLCD) && slcd_charlcd_registered();
}

static bool slcd_alias_wants_page(struct slcd_display *lcd)
{
	return slcd_display_index(lcd) == 0 && slcd_get(lcd, SLCD_VALUE_LAYOUT) == SLCD_LAYOUT_PAGE;
}

/* The core shows us neither opens nor line ends, and never gives its node back. */
void slcd_alias_check_layout(struct slcd_display *lcd)
{
	if (slcd_alias_wants_page(lcd) && slcd_alias_is_the_cores())
		dev_info_ratelimited(slcd_dev(lcd), "/dev/lcd is the charlcd core's, which has no page layout; use /dev/lcd0, or load with layout=page\n");
}

int slcd_alias_add(struct slcd_display *lcd)
{
	int ret;

	if (slcd_display_index(lcd) != 0)
		return 0;

	slcd_alias_check_layout(lcd);
	if (IS_ENABLED(CONFIG_SERIAL_LCD_CHARLCD) && use_charlcd &&
	    (slcd_alias_is_the_cores() || !slcd_alias_wants_page(lcd)))
		ret = slcd_charlcd_add(lcd);
	else
		ret = slcd_alias_register(lcd);

	if (ret != -EBUSY)
		return ret;

	dev_info_once(slcd_dev(lcd), "another driver has /dev/lcd; use /dev/lcd0\n");
	return 0;
}
