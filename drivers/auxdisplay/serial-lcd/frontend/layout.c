// SPDX-License-Identifier: GPL-2.0
/* Choosing a display's layout: in sysfs, at attach, or by the module's default. */

#include <linux/module.h>
#include <linux/sysfs.h>

#include "frontend/frontend.h"

static const char * const layouts[] = {
	[SLCD_LAYOUT_CHARLCD]	= "charlcd",
	[SLCD_LAYOUT_PAGE]	= "page",
};

static int default_layout = SLCD_LAYOUT_CHARLCD;

/* SLCD_LAYOUT_DEFAULT has no name. */
static int layout_parse(const char *name)
{
	int layout;

	for (layout = SLCD_LAYOUT_CHARLCD; layout < ARRAY_SIZE(layouts); layout++)
		if (sysfs_streq(name, layouts[layout]))
			return layout;

	return -EINVAL;
}

static int layout_set_default(const char *name, const struct kernel_param *param)
{
	int layout = layout_parse(name);

	if (layout < 0) {
		pr_err(KBUILD_MODNAME ": layout must be charlcd or page\n");
		return layout;
	}

	WRITE_ONCE(default_layout, layout);
	return 0;
}

static int layout_get_default(char *buf, const struct kernel_param *param)
{
	return sysfs_emit(buf, "%s\n", layouts[READ_ONCE(default_layout)]);
}

static const struct kernel_param_ops layout_param_ops = {
	.set	= layout_set_default,
	.get	= layout_get_default,
};
module_param_cb(layout, &layout_param_ops, NULL, 0644);
MODULE_PARM_DESC(layout, "The layout that a display starts with: charlcd or page (default: charlcd)");

void slcd_layout_init(struct slcd_display *lcd)
{
	slcd_set(lcd, SLCD_VALUE_LAYOUT, slcd_config(lcd)->layout ?: READ_ONCE(default_layout));
}

static ssize_t layout_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct slcd_display *lcd = slcd_display_from_dev(dev);

	return sysfs_emit(buf, "%s\n", layouts[slcd_get(lcd, SLCD_VALUE_LAYOUT)]);
}

static ssize_t layout_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct slcd_display *lcd = slcd_display_from_dev(dev);
	int layout = layout_parse(buf);

	if (layout < 0) {
		if (slcd_first_mistake(lcd, SLCD_VALUE_LAYOUT))
			dev_info(dev, "layout must be charlcd or page\n");
		return layout;
	}

	slcd_set(lcd, SLCD_VALUE_LAYOUT, layout);
	slcd_alias_check_layout(lcd);
	return count;
}

struct device_attribute slcd_attr_layout = __ATTR_RW(layout);
