# make web builds the npm package. No goal of the plugin needs Node or a WebAssembly compiler.

# Folders that also exist in the build tree are not named whole, or their objects would come along.
EXTRA_DIST += .prettierrc web/README.md web/consumer web/eslint.config.js web/need \
	web/package-lock.json web/package.json web/package.mk web/playground web/src \
	web/tsconfig.json web/wasm/exports.c web/wasm/include web/wasm/serial_workers.c \
	web/tests/browser.test.js web/tests/diagrams web/tests/elk.test.js \
	web/tests/failures.test.js web/tests/native.test.js web/tests/pages web/tests/run \
	web/tests/support web/tests/types.ts

WEB_TARBALL = $(abs_builddir)/$(PACKAGE)-$(VERSION).tgz

.PHONY: web check-web web-consumer bench-web playground
web:
	@$(srcdir)/web/need
	@$(MKDIR_P) npm
	@$(MAKE) -s -C npm -f '$(abs_srcdir)/web/package.mk' TOP='$(abs_srcdir)' \
	    ENGINE='$(libengine_la_SOURCES)' VERSION=$(VERSION)

check-web: web
	@$(srcdir)/web/tests/run .

web-consumer: web
	@$(srcdir)/web/consumer/install '$(WEB_TARBALL)' npm/consumer

# EFFORTS='0 1' adds rows for those values of column.effort.
bench-web: web-consumer
	@cd npm/consumer && node bench/beside-elkjs.js $(EFFORTS)

PORT = 8080
playground: web-consumer
	@cd npm/consumer && node web/playground/start.js $(PORT)

# The native twin of the WebAssembly. Its own program.c, which is without lp_solve, keeps the linker
# from taking the library's.
EXTRA_PROGRAMS += web/native
web_native_CPPFLAGS = $(AM_CPPFLAGS) -DWITHOUT_LP_SOLVE
web_native_LDADD = libengine.la
web_native_SOURCES = web/tests/native.c web/wasm/message.h web/wasm/reply.c web/wasm/request.c \
	engine/solve/program.c

clean-local:
	rm -rf npm '$(WEB_TARBALL)'
