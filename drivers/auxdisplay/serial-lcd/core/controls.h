/* SPDX-License-Identifier: GPL-2.0 */
/* What is wanted of a display besides its screen: light, outputs and timers. */
#ifndef _SERIAL_LCD_CONTROLS_H
#define _SERIAL_LCD_CONTROLS_H

#include <linux/ktime.h>

#include "paint/painter.h"

/**
 * struct slcd_controls - the wanted settings
 * @light_until: when the light goes out; 0 if it is off
 * @flash_until: when a flash ends
 * @restored_at: when everything was last sent again
 * @restore_interval: seconds between such restores, or 0 for never
 * @gpo: each output's level, or SLCD_UNSET until somebody drives it
 * @led: each LED's level, likewise
 * @contrast: the contrast, likewise
 * @timeout: minutes until a light that is turned on goes out, or 0 for never
 * @luminance: the light's level when it is on
 * @level_asked: somebody has asked for @luminance
 * @light_asked: somebody has turned the light on or off
 * @relight: the display's own light timer must start again
 * @bell: the bell is to ring
 * @restore: send everything again now
 */
struct slcd_controls {
	ktime_t light_until;
	ktime_t flash_until;
	ktime_t restored_at;
	unsigned int restore_interval;
	u16 gpo[SLCD_MAX_GPOS];
	u16 led[SLCD_MAX_LEDS];
	u16 contrast;
	u8 timeout;
	u8 luminance;
	bool level_asked;
	bool light_asked;
	bool relight;
	bool bell;
	bool restore;
};

void slcd_controls_init(struct slcd_controls *controls, const struct slcd_config *config,
			ktime_t now);
void slcd_controls_set_light(struct slcd_controls *controls, bool on, ktime_t now);
void slcd_controls_set_timeout(struct slcd_controls *controls, u8 minutes, ktime_t now);
unsigned int slcd_controls_brightness(const struct slcd_controls *controls, ktime_t now);
void slcd_controls_take_events(struct slcd_controls *controls, const struct slcd_config *config,
			       u8 events, ktime_t now);
void slcd_controls_apply(struct slcd_controls *controls, struct slcd_painter *painter,
			 ktime_t now);
ktime_t slcd_controls_restore_due(const struct slcd_controls *controls);
ktime_t slcd_controls_next_change(const struct slcd_controls *controls, ktime_t now);

#endif /* _SERIAL_LCD_CONTROLS_H */
