// SPDX-License-Identifier: GPL-2.0
/* The shown cells and cursor, and what each planned operation does to them. */

#include <linux/string.h>

#include "grid.h"

void slcd_grid_forget(struct slcd_grid *grid)
{
	memset32(grid->cells, SLCD_UNKNOWN, SLCD_MAX_CELLS);
	grid->pos = SLCD_POS_NONE;
}

void slcd_grid_apply(struct slcd_grid *grid, const struct slcd_config *config,
		     const struct slcd_op *op)
{
	switch (op->code) {
	case SLCD_OP_PUT:
		grid->cells[grid->pos++] = op->arg;
		if (grid->pos % config->cols == 0)
			grid->pos = SLCD_POS_NONE;
		break;
	case SLCD_OP_GOTO:
		grid->pos = op->pos;
		break;
	case SLCD_OP_CLEAR:
		memset32(grid->cells, SLCD_BLANK, slcd_cells(config));
		fallthrough;
	case SLCD_OP_HOME:
		grid->pos = 0;
		break;
	default:
		break;
	}
}
