// SPDX-License-Identifier: GPL-2.0
/* Prints a line for each of the driver's models: its name, and the types that it may report. */

#include "protocol/protocol.h"

int main(void)
{
	const struct slcd_model *model;

	for (unsigned int i = 0; (model = slcd_model_at(i)); i++) {
		printf("%s", slcd_model_name(model));
		for (unsigned int n = 0; n < SLCD_MAX_TYPES && model->types[n]; n++)
			printf(" %s", model->types[n]);
		putchar('\n');
	}
	return 0;
}
