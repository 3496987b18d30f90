// SPDX-License-Identifier: GPL-2.0
/* Text on /dev/lcdN: from a file's bytes to the wanted screen, and on to glyph slots. */

#include <linux/prandom.h>

#include "render.h"
#include "screen-text.h"
#include "text/stream.h"

#define BYTES(text)	.bytes = (text), .len = sizeof(text) - 1
#define DEFINE_GLYPH_0	"\033[LG00102030405060708;"
#define GLYPH_0		0x0807060504030201ULL

struct writer {
	struct kunit *test;
	struct slcd_config config;
	struct slcd_screen screen;
	struct slcd_stream stream;
	struct slcd_frame frame;
};

static struct writer *start(struct kunit *test, const char *model)
{
	struct writer *writer = kunit_kzalloc(test, sizeof(*writer), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, writer);
	writer->test = test;
	slcd_config_init(&writer->config, slcd_model_find(model));
	slcd_screen_init(&writer->screen, writer->config.cols, writer->config.rows);
	slcd_stream_init(&writer->stream, true);

	return writer;
}

static void write_bytes(struct writer *writer, const char *bytes, size_t len)
{
	slcd_stream_write(&writer->stream, &writer->screen, SLCD_ENCODING_AUTO, bytes, len);
	slcd_stream_pause(&writer->stream, &writer->screen, SLCD_ENCODING_AUTO);
}

static void draw(struct writer *writer, const char *text)
{
	write_bytes(writer, text, strlen(text));
	slcd_render(&writer->frame, &writer->config, &writer->screen);
}

/* The dots of a cell that shows a glyph, or 0. */
static u64 glyph_at(const struct writer *writer, unsigned int pos)
{
	u32 cell = writer->frame.cells[pos];

	if (slcd_cell_kind(cell) != SLCD_CELL_GLYPH)
		return 0;

	KUNIT_EXPECT_TRUE(writer->test, writer->frame.needed & BIT(slcd_cell_value(cell)));
	return writer->frame.glyphs[slcd_cell_value(cell)];
}

/* ASCII must come from ROM, and all else from a slot. */
static void expect_frame(const struct writer *writer, const char *text)
{
	struct kunit *test = writer->test;
	unsigned int pos;

	for (pos = 0; *text; pos++) {
		u32 ch = next_char(test, &text);

		if (ch <= '~')
			KUNIT_EXPECT_EQ_MSG(test, writer->frame.cells[pos], SLCD_ROM(ch), "%u", pos);
		else
			KUNIT_EXPECT_EQ_MSG(test, glyph_at(writer, pos), slcd_font_bitmap(ch), "%u",
					    pos);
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
	size_t piece, at;

	for (piece = 1; piece <= file->len; piece++) {
		struct writer *writer = start(test, "bpp-420");

		for (at = 0; at < file->len; at += piece)
			write_bytes(writer, file->bytes + at, min(piece, file->len - at));
		KUNIT_EXPECT_STREQ_MSG(test, screen_text(test, &writer->screen), file->screen,
				       "in writes of %zu", piece);
	}
}

static void rom_comes_before_slots(struct kunit *test)
{
	struct writer *writer = start(test, "bpp-420");

	draw(writer, "°µü“–");
	KUNIT_EXPECT_EQ(test, writer->frame.cells[0], SLCD_ROM(0xdf));
	KUNIT_EXPECT_EQ(test, writer->frame.cells[1], SLCD_ROM(0xe4));
	KUNIT_EXPECT_EQ(test, writer->frame.cells[2], SLCD_ROM(0xf5));
	KUNIT_EXPECT_EQ(test, writer->frame.needed, 0);
}

static void one_shape_takes_one_slot(struct kunit *test)
{
	struct writer *writer = start(test, "bpp-420");

	draw(writer, "éééÐĐ┌╔");
	expect_frame(writer, "éééÐÐ┌┌");
	KUNIT_EXPECT_EQ(test, hweight8(writer->frame.needed), 3);
}

static void ninth_shape_falls_back(struct kunit *test)
{
	struct writer *writer = start(test, "bpp-420");

	draw(writer, "ÄÖÜÉèñøł€¼語");
	expect_frame(writer, "ÄÖÜÉèñøłE??");
}

static void newcomer_waits_for_a_slot(struct kunit *test)
{
	struct writer *writer = start(test, "bpp-420");

	draw(writer, " ÄÖÜÉèñøł");
	draw(writer, "\r€");
	expect_frame(writer, "EÄÖÜÉèñøł");
	draw(writer, "x");
	expect_frame(writer, "€xÖÜÉèñøł");
	draw(writer, "\fąćęńóśźż");
	expect_frame(writer, "ąćęńóśźż");
}

static void programs_keep_their_slots(struct kunit *test)
{
	struct writer *writer = start(test, "bpp-420");

	draw(writer, DEFINE_GLYPH_0 "ÄÖÜÉèñøł");
	expect_frame(writer, "ÄÖÜÉèñøl");
	KUNIT_EXPECT_EQ(test, writer->frame.glyphs[0], GLYPH_0);

	draw(writer, "\033[LG00000000000000000;");
	expect_frame(writer, "ÄÖÜÉèñøł");
}

static void text_makes_way_for_a_programs_glyph(struct kunit *test)
{
	struct writer *writer = start(test, "bpp-420");

	draw(writer, "é");
	draw(writer, DEFINE_GLYPH_0);
	write_bytes(writer, "\0", 1);
	draw(writer, "");
	expect_frame(writer, "é");
	KUNIT_EXPECT_EQ(test, glyph_at(writer, 1), GLYPH_0);
}

static void models_with_few_slots(struct kunit *test)
{
	struct writer *writer = start(test, "fipc8367");

	draw(writer, "°é°");
	expect_frame(writer, "°e°");

	writer = start(test, "backpack-plus");
	draw(writer, "é\\€");
	expect_frame(writer, "e/E");
}

/* On a BPP-420, bytes 80 to 87 show glyphs whatever the ROM holds there. */
static void unreachable_rom_codes_are_drawn(struct kunit *test)
{
	struct writer *writer = start(test, "bpp-420");

	writer->config.rom = SLCD_ROM_A02;
	draw(writer, "Жþ");
	expect_frame(writer, "Жþ");
}

static void glyphs_on_screen_stay_put(struct kunit *test)
{
	static const char *const letters[] = {
		"à", "á", "â", "ã", "å", "è", "é", "ê", "ì", "í", "ò", "ó", " ", " ",
	};
	struct writer *writer = start(test, "bpp-420");
	unsigned int step, pos, changed;
	struct rnd_state random;
	u64 before[16];
	u32 cells[16];

	prandom_seed_state(&random, 4);
	for (step = 0; step < 500; step++) {
		for (pos = 0; pos < ARRAY_SIZE(before); pos++) {
			before[pos] = glyph_at(writer, pos);
			cells[pos] = writer->frame.cells[pos];
		}

		changed = prandom_u32_state(&random) % ARRAY_SIZE(before);
		slcd_screen_goto(&writer->screen, changed, 0);
		draw(writer, letters[prandom_u32_state(&random) % ARRAY_SIZE(letters)]);

		for (pos = 0; pos < ARRAY_SIZE(before); pos++) {
			if (pos == changed || !before[pos])
				continue;
			KUNIT_ASSERT_EQ(test, writer->frame.cells[pos], cells[pos]);
			KUNIT_ASSERT_EQ(test, glyph_at(writer, pos), before[pos]);
		}
	}
}

static struct kunit_case text_test_cases[] = {
	KUNIT_CASE_PARAM(file_shows_however_it_is_split, file_gen_params),
	KUNIT_CASE(rom_comes_before_slots),
	KUNIT_CASE(one_shape_takes_one_slot),
	KUNIT_CASE(ninth_shape_falls_back),
	KUNIT_CASE(newcomer_waits_for_a_slot),
	KUNIT_CASE(programs_keep_their_slots),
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
