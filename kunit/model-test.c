// SPDX-License-Identifier: GPL-2.0
/* What must hold on every model. */

#include "fixture.h"

#define L	"\033[L"

static struct slcd_fixture *started(struct kunit *test)
{
	const struct slcd_model *model = test->param_value;

	return slcd_fixture(test, slcd_model_name(model));
}

static void table_agrees_with_the_emulator(struct kunit *test)
{
	const struct slcd_model *model = test->param_value;
	const struct lcdsim_model *display = lcdsim_find_model(model->compatible);
	struct slcd_config config;
	const u32 *speed;
	char type[8];

	KUNIT_ASSERT_NOT_NULL(test, display);
	KUNIT_EXPECT_MEMEQ(test, model->compatible, display->vendor, strlen(display->vendor));
	KUNIT_EXPECT_EQ(test, model->speeds[0], display->baud);
	KUNIT_EXPECT_LE(test, model->gpos, display->gpos);
	KUNIT_EXPECT_GE(test, model->power_up_ms, display->power_up_ms);
	KUNIT_EXPECT_EQ(test, !!(model->flags & SLCD_NEEDS_LIGHT),
			display->vfd || display->oled || !strcmp(display->name, "lcm"));
	KUNIT_EXPECT_EQ(test, !!model->keys, !!display->keys);
	KUNIT_EXPECT_LE(test, slcd_key_count(model), SLCD_MAX_KEYS);

	if (display->identity)
		strscpy(type, display->identity, strcspn(display->identity, ":") + 1);
	else if (!strcmp(display->name, "a125"))
		strscpy(type, "0x007d", sizeof(type));
	else
		snprintf(type, sizeof(type), "0x%02x", display->type_id);
	KUNIT_EXPECT_STREQ(test, model->types[0] ?: "0x00", &type[0]);

	slcd_config_init(&config, model);
	for (speed = model->speeds; *speed; speed++) {
		config.speed = *speed;
		slcd_fixture_paint(slcd_fixture_cold(test, &config));
	}
}

static char letter_at(unsigned int x, unsigned int y)
{
	return 'A' + (x + 7 * y) % 26;
}

static void fill(struct slcd_fixture *lcd)
{
	char row[SLCD_MAX_COLS + 1];
	unsigned int x, y;

	slcd_fixture_write(lcd, BYTES("\f"));
	for (y = 0; y < lcd->config.rows; y++) {
		for (x = 0; x < lcd->config.cols; x++)
			row[x] = letter_at(x, y);
		row[x] = '\n';
		slcd_fixture_write(lcd, row, x + 1);
	}
	slcd_fixture_paint(lcd);
}

static void expect_filled(struct slcd_fixture *lcd)
{
	const struct slcd_config *config = &lcd->config;
	unsigned int pos;

	for (pos = 0; pos < slcd_cells(config) - config->last_cell_scrolls; pos++) {
		unsigned int x = pos % config->cols, y = pos / config->cols;

		KUNIT_ASSERT_EQ_MSG(lcd->test, lcdsim_cell_unicode(&lcd->sim, x, y),
				    letter_at(x, y), "%s", slcd_fixture_text(lcd));
	}
}

static void every_size_fills_and_repeats_for_free(struct kunit *test)
{
	const struct slcd_model *model = test->param_value;
	const struct slcd_size *size;
	struct slcd_config config;
	struct slcd_fixture *lcd;

	slcd_config_init(&config, model);
	for (size = model->sizes; size->cols; size++) {
		config.cols = size->cols;
		config.rows = size->rows;
		lcd = slcd_fixture_cold(test, &config);
		slcd_fixture_paint(lcd);
		lcd->sim.counters.scrolls = 0;

		fill(lcd);
		expect_filled(lcd);
		KUNIT_EXPECT_EQ(test, lcd->sim.counters.scrolls, 0);

		fill(lcd);
		KUNIT_EXPECT_EQ(test, lcd->sent_len, 0);
	}
}

/* Whatever a ROM code looks like, its neighbours must not move. */
static void no_code_is_a_command(struct kunit *test)
{
	struct slcd_fixture *lcd = started(test);
	unsigned int code;

	slcd_fixture_show(lcd, BYTES("[ X]"));
	for (code = 0; code <= U8_MAX; code++) {
		*slcd_screen_cell(&lcd->screen, 1, 0) = SLCD_ROM(code);
		*slcd_screen_cell(&lcd->screen, 2, 0) = 'X' + code % 2;
		slcd_fixture_show(lcd, BYTES(""));

		KUNIT_ASSERT_EQ(test, lcdsim_cell_unicode(&lcd->sim, 0, 0), '[');
		KUNIT_ASSERT_EQ(test, lcdsim_cell_unicode(&lcd->sim, 2, 0), 'X' + code % 2);
		KUNIT_ASSERT_EQ(test, lcdsim_cell_unicode(&lcd->sim, 3, 0), ']');
	}
}

/* Cut a busy session short after each of its bytes, and start again. */
static void starts_from_any_half_received_command(struct kunit *test)
{
	struct slcd_fixture *old = started(test), *lcd = started(test);
	static const char *const ok[] = { "ok", "ok|", "ok||", "ok|||" };
	const struct slcd_op ping = { .code = SLCD_OP_PING };
	struct slcd_bytes bytes;
	unsigned int tries;
	size_t cut, i;

	slcd_fixture_show(old, BYTES(L "G11f111f111f111f11;" L "x3y0;\1x" L "C" L "-"));
	for (cut = 1; cut < old->sent_len; cut++) {
		/* Paced, for displays that have no buffer. */
		for (i = 0; i < cut; i++)
			lcd->now = lcdsim_write(&lcd->sim, lcd->now + 2 * NSEC_PER_MSEC,
						old->sent + i, 1);
		lcd->now += NSEC_PER_SEC;
		tries = lcd->config.model->protocol->retries;
		slcd_painter_restart(&lcd->painter);
		slcd_fixture_write(lcd, BYTES("\fok"));

		/* No filler is a valid argument of every command. */
		if (slcd_encode(&lcd->config, NULL, &ping, &bytes)) {
			do {
				lcd->now = slcd_test_send(&lcd->sim, lcd->now, &bytes);
				lcd->now += NSEC_PER_SEC;
				lcdsim_advance(&lcd->sim, lcd->now);
			} while (lcdsim_mid_command(&lcd->sim) && tries--);
		} else {
			while (lcd->painter.stage == SLCD_STAGE_RESYNC)
				slcd_fixture_step(lcd, 1);
			lcd->now = max(lcd->now, lcdsim_settle(&lcd->sim));
			lcdsim_advance(&lcd->sim, lcd->now);
		}
		KUNIT_ASSERT_EQ(test, lcd->sim.counters.faults[LCDSIM_FAULT_EEPROM], 0);
		lcdsim_clear_faults(&lcd->sim);

		slcd_fixture_paint(lcd);
		KUNIT_ASSERT_STREQ(test, slcd_fixture_text(lcd), ok[lcd->config.rows - 1]);
		KUNIT_ASSERT_FALSE(test, lcd->sim.cursor.underline || lcd->sim.cursor.reverse);
	}
}

/* Filler that falls on the last cell may scroll the screen, and that is slow. */
static void restart_at_the_last_cell(struct kunit *test, const struct slcd_config *config)
{
	const struct slcd_op ops[] = {
		{ .code = SLCD_OP_SCROLL_ON },
		{ .code = SLCD_OP_GOTO, .pos = slcd_cells(config) - 1 },
	};
	struct slcd_fixture *lcd = slcd_fixture_cold(test, config);
	struct slcd_bytes bytes;
	unsigned int i;

	slcd_fixture_paint(lcd);
	for (i = 0; i < ARRAY_SIZE(ops); i++)
		if (slcd_encode(config, &lcd->painter.state, &ops[i], &bytes))
			lcd->now = slcd_test_send(&lcd->sim, lcd->now, &bytes);

	slcd_painter_restart(&lcd->painter);
	fill(lcd);
	expect_filled(lcd);
}

static void restarts_at_top_speed_without_an_overrun(struct kunit *test)
{
	const struct slcd_model *model = test->param_value;
	const struct slcd_size *size;
	struct slcd_config config;
	const u32 *speed;

	slcd_config_init(&config, model);
	for (speed = model->speeds; *speed; speed++)
		config.speed = max(config.speed, *speed);

	for (size = model->sizes; size->cols; size++) {
		config.cols = size->cols;
		config.rows = size->rows;
		restart_at_the_last_cell(test, &config);
	}
}

static void restore_mends_a_power_loss_without_clearing(struct kunit *test)
{
	struct slcd_fixture *lcd = started(test);
	u32 clears;

	fill(lcd);
	lcdsim_power_cycle(&lcd->sim, lcd->now);
	lcd->now += (u64)lcd->config.model->power_up_ms * NSEC_PER_MSEC;
	lcdsim_advance(&lcd->sim, lcd->now);
	clears = lcd->sim.counters.clears;

	lcd->controls.restore = true;
	slcd_fixture_paint(lcd);
	expect_filled(lcd);
	KUNIT_EXPECT_EQ(test, lcd->sim.counters.clears, clears);
	KUNIT_EXPECT_FALSE(test, lcd->sim.cursor.block);
}

static void cursor_shows_and_hides(struct kunit *test)
{
	struct slcd_fixture *lcd = started(test);
	const struct lcdsim_cursor *cursor = &lcd->sim.cursor;
	bool only_underline = slcd_test_is_one_of(&lcd->config, SLCD_TEST_ONE_CURSOR);

	slcd_fixture_show(lcd, BYTES(L "x5y1;" L "C"));
	if (slcd_test_is_one_of(&lcd->config, SLCD_TEST_NO_CURSOR)) {
		KUNIT_EXPECT_FALSE(test, cursor->underline || cursor->reverse || cursor->block);
		return;
	}

	KUNIT_EXPECT_TRUE(test, cursor->underline || cursor->reverse);
	KUNIT_EXPECT_FALSE(test, cursor->block);
	KUNIT_EXPECT_EQ(test, cursor->col, 5);
	KUNIT_EXPECT_EQ(test, cursor->row, lcd->config.rows > 1);

	slcd_fixture_show(lcd, BYTES(L "B"));
	KUNIT_EXPECT_EQ(test, cursor->blink, !only_underline);

	slcd_fixture_show(lcd, BYTES(L "c"));
	KUNIT_EXPECT_EQ(test, cursor->block && cursor->blink, !only_underline);
	/* A clone's block comes with an underline. */
	KUNIT_EXPECT_EQ(test, cursor->underline || cursor->reverse,
			only_underline || slcd_test_is_one_of(&lcd->config, "clone"));

	slcd_fixture_show(lcd, BYTES(L "b"));
	KUNIT_EXPECT_FALSE(test, cursor->underline || cursor->reverse || cursor->block);
}

static void glyph_shows_or_falls_back(struct kunit *test)
{
	struct slcd_fixture *lcd = started(test);

	slcd_fixture_show(lcd, BYTES(L "G0100800040201;\0"));
	if (lcd->config.glyphs)
		KUNIT_EXPECT_EQ(test, slcd_fixture_dots(lcd, 0, 0), 0x010204000810);
	else
		KUNIT_EXPECT_EQ(test, lcdsim_cell_unicode(&lcd->sim, 0, 0), '?');
}

static void outputs_switch_and_leave_the_text(struct kunit *test)
{
	struct slcd_fixture *lcd = started(test);
	unsigned int line;

	fill(lcd);
	for (line = 0; line < lcd->config.model->gpos; line++) {
		lcd->controls.gpo[line] = 1;
		slcd_fixture_paint(lcd);
		KUNIT_EXPECT_EQ(test, lcd->sim.settings.gpo, BIT(line));

		lcd->controls.gpo[line] = 0;
		slcd_fixture_paint(lcd);
	}

	KUNIT_EXPECT_EQ(test, lcd->sim.settings.gpo, 0);
	expect_filled(lcd);
}

static void light_dims_and_switches(struct kunit *test)
{
	struct slcd_fixture *lcd = started(test);
	const struct lcdsim_settings *shown = &lcd->sim.settings;
	unsigned int levels = lcd->config.model->levels, level;

	/* From the top down, since some are left alone until they have been dimmed. */
	for (level = levels; level; level--) {
		lcd->controls.luminance = level;
		slcd_fixture_paint(lcd);
		if (level < levels)
			KUNIT_EXPECT_EQ(test, slcd_test_shown_light(&lcd->sim),
					slcd_test_light(&lcd->config, level));
	}

	lcd->controls.luminance = slcd_max_luminance(&lcd->config);
	slcd_fixture_paint(lcd);
	if (levels)
		KUNIT_EXPECT_EQ(test, slcd_test_shown_light(&lcd->sim),
				slcd_test_light(&lcd->config, levels));

	slcd_fixture_show(lcd, BYTES(L "-"));
	if (slcd_has(&lcd->config, SLCD_HAS_LIGHT))
		KUNIT_EXPECT_FALSE(test, shown->backlight && shown->display_on);
	else if (lcd->sim.model->vfd)
		KUNIT_EXPECT_EQ(test, shown->luminance, slcd_test_light(&lcd->config, 1));
	else if (levels)
		KUNIT_EXPECT_FALSE(test, shown->backlight);
	else
		KUNIT_EXPECT_EQ(test, lcd->sent_len, 0);
}

static struct kunit_case model_cases[] = {
	KUNIT_CASE_PARAM(table_agrees_with_the_emulator, slcd_each_model),
	KUNIT_CASE_PARAM(every_size_fills_and_repeats_for_free, slcd_each_model),
	KUNIT_CASE_PARAM(no_code_is_a_command, slcd_each_model),
	KUNIT_CASE_PARAM(starts_from_any_half_received_command, slcd_each_model),
	KUNIT_CASE_PARAM(restarts_at_top_speed_without_an_overrun, slcd_each_model),
	KUNIT_CASE_PARAM(restore_mends_a_power_loss_without_clearing, slcd_each_model),
	KUNIT_CASE_PARAM(cursor_shows_and_hides, slcd_each_model),
	KUNIT_CASE_PARAM(glyph_shows_or_falls_back, slcd_each_model),
	KUNIT_CASE_PARAM(outputs_switch_and_leave_the_text, slcd_each_model),
	KUNIT_CASE_PARAM(light_dims_and_switches, slcd_each_model),
	{ }
};

static struct kunit_suite model_suite = {
	.name		= "serial-lcd-model",
	.test_cases	= model_cases,
};

kunit_test_suite(model_suite);
