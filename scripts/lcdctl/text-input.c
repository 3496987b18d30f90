// SPDX-License-Identifier: GPL-2.0
/* The characters of a file or a pipe, as they come. */

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lcdctl.h"
#include "text.h"

#define MAX_COPY_MB 16
#define LONGEST_MARK 4
#define LATIN1_FIRST 0xa0
/* ISO-2022-JP is all in ASCII's range, and starts its Japanese with this. */
#define ISO_2022_SHIFT "\033$"

static void set_encoding(struct text_input *input, const char *encoding)
{
	input->encoding = encoding;
	if (encoding)
		input->converter = text_encoding_open(encoding);
}

/* No path, or "-", is standard input. */
void text_input_open(struct text_input *input, const char *path, const char *encoding, bool repeat)
{
	bool standard = !path || !strcmp(path, "-");
	struct stat status;

	memset(input, 0, sizeof(*input));
	input->encoding_named = encoding;
	set_encoding(input, encoding);

	input->name = standard ? "the input" : path;
	input->fd = standard ? STDIN_FILENO : open(path, O_RDONLY | O_NOCTTY);
	if (input->fd < 0 || fstat(input->fd, &status))
		fail_errno("cannot open %s", input->name);
	if (S_ISDIR(status.st_mode))
		fail("%s is a directory", input->name);

	input->is_file = S_ISREG(status.st_mode);
	input->origin = input->is_file ? lseek(input->fd, 0, SEEK_CUR) : 0;
	input->copy = -1;
	if (repeat && !input->is_file && (input->copy = memfd_create("text", 0)) < 0)
		fail_errno("cannot keep %s for --repeat", input->name);
}

/* True if a read would not wait. A negative time-out is for ever. */
bool text_input_wait(const struct text_input *input, int timeout_ms)
{
	return poll(&(struct pollfd){ .fd = input->fd, .events = POLLIN }, 1, timeout_ms) > 0;
}

static void keep_copy(struct text_input *input, const char *bytes, size_t len)
{
	if (lseek(input->copy, 0, SEEK_CUR) > MAX_COPY_MB << 20)
		fail("--repeat keeps only %d MB of a pipe; use a file", MAX_COPY_MB);
	if (write(input->copy, bytes, len) != (ssize_t)len)
		fail_errno("cannot keep %s for --repeat", input->name);
}

static void read_more(struct text_input *input)
{
	size_t left = input->byte_count - input->next_byte;
	ssize_t len;

	memmove(input->bytes, input->bytes + input->next_byte, left);
	input->next_byte = 0;
	input->byte_count = left;

	len = read(input->fd, input->bytes + left, sizeof(input->bytes) - left);
	if (len < 0 && errno == EAGAIN)
		return;
	if (len < 0)
		fail_errno("cannot read %s", input->name);

	if (input->copy >= 0)
		keep_copy(input, input->bytes + left, len);
	input->byte_count += len;
	input->ended = !len;
}

/* False if there is too little yet to tell a byte-order mark. */
static bool look_at_start(struct text_input *input)
{
	if (!input->ended && input->byte_count < LONGEST_MARK &&
	    (!input->byte_count || !input->bytes[0] || (unsigned char)input->bytes[0] >= 0xfe))
		return false;

	set_encoding(input, text_encoding_at_start(input->bytes, input->byte_count));
	if (!input->encoding && text_is_binary(input->bytes, input->byte_count))
		fail("%s does not look like text; if it is, give --encoding", input->name);

	return true;
}

/* The guess is put off for as long as the text is ASCII, and then takes in all that is at hand. */
static void decode_ascii(struct text_input *input)
{
	while (input->next_byte < input->byte_count && input->char_count < TEXT_LINE_SIZE) {
		const char *next = input->bytes + input->next_byte;
		size_t left = input->byte_count - input->next_byte;

		if (left > 1 && !memcmp(next, ISO_2022_SHIFT, 2))
			set_encoding(input, "ISO-2022-JP");
		else if (!isascii(*next) && !input->char_count)
			set_encoding(input, text_encoding_guess(input->name, input->bytes,
								input->byte_count, input->ended));
		if (input->encoding || !isascii(*next))
			return;

		input->chars[input->char_count++] = *next;
		input->next_byte++;
	}
}

/* Skipping less than a whole unit would spoil all that follows. */
static size_t unit_size(const char *encoding)
{
	if (strcasestr(encoding, "UTF-16") || strcasestr(encoding, "UTF16"))
		return 2;

	return strcasestr(encoding, "UTF-32") || strcasestr(encoding, "UTF32") ? 4 : 1;
}

static void skip_invalid(struct text_input *input)
{
	size_t left = input->byte_count - input->next_byte, size = unit_size(input->encoding);
	unsigned char byte = input->bytes[input->next_byte];
	/* A log in UTF-8 may have lines from an older program. */
	bool latin1 =
		!input->encoding_named && !strcmp(input->encoding, "UTF-8") && byte >= LATIN1_FIRST;

	if (!input->warned_invalid)
		warnx("%s has bytes that are not valid %s", input->name, input->encoding);
	input->warned_invalid = true;
	input->chars[input->char_count++] = latin1 ? byte : TEXT_REPLACEMENT;
	input->next_byte += size < left ? size : left;
}

static void convert(struct text_input *input)
{
	size_t in_left = input->byte_count - input->next_byte, out_left = sizeof(input->chars);
	char *in = input->bytes + input->next_byte, *out = (char *)input->chars;
	/* Some converters hold a letter back in case an accent follows. */
	bool flush = input->ended && !in_left;
	size_t result = iconv(input->converter, flush ? NULL : &in, &in_left, &out, &out_left);

	input->next_byte = in - input->bytes;
	input->char_count = (wchar_t *)out - input->chars;
	if (result == (size_t)-1 && !input->char_count && (errno == EILSEQ || input->ended))
		skip_invalid(input);
}

/* False if the bytes at hand make no character. */
static bool decode(struct text_input *input)
{
	input->next_char = 0;
	input->char_count = 0;
	input->started = input->started || input->encoding || look_at_start(input);
	if (!input->started)
		return false;

	if (!input->encoding)
		decode_ascii(input);
	if (input->encoding && !input->char_count)
		convert(input);

	return input->char_count;
}

/* Never waits. A pipe pauses after each read, so that even a flood gets shown. */
int text_input_get(struct text_input *input)
{
	while (input->next_char == input->char_count && !decode(input)) {
		if (input->ended)
			return TEXT_END;
		if (!input->is_file && (!input->paused || !text_input_wait(input, 0))) {
			input->paused = true;
			return TEXT_PAUSE;
		}
		input->paused = false;
		read_more(input);
	}

	return input->chars[input->next_char++];
}

/* After the end, if it was opened to repeat. */
void text_input_rewind(struct text_input *input)
{
	if (input->copy >= 0) {
		input->fd = input->copy;
		input->copy = -1;
		input->is_file = true;
	}
	if (lseek(input->fd, input->origin, SEEK_SET) < 0)
		fail_errno("cannot go back to the start of %s", input->name);

	input->ended = false;
}
