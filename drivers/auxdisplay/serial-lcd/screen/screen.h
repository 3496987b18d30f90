/* SPDX-License-Identifier: GPL-2.0 */
/* The wanted screen: what writers have asked for, whatever the model. */
#ifndef _SERIAL_LCD_SCREEN_H
#define _SERIAL_LCD_SCREEN_H

#include <linux/bits.h>

#include "screen/cell.h"

#define SLCD_CURSOR_UNDERLINE	BIT(0)
#define SLCD_CURSOR_BLINK	BIT(1)

/* Requests that leave no mark on the screen; the core collects them. */
#define SLCD_EVENT_CLEAR	BIT(0)
#define SLCD_EVENT_BELL		BIT(1)
#define SLCD_EVENT_LIGHT_ON	BIT(2)
#define SLCD_EVENT_LIGHT_OFF	BIT(3)
#define SLCD_EVENT_FLASH	BIT(4)
#define SLCD_EVENT_RESET	BIT(5)
/* And signs that a writer's file does not suit the settings. */
#define SLCD_EVENT_NOT_UTF8	BIT(6)
#define SLCD_EVENT_CR_LINES	BIT(7)

/**
 * enum slcd_layout - how /dev/lcdN lays out text
 * @SLCD_LAYOUT_DEFAULT: only in a set-up: as the module parameter says
 * @SLCD_LAYOUT_CHARLCD: as the kernel's charlcd core does
 * @SLCD_LAYOUT_PAGE: as the top of a file
 */
enum slcd_layout {
	SLCD_LAYOUT_DEFAULT,
	SLCD_LAYOUT_CHARLCD,
	SLCD_LAYOUT_PAGE,
};

/**
 * enum slcd_update_end - what a front end knows of what follows an update
 * @SLCD_UPDATE_WHOLE: it is a whole write
 * @SLCD_UPDATE_PARTIAL: it may be only a piece of one
 * @SLCD_UPDATE_GUESS: it ends in what may be half a character
 */
enum slcd_update_end {
	SLCD_UPDATE_WHOLE,
	SLCD_UPDATE_PARTIAL,
	SLCD_UPDATE_GUESS,
};

struct slcd_rom;

/**
 * struct slcd_screen - the wanted screen
 * @memory: the cells, laid out like an HD44780's display memory; use
 *	slcd_screen_cell() and slcd_screen_visible()
 * @glyphs: the bitmaps that programs have defined
 * @roms: optional, ended by NULL; what these hold is never spelled out
 * @x: cursor column; at @cols or beyond, text is dropped
 * @y: cursor row, always below @rows
 * @cols: width
 * @rows: height
 * @shift: how many cells the view has moved to the left
 * @defined: one bit for each of @glyphs that a program has defined
 * @cursor: SLCD_CURSOR_* flags
 * @events: SLCD_EVENT_* flags, since the last update
 * @rejected: the letter of the last malformed command, since the last update
 * @clipped: the last character fell off the row's end
 * @below: a page has run past the last row; the cursor waits beyond that row's end
 * @off: show nothing, but keep the cells
 * @greeting: the cells hold a boot message, which the next update clears
 */
struct slcd_screen {
	u32 memory[SLCD_MAX_CELLS];
	u64 glyphs[SLCD_GLYPHS];
	const struct slcd_rom *const *roms;
	unsigned long x;
	u8 y;
	u8 cols;
	u8 rows;
	u8 shift;
	u8 defined;
	u8 cursor;
	u8 events;
	char rejected;
	bool clipped;
	bool below;
	bool off;
	bool greeting;
};

void slcd_screen_init(struct slcd_screen *screen, u8 cols, u8 rows);
void slcd_screen_reset(struct slcd_screen *screen);
void slcd_screen_clear(struct slcd_screen *screen);

u32 *slcd_screen_cell(struct slcd_screen *screen, unsigned int x, unsigned int y);
u32 slcd_screen_visible(const struct slcd_screen *screen, unsigned int x, unsigned int y);
void slcd_screen_visible_row(const struct slcd_screen *screen, unsigned int y, u32 *cells);
int slcd_screen_cursor_pos(const struct slcd_screen *screen);

void slcd_screen_put(struct slcd_screen *screen, u32 cell);
bool slcd_screen_put_ascii(struct slcd_screen *screen, const u8 *text, size_t len);
void slcd_screen_erase_row(struct slcd_screen *screen);
void slcd_screen_goto(struct slcd_screen *screen, unsigned long x, unsigned long y);
void slcd_screen_shift(struct slcd_screen *screen, bool left);
void slcd_screen_set_cursor(struct slcd_screen *screen, u8 flag, bool on);
void slcd_screen_set_light(struct slcd_screen *screen, bool on);

#endif /* _SERIAL_LCD_SCREEN_H */
