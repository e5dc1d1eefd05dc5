#include "nest/assembly.h"

/* Joins an edge's stretch within a nest to its path outside. They meet at the gate, but for a box
 * that has had to grow; the step that this takes then lies on the frame's inside. */
static void run_on(Arena *arena, Path *path, int which, Path stretch, Point shift) {
    if (which == TAIL)
        path_reverse(path);
    const Point gate = point_add(LAST(stretch), shift), port = LAST(*path);
    const Axis axis = side_axis(heading_between(path->at[path->count - 2], port));
    if (point_distance(gate, port) > 1)
        path_extend(arena, path, point_on(axis, gate.on[axis], port.on[axis_across(axis)]));
    for (int i = stretch.count - 1; i >= 0; i--)
        path_extend(arena, path, point_add(stretch.at[i], shift));
    if (which == TAIL)
        path_reverse(path);
}

Drawing *assembly_join(Arena *arena, const Nesting *nesting, Drawing *const *drawings,
                       const Gate *gates) {
    const Problem *whole = nesting->whole;
    Point *shifts = NEW(arena, Point, nesting->parts.count);
    for (int p = 1; p < nesting->parts.count; p++) {
        const Problem part = nesting_problem(nesting, &nesting->parts.at[p]);
        const Box box = drawing_node_box(drawings[OUTER_PART], nesting->parts.at[p].box);
        Box *frame = &drawings[p]->clusters[NEST_CLUSTER].frame;
        shifts[p] = point_subtract(box_centre(box), box_centre(*frame));
        drawing_move(drawings[p], &part, shifts[p]);
        *frame = box;
    }
    Drawing *drawing = drawing_new(arena, whole);
    for (int v = 0; v < whole->node_count; v++)
        drawing->nodes[v] = drawings[nesting->nodes[v].part]->nodes[nesting->nodes[v].index];
    for (int e = 0; e < whole->edge_count; e++)
        drawing->edges[e] = drawings[nesting->edges[e].part]->edges[nesting->edges[e].index];
    for (int c = 1; c < whole->cluster_count; c++)
        drawing->clusters[c] =
            drawings[nesting->clusters[c].part]->clusters[nesting->clusters[c].index];
    for (int p = 1; p < nesting->parts.count; p++)
        FOR_EACH (end, nesting->parts.at[p].gates)
            run_on(arena, &drawing->edges[*end / 2].path, *end % 2, gates[*end].stretch, shifts[p]);
    drawing_measure(drawing, whole);
    return drawing;
}
