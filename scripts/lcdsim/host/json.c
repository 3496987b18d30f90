// SPDX-License-Identifier: GPL-2.0
/* Just enough to write JSON. */
#include "host.h"

void json_string(FILE *out, const char *text)
{
	fputc('"', out);
	for (; *text; text++) {
		if (*text == '"' || *text == '\\' || (u8)*text < ' ')
			fprintf(out, "\\u%04x", *text);
		else
			fputc(*text, out);
	}
	fputc('"', out);
}

void json_hex(FILE *out, const u8 *bytes, size_t len)
{
	fputc('"', out);
	for (size_t i = 0; i < len; i++)
		fprintf(out, "%02x", bytes[i]);
	fputc('"', out);
}

void json_key(FILE *out, const char *key)
{
	fprintf(out, ",\"%s\":", key);
}

void json_text_member(FILE *out, const char *key, const char *text)
{
	json_key(out, key);
	json_string(out, text);
}

void json_number_member(FILE *out, const char *key, u64 number)
{
	json_key(out, key);
	fprintf(out, "%llu", number);
}

void json_bool_member(FILE *out, const char *key, bool value)
{
	json_key(out, key);
	fputs(value ? "true" : "false", out);
}

void json_separate(FILE *out, size_t index)
{
	if (index)
		fputc(',', out);
}
