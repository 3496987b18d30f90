# SPDX-License-Identifier: GPL-2.0

KDIR ?= /lib/modules/$(shell uname -r)/build
DRIVER := drivers/auxdisplay/serial-lcd
RIG := scripts/test/rig/run

.PHONY: bench modules clean help demo check test lint unit kunit e2e
.PHONY: install uninstall deb install-test matrix generate

modules clean:
	@test -f "$(KDIR)/Makefile" || { \
		echo "No kernel headers in $(KDIR): install them, or set KDIR." >&2; exit 1; }
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)/$(DRIVER)" $@

install uninstall:
	@$(MAKE) --no-print-directory -f scripts/install/Makefile KDIR="$(KDIR)" $@

deb:
	@$(RIG) deb

help:
	@echo 'make [KDIR=dir]                 build the modules'
	@echo 'make clean [KDIR=dir]           remove what that built'
	@echo 'make install [PREFIX=dir]       install the module and the tools, as root'
	@echo 'make uninstall [PREFIX=dir]     remove them'
	@echo 'make deb                        build the Debian packages, in build/'
	@echo 'make demo [MODEL=m] [TEXT=file] show a file on an emulated display, in QEMU'
	@echo 'make generate                   update the bindings and other lists of models'
	@echo 'make check                      run all that needs no guest'
	@echo 'make test                       run every check and test'
	@echo 'make bench [K=part] [MODEL=m]   measure bytes, lag and cost, and update the manual'
	@echo 'make lint [K=check]             run the style and type checks'
	@echo 'make unit [K=glob]              run the KUnit suites on the host'
	@echo 'make kunit [K=glob]             run them in a guest'
	@echo 'make fuzz [MINUTES=n] [K=name]  run each fuzzer for 10 minutes'
	@echo 'make mutate [K=name]            break the driver, and see the tests notice'
	@echo 'make e2e [T=file] [K=pattern]   run the host and end-to-end tests'
	@echo 'make install-test               install into a Debian root, and boot it'
	@echo 'make matrix                     build for every supported kernel, and boot them'

demo:
	@$(RIG) demo $(if $(MODEL),--model "$(MODEL)") $(if $(TEXT),--text "$(TEXT)")

bench:
	@$(RIG) bench $(if $(MODEL),--model "$(MODEL)") $(K)

check test generate:
	@$(RIG) $@

lint unit kunit mutate install-test matrix:
	@$(RIG) $@ $(if $(K),"$(K)")

.PHONY: fuzz mutate
fuzz:
	@$(RIG) fuzz $(if $(MINUTES),--minutes "$(MINUTES)") $(K)

e2e:
	@$(RIG) e2e $(T) $(if $(K),-k "$(K)")
