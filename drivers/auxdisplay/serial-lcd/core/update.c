// SPDX-License-Identifier: GPL-2.0
/* How front ends change what is wanted of a display, and wait for it. */

#include "core/display.h"

/* The least power-up that we allow for, and a whole screen with its glyphs at the lowest speed. */
#define POWER_UP_MS	1000
#define SCREEN_MS	4000

/**
 * slcd_update_begin() - take the wanted screen, to change it
 * @lcd: the display
 *
 * Nothing of the change shows before slcd_update_end().
 *
 * Return: the screen, or an error pointer: -ENODEV, or -EINTR if killed.
 */
struct slcd_screen *slcd_update_begin(struct slcd_display *lcd)
{
	if (mutex_lock_killable(&lcd->write_lock))
		return ERR_PTR(-EINTR);

	if (READ_ONCE(lcd->gone)) {
		mutex_unlock(&lcd->write_lock);
		return ERR_PTR(-ENODEV);
	}

	if (lcd->wanted.greeting)
		slcd_screen_clear(&lcd->wanted);
	lcd->wanted.greeting = false;

	return &lcd->wanted;
}

/* Any writer can make these at will, so each letter is logged only once. */
static void update_log_rejected(struct slcd_display *lcd, char letter)
{
	u64 bit = BIT_ULL(letter - 'A');

	if (!(lcd->rejected & bit))
		dev_info(&lcd->dev, "dropped a malformed or over-long ESC[L%c; no more of these will be logged\n",
			 letter);
	lcd->rejected |= bit;
}

static void update_log_hints(struct slcd_display *lcd, u8 events)
{
	events &= ~lcd->hinted;
	lcd->hinted |= events;

	if (events & SLCD_EVENT_NOT_UTF8)
		dev_info(&lcd->dev, "bytes that are not UTF-8 show as ROM codes; for Windows-1252 or Latin-1 text, set layout to page or encoding to windows-1252\n");
	if (events & SLCD_EVENT_CR_LINES)
		dev_info(&lcd->dev, "text after a CR overwrites its row; for a file with CR line ends, set layout to page\n");
}

void slcd_update_end(struct slcd_display *lcd, enum slcd_update_end end)
{
	struct slcd_screen *screen = &lcd->wanted;
	bool relit;
	ktime_t now;

	if (screen->rejected)
		update_log_rejected(lcd, screen->rejected);
	update_log_hints(lcd, screen->events);

	mutex_lock(&lcd->lock);
	now = ktime_get();
	slcd_controls_take_events(&lcd->controls, &lcd->config, screen->events, now);
	slcd_hold_update(lcd->hold, screen, end, now);
	relit = slcd_light_has_changed(lcd);
	/* In a flood the worker waits for the wire, and waking it for each write would not help. */
	if (!lcd->announced || READ_ONCE(lcd->failed))
		slcd_worker_kick_locked(lcd);
	lcd->announced = true;
	mutex_unlock(&lcd->lock);

	screen->events = 0;
	screen->rejected = 0;
	mutex_unlock(&lcd->write_lock);

	if (relit)
		slcd_report_light(lcd);
}

struct slcd_screen *slcd_wanted_screen(struct slcd_display *lcd)
{
	return &lcd->wanted;
}

/* The wanted screen as the last update left it. */
void slcd_copy_screen(struct slcd_display *lcd, struct slcd_screen *copy)
{
	mutex_lock(&lcd->lock);
	*copy = lcd->hold->latest;
	mutex_unlock(&lcd->lock);
}

static unsigned long update_ask_for_sync(struct slcd_display *lcd)
{
	unsigned long ticket;

	mutex_lock(&lcd->lock);
	slcd_hold_release(lcd->hold);
	ticket = ++lcd->sync_asked;
	slcd_worker_kick_locked(lcd);
	mutex_unlock(&lcd->lock);

	return ticket;
}

static bool update_sync_answered(struct slcd_display *lcd, unsigned long ticket)
{
	return (long)(READ_ONCE(lcd->sync_done) - ticket) >= 0;
}

static bool update_sync_over(struct slcd_display *lcd, unsigned long ticket)
{
	return update_sync_answered(lcd, ticket) || READ_ONCE(lcd->gone);
}

static int update_sync_result(struct slcd_display *lcd, unsigned long ticket)
{
	int ret;

	mutex_lock(&lcd->lock);
	if (update_sync_answered(lcd, ticket))
		ret = lcd->sync_error;
	else if (lcd->gone)
		ret = -ENODEV;
	else
		ret = READ_ONCE(lcd->failed) ? -EIO : -ETIMEDOUT;
	mutex_unlock(&lcd->lock);

	return ret;
}

/**
 * slcd_display_sync() - wait until the display has all that is wanted now
 * @lcd: the display
 *
 * Later updates cannot prolong the wait.
 *
 * Return: 0, -EIO if the line failed, -ENODEV or -ERESTARTSYS.
 */
int slcd_display_sync(struct slcd_display *lcd)
{
	unsigned long ticket = update_ask_for_sync(lcd);

	return wait_event_interruptible(lcd->wait, update_sync_over(lcd, ticket)) ?:
	       update_sync_result(lcd, ticket);
}

/* Nothing is sent during a suspend, after shutdown or on a failed line. */
static bool update_is_sending(struct slcd_display *lcd)
{
	return !READ_ONCE(lcd->paused) && !READ_ONCE(lcd->failed);
}

/* Wait for a bounded time until the display has all that is wanted now. */
int slcd_update_wait(struct slcd_display *lcd)
{
	unsigned int ms = max_t(unsigned int, lcd->config.model->power_up_ms, POWER_UP_MS);
	unsigned long ticket = update_ask_for_sync(lcd);

	wait_event_timeout(lcd->wait, update_sync_over(lcd, ticket) || !update_is_sending(lcd),
			   msecs_to_jiffies(ms + SCREEN_MS));

	return update_sync_result(lcd, ticket);
}

/**
 * slcd_display_flush() - a sync that is bounded in time, and deaf to signals
 * @lcd: the display
 *
 * It does not wait for a display that is still starting up or is suspended.
 * Those get all that is wanted as soon as they can.
 *
 * Return: 0, -EIO if the line has failed, -ETIMEDOUT or -ENODEV.
 */
int slcd_display_flush(struct slcd_display *lcd)
{
	int ret;

	if (!READ_ONCE(lcd->started))
		return READ_ONCE(lcd->failed) ? -EIO : 0;

	ret = slcd_update_wait(lcd);
	return ret == -ETIMEDOUT && READ_ONCE(lcd->paused) ? 0 : ret;
}
