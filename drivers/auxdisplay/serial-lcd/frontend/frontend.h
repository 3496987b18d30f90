/* SPDX-License-Identifier: GPL-2.0 */
/* The front ends. Each is added with managed resources on the class device. */
#ifndef _SERIAL_LCD_FRONTEND_H
#define _SERIAL_LCD_FRONTEND_H

#include "core/frontend.h"

extern const struct slcd_frontend_ops slcd_frontend_ops;

extern const struct file_operations slcd_node_fops;
int slcd_node_open(struct slcd_display *lcd, struct inode *inode, struct file *file);

extern const struct attribute_group *slcd_groups[];
extern const struct attribute_group slcd_stored_group;

extern struct device_attribute slcd_attr_layout;
void slcd_layout_init(struct slcd_display *lcd);

int slcd_alias_add(struct slcd_display *lcd);
void slcd_alias_check_layout(struct slcd_display *lcd);

/* Call the rest only under IS_ENABLED() of the option that builds them. */
int slcd_charlcd_add(struct slcd_display *lcd);
bool slcd_charlcd_registered(void);
int slcd_backlight_add(struct slcd_display *lcd);
int slcd_gpio_add(struct slcd_display *lcd);
int slcd_keypad_add(struct slcd_display *lcd);
int slcd_leds_add(struct slcd_display *lcd);

int slcd_tty_register(void);
void slcd_tty_unregister(void);
int slcd_tty_add(struct slcd_display *lcd);
void slcd_tty_key(struct slcd_display *lcd, unsigned int code);

#endif /* _SERIAL_LCD_FRONTEND_H */
