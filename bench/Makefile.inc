# make bench, or make bench FOLDER=dir for the .gv and .dot files below a folder.

EXTRA_PROGRAMS += bench/run
bench_run_LDADD = libcolumn.la $(LPSOLVE_LIBS)
bench_run_SOURCES = bench/bench.c bench/generate.c bench/generate.h bench/measure.c bench/measure.h

.PHONY: bench
bench: bench/run
	@if test -z '$(FOLDER)'; then bench/run; \
	else find '$(FOLDER)' '(' -name '*.gv' -o -name '*.dot' ')' -exec bench/run {} +; fi
