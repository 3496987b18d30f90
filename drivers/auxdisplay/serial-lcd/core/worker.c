// SPDX-License-Identifier: GPL-2.0
/*
 * The worker: take the newest screen, send a few milliseconds of it, repeat.
 * It stays on the workqueue for short waits, which jiffies are too coarse for.
 */

#include <linux/hrtimer.h>
#include <linux/minmax.h>

#include "core/display.h"

#define SHORT_WAIT_MS	300
#define BURST_MS	200

/* A failed line is tried again after the first of these, and ever less often if nobody needs it. */
#define RETRY_MS	1000U
#define RETRY_MAX_MS	32000U

/* A stalled UART still takes 4 KiB, so we look now and then whether it empties. */
#define CHECK_IDLE_MS	500
#define CHECK_BUSY_MS	3000

static struct workqueue_struct *slcd_workqueue;

int slcd_workqueue_create(void)
{
	slcd_workqueue = alloc_workqueue("serial-lcd", WQ_UNBOUND | WQ_HIGHPRI, 0);

	return slcd_workqueue ? 0 : -ENOMEM;
}

void slcd_workqueue_destroy(void)
{
	destroy_workqueue(slcd_workqueue);
}

static void worker_answer_sync(struct slcd_display *lcd, unsigned long ticket, int error)
{
	lockdep_assert_held(&lcd->lock);

	lcd->syncing = ticket;
	lcd->sync_error = error;
	WRITE_ONCE(lcd->sync_done, ticket);
	wake_up_all(&lcd->wait);
}

static bool worker_is_syncing(const struct slcd_display *lcd)
{
	return lcd->syncing != lcd->sync_done;
}

static void worker_log_error(struct slcd_display *lcd, int error)
{
	switch (error) {
	case -ENODEV:	/* it is about to be removed or suspended */
		break;
	case -ETIMEDOUT:
		dev_err(&lcd->dev, "the line has stalled; will keep trying\n");
		break;
	case -ENODATA:
		dev_err(&lcd->dev, "the display does not answer at %u baud; will keep trying\n",
			lcd->config.speed);
		break;
	case -ENXIO:
		dev_err(&lcd->dev, "the display does not acknowledge its address; will keep trying\n");
		break;
	case -EAGAIN:
		dev_err(&lcd->dev, "the display rejects a command again and again; will keep trying\n");
		break;
	default:
		dev_err(&lcd->dev, "cannot write to the line: %pe; will keep trying\n",
			ERR_PTR(error));
	}
}

/* Give up on what was sent, and start again in a while. */
void slcd_worker_fail(struct slcd_display *lcd, int error)
{
	lockdep_assert_held(&lcd->tx_lock);

	if (!lcd->failed)
		worker_log_error(lcd, error);

	WRITE_ONCE(lcd->failed, true);
	WRITE_ONCE(lcd->errors, lcd->errors + 1);
	slcd_pacer_discard(&lcd->pacer);
	slcd_pacer_wait(&lcd->pacer, RETRY_MS);
	lcd->backoff_ms = clamp(2 * lcd->backoff_ms, RETRY_MS, RETRY_MAX_MS);
	lcd->retry_at = ktime_add_ms(ktime_get(), lcd->backoff_ms);
	slcd_painter_restart(lcd->painter);
	cancel_delayed_work(&lcd->reminder);
	slcd_keys_release(lcd);

	mutex_lock(&lcd->lock);
	/* The work is pending if somebody has kicked it during this try. */
	WRITE_ONCE(lcd->backing_off, !delayed_work_pending(&lcd->work));
	worker_answer_sync(lcd, lcd->sync_asked, -EIO);
	mutex_unlock(&lcd->lock);
}

/*
 * A USB adapter cannot discard what it holds, and would pile up our tries. So send
 * nothing more until it is empty, and the display has dealt with that burst.
 */
static int worker_await_empty_port(struct slcd_pacer *pacer)
{
	int ret = slcd_pacer_drain(pacer);

	slcd_pacer_wait(pacer, BURST_MS);
	return ret;
}

/* Bring the display to a known state, and see that the line works. */
static int worker_start_display(struct slcd_display *lcd)
{
	struct slcd_bytes bytes;
	int ret;

	while (lcd->painter->stage < SLCD_STAGE_MODES && slcd_painter_next(lcd->painter, &bytes)) {
		slcd_pacer_sleep_until_refill(&lcd->pacer);
		ret = slcd_request_send(lcd, &bytes) ?: slcd_pacer_send(&lcd->pacer);
		if (ret)
			return ret;
	}

	ret = slcd_pacer_drain(&lcd->pacer);
	if (!ret && !lcd->started)
		ret = slcd_identify(lcd);
	if (ret)
		return ret;

	if (lcd->failed)
		dev_info(&lcd->dev, "the line works again\n");
	WRITE_ONCE(lcd->failed, false);
	WRITE_ONCE(lcd->started, true);
	return 0;
}

static unsigned long worker_jiffies(ktime_t wait)
{
	return msecs_to_jiffies(ktime_to_ms(wait) + 1);
}

static void worker_remind(struct work_struct *work)
{
	slcd_worker_kick(container_of(work, struct slcd_display, reminder.work));
}

static void worker_set_reminder(struct slcd_display *lcd, ktime_t due, ktime_t now)
{
	if (due == KTIME_MAX)
		cancel_delayed_work(&lcd->reminder);
	else if (due != lcd->remind_at || !delayed_work_pending(&lcd->reminder))
		mod_delayed_work(slcd_workqueue, &lcd->reminder, worker_jiffies(due - now));
	lcd->remind_at = due;
}

/* Give the painter the newest screen and settings. Returns when a timer will change them. */
static ktime_t worker_take_updates(struct slcd_display *lcd)
{
	struct slcd_hold *hold = lcd->hold;
	ktime_t now, next;
	bool relit;

	mutex_lock(&lcd->lock);
	now = ktime_get();
	lcd->announced = false;

	if (now >= hold->due)
		slcd_hold_release(hold);
	if (hold->fresh) {
		hold->merged += lcd->painter->stage == SLCD_STAGE_CELLS;
		hold->fresh = false;
		slcd_painter_show(lcd->painter, &hold->released);
		if (now < lcd->pacer.idle_at)
			slcd_plan_forbid_clear(&lcd->painter->plan);
	}

	slcd_controls_apply(&lcd->controls, lcd->painter, now);
	relit = slcd_light_has_changed(lcd);
	lcd->syncing = lcd->sync_asked;

	worker_set_reminder(lcd, slcd_controls_restore_due(&lcd->controls), now);
	next = slcd_controls_next_change(&lcd->controls, now);
	if (hold->held)
		next = min(next, hold->due);
	mutex_unlock(&lcd->lock);

	if (relit)
		slcd_report_light(lcd);

	return next;
}

/* Send a few milliseconds of operations, or up to one that has to be waited for. */
static int worker_send_some(struct slcd_display *lcd)
{
	struct slcd_bytes bytes;
	int ret;

	while (!slcd_pacer_full(&lcd->pacer) && slcd_painter_next(lcd->painter, &bytes)) {
		ret = slcd_request_send(lcd, &bytes);
		if (ret || bytes.acked || bytes.pause)
			return ret;
	}

	return slcd_pacer_send(&lcd->pacer);
}

static int worker_finish_sync(struct slcd_display *lcd)
{
	int ret = slcd_pacer_drain(&lcd->pacer);

	if (ret)
		return ret;

	mutex_lock(&lcd->lock);
	worker_answer_sync(lcd, lcd->syncing, 0);
	mutex_unlock(&lcd->lock);

	return 0;
}

/* When to look whether the transport has emptied. */
static ktime_t worker_check_due(const struct slcd_pacer *pacer)
{
	return pacer->unconfirmed ? ktime_add_ms(pacer->idle_at, CHECK_IDLE_MS) : KTIME_MAX;
}

/* Do what is due. Sets @next to when more will be, if that is not at once. */
static int worker_step(struct slcd_display *lcd, ktime_t *next)
{
	struct slcd_pacer *pacer = &lcd->pacer;
	ktime_t now = ktime_get(), next_update = now;
	int ret;

	*next = max(slcd_pacer_refill_at(pacer), slcd_receive_stopped_until(lcd));
	if (READ_ONCE(lcd->backing_off))
		*next = max(*next, lcd->retry_at);
	if (*next > now)
		return 0;

	WRITE_ONCE(lcd->backing_off, false);
	if (lcd->failed && pacer->unconfirmed)
		return worker_await_empty_port(pacer);
	if (lcd->painter->stage < SLCD_STAGE_MODES)
		return worker_start_display(lcd);

	if (!pacer->unconfirmed)
		pacer->drained_at = now;
	else if (now >= min(worker_check_due(pacer),
			    ktime_add_ms(pacer->drained_at, CHECK_BUSY_MS)))
		return slcd_pacer_drain(pacer);

	if (now >= slcd_keys_due(lcd)) {
		ret = slcd_keys_serve(lcd);
		if (ret)
			return ret;
	}

	/* A sync freezes the target, so that a flood cannot keep it waiting. */
	if (!worker_is_syncing(lcd) && slcd_painter_ready(lcd->painter))
		next_update = worker_take_updates(lcd);

	ret = worker_send_some(lcd);
	if (ret || lcd->painter->stage != SLCD_STAGE_DONE)
		return ret;
	if (worker_is_syncing(lcd))
		return worker_finish_sync(lcd);
	if (!pacer->unconfirmed)
		lcd->backoff_ms = 0;

	*next = min3(next_update, worker_check_due(pacer), slcd_keys_due(lcd));
	return 0;
}

static void worker_run(struct work_struct *work)
{
	struct slcd_display *lcd = container_of(work, struct slcd_display, work.work);
	ktime_t next, wait;
	int ret;

	while (!READ_ONCE(lcd->paused)) {
		/* A change that comes after we have looked for one sets this again. */
		smp_store_mb(lcd->kicked, false);

		mutex_lock(&lcd->tx_lock);
		ret = worker_step(lcd, &next);
		if (ret)
			slcd_worker_fail(lcd, ret);
		mutex_unlock(&lcd->tx_lock);

		if (next == KTIME_MAX)
			return;

		wait = ktime_sub(next, ktime_get());
		if (wait > ms_to_ktime(SHORT_WAIT_MS)) {
			queue_delayed_work(slcd_workqueue, &lcd->work, worker_jiffies(wait));
			return;
		}

		if (wait > 0)
			wait_event_interruptible_hrtimeout(lcd->wait, READ_ONCE(lcd->kicked), wait);
		cond_resched();
	}
}

/* Cut a short wait shorter. Safe in any context. */
void slcd_worker_wake(struct slcd_display *lcd)
{
	WRITE_ONCE(lcd->kicked, true);
	wake_up_all(&lcd->wait);
}

void slcd_worker_kick_locked(struct slcd_display *lcd)
{
	lockdep_assert_held(&lcd->lock);

	if (lcd->paused)
		return;

	WRITE_ONCE(lcd->backing_off, false);
	mod_delayed_work(slcd_workqueue, &lcd->work, 0);
	slcd_worker_wake(lcd);
}

void slcd_worker_kick(struct slcd_display *lcd)
{
	mutex_lock(&lcd->lock);
	slcd_worker_kick_locked(lcd);
	mutex_unlock(&lcd->lock);
}

/* Set up all that the worker uses, in a zeroed display that has its config and painter. */
void slcd_worker_init(struct slcd_display *lcd, const struct slcd_transport *transport, void *port)
{
	init_waitqueue_head(&lcd->wait);
	mutex_init(&lcd->write_lock);
	mutex_init(&lcd->light_lock);
	mutex_init(&lcd->lock);
	mutex_init(&lcd->tx_lock);
	spin_lock_init(&lcd->rx.lock);
	INIT_DELAYED_WORK(&lcd->work, worker_run);
	INIT_DEFERRABLE_WORK(&lcd->reminder, worker_remind);

	slcd_screen_init(&lcd->wanted, lcd->config.cols, lcd->config.rows);
	lcd->wanted.roms = lcd->config.model->roms;
	slcd_hold_init(lcd->hold, &lcd->wanted);
	slcd_controls_init(&lcd->controls, &lcd->config, ktime_get());
	lcd->brightness = slcd_max_luminance(&lcd->config);
	slcd_painter_init(lcd->painter, &lcd->config);
	lcd->pacer.dev = &lcd->dev;
	lcd->pacer.config = &lcd->config;
	lcd->pacer.transport = transport;
	lcd->pacer.port = port;

	/* Whoever used the display before us may have left a request unanswered. */
	lcd->answer_overdue = true;
	lcd->paused = true;
}

/* The display may have got its power just now, so the first thing is to wait. */
void slcd_worker_start(struct slcd_display *lcd)
{
	mutex_lock(&lcd->tx_lock);
	slcd_pacer_wait(&lcd->pacer, lcd->config.model->power_up_ms);
	mutex_unlock(&lcd->tx_lock);

	mutex_lock(&lcd->lock);
	/* A resume can come after the removal. */
	WRITE_ONCE(lcd->paused, lcd->gone);
	slcd_worker_kick_locked(lcd);
	mutex_unlock(&lcd->lock);
}

void slcd_worker_stop(struct slcd_display *lcd)
{
	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->paused, true);
	mutex_unlock(&lcd->lock);

	slcd_worker_wake(lcd);
	cancel_delayed_work_sync(&lcd->work);
	cancel_delayed_work_sync(&lcd->reminder);
}
