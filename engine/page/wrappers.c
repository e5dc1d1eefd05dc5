#include "page/wrappers.h"

#include "model/clearances.h"
#include "page/leads.h"

/* The innermost cluster that holds all nodes but those of leads. No edge may stop on its frame or
 * on one round it. If a lead forbids a fold, the result is the root. */
static int find_innermost(const Drawing *drawing, const Problem *problem, bool is_nest) {
    int innermost = problem->nodes[0].cluster;
    for (int v = 1; v < problem->node_count; v++)
        if (!is_nest || problem->nodes[v].cluster != ROOT_CLUSTER)
            innermost = cluster_around(problem, innermost, problem->nodes[v].cluster);
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        const int frame = problem_end(problem, end)->frame;
        if (frame != ROOT_CLUSTER)
            innermost = cluster_around(problem, innermost, problem->clusters[frame].parent);
    }
    const Box frame = drawing->clusters[innermost].frame;
    return is_nest && !leads_follow_flow(drawing, problem, frame) ? ROOT_CLUSTER : innermost;
}

/* A frame in whole points, with room for its margin and its title. */
static Box frame_around(const Cluster *cluster, Box contents) {
    const Box frame =
        frame_with_title(cluster, box_grown(contents, max_int(cluster->margin, FRAME_GAP)));
    return (Box){xy(floor(frame.low.x), floor(frame.low.y)),
                 xy(ceil(frame.high.x), ceil(frame.high.y))};
}

Wrappers wrappers_remove(Arena *arena, Drawing *drawing, const Problem *problem, bool is_nest) {
    Wrappers wrappers = {*problem, find_innermost(drawing, problem, is_nest)};
    if (wrappers.count == 0)
        return wrappers;
    Cluster *clusters = CLONE(arena, Cluster, problem->clusters, problem->cluster_count);
    const Box innermost = drawing->clusters[wrappers.count].frame;
    const double height = box_size(drawing_bounds(drawing)).y;
    for (int c = 1; c <= wrappers.count; c++) {
        drawing->clusters[c].frame = box_around(drawing->nodes[0].centre, xy(0, 0));
        clusters[c].title = xy(0, 0);
    }
    wrappers.bare.clusters = clusters;
    leads_retract(drawing, &wrappers.bare, innermost);
    wrappers.bare.options.bound.y -= height - box_size(drawing_bounds(drawing)).y;
    return wrappers;
}

void wrappers_restore(const Wrappers *wrappers, Drawing *drawing, const Problem *problem) {
    Box frame = drawing_bounds(drawing);
    for (int c = wrappers->count; c > 0; c--) {
        frame = frame_around(&problem->clusters[c], frame);
        drawing->clusters[c] =
            (ClusterDrawing){frame, title_in_frame(&problem->clusters[c], frame)};
    }
    leads_extend(drawing, problem, wrappers->count);
    drawing_measure(drawing, problem);
}
