// SPDX-License-Identifier: GPL-2.0
/* Big characters and bars, by the display's own commands and by ours. */

#include <linux/bitops.h>

#include "fixture.h"

#define L		"\033[L"
#define ARROW		L "G0040e1f0404040400;"
#define ARROW_DOTS	0x00040404041f0e04ULL

static const struct lcdsim_cell *cell(struct slcd_fixture *lcd, unsigned int x, unsigned int y)
{
	return &lcd->sim.cells[y][x];
}

static void expect_big(struct slcd_fixture *lcd, unsigned int x, char ch, unsigned int width)
{
	unsigned int col, row;

	for (col = 0; col < width; col++) {
		for (row = 0; row < 4; row++) {
			KUNIT_ASSERT_EQ(lcd->test, cell(lcd, x + col, row)->tag, LCDSIM_TAG_BIG);
			KUNIT_ASSERT_EQ(lcd->test, cell(lcd, x + col, row)->big_char, ch);
			KUNIT_ASSERT_EQ(lcd->test, cell(lcd, x + col, row)->big_col, col);
		}
	}
	KUNIT_EXPECT_EQ(lcd->test, lcd->sim.glyph_set, LCDSIM_SET_BIG);
}

static void bpp_draws_its_own_beside_text(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "bpp-420");

	slcd_fixture_show(lcd, BYTES("\nat " L "T1:a;pm"));
	expect_big(lcd, 3, '1', 4);
	expect_big(lcd, 8, ':', 2);
	expect_big(lcd, 11, 'A', 4);
	KUNIT_EXPECT_EQ(test, cell(lcd, 1, 1)->code, 't');
	KUNIT_EXPECT_EQ(test, cell(lcd, 16, 1)->code, 'p');

	slcd_fixture_show(lcd, BYTES("\f\nat " L "T1:a;pm"));
	KUNIT_EXPECT_EQ(test, lcd->sent_len, 0);
}

static void narrow_character_spares_its_neighbour(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "backpack-plus");

	slcd_fixture_show(lcd, BYTES(L "T1:2;"));
	slcd_fixture_show(lcd, BYTES("\f" L "T1.2;"));
	expect_big(lcd, 5, '.', 2);
	expect_big(lcd, 8, '2', 4);
}

static void orbital_digits_keep_the_same_places(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "lcd4041");

	slcd_fixture_show(lcd, BYTES(L "T12:34;h"));
	expect_big(lcd, 0, '1', 3);
	expect_big(lcd, 5, '2', 3);
	expect_big(lcd, 13, '3', 3);
	expect_big(lcd, 18, '4', 3);
	KUNIT_EXPECT_NE(test, slcd_fixture_dots(lcd, 10, 1), 0);
	KUNIT_EXPECT_EQ(test, cell(lcd, 23, 0)->code, 'h');
}

static void glyphs_come_back_after_big_characters(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "bpp-420");

	slcd_fixture_show(lcd, BYTES(ARROW "\0"));
	slcd_fixture_show(lcd, BYTES("\f" L "T8;"));
	KUNIT_EXPECT_TRUE(test, slcd_fixture_sent(lcd, BYTES("\033E1")));
	expect_big(lcd, 0, '8', 4);

	slcd_fixture_show(lcd, BYTES("\f\0"));
	KUNIT_EXPECT_EQ(test, slcd_fixture_dots(lcd, 0, 0), ARROW_DOTS);
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(lcd), "₀|||");
}

/* The top left corner of a half of each cell, as '#' or ' '. */
static const char *halves(struct slcd_fixture *lcd, unsigned int left)
{
	char *picture = kunit_kzalloc(lcd->test, 8 * 5 + 1, GFP_KERNEL), *out = picture;
	unsigned int half, x;

	KUNIT_ASSERT_NOT_NULL(lcd->test, picture);
	for (half = 0; half < 8; half++) {
		for (x = left; x < left + 4; x++)
			*out++ = slcd_fixture_dots(lcd, x, half / 2) >> half % 2 * 32 & 0x10 ?
				 '#' : ' ';
		*out++ = '|';
	}

	return picture;
}

static void big_character_is_drawn_beside_a_glyph(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "bpp-420");

	slcd_fixture_show(lcd, BYTES(ARROW "\0" L "T2;"));
	KUNIT_EXPECT_EQ(test, slcd_fixture_dots(lcd, 0, 0), ARROW_DOTS);
	KUNIT_EXPECT_STREQ(test, halves(lcd, 1), "####|   #|   #|####|#   |#   |####|    |");
}

static void big_letter_is_drawn_where_there_are_only_digits(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "lcd4041");

	slcd_fixture_show(lcd, BYTES(L "TF;"));
	KUNIT_EXPECT_STREQ(test, halves(lcd, 0), "####|#   |#   |### |#   |#   |#   |    |");

	lcd = slcd_fixture(test, "backpack-plus");
	slcd_fixture_show(lcd, BYTES(L "TF;"));
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(lcd), "█\"\"\"|█oo|█|\"");
}

static void cut_character_is_drawn_by_us(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "bpp-420");

	slcd_fixture_show(lcd, BYTES("abc" L "x18;" L "T0;"));
	KUNIT_EXPECT_EQ(test, cell(lcd, 0, 0)->code, 'a');
	KUNIT_EXPECT_EQ(test, cell(lcd, 18, 1)->tag, LCDSIM_TAG_PLAIN);
	KUNIT_EXPECT_EQ(test, slcd_fixture_dots(lcd, 18, 1), SLCD_BITMAP_FULL);
}

static const char * const bar_models[] = {
	"lcd4041", "lk162-12", "bpp-420", "bpp-420-old-mode", "usb-serial-backpack",
};

static void bar_model_name(const char * const *model, char *description)
{
	strscpy(description, *model, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(bar_models, bar_models, bar_model_name);

static __printf(2, 3) void show(struct slcd_fixture *lcd, const char *format, ...)
{
	char text[64];
	va_list args;

	va_start(args, format);
	slcd_fixture_show(lcd, text, vscnprintf(text, sizeof(text), format, args));
	va_end(args);
}

/* A row of dots through cells 1 to 4, the leftmost in the highest bit. */
static u32 dots_across(struct slcd_fixture *lcd, unsigned int y)
{
	unsigned int x;
	u32 dots = 0;

	for (x = 1; x <= 4; x++)
		dots = dots << 5 | slcd_bitmap_row(slcd_fixture_dots(lcd, x, y), 3);

	return dots;
}

static void horizontal_bars_have_their_length(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, *(const char * const *)test->param_value);
	unsigned int step, dots;

	for (step = 0; step <= 21; step++) {
		dots = step * 13 % 22;
		show(lcd, "\f[" L "h4,%u;]\n[" L "H4,%u;]", dots, dots);
		dots = min(dots, 20U);

		KUNIT_ASSERT_EQ(test, dots_across(lcd, 0), (BIT(dots) - 1) << (20 - dots));
		KUNIT_ASSERT_EQ(test, dots_across(lcd, 1), BIT(dots) - 1);
		KUNIT_ASSERT_EQ(test, cell(lcd, 5, 0)->code, ']');
		KUNIT_ASSERT_EQ(test, cell(lcd, 0, 1)->code, '[');
	}
}

static unsigned int dots_in_column(struct slcd_fixture *lcd, unsigned int x)
{
	unsigned int y, dots = 0;

	for (y = 0; y < lcd->config.rows; y++)
		dots += hweight64(slcd_fixture_dots(lcd, x, y));

	return dots;
}

static void vertical_bars_have_their_height(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, *(const char * const *)test->param_value);
	unsigned int top = lcd->config.rows * 8, dots;

	for (dots = 0; dots <= top; dots++) {
		show(lcd, "\f" L "V%u;" L "V%u;", dots, top - dots);
		KUNIT_ASSERT_EQ(test, dots_in_column(lcd, 0), 5 * dots);
		KUNIT_ASSERT_EQ(test, dots_in_column(lcd, 1), 5 * (top - dots));
		KUNIT_ASSERT_EQ(test, slcd_fixture_dots(lcd, 0, lcd->config.rows - 1) >> 56,
				dots ? 0x1f : 0);

		show(lcd, "\f" L "v%u;" L "V3;", dots);
		KUNIT_ASSERT_EQ(test, dots_in_column(lcd, 0), 2 * dots);
		KUNIT_ASSERT_EQ(test, dots_in_column(lcd, 1), 5 * 3);
	}
}

static void orbital_uses_its_own_bars(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "lcd4041");

	slcd_fixture_show(lcd, BYTES(L "h10,23;"));
	KUNIT_EXPECT_EQ(test, cell(lcd, 4, 0)->tag, LCDSIM_TAG_HBAR_RIGHT);
	slcd_fixture_show(lcd, BYTES("\f" L "H10,23;"));
	KUNIT_EXPECT_EQ(test, cell(lcd, 5, 0)->tag, LCDSIM_TAG_HBAR_LEFT);
	slcd_fixture_show(lcd, BYTES("\f" L "V9;"));
	KUNIT_EXPECT_EQ(test, cell(lcd, 0, 2)->tag, LCDSIM_TAG_VBAR_WIDE);
	slcd_fixture_show(lcd, BYTES("\f" L "v9;"));
	KUNIT_EXPECT_EQ(test, cell(lcd, 0, 2)->tag, LCDSIM_TAG_VBAR_NARROW);
}

static void bars_come_from_rom_without_glyphs(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "bpp-420-v3");

	slcd_fixture_show(lcd, BYTES(L "V10;" L "h4,14;"));
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(lcd), " ███||_|█");
}

static void widget_borrows_only_an_unseen_glyph(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "bpp-420");
	unsigned int slot;

	for (slot = 0; slot < SLCD_GLYPHS; slot++)
		show(lcd, L "G%u%02x;", slot, slot + 1);

	slcd_fixture_show(lcd, BYTES("\0\1\2\3\4\5\6" L "h1,2;"));
	KUNIT_EXPECT_EQ(test, slcd_fixture_dots(lcd, 7, 0), 0x1818181818181818);
	for (slot = 0; slot < 7; slot++)
		KUNIT_EXPECT_EQ(test, slcd_fixture_dots(lcd, slot, 0), slot + 1);

	slcd_fixture_show(lcd, BYTES("\7"));
	KUNIT_EXPECT_EQ(test, cell(lcd, 7, 0)->code, '|');
	KUNIT_EXPECT_EQ(test, slcd_fixture_dots(lcd, 8, 0), 8);
}

static void flood_of_big_characters_leaves_room_for_text(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "bpp-420");
	char frame[] = "\f" L "T0;text";
	unsigned int step;

	for (step = 0; step < 20; step++) {
		if (slcd_painter_ready(&lcd->painter)) {
			frame[5] = '0' + step % 10;
			slcd_fixture_write(lcd, frame, strlen(frame));
		}
		slcd_fixture_step(lcd, 1);
	}

	lcdsim_settle(&lcd->sim);
	KUNIT_EXPECT_EQ(test, cell(lcd, 7, 0)->code, 'x');
}

static void bars_whose_tips_meet_come_to_rest(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "lcd4041");
	unsigned int x;

	slcd_fixture_show(lcd, BYTES(L "h2,10;" L "H2,10;"));
	for (x = 0; x < 4; x++)
		KUNIT_EXPECT_EQ(test, slcd_fixture_dots(lcd, x, 0), SLCD_BITMAP_FULL);
}

static struct kunit_case widget_cases[] = {
	KUNIT_CASE(bpp_draws_its_own_beside_text),
	KUNIT_CASE(narrow_character_spares_its_neighbour),
	KUNIT_CASE(orbital_digits_keep_the_same_places),
	KUNIT_CASE(glyphs_come_back_after_big_characters),
	KUNIT_CASE(big_character_is_drawn_beside_a_glyph),
	KUNIT_CASE(big_letter_is_drawn_where_there_are_only_digits),
	KUNIT_CASE(cut_character_is_drawn_by_us),
	KUNIT_CASE_PARAM(horizontal_bars_have_their_length, bar_models_gen_params),
	KUNIT_CASE_PARAM(vertical_bars_have_their_height, bar_models_gen_params),
	KUNIT_CASE(orbital_uses_its_own_bars),
	KUNIT_CASE(bars_whose_tips_meet_come_to_rest),
	KUNIT_CASE(bars_come_from_rom_without_glyphs),
	KUNIT_CASE(widget_borrows_only_an_unseen_glyph),
	KUNIT_CASE(flood_of_big_characters_leaves_room_for_text),
	{ }
};

static struct kunit_suite widget_suite = {
	.name		= "serial-lcd-widget",
	.test_cases	= widget_cases,
};

kunit_test_suite(widget_suite);
