/* SPDX-License-Identifier: GPL-2.0 */
/* The painter knows what the display has, and what to send it next. */
#ifndef _SERIAL_LCD_PAINTER_H
#define _SERIAL_LCD_PAINTER_H

#include "paint/plan.h"
#include "paint/render.h"

/* Each takes the argument of the operation of the same name. */
enum slcd_setting {
	SLCD_SETTING_FLOW_CONTROL,
	SLCD_SETTING_ROM,
	SLCD_SETTING_CURSOR,
	SLCD_SETTING_LIGHT,
	SLCD_SETTING_LUMINANCE,
	SLCD_SETTING_CONTRAST,
	SLCD_SETTING_GPO,
	SLCD_SETTING_LED = SLCD_SETTING_GPO + SLCD_MAX_GPOS,
	SLCD_SETTINGS = SLCD_SETTING_LED + SLCD_MAX_LEDS,
};

enum slcd_stage {
	SLCD_STAGE_RESYNC,
	SLCD_STAGE_CLEAR,
	SLCD_STAGE_MODES,
	SLCD_STAGE_PREPARE,	/* settings, glyphs and the display's own widgets */
	SLCD_STAGE_CELLS,
	SLCD_STAGE_DONE,
};

/**
 * struct slcd_painter - the shown screen, and the way from it to the target
 * @config: the display
 * @target: the frame that is being painted
 * @wanted: the settings that go with it; SLCD_UNSET leaves one alone
 * @bell: the bell is to ring
 * @grid: the shown cells
 * @settings: the shown settings, or SLCD_UNSET
 * @state: what the protocol remembers of the display
 * @glyphs: the shown bitmaps, or 0
 * @fixed: the slots that were loaded with a program's glyph
 * @set: the built-in glyphs that fill the slots instead
 * @plan: the way from @grid to the target's cells
 * @stage: how far along it is
 * @clear_due: the screen is to be cleared once the settings have been sent
 * @part: the next part of SLCD_OP_RESYNC or SLCD_OP_MODES
 * @cells_due: cell operations to send before it takes a new target
 */
struct slcd_painter {
	const struct slcd_config *config;

	struct slcd_frame target;
	u16 wanted[SLCD_SETTINGS];
	bool bell;

	struct slcd_grid grid;
	u16 settings[SLCD_SETTINGS];
	struct slcd_state state;
	u64 glyphs[SLCD_GLYPHS];
	u8 fixed;
	u8 set;

	struct slcd_plan plan;
	enum slcd_stage stage;
	bool clear_due;
	u8 part;
	u8 cells_due;
};

/* The target is blank, and the display in any state at all. */
void slcd_painter_init(struct slcd_painter *painter, const struct slcd_config *config);
void slcd_painter_restart(struct slcd_painter *painter);
void slcd_painter_restore(struct slcd_painter *painter);

bool slcd_painter_ready(const struct slcd_painter *painter);
void slcd_painter_show(struct slcd_painter *painter, const struct slcd_screen *screen);
void slcd_painter_set(struct slcd_painter *painter, enum slcd_setting setting, u16 value);
void slcd_painter_repeat(struct slcd_painter *painter, enum slcd_setting setting);
void slcd_painter_ring(struct slcd_painter *painter);

bool slcd_painter_next(struct slcd_painter *painter, struct slcd_bytes *out);

#endif /* _SERIAL_LCD_PAINTER_H */
