// SPDX-License-Identifier: GPL-2.0
/* One name, many units: generations, ROMs, and what their owners have stored. */

#include <linux/input-event-codes.h>

#include "fixture.h"
#include "font/charset.h"

#define L	"\033[L"
#define FE	"\xfe"

static struct slcd_fixture *unit(struct kunit *test, const char *name, struct lcdsim_config display)
{
	struct slcd_config config;

	slcd_config_init(&config, slcd_test_model(test, name));
	display.model = name;
	config.speed = display.baud ?: config.speed;
	config.cols = display.cols ?: config.cols;
	config.rows = display.rows ?: config.rows;

	return slcd_fixture_on(test, &config, display);
}

/* Run @check on each generation of each Matrix Orbital model. */
static void check_orbitals(struct kunit *test, void (*check)(struct slcd_fixture *lcd))
{
	const struct lcdsim_model *model;
	unsigned int i;

	for (i = 0; (model = lcdsim_model_at(i)); i++) {
		if (strcmp(model->vendor, "matrix-orbital") || !slcd_model_find(model->name))
			continue;

		check(unit(test, model->name, (struct lcdsim_config){}));
		if (lcdsim_current_model(model))
			check(unit(test, model->name, (struct lcdsim_config){ .later = true }));
	}
}

static void send_op(struct slcd_fixture *lcd, struct slcd_op op)
{
	struct slcd_bytes bytes;

	KUNIT_ASSERT_TRUE(lcd->test, slcd_encode(&lcd->config, &lcd->painter.state, &op, &bytes));
	lcd->now = slcd_test_send(&lcd->sim, lcd->now, &bytes);
	lcd->now = max(lcd->now, lcdsim_settle(&lcd->sim));
}

/* As the core does for a display that answers. A fault fails the test. */
static void check_start(struct slcd_fixture *lcd)
{
	slcd_painter_set(&lcd->painter, SLCD_SETTING_FLOW_CONTROL, true);
	slcd_fixture_show(lcd, BYTES("Hello"));
	lcd->controls.gpo[0] = 1;
	slcd_fixture_paint(lcd);

	KUNIT_EXPECT_EQ_MSG(lcd->test, strspn(slcd_fixture_text(lcd), "Helo|"),
			    strlen("Hello") + lcd->config.rows - 1, "%s", lcd->sim.model->name);
	KUNIT_EXPECT_EQ(lcd->test, lcd->sim.settings.gpo, !!lcd->config.model->gpos);
}

static void each_generation_gets_only_its_own_commands(struct kunit *test)
{
	check_orbitals(test, check_start);
}

/* Its owner may have stored wrapping as off. */
static void check_wrap_and_scroll(struct slcd_fixture *lcd)
{
	unsigned int cols = lcd->config.cols, rows = lcd->config.rows, line, x, y;

	if (slcd_test_is_one_of(&lcd->config, "clone"))
		return;

	lcd->sim.settings.wrap = slcd_test_is_one_of(&lcd->config, "lcd4041");
	slcd_fixture_paint(lcd);
	lcd->sim.counters.scrolls = 0;

	/* Every other line fills its row, and so the last cell. */
	for (line = 0; line < 6; line++) {
		for (y = 0; y < rows; y++)
			for (x = 0; x < cols; x++)
				*slcd_screen_cell(&lcd->screen, x, y) =
					x + 1 < cols || (line + y) % 2 ? 'a' + line + y : ' ';
		slcd_fixture_show(lcd, BYTES(""));

		for (y = 0; y < rows; y++)
			for (x = 0; x < cols; x++)
				KUNIT_ASSERT_EQ_MSG(lcd->test, lcd->sim.cells[y][x].code,
						    *slcd_screen_cell(&lcd->screen, x, y), "%s",
						    lcd->sim.model->name);
	}

	/* On the smallest, writing the cells is as quick. */
	if (cols > SLCD_MIN_COLS)
		KUNIT_EXPECT_EQ_MSG(lcd->test, lcd->sim.counters.scrolls, 5, "%s",
				    lcd->sim.model->name);
}

static void each_generation_wraps_and_scrolls(struct kunit *test)
{
	check_orbitals(test, check_wrap_and_scroll);
}

/* An LK404 has no flow control, and prints the arguments. */
static void the_clear_comes_after_all_that_may_print(struct kunit *test)
{
	struct slcd_fixture *lcd = unit(test, "lcd4041", (struct lcdsim_config){});

	lcdsim_init(&lcd->sim, &(struct lcdsim_config){ "lk404-55", .powered = true }, 0);
	slcd_painter_set(&lcd->painter, SLCD_SETTING_FLOW_CONTROL, true);
	slcd_fixture_write(lcd, BYTES("Hello"));
	KUNIT_ASSERT_FALSE(test, slcd_fixture_step(lcd, 100));
	lcdsim_settle(&lcd->sim);
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(lcd), "Hello|||");
}

static void expect_drawn(struct slcd_fixture *lcd, unsigned int x, u32 ch)
{
	if (lcdsim_cell_unicode(&lcd->sim, x, 0) != ch)
		KUNIT_EXPECT_EQ_MSG(lcd->test, slcd_fixture_dots(lcd, x, 0), slcd_font_bitmap(ch),
				    "U+%04X on the %s", ch, lcd->sim.model->name);
}

static void check_either_rom(struct slcd_fixture *lcd)
{
	static const char *const widgets[] = { "\f" L "T8;", "\f" L "TB;", "\f" L "h4,17;" };
	unsigned int i, pos, code;

	/* Only the LCD4041's manual shows its ROM. */
	if (slcd_has(&lcd->config, SLCD_NEEDS_LIGHT) ||
	    slcd_test_is_one_of(&lcd->config, "lcd4041"))
		return;

	lcd->sim.rom = LCDSIM_ROM_ST0B;
	slcd_fixture_show(lcd, BYTES("°ä█→"));
	expect_drawn(lcd, 0, 0x00b0);
	expect_drawn(lcd, 1, 0x00e4);
	expect_drawn(lcd, 2, 0x2588);
	expect_drawn(lcd, 3, 0x2192);

	for (i = 0; i < ARRAY_SIZE(widgets); i++) {
		slcd_fixture_show(lcd, widgets[i], strlen(widgets[i]));
		KUNIT_EXPECT_NE(lcd->test, slcd_fixture_dots(lcd, 1, 0), 0);
		for (pos = 0; pos < slcd_cells(&lcd->config); pos++) {
			code = lcd->sim.cells[pos / lcd->config.cols][pos % lcd->config.cols].code;
			KUNIT_ASSERT_LE_MSG(lcd->test, code, ' ', "widget %u on the %s", i,
					    lcd->sim.model->name);
		}
	}
}

static void the_default_is_right_on_either_rom(struct kunit *test)
{
	check_orbitals(test, check_either_rom);
}

/* Programs written for A00 use it as a blank, and here it is the prefix. */
static void code_fe_stays_blank_on_an_unknown_rom(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "lk204-25");

	slcd_fixture_show(lcd, BYTES("a" FE "b"));
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(lcd), "a b|||");
}

static void check_speeds_and_i2c(struct slcd_fixture *lcd)
{
	const u32 *theirs, *ours;

	for (theirs = lcd->sim.model->speeds; *theirs; theirs++) {
		for (ours = lcd->config.model->speeds; *ours && *ours != *theirs; ours++)
			;
		KUNIT_EXPECT_NE_MSG(lcd->test, *ours, 0, "%s at %u", lcd->sim.model->name, *theirs);
	}
	KUNIT_EXPECT_EQ_MSG(lcd->test, slcd_has(&lcd->config, SLCD_HAS_I2C), lcd->sim.model->i2c,
			    "%s", lcd->sim.model->name);
}

static void no_speed_or_port_is_refused(struct kunit *test)
{
	check_orbitals(test, check_speeds_and_i2c);
}

static void a_fast_line_does_not_overrun(struct kunit *test)
{
	struct slcd_fixture *lcd = unit(test, "lk204-25",
					(struct lcdsim_config){ .baud = 115200, .later = true });
	struct slcd_bytes clear;
	unsigned int i;

	slcd_encode(&lcd->config, NULL, &(struct slcd_op){ .code = SLCD_OP_CLEAR }, &clear);
	for (i = 0; i < 100; i++)
		lcd->now = slcd_test_send(&lcd->sim, lcd->now, &clear);
	KUNIT_EXPECT_EQ(test, lcdsim_fault_count(&lcd->sim), 0);
}

static void stored_levels_stand_until_others_are_asked_for(struct kunit *test)
{
	const struct slcd_model *model = test->param_value;
	struct slcd_fixture *lcd = unit(test, slcd_model_name(model), (struct lcdsim_config){});
	struct lcdsim_settings *shown = &lcd->sim.settings;

	shown->contrast = 3;
	shown->brightness = 5;
	lcd->sim.stored.contrast = 3;
	memset(lcd->sim.stored.colour, 5, sizeof(lcd->sim.stored.colour));
	slcd_fixture_show(lcd, BYTES("x"));
	lcd->controls.restore = true;
	slcd_fixture_paint(lcd);
	KUNIT_EXPECT_EQ(test, shown->contrast, 3);
	/* A Newhaven stores no level that we know of, and starts dark. */
	KUNIT_EXPECT_EQ(test, shown->brightness, strstr(model->compatible, "newhaven") ? 8 : 5);

	/* Where there is no switch, turning the light on is asking for a level. */
	slcd_fixture_show(lcd, BYTES(L "+"));
	KUNIT_EXPECT_EQ(test, shown->brightness == 5,
			!model->levels || lcd->sim.model->vfd || model->flags & SLCD_HAS_LIGHT);
}

static void no_default_key_is_enter(struct kunit *test)
{
	const struct slcd_model *model;
	unsigned int i, key;

	for (i = 0; (model = slcd_model_at(i)); i++)
		for (key = 0; key < slcd_key_count(model); key++)
			KUNIT_EXPECT_TRUE(test, model->keys->codes[key] != KEY_ENTER &&
					  model->keys->codes[key] != KEY_KPENTER);
}

static void adafruit_is_waited_for_on_a_charger(struct kunit *test)
{
	struct slcd_fixture *lcd = unit(test, "usb-serial-backpack", (struct lcdsim_config){
		.cols = 20, .rows = 4, .charger = true });

	lcdsim_power_cycle(&lcd->sim, 0);
	lcd->now = (u64)lcd->config.model->power_up_ms * NSEC_PER_MSEC;
	slcd_fixture_show(lcd, BYTES("Hello"));
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(lcd), "Hello|||");
}

static void adafruit_stores_and_stays_dark(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "usb-serial-backpack");
	int lit;

	for (lit = 1; lit >= 0; lit--) {
		slcd_fixture_show(lcd, lit ? L "+" : L "-", strlen(L "+"));
		send_op(lcd, (struct slcd_op){ .code = SLCD_OP_STORE_BRIGHTNESS, .arg = 9 });
		KUNIT_EXPECT_EQ(test, lcd->sim.settings.backlight, lit);
		send_op(lcd, (struct slcd_op){ .code = SLCD_OP_STORE_COLOR, .arg = 0x123456 });
		KUNIT_EXPECT_EQ(test, lcd->sim.settings.backlight, lit);
		lcdsim_clear_faults(&lcd->sim);
	}
}

static void adafruit_16x4_is_in_line(struct kunit *test)
{
	struct slcd_fixture *lcd = unit(test, "usb-serial-backpack",
					(struct lcdsim_config){ .cols = 16, .rows = 4 });

	/* With 16x4 stored, eight cells are out of reach, and the others must not suffer. */
	slcd_fixture_show(lcd, BYTES("0123456789abcdef\nghijklmnopqrstuv\n....EFGH\n....UVWX"));
	slcd_fixture_show(lcd, BYTES(L "x0y2;ABCD" L "x0y3;QRST"));
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(lcd),
			   "0123456789abcdef|ghijklmnopqrstuv|    EFGH|    UVWX");

	send_op(lcd, (struct slcd_op){ .code = SLCD_OP_STORE_SIZE });
	lcdsim_clear_faults(&lcd->sim);
	slcd_painter_restart(&lcd->painter);
	slcd_fixture_show(lcd, BYTES(L "x8y2;IJKLMNOP" L "x8y3;YZ"));
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(lcd),
			   "0123456789abcdef|ghijklmnopqrstuv|ABCDEFGHIJKLMNOP|QRSTUVWXYZ");
}

static void adafruit_16x4_stores_its_start_up_screen_as_a_20x4(struct kunit *test)
{
	struct slcd_fixture *lcd = unit(test, "usb-serial-backpack",
					(struct lcdsim_config){ .cols = 16, .rows = 4 });
	struct slcd_op op = { .code = SLCD_OP_STORE_CELL };

	op.codes = "0123456789abcdefghijklmnopqrstuvABCDEFGHIJKLMNOPQRSTUVWXYZ<=>+-*";
	send_op(lcd, (struct slcd_op){ .code = SLCD_OP_STORE_SIZE });
	send_op(lcd, (struct slcd_op){ .code = SLCD_OP_STORE_SCREEN });
	for (; op.pos < slcd_cells(&lcd->config); op.pos++)
		send_op(lcd, op);

	KUNIT_EXPECT_FALSE(test, lcdsim_mid_command(&lcd->sim));
	KUNIT_EXPECT_MEMEQ(test, lcd->sim.stored.startup,
			   "0123456789abcdefABCDghijklmnopqrstuvQRST", 40);
	KUNIT_EXPECT_MEMEQ(test, &lcd->sim.stored.startup[40],
			   "EFGHIJKLMNOP        UVWXYZ<=>+-*        ", 40);
}

static struct kunit_case units_cases[] = {
	KUNIT_CASE(each_generation_gets_only_its_own_commands),
	KUNIT_CASE(each_generation_wraps_and_scrolls),
	KUNIT_CASE(the_clear_comes_after_all_that_may_print),
	KUNIT_CASE(the_default_is_right_on_either_rom),
	KUNIT_CASE(code_fe_stays_blank_on_an_unknown_rom),
	KUNIT_CASE(no_speed_or_port_is_refused),
	KUNIT_CASE(a_fast_line_does_not_overrun),
	KUNIT_CASE_PARAM(stored_levels_stand_until_others_are_asked_for, slcd_each_model),
	KUNIT_CASE(no_default_key_is_enter),
	KUNIT_CASE(adafruit_is_waited_for_on_a_charger),
	KUNIT_CASE(adafruit_stores_and_stays_dark),
	KUNIT_CASE(adafruit_16x4_is_in_line),
	KUNIT_CASE(adafruit_16x4_stores_its_start_up_screen_as_a_20x4),
	{ }
};

static struct kunit_suite units_suite = {
	.name		= "serial-lcd-units",
	.test_cases	= units_cases,
};

kunit_test_suite(units_suite);
