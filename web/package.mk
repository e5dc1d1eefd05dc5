# Builds the npm package in the current folder. Makefile.inc runs this, with TOP, the folder of the
# sources, ENGINE, the engine's files, and VERSION. It needs GNU make, which the plugin does not.

WASM_CC = clang
WASI_SYSROOT = /usr
WASM_TARGET = --target=wasm32-wasi --sysroot=$(WASI_SYSROOT)
# Fused multiplications would round differently from the native build.
WASM_CFLAGS = -std=c11 -O2 -msimd128 -mbulk-memory -mnontrapping-fptoint -msign-ext \
	-ffp-contract=off -Wall -D_XOPEN_SOURCE=700 -DWITHOUT_LP_SOLVE \
	-I$(TOP)/web/wasm/include -I$(TOP)/engine
# The stack comes first, so that its overflow traps instead of overwriting data. The initial memory
# is repeated in src/engine/runtime.ts. With any -O here, clang would run binaryen where that is
# installed, which cannot read a stripped module.
WASM_LDFLAGS = -mexec-model=reactor -Wl,--strip-all,--compress-relocations,--import-memory,--stack-first \
	-Wl,-z,stack-size=8388608,--initial-memory=16777216

SOURCES = $(filter-out engine/base/workers.c,$(filter %.c,$(ENGINE))) \
	$(addprefix web/wasm/,exports.c reply.c request.c serial_workers.c)
OBJECTS = $(SOURCES:%.c=objects/%.o)
NPM = npm --no-audit --no-fund --no-update-notifier --loglevel=error

# The package is put together here, so that the sources' folder never holds node_modules.
.PHONY: tarball
tarball: package/node_modules/.package-lock.json binary.js
	rm -rf package/src package/dist
	cd '$(TOP)/web' && cp -R src tsconfig.json eslint.config.js README.md '$(CURDIR)/package'
	cd package && node_modules/.bin/tsc
	cp binary.js package/dist/engine/
	cd package && $(NPM) pkg set version=$(VERSION) && $(NPM) pack --pack-destination ../.. >/dev/null
	@echo "Built graphviz-column-$(VERSION).tgz"

package/node_modules/.package-lock.json: $(TOP)/web/package.json $(TOP)/web/package-lock.json
	mkdir -p package
	cp $^ package/
	cd package && $(NPM) ci --ignore-scripts

# As a module, the engine needs no set-up in any bundler, and no request of its own.
binary.js: column.wasm
	gzip -9nc $< >$<.gz
	printf 'export default "%s";\n' "$$(base64 <$<.gz | tr -d '\n')" >$@

column.wasm: $(OBJECTS)
	$(WASM_CC) $(WASM_TARGET) $(WASM_LDFLAGS) -o $@ $^

objects/%.o: $(TOP)/%.c $(TOP)/web/package.mk
	@mkdir -p $(@D)
	$(WASM_CC) $(WASM_TARGET) $(WASM_CFLAGS) -MMD -MP -c -o $@ $<

-include $(OBJECTS:.o=.d)
