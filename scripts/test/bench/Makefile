# SPDX-License-Identifier: GPL-2.0
# The benchmark's programs for this machine. `make bench` at the top runs them.

O ?= .
PROGRAMS := $(O)/replay $(O)/optimum $(O)/fewest

.PHONY: all
all: $(PROGRAMS)

include ../host/host.mk

$(PROGRAMS): $(O)/%: $(O)/objects/scripts/test/bench/%.o $(HOST_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

$(O)/optimum $(O)/fewest: $(O)/objects/scripts/test/bench/search.o
