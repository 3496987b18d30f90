// SPDX-License-Identifier: GPL-2.0
/* Big characters. No manual gives their shapes, so these are our own. */
#include "core.h"

/* How the shapes below name the glyph slots: four corners, two halves, a block. */
static const char piece_names[] = "abcd^_#";

static const u8 pieces[LCDSIM_GLYPHS][LCDSIM_CELL_HEIGHT] = {
	{ 0x01, 0x03, 0x07, 0x0f, 0x1f, 0x1f, 0x1f, 0x1f },
	{ 0x10, 0x18, 0x1c, 0x1e, 0x1f, 0x1f, 0x1f, 0x1f },
	{ 0x1f, 0x1f, 0x1f, 0x1f, 0x0f, 0x07, 0x03, 0x01 },
	{ 0x1f, 0x1f, 0x1f, 0x1f, 0x1e, 0x1c, 0x18, 0x10 },
	{ 0x1f, 0x1f, 0x1f, 0x1f, 0x00, 0x00, 0x00, 0x00 },
	{ 0x00, 0x00, 0x00, 0x00, 0x1f, 0x1f, 0x1f, 0x1f },
	{ 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f },
};

/* A character, a bar, and its four rows with bars between them. */
static const char * const narrow_shapes[] = {
	"0|a^b|# #|# #|c_d",
	"1|a# | # | # |_#_",
	"2|a^b| _d|a^ |#__",
	"3|a^b| _d|  b|c_d",
	"4|# #|c_#|  #|  #",
	"5|#^^|#__|  #|c_d",
	"6|a^b|#_ |# b|c_d",
	"7|^^#|  d| a | # ",
	"8|a^b|c_d|a b|c_d",
	"9|a^b|c_#|  #|c_d",
	"-| |_| | ",
	".| | | |_",
	":| |^|_| ",
	NULL
};

static const char * const wide_shapes[] = {
	"0|a^^b|# _#|#^ #|c__d",
	"1| a# |  # |  # | _#_",
	"2|a^^b|  _d|a^  |#___",
	"3|a^^b| __d|   b|c__d",
	"4|#  #|c__#|   #|   #",
	"5|#^^^|#___|   #|c__d",
	"6|a^^b|#__ |#  b|c__d",
	"7|^^^#|  ad| ad | #  ",
	"8|a^^b|c__d|a  b|c__d",
	"9|a^^b|c__#|   #|c__d",
	"A|a^^b|#__#|#  #|#  #",
	"B|#^^b|#__d|#  b|#__d",
	"C|a^^b|#   |#   |c__d",
	"D|#^^b|#  #|#  #|#__d",
	"E|#^^^|#__ |#   |#___",
	"F|#^^^|#__ |#   |#   ",
	"G|a^^b|#   |# ^#|c__d",
	"H|#  #|#__#|#  #|#  #",
	"I| ^#^|  # |  # | _#_",
	"J|  ^#|   #|   #|c__d",
	"K|# ad|#ad |#cb |# cb",
	"L|#   |#   |#   |#___",
	"M|b  a|#cd#|#  #|#  #",
	"N|#b #|#cb#|# c#|#  #",
	"O|a^^b|#  #|#  #|c__d",
	"P|#^^b|#__d|#   |#   ",
	"Q|a^^b|#  #|# _d|c_cb",
	"R|#^^b|#__d|# cb|#  #",
	"S|a^^b|c__ |   b|c__d",
	"T|^##^| ## | ## | ## ",
	"U|#  #|#  #|#  #|c__d",
	"V|#  #|#  #|cbad| cd ",
	"W|#  #|#  #|#ab#|d  c",
	"X|#  #|cbad|adcb|#  #",
	"Y|#  #|c__d| ## | ## ",
	"Z|^^^#|  ad|ad  |#___",
	"-|  |__|  |  ",
	".|  |  |  |_ ",
	":|  |^ |_ |  ",
	NULL
};

void lcdsim_load_big_glyphs(struct lcdsim *sim)
{
	memcpy(sim->glyphs, pieces, sizeof(sim->glyphs));
	lcdsim_loaded_glyph_set(sim, LCDSIM_SET_BIG);
}

static u8 piece_code(char c, unsigned int col, unsigned int row,
		     const struct lcdsim_big_style *style)
{
	const char * const *shape = style->narrow ? narrow_shapes : wide_shapes;
	const char *name;
	size_t stride;

	while (*shape && **shape != c)
		shape++;
	if (!*shape)
		return ' ';

	stride = (strlen(*shape) - 1) / LCDSIM_BIG_ROWS;
	if (col >= stride - 1)
		return ' ';
	name = strchr(piece_names, (*shape)[2 + row * stride + col]);
	return name ? style->first_glyph + (name - piece_names) : ' ';
}

/* Columns past the edge come back at the left, scrambled, as on a Backpack Plus. */
void lcdsim_draw_big(struct lcdsim *sim, unsigned int col, char c,
		     const struct lcdsim_big_style *style)
{
	if (sim->glyph_set != LCDSIM_SET_BIG)
		lcdsim_undocumented(sim, "big character without its glyphs loaded");
	if (col + style->width > sim->cols)
		lcdsim_undocumented(sim, "big character off the edge");

	for (unsigned int y = 0; y < LCDSIM_BIG_ROWS; y++) {
		lcdsim_lcd_busy(sim, 1);
		for (unsigned int x = 0; x < style->width; x++) {
			unsigned int row = (y + (col + x) / sim->cols) % sim->rows;
			struct lcdsim_cell *cell;

			cell = lcdsim_set_cell(sim, (col + x) % sim->cols, row,
					       piece_code(c, x, y, style));
			cell->tag = LCDSIM_TAG_BIG;
			cell->big_char = c;
			cell->big_col = x;
			cell->big_row = y;
		}
	}
}
