// SPDX-License-Identifier: GPL-2.0
/* From the clients' encoding to Unicode. */

#include <errno.h>
#include <string.h>

#include "driver.h"

static size_t charset_from_latin1(const char *text, wchar_t *chars, size_t room)
{
	size_t count;

	for (count = 0; count < room && text[count]; count++)
		chars[count] = (unsigned char)text[count];

	return count;
}

static bool charset_continues_utf8(char byte)
{
	return (byte & 0xc0) == 0x80;
}

/*
 * Returns the number of characters. LCDd scrolls text by bytes, so half a character at
 * either end is no mistake of the client's, and is dropped. Other bad bytes become '?'.
 */
size_t charset_decode(struct charset *charset, const char *text, wchar_t *chars, size_t room)
{
	size_t in_left = strlen(text), out_left = room * sizeof(*chars);
	char *in = (char *)text, *out = (char *)chars;

	if (!charset->converter)
		return charset_from_latin1(text, chars, room);

	iconv(charset->converter, NULL, NULL, NULL, NULL);
	while (iconv(charset->converter, &in, &in_left, &out, &out_left) == (size_t)-1 &&
	       errno == EILSEQ && in_left && out_left) {
		if (out != (char *)chars || !charset_continues_utf8(*in)) {
			*(wchar_t *)out = '?';
			out += sizeof(*chars);
			out_left -= sizeof(*chars);
		}
		in++;
		in_left--;
	}
	/* Some encodings hold a letter back until they know that no accent follows. */
	iconv(charset->converter, NULL, NULL, &out, &out_left);

	return (wchar_t *)out - chars;
}

static bool charset_extends_ascii(struct charset *charset)
{
	wchar_t chars[4] = { 0 };

	charset_decode(charset, "Az9", chars, ARRAY_SIZE(chars) - 1);
	return !wcscmp(chars, L"Az9");
}

bool charset_open(struct charset *charset, const char *encoding)
{
	iconv_t converter;

	charset->converter = NULL;
	if (!*encoding)
		return true;

	converter = iconv_open("WCHAR_T", encoding);
	if (converter == (iconv_t)-1) {
		log_error("Encoding must be one that 'iconv -l' lists, not '%s'", encoding);
		return false;
	}

	charset->converter = converter;
	if (!charset_extends_ascii(charset)) {
		log_error("Encoding must include ASCII, as LCDd's commands do, and '%s' does not",
			  encoding);
		charset_close(charset);
		return false;
	}

	return true;
}

void charset_close(struct charset *charset)
{
	if (charset->converter)
		iconv_close(charset->converter);
	charset->converter = NULL;
}
