// SPDX-License-Identifier: GPL-2.0
/*
 * The terminal's way from bytes to actions. ESC [ L is both a VT102's insert
 * line and the start of every charlcd command: the next character decides.
 */
#include <linux/string.h>

#include "parse/vt-edit.h"

#define DEL	0x7f

void slcd_vt_init(struct slcd_vt *vt, struct slcd_screen *screen)
{
	memset(vt, 0, sizeof(*vt));
	vt->screen = screen;
	slcd_decoder_init(&vt->decoder, SLCD_ENCODING_CP1252, true);
	slcd_vt_reset_modes(vt);
}

/* Codes 0 to 7 are padding, noise and the bell until a program defines their glyphs. */
static void vt_text(struct slcd_vt *vt, u32 cell)
{
	if (cell < SLCD_GLYPHS && vt->screen->defined & BIT(cell))
		slcd_vt_print(vt, SLCD_GLYPH(cell));
	else if (cell < ' ')
		slcd_vt_run_control(vt, cell);
	else if (cell != DEL)
		slcd_vt_print(vt, cell);
}

/* True if an ESC [ L command has taken @cell. */
static bool vt_command(struct slcd_vt *vt, u32 cell)
{
	if (vt->state == SLCD_VT_AFTER_L && !slcd_command_known(cell)) {
		slcd_vt_insert_rows(vt, 1);
	} else if (!slcd_escape_broken_by(cell)) {
		bool over = slcd_command_feed(&vt->command, vt->screen, cell);

		vt->state = over ? SLCD_VT_TEXT : SLCD_VT_COMMAND;
		return true;
	}

	vt->state = SLCD_VT_TEXT;
	return false;
}

static void vt_cell(struct slcd_vt *vt, u32 cell)
{
	if (vt->state != SLCD_VT_TEXT && vt_command(vt, cell))
		return;

	switch (slcd_escape_feed(&vt->escape, cell)) {
	case SLCD_TOKEN_TEXT:
		vt_text(vt, cell);
		break;
	case SLCD_TOKEN_ESC:
		slcd_vt_run_escape(vt, slcd_cell_value(cell));
		break;
	case SLCD_TOKEN_CSI:
		if (cell == 'L' && slcd_escape_bare(&vt->escape)) {
			vt->state = SLCD_VT_AFTER_L;
			vt->command.len = 0;
		} else {
			slcd_vt_run_csi(vt, slcd_cell_value(cell));
		}
		break;
	case SLCD_TOKEN_NONE:
		break;
	}
}

static void vt_keep_guess(struct slcd_vt *vt)
{
	slcd_decoder_drop(&vt->decoder);
	vt->state = SLCD_VT_TEXT;
	vt->guess.shown = false;
}

void slcd_vt_write(struct slcd_vt *vt, enum slcd_encoding encoding, const u8 *data, size_t len)
{
	u32 cells[SLCD_DECODE_MAX];
	unsigned int count, i;

	if (vt->guess.shown && !slcd_guess_undo(&vt->guess, vt->screen))
		vt_keep_guess(vt);

	for (; len; data++, len--) {
		/* In UTF-16 that CR would split a character, so it goes in after decoding. */
		bool onlcr = vt->onlcr && slcd_decoder_in_utf16(&vt->decoder);

		if (onlcr && len > 1 && data[0] == '\r' && data[1] == '\n')
			continue;

		count = slcd_decode(&vt->decoder, encoding, *data, cells);
		for (i = 0; i < count; i++) {
			if (onlcr && cells[i] == '\n')
				vt_cell(vt, '\r');
			vt_cell(vt, cells[i]);
		}
	}
}

/* A writer has come or gone, so the next bytes may start a file in another encoding. */
void slcd_vt_next_file(struct slcd_vt *vt)
{
	slcd_decoder_restart(&vt->decoder);
}

/**
 * slcd_vt_end_write() - show the unfinished end of a write
 * @vt: the terminal
 * @encoding: as for the write
 *
 * That is ESC [ L, or a byte that is both a Windows-1252 letter and the start
 * of a UTF-8 one.
 *
 * Return: true if a guess is now on the screen.
 */
bool slcd_vt_end_write(struct slcd_vt *vt, enum slcd_encoding encoding)
{
	u32 cells[SLCD_DECODE_MAX], last = vt->modes.last;
	unsigned int count, i;

	if (vt->guess.shown || vt->state == SLCD_VT_COMMAND || vt->escape.state != SLCD_ESCAPE_IDLE)
		return vt->guess.shown;

	count = slcd_decoder_peek(&vt->decoder, encoding, cells);
	if (!count && vt->state != SLCD_VT_AFTER_L)
		return false;

	slcd_guess_begin(&vt->guess, vt->screen);
	if (vt->state == SLCD_VT_AFTER_L)
		slcd_vt_insert_rows(vt, 1);
	for (i = 0; i < count; i++)
		slcd_vt_print(vt, cells[i]);
	slcd_guess_end(&vt->guess, vt->screen);

	vt->modes.last = last;
	return true;
}

/* After slcd_vt_end_write(): an unfinished sequence will not be continued. */
void slcd_vt_abandon(struct slcd_vt *vt)
{
	if (vt->state == SLCD_VT_TEXT && vt->escape.state == SLCD_ESCAPE_IDLE)
		return;

	vt->escape.state = SLCD_ESCAPE_IDLE;
	vt_keep_guess(vt);
}
