/* SPDX-License-Identifier: GPL-2.0 */
/* All that a transport needs to know of the core. */
#ifndef _SERIAL_LCD_CORE_TRANSPORT_H
#define _SERIAL_LCD_CORE_TRANSPORT_H

#include "protocol/model.h"

struct device;
struct slcd_display;

/**
 * struct slcd_transport - a way to reach a display
 * @write: queue bytes, and return how many were taken (maybe none) or an error
 * @wait_for_room: needed if @write can take none; sleep until it is worth trying
 *	again, or return false on timeout
 * @wait_until_sent: optional; return once all bytes have left, or on timeout
 * @discard: optional; throw away the bytes that have not left
 * @configure: set the speed, parity and stop bits. A transport without it is
 *	no serial line, and the display never answers on it.
 * @reaches: goes with @configure; true if the port is known to have this speed.
 *	It leaves the port as it was.
 *
 * All may sleep. They are called one at a time, and only between
 * slcd_display_add() and the end of slcd_display_remove().
 */
struct slcd_transport {
	ssize_t (*write)(void *port, const u8 *data, size_t len);
	bool (*wait_for_room)(void *port, long timeout);
	void (*wait_until_sent)(void *port, long timeout);
	void (*discard)(void *port);
	int (*configure)(void *port, const struct slcd_config *config);
	bool (*reaches)(void *port, const struct slcd_config *config, u32 speed);
};

/*
 * Each logs the cause against @dev, which may be NULL, and returns -EINVAL if
 * the model cannot have that value.
 */
int slcd_config_set_speed(struct slcd_config *config, struct device *dev, u32 speed);
int slcd_config_set_size(struct slcd_config *config, struct device *dev, u32 cols, u32 rows);
int slcd_config_set_rom(struct slcd_config *config, struct device *dev, const char *name);
int slcd_config_set_glyphs(struct slcd_config *config, struct device *dev, bool in_ram,
			   bool flipped);

/* A whole set-up, from @dev's properties in the device tree or ACPI. */
int slcd_config_read(struct slcd_config *config, struct device *dev,
		     const struct slcd_model *model);
/* Only its light, contrast and keys. */
int slcd_config_read_defaults(struct slcd_config *config, struct device *dev);

/*
 * A display's life: alloc, open the port, add; remove, close the port, put.
 * slcd_display_receive() may be called at any time from alloc to put, and may
 * sleep.
 */
struct slcd_display *slcd_display_alloc(struct device *parent, const struct slcd_config *config,
					const struct slcd_transport *transport, void *port);
int slcd_display_add(struct slcd_display *lcd);
void slcd_display_remove(struct slcd_display *lcd);
void slcd_display_put(struct slcd_display *lcd);
void slcd_display_receive(struct slcd_display *lcd, const u8 *data, size_t len);
/* A bounded wait until the display has all that is wanted. */
int slcd_display_flush(struct slcd_display *lcd);
/* Bytes may have been lost: send everything again, with no clear. */
void slcd_display_restore(struct slcd_display *lcd);
/* The N of lcdN, once the display is added. */
int slcd_display_index(const struct slcd_display *lcd);

#endif /* _SERIAL_LCD_CORE_TRANSPORT_H */
