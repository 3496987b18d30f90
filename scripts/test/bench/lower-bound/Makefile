# SPDX-License-Identifier: GPL-2.0
# The program behind bound.py. It is built apart, since it alone needs GLPK.

O ?= .

.PHONY: all
all: $(O)/lower-bound

include ../../host/host.mk

OBJECTS := $(patsubst %.c,$(O)/objects/scripts/test/bench/lower-bound/%.o,$(wildcard *.c))

$(O)/lower-bound: $(OBJECTS) $(HOST_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lglpk -lm
