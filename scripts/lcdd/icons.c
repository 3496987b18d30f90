// SPDX-License-Identifier: GPL-2.0
/*
 * Icons are characters of the kernel's font. So they share the glyph slots with bars and
 * accents, and turn into the nearest ASCII where no slot is free.
 */

#include "driver.h"

/* LCDd draws eight frames a second. */
#define FRAMES_PER_BEAT 8

static const struct {
	int number;
	const wchar_t *text;
} icons
	[] = {
		{ 0x100, L"█" },  { 0x108, L"♡" },
		{ 0x109, L"♥" },  { 0x110, L"↑" },
		{ 0x111, L"↓" },  { 0x112, L"←" },
		{ 0x113, L"→" },  { 0x120, L"□" }, /* a checkbox: off, on, grey */
		{ 0x121, L"✓" },  { 0x122, L"▒" },
		{ 0x128, L"▶" }, /* the selector, left and right of a menu's entry */
		{ 0x129, L"◀" },  { 0x130, L"…" },
		{ 0x200, L"■ " }, /* a player's buttons, which clients give two cells */
		{ 0x201, L"▐▍" }, { 0x202, L"▶ " },
		{ 0x203, L"◀ " }, { 0x204, L"▶▶" },
		{ 0x205, L"◀◀" }, { 0x206, L"▶▍" },
		{ 0x207, L"▐◀" }, { 0x208, L"● " },
	};

bool icons_draw(struct canvas *canvas, long long x, long long y, int icon)
{
	for (size_t i = 0; i < ARRAY_SIZE(icons); i++) {
		if (icons[i].number == icon) {
			canvas_text(canvas, x, y, icons[i].text, wcslen(icons[i].text));
			return true;
		}
	}

	return false;
}

/* Most ROMs have the dot, so the beat takes only one slot. */
void icons_heartbeat(struct canvas *canvas, unsigned int frame)
{
	bool beating = frame % FRAMES_PER_BEAT < FRAMES_PER_BEAT / 2;

	canvas_put(canvas, canvas->cols - 1, 0, CELL_TEXT, beating ? L'♥' : L'·');
}
