// SPDX-License-Identifier: GPL-2.0
/* What is peculiar to OpenLCD, Newhaven, Parallax, the CFA-632 and the newer Matrix Orbitals. */

#include "fixture.h"

#define L	"\033[L"

static struct slcd_fixture *set_up(struct kunit *test, const char *name, u8 cols, u8 rows,
				   u32 speed)
{
	struct slcd_fixture *lcd;
	struct slcd_config config;

	slcd_config_init(&config, slcd_test_model(test, name));
	config.cols = cols;
	config.rows = rows;
	config.speed = speed;
	lcd = slcd_fixture_cold(test, &config);
	slcd_fixture_paint(lcd);

	return lcd;
}

static void openlcd_shows_a_pipe_before_any_byte(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "openlcd");
	unsigned int ch;

	for (ch = ' '; ch <= '}'; ch++) {
		slcd_fixture_show(lcd, BYTES("\f"));
		slcd_fixture_show(lcd, (char []){ '|', ch == '\\' ? '|' : ch, '.' }, 3);
		KUNIT_ASSERT_EQ(test, lcdsim_cell_unicode(&lcd->sim, 0, 0), '|');
		KUNIT_ASSERT_EQ(test, lcdsim_cell_unicode(&lcd->sim, 2, 0), '.');
	}

	slcd_fixture_show(lcd, BYTES("\f" L "x15y0;|\n" L "x15y1;|"));
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(lcd), "               ||               |");
}

/* As when the display gets its power in the middle of them. */
static void no_tail_of_openlcds_bytes_writes_its_eeprom(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "openlcd");
	struct slcd_fixture *late = slcd_fixture(test, "openlcd");
	size_t from;

	slcd_fixture_show(lcd, BYTES("|+abc|/|.||0"));
	for (from = 0; from < lcd->sent_len; from++) {
		lcdsim_write(&late->sim, late->now, lcd->sent + from, lcd->sent_len - from);
		late->now = lcdsim_settle(&late->sim);
		KUNIT_ASSERT_EQ(test, late->sim.counters.faults[LCDSIM_FAULT_EEPROM], 0);
	}
}

/* As from a line that stalls: only a pause, which waits for it, holds the driver back. */
static void no_burst_overruns_an_openlcd(struct kunit *test)
{
	struct slcd_fixture *lcd = set_up(test, "openlcd", 20, 4, 115200);
	struct slcd_bytes bytes;
	unsigned int frame, pos;

	for (frame = 0; frame < 10; frame++) {
		for (pos = 0; pos < 80; pos += 1 + frame % 2 * 4)
			*slcd_screen_cell(&lcd->screen, pos % 20, pos / 20) = 'a' + frame;
		slcd_fixture_write(lcd, BYTES(""));
		while (slcd_painter_next(&lcd->painter, &bytes)) {
			lcd->now = lcdsim_write(&lcd->sim, lcd->now, bytes.data, bytes.len);
			if (bytes.pause)
				lcd->now = lcdsim_settle(&lcd->sim);
		}
	}
	slcd_fixture_paint(lcd);
	KUNIT_EXPECT_GT(test, lcd->sim.counters.buffer_peak, 20);
}

static void openlcd_may_lose_the_end_of_a_pipe(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "openlcd");
	struct slcd_bytes bytes;
	unsigned int pipes = 0;

	slcd_fixture_write(lcd, BYTES("|+abc|/|.||0"));
	while (slcd_painter_next(&lcd->painter, &bytes)) {
		if (memchr(bytes.data, '|', bytes.len)) {
			bytes.len--;
			pipes++;
		}
		lcd->now = slcd_test_send(&lcd->sim, lcd->now, &bytes);
	}

	lcdsim_settle(&lcd->sim);
	KUNIT_EXPECT_EQ(test, pipes, 5);
	KUNIT_EXPECT_EQ(test, lcd->sim.counters.faults[LCDSIM_FAULT_EEPROM], 0);
}

static void openlcd_starts_again_after_half_a_stored_glyph(struct kunit *test)
{
	static const struct slcd_op store = { .code = SLCD_OP_STORE_GLYPH };
	struct slcd_fixture *lcd = slcd_fixture(test, "openlcd");
	struct slcd_bytes bytes;
	unsigned int cut;

	slcd_encode(&lcd->config, NULL, &store, &bytes);
	for (cut = 1; cut < bytes.len; cut++) {
		slcd_fixture_show(lcd, BYTES("\fold text"));
		lcd->now = lcdsim_write(&lcd->sim, lcd->now, bytes.data, cut);
		slcd_painter_restart(&lcd->painter);
		slcd_fixture_write(lcd, BYTES("\fok"));
		slcd_fixture_step(lcd, 1);
		lcdsim_advance(&lcd->sim, lcd->now);
		lcdsim_clear_faults(&lcd->sim);

		slcd_fixture_paint(lcd);
		KUNIT_ASSERT_STREQ(test, slcd_fixture_text(lcd), "ok|");
	}
}

static void openlcd_shows_stored_glyphs_and_stores_none_itself(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "openlcd");

	slcd_fixture_show(lcd, BYTES(L "G1040e15;\0\1\17ł" L "-" L "h2,7;"));
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(lcd), "₀?₇l█||");
}

static void openlcd_keeps_up_at_its_top_speed(struct kunit *test)
{
	struct slcd_fixture *lcd = set_up(test, "openlcd", 20, 4, 1000000);
	unsigned int frame, pos;

	for (frame = 0; frame < 10; frame++) {
		for (pos = 0; pos < 80; pos += 1 + frame % 2 * 4)
			*slcd_screen_cell(&lcd->screen, pos % 20, pos / 20) = 'a' + frame;
		slcd_fixture_write(lcd, BYTES(""));
		KUNIT_ASSERT_FALSE(test, slcd_fixture_step(lcd, 1000));
	}
	slcd_fixture_paint(lcd);
	KUNIT_EXPECT_LE(test, lcd->sim.counters.buffer_peak, 4);
	KUNIT_EXPECT_EQ(test, lcdsim_cell_unicode(&lcd->sim, 19, 3), 'i');
}

static void openlcd_keeps_its_underline_between_halves(struct kunit *test)
{
	struct slcd_fixture *lcd = set_up(test, "openlcd", 20, 4, 9600);

	slcd_fixture_show(lcd, BYTES(L "C"));
	slcd_fixture_show(lcd, BYTES("\n\n\nx"));
	KUNIT_EXPECT_TRUE(test, lcd->sim.cursor.underline);
	KUNIT_EXPECT_EQ(test, lcd->sim.cursor.row, 3);
}

static void newhaven_pauses_only_where_the_line_is_too_fast(struct kunit *test)
{
	static const struct slcd_op put = { .code = SLCD_OP_PUT, .arg = SLCD_BLANK };
	static const struct slcd_op clear = { .code = SLCD_OP_CLEAR };
	struct slcd_config config;
	struct slcd_bytes out;

	slcd_config_init(&config, slcd_test_model(test, "nhd-0420d3z"));
	slcd_encode(&config, NULL, &put, &out);
	KUNIT_EXPECT_FALSE(test, out.pause);
	slcd_encode(&config, NULL, &clear, &out);
	KUNIT_EXPECT_TRUE(test, out.pause && out.busy_us == 1500);

	config.speed = 115200;
	slcd_encode(&config, NULL, &put, &out);
	KUNIT_EXPECT_TRUE(test, out.pause && out.busy_us == 100);
}

static void parallax_draws_what_is_above_ascii(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "27979");

	slcd_fixture_show(lcd, BYTES("21°C ü█ｱ\a"));
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(lcd), "21₀C ₁₂₃|||");
	KUNIT_EXPECT_EQ(test, slcd_fixture_dots(lcd, 2, 0), 0x0c12120c);
	KUNIT_EXPECT_EQ(test, lcd->sim.counters.bells, 1);
}

static void cfa634_shows_ascii_and_is_never_sent_a_9(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "cfa634");
	unsigned int level;

	slcd_fixture_show(lcd, BYTES("$@[\\]^_{°|}~"));
	slcd_fixture_show(lcd, BYTES(L "x9y0;!" L "x9y3;" L "G0090109;\0"));
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(lcd), "$@[\\]^_{°!}~|||         ₀");
	KUNIT_EXPECT_EQ(test, slcd_fixture_dots(lcd, 9, 3), 0x120212);
	KUNIT_EXPECT_FALSE(test, slcd_fixture_sent(lcd, BYTES("\x09")));

	for (level = 0; level <= SLCD_CONTRAST_MAX; level++) {
		lcd->controls.contrast = level;
		lcd->controls.luminance = 1 + level % lcd->config.model->levels;
		slcd_fixture_paint(lcd);
		KUNIT_ASSERT_FALSE(test, slcd_fixture_sent(lcd, BYTES("\x09")));
	}
}

static void a_lamp_of_the_7t_shows_only_the_colour_that_is_set(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "lk204-7t-1u");

	/* The middle one red: its first output on, and its second off. */
	lcd->controls.led[3] = 1;
	slcd_fixture_paint(lcd);
	KUNIT_EXPECT_EQ(test, lcd->sim.settings.gpo, BIT(2));

	lcd->controls.led[3] = 0;
	lcd->controls.led[2] = 1;
	slcd_fixture_paint(lcd);
	KUNIT_EXPECT_EQ(test, lcd->sim.settings.gpo, BIT(3));
}

static void a_clone_of_an_odd_size_draws_its_own_widgets(struct kunit *test)
{
	struct slcd_fixture *lcd = set_up(test, "clone", 11, 3, 19200);

	slcd_fixture_show(lcd, BYTES(L "T1;" L "h2,7;"));
	KUNIT_EXPECT_EQ(test, lcd->sim.glyph_set, LCDSIM_SET_USER);
	KUNIT_EXPECT_EQ(test, slcd_fixture_dots(lcd, 6, 0), 0x1818181818181818);
	KUNIT_EXPECT_NE(test, slcd_fixture_dots(lcd, 1, 1) | slcd_fixture_dots(lcd, 2, 1), 0);
	KUNIT_EXPECT_EQ(test, slcd_fixture_dots(lcd, 1, 2) | slcd_fixture_dots(lcd, 2, 2), 0);
	KUNIT_EXPECT_FALSE(test, slcd_supports(&lcd->config, SLCD_OP_ASK_TYPE));
}

static void a_split_row_shows_as_one(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "bpk-000-8x2");

	slcd_fixture_show(lcd, BYTES("0123456789abcdef"));
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(lcd), "0123456789abcdef");
	KUNIT_EXPECT_TRUE(test, slcd_fixture_sent(lcd, BYTES("67\xfe\30089")));
}

static struct kunit_case modules_cases[] = {
	KUNIT_CASE(openlcd_shows_a_pipe_before_any_byte),
	KUNIT_CASE(no_tail_of_openlcds_bytes_writes_its_eeprom),
	KUNIT_CASE(no_burst_overruns_an_openlcd),
	KUNIT_CASE(openlcd_may_lose_the_end_of_a_pipe),
	KUNIT_CASE(openlcd_starts_again_after_half_a_stored_glyph),
	KUNIT_CASE(openlcd_shows_stored_glyphs_and_stores_none_itself),
	KUNIT_CASE(openlcd_keeps_up_at_its_top_speed),
	KUNIT_CASE(openlcd_keeps_its_underline_between_halves),
	KUNIT_CASE(newhaven_pauses_only_where_the_line_is_too_fast),
	KUNIT_CASE(parallax_draws_what_is_above_ascii),
	KUNIT_CASE(cfa634_shows_ascii_and_is_never_sent_a_9),
	KUNIT_CASE(a_lamp_of_the_7t_shows_only_the_colour_that_is_set),
	KUNIT_CASE(a_clone_of_an_odd_size_draws_its_own_widgets),
	KUNIT_CASE(a_split_row_shows_as_one),
	{ }
};

static struct kunit_suite modules_suite = {
	.name		= "serial-lcd-modules",
	.test_cases	= modules_cases,
};

kunit_test_suite(modules_suite);
