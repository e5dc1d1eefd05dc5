# The engine. It is built into the plugin and the command, and is not installed.

noinst_LTLIBRARIES += libengine.la
libengine_la_LIBADD = -lm
libengine_la_SOURCES = \
	engine/drawing.c engine/drawing.h \
	engine/figures.c engine/figures.h \
	engine/layout.c engine/layout.h \
	engine/problem.h \
	engine/base/arena.c engine/base/arena.h \
	engine/base/arrangement.c engine/base/arrangement.h \
	engine/base/array.c engine/base/array.h \
	engine/base/atlas.c engine/base/atlas.h \
	engine/base/digraph.c engine/base/digraph.h \
	engine/base/geometry.h \
	engine/base/heap.h \
	engine/base/journal.c engine/base/journal.h \
	engine/base/random.h \
	engine/base/vector.h \
	engine/base/workers.c engine/base/workers.h \
	engine/embedding/dual.c engine/embedding/dual.h \
	engine/embedding/embed.c engine/embedding/embed.h \
	engine/embedding/map.c engine/embedding/map.h \
	engine/embedding/planarity.c engine/embedding/planarity.h \
	engine/embedding/upward.c engine/embedding/upward.h \
	engine/finish/curves.c engine/finish/curves.h \
	engine/finish/drawn_scene.c engine/finish/drawn_scene.h \
	engine/finish/end_labels.c engine/finish/end_labels.h \
	engine/finish/fold.c engine/finish/fold.h \
	engine/finish/frames.c engine/finish/frames.h \
	engine/finish/packing.c engine/finish/packing.h \
	engine/finish/stretch.c engine/finish/stretch.h \
	engine/finish/texts.c engine/finish/texts.h \
	engine/finish/trace.c engine/finish/trace.h \
	engine/finish/wrappers.c engine/finish/wrappers.h \
	engine/kandinsky/angles.h \
	engine/kandinsky/mesh.c engine/kandinsky/mesh.h \
	engine/kandinsky/network.c engine/kandinsky/network.h \
	engine/kandinsky/orthogonalize.c engine/kandinsky/orthogonalize.h \
	engine/kandinsky/realize.c engine/kandinsky/realize.h \
	engine/kandinsky/skeleton.c engine/kandinsky/skeleton.h \
	engine/kandinsky/upright.c engine/kandinsky/upright.h \
	engine/metrics/abscissas.c engine/metrics/abscissas.h \
	engine/metrics/compaction.c engine/metrics/compaction.h \
	engine/metrics/gaps.c engine/metrics/gaps.h \
	engine/metrics/model.c engine/metrics/model.h \
	engine/metrics/ordinates.c engine/metrics/ordinates.h \
	engine/metrics/scene.c engine/metrics/scene.h \
	engine/metrics/skyline.c engine/metrics/skyline.h \
	engine/metrics/stacking.c engine/metrics/stacking.h \
	engine/metrics/straighten.c engine/metrics/straighten.h \
	engine/metrics/sweep.c engine/metrics/sweep.h \
	engine/metrics/system.c engine/metrics/system.h \
	engine/metrics/ties.c engine/metrics/ties.h \
	engine/metrics/titles.c engine/metrics/titles.h \
	engine/metrics/tracks.c engine/metrics/tracks.h \
	engine/modes/flowing.c \
	engine/modes/free.c \
	engine/modes/modes.h \
	engine/modes/placed.c \
	engine/modes/scenes.c engine/modes/scenes.h \
	engine/modes/uml.c engine/modes/uml.h \
	engine/place/berths.c engine/place/berths.h \
	engine/place/given.c engine/place/given.h \
	engine/place/overlaps.c engine/place/overlaps.h \
	engine/place/stress.c engine/place/stress.h \
	engine/prepare/components.c engine/prepare/components.h \
	engine/prepare/cycles.c engine/prepare/cycles.h \
	engine/prepare/dag.c engine/prepare/dag.h \
	engine/prepare/flats.c engine/prepare/flats.h \
	engine/prepare/grid.c engine/prepare/grid.h \
	engine/prepare/label_boxes.c engine/prepare/label_boxes.h \
	engine/prepare/limits.c engine/prepare/limits.h \
	engine/prepare/loops.c engine/prepare/loops.h \
	engine/prepare/mixed.c engine/prepare/mixed.h \
	engine/prepare/nesting.c engine/prepare/nesting.h \
	engine/prepare/ranks.c engine/prepare/ranks.h \
	engine/prepare/sequence.c engine/prepare/sequence.h \
	engine/prepare/sketch.c engine/prepare/sketch.h \
	engine/prepare/trunks.c engine/prepare/trunks.h \
	engine/route/landing.c engine/route/landing.h \
	engine/route/lattice.c engine/route/lattice.h \
	engine/route/lines.c engine/route/lines.h \
	engine/route/nudging.c engine/route/nudging.h \
	engine/route/order.c engine/route/order.h \
	engine/route/paths.c engine/route/paths.h \
	engine/route/routing.c engine/route/routing.h \
	engine/route/traffic.c engine/route/traffic.h \
	engine/shape/broods.c engine/shape/broods.h \
	engine/shape/columns.c engine/shape/columns.h \
	engine/shape/flanks.c engine/shape/flanks.h \
	engine/shape/labels.c engine/shape/labels.h \
	engine/shape/ports.c engine/shape/ports.h \
	engine/shape/pulls.h \
	engine/shape/shape.c engine/shape/shape.h \
	engine/shape/sides.c engine/shape/sides.h \
	engine/shape/spans.c engine/shape/spans.h \
	engine/solve/centring.c engine/solve/centring.h \
	engine/solve/flow.c engine/solve/flow.h \
	engine/solve/program.c engine/solve/program.h \
	engine/solve/separation.c engine/solve/separation.h \
	engine/topology/across.c engine/topology/across.h \
	engine/topology/board.c engine/topology/board.h \
	engine/topology/costs.c engine/topology/costs.h \
	engine/topology/estimate.c engine/topology/estimate.h \
	engine/topology/fans.c engine/topology/fans.h \
	engine/topology/insertion.c engine/topology/insertion.h \
	engine/topology/ordering.c engine/topology/ordering.h \
	engine/topology/parts.c engine/topology/parts.h \
	engine/topology/passage.c engine/topology/passage.h \
	engine/topology/planarize.c engine/topology/planarize.h \
	engine/topology/posts.c engine/topology/posts.h \
	engine/topology/prices.c engine/topology/prices.h \
	engine/topology/search.c engine/topology/search.h \
	engine/topology/seeds.c engine/topology/seeds.h \
	engine/topology/straight.c engine/topology/straight.h \
	engine/topology/symmetry.c engine/topology/symmetry.h \
	engine/topology/topology.c engine/topology/topology.h
