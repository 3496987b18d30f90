# SPDX-License-Identifier: GPL-2.0
# What the driver knows of each character, for test_font.py.

O ?= .

.PHONY: all
all: $(O)/font

include ../host/host.mk

$(O)/font: $(O)/objects/scripts/test/font/font.o $(HOST_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^
