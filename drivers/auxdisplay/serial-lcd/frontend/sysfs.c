// SPDX-License-Identifier: GPL-2.0
/* /sys/class/serial-lcd/lcdN. See Documentation/ABI/testing/sysfs-class-serial-lcd. */

#include <linux/nls.h>
#include <linux/sysfs.h>

#include "frontend/frontend.h"
#include "parse/decode.h"
#include "screen/widget.h"

#define CONTROL_PICTURES	0x2400	/* glyph n reads as the picture of byte n */
#define UTF8_MAX		4

static const char * const encodings[] = {
	[SLCD_ENCODING_AUTO]	= "auto",
	[SLCD_ENCODING_UTF8]	= "utf-8",
	[SLCD_ENCODING_ROM]	= "rom",
	[SLCD_ENCODING_CP1252]	= "windows-1252",
};

/**
 * struct slcd_attribute - a file that holds one of the core's values
 * @attr: the file
 * @which: the value
 * @min: the least that may be written
 * @max: the greatest
 */
struct slcd_attribute {
	struct device_attribute attr;
	enum slcd_value which;
	unsigned int min;
	unsigned int max;
};

static ssize_t value_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct slcd_attribute *file = container_of(attr, struct slcd_attribute, attr);

	return sysfs_emit(buf, "%lu\n", slcd_get(slcd_display_from_dev(dev), file->which));
}

static ssize_t value_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	const struct slcd_attribute *file = container_of(attr, struct slcd_attribute, attr);
	struct slcd_display *lcd = slcd_display_from_dev(dev);
	unsigned int value;

	if (kstrtouint(buf, 0, &value) || value < file->min || value > file->max) {
		if (slcd_first_mistake(lcd, file->which))
			dev_info(dev, "%s must be a number from %u to %u\n", attr->attr.name,
				 file->min, file->max);
		return -EINVAL;
	}

	slcd_set(lcd, file->which, value);
	return count;
}

#define SLCD_ATTR(name, mode, which, min, max)					\
	struct slcd_attribute slcd_attr_##name = {				\
		__ATTR(name, mode, value_show, value_store), which, min, max,	\
	}

static SLCD_ATTR(speed, 0444, SLCD_VALUE_SPEED, 0, 0);
static SLCD_ATTR(last_cell_blank, 0444, SLCD_VALUE_LAST_CELL_BLANK, 0, 0);
static SLCD_ATTR(contrast, 0644, SLCD_VALUE_CONTRAST, 0, SLCD_CONTRAST_MAX);
static SLCD_ATTR(backlight_timeout, 0644, SLCD_VALUE_TIMEOUT, 0, SLCD_TIMEOUT_MAX);
static SLCD_ATTR(restore_interval, 0644, SLCD_VALUE_RESTORE_INTERVAL, 0, SLCD_RESTORE_MAX_S);
static SLCD_ATTR(restore, 0200, SLCD_VALUE_RESTORE, 1, 1);
static SLCD_ATTR(bytes_sent, 0444, SLCD_VALUE_BYTES_SENT, 0, 0);
static SLCD_ATTR(frames_merged, 0444, SLCD_VALUE_FRAMES_MERGED, 0, 0);
static SLCD_ATTR(errors, 0444, SLCD_VALUE_ERRORS, 0, 0);
static SLCD_ATTR(retries, 0444, SLCD_VALUE_RETRIES, 0, 0);

static ssize_t model_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct slcd_config *config = slcd_config(slcd_display_from_dev(dev));

	return sysfs_emit(buf, "%s\n", slcd_model_name(config->model));
}
static DEVICE_ATTR_RO(model);

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", slcd_config(slcd_display_from_dev(dev))->cols);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", slcd_config(slcd_display_from_dev(dev))->rows);
}
static DEVICE_ATTR_RO(rows);

static u32 slcd_cell_to_unicode(const struct slcd_config *config, u32 cell)
{
	switch (slcd_cell_kind(cell)) {
	case SLCD_CELL_ROM:
		return slcd_rom_char(slcd_likely_rom(config), slcd_cell_value(cell));
	case SLCD_CELL_GLYPH:
		return CONTROL_PICTURES + slcd_cell_value(cell);
	case SLCD_CELL_WIDGET:
		return slcd_widget_shape(cell, config->rows).fallback;
	default:
		return cell;
	}
}

static ssize_t screen_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct slcd_display *lcd = slcd_display_from_dev(dev);
	const struct slcd_config *config = slcd_config(lcd);
	struct slcd_screen screen;
	unsigned int x, y;
	size_t len = 0;
	u32 ch;

	slcd_copy_screen(lcd, &screen);
	for (y = 0; y < config->rows; y++) {
		for (x = 0; x < config->cols; x++) {
			ch = slcd_cell_to_unicode(config, slcd_screen_visible(&screen, x, y));
			len += max(utf32_to_utf8(ch, buf + len, UTF8_MAX), 0);
		}
		buf[len++] = '\n';
	}

	return len;
}

static struct device_attribute dev_attr_screen = __ATTR_RO_MODE(screen, 0440);

static ssize_t encoding_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct slcd_display *lcd = slcd_display_from_dev(dev);

	return sysfs_emit(buf, "%s\n", encodings[slcd_get(lcd, SLCD_VALUE_ENCODING)]);
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	int encoding = sysfs_match_string(encodings, buf);

	if (encoding < 0) {
		if (slcd_first_mistake(slcd_display_from_dev(dev), SLCD_VALUE_ENCODING))
			dev_info(dev, "encoding must be auto, utf-8, rom or windows-1252\n");
		return encoding;
	}

	slcd_set(slcd_display_from_dev(dev), SLCD_VALUE_ENCODING, encoding);
	return count;
}
static DEVICE_ATTR_RW(encoding);

static ssize_t module_type_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return slcd_identity_show(slcd_display_from_dev(dev), SLCD_OP_ASK_TYPE, buf);
}
static DEVICE_ATTR_RO(module_type);

static ssize_t firmware_version_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return slcd_identity_show(slcd_display_from_dev(dev), SLCD_OP_ASK_VERSION, buf);
}
static DEVICE_ATTR_RO(firmware_version);

static ssize_t serial_number_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return slcd_identity_show(slcd_display_from_dev(dev), SLCD_OP_ASK_SERIAL, buf);
}
static DEVICE_ATTR_RO(serial_number);

static struct attribute *slcd_attrs[] = {
	&dev_attr_model.attr,
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&slcd_attr_last_cell_blank.attr.attr,
	&slcd_attr_speed.attr.attr,
	&dev_attr_screen.attr,
	&dev_attr_encoding.attr,
	&slcd_attr_layout.attr,
	&slcd_attr_contrast.attr.attr,
	&slcd_attr_backlight_timeout.attr.attr,
	&slcd_attr_restore_interval.attr.attr,
	&slcd_attr_restore.attr.attr,
	&dev_attr_module_type.attr,
	&dev_attr_firmware_version.attr,
	&dev_attr_serial_number.attr,
	NULL
};

static umode_t slcd_attr_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct slcd_display *lcd = slcd_display_from_dev(kobj_to_dev(kobj));
	bool visible = true;

	if (attr == &slcd_attr_speed.attr.attr)
		visible = slcd_display_is_serial(lcd);
	else if (attr == &slcd_attr_last_cell_blank.attr.attr)
		visible = slcd_config(lcd)->model->no_scroll_property;
	else if (attr == &slcd_attr_contrast.attr.attr)
		visible = slcd_display_supports(lcd, SLCD_OP_CONTRAST);
	else if (attr == &slcd_attr_backlight_timeout.attr.attr)
		visible = slcd_has_light(slcd_config(lcd));
	else if (attr == &dev_attr_module_type.attr)
		visible = slcd_display_supports(lcd, SLCD_OP_ASK_TYPE);
	else if (attr == &dev_attr_firmware_version.attr)
		visible = slcd_display_supports(lcd, SLCD_OP_ASK_VERSION);
	else if (attr == &dev_attr_serial_number.attr)
		visible = slcd_display_supports(lcd, SLCD_OP_ASK_SERIAL);

	return visible ? attr->mode : 0;
}

static const struct attribute_group slcd_group = {
	.attrs		= slcd_attrs,
	.is_visible	= slcd_attr_visible,
};

static struct attribute *slcd_statistics_attrs[] = {
	&slcd_attr_bytes_sent.attr.attr,
	&slcd_attr_frames_merged.attr.attr,
	&slcd_attr_errors.attr.attr,
	&slcd_attr_retries.attr.attr,
	NULL
};

static const struct attribute_group slcd_statistics_group = {
	.name	= "statistics",
	.attrs	= slcd_statistics_attrs,
};

const struct attribute_group *slcd_groups[] = {
	&slcd_group,
	&slcd_statistics_group,
	&slcd_stored_group,
	NULL
};
