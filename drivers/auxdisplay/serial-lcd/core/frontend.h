/* SPDX-License-Identifier: GPL-2.0 */
/*
 * All that a front end needs to know of the core. The functions take their own
 * locks and may sleep. Only a sync, a flush and a store wait for the wire.
 *
 * A display's memory lives for as long as anyone holds a reference. Once the
 * display is gone, updates fail with -ENODEV.
 */
#ifndef _SERIAL_LCD_CORE_FRONTEND_H
#define _SERIAL_LCD_CORE_FRONTEND_H

#include <linux/device.h>
#include <linux/fs.h>

#include "protocol/model.h"
#include "protocol/op.h"
#include "screen/screen.h"

#define SLCD_MAX_DISPLAYS	16
#define SLCD_RESTORE_MAX_S	86400

struct slcd_display;

/**
 * struct slcd_frontend_ops - how the core reaches the front ends
 * @groups: the sysfs files of lcdN
 * @fops: the operations of /dev/lcdN
 * @prepare: called before those two appear
 * @add: called after that
 *
 * Both put what they create in devres of slcd_dev(), which the core releases
 * when the display goes.
 */
struct slcd_frontend_ops {
	const struct attribute_group **groups;
	const struct file_operations *fops;
	int (*prepare)(struct slcd_display *lcd);
	int (*add)(struct slcd_display *lcd);
};

int slcd_core_register(const struct slcd_frontend_ops *frontends);
void slcd_core_unregister(void);

/* display.c */
struct slcd_display *slcd_display_get(struct slcd_display *lcd);
void slcd_display_put(struct slcd_display *lcd);
struct slcd_display *slcd_display_from_dev(struct device *dev);
struct slcd_display *slcd_display_from_inode(struct inode *inode);
struct device *slcd_dev(struct slcd_display *lcd);
const struct slcd_config *slcd_config(const struct slcd_display *lcd);
int slcd_display_index(const struct slcd_display *lcd);
bool slcd_display_gone(const struct slcd_display *lcd);

/* update.c */
struct slcd_screen *slcd_update_begin(struct slcd_display *lcd);
void slcd_update_end(struct slcd_display *lcd, enum slcd_update_end end);
/* The screen that slcd_update_begin() returns. Change it only during an update. */
struct slcd_screen *slcd_wanted_screen(struct slcd_display *lcd);
void slcd_copy_screen(struct slcd_display *lcd, struct slcd_screen *copy);
int slcd_display_sync(struct slcd_display *lcd);
int slcd_display_flush(struct slcd_display *lcd);

/**
 * enum slcd_value - a number that front ends read or set
 * @SLCD_VALUE_ENCODING: how writers' bytes are read; the core only keeps it
 * @SLCD_VALUE_LAYOUT: an enum slcd_layout; likewise
 * @SLCD_VALUE_LIGHT: on or off, at the level that it last had
 * @SLCD_VALUE_BRIGHTNESS: the light's level, or 0 for off
 * @SLCD_VALUE_TIMEOUT: minutes until the light goes out, or 0 for never
 * @SLCD_VALUE_CONTRAST: up to SLCD_CONTRAST_MAX
 * @SLCD_VALUE_RESTORE_INTERVAL: seconds between restores, or 0 for never
 * @SLCD_VALUE_RESTORE: send everything again now
 * @SLCD_VALUE_SPEED: read only, like all that follow; baud
 * @SLCD_VALUE_LAST_CELL_BLANK: the last cell is left out, since it would scroll
 * @SLCD_VALUE_BYTES_SENT: bytes given to the transport
 * @SLCD_VALUE_FRAMES_MERGED: screens replaced before they were shown whole
 * @SLCD_VALUE_ERRORS: times that the line failed
 * @SLCD_VALUE_RETRIES: requests that were sent again
 * @SLCD_VALUE_GPO: the first output, on or off; the others follow it
 * @SLCD_VALUE_LED: the first LED, up to the model's led_levels; likewise
 */
enum slcd_value {
	SLCD_VALUE_ENCODING,
	SLCD_VALUE_LAYOUT,
	SLCD_VALUE_LIGHT,
	SLCD_VALUE_BRIGHTNESS,
	SLCD_VALUE_TIMEOUT,
	SLCD_VALUE_CONTRAST,
	SLCD_VALUE_RESTORE_INTERVAL,
	SLCD_VALUE_RESTORE,
	SLCD_VALUE_SPEED,
	SLCD_VALUE_LAST_CELL_BLANK,
	SLCD_VALUE_BYTES_SENT,
	SLCD_VALUE_FRAMES_MERGED,
	SLCD_VALUE_ERRORS,
	SLCD_VALUE_RETRIES,
	SLCD_VALUE_GPO,
	SLCD_VALUE_LED = SLCD_VALUE_GPO + SLCD_MAX_GPOS,
};

/* values.c */
unsigned long slcd_get(struct slcd_display *lcd, enum slcd_value which);
void slcd_set(struct slcd_display *lcd, enum slcd_value which, unsigned int value);
/* True only the first time. It keeps users from filling the log with bad values. */
bool slcd_first_mistake(struct slcd_display *lcd, enum slcd_value which);
/* Only a serial line has a speed, and carries the display's answers. */
bool slcd_display_is_serial(const struct slcd_display *lcd);
/* True if both the model and its transport can do this. */
bool slcd_display_supports(const struct slcd_display *lcd, enum slcd_op_code code);

/*
 * Have @changed called when an escape or a timer changes the brightness; NULL
 * ends that. It may sleep, and call slcd_get().
 */
void slcd_watch_light(struct slcd_display *lcd, void (*changed)(void *data), void *data);

/* keys.c. The same for each key that goes down or up; @changed must not sleep. */
void slcd_watch_keys(struct slcd_display *lcd,
		     void (*changed)(void *data, unsigned int key, bool down), void *data);
/* Count a reader of the keys in or out. Keys are polled only while there is one. */
void slcd_keys_listen(struct slcd_display *lcd, bool listen);

/* identify.c. Prints the answer to SLCD_OP_ASK_* for sysfs, or returns -ENODATA. */
ssize_t slcd_identity_show(struct slcd_display *lcd, enum slcd_op_code question, char *buf);

/* store.c. These write the display's EEPROM, and return once it has. */
int slcd_store(struct slcd_display *lcd, enum slcd_op_code code, u32 value);
int slcd_store_glyph(struct slcd_display *lcd, unsigned int slot, u64 bitmap);
int slcd_store_screen(struct slcd_display *lcd, const u8 codes[SLCD_MAX_CELLS]);

#endif /* _SERIAL_LCD_CORE_FRONTEND_H */
