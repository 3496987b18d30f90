// SPDX-License-Identifier: GPL-2.0
/* The terminal, on a screen of 10 by 4. */

#include <linux/input-event-codes.h>
#include <linux/prandom.h>

#include "parse/vt.h"
#include "screen-text.h"

#define CSI	"\033["
#define FULL	"a\r\nb\r\nc\r\nd"

struct terminal {
	struct slcd_screen screen;
	struct slcd_vt vt;
};

static struct terminal *start(struct kunit *test)
{
	struct terminal *term = kunit_kzalloc(test, sizeof(*term), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, term);
	slcd_screen_init(&term->screen, 10, 4);
	slcd_vt_init(&term->vt, &term->screen);

	return term;
}

static void write_bytes(struct terminal *term, const char *bytes, size_t len)
{
	slcd_vt_write(&term->vt, SLCD_ENCODING_AUTO, bytes, len);
	slcd_vt_end_write(&term->vt, SLCD_ENCODING_AUTO);
}

static void write_text(struct terminal *term, const char *text)
{
	write_bytes(term, text, strlen(text));
}

struct script {
	const char *name;
	const char *bytes;
	const char *screen;
};

static const struct script scripts[] = {
	{ "wrap", "0123456789ab", "0123456789|ab" },
	{ "wide characters", "語aＡ🔔ガb", "語 aＡ 🔔 ｶﾞb" },
	{ "a wide one wraps whole", "012345678ガ", "012345678|ｶﾞ" },
	{ "and without wrap stays whole", CSI "?7l012345678ガ", "01234567ｶﾞ" },
	{ "and is inserted whole", "ab\r" CSI "4hガ", "ｶﾞab" },
	{ "voicing mark", "カ\u3099a\u3099b", "カ\u3099ab" },
	{ "spellings keep their width", "№5 ﬁ㎏㎒!", "№5 fkgMH!" },
	{ "emoji with a selector or a skin tone", "⚠\ufe0f👍🏽!", "⚠👍   !" },
	{ "wrap is deferred", "0123456789\r\nab", "0123456789|ab" },
	{ "last cell does not scroll", FULL "123456789", "a|b|c|d123456789" },
	{ "colour keeps a wrap to come", "0123456789" CSI "mx", "0123456789|x" },
	{ "movement cancels it", "0123456789" CSI "Cx", "012345678x" },
	{ "backspace from it", "0123456789\bx", "01234567x9" },
	{ "erase to the end keeps it", "0123456789" CSI "Kx", "0123456789|x" },
	{ "no wrap", CSI "?7l0123456789ab" CSI "?7hc", "012345678c" },
	{ "scroll", FULL "\r\ne", "b|c|d|e" },
	{ "lf, vt and ff keep the column", "a\nb\vc\fd", "a| b|  c|   d" },
	{ "newline mode", CSI "20ha\nb", "a|b" },
	{ "index and next line", "a\033Db\033Ec", "a| b|c" },
	{ "reverse index", FULL CSI "H\033Mx", "x|a|b|c" },
	{ "backspace does not erase", "ab\b\b\bx", "xb" },
	{ "tabs", "a\tb\t\tc", "a       bc" },
	{ "tab stops", CSI "3g  \033H  \033H\r\ta\tb" CSI "2Zc", "  c b" },
	{ "clear one stop", "\t" CSI "g\r\ta", "         a" },
	{ "addressing", CSI "2;3Ha" CSI ";5fb" CSI "99;99Hc", "    b|  a||         c" },
	{ "column and row", CSI "3Ga" CSI "3db" CSI "Fc" CSI "2Ed", "  a|c|   b|d" },
	{ "movement", CSI "2B" CSI "3Ca" CSI "Ab" CSI "9Dc" CSI "0Ad", " d|c   b|   a" },
	{ "huge numbers", CSI "99999999999;4294967297Hx", "|||         x" },
	{ "erase below", FULL CSI "2Hxy\b" CSI "J", "a|x" },
	{ "erase above", FULL CSI "3Hxy\r" CSI "1J", "|| y|d" },
	{ "erase all stays put", FULL CSI "2Jx", "||| x" },
	{ "erase scrollback", "a" CSI "3J", "a" },
	{ "erase line", "abc\b\b" CSI "1K\r\nabc" CSI "2Kx", "  c|   x" },
	{ "erase cells", "abcde" CSI "2G" CSI "2X", "a  de" },
	{ "insert cells", "0123456789" CSI "2G" CSI "2@", "0  1234567" },
	{ "delete cells", "0123456789" CSI "2G" CSI "2P", "03456789" },
	{ "insert mode", "abc\r" CSI "4hxy" CSI "4lz", "xyzbc" },
	{ "repeat", CSI "ba" CSI "3b", "aaaa" },
	{ "long repeat", "a" CSI "9992b", "aaaaaaaaaa|aaaaaaaaaa|aaaaaaaaaa|aaa" },
	{ "insert lines", FULL CSI "2;2H" CSI "2Lx", "a|x||b" },
	{ "delete lines", FULL CSI "2H" CSI "M", "a|c|d" },
	{ "scroll up and down", FULL CSI "2S" CSI "T", "|c|d" },
	{ "region", FULL CSI "2;3r" CSI "3H\nx", "a|c|x|d" },
	{ "below the region", FULL CSI "1;2r" CSI "4H\nx" CSI "1L", "a|b|c|x" },
	{ "region holds the cursor", CSI "2;3r" CSI "9Ba" CSI "9Ab", "| b|a" },
	{ "region for 24 rows", FULL CSI "2;24r" CSI "4H\n", "a|c|d" },
	{ "empty region", FULL CSI "3;3r\n", "b|c|d" },
	{ "origin", CSI "2;3r" CSI "?6ha" CSI "9;2Hb", "|a| b" },
	{ "save and restore", "a\0337\r\nb\0338c" CSI "s\n\nd" CSI "ue", "ace|b|  d" },
	{ "reset", CSI "2;3r" CSI "?7l\033(0x\033c0123456789q", "0123456789|q" },
	{ "line drawing", "\033(0lqk0\033(Bq\033)0\016x\017x", "┌─┐█q│x" },
	{ "control within a sequence", "ab" CSI "\r2Cx", "abx" },
	{ "cancelled", CSI "3\030a" CSI "3\033[Cb" CSI "3\nc", "a b|   c" },
	{ "colours", CSI "1;38;2;1;2;3;48;2;4;5;6ma" CSI "4:3mb", "ab" },
	{ "private", "ab" CSI "?1049h" CSI ">4;2m" CSI "?2J" CSI "?uc", "abc" },
	{ "intermediates", "ab" CSI "2 J\033=\033#3\033%Gc", "abc" },
	{ "titles", "\033]0;é\aa\033]2;x\033\\b\033Pq#0\033\\c\033kt\033\\d", "abcd" },
	{ "linux palette", "\033]Ra\033]P1ff0000b", "ab" },
	{ "padding and delete", "a\001\177b", "ab" },
	{ "command", "abc" CSI "Lx1y0;" CSI "Lk" CSI "Lx2y2;x", "a||  x" },
	{ "count makes it insert line", "a" CSI "1Lk", "k|a" },
	{ "so does what is no command", "a" CSI "Lz" CSI "L" CSI "Cy", " y|z|a" },
	{ "and the end of the text", "a" CSI "L", "|a" },
	{ "unfinished command", CSI "Lx1\na" CSI "Lx1" CSI "Cb", "|a b" },
	{ "glyphs", CSI "LG11f;\001\002", "{1}" },
	{ "utf-8", "012345678é€", "012345678é|€" },
	{ "mark in the last column", FULL "12345678e\xcc\x81", "a|b|c|d12345678é" },
	{ "windows-1252", "\x80 \xe9t\xe9", "€ été" },
	{ "windows-1252 scrolls", FULL "123456789\xe9", "b|c|d123456789|é" },
};

static void script_name(const struct script *script, char *name)
{
	strscpy(name, script->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(script, scripts, script_name);

static void script_shows_whole_and_bytewise(struct kunit *test)
{
	struct terminal *whole = start(test), *bytewise = start(test);
	const struct script *script = test->param_value;
	const char *byte;

	write_text(whole, script->bytes);
	KUNIT_EXPECT_STREQ(test, screen_text(test, &whole->screen), script->screen);

	for (byte = script->bytes; *byte; byte++)
		write_bytes(bytewise, byte, 1);
	KUNIT_EXPECT_STREQ(test, screen_text(test, &bytewise->screen), script->screen);
}

static void splitting_never_matters(struct kunit *test)
{
	static const char *const pieces[] = {
		CSI, CSI, CSI "L", CSI "?", "\033", "\r", "\n", "\t", "\b", ";", "1", "2", "7",
		"H", "K", "L", "M", "P", "@", "b", "h", "l", "r", "x", "y", "words", "é", "€",
		"\xe9", "\x80", "\xcc\x81", "40",
	};
	struct terminal *whole = start(test), *split = start(test);
	struct rnd_state random;
	char text[128];
	int run, i;

	prandom_seed_state(&random, 4);
	for (run = 0; run < 400; run++) {
		text[0] = '\0';
		for (i = 0; i < 20; i++)
			strlcat(text, pieces[prandom_u32_state(&random) % ARRAY_SIZE(pieces)],
				sizeof(text));

		write_text(whole, text);
		for (i = 0; text[i]; i++)
			write_bytes(split, &text[i], 1);

		KUNIT_ASSERT_MEMEQ_MSG(test, whole->screen.memory, split->screen.memory,
				       sizeof(whole->screen.memory), "run %d", run);
		KUNIT_ASSERT_EQ(test, whole->screen.x, split->screen.x);
		KUNIT_ASSERT_EQ(test, whole->screen.y, split->screen.y);
	}
}

static u8 events_of(struct terminal *term, const char *text)
{
	term->screen.events = 0;
	write_text(term, text);
	return term->screen.events;
}

static void bell_light_and_clearing_are_events(struct kunit *test)
{
	struct terminal *term = start(test);

	KUNIT_EXPECT_EQ(test, events_of(term, "\a"), SLCD_EVENT_BELL);
	KUNIT_EXPECT_EQ(test, events_of(term, "\033]0;title\a"), 0);
	KUNIT_EXPECT_EQ(test, events_of(term, CSI "L-"), SLCD_EVENT_LIGHT_OFF);
	KUNIT_EXPECT_EQ(test, events_of(term, "a" CSI "J"), 0);
	KUNIT_EXPECT_EQ(test, events_of(term, CSI "2J"), SLCD_EVENT_CLEAR);
	KUNIT_EXPECT_EQ(test, events_of(term, CSI "H" CSI "J"), SLCD_EVENT_CLEAR);
	KUNIT_EXPECT_EQ(test, events_of(term, "\033c"), SLCD_EVENT_CLEAR);
}

static void cursor_shows_and_hides(struct kunit *test)
{
	struct terminal *term = start(test);

	write_text(term, CSI "?25h");
	KUNIT_EXPECT_EQ(test, term->screen.cursor, SLCD_CURSOR_UNDERLINE);
	write_text(term, CSI "LB" CSI "?25h");
	KUNIT_EXPECT_EQ(test, term->screen.cursor, SLCD_CURSOR_UNDERLINE | SLCD_CURSOR_BLINK);
	write_text(term, CSI "?1;25l");
	KUNIT_EXPECT_EQ(test, term->screen.cursor, 0);
}

static void queries_get_whole_answers(struct kunit *test)
{
	static const char answers[] = CSI "2;10R" CSI "0n" CSI "?6c";
	struct terminal *term = start(test);
	unsigned int i;

	write_text(term, "\n0123456789" CSI "6n" CSI "5n" CSI "c" CSI ">c" CSI "?6c");
	KUNIT_ASSERT_EQ(test, term->vt.reply_len, strlen(answers));
	KUNIT_EXPECT_MEMEQ(test, &term->vt.reply[0], &answers[0], strlen(answers));

	for (i = 0; i < SLCD_VT_REPLY_MAX; i++)
		write_text(term, CSI "6n");
	KUNIT_EXPECT_EQ(test, term->vt.reply[term->vt.reply_len - 1], 'R');
}

static void dead_writer_does_not_harm_the_next(struct kunit *test)
{
	static const char *const stumps[] = {
		"\033", CSI, CSI "12;", CSI "L", CSI "Lx1", "\033]0;tit\xc3", "\033(",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(stumps); i++) {
		struct terminal *term = start(test);

		write_text(term, stumps[i]);
		slcd_vt_abandon(&term->vt);
		write_text(term, "done");
		KUNIT_EXPECT_STREQ(test, screen_text(test, &term->screen), "done");
	}
}

static void endless_string_ends(struct kunit *test)
{
	struct terminal *term = start(test);
	unsigned int i;

	write_text(term, "\033]");
	for (i = 0; i < SLCD_STRING_MAX + 1; i++)
		write_text(term, "x");
	KUNIT_EXPECT_STREQ(test, screen_text(test, &term->screen), "x");
}

static void guess_stands_once_another_node_writes(struct kunit *test)
{
	struct terminal *term = start(test);

	write_text(term, "\xe9");
	slcd_screen_put(&term->screen, 't');
	write_text(term, "!");
	KUNIT_EXPECT_STREQ(test, screen_text(test, &term->screen), "ét!");
}

/* What the line discipline makes of "a", LF, U+010A, CR LF and "b". */
static void utf16_survives_onlcr(struct kunit *test)
{
	static const char little[] = "\xff\376a\0\r\n\0\r\n\1\r\0\r\n\0b\0";
	static const char big[] = "\xfe\xff\0a\0\r\n\1\r\n\0\r\0\r\n\0b";
	struct terminal *term = start(test);

	term->vt.onlcr = true;
	write_bytes(term, little, sizeof(little) - 1);
	KUNIT_EXPECT_STREQ(test, screen_text(test, &term->screen), "a|Ċ|b");

	slcd_vt_next_file(&term->vt);
	write_text(term, CSI "H" CSI "J\xe9");
	slcd_vt_next_file(&term->vt);
	write_bytes(term, big, sizeof(big) - 1);
	KUNIT_EXPECT_STREQ(test, screen_text(test, &term->screen), "éa|Ċ|b");
}

static void keys_type_what_a_keyboard_would(struct kunit *test)
{
	struct terminal *term = start(test);

	KUNIT_EXPECT_STREQ(test, slcd_vt_key(&term->vt, KEY_Y), "y");
	KUNIT_EXPECT_STREQ(test, slcd_vt_key(&term->vt, KEY_NUMERIC_POUND), "#");
	KUNIT_EXPECT_STREQ(test, slcd_vt_key(&term->vt, KEY_OK), "\r");
	KUNIT_EXPECT_STREQ(test, slcd_vt_key(&term->vt, KEY_F12), CSI "24~");
	KUNIT_EXPECT_STREQ(test, slcd_vt_key(&term->vt, KEY_UP), CSI "A");
	KUNIT_EXPECT_NULL(test, slcd_vt_key(&term->vt, KEY_LEFTSHIFT));
	KUNIT_EXPECT_NULL(test, slcd_vt_key(&term->vt, KEY_MAX));

	write_text(term, CSI "?1h");
	KUNIT_EXPECT_STREQ(test, slcd_vt_key(&term->vt, KEY_UP), "\033OA");
}

static struct kunit_case vt_test_cases[] = {
	KUNIT_CASE_PARAM(script_shows_whole_and_bytewise, script_gen_params),
	KUNIT_CASE(splitting_never_matters),
	KUNIT_CASE(bell_light_and_clearing_are_events),
	KUNIT_CASE(cursor_shows_and_hides),
	KUNIT_CASE(queries_get_whole_answers),
	KUNIT_CASE(dead_writer_does_not_harm_the_next),
	KUNIT_CASE(endless_string_ends),
	KUNIT_CASE(guess_stands_once_another_node_writes),
	KUNIT_CASE(utf16_survives_onlcr),
	KUNIT_CASE(keys_type_what_a_keyboard_would),
	{ }
};

static struct kunit_suite vt_test_suite = {
	.name = "serial-lcd-vt",
	.test_cases = vt_test_cases,
};

kunit_test_suite(vt_test_suite);
