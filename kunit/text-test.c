// SPDX-License-Identifier: GPL-2.0
/* Text on /dev/lcdN: from a file's bytes to the wanted screen, and on to the display's glyphs. */

#include <linux/prandom.h>

#include "fixture.h"
#include "font/charset.h"
#include "screen-text.h"

#define DEFINE_GLYPH_0	"\033[LG00102030405060708;"
#define GLYPH_0		0x0807060504030201ULL

static void draw(struct slcd_fixture *fixture, const char *text)
{
	slcd_fixture_show(fixture, text, strlen(text));
}

/* The dots of a cell in the top row if it shows a glyph, or 0. */
static u64 glyph_at(struct slcd_fixture *fixture, unsigned int x)
{
	return lcdsim_cell_glyph(&fixture->sim, x, 0) < 0 ? 0 : slcd_fixture_dots(fixture, x, 0);
}

/* ASCII must come from ROM, and all else from a slot. */
static void expect_row(struct slcd_fixture *fixture, const char *text)
{
	struct kunit *test = fixture->test;
	unsigned int x;

	for (x = 0; *text; x++) {
		u32 ch = next_char(test, &text);

		if (ch <= '~')
			KUNIT_EXPECT_EQ(test, fixture->sim.cells[0][x].code, ch);
		else
			KUNIT_EXPECT_EQ(test, glyph_at(fixture, x), slcd_font_bitmap(ch));
	}
}

struct text_file {
	const char *name;
	const char *screen;
	const char *bytes;
	size_t len;
};

static const struct text_file files[] = {
	{ "utf-8", "né|€", BYTES("né\n€\n") },
	{ "byte-order mark", "né|€", BYTES("\xef\xbb\xbfné\n€\n") },
	{ "cr lf", "né|€", BYTES("né\r\n€\r\n") },
	{ "cr cr lf", "né|€", BYTES("né\r\r\n€\r\r\n") },
	{ "cr lf erases the rest", "ab", BYTES("abcdef\rab\r\n") },
	{ "colour inside cr lf", "ab|c", BYTES("\033[32mab\033[m\r\033[m\033[K\nc") },
	{ "utf-16", "né|€", BYTES("\xff\xfen\0\xe9\0\r\0\n\0\xac\x20") },
	{ "escapes in utf-16", " b", BYTES("\xfe\xff\0\033\0[\0L\0r\0b") },
	{ "decomposed", "néǟ", BYTES("ne\xcc\201a\xcc\x88\xcc\x84") },
	{ "mark with no letter", "a", BYTES("\xcc\201a") },
	{ "mark past the edge", "0123456789012345678e", BYTES("0123456789012345678ee\xcc\x81") },
	{ "zero width", "ab", BYTES("a\xe2\x80\x8b\xc2\255b\xef\xb8\x8f") },
	{ "kana", "コんｶﾞﾊﾟｳﾞ", BYTES("コんガぱヴ") },
	{ "decomposed kana", "カ\u3099!", BYTES("カ\u3099!") },
	{ "spelled out", "No5 fit 3kg XII 1/3", BYTES("№5 ﬁt 3㎏ Ⅻ ⅓") },
	{ "what the font draws is not", "…™½²℃", BYTES("…™½²℃") },
	{ "a field counts the spelling", " No5", BYTES("\033[LA4,№5;") },
	{ "rom codes", "5<df>C <e4>s <df>", BYTES("5\337C \xe4s \xdf") },
	{ "colours", "red ok", BYTES("\033[1;38;5;196mred\033(B\033[m \033[38:2:1:2:3mok") },
	{ "titles and links", "ab", BYTES("\033]0;é\aa\033]8;;file:///x\033\\b\033]8;;\033\\") },
};

static void file_name(const struct text_file *file, char *name)
{
	strscpy(name, file->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(file, files, file_name);

static void file_shows_however_it_is_split(struct kunit *test)
{
	const struct text_file *file = test->param_value;
	struct slcd_fixture *fixture = slcd_fixture(test, "bpp-420");
	size_t piece, at;

	for (piece = 1; piece <= file->len; piece++) {
		slcd_screen_clear(&fixture->screen);
		slcd_stream_init(&fixture->stream, true);
		for (at = 0; at < file->len; at += piece)
			slcd_fixture_write(fixture, file->bytes + at, min(piece, file->len - at));
		KUNIT_EXPECT_STREQ_MSG(test, screen_text(test, &fixture->screen), file->screen,
				       "in writes of %zu", piece);
	}
}

static void rom_comes_before_slots(struct kunit *test)
{
	struct slcd_fixture *fixture = slcd_fixture(test, "bpp-420");

	draw(fixture, "°µü“–");
	KUNIT_EXPECT_TRUE(test, slcd_fixture_sent(fixture, BYTES("\xdf\xe4\xf5\"-")));
	KUNIT_EXPECT_EQ(test, fixture->sim.counters.glyph_writes, 0);
}

static void one_shape_takes_one_slot(struct kunit *test)
{
	struct slcd_fixture *fixture = slcd_fixture(test, "bpp-420");

	draw(fixture, "éééÐĐ┌╔");
	expect_row(fixture, "éééÐÐ┌┌");
	KUNIT_EXPECT_EQ(test, fixture->sim.counters.glyph_writes, 3);
}

static void ninth_shape_falls_back(struct kunit *test)
{
	struct slcd_fixture *fixture = slcd_fixture(test, "bpp-420");

	draw(fixture, "ÄÖÜÉèñøłż語");
	expect_row(fixture, "ÄÖÜÉèñøłz?");
}

static void slots_go_to_the_worst_fallbacks(struct kunit *test)
{
	struct slcd_fixture *fixture = slcd_fixture(test, "bpp-420");

	draw(fixture, "ÄÖÜÉèñøł");
	draw(fixture, "€¼");
	expect_row(fixture, "ÄÖÜÉèñol€¼");
	KUNIT_EXPECT_EQ(test, fixture->sim.counters.glyph_writes, 10);

	draw(fixture, "\fзуьчбёги юля ждыщ");
	expect_row(fixture, "3Yb46ErИ ЮЛЯ ЖДЫЩ");
}

static void a_plainer_letter_comes_before_ascii(struct kunit *test)
{
	struct slcd_fixture *fixture = slcd_fixture(test, "bpp-420");

	draw(fixture, "джлыюяиЩйά");
	expect_row(fixture, "ДЖЛЫЮЯИЩИ");
	KUNIT_EXPECT_EQ(test, lcdsim_cell_unicode(&fixture->sim, 9, 0), 0x03b1);
}

static void kana_come_from_the_rom(struct kunit *test)
{
	struct slcd_fixture *fixture = slcd_fixture(test, "bpp-420");

	draw(fixture, "コンニチハ ガぱカ\u3099ｶﾞ「ー。");
	KUNIT_EXPECT_TRUE(test, slcd_fixture_sent(fixture, BYTES("\xba\xdd\xc6\xc1\xca")));
	KUNIT_EXPECT_TRUE(test, slcd_fixture_sent(fixture, BYTES("\xb6\xde\xca\xdf\xb6\xde\xb6")));
	KUNIT_EXPECT_TRUE(test, slcd_fixture_sent(fixture, BYTES("\xde\xa2\xb0\xa1")));
	KUNIT_EXPECT_EQ(test, fixture->sim.counters.glyph_writes, 0);
}

static void kana_are_drawn_where_the_rom_has_none(struct kunit *test)
{
	struct slcd_fixture *fixture = slcd_fixture(test, "cfa635");

	draw(fixture, "コンニチハが");
	expect_row(fixture, "ｺﾝﾆﾁﾊｶﾞ");
	KUNIT_EXPECT_EQ(test, fixture->sim.counters.glyph_writes, 7);
}

static void a_roms_own_sign_is_not_spelled_out(struct kunit *test)
{
	struct slcd_fixture *fixture = slcd_fixture(test, "dm-d110");

	draw(fixture, "№5");
	KUNIT_EXPECT_EQ(test, lcdsim_cell_unicode(&fixture->sim, 0, 0), 0x2116);
	KUNIT_EXPECT_EQ(test, lcdsim_cell_unicode(&fixture->sim, 1, 0), '5');
}

static void newcomer_waits_for_a_slot(struct kunit *test)
{
	struct slcd_fixture *fixture = slcd_fixture(test, "bpp-420");

	draw(fixture, " ÄÖÜÉèñøł");
	draw(fixture, "\rż");
	expect_row(fixture, "zÄÖÜÉèñøł");
	draw(fixture, "x");
	expect_row(fixture, "żxÖÜÉèñøł");
	draw(fixture, "\fąćęńóśźż");
	expect_row(fixture, "ąćęńóśźż");
}

static void programs_lend_their_slots(struct kunit *test)
{
	struct slcd_fixture *fixture = slcd_fixture(test, "bpp-420");

	draw(fixture, DEFINE_GLYPH_0 "ÄÖÜÉèñø");
	KUNIT_EXPECT_EQ(test, fixture->sim.glyphs[0][7], slcd_bitmap_row(GLYPH_0, 7));
	draw(fixture, "ł");
	expect_row(fixture, "ÄÖÜÉèñøł");

	slcd_fixture_show(fixture, BYTES("\0"));
	expect_row(fixture, "ÄÖÜÉèñøl");
	KUNIT_EXPECT_EQ(test, glyph_at(fixture, 8), GLYPH_0);

	draw(fixture, "\b");
	expect_row(fixture, "ÄÖÜÉèñøł");
}

static void text_makes_way_for_a_programs_glyph(struct kunit *test)
{
	struct slcd_fixture *fixture = slcd_fixture(test, "bpp-420");

	draw(fixture, "é");
	draw(fixture, DEFINE_GLYPH_0);
	slcd_fixture_show(fixture, BYTES("\0"));
	expect_row(fixture, "é");
	KUNIT_EXPECT_EQ(test, glyph_at(fixture, 1), GLYPH_0);
}

static void models_with_few_slots(struct kunit *test)
{
	struct slcd_fixture *fixture = slcd_fixture(test, "fipc8367");

	draw(fixture, "°é°");
	expect_row(fixture, "°e°");

	fixture = slcd_fixture(test, "backpack-plus");
	draw(fixture, "é\\€");
	expect_row(fixture, "e/E");
}

/* On a BPP-420, bytes 80 to 87 show glyphs whatever the ROM holds there. */
static void unreachable_rom_codes_are_drawn(struct kunit *test)
{
	struct slcd_fixture *fixture = slcd_fixture(test, "bpp-420");

	fixture->config.rom = &slcd_rom_a02;
	draw(fixture, "Жþ");
	expect_row(fixture, "Жþ");
}

static void glyphs_on_screen_stay_put(struct kunit *test)
{
	static const char *const letters[] = {
		"à", "á", "â", "ã", "å", "è", "é", "ê", "ì", "í", "ò", "ó", " ", " ",
	};
	struct slcd_fixture *fixture = slcd_fixture(test, "bpp-420");
	unsigned int step, pos, changed;
	struct rnd_state random;
	u64 before[16];
	u8 codes[16];

	prandom_seed_state(&random, 4);
	for (step = 0; step < 200; step++) {
		for (pos = 0; pos < ARRAY_SIZE(before); pos++) {
			before[pos] = glyph_at(fixture, pos);
			codes[pos] = fixture->sim.cells[0][pos].code;
		}

		changed = prandom_u32_state(&random) % ARRAY_SIZE(before);
		slcd_screen_goto(&fixture->screen, changed, 0);
		draw(fixture, letters[prandom_u32_state(&random) % ARRAY_SIZE(letters)]);

		for (pos = 0; pos < ARRAY_SIZE(before); pos++) {
			if (pos == changed || !before[pos])
				continue;
			KUNIT_ASSERT_EQ(test, fixture->sim.cells[0][pos].code, codes[pos]);
			KUNIT_ASSERT_EQ(test, glyph_at(fixture, pos), before[pos]);
		}
	}
}

static struct kunit_case text_test_cases[] = {
	KUNIT_CASE_PARAM(file_shows_however_it_is_split, file_gen_params),
	KUNIT_CASE(rom_comes_before_slots),
	KUNIT_CASE(one_shape_takes_one_slot),
	KUNIT_CASE(ninth_shape_falls_back),
	KUNIT_CASE(newcomer_waits_for_a_slot),
	KUNIT_CASE(slots_go_to_the_worst_fallbacks),
	KUNIT_CASE(a_plainer_letter_comes_before_ascii),
	KUNIT_CASE(kana_come_from_the_rom),
	KUNIT_CASE(kana_are_drawn_where_the_rom_has_none),
	KUNIT_CASE(a_roms_own_sign_is_not_spelled_out),
	KUNIT_CASE(programs_lend_their_slots),
	KUNIT_CASE(text_makes_way_for_a_programs_glyph),
	KUNIT_CASE(models_with_few_slots),
	KUNIT_CASE(unreachable_rom_codes_are_drawn),
	KUNIT_CASE(glyphs_on_screen_stay_put),
	{ }
};

static struct kunit_suite text_test_suite = {
	.name = "serial-lcd-text",
	.test_cases = text_test_cases,
};

kunit_test_suite(text_test_suite);
