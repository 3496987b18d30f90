// SPDX-License-Identifier: GPL-2.0
/*
 * Whether a text is Western European, and in which encoding. uchardet goes by statistics, and a
 * few words are too little for those, so this goes by spelling.
 */

#include <ctype.h>
#include <string.h>

#include "lcdctl.h"
#include "text.h"

#define SAMPLE_SIZE 4096
/* How far the sample starts before the first byte that is not ASCII. */
#define SAMPLE_LEAD 64
/* Greek or Cyrillic reads as longer runs of accented letters, from the larger alphabets. */
#define MAX_ACCENTED_RUN 2
#define SMALL_ALPHABETS 0xf

/* The commonest first. Latin-9 differs from Windows-1252 mostly in the place of €. */
static const char *const encodings[] = { TEXT_WESTERN, "ISO-8859-15", "CP850", "MACINTOSH" };

/* The small ones first. */
static const wchar_t *const alphabets[] = {
	L"äöüßéÄÖÜÉ", /* German */
	L"áéíñóúüÁÉÍÑÓÚÜ", /* Spanish */
	L"åæøéÅÆØÉ", /* Danish and Norwegian */
	L"åäöéÅÄÖÉ", /* Swedish and Finnish */
	L"àâæçéèêëîïôœùûüÀÂÆÇÉÈÊËÎÏÔŒÙÛÜ", /* French */
	L"áàâãçéêíóôõúÁÀÂÃÇÉÊÍÓÔÕÚ", /* Portuguese */
	L"àçéèíìïóòúùüÀÇÉÈÍÌÏÓÒÚÙÜ", /* Italian and Catalan */
	L"áæðéíóöúýþÁÆÐÉÍÓÖÚÝÞ", /* Icelandic */
};

/* Central European letters read as these, so a text with one must keep to one language. */
static const wchar_t doubtful[] = L"æèêìðòõøùûýþœÆÈÊÌÐÒÕØÙÛÝÞŒ";

static const wchar_t anywhere[] = L"\u00a0\u00ad‘’“”–—…•·´°€µ×";
static const wchar_t before_word[] = L"¡¿«»©‚„";
static const wchar_t after_word[] = L"«»²³ªº®™";
static const wchar_t apart[] = L"¢£¥§±¼½¾÷‰†¹";

/* A bit for each alphabet that has it. */
static unsigned int languages_of(wchar_t ch)
{
	unsigned int languages = 0;

	for (size_t i = 0; ch >= 0x80 && i < ARRAY_SIZE(alphabets); i++)
		if (wcschr(alphabets[i], ch))
			languages |= 1u << i;

	return languages;
}

static bool is_letter(wchar_t ch)
{
	return ch < 0x80 ? isalpha(ch) : languages_of(ch);
}

static bool is_small(wchar_t ch)
{
	return ch < 0x80 ? islower(ch) : ch >= L'ß' && ch != L'Œ' && is_letter(ch);
}

static bool symbol_fits(wchar_t before, wchar_t ch, wchar_t after)
{
	if (wcschr(anywhere, ch))
		/* Only an apostrophe, a dash or the like stands within a word. */
		return !is_letter(before) || !is_letter(after) || !wcschr(L"“”•€", ch);

	return (wcschr(before_word, ch) && !is_letter(before)) ||
	       (wcschr(after_word, ch) && !is_letter(after)) ||
	       (wcschr(apart, ch) && !is_letter(before) && !is_letter(after));
}

/* @text has a blank before it and after it. */
static bool is_western(const wchar_t *text, size_t len)
{
	unsigned int word = ~0u, whole = ~0u, run = 0;
	bool in_doubt = false;

	for (const wchar_t *ch = text; ch < text + len; ch++) {
		unsigned int languages = languages_of(*ch);

		run = languages ? run + 1 : 0;
		if (!is_letter(*ch))
			word = ~0u;
		if (*ch < 0x80)
			continue;
		if (!languages) {
			if (!symbol_fits(ch[-1], *ch, ch[1]))
				return false;
			continue;
		}

		word &= run > MAX_ACCENTED_RUN ? languages & SMALL_ALPHABETS : languages;
		whole &= languages;
		in_doubt |= wcschr(doubtful, *ch) != NULL;
		if (!word || (run == 1 && is_small(ch[-1]) && !is_small(*ch)))
			return false;
	}

	return whole || !in_doubt;
}

static bool is_western_in(const char *encoding, const char *bytes, size_t len)
{
	iconv_t converter = text_encoding_open(encoding);
	wchar_t text[SAMPLE_SIZE + 2] = { 0 };
	size_t in_left = len, out_left = SAMPLE_SIZE * sizeof(wchar_t);
	char *in = (char *)bytes, *out = (char *)(text + 1);

	iconv(converter, &in, &in_left, &out, &out_left);
	iconv_close(converter);

	return !in_left && is_western(text + 1, len);
}

/* NULL if the text is something else. */
const char *text_western_encoding(const char *bytes, size_t len)
{
	size_t start = 0;

	while (start < len && isascii(bytes[start]))
		start++;
	if (start == len)
		return NULL;

	start = start > SAMPLE_LEAD ? start - SAMPLE_LEAD : 0;
	len = len - start < SAMPLE_SIZE ? len - start : SAMPLE_SIZE;
	for (size_t i = 0; i < ARRAY_SIZE(encodings); i++)
		if (is_western_in(encodings[i], bytes + start, len))
			return encodings[i];

	return NULL;
}
