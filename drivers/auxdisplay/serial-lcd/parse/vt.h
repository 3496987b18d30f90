/* SPDX-License-Identifier: GPL-2.0 */
/* A small VT102 on the wanted screen: the language of /dev/ttyLCDN. */
#ifndef _SERIAL_LCD_VT_H
#define _SERIAL_LCD_VT_H

#include "parse/command.h"
#include "parse/decode.h"
#include "parse/escape.h"
#include "parse/guess.h"

#define SLCD_VT_REPLY_MAX	64

/**
 * struct slcd_vt_pen - the modes that are saved along with the cursor
 * @graphics: which of G0 and G1 hold the line-drawing set
 * @shifted: G1 is in use
 * @origin: rows count from the top of the scroll region
 */
struct slcd_vt_pen {
	bool graphics[2];
	bool shifted;
	bool origin;
};

/**
 * struct slcd_vt_modes - all that a reset puts back
 * @tabs: one bit for each column with a tab stop
 * @last: the last character printed, or 0
 * @pen: the modes in use
 * @saved_pen: the modes that ESC 7 saved
 * @saved_x: and the column
 * @saved_y: and the row
 * @top: the first row that scrolls
 * @bottom: the last
 * @wrap: text goes on to the next row
 * @insert: text pushes the rest of its row to the right
 * @newline: LF returns to the first column
 * @application_keys: the arrow keys send ESC O rather than ESC [
 */
struct slcd_vt_modes {
	u64 tabs;
	u32 last;
	struct slcd_vt_pen pen;
	struct slcd_vt_pen saved_pen;
	u8 saved_x;
	u8 saved_y;
	u8 top;
	u8 bottom;
	bool wrap;
	bool insert;
	bool newline;
	bool application_keys;
};

enum slcd_vt_state {
	SLCD_VT_TEXT,
	SLCD_VT_AFTER_L,	/* ESC [ L: insert line, or the start of a command */
	SLCD_VT_COMMAND,
};

/**
 * struct slcd_vt - one terminal
 * @screen: where it draws; a cursor past the last column means that a wrap is pending
 * @modes: its settings
 * @decoder: its place in a character
 * @escape: its place in an escape sequence
 * @command: its place in an ESC [ L command
 * @state: which of @escape and @command takes the next character
 * @guess: how the unfinished end of the last write is shown
 * @onlcr: the tty layer puts a CR before each byte that is an LF; the caller sets it
 * @reply: answers to queries, for the caller to pass on as input
 * @reply_len: how many bytes; the caller zeroes it
 */
struct slcd_vt {
	struct slcd_screen *screen;
	struct slcd_vt_modes modes;
	struct slcd_decoder decoder;
	struct slcd_escape escape;
	struct slcd_command command;
	enum slcd_vt_state state;
	struct slcd_guess guess;
	bool onlcr;
	u8 reply[SLCD_VT_REPLY_MAX];
	u8 reply_len;
};

void slcd_vt_init(struct slcd_vt *vt, struct slcd_screen *screen);
void slcd_vt_write(struct slcd_vt *vt, enum slcd_encoding encoding, const u8 *data, size_t len);
bool slcd_vt_end_write(struct slcd_vt *vt, enum slcd_encoding encoding);
void slcd_vt_next_file(struct slcd_vt *vt);
void slcd_vt_abandon(struct slcd_vt *vt);

/* What the key with this input code types, or NULL. */
const char *slcd_vt_key(const struct slcd_vt *vt, unsigned int code);

#endif /* _SERIAL_LCD_VT_H */
