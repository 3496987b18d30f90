// SPDX-License-Identifier: GPL-2.0
/* Finding the encoding of a text from a sample of its bytes. */

#include <stdio.h>
#include <string.h>

#ifdef WITH_UCHARDET
#include <uchardet.h>
#endif

#include "lcdctl.h"
#include "text.h"

#define MARK(bytes, encoding)                      \
	{                                          \
		bytes, sizeof(bytes) - 1, encoding \
	}
/* Random bytes have a stray control in every twelve. */
#define BINARY_BYTES_PER_CONTROL 30
#define KANA_PAGE 0x30

static const struct {
	const char *bytes;
	size_t len;
	const char *encoding;
} marks[] = {
	MARK("\xef\xbb\xbf", "UTF-8"),	  MARK("\xff\xfe\0\0", "UTF-32LE"),
	MARK("\0\0\xfe\xff", "UTF-32BE"), MARK("\xff\xfe", "UTF-16LE"),
	MARK("\xfe\xff", "UTF-16BE"),
};

/* Multi-byte characters, bytes that are part of none, and an unfinished one at the end. */
struct utf8_count {
	size_t valid;
	size_t invalid;
	bool unfinished;
};

static struct utf8_count count_utf8(const char *bytes, size_t len)
{
	struct utf8_count count = { 0 };

	for (size_t i = 0; i < len;) {
		unsigned char lead = bytes[i++];
		size_t more = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1;

		if (lead < 0x80)
			continue;
		if (lead < 0xc2 || lead > 0xf4) {
			count.invalid++;
			continue;
		}

		for (; more && i < len && (bytes[i] & 0xc0) == 0x80; more--)
			i++;
		if (!more)
			count.valid++;
		else if (i == len)
			count.unfinished = true;
		else
			count.invalid++;
	}

	return count;
}

/* A control that no text has. Control-Z ends a DOS file. */
static bool is_stray_control(unsigned int ch)
{
	return ch < ' ' && (!ch || !strchr("\a\b\t\n\v\f\r\016\017\032\033", ch));
}

/*
 * The alphabets lie in pages of Unicode whose numbers, read as bytes, are controls. Japanese and
 * Chinese are known by their kana or line ends, and by not being UTF-8.
 */
static bool is_utf16(const unsigned char *bytes, size_t len, bool big_endian)
{
	size_t units = len / 2, in_low_pages = 0, kana = 0, line_ends = 0;
	bool in_pair = false;

	for (size_t i = 0; i < units; i++) {
		unsigned int page = bytes[2 * i + !big_endian];
		unsigned int unit = page << 8 | bytes[2 * i + big_endian];
		bool is_private = page >= 0xe0 && page <= 0xf8;

		if ((is_stray_control(unit) && (unit || i + 1 < units)) || is_private ||
		    unit >= 0xfffe || in_pair != (page >= 0xdc && page <= 0xdf))
			return false;

		in_pair = page >= 0xd8 && page <= 0xdb;
		in_low_pages += unit && is_stray_control(page);
		kana += page == KANA_PAGE;
		line_ends += unit == '\n';
	}

	return 2 * in_low_pages > units ||
	       ((line_ends || 2 * kana > units) && count_utf8((const char *)bytes, len).invalid);
}

/* What a file's first bytes tell: a byte-order mark, or UTF-16 without one. Otherwise NULL. */
const char *text_encoding_at_start(const char *bytes, size_t len)
{
	for (size_t i = 0; i < ARRAY_SIZE(marks); i++)
		if (len >= marks[i].len && !memcmp(bytes, marks[i].bytes, marks[i].len))
			return marks[i].encoding;

	if (is_utf16((const unsigned char *)bytes, len, false))
		return "UTF-16LE";

	return is_utf16((const unsigned char *)bytes, len, true) ? "UTF-16BE" : NULL;
}

/* A run of controls counts once: a log may have a hole of NULs, and firmware pads its strings. */
bool text_is_binary(const char *bytes, size_t len)
{
	size_t runs = 0, others = 0;
	bool in_run = false;

	for (size_t i = 0; i < len; i++) {
		bool stray = is_stray_control((unsigned char)bytes[i]);

		runs += stray && !in_run;
		others += !stray;
		in_run = stray;
	}

	return (runs && !others) || (runs > 1 && runs * BINARY_BYTES_PER_CONTROL > others);
}

static bool iconv_knows(const char *encoding)
{
	iconv_t converter = iconv_open("WCHAR_T", encoding);

	return converter != (iconv_t)-1 && !iconv_close(converter);
}

iconv_t text_encoding_open(const char *encoding)
{
	/* To iconv, an empty name means the locale's encoding. */
	iconv_t converter = *encoding ? iconv_open("WCHAR_T", encoding) : (iconv_t)-1;

	if (converter != (iconv_t)-1)
		return converter;
	if (!iconv_knows(TEXT_WESTERN))
		fail("cannot convert from %s: iconv cannot load its gconv modules", encoding);
	fail_usage("there is no encoding '%s'; see 'iconv --list'", encoding);
}

#ifdef WITH_UCHARDET
/* Windows has letters and quotes where ISO 8859 has controls, which uchardet overlooks. */
static bool has_c1_bytes(const char *bytes, size_t len)
{
	for (size_t i = 0; i < len; i++)
		if ((bytes[i] & 0xe0) == 0x80)
			return true;

	return false;
}

static const char *detect(const char *name, const char *bytes, size_t len)
{
	uchardet_t detector = uchardet_new();
	static char found[32];

	if (!detector || uchardet_handle_data(detector, bytes, len))
		fail("out of memory for finding the encoding of %s", name);
	uchardet_data_end(detector);
	snprintf(found, sizeof(found), "%s", uchardet_get_charset(detector));
	uchardet_delete(detector);

	/* Windows-1252 has all of Latin-1, and quotes and dashes that the sample may have lacked. */
	if (!*found || !strcmp(found, "ISO-8859-1") || !strcmp(found, "UTF-8") ||
	    !iconv_knows(found))
		return TEXT_WESTERN;
	if (!strcmp(found, "ISO-8859-9"))
		return "WINDOWS-1254";
	if (!strcmp(found, "ISO-8859-2") && has_c1_bytes(bytes, len))
		return "WINDOWS-1250";

	return found;
}
#else
static const char *detect(const char *name, const char *bytes, size_t len)
{
	(void)bytes;
	(void)len;
	fail("cannot find the encoding of %s: lcdctl was built without uchardet; give --encoding",
	     name);
}
#endif

/* For bytes that are not plain ASCII. NULL if that takes more of them, and more may come. */
const char *text_encoding_guess(const char *name, const char *bytes, size_t len, bool complete)
{
	struct utf8_count utf8 = count_utf8(bytes, len);
	const char *encoding;

	/* Other encodings make valid UTF-8 only now and then, by chance. */
	if (utf8.valid && utf8.valid >= utf8.invalid)
		return "UTF-8";
	if (utf8.unfinished && !utf8.invalid && !complete)
		return NULL;

	encoding = text_western_encoding(bytes, len) ?: detect(name, bytes, len);
	warnx("%s is not UTF-8, and is taken for %s; if that is wrong, give --encoding", name,
	      encoding);

	return encoding;
}
