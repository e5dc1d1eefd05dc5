# make bench, or make bench FOLDER=dir for the .gv and .dot files below a folder.

EXTRA_PROGRAMS += bench/run
bench_run_LDADD = libcolumn.la $(LPSOLVE_LIBS)
bench_run_SOURCES = bench/bench.c bench/generate.c bench/generate.h bench/measure.c bench/measure.h

.PHONY: bench
bench: bench/run
	@if test -z '$(FOLDER)'; then bench/run; \
	else find '$(FOLDER)' '(' -name '*.gv' -o -name '*.dot' ')' -exec bench/run {} +; fi

# make quality fails if the project's own graphs are drawn worse than bench/limits allows.
EXTRA_PROGRAMS += bench/quality
EXTRA_DIST += bench/limits bench/beside-elkjs.js
bench_quality_CPPFLAGS = $(tests_run_CPPFLAGS)
bench_quality_CFLAGS = $(tests_run_CFLAGS)
bench_quality_LDADD = libcolumn.la $(LPSOLVE_LIBS)
bench_quality_SOURCES = bench/quality.c bench/ruler.c bench/ruler.h $(DRAW_AND_CHECK)

.PHONY: quality record-limits
quality: bench/quality
	@bench/quality '$(srcdir)/bench/limits'

record-limits: bench/quality
	@bench/quality --record >bench/limits.new
	@mv bench/limits.new '$(srcdir)/bench/limits'

# That check, and the README's figures.
# Debian's graphviz-doc has Graphviz's example graphs, some of them compressed.
GRAPHVIZ_GRAPHS = /usr/share/doc/graphviz/examples/graphs

.PHONY: figures
figures: quality bench/run
	@test -d '$(GRAPHVIZ_GRAPHS)/directed' || { \
	    echo 'Install graphviz-doc, or set GRAPHVIZ_GRAPHS to the folder "graphs" of the Graphviz sources.' >&2; \
	    exit 1; }
	@for file in '$(GRAPHVIZ_GRAPHS)'/directed/*.gv*; do gzip -cdf "$$file"; done >bench/examples.gv
	@bench/run --figures bench/examples.gv

CLEANFILES += bench/examples.gv bench/limits.new
