# The engine. It is built into the plugin and the command, and is not installed.

# This file alone depends on --without-lp-solve.
engine/solve/program.lo: config.status

noinst_LTLIBRARIES += libengine.la
libengine_la_LIBADD = -lm
libengine_la_SOURCES = \
	engine/base/arena.c engine/base/arena.h \
	engine/base/arrangement.c engine/base/arrangement.h \
	engine/base/array.c engine/base/array.h \
	engine/base/diagnostics.c engine/base/diagnostics.h \
	engine/base/digraph.c engine/base/digraph.h \
	engine/base/geometry.h \
	engine/base/heap.h \
	engine/base/line_order.c engine/base/line_order.h \
	engine/base/random.h \
	engine/base/segments.c engine/base/segments.h \
	engine/base/skyline.c engine/base/skyline.h \
	engine/base/spatial_index.c engine/base/spatial_index.h \
	engine/base/vector.h \
	engine/base/workers.c engine/base/workers.h \
	engine/direct/arcs.c engine/direct/arcs.h \
	engine/direct/course.c engine/direct/course.h \
	engine/direct/direct.c engine/direct/direct.h \
	engine/direct/field.c engine/direct/field.h \
	engine/direct/firm_gaps.c engine/direct/firm_gaps.h \
	engine/direct/labels.c engine/direct/labels.h \
	engine/direct/price.c engine/direct/price.h \
	engine/direct/relax.c engine/direct/relax.h \
	engine/direct/shape.c engine/direct/shape.h \
	engine/direct/terminals.c engine/direct/terminals.h \
	engine/driver/attempts.c engine/driver/attempts.h \
	engine/driver/candidate.c engine/driver/candidate.h \
	engine/driver/choice.c engine/driver/choice.h \
	engine/driver/climb.c engine/driver/climb.h \
	engine/driver/components.c \
	engine/driver/contest.c engine/driver/contest.h \
	engine/driver/finish.c \
	engine/driver/fit.c engine/driver/fit.h \
	engine/driver/fitting.c engine/driver/fitting.h \
	engine/driver/free.c \
	engine/driver/layout.c engine/driver/layout.h \
	engine/driver/mode.c \
	engine/driver/modes.h \
	engine/driver/narrow_forms.c engine/driver/narrow_forms.h \
	engine/driver/nests.c \
	engine/driver/page.c \
	engine/driver/polish.c engine/driver/polish.h \
	engine/driver/revision.c engine/driver/revision.h \
	engine/driver/route.c \
	engine/driver/rows.c \
	engine/driver/shortcuts.c engine/driver/shortcuts.h \
	engine/driver/sketch.c \
	engine/driver/steps.h \
	engine/driver/tables.c \
	engine/driver/task.c engine/driver/task.h \
	engine/driver/uml.c \
	engine/finish/bundle_notes.c engine/finish/bundle_notes.h \
	engine/finish/corners.c engine/finish/corners.h \
	engine/finish/dashes.c engine/finish/dashes.h \
	engine/finish/end_labels.c engine/finish/end_labels.h \
	engine/finish/hops.c engine/finish/hops.h \
	engine/finish/packing.c engine/finish/packing.h \
	engine/finish/stretch.c engine/finish/stretch.h \
	engine/layered/argument_notes.c engine/layered/argument_notes.h \
	engine/layered/coordinates/gaps.c engine/layered/coordinates/gaps.h \
	engine/layered/coordinates/stacking.c engine/layered/coordinates/stacking.h \
	engine/layered/coordinates/straighten.c engine/layered/coordinates/straighten.h \
	engine/layered/coordinates/tidy.c engine/layered/coordinates/tidy.h \
	engine/layered/coordinates/titles.c engine/layered/coordinates/titles.h \
	engine/layered/coordinates/trace.c engine/layered/coordinates/trace.h \
	engine/layered/coordinates/tracks.c engine/layered/coordinates/tracks.h \
	engine/layered/coordinates/x.c engine/layered/coordinates/x.h \
	engine/layered/coordinates/x_program.c engine/layered/coordinates/x_program.h \
	engine/layered/coordinates/y.c engine/layered/coordinates/y.h \
	engine/layered/crossing_search.c engine/layered/crossing_search.h \
	engine/layered/draft.c engine/layered/draft.h \
	engine/layered/moves.c engine/layered/moves.h \
	engine/layered/order/across.c engine/layered/order/across.h \
	engine/layered/order/buses.c engine/layered/order/buses.h \
	engine/layered/order/costs.c engine/layered/order/costs.h \
	engine/layered/order/crossing_sweep.c engine/layered/order/crossing_sweep.h \
	engine/layered/order/detours.c engine/layered/order/detours.h \
	engine/layered/order/estimate.c engine/layered/order/estimate.h \
	engine/layered/order/gap_costs.c engine/layered/order/gap_costs.h \
	engine/layered/order/gutters.c engine/layered/order/gutters.h \
	engine/layered/order/input_order.c engine/layered/order/input_order.h \
	engine/layered/order/insertion.c engine/layered/order/insertion.h \
	engine/layered/order/ordering.c engine/layered/order/ordering.h \
	engine/layered/order/planarize.c engine/layered/order/planarize.h \
	engine/layered/order/proper_graph.c engine/layered/order/proper_graph.h \
	engine/layered/order/rearrange.c engine/layered/order/rearrange.h \
	engine/layered/order/search.c engine/layered/order/search.h \
	engine/layered/order/seeds.c engine/layered/order/seeds.h \
	engine/layered/order/separators.c engine/layered/order/separators.h \
	engine/layered/order/stagger.c engine/layered/order/stagger.h \
	engine/layered/order/straight.c engine/layered/order/straight.h \
	engine/layered/order/symmetry.c engine/layered/order/symmetry.h \
	engine/layered/order/topology.c engine/layered/order/topology.h \
	engine/layered/order/window.h \
	engine/layered/order/wrapping.c engine/layered/order/wrapping.h \
	engine/layered/order/zones.c engine/layered/order/zones.h \
	engine/layered/rank/argument_ranks.c engine/layered/rank/argument_ranks.h \
	engine/layered/rank/cluster_order.c engine/layered/rank/cluster_order.h \
	engine/layered/rank/dag.c engine/layered/rank/dag.h \
	engine/layered/rank/flat_edges.c engine/layered/rank/flat_edges.h \
	engine/layered/rank/grid.c engine/layered/rank/grid.h \
	engine/layered/rank/leaves.c engine/layered/rank/leaves.h \
	engine/layered/rank/loose_ends.c engine/layered/rank/loose_ends.h \
	engine/layered/rank/ranks.c engine/layered/rank/ranks.h \
	engine/layered/rank/self_loops.c engine/layered/rank/self_loops.h \
	engine/layered/rank/sequence.c engine/layered/rank/sequence.h \
	engine/layered/rank/spine.c engine/layered/rank/spine.h \
	engine/layered/rank/wholes.c engine/layered/rank/wholes.h \
	engine/layered/shape/build.c engine/layered/shape/build.h \
	engine/layered/shape/columns.c engine/layered/shape/columns.h \
	engine/layered/shape/fans.c engine/layered/shape/fans.h \
	engine/layered/shape/labels.c engine/layered/shape/labels.h \
	engine/layered/shape/port_plan.c engine/layered/shape/port_plan.h \
	engine/layered/shape/ports.c engine/layered/shape/ports.h \
	engine/layered/shape/rows.c engine/layered/shape/rows.h \
	engine/layered/shape/shape.c engine/layered/shape/shape.h \
	engine/layered/shape/siblings.c engine/layered/shape/siblings.h \
	engine/layered/shape/side_exits.c engine/layered/shape/side_exits.h \
	engine/layered/shape/side_ports.c engine/layered/shape/side_ports.h \
	engine/layered/shape/sides.c engine/layered/shape/sides.h \
	engine/layered/shape/spans.c engine/layered/shape/spans.h \
	engine/layered/shape/trunks.c engine/layered/shape/trunks.h \
	engine/layered/unmet_notes.c engine/layered/unmet_notes.h \
	engine/model/ambiguities.c engine/model/ambiguities.h \
	engine/model/brief.c engine/model/brief.h \
	engine/model/budget.c engine/model/budget.h \
	engine/model/clearances.h \
	engine/model/defaults.h \
	engine/model/drawing.c engine/model/drawing.h \
	engine/model/frames.c engine/model/frames.h \
	engine/model/inheritance.c engine/model/inheritance.h \
	engine/model/irregularities.c engine/model/irregularities.h \
	engine/model/measures.c engine/model/measures.h \
	engine/model/meeting.h \
	engine/model/problem.h \
	engine/model/quality.c engine/model/quality.h \
	engine/model/quality/coordinates.h \
	engine/model/quality/direct.h \
	engine/model/quality/order.h \
	engine/model/quality/orthogonal.h \
	engine/model/quality/page.h \
	engine/model/row_pairs.h \
	engine/model/side_rules.c engine/model/side_rules.h \
	engine/model/sizes.h \
	engine/model/weights.c engine/model/weights.h \
	engine/nest/assembly.c engine/nest/assembly.h \
	engine/nest/gates.c engine/nest/gates.h \
	engine/nest/parts.c engine/nest/parts.h \
	engine/nest/turning.c engine/nest/turning.h \
	engine/orthogonal/compact/attachments.c engine/orthogonal/compact/attachments.h \
	engine/orthogonal/compact/compaction.c engine/orthogonal/compact/compaction.h \
	engine/orthogonal/compact/constraint_graph.c engine/orthogonal/compact/constraint_graph.h \
	engine/orthogonal/compact/holds.c engine/orthogonal/compact/holds.h \
	engine/orthogonal/compact/system.c engine/orthogonal/compact/system.h \
	engine/orthogonal/complete/completion.c engine/orthogonal/complete/completion.h \
	engine/orthogonal/complete/crowding_notes.c engine/orthogonal/complete/crowding_notes.h \
	engine/orthogonal/kandinsky/kandinsky.c engine/orthogonal/kandinsky/kandinsky.h \
	engine/orthogonal/kandinsky/mesh.c engine/orthogonal/kandinsky/mesh.h \
	engine/orthogonal/kandinsky/network.c engine/orthogonal/kandinsky/network.h \
	engine/orthogonal/kandinsky/orthogonalize.c engine/orthogonal/kandinsky/orthogonalize.h \
	engine/orthogonal/kandinsky/realize.c engine/orthogonal/kandinsky/realize.h \
	engine/orthogonal/kandinsky/representation.h \
	engine/orthogonal/kandinsky/skeleton.c engine/orthogonal/kandinsky/skeleton.h \
	engine/orthogonal/kandinsky/upright.c engine/orthogonal/kandinsky/upright.h \
	engine/orthogonal/place/given.c engine/orthogonal/place/given.h \
	engine/orthogonal/place/label_slots.c engine/orthogonal/place/label_slots.h \
	engine/orthogonal/place/labels.c engine/orthogonal/place/labels.h \
	engine/orthogonal/place/lattice.c engine/orthogonal/place/lattice.h \
	engine/orthogonal/place/lattice_cost.c engine/orthogonal/place/lattice_cost.h \
	engine/orthogonal/place/overlaps.c engine/orthogonal/place/overlaps.h \
	engine/orthogonal/place/stress.c engine/orthogonal/place/stress.h \
	engine/orthogonal/place/stress_scene.c engine/orthogonal/place/stress_scene.h \
	engine/orthogonal/planarize/dual.c engine/orthogonal/planarize/dual.h \
	engine/orthogonal/planarize/embedding.c engine/orthogonal/planarize/embedding.h \
	engine/orthogonal/planarize/mixed.c engine/orthogonal/planarize/mixed.h \
	engine/orthogonal/planarize/planarity.c engine/orthogonal/planarize/planarity.h \
	engine/orthogonal/planarize/planarization.c engine/orthogonal/planarize/planarization.h \
	engine/orthogonal/planarize/upward.c engine/orthogonal/planarize/upward.h \
	engine/orthogonal/revise/curves.c engine/orthogonal/revise/curves.h \
	engine/orthogonal/revise/edit.c engine/orthogonal/revise/edit.h \
	engine/orthogonal/revise/junctions.c engine/orthogonal/revise/junctions.h \
	engine/orthogonal/revise/kept.c engine/orthogonal/revise/kept.h \
	engine/orthogonal/revise/newcomers.c engine/orthogonal/revise/newcomers.h \
	engine/orthogonal/revise/revision.c engine/orthogonal/revise/revision.h \
	engine/orthogonal/revise/settings.c engine/orthogonal/revise/settings.h \
	engine/orthogonal/revise/strikes.c engine/orthogonal/revise/strikes.h \
	engine/orthogonal/route/lines.c engine/orthogonal/route/lines.h \
	engine/orthogonal/route/nudging.c engine/orthogonal/route/nudging.h \
	engine/orthogonal/route/occupancy.c engine/orthogonal/route/occupancy.h \
	engine/orthogonal/route/order.c engine/orthogonal/route/order.h \
	engine/orthogonal/route/pathfinder.c engine/orthogonal/route/pathfinder.h \
	engine/orthogonal/route/port_cost.c engine/orthogonal/route/port_cost.h \
	engine/orthogonal/route/routing.c engine/orthogonal/route/routing.h \
	engine/orthogonal/route/routing_graph.c engine/orthogonal/route/routing_graph.h \
	engine/orthogonal/scene/scene.c engine/orthogonal/scene/scene.h \
	engine/orthogonal/scene/scene_drawing.c engine/orthogonal/scene/scene_drawing.h \
	engine/orthogonal/scene/twins.c engine/orthogonal/scene/twins.h \
	engine/page/bows.c engine/page/bows.h \
	engine/page/boxed.c engine/page/boxed.h \
	engine/page/fold.c engine/page/fold.h \
	engine/page/hierarchy.c engine/page/hierarchy.h \
	engine/page/leads.c engine/page/leads.h \
	engine/page/listing.c engine/page/listing.h \
	engine/page/price.c engine/page/price.h \
	engine/page/slices.c engine/page/slices.h \
	engine/page/stems.c engine/page/stems.h \
	engine/page/wrappers.c engine/page/wrappers.h \
	engine/prepare/anchors.c engine/prepare/anchors.h \
	engine/prepare/balance.c engine/prepare/balance.h \
	engine/prepare/class_diagram.c engine/prepare/class_diagram.h \
	engine/prepare/components.c engine/prepare/components.h \
	engine/prepare/cycles.c engine/prepare/cycles.h \
	engine/prepare/label_boxes.c engine/prepare/label_boxes.h \
	engine/prepare/limits.c engine/prepare/limits.h \
	engine/prepare/overhangs.c engine/prepare/overhangs.h \
	engine/prepare/peers.c engine/prepare/peers.h \
	engine/prepare/points.c engine/prepare/points.h \
	engine/prepare/sketch.c engine/prepare/sketch.h \
	engine/prepare/tables.c engine/prepare/tables.h \
	engine/prepare/trunks.c engine/prepare/trunks.h \
	engine/solve/centring.c engine/solve/centring.h \
	engine/solve/circulation.c engine/solve/circulation.h \
	engine/solve/line_up.c engine/solve/line_up.h \
	engine/solve/program.c engine/solve/program.h \
	engine/solve/separation.c engine/solve/separation.h \
	engine/solve/simplex.c engine/solve/simplex.h \
	engine/solve/spanning_tree.c engine/solve/spanning_tree.h \
	engine/solve/windows.c engine/solve/windows.h
