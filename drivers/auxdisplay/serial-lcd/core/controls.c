// SPDX-License-Identifier: GPL-2.0
/*
 * The wanted settings. We time the light ourselves even where the display can,
 * so that the time-out works on every model and we know when it has passed.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "core/controls.h"

#define FLASH_S			4	/* as long as charlcd's */
#define DEFAULT_RESTORE_S	60

static ktime_t controls_add_seconds(ktime_t time, unsigned int seconds)
{
	return ktime_add(time, ktime_set(seconds, 0));
}

void slcd_controls_init(struct slcd_controls *controls, const struct slcd_config *config,
			ktime_t now)
{
	*controls = (struct slcd_controls){
		.restored_at		= now,
		.restore_interval	= DEFAULT_RESTORE_S,
		.luminance		= slcd_max_luminance(config),
		.contrast		= config->contrast,
		.timeout		= config->timeout,
	};
	memset16(controls->gpo, SLCD_UNSET, SLCD_MAX_GPOS);
	memset16(controls->led, SLCD_UNSET, SLCD_MAX_LEDS);
	slcd_controls_set_light(controls, true, now);
	controls->light_asked = false;
}

void slcd_controls_set_light(struct slcd_controls *controls, bool on, ktime_t now)
{
	controls->light_asked = true;
	if (on && controls->timeout) {
		controls->light_until = controls_add_seconds(now, controls->timeout * 60);
		controls->relight = true;
	} else {
		controls->light_until = on ? KTIME_MAX : 0;
	}
}

void slcd_controls_set_timeout(struct slcd_controls *controls, u8 minutes, ktime_t now)
{
	controls->timeout = minutes;
	slcd_controls_set_light(controls, now < controls->light_until, now);
}

unsigned int slcd_controls_brightness(const struct slcd_controls *controls, ktime_t now)
{
	return now < max(controls->light_until, controls->flash_until) ? controls->luminance : 0;
}

void slcd_controls_take_events(struct slcd_controls *controls, const struct slcd_config *config,
			       u8 events, ktime_t now)
{
	/* A reset turns a backlight off, as under charlcd, but must not darken a VFD. */
	if (events & SLCD_EVENT_RESET) {
		slcd_controls_set_light(controls, slcd_has(config, SLCD_NEEDS_LIGHT), now);
		controls->restore = true;
	}
	if (events & (SLCD_EVENT_LIGHT_ON | SLCD_EVENT_LIGHT_OFF))
		slcd_controls_set_light(controls, events & SLCD_EVENT_LIGHT_ON, now);
	if (events & SLCD_EVENT_FLASH) {
		controls->flash_until = controls_add_seconds(now, FLASH_S);
		controls->relight |= controls->timeout != 0;
	}
	if (events & SLCD_EVENT_BELL)
		controls->bell = true;
}

/* KTIME_MAX if never. */
ktime_t slcd_controls_restore_due(const struct slcd_controls *controls)
{
	if (!controls->restore_interval)
		return KTIME_MAX;

	return controls_add_seconds(controls->restored_at, controls->restore_interval);
}

static u16 controls_luminance(struct slcd_controls *controls, const struct slcd_config *config,
			      bool lit)
{
	bool switched = slcd_has(config, SLCD_HAS_LIGHT);

	controls->level_asked |= controls->luminance != slcd_max_luminance(config) ||
				 (!switched && (controls->light_asked || !lit));
	if (slcd_has(config, SLCD_KEEPS_LEVEL) && !controls->level_asked)
		return SLCD_UNSET;
	if (lit || switched)
		return controls->luminance;

	/* A light with no switch is dimmed instead, but a VFD stays readable. */
	return slcd_has(config, SLCD_NEEDS_LIGHT) ? 1 : 0;
}

/* Hand the settings to the painter, and the one-time requests with them. */
void slcd_controls_apply(struct slcd_controls *controls, struct slcd_painter *painter,
			 ktime_t now)
{
	bool lit = slcd_controls_brightness(controls, now);
	u16 luminance = controls_luminance(controls, painter->config, lit);
	u8 timeout = controls->timeout;
	unsigned int i;

	/* Beyond the display's own limit, our timer alone turns the light off. */
	if (timeout > SLCD_OP_TIMEOUT_MAX)
		timeout = 0;

	slcd_painter_set(painter, SLCD_SETTING_LIGHT, lit ? 1 + timeout : 0);
	slcd_painter_set(painter, SLCD_SETTING_LUMINANCE, luminance);
	slcd_painter_set(painter, SLCD_SETTING_CONTRAST, controls->contrast);
	for (i = 0; i < painter->config->model->gpos; i++)
		slcd_painter_set(painter, SLCD_SETTING_GPO + i, controls->gpo[i]);
	for (i = 0; i < SLCD_MAX_LEDS; i++)
		slcd_painter_set(painter, SLCD_SETTING_LED + i, controls->led[i]);

	if (controls->relight)
		slcd_painter_repeat(painter, SLCD_SETTING_LIGHT);
	if (controls->bell)
		slcd_painter_ring(painter);
	if (controls->restore || now >= slcd_controls_restore_due(controls)) {
		slcd_painter_restore(painter);
		controls->restored_at = now;
	}

	controls->relight = false;
	controls->bell = false;
	controls->restore = false;
}

/* When slcd_controls_apply() must be called again. A restore may be a whole interval late. */
ktime_t slcd_controls_next_change(const struct slcd_controls *controls, ktime_t now)
{
	ktime_t dark_at = max(controls->light_until, controls->flash_until);
	ktime_t overdue = controls_add_seconds(slcd_controls_restore_due(controls),
					       controls->restore_interval);

	return min(overdue, dark_at > now ? dark_at : KTIME_MAX);
}
