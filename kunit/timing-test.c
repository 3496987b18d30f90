// SPDX-License-Identifier: GPL-2.0
/* Held frames and the light's timers, on a clock of our own. */

#include "core/hold.h"
#include "fixture.h"

#define L	"\033[L"

struct writer {
	struct slcd_stream stream;
	struct slcd_screen screen;
	struct slcd_hold hold;
};

static void write_at(struct writer *writer, unsigned int ms, const char *text)
{
	slcd_stream_write(&writer->stream, &writer->screen, SLCD_ENCODING_AUTO, text, strlen(text));
	slcd_hold_update(&writer->hold, &writer->screen, SLCD_UPDATE_WHOLE, ms_to_ktime(ms));
	writer->screen.events = 0;
}

static struct writer *writer_of(struct kunit *test, const char *text)
{
	struct writer *writer = kunit_kzalloc(test, sizeof(*writer), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, writer);
	slcd_stream_init(&writer->stream, false);
	slcd_screen_init(&writer->screen, 20, 4);
	slcd_hold_init(&writer->hold, &writer->screen);
	write_at(writer, 0, text);

	return writer;
}

static u32 released(struct writer *writer, unsigned int x, unsigned int y)
{
	return slcd_screen_visible(&writer->hold.released, x, y);
}

static void whole_frame_is_not_held(struct kunit *test)
{
	struct writer *writer = writer_of(test, "one\ntwo");

	write_at(writer, 1000, "\fONE\nTWO");
	KUNIT_EXPECT_FALSE(test, writer->hold.held);
	KUNIT_EXPECT_EQ(test, released(writer, 0, 1), 'T');
}

static void redraw_in_pieces_is_held_until_it_is_whole(struct kunit *test)
{
	struct writer *writer = writer_of(test, "one\ntwo");

	write_at(writer, 1000, "\f");
	KUNIT_EXPECT_GT(test, writer->hold.due, ms_to_ktime(1030));
	write_at(writer, 1030, "ONE\n");
	KUNIT_EXPECT_GT(test, writer->hold.due, ms_to_ktime(1060));
	KUNIT_EXPECT_EQ(test, released(writer, 0, 0), 'o');

	write_at(writer, 1060, "TWO");
	KUNIT_EXPECT_EQ(test, released(writer, 0, 0), 'O');
}

static void hold_has_a_limit(struct kunit *test)
{
	struct writer *writer = writer_of(test, "one\ntwo");
	unsigned int ms;

	write_at(writer, 1000, "\f");
	for (ms = 1000; ms < 2000; ms += 10)
		write_at(writer, ms, "\rx");

	KUNIT_EXPECT_EQ(test, writer->hold.due, ms_to_ktime(1250));
}

static void next_clear_releases_a_frame_but_never_a_blank(struct kunit *test)
{
	struct writer *writer = writer_of(test, "one\ntwo");

	write_at(writer, 1000, "\f");
	write_at(writer, 1001, "\fa");
	KUNIT_EXPECT_EQ(test, released(writer, 0, 0), 'o');

	write_at(writer, 1002, "\f");
	KUNIT_EXPECT_EQ(test, released(writer, 0, 0), 'a');
}

static bool lit_after(struct slcd_fixture *lcd, unsigned int seconds)
{
	lcd->now += (u64)seconds * NSEC_PER_SEC;
	lcdsim_advance(&lcd->sim, lcd->now);
	slcd_fixture_paint(lcd);

	KUNIT_EXPECT_EQ(lcd->test, slcd_controls_brightness(&lcd->controls, lcd->now),
			lcd->sim.settings.backlight);
	return lcd->sim.settings.backlight;
}

static void flash_lasts_four_seconds(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "bpp-420");

	slcd_fixture_show(lcd, BYTES(L "-" L "*"));
	KUNIT_EXPECT_TRUE(test, lit_after(lcd, 3));
	KUNIT_EXPECT_FALSE(test, lit_after(lcd, 2));

	slcd_fixture_show(lcd, BYTES(L "*" L "+"));
	KUNIT_EXPECT_TRUE(test, lit_after(lcd, 5));
}

static void check_timeout(struct kunit *test, const char *model)
{
	struct slcd_fixture *lcd = slcd_fixture(test, model);

	slcd_controls_set_timeout(&lcd->controls, 2, lcd->now);
	KUNIT_EXPECT_TRUE(test, lit_after(lcd, 0));
	KUNIT_EXPECT_TRUE(test, lit_after(lcd, 100));

	slcd_fixture_show(lcd, BYTES(L "+"));
	KUNIT_EXPECT_TRUE(test, lit_after(lcd, 100));

	/* A restore must neither prolong the light nor bring it back. */
	lcd->controls.restore = true;
	KUNIT_EXPECT_TRUE(test, lit_after(lcd, 0));
	KUNIT_EXPECT_FALSE(test, lit_after(lcd, 30));
	lcd->controls.restore = true;
	KUNIT_EXPECT_FALSE(test, lit_after(lcd, 0));
}

static void light_times_out_with_or_without_the_display(struct kunit *test)
{
	check_timeout(test, "lcd4041");
	check_timeout(test, "bpp-420");
}

static void dimming_ends_during_a_restore(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "vfd2021");

	lcd->controls.luminance = 1;
	slcd_fixture_paint(lcd);
	KUNIT_EXPECT_EQ(test, lcd->sim.settings.luminance, 25);

	lcd->controls.luminance = lcd->config.model->levels;
	lcd->controls.restore = true;
	slcd_fixture_paint(lcd);
	KUNIT_EXPECT_EQ(test, lcd->sim.settings.luminance, 100);
}

/* The timer for a restore wakes no idle CPU, so a second one bounds the wait. */
static void restore_is_at_most_an_interval_late(struct kunit *test)
{
	struct slcd_controls *controls = &slcd_fixture(test, "bpp-420")->controls;

	KUNIT_EXPECT_EQ(test, slcd_controls_next_change(controls, 0), KTIME_MAX);

	controls->restore_interval = 60;
	KUNIT_EXPECT_EQ(test, slcd_controls_restore_due(controls), ktime_set(60, 0));
	KUNIT_EXPECT_EQ(test, slcd_controls_next_change(controls, 0), ktime_set(120, 0));
}

static struct kunit_case timing_cases[] = {
	KUNIT_CASE(whole_frame_is_not_held),
	KUNIT_CASE(redraw_in_pieces_is_held_until_it_is_whole),
	KUNIT_CASE(hold_has_a_limit),
	KUNIT_CASE(next_clear_releases_a_frame_but_never_a_blank),
	KUNIT_CASE(flash_lasts_four_seconds),
	KUNIT_CASE(light_times_out_with_or_without_the_display),
	KUNIT_CASE(dimming_ends_during_a_restore),
	KUNIT_CASE(restore_is_at_most_an_interval_late),
	{ }
};

static struct kunit_suite timing_suite = {
	.name		= "serial-lcd-timing",
	.test_cases	= timing_cases,
};

kunit_test_suite(timing_suite);
