// SPDX-License-Identifier: GPL-2.0
/* The clock, and the display that runs on it. */

#include <stdarg.h>

#include "fuzz.h"

ktime_t runtime_now;
struct slcd_display lcd;
bool tracing;

void trace(const char *what, const void *data, size_t len)
{
	if (!tracing)
		return;

	fprintf(stderr, "%10.4f %s ", runtime_now / 1e9, what);
	for (const u8 *byte = data; len--; byte++)
		fprintf(stderr, isprint(*byte) ? "%c" : "<%02x>", *byte);
	fputc('\n', stderr);
}

void fail(const char *format, ...)
{
	char text[LCDSIM_ROW_TEXT_SIZE];
	va_list arguments;

	fprintf(stderr, "FAILED at %.4f s on a %ux%u %s at %u baud: ", runtime_now / 1e9,
		lcd.config.cols, lcd.config.rows, slcd_model_name(lcd.config.model),
		lcd.config.speed);
	va_start(arguments, format);
	vfprintf(stderr, format, arguments);
	va_end(arguments);
	fputc('\n', stderr);
	for (unsigned int y = 0; y < lcd.config.rows; y++)
		fprintf(stderr, "|%s|\n", lcdsim_row_text(&wire.sim, y, text));
	abort();
}

void mutex_lock(struct mutex *lock)
{
	if (lock->held)
		fail("a lock is held while its holder sleeps");
	lock->held = true;
}

void mutex_unlock(struct mutex *lock)
{
	lockdep_assert_held(lock);
	lock->held = false;
}

void runtime_step(ktime_t deadline)
{
	ktime_t next = min(script_next(), wire_next());

	runtime_now = max(runtime_now, min(next, deadline));
	wire_step();
	script_step();
}

/* Run the worker if it is due, and else let time pass. */
void runtime_work(ktime_t deadline)
{
	struct delayed_work *item = lcd.reminder.due < lcd.work.due ? &lcd.reminder : &lcd.work;

	if (item->due > runtime_now) {
		runtime_step(min(item->due, deadline));
		return;
	}

	trace("wakes", "", 0);
	item->due = KTIME_MAX;
	item->work.run(&item->work);
}

/* As slcd_display_alloc() and slcd_display_add(), less the device model. */
void runtime_start(const struct slcd_config *config, bool other_unit)
{
	static struct slcd_hold hold;
	static struct slcd_painter painter;

	tracing = getenv("FUZZ_TRACE");
	runtime_now = NSEC_PER_SEC;
	lcd = (struct slcd_display){ .config = *config, .hold = &hold, .painter = &painter };
	wire_start(config, other_unit);

	slcd_worker_init(&lcd, &wire_transport, NULL);
	slcd_watch_keys(&lcd, judge_key, NULL);
	slcd_worker_start(&lcd);
}
