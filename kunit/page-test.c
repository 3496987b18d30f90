// SPDX-License-Identifier: GPL-2.0
/* Ordinary files on /dev/lcdN: the page layout, and what the charlcd layout does for them. */

#include "fixture.h"
#include "screen-text.h"

#define L	"\033[L"
#define HINTS	(SLCD_EVENT_NOT_UTF8 | SLCD_EVENT_CR_LINES)

struct sample {
	const char *name;
	const char *screen;
	const char *bytes;
	size_t len;
	u8 hints;
};

static const struct sample pages[] = {
	{ "blank lines at the end", "a|b|c", BYTES("a\nb\nc\n\n\n") },
	{ "six lines", "1|2|3|4", BYTES("1\n2\n3\n4\n5\n6\n") },
	{ "long line", "01234567890123456789|b", BYTES("01234567890123456789abc\nb") },
	{ "tabs", "a       b       c|        d|12345678        e",
	  BYTES("a\tb\tc\tx\n\td\n12345678\te") },
	{ "cr", "a||b|c", BYTES("a\r\rb\rc\rd\r") },
	{ "cr lf", "a||b|c", BYTES("a\r\n\r\nb\r\nc\r\nd") },
	{ "cr cr lf", "a||b|c", BYTES("a\r\r\n\r\r\nb\r\r\nc\r\r\nd") },
	{ "lf cr", "a||b|c", BYTES("a\n\r\n\rb\n\rc\n\rd") },
	{ "mixed line ends", "a||b|c", BYTES("a\n\r\nb\rc\nd") },
	{ "unicode's line ends", "a|b|c|d", BYTES("a\xc2\205b\xe2\x80\250c\xe2\x80\251d\ve") },
	{ "colour inside cr lf", "a|b", BYTES("\033[32ma\r\033[m\nb") },
	{ "windows-1252", "né 5€|°C é", BYTES("n\xe9 5\x80\n\260C \xe9") },
	{ "utf-8 by chance", "„Spaß“|«\u00a0café\u00a0»",
	  BYTES("\x84Spa\xdf\x93\n\xab\240caf\xe9\xa0\xbb") },
	{ "utf-8 after a stray byte", "°C né → ｶﾞ", BYTES("\260C né → ガ") },
	{ "utf-16", "né|€", BYTES("\xff\xfen\0\xe9\0\r\0\n\0\xac\x20") },
	{ "utf-16 with no mark", "né|b", BYTES("n\0\xe9\0\r\0\n\0b\0") },
	{ "end of a dos file", "a", BYTES("a\r\n\x1a") },
	{ "overstrike", "ab", BYTES("a\ba_\bb") },
	{ "overstrike that is dropped", "1|2|3|01234567890123456789",
	  BYTES("1\n2\n3\n01234567890123456789a\ba\nb\bb") },
	{ "glyphs", "{1}", BYTES(L "G11f;\1\2") },
	{ "form feed", "x", BYTES("1\n2\n3\n4\n5\fx") },
	{ "nothing draws below", "1|2|3|4",
	  BYTES("1\n2\n3\n4\n" L "k" L "h5,9;" L "x3;" L "lx\xe9") },
	{ "back from below", "1|x|3|4", BYTES("1\n2\n3\n4\n5" L "y1;x") },
};

/* Each is one write, over a screen of dots. */
static const struct sample writes[] = {
	{ "blank lines", "a|b|c", BYTES("a\nb\nc\n\n\n") },
	{ "many blank lines", "a||c", BYTES("a\n\nc\n\n\n\n\n\n\n\n\n\n") },
	{ "cr lf", "a|b|c|d", BYTES("a\r\nb\r\nc\r\nd\r\n\r\n") },
	{ "blanks and colours", "aa|b|c|d", BYTES("aa\nb\nc\nd\n \t\n\033[m ") },
	{ "text placed by escapes", "a||b", BYTES("a" L "x0y2;b\n\n\n\n") },
	{ "a field", "  a|b|c|d", BYTES(L "A3,a;\nb\nc\nd\n\n") },
	{ "older text is erased", "|.|.|d", BYTES(L "y3;d\n\n") },
	{ "text follows", "||x|d", BYTES("a\nb\nc\nd\n\n\nx") },
	{ "indented text follows", "  xd|b|c|d", BYTES("abcd\nb\nc\nd\n  x") },
	{ "an escape follows", "|b|c|d", BYTES("a\nb\nc\nd\n\n" L "+") },
	{ "a rom code follows", "|<df>|c|d", BYTES("a\nb\nc\nd\n\n\xdf") },
	{ "windows-1252", "n<e9>|.|.|.", BYTES("n\xe9\n"), SLCD_EVENT_NOT_UTF8 },
	{ "sharp s", "Fu<df>|.|.|.", BYTES("Fu\xdf\n"), SLCD_EVENT_NOT_UTF8 },
	{ "degree and block", "5<df>C<ff>|.|.|.", BYTES("5\337C\xff\n") },
	{ "utf-8", "né|.|.|.", BYTES("né\n") },
	{ "cr line ends", "c|.|.|.", BYTES("a\rb\rc\r"), SLCD_EVENT_CR_LINES },
	{ "a row redrawn", "5%|.|.|.", BYTES("\r5%\r") },
};

static void sample_name(const struct sample *sample, char *name)
{
	strscpy(name, sample->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(page, pages, sample_name);
KUNIT_ARRAY_PARAM(write, writes, sample_name);

static void page_shows_however_it_is_split(struct kunit *test)
{
	const struct sample *page = test->param_value;
	struct slcd_fixture *lcd = slcd_fixture(test, "bpp-420");
	size_t piece, at;

	for (piece = 1; piece <= page->len; piece++) {
		slcd_screen_clear(&lcd->screen);
		slcd_stream_init(&lcd->stream, true);
		slcd_stream_set_layout(&lcd->stream, SLCD_LAYOUT_PAGE);
		for (at = 0; at < page->len; at += piece)
			slcd_fixture_write(lcd, page->bytes + at, min(piece, page->len - at));
		KUNIT_EXPECT_STREQ_MSG(test, screen_text(test, &lcd->screen), page->screen,
				       "in writes of %zu", piece);
	}
}

static void write_shows_with_the_charlcd_layout(struct kunit *test)
{
	const struct sample *write = test->param_value;
	struct slcd_fixture *lcd = slcd_fixture(test, "bpp-420");
	size_t at;

	slcd_fixture_write(lcd, BYTES(".\n.\n.\n.\n"));
	for (at = 0; at < write->len; at++)
		slcd_stream_write(&lcd->stream, &lcd->screen, SLCD_ENCODING_AUTO,
				  &write->bytes[at], 1);
	slcd_stream_end_write(&lcd->stream, &lcd->screen, SLCD_ENCODING_AUTO);

	KUNIT_EXPECT_STREQ(test, screen_text(test, &lcd->screen), write->screen);
	KUNIT_EXPECT_EQ(test, lcd->screen.events & HINTS, write->hints);
}

static void a_later_write_still_erases(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "bpp-420");

	slcd_fixture_write(lcd, BYTES("a\nb\nc\nd\n\n"));
	slcd_fixture_write(lcd, BYTES("\nx"));
	KUNIT_EXPECT_STREQ(test, screen_text(test, &lcd->screen), "a||x|d");
}

static void charlcd_layout_goes_on_after_a_full_page(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "bpp-420");

	slcd_stream_set_layout(&lcd->stream, SLCD_LAYOUT_PAGE);
	slcd_fixture_write(lcd, BYTES("1\n2\n3\n4\n5\n"));
	slcd_stream_set_layout(&lcd->stream, SLCD_LAYOUT_CHARLCD);
	slcd_fixture_write(lcd, BYTES("x"));
	KUNIT_EXPECT_STREQ(test, screen_text(test, &lcd->screen), "x|2|3|4");
}

static struct kunit_case page_cases[] = {
	KUNIT_CASE_PARAM(page_shows_however_it_is_split, page_gen_params),
	KUNIT_CASE_PARAM(write_shows_with_the_charlcd_layout, write_gen_params),
	KUNIT_CASE(a_later_write_still_erases),
	KUNIT_CASE(charlcd_layout_goes_on_after_a_full_page),
	{ }
};

static struct kunit_suite page_suite = {
	.name		= "serial-lcd-page",
	.test_cases	= page_cases,
};

kunit_test_suite(page_suite);
