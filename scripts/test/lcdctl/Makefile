# SPDX-License-Identifier: GPL-2.0
# What test_detect.py needs for lcdctl.

O ?= .
CFLAGS ?= -O1

.PHONY: all
all: $(O)/far-end.so $(O)/step.so

include ../host/host.mk

HOST_CFLAGS += -fPIC
OURS := $(O)/objects/scripts/test/lcdctl

$(O)/far-end.so: $(OURS)/far-end.o $(HOST_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -shared -Wl,-Bsymbolic -o $@ $^

$(O)/step.so: step.c
	$(CC) -Wall -Werror -D_GNU_SOURCE $(CFLAGS) $(LDFLAGS) -shared -fPIC -o $@ $<
