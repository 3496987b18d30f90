/* SPDX-License-Identifier: GPL-2.0 */
/* From the wanted screen to a frame that one model can show. */
#ifndef _SERIAL_LCD_RENDER_H
#define _SERIAL_LCD_RENDER_H

#include "protocol/protocol.h"
#include "screen/widget.h"

#define SLCD_ASCII_CODES	128

/**
 * struct slcd_frame - a screen in the display's own terms
 * @cells: ROM codes, glyph slots and the display's own widgets
 * @glyphs: each slot's bitmap, kept from frame to frame; 0 if it has none
 * @plain_rom: the ROM that @plain is about
 * @plain: ASCII characters that have been found to be their own codes
 * @idle: for how many frames each slot has not been needed
 * @needed: the slots whose bitmaps the display must have
 * @fixed: those of them that hold a program's glyph of the same number
 * @set: the built-in glyphs that the widgets need; then no slot is needed
 * @rom: the index of the ROM that @cells are in, if the model switches them
 * @cursor: SLCD_CURSOR_* flags
 * @cursor_pos: where it is, if it shows
 */
struct slcd_frame {
	u32 cells[SLCD_MAX_CELLS];
	u64 glyphs[SLCD_GLYPHS];
	const struct slcd_rom *plain_rom;
	DECLARE_BITMAP(plain, SLCD_ASCII_CODES);
	u8 idle[SLCD_GLYPHS];
	u8 needed;
	u8 fixed;
	u8 set;
	u8 rom;
	u8 cursor;
	u8 cursor_pos;
};

/* @frame holds the last frame, or zeroes, and is replaced by the new one. */
void slcd_render(struct slcd_frame *frame, const struct slcd_config *config,
		 const struct slcd_screen *screen);

#endif /* _SERIAL_LCD_RENDER_H */
