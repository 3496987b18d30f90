// SPDX-License-Identifier: GPL-2.0
/* The settings and counters that front ends read and change. */

#include "core/display.h"

static u16 *values_output(struct slcd_controls *controls, enum slcd_value which)
{
	if (which >= SLCD_VALUE_LED)
		return &controls->led[which - SLCD_VALUE_LED];

	return &controls->gpo[which - SLCD_VALUE_GPO];
}

static unsigned long values_get_locked(struct slcd_display *lcd, enum slcd_value which)
{
	struct slcd_controls *controls = &lcd->controls;
	u16 level;

	switch (which) {
	case SLCD_VALUE_LIGHT:
	case SLCD_VALUE_BRIGHTNESS:
		level = slcd_controls_brightness(controls, ktime_get());
		return which == SLCD_VALUE_LIGHT ? level > 0 : level;
	case SLCD_VALUE_TIMEOUT:
		return controls->timeout;
	case SLCD_VALUE_CONTRAST:
		return controls->contrast == SLCD_UNSET ? lcd->config.model->contrast :
							  controls->contrast;
	case SLCD_VALUE_RESTORE_INTERVAL:
		return controls->restore_interval;
	case SLCD_VALUE_RESTORE:
		return controls->restore;
	case SLCD_VALUE_SPEED:
		return READ_ONCE(lcd->config.speed);
	case SLCD_VALUE_LAST_CELL_BLANK:
		return READ_ONCE(lcd->config.last_cell_scrolls);
	case SLCD_VALUE_BYTES_SENT:
		return READ_ONCE(lcd->pacer.bytes_sent);
	case SLCD_VALUE_FRAMES_MERGED:
		return lcd->hold->merged;
	case SLCD_VALUE_ERRORS:
		return READ_ONCE(lcd->errors);
	case SLCD_VALUE_RETRIES:
		return READ_ONCE(lcd->retries);
	default:
		level = *values_output(controls, which);
		return level == SLCD_UNSET ? 0 : level;
	}
}

unsigned long slcd_get(struct slcd_display *lcd, enum slcd_value which)
{
	unsigned long value;

	/* Every write reads these, so they take no lock. */
	if (which == SLCD_VALUE_ENCODING)
		return READ_ONCE(lcd->encoding);
	if (which == SLCD_VALUE_LAYOUT)
		return READ_ONCE(lcd->layout);

	mutex_lock(&lcd->lock);
	value = values_get_locked(lcd, which);
	mutex_unlock(&lcd->lock);

	return value;
}

void slcd_set(struct slcd_display *lcd, enum slcd_value which, unsigned int value)
{
	struct slcd_controls *controls = &lcd->controls;
	ktime_t now = ktime_get();
	bool relit;

	mutex_lock(&lcd->lock);
	switch (which) {
	case SLCD_VALUE_ENCODING:
		WRITE_ONCE(lcd->encoding, value);
		break;
	case SLCD_VALUE_LAYOUT:
		WRITE_ONCE(lcd->layout, value);
		break;
	case SLCD_VALUE_BRIGHTNESS:
		/* The front end that sets it needs no report of it. */
		lcd->brightness = value;
		controls->luminance = value ?: controls->luminance;
		controls->level_asked |= value != 0;
		controls->flash_until = 0;
		fallthrough;
	case SLCD_VALUE_LIGHT:
		slcd_controls_set_light(controls, value, now);
		break;
	case SLCD_VALUE_TIMEOUT:
		slcd_controls_set_timeout(controls, value, now);
		break;
	case SLCD_VALUE_CONTRAST:
		controls->contrast = value;
		break;
	case SLCD_VALUE_RESTORE_INTERVAL:
		controls->restore_interval = value;
		controls->restored_at = now;
		break;
	case SLCD_VALUE_RESTORE:
		controls->restore = true;
		break;
	default:
		if (!WARN_ON(which < SLCD_VALUE_GPO))
			*values_output(controls, which) = value;
	}

	/* The front end that sets the brightness has locks that its callback takes. */
	relit = which != SLCD_VALUE_BRIGHTNESS && slcd_light_has_changed(lcd);
	slcd_worker_kick_locked(lcd);
	mutex_unlock(&lcd->lock);

	if (relit)
		slcd_report_light(lcd);
}

bool slcd_first_mistake(struct slcd_display *lcd, enum slcd_value which)
{
	return !test_and_set_bit(which, &lcd->mistakes);
}

/* True once for each change that the front end does not know of. */
bool slcd_light_has_changed(struct slcd_display *lcd)
{
	unsigned int known = lcd->brightness;

	lockdep_assert_held(&lcd->lock);

	lcd->brightness = slcd_controls_brightness(&lcd->controls, ktime_get());
	return lcd->brightness != known;
}

void slcd_report_light(struct slcd_display *lcd)
{
	mutex_lock(&lcd->light_lock);
	if (lcd->light_changed)
		lcd->light_changed(lcd->light_data);
	mutex_unlock(&lcd->light_lock);
}

void slcd_watch_light(struct slcd_display *lcd, void (*changed)(void *data), void *data)
{
	mutex_lock(&lcd->light_lock);
	lcd->light_changed = changed;
	lcd->light_data = data;
	mutex_unlock(&lcd->light_lock);
}

bool slcd_display_is_serial(const struct slcd_display *lcd)
{
	return lcd->pacer.transport->configure;
}

bool slcd_display_supports(const struct slcd_display *lcd, enum slcd_op_code code)
{
	/* Over I2C nothing comes back, and a new address would cut us off. */
	bool needs_serial = code >= SLCD_OP_PING && code != SLCD_OP_STORE_SCREEN &&
			    code != SLCD_OP_STORE_REMEMBER_OFF;

	if (needs_serial && !slcd_display_is_serial(lcd))
		return false;

	return slcd_supports(&lcd->config, code);
}
