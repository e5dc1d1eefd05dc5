#include "page/wrappers.h"

#include "model/clearances.h"

Wrappers wrappers_remove(Arena *arena, Drawing *drawing, const Problem *problem) {
    int innermost = problem->nodes[0].cluster;
    for (int v = 1; v < problem->node_count; v++)
        innermost = cluster_around(problem, innermost, problem->nodes[v].cluster);
    Wrappers wrappers = {*problem, innermost, NEW(arena, ClusterDrawing, innermost + 2)};
    Cluster *clusters = CLONE(arena, Cluster, problem->clusters, problem->cluster_count);
    const double height = box_size(drawing_bounds(drawing)).y;
    for (int c = 1; c <= wrappers.count; c++) {
        wrappers.drawn[c] = drawing->clusters[c];
        drawing->clusters[c].frame = box_around(drawing->nodes[0].centre, xy(0, 0));
        clusters[c].title = xy(0, 0);
    }
    wrappers.bare.clusters = clusters;
    drawing_measure(drawing, &wrappers.bare);
    wrappers.drawn[wrappers.count + 1].frame = drawing_bounds(drawing);
    wrappers.bare.options.bound.y -= height - box_size(drawing_bounds(drawing)).y;
    return wrappers;
}

/* A title keeps its distance from its side, and from the end or middle it is aligned to, as far as
 * the frame has room. */
static Point moved_title(const Cluster *cluster, ClusterDrawing old, Box frame) {
    Point title = old.title;
    for (int axis = X; axis <= Y; axis++) {
        const int toward = (int)side_axis(cluster->title_side) == axis
                               ? side_sign(cluster->title_side)
                               : cluster->title_align;
        const double t = (toward + 1) / 2.0;
        title.on[axis] += round(point_between(frame.low, frame.high, t).on[axis] -
                                point_between(old.frame.low, old.frame.high, t).on[axis]);
        const double reach = cluster->title.on[axis] / 2 + TITLE_PAD;
        title.on[axis] = fmax(ceil(frame.low.on[axis] + reach),
                              fmin(title.on[axis], floor(frame.high.on[axis] - reach)));
    }
    return title;
}

void wrappers_restore(const Wrappers *wrappers, Drawing *drawing, const Problem *problem) {
    Box inner = drawing_bounds(drawing);
    for (int c = wrappers->count; c > 0; c--) {
        const Box old = wrappers->drawn[c].frame, old_inner = wrappers->drawn[c + 1].frame;
        const Box frame = {point_add(inner.low, point_subtract(old.low, old_inner.low)),
                           point_add(inner.high, point_subtract(old.high, old_inner.high))};
        const Box for_title = box_around(point_rounded(box_centre(frame)),
                                         size_made_even(problem->clusters[c].title));
        inner = box_union(box_union(frame, box_grown(inner, 1)), box_grown(for_title, FRAME_GAP));
        drawing->clusters[c] =
            (ClusterDrawing){inner, moved_title(&problem->clusters[c], wrappers->drawn[c], inner)};
    }
    drawing_measure(drawing, problem);
}
