/* SPDX-License-Identifier: GPL-2.0 */
/*
 * From a file's bytes to rows for a display: the input decodes, the line drops what is not text,
 * and the layout cuts rows. Characters are Unicode, whatever the locale.
 */
#ifndef TEXT_H
#define TEXT_H

#include <iconv.h>
#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>
#include <wchar.h>

#define TEXT_WESTERN "WINDOWS-1252"
#define TEXT_REPLACEMENT 0xfffd

#define TEXT_BUFFER_SIZE 65536
#define TEXT_LINE_SIZE 4096
#define TEXT_ROW_SIZE 1024
#define TEXT_SPELLING_SIZE 8

/* In place of a character or a row. After TEXT_PAUSE there may be more. */
#define TEXT_PAUSE (-1)
#define TEXT_END (-2)

struct text_range {
	wchar_t first;
	wchar_t last;
};

struct text_input {
	const char *name;
	int fd;
	bool is_file;
	off_t origin;
	/* What a pipe has given, if it is to be read again; otherwise -1. */
	int copy;
	bool started;
	bool paused;
	bool ended;

	/* NULL until it is named, or a byte that is not ASCII comes. */
	const char *encoding;
	bool encoding_named;
	bool warned_invalid;
	iconv_t converter;

	char bytes[TEXT_BUFFER_SIZE];
	size_t next_byte, byte_count;
	wchar_t chars[TEXT_LINE_SIZE];
	size_t next_char, char_count;
};

struct text_line {
	wchar_t chars[TEXT_LINE_SIZE];
	size_t len;
	unsigned int column;
	/* What came before it. Blank lines count only if text follows them. */
	size_t blank_lines;
	bool starts_page;
	size_t returns;
	int escape;
};

enum text_direction {
	TEXT_NEUTRAL,
	TEXT_LEFT_TO_RIGHT,
	TEXT_RIGHT_TO_LEFT
};

struct text_order {
	enum text_direction direction;
	/* If not, the rows are in order as they are, and the levels are not set. */
	bool needed;
	signed char levels[TEXT_LINE_SIZE];
};

/* Its characters go from left to right. */
struct text_row {
	unsigned int width;
	bool right_to_left;
	bool starts_page;
	/* Its line has not ended yet, and the next row takes its place. */
	bool draft;
	size_t len;
	wchar_t chars[TEXT_ROW_SIZE];
};

struct text_layout {
	struct text_input *input;
	unsigned int width;
	struct text_line line;
	struct text_order order;
	/* The line has grown since it was last cut. */
	bool grown;
	bool cutting;
	bool line_ended;
	size_t next;
	bool page_ended;
	/* The input has paused, and the caller hears of it after the rows so far. */
	bool paused;
};

enum text_line_state {
	TEXT_LINE_OPEN,
	TEXT_LINE_FULL,
	TEXT_LINE_ENDED,
	TEXT_PAGE_ENDED
};

/* text-char.c */
bool text_in_ranges(wchar_t ch, const struct text_range *ranges, size_t count);
bool text_is_accent(wchar_t ch);
unsigned int text_width(wchar_t ch);
size_t text_spell(wchar_t ch, wchar_t spelling[TEXT_SPELLING_SIZE]);

/* text-encoding.c */
const char *text_encoding_at_start(const char *bytes, size_t len);
bool text_is_binary(const char *bytes, size_t len);
const char *text_encoding_guess(const char *name, const char *bytes, size_t len, bool complete);
iconv_t text_encoding_open(const char *encoding);

/* text-western.c */
const char *text_western_encoding(const char *bytes, size_t len);

/* text-input.c */
void text_input_open(struct text_input *input, const char *path, const char *encoding, bool repeat);
int text_input_get(struct text_input *input);
bool text_input_wait(const struct text_input *input, int timeout_ms);
void text_input_rewind(struct text_input *input);

/* text-line.c */
enum text_line_state text_line_add(struct text_line *line, wchar_t ch);

/* text-order.c */
void text_order_line(struct text_order *order, const struct text_line *line);
void text_order_row(const struct text_order *order, size_t start, struct text_row *row);

/* text-layout.c */
void text_layout_init(struct text_layout *layout, struct text_input *input, unsigned int width);
int text_layout_next(struct text_layout *layout, struct text_row *row);

#endif /* TEXT_H */
