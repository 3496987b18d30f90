// SPDX-License-Identifier: GPL-2.0
/* How many cells a character takes on /dev/lcdN. This has to follow the driver. */

#include "lcdctl.h"
#include "text.h"

/* One that is missing here leaves its row a cell short, and does no other harm. */
static const struct text_range zero_width[] = {
	{ 0x00ad, 0x00ad }, /* soft hyphen */
	{ 0x0300, 0x036f }, /* accents */
	{ 0x0483, 0x0489 }, /* Cyrillic marks */
	{ 0x0591, 0x05bd }, /* Hebrew points */
	{ 0x05bf, 0x05bf }, /* rafe */
	{ 0x05c1, 0x05c2 }, /* shin and sin dots */
	{ 0x05c4, 0x05c5 }, /* upper and lower dots */
	{ 0x05c7, 0x05c7 }, /* qamats qatan */
	{ 0x061c, 0x061c }, /* Arabic direction mark */
	{ 0x064b, 0x065f }, /* Arabic vowels */
	{ 0x180b, 0x180f }, /* Mongolian selectors */
	{ 0x1ab0, 0x1aff }, /* rare accents */
	{ 0x1dc0, 0x1dff }, /* phonetic accents */
	{ 0x200b, 0x200f }, /* joiners and direction marks */
	{ 0x202a, 0x202e }, /* direction overrides */
	{ 0x2060, 0x206f }, /* word joiner and isolates */
	{ 0x20d0, 0x20ff }, /* marks for symbols */
	{ 0xfe00, 0xfe0f }, /* variation selectors */
	{ 0xfe20, 0xfe2f }, /* half marks */
	{ 0xfeff, 0xfeff }, /* byte-order mark */
	{ 0x1f3fb, 0x1f3ff }, /* skin tones */
	{ 0xe0000, 0xe01ef }, /* tags and more selectors */
};

/* The voicing mark gets a cell of its own. */
static const wchar_t voiced_kana[] =
	L"がぎぐげござじずぜぞだぢづでどばびぶべぼぱぴぷぺぽゔ"
	L"ガギグゲゴザジズゼゾダヂヅデドバビブベボパピプペポヴヷヸヹヺ";

/* Forms that the driver would spell out. It has ℃ and ™ in its font. */
static const struct text_range spelt_out[] = {
	{ 0x0132, 0x0133 }, /* Ĳ */
	{ 0x01c4, 0x01cc }, /* Ǉ */
	{ 0x01f1, 0x01f3 }, /* Ǳ */
	{ 0x2025, 0x2025 }, /* ‥ */
	{ 0x2034, 0x2034 }, /* ‴ */
	{ 0x203c, 0x203c }, /* ‼ */
	{ 0x2047, 0x2049 }, /* ⁉ */
	{ 0x20a8, 0x20a8 }, /* ₨ */
	{ 0x2100, 0x2102 }, /* ℀ */
	{ 0x2105, 0x2121 }, /* № */
	{ 0x213b, 0x213b }, /* ℻ */
	{ 0x2150, 0x217f }, /* ⅓ Ⅷ */
	{ 0x2460, 0x24ea }, /* ① */
	{ 0x3250, 0x325f }, /* ㉑ */
	{ 0x32b1, 0x32cf }, /* ㊱ ㋎ */
	{ 0x3371, 0x33df }, /* ㎏ */
	{ 0xfb00, 0xfb06 }, /* ﬁ */
	{ 0xff01, 0xff5e }, /* full-width ASCII */
	{ 0x1d400, 0x1d7ff }, /* mathematical letters */
	{ 0x1f100, 0x1f14f }, /* letters in brackets and squares */
};

/* The ranges are in ascending order. */
bool text_in_ranges(wchar_t ch, const struct text_range *ranges, size_t count)
{
	for (size_t i = 0; i < count && ch >= ranges[i].first; i++)
		if (ch <= ranges[i].last)
			return true;

	return false;
}

/* The driver joins these to the letter before. Other zero-width characters show as nothing. */
bool text_is_accent(wchar_t ch)
{
	return ch >= 0x0300 && ch <= 0x036f;
}

unsigned int text_width(wchar_t ch)
{
	if (text_in_ranges(ch, zero_width, ARRAY_SIZE(zero_width)))
		return 0;

	return ch >= voiced_kana[0] && wcschr(voiced_kana, ch) ? 2 : 1;
}

/* Spelling out a form such as ﬁ here makes its width known. Returns the number of characters. */
size_t text_spell(wchar_t ch, wchar_t spelling[TEXT_SPELLING_SIZE])
{
	char ascii[TEXT_SPELLING_SIZE], *in = (char *)&ch, *out = ascii;
	size_t in_left = sizeof(ch), out_left = sizeof(ascii), len = 0;
	static iconv_t converter;

	spelling[0] = ch;
	if (!text_in_ranges(ch, spelt_out, ARRAY_SIZE(spelt_out)))
		return 1;

	if (!converter)
		converter = iconv_open("ASCII//TRANSLIT", "WCHAR_T");
	if (converter == (iconv_t)-1 ||
	    iconv(converter, &in, &in_left, &out, &out_left) == (size_t)-1 ||
	    (out - ascii == 1 && ascii[0] == '?'))
		return 1;

	/* A fraction comes with a space on each side, and needs only the first. */
	if (out > ascii && out[-1] == ' ')
		out--;
	for (; ascii + len < out; len++)
		spelling[len] = ascii[len];

	return len;
}
