// SPDX-License-Identifier: GPL-2.0
/*
 * Bounds the walks through a network that mend every stale cell.
 *
 * A linear program has a column for how often each arc is taken. A walk that
 * ends at a place is credited with the bound that is claimed for that place. The
 * claims are lowered until no solution gains a whole byte on them; as bytes are
 * whole, no walk then gains anything.
 */

#include <err.h>
#include <math.h>

#include "cuts.h"
#include "walks.h"

/* Far more than the solver's rounding errors. */
#define MARGIN 1e-3

/* Beyond these, fractions of walks and stray loops pass for walks. That only lowers the bound. */
#define BRANCHES 32
#define ROUNDS_OF_CUTS 400

/* @dearest is the greatest claim. It is added to every end, so that no cost is negative. */
struct search {
	const struct network *network;
	glp_prob *lp;
	double *flow;
	int *least, dearest;
	unsigned int branches, rounds;
};

static int greatest(const struct network *network, const int *least)
{
	int most = 0;

	for (unsigned int place = 0; place < network->display->places; place++)
		most = max(most, least[place]);
	return most;
}

/* A first bound that spares most programs: an arc's bytes are shared by the cells it mends. */
static double bytes_without_moves(const struct network *network)
{
	double share[SLCD_MAX_CELLS], total = FAR;

	for_each_cell(cell, &network->stale)
		share[cell] = FAR;
	for (unsigned int i = 0; i < network->arc_count; i++) {
		const struct arc *arc = &network->arcs[i];
		struct cells mends = cells_and(arc->mends, network->stale);

		if (arc->from == OUTSIDE)
			total = fmin(total, arc->bytes);
		for_each_cell(cell, &mends)
			share[cell] = fmin(share[cell], (double)arc->bytes / cells_count(mends));
	}
	for_each_cell(cell, &network->stale)
		total += share[cell];
	return total;
}

static int add_row(glp_prob *lp, int type, double value)
{
	int row = glp_add_rows(lp, 1);

	glp_set_row_bnds(lp, row, type, value, value);
	return row;
}

/* The rows that concern each cell; 0 for none. */
struct cell_rows {
	int stale, spoiled[HARMS];
};

/* A column's entries, which GLPK counts from 1: two nodes, and the rows of the cells. */
struct entries {
	int count, rows[1 + 2 + HARMS * SLCD_MAX_CELLS];
	double values[1 + 2 + HARMS * SLCD_MAX_CELLS];
};

static void enter(struct entries *entries, int row, double value)
{
	if (!row)
		return;

	entries->rows[++entries->count] = row;
	entries->values[entries->count] = value;
}

static void set_column(glp_prob *lp, int column, const struct arc *arc,
		       const struct cell_rows *cell_rows)
{
	struct entries entries;

	entries.count = 0;
	if (arc->from != arc->to) {
		enter(&entries, 1 + arc->from, arc->from == OUTSIDE ? 1 : -1);
		enter(&entries, arc->to == OUTSIDE ? 0 : 1 + arc->to, 1);
	}
	for_each_cell(cell, &arc->mends) {
		enter(&entries, cell_rows[cell].stale, 1);
		for (enum harm harm = 0; harm < HARMS; harm++)
			enter(&entries, cell_rows[cell].spoiled[harm], 1);
	}
	for_each_cell(cell, &arc->spoils)
		enter(&entries, cell_rows[cell].spoiled[arc->harm], -1);

	glp_set_mat_col(lp, column, entries.count, entries.rows, entries.values);
	glp_set_col_bnds(lp, column, GLP_LO, 0, 0);
	glp_set_obj_coef(lp, column, arc->bytes);
}

/* One walk starts, it leaves each node that it enters, and it mends what is stale or spoiled. */
static glp_prob *make_program(const struct network *network)
{
	struct cell_rows cell_rows[SLCD_MAX_CELLS] = {};
	glp_prob *lp = glp_create_prob();

	for (unsigned int node = 0; node < network->node_count; node++)
		add_row(lp, GLP_FX, node == OUTSIDE);
	for_each_cell(cell, &network->stale)
		cell_rows[cell].stale = add_row(lp, GLP_LO, 1);
	for (enum harm harm = 0; harm < HARMS; harm++) {
		for_each_cell(cell, &network->spoiled[harm])
			cell_rows[cell].spoiled[harm] = add_row(lp, GLP_LO, 0);
	}

	glp_add_cols(lp, network->arc_count);
	for (unsigned int i = 0; i < network->arc_count; i++)
		set_column(lp, 1 + i, &network->arcs[i], cell_rows);
	return lp;
}

static void price_ends(struct search *search)
{
	const struct network *network = search->network;

	search->dearest = greatest(network, search->least);
	for (unsigned int i = 0; i < network->arc_count; i++) {
		unsigned int place = network->nodes[network->arcs[i].from].place;

		if (network->arcs[i].to == OUTSIDE)
			glp_set_obj_coef(search->lp, 1 + i, search->dearest - search->least[place]);
	}
}

static bool cut(struct search *search)
{
	if (search->rounds == ROUNDS_OF_CUTS ||
	    !cuts_add(search->lp, search->network, search->flow))
		return false;

	search->rounds++;
	return true;
}

/* The most whole bytes that a solution gains on the claims. If any, @flow is that solution. */
static int solve(struct search *search, int method)
{
	glp_smcp options;
	int gain, error;

	glp_init_smcp(&options);
	options.msg_lev = GLP_MSG_OFF;
	options.meth = method;
	options.obj_ul = search->dearest - 1 + 2 * MARGIN;
	do {
		error = glp_simplex(search->lp, &options);
		if (error == GLP_EOBJUL || (!error && glp_get_status(search->lp) == GLP_NOFEAS))
			return 0;
		if (error || glp_get_status(search->lp) != GLP_OPT)
			errx(1, "GLPK fails with error %d", error);

		gain = search->dearest - ceil(glp_get_obj_val(search->lp) - MARGIN);
		if (gain <= 0)
			return 0;

		for (unsigned int i = 0; i < search->network->arc_count; i++)
			search->flow[i] = glp_get_col_prim(search->lp, 1 + i);
		options.meth = GLP_DUALP;
	} while (cut(search));
	return gain;
}

/* The arc whose flow is furthest from whole, starts and ends first; or -1. */
static int arc_to_branch_on(const struct search *search)
{
	double best = 0;
	int choice = -1;

	for (unsigned int i = 0; i < search->network->arc_count; i++) {
		const struct arc *arc = &search->network->arcs[i];
		double part = fabs(search->flow[i] - round(search->flow[i]));
		double score = part + (arc->from == OUTSIDE) + 2 * (arc->to == OUTSIDE);

		if (part > MARGIN && score > best) {
			best = score;
			choice = i;
		}
	}
	return choice;
}

/* Lower the claim for the place where most of the solution ends. */
static void concede(struct search *search, int gain)
{
	const struct network *network = search->network;
	unsigned int place = 0;
	double most = 0;

	for (unsigned int i = 0; i < network->arc_count; i++) {
		if (network->arcs[i].to == OUTSIDE && search->flow[i] > most) {
			most = search->flow[i];
			place = network->nodes[network->arcs[i].from].place;
		}
	}
	display_spread(network->display, search->least, place, search->least[place] - gain);
	price_ends(search);
}

static void limit(glp_prob *lp, int column, double low, double high)
{
	glp_set_col_bnds(lp, column,
			 low == high ? GLP_FX :
			 high < FAR  ? GLP_DB :
				       GLP_LO,
			 low, high);
}

static void explore(struct search *search);

static void branch(struct search *search, unsigned int arc)
{
	double low = glp_get_col_lb(search->lp, 1 + arc),
	       high = glp_get_col_ub(search->lp, 1 + arc);
	double whole = floor(search->flow[arc]);

	search->branches++;
	limit(search->lp, 1 + arc, whole + 1, high);
	explore(search);
	limit(search->lp, 1 + arc, low, whole);
	explore(search);
	limit(search->lp, 1 + arc, low, high);
}

static void explore(struct search *search)
{
	for (int gain = solve(search, GLP_DUALP); gain; gain = solve(search, GLP_PRIMAL)) {
		int arc = search->branches < BRANCHES ? arc_to_branch_on(search) : -1;

		if (arc >= 0)
			return branch(search, arc);
		concede(search, gain);
	}
}

void walks_bound(const struct network *network, int *least)
{
	double flow[network->arc_count];
	struct search search = { .network = network, .flow = flow, .least = least };

	if (bytes_without_moves(network) > greatest(network, least) - 1 + MARGIN)
		return;

	search.lp = make_program(network);
	price_ends(&search);
	explore(&search);
	glp_delete_prob(search.lp);
}
