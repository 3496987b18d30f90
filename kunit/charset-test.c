// SPDX-License-Identifier: GPL-2.0
/* The ROM tables, the font and the stand-ins, against the emulator and the alphabets. */

#include <linux/ctype.h>

#include "font/accent.h"
#include "font/charset.h"
#include "fixture.h"
#include "parse/print.h"
#include "screen-text.h"

#define SEVEN_ROWS	GENMASK_ULL(55, 0)
#define LAST_SYMBOL	0x3000

/* No two letters of one alphabet may look the same. */
static const char *const alphabets[] = {
	/* Czech, Slovak */
	"ÁáČčĎďÉéĚěÍíŇňÓóŘřŠšŤťÚúŮůÝýŽžÄäĹĺĽľÔôŔŕ",
	/* French */
	"ÀàÂâÆæÇçÉéÈèÊêËëÎîÏïÔôŒœÙùÛûÜüŸÿ",
	/* Germanic */
	"ÄäÖöÜüßẞÅåÆæØøÐðÞþÁáÉéÍíÓóÚúÝý",
	/* Hungarian */
	"ÁáÉéÍíÓóÖöŐőÚúÜüŰű",
	/* Iberian, Italian */
	"ÁáÀàÂâÃãÇçÉéÈèÊêÍíÌìÑñÓóÒòÔôÕõÚúÜüĿŀ",
	/* Baltic */
	"ĀāČčĒēĢģĪīĶķĻļŅņŖŗŠšŪūŽžĄąĘęĖėĮįŲų",
	/* Maltese, Esperanto, Dutch */
	"ĊċĠġĦħŻżĈĉĜĝĤĥĴĵŜŝŬŭĲĳ",
	/* Polish */
	"ĄąĆćĘęŁłŃńÓóŚśŹźŻż",
	/* Romanian */
	"ĂăÂâÎîȘșȚțŞşŢţ",
	/* Sami */
	"ÁáČčĐđŊŋŠšŦŧŽžǦǧǤǥǨǩƷʒǮǯÕõ",
	/* Turkish, Azeri */
	"ÇçĞğİıÖöŞşÜüƏə",
	/* Welsh, Irish */
	"ŴŵŶŷẀẁẂẃẄẅỲỳḂḃḊḋḞḟṀṁṖṗṠṡṪṫ",
	/* Livonian */
	"ǞǟḐḑȮȯȰȱȬȭŌō",
};

/* A model that has the ROM, and which of its ROMs it is. */
static const struct {
	const char *model;
	unsigned int index;
	enum lcdsim_rom emulated;
} roms[] = {
	{ "lcd4041", 0, LCDSIM_ROM_A00 },
	{ "lcd4041", 1, LCDSIM_ROM_A02 },
	{ "fipc8367", 0, LCDSIM_ROM_NEC },
	{ "cfa635", 0, LCDSIM_ROM_KS0073 },
};

static const struct slcd_rom *rom_at(struct kunit *test, unsigned int index)
{
	return slcd_test_model(test, roms[index].model)->roms[roms[index].index];
}

static u32 char_of(struct kunit *test, const char *text)
{
	return next_char(test, &text);
}

static void rom_codes_are_those_of_the_charts(struct kunit *test)
{
	static const struct {
		const char *text;
		int codes[ARRAY_SIZE(roms)];
	} charts[] = {
		{ "A", { 'A', 'A', 'A', 'A' } },
		{ "\\", { -ENOENT, '\\', '\\', 0xfb } },
		{ "$", { '$', '$', '$', 0xa2 } },
		{ "`", { '`', '`', '`', -ENOENT } },
		{ "~", { -ENOENT, '~', '~', 0xce } },
		{ "°", { 0xdf, 0xb0, -ENOENT, 0x80 } },
		{ "µ", { 0xe4, 0xb5, -ENOENT, 0x8f } },
		{ "μ", { 0xe4, 0xb5, -ENOENT, 0x8f } },
		{ "ü", { 0xf5, 0xfc, 0xa7, 0x7e } },
		{ "Ä", { -ENOENT, 0xc4, 0xa2, 0x5b } },
		{ "ñ", { -ENOENT, 0xf1, -ENOENT, 0x7d } },
		{ "ß", { 0xe2, 0xdf, 0x91, 0xbe } },
		{ "þ", { -ENOENT, -ENOENT, -ENOENT, -ENOENT } },
		{ "→", { 0x7e, -ENOENT, -ENOENT, 0xdf } },
		{ "█", { 0xff, -ENOENT, 0x7f, 0xd6 } },
		{ "ж", { -ENOENT, 0x82, -ENOENT, -ENOENT } },
		{ "С", { 'C', 'C', 'C', 'C' } },
		{ "’", { '\'', '\'', '\'', '\'' } },
		{ "ｱ", { 0xb1, -ENOENT, -ENOENT, -ENOENT } },
	};
	unsigned int i, rom;

	for (i = 0; i < ARRAY_SIZE(charts); i++) {
		u32 ch = char_of(test, charts[i].text);

		for (rom = 0; rom < ARRAY_SIZE(roms); rom++)
			KUNIT_EXPECT_EQ_MSG(test, slcd_rom_code(rom_at(test, rom), ch),
					    charts[i].codes[rom], "%s in %u", charts[i].text, rom);
	}
}

static void roms_agree_with_the_emulator(struct kunit *test)
{
	unsigned int i, code;

	for (i = 0; i < ARRAY_SIZE(roms); i++) {
		const struct slcd_rom *rom = rom_at(test, i);

		for (code = 0; code <= U8_MAX; code++) {
			u32 shown = lcdsim_rom_unicode(roms[i].emulated, code);
			u32 ours = slcd_rom_char(rom, code);

			if (ours == ' ' || ours == SLCD_REPLACEMENT)
				continue;

			KUNIT_EXPECT_EQ(test, slcd_rom_code(rom, ours), code);
			KUNIT_EXPECT_EQ_MSG(test, slcd_rom_code(rom, shown), code, "ROM %u", i);
		}
	}
}

static void check_alphabet(struct kunit *test, const char *text)
{
	while (*text) {
		u32 ch = next_char(test, &text);
		u64 bitmap = slcd_font_bitmap(ch);
		const char *rest = text;

		KUNIT_EXPECT_NE_MSG(test, bitmap & SEVEN_ROWS, 0, "U+%04X", ch);
		KUNIT_EXPECT_TRUE_MSG(test, isalpha(slcd_nearest_ascii(ch)), "U+%04X", ch);
		while (*rest)
			KUNIT_EXPECT_NE_MSG(test, slcd_font_bitmap(next_char(test, &rest)), bitmap,
					    "U+%04X", ch);
	}
}

static void each_letter_has_a_shape_of_its_own(struct kunit *test)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(alphabets); i++)
		check_alphabet(test, alphabets[i]);
}

/* Also on a VFD, which lacks the bottom row. */
static void hebrew_kana_and_symbols_differ(struct kunit *test)
{
	static const u32 blocks[][2] = {
		{ 0x05d0, 0x05ea }, { 0xff61, 0xff9f }, { 0x23e9, 0x23f0 },
	};
	unsigned int i;
	u32 ch, other;

	for (i = 0; i < ARRAY_SIZE(blocks); i++)
		for (ch = blocks[i][0]; ch <= blocks[i][1]; ch++)
			for (other = blocks[i][0]; other < ch; other++)
				KUNIT_EXPECT_NE_MSG(test, slcd_font_bitmap(ch) & SEVEN_ROWS,
						    slcd_font_bitmap(other) & SEVEN_ROWS,
						    "U+%04X and U+%04X", ch, other);
}

static void expect_drawn(struct kunit *test, u32 first, u32 last)
{
	u32 ch;

	for (ch = first; ch <= last; ch++)
		KUNIT_EXPECT_TRUE_MSG(test, slcd_font_bitmap(ch) || slcd_print_is_mark(ch) ||
				      slcd_lookalike(ch) <= '~', "U+%04X", ch);
}

static void whole_blocks_of_unicode_are_drawn(struct kunit *test)
{
	expect_drawn(test, 0x00a0, 0x017f);	/* Latin-1 and Latin Extended-A */
	expect_drawn(test, 0x0391, 0x03a1);	/* Greek */
	expect_drawn(test, 0x03a3, 0x03a9);
	expect_drawn(test, 0x03ac, 0x03ce);
	expect_drawn(test, 0x0400, 0x045f);	/* Cyrillic */
	expect_drawn(test, 0x05d0, 0x05ea);	/* Hebrew */
	expect_drawn(test, 0x2190, 0x2199);	/* arrows */
	expect_drawn(test, 0x2500, 0x2570);	/* boxes */
	expect_drawn(test, 0x2580, 0x2593);	/* blocks */
	expect_drawn(test, 0x23e9, 0x23f0);	/* music players */
	expect_drawn(test, 0x23f2, 0x23fb);
	expect_drawn(test, 0x2660, 0x2667);	/* suits */
	expect_drawn(test, 0x2669, 0x266f);	/* notes */
	expect_drawn(test, 0xff61, 0xff9f);	/* katakana */
}

static void blocks_grow_by_eighths(struct kunit *test)
{
	static const u8 left_rows[] = { 0x1e, 0x1e, 0x1c, 0x1c, 0x18, 0x10, 0x10 };
	unsigned int i;

	KUNIT_EXPECT_EQ(test, slcd_font_bitmap(char_of(test, "▁")), 0x1f00000000000000ULL);
	KUNIT_EXPECT_EQ(test, slcd_font_bitmap(char_of(test, "▅")), 0x1f1f1f1f1f000000ULL);
	KUNIT_EXPECT_EQ(test, slcd_font_bitmap(char_of(test, "█")), SLCD_BITMAP_FULL);
	for (i = 0; i < ARRAY_SIZE(left_rows); i++)
		KUNIT_EXPECT_EQ(test, slcd_font_bitmap(char_of(test, "▉") + i),
				left_rows[i] * 0x0101010101010101ULL);
}

static void any_character_is_safe_to_send(struct kunit *test)
{
	struct slcd_config config;
	unsigned int i;
	u32 ch;

	for (i = 0; i < ARRAY_SIZE(roms); i++) {
		slcd_config_init(&config, slcd_test_model(test, roms[i].model));
		config.rom = rom_at(test, i);

		for (ch = 0; ch <= 0x10ffff; ch += ch < LAST_SYMBOL ? 1 : 509) {
			int code = slcd_config_code(&config, slcd_nearest_ascii(ch));

			KUNIT_ASSERT_GE_MSG(test, code, 0, "%x", ch);
			KUNIT_ASSERT_EQ_MSG(test, lcdsim_rom_unicode(roms[i].emulated, code),
					    slcd_nearest_ascii(ch), "%x", ch);
			KUNIT_ASSERT_EQ_MSG(test, slcd_config_code(&config, ch),
					    slcd_rom_code(config.rom, ch), "%x", ch);
			KUNIT_ASSERT_EQ_MSG(test, slcd_font_bitmap(ch) & ~SLCD_BITMAP_FULL, 0,
					    "%x", ch);
		}
	}
}

static void nearest_ascii_is_near(struct kunit *test)
{
	const char *text = "\\~ÄéłØșệ€←↑“–…×┌│▁█ж①";
	const char *ascii = "/-AelOseE<^\"-.x+|_#*1";

	while (*ascii)
		KUNIT_EXPECT_EQ(test, slcd_nearest_ascii(next_char(test, &text)), *ascii++);
}

static void marks_join_their_letters(struct kunit *test)
{
	const struct slcd_accented *letter;
	u32 ch;

	KUNIT_EXPECT_EQ(test, slcd_compose('e', 0x0301), char_of(test, "é"));
	KUNIT_EXPECT_EQ(test, slcd_compose('S', 0x0326), char_of(test, "Ș"));
	KUNIT_EXPECT_EQ(test, slcd_compose(char_of(test, "и"), 0x0306), char_of(test, "й"));
	KUNIT_EXPECT_EQ(test, slcd_compose('q', 0x0301), 'q');
	KUNIT_EXPECT_EQ(test, slcd_compose('e', 0x200d), 'e');

	for (ch = 0; ch < LAST_SYMBOL; ch++) {
		letter = slcd_decompose(ch);
		if (!letter)
			continue;

		KUNIT_EXPECT_TRUE(test, slcd_print_is_mark(letter->mark));
		KUNIT_EXPECT_EQ(test, slcd_compose(letter->base, letter->mark), ch);
	}
}

static void only_invisible_characters_have_no_width(struct kunit *test)
{
	static const u32 none[] = { 0x85, 0xad, 0x036f, 0x200b, 0x200d, 0xfe0f, 0xfeff, 0xe0001 };
	static const u32 one[] = { ' ', 0xa0, 0xae, 0x0370, 0x200a, 0x2010, 0xfffd, 0x10ffff };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(none); i++) {
		KUNIT_EXPECT_TRUE_MSG(test, slcd_print_is_mark(none[i]), "%x", none[i]);
		KUNIT_EXPECT_FALSE_MSG(test, slcd_print_is_mark(one[i]), "%x", one[i]);
	}
}

static struct kunit_case charset_test_cases[] = {
	KUNIT_CASE(rom_codes_are_those_of_the_charts),
	KUNIT_CASE(roms_agree_with_the_emulator),
	KUNIT_CASE(each_letter_has_a_shape_of_its_own),
	KUNIT_CASE(hebrew_kana_and_symbols_differ),
	KUNIT_CASE(whole_blocks_of_unicode_are_drawn),
	KUNIT_CASE(blocks_grow_by_eighths),
	KUNIT_CASE(any_character_is_safe_to_send),
	KUNIT_CASE(nearest_ascii_is_near),
	KUNIT_CASE(marks_join_their_letters),
	KUNIT_CASE(only_invisible_characters_have_no_width),
	{ }
};

static struct kunit_suite charset_test_suite = {
	.name = "serial-lcd-charset",
	.test_cases = charset_test_cases,
};

kunit_test_suite(charset_test_suite);
