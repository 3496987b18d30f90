// SPDX-License-Identifier: GPL-2.0
/* The charlcd language and our extensions to it, as a BPP-420 shows them. */

#include <linux/prandom.h>

#include "fixture.h"

#define L	"\033[L"
#define SMILE	"000a0a00110e0000"
#define SMILE_DOTS	0x00000e11000a0a00ULL

struct example {
	const char *name;
	const char *input;
	const char *rows;
};

static const struct example examples[] = {
	{ "lines", "one\ntwo\nthree\nfour", "one|two|three|four" },
	{ "a fifth line replaces the first", "first\n2\n3\n4\n5\n", "5|2|3|4" },
	{ "no wrap", "abcdefghijklmnopqrstuvwxyz\n!", "abcdefghijklmnopqrst|!||" },
	{ "form feed", "old\nold\fnew", "new|||" },
	{ "CR", "abcdef\rXY", "XYcdef|||" },
	{ "LF erases the rest", "abcdef\rXY\nz", "XY|z||" },
	{ "CR LF", "abc\r\ndef\r\r\nx", "abc|def|x|" },
	{ "CR LF erases the rest", "abcdef\033[Hxy\r\n", "xy|||" },
	{ "backspace", "abc\b\bX", "aX|||" },
	{ "backspace at the start", "abc\r\b", " bc|||" },
	{ "backspace at the end", "abcdefghijklmnopqrst\bX", "abcdefghijklmnopqrsX|||" },
	{ "tab", "a\tb", "a b|||" },
	{ "clear", "abc\ndef\033[2Jx", "x|||" },
	{ "home", "abc\ndef\033[Hx", "xbc|def||" },
	{ "goto", L "x3y2;a" L "y1x1;b" L "x5;c" L "y3;d", "| b   c|   a|      d" },
	{ "goto off the right", L "x20;a" L "x4000000000;b\nc", "|c||" },
	{ "goto off the bottom", L "y5;a", "|a||" },
	{ "malformed goto", "a" L "x;b" L "x1z;c", "abc|||" },
	{ "left and right", "abc" L "l" L "lX" L "r" L "rY\r" L "lZ", "ZXc Y|||" },
	{ "kill", "abcdef" L "x2;" L "kX", "abX|||" },
	{ "display off", "abc" L "d", "|||" },
	{ "display on again", "abc" L "dde" L "D", "abcde|||" },
	{ "shift left", "ab\ncd\nef" L "L",
	  "b                  e|d|f                  a|                   c" },
	{ "shift right", "ab" L "Rc", " abc|||" },
	{ "home keeps the shift", L "R\033[Ha", " a|||" },
	{ "clear ends the shift", L "R\fa", "a|||" },
	{ "font and lines", "a" L "f" L "F" L "n" L "N\nb", "a|b||" },
	{ "reset", "abc" L "d" L "Ix", "x|||" },
	{ "colours", "\033[1;31mred\033(B\033[m.", "red.|||" },
	{ "window title", "\033]0;title\aa\033]0;title\033\\b", "ab|||" },
	{ "unknown command", "a" L "?b", "ab|||" },
	{ "LF ends an escape", "a" L "x1\nb", "a|b||" },
	{ "right-aligned", "abcdefg\r" L "A5,123;!", "  123!g|||" },
	{ "right-aligned UTF-8", L "A5,20°C;!", " 20°C!|||" },
	{ "right-aligned overflow", L "A2,1234;!", "1234!|||" },
	{ "clear column", "abc\nabc\nabc\nabc" L "x1y2;" L "KX", "a c|a c|a X|a c" },
	{ "malformed widgets", L "T#;" L "h5;" L "V;" L "A;a", "a|||" },
};

KUNIT_ARRAY_PARAM_DESC(examples, examples, name);

static void example_shows(struct kunit *test)
{
	const struct example *example = test->param_value;
	struct slcd_fixture *whole = slcd_fixture(test, "bpp-420");
	struct slcd_fixture *split = slcd_fixture(test, "bpp-420");
	const char *byte;

	slcd_fixture_show(whole, example->input, strlen(example->input));
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(whole), example->rows);

	for (byte = example->input; *byte; byte++)
		slcd_fixture_show(split, byte, 1);
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(split), example->rows);
}

static void glyphs_print_as_0_to_7_and_their_mirrors(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "bpp-420");

	slcd_fixture_show(lcd, BYTES(L "G0" SMILE ";" L "G7ff;\0\a\x0f\1"));
	KUNIT_EXPECT_EQ(test, slcd_fixture_dots(lcd, 0, 0), SMILE_DOTS);
	KUNIT_EXPECT_EQ(test, slcd_fixture_dots(lcd, 1, 0), 0x1f);
	KUNIT_EXPECT_EQ(test, slcd_fixture_dots(lcd, 2, 0), 0x1f);
	KUNIT_EXPECT_EQ(test, slcd_fixture_dots(lcd, 3, 0), 0);
	KUNIT_EXPECT_EQ(test, lcd->sim.counters.bells, 0);
}

static void redefining_sends_only_the_glyph(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "bpp-420");

	slcd_fixture_show(lcd, BYTES(L "G2" SMILE ";\2\2"));
	slcd_fixture_show(lcd, BYTES(L "G21f;"));
	KUNIT_EXPECT_EQ(test, slcd_fixture_dots(lcd, 1, 0), SMILE_DOTS | 0x1f);
	KUNIT_EXPECT_EQ(test, lcd->sent_len, 11);
}

static void byte_7_rings_until_it_is_a_glyph(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "bpp-420");

	slcd_fixture_show(lcd, BYTES("a\ab"));
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(lcd), "ab|||");
	KUNIT_EXPECT_EQ(test, lcd->sim.counters.bells, 1);

	slcd_fixture_show(lcd, BYTES(L "G7" SMILE ";" L "a"));
	KUNIT_EXPECT_EQ(test, lcd->sim.counters.bells, 2);
}

static void over_long_command_is_dropped_at_its_limit(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "bpp-420");
	char zeroes[SLCD_COMMAND_MAX];

	memset(zeroes, '0', sizeof(zeroes));
	slcd_fixture_write(lcd, BYTES(L "x"));
	slcd_fixture_write(lcd, zeroes, SLCD_COMMAND_MAX - 2);
	slcd_fixture_show(lcd, BYTES("3;a"));
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(lcd), "   a|||");
	KUNIT_EXPECT_EQ(test, lcd->screen.rejected, 0);

	slcd_fixture_write(lcd, BYTES(L "x"));
	slcd_fixture_write(lcd, zeroes, SLCD_COMMAND_MAX);
	slcd_fixture_show(lcd, BYTES("b"));
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(lcd), "   ab|||");
	KUNIT_EXPECT_EQ(test, lcd->screen.rejected, 'x');
}

static void cursor_follows_the_shift(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "bpp-420");
	const struct lcdsim_cursor *cursor = &lcd->sim.cursor;

	slcd_fixture_show(lcd, BYTES(L "C\nabc" L "R"));
	KUNIT_EXPECT_TRUE(test, cursor->underline);
	KUNIT_EXPECT_EQ(test, cursor->col, 4);
	KUNIT_EXPECT_EQ(test, cursor->row, 1);

	slcd_fixture_show(lcd, BYTES("\f" L "x99;"));
	KUNIT_EXPECT_EQ(test, cursor->col, 19);

	slcd_fixture_show(lcd, BYTES(L "d"));
	KUNIT_EXPECT_FALSE(test, cursor->underline);
}

struct writer {
	struct slcd_stream stream;
	struct slcd_screen screen;
};

static size_t random_write(struct rnd_state *random, char *text, size_t size)
{
	static const char *const pieces[] = {
		"word", "a", " ", "   ", "a line that is too long", "\n", "\n", "\r", "\f", "\b",
		"\t", "é", "\xcc\x81", "\xc3", "\xdf", "\177", "\033[", "\033[1m", "\033]0;", "\a",
		L, L "x3y1;", L "L", L "k",
	};
	unsigned int count = prandom_u32_state(random) % 12;
	size_t len = 0;

	while (count--)
		len += scnprintf(text + len, size - len, "%s",
				 pieces[prandom_u32_state(random) % ARRAY_SIZE(pieces)]);
	return len;
}

/* Several plain characters take a short cut, and a single byte never does. */
static void plain_text_acts_as_its_bytes_do(struct kunit *test)
{
	struct writer *whole = kunit_kzalloc(test, 2 * sizeof(*whole), GFP_KERNEL), *cut, *each;
	struct rnd_state random;
	unsigned int round;
	char text[128];
	size_t len, i;

	KUNIT_ASSERT_NOT_NULL(test, whole);
	cut = whole + 1;
	prandom_seed_state(&random, 1);
	for (round = 0; round < 2000; round++) {
		enum slcd_encoding encoding = round / 100 % (SLCD_ENCODING_CP1252 + 1);

		for (each = whole; each <= cut && round % 10 == 0; each++) {
			slcd_screen_init(&each->screen, 20, 2 + round % 20 / 5);
			slcd_stream_init(&each->stream, true);
			slcd_stream_set_layout(&each->stream, round % 30 ? SLCD_LAYOUT_CHARLCD :
									   SLCD_LAYOUT_PAGE);
		}

		len = random_write(&random, text, sizeof(text));
		slcd_stream_write(&whole->stream, &whole->screen, encoding, text, len);
		slcd_stream_write(&cut->stream, &cut->screen, encoding, text, 0);
		for (i = 0; i < len; i++)
			slcd_stream_write(&cut->stream, &cut->screen, encoding, text + i, 1);
		for (each = whole; each <= cut; each++)
			slcd_stream_end_write(&each->stream, &each->screen, encoding);

		KUNIT_ASSERT_EQ_MSG(test, memcmp(&whole->screen, &cut->screen, sizeof(cut->screen)),
				    0, "round %u", round);
	}
}

static void check_rows(struct kunit *test, const struct slcd_screen *screen)
{
	u32 cells[SLCD_MAX_COLS];
	unsigned int x, y, wrong = 0;

	for (y = 0; y < screen->rows; y++) {
		slcd_screen_visible_row(screen, y, cells);
		for (x = 0; x < screen->cols; x++)
			wrong += cells[x] != slcd_screen_visible(screen, x, y);
	}
	KUNIT_ASSERT_EQ_MSG(test, wrong, 0, "%ux%u, shifted by %u", screen->cols, screen->rows,
			    screen->shift);
}

static void a_row_is_its_cells_at_every_shift(struct kunit *test)
{
	struct slcd_screen *screen = kunit_kzalloc(test, sizeof(*screen), GFP_KERNEL);
	unsigned int cols, rows, i;

	KUNIT_ASSERT_NOT_NULL(test, screen);
	for (cols = SLCD_MIN_COLS; cols <= SLCD_MAX_COLS; cols += 4) {
		for (rows = 1; rows <= SLCD_MAX_ROWS; rows++) {
			slcd_screen_init(screen, cols, rows);
			for (i = 0; i < SLCD_MAX_CELLS; i++)
				screen->memory[i] = i;
			do {
				check_rows(test, screen);
				slcd_screen_shift(screen, true);
			} while (screen->shift);
		}
	}
}

static struct kunit_case language_cases[] = {
	KUNIT_CASE_PARAM(example_shows, examples_gen_params),
	KUNIT_CASE(glyphs_print_as_0_to_7_and_their_mirrors),
	KUNIT_CASE(redefining_sends_only_the_glyph),
	KUNIT_CASE(byte_7_rings_until_it_is_a_glyph),
	KUNIT_CASE(over_long_command_is_dropped_at_its_limit),
	KUNIT_CASE(cursor_follows_the_shift),
	KUNIT_CASE(plain_text_acts_as_its_bytes_do),
	KUNIT_CASE(a_row_is_its_cells_at_every_shift),
	{ }
};

static struct kunit_suite language_suite = {
	.name		= "serial-lcd-language",
	.test_cases	= language_cases,
};

kunit_test_suite(language_suite);
