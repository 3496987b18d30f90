// SPDX-License-Identifier: GPL-2.0
/*
 * An input is a script. Its first four bytes choose the model, size, speed and
 * options. The rest is written to the display, except that ACTION ends a write,
 * and is followed by a letter from actions[] and a byte for its argument.
 */

#include "fuzz.h"
#include "parse/stream.h"
#include "parse/vt.h"

#define HEADER_SIZE 4
#define ACTION 0xf8
#define KEY_CODES 17

#define OPTION_OTHER_ROM BIT(0)
#define OPTION_AUTOSCROLL_OFF BIT(1)
#define OPTION_MUTE BIT(2)
#define OPTION_COLD BIT(3) /* begin before the display has started */
#define OPTION_GLYPHS_IN_RAM BIT(4)
#define OPTION_GLYPHS_FLIPPED BIT(5)
#define OPTION_ODD_SIZE BIT(6)
#define OPTION_LISTEN BIT(7) /* somebody reads the keys until the script ends */

/* Enough for a start and two whole screens at 1200 baud. */
#define PATIENCE ms_to_ktime(15000)
/* The longest that a failed line is left alone. */
#define BACKOFF ms_to_ktime(32000)

static struct {
	enum target target;
	const u8 *next, *end;
	struct slcd_stream files[2];
	struct slcd_vt terminal;
	unsigned int writer;
	ktime_t resume_at;
	ktime_t sync_began;
	unsigned long errors_before_sync;
	bool syncing;
	bool listening;
	bool ended;
} script;

static void write_text(const u8 *data, size_t len)
{
	struct slcd_screen *screen = slcd_update_begin(&lcd);
	struct slcd_stream *file = &script.files[script.writer];
	enum slcd_update_end end = SLCD_UPDATE_WHOLE;
	bool guessed;

	trace("write", data, len);
	if (script.target == TARGET_TERMINAL && !script.writer) {
		slcd_vt_write(&script.terminal, lcd.encoding, data, len);
		guessed = slcd_vt_end_write(&script.terminal, lcd.encoding);
		script.terminal.reply_len = 0;
		end = SLCD_UPDATE_PARTIAL;
	} else {
		slcd_stream_set_layout(file, lcd.layout);
		slcd_stream_write(file, screen, lcd.encoding, data, len);
		guessed = slcd_stream_end_write(file, screen, lcd.encoding);
	}
	slcd_update_end(&lcd, guessed ? SLCD_UPDATE_GUESS : end);
}

/* From none to about a minute. */
static ktime_t duration(u8 arg)
{
	return (ktime_t)(arg % 16) * 125 * NSEC_PER_USEC << arg / 16;
}

static void write_byte(u8 arg)
{
	write_text(&arg, 1);
}

static void pause_for(u8 arg)
{
	script.resume_at = runtime_now + duration(arg);
}

static void begin_sync(u8 arg)
{
	slcd_display_sync(&lcd);
	script.syncing = true;
	script.sync_began = runtime_now;
	script.errors_before_sync = lcd.errors;
}

static void change_writer(u8 arg)
{
	script.writer = !script.writer;
}

static void reopen(u8 arg)
{
	slcd_stream_init(&script.files[script.writer], true);
	slcd_vt_next_file(&script.terminal);
	slcd_vt_abandon(&script.terminal);
	script.terminal.onlcr = arg % 2;
}

static void set_encoding(u8 arg)
{
	lcd.encoding = arg % (SLCD_ENCODING_CP1252 + 1);
}

static void set_layout(u8 arg)
{
	lcd.layout = arg % 2 ? SLCD_LAYOUT_PAGE : SLCD_LAYOUT_CHARLCD;
}

static void restore(u8 arg)
{
	slcd_set(&lcd, SLCD_VALUE_RESTORE, 1);
}

static void power_cycle(u8 arg)
{
	wire_power_cycle();
}

static void set_brightness(u8 arg)
{
	slcd_set(&lcd, SLCD_VALUE_BRIGHTNESS, arg % (slcd_max_luminance(&lcd.config) + 1));
}

static void set_timeout(u8 arg)
{
	slcd_set(&lcd, SLCD_VALUE_TIMEOUT, arg % (SLCD_TIMEOUT_MAX + 1));
}

static void set_contrast(u8 arg)
{
	slcd_set(&lcd, SLCD_VALUE_CONTRAST, arg);
}

static void set_output(u8 arg)
{
	slcd_set(&lcd, SLCD_VALUE_GPO + arg / 2 % SLCD_MAX_GPOS, arg % 2);
}

static void set_led(u8 arg)
{
	const struct slcd_model *model = lcd.config.model;
	unsigned int leds = 0;

	while (model->leds && model->leds[leds])
		leds++;
	if (leds)
		slcd_set(&lcd, SLCD_VALUE_LED + arg % leds, arg / leds % (model->led_levels + 1));
}

static void use_key(u8 arg)
{
	wire_key(arg / 2 % KEY_CODES, arg % 2);
}

static void damage(u8 arg)
{
	wire_damage(arg, arg / 8);
}

static void delay_answers(u8 arg)
{
	wire_delay(ms_to_ktime(4 * arg));
}

static void noise(u8 arg)
{
	slcd_display_receive(&lcd, &arg, 1);
}

static void babble(u8 arg)
{
	wire.babbles_until = runtime_now + duration(arg);
	/* It can fall into every answer to a packet, and that is a bad line. */
	if (lcdsim_takes_packets(&wire.sim))
		wire.mended_at = max(wire.mended_at, 1);
}

static void shorten_writes(u8 arg)
{
	wire.write_max = arg % 8;
}

static void break_line(u8 arg)
{
	wire_break(arg % TROUBLES, duration(arg));
}

static const struct {
	char letter;
	void (*run)(u8 arg);
	bool on_line;
} actions[] = {
	{ '=', write_byte },
	{ 'p', pause_for },
	{ 's', begin_sync },
	{ 'w', change_writer },
	{ 'o', reopen },
	{ 'e', set_encoding },
	{ 'y', set_layout },
	{ 'r', restore },
	{ '0', power_cycle },
	{ 'b', set_brightness },
	{ 't', set_timeout },
	{ 'c', set_contrast },
	{ 'g', set_output },
	{ 'n', noise, true },
	{ 'N', babble, true },
	{ '<', shorten_writes, true },
	{ 'x', break_line, true },
	{ 'L', set_led },
	{ 'k', use_key },
	{ 'd', damage, true },
	{ 'D', delay_answers, true },
};

static void act(u8 letter, u8 arg)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(actions); i++) {
		if (actions[i].letter != letter ||
		    (actions[i].on_line && script.target != TARGET_LINE))
			continue;

		trace("action", (u8[]){ letter, arg }, 2);
		actions[i].run(arg);
	}
}

static void run_next(void)
{
	size_t left = script.end - script.next, len;
	const u8 *action = memchr(script.next, ACTION, left);

	if (action == script.next && left >= 3) {
		act(action[1], action[2]);
		len = 3;
	} else {
		len = action > script.next ? action - script.next : left;
		write_text(script.next, len);
	}
	script.next += len;
}

static bool sync_answered(void)
{
	return lcd.sync_done == lcd.sync_asked;
}

/* For how long the display may still be busy after an fsync. */
static ktime_t grace(void)
{
	/* It rests once it has shown a row. */
	if (slcd_test_is_one_of(&lcd.config, "a125"))
		return ms_to_ktime(250);
	/* Noise can pass for the answer to a poll that is still on the wire. */
	if (script.target == TARGET_LINE && slcd_test_is_one_of(&lcd.config, "ezio-100 ezio-300"))
		return ms_to_ktime(12);

	/* The driver does not count the time of a quick command, such as a clear. */
	return ms_to_ktime(3);
}

/* An fsync answers in time, fails only on a bad line, and else has shown everything. */
static void end_sync(void)
{
	trace("synced", "", 0);
	script.syncing = false;
	if (!sync_answered())
		fail("fsync hangs");
	/* A display that answers is missed while it has no power. */
	if (lcd.sync_error &&
	    (!(wire.mended_at || wire.upset) || lcd.errors == script.errors_before_sync))
		fail("fsync fails with %d on a good line", lcd.sync_error);
	if (!wire.mended_at && !wire.upset && lcdsim_settle(&wire.sim) > runtime_now + grace())
		fail("fsync returns while the display is still busy");
	if (!lcd.sync_error && !wire.upset)
		judge_display(script.sync_began);
}

ktime_t script_next(void)
{
	if (!script.syncing)
		return script.resume_at;

	return sync_answered() ? runtime_now : script.sync_began + PATIENCE;
}

void script_step(void)
{
	if (runtime_now < script_next())
		return;

	if (script.syncing) {
		end_sync();
	} else if (script.next < script.end) {
		run_next();
	} else if (!script.ended) {
		script.ended = true;
		if (script.listening)
			slcd_keys_listen(&lcd, false);
		for (unsigned int code = 0; code < KEY_CODES; code++)
			wire_key(code, false);
		script.resume_at = max(runtime_now, wire.mended_at) + 4 * PATIENCE;
	} else {
		fail("the worker never rests");
	}
}

/* Let the driver be for a while after the line has been mended, and until its worker rests. */
static void leave_alone(ktime_t time)
{
	ktime_t until = max(runtime_now, wire.mended_at) + time;

	script.resume_at = until + PATIENCE;
	while (runtime_now < until || lcd.work.due <= runtime_now)
		runtime_work(until);
}

/*
 * A display that woke up in the middle of our bytes may take the start of one
 * restore for a command's arguments.
 */
static void restore_upset_display(void)
{
	for (int round = 0; round < 2; round++) {
		restore(0);
		leave_alone(PATIENCE);
	}
	lcdsim_settle(&wire.sim);
	judge_faults();
	wire.upset = false;
	wire.was_upset = true;
}

static void configure(struct slcd_config *config, const u8 header[HEADER_SIZE])
{
	const struct slcd_model *model = slcd_model_at(header[0] % slcd_model_count());
	unsigned int sizes = 0, speeds = 0, roms = 0;

	while (model->sizes[sizes].cols)
		sizes++;
	while (model->speeds[speeds])
		speeds++;
	while (model->roms[roms])
		roms++;

	slcd_config_init(config, model);
	config->cols = model->sizes[header[1] % sizes].cols;
	config->rows = model->sizes[header[1] % sizes].rows;
	config->speed = model->speeds[header[2] % speeds];
	if (header[3] & OPTION_OTHER_ROM && roms > 1)
		config->rom = model->roms[1 + header[2] / speeds % (roms - 1)];
	/* The fast modules never came with A02. */
	if (config->rom == &slcd_rom_a02 && slcd_test_emulated(config).later)
		config->rom = &slcd_rom_st0b;
	if (header[3] & OPTION_GLYPHS_IN_RAM)
		config->glyphs = model->glyphs;
	if (header[3] & OPTION_GLYPHS_FLIPPED && model->flags & SLCD_GLYPHS_MAY_FLIP)
		config->glyphs_flipped = true;
	if (header[3] & OPTION_ODD_SIZE && model->flags & SLCD_ANY_SIZE) {
		config->cols = SLCD_MIN_COLS + header[1] / 4 % (SLCD_MAX_COLS - SLCD_MIN_COLS + 1);
		config->rows = 1 + header[1] % 4;
	}
	if (header[3] & OPTION_AUTOSCROLL_OFF)
		config->last_cell_scrolls = false;
}

int script_run(enum target target, const u8 *data, size_t size)
{
	struct slcd_config config;

	if (size < HEADER_SIZE)
		return -1;

	configure(&config, data);
	runtime_start(&config, data[0] / slcd_model_count() % 2);
	wire.sim.mute = data[3] & OPTION_MUTE && !lcdsim_takes_packets(&wire.sim);

	memset(&script, 0, sizeof(script));
	script.target = target;
	script.next = data + HEADER_SIZE;
	script.end = data + size;
	slcd_stream_init(&script.files[0], true);
	slcd_stream_init(&script.files[1], true);
	slcd_vt_init(&script.terminal, &lcd.wanted);
	if (!(data[3] & OPTION_COLD))
		begin_sync(0);
	script.listening = data[3] & OPTION_LISTEN;
	if (script.listening)
		slcd_keys_listen(&lcd, true);

	while (!script.ended)
		runtime_work(KTIME_MAX);

	/* With no fsync to push it, the last screen must still get there. */
	leave_alone(PATIENCE);
	if (lcd.failed)
		leave_alone(BACKOFF + PATIENCE);
	if (wire.upset)
		restore_upset_display();
	judge_display(runtime_now - PATIENCE / 2);
	judge_keys_are_up();

	return 0;
}
