# make bench, or make bench FOLDER=dir for the .gv and .dot files below a folder.

EXTRA_PROGRAMS += bench/run
bench_run_LDADD = libcolumn.la $(LPSOLVE_LIBS)
bench_run_SOURCES = bench/bench.c bench/generate.c bench/generate.h bench/measure.c bench/measure.h

.PHONY: bench
bench: bench/run
	@if test -z '$(FOLDER)'; then bench/run; \
	else find '$(FOLDER)' '(' -name '*.gv' -o -name '*.dot' ')' -exec bench/run {} +; fi

# The README's figures. Debian's graphviz-doc has Graphviz's example graphs, some of them compressed.
GRAPHVIZ_GRAPHS = /usr/share/doc/graphviz/examples/graphs

.PHONY: figures
figures: bench/run
	@test -d '$(GRAPHVIZ_GRAPHS)/directed' || { \
	    echo 'Install graphviz-doc, or set GRAPHVIZ_GRAPHS to the folder "graphs" of the Graphviz sources.' >&2; \
	    exit 1; }
	@for file in '$(GRAPHVIZ_GRAPHS)'/directed/*.gv*; do gzip -cdf "$$file"; done >bench/examples.gv
	@bench/run --figures bench/examples.gv

CLEANFILES += bench/examples.gv
