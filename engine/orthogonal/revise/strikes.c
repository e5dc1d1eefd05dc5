#include "orthogonal/revise/strikes.h"

#include "base/segments.h"
#include "base/spatial_index.h"
#include "model/measures.h"

/* In points. A label that is further from its line has come loose. */
enum { LABEL_REACH = 4 * LABEL_PAD };

typedef struct {
    Box box;
    int edge; /* the kept one whose label it is, or NONE */
} Solid;

typedef struct {
    Arena *arena;
    const Problem *problem;
    const Drawing *drawing;
    SpatialIndex *index;
    LIST(Solid) solids; /* by box of the index */
    bool *struck;
    /* In points, by which texts may seem to overlap from rounding alone. Nodes and frames have half
     * of it, since a line that clips their corner is plain to see. */
    double play;
} Inspector;

static void add_solid(Inspector *inspector, Point centre, Size size, double play, int edge) {
    if (size.x <= 2 * play || size.y <= 2 * play)
        return;
    const Box box = box_grown(box_around(centre, size), -play);
    spatial_index_add(inspector->index, box);
    PUSH(inspector->arena, inspector->solids, (Solid){box, edge});
}

static void add_solids(Inspector *inspector) {
    const Problem *problem = inspector->problem;
    const Drawing *drawing = inspector->drawing;
    const double play = inspector->play;
    for (int v = 0; v < problem->node_count; v++) {
        add_solid(inspector, drawing->nodes[v].centre, drawing->nodes[v].size, play / 2, NONE);
        add_solid(inspector, drawing->nodes[v].xlabel, problem->nodes[v].xlabel, play, NONE);
    }
    for (int c = 1; c < problem->cluster_count; c++)
        add_solid(inspector, drawing->clusters[c].title, problem->clusters[c].title, play, NONE);
    for (int e = 0; e < problem->edge_count; e++) {
        const EdgeDrawing *drawn = &drawing->edges[e];
        for (int kind = 0; kind < LABEL_KINDS && drawn->path.count > 1; kind++)
            if (kind > LABEL_HEAD || !drawn->repeats_label[kind])
                add_solid(inspector, drawn->label[kind], problem->edges[e].label[kind], play,
                          drawn->kept ? e : NONE);
    }
}

/* Where a kept line and a kept label meet, the line gives way, since it needs less room. */
static void inspect_piece(const Inspector *inspector, int e, Segment piece) {
    const Problem *problem = inspector->problem;
    const bool is_kept = inspector->drawing->edges[e].kept;
    const IntList near = spatial_index_find(inspector->index, box_spanning(piece.a, piece.b));
    FOR_EACH (number, near) {
        const Solid *solid = &inspector->solids.at[*number];
        const int loser = is_kept ? e : solid->edge;
        if (loser != NONE && segment_entry(piece, solid->box) <= 1)
            inspector->struck[loser] = true;
    }
    for (int c = 1; c < problem->cluster_count && is_kept; c++) {
        if (segment_entry(
                piece, box_grown(inspector->drawing->clusters[c].frame, -inspector->play / 2)) > 1)
            c = problem->clusters[c].last;
        else if (cluster_ends_held(problem, c, &problem->edges[e]) == 0)
            inspector->struck[e] = true;
    }
}

static bool has_loose_label(const Edge *edge, const EdgeDrawing *drawn, Path line) {
    for (int kind = 0; kind < LABEL_KINDS; kind++) {
        if (size_is_empty(edge->label[kind]))
            continue;
        const Box box = box_around(drawn->label[kind], edge->label[kind]);
        double least = INFINITY;
        for (int i = 1; i < line.count; i++)
            least = fmin(least, segment_box_distance((Segment){line.at[i - 1], line.at[i]}, box));
        const bool has_wish = kind <= LABEL_HEAD && edge->end[kind].has_label_wish;
        if (least > LABEL_REACH + edge->spread + (has_wish ? edge->end[kind].label_distance : 0))
            return true;
    }
    return false;
}

static bool label_touches(const Inspector *inspector, int own) {
    const Box box = inspector->solids.at[own].box;
    const IntList near = spatial_index_find(inspector->index, box);
    FOR_EACH (number, near)
        if (*number != own && box_gap(box, inspector->solids.at[*number].box) < 0)
            return true;
    for (int c = 1; c < inspector->problem->cluster_count; c++) {
        const Box frame = inspector->drawing->clusters[c].frame;
        if (box_gap(box, frame) < 0 && !(box_holds(frame, box.low) && box_holds(frame, box.high)))
            return true;
    }
    return false;
}

bool *strikes_find(Arena *arena, const Problem *problem, const Drawing *drawing) {
    Inspector inspector = {arena, problem, drawing,
                           spatial_index_new(arena, drawing_bounds(drawing),
                                             problem->node_count + problem->edge_count),
                           .struck = NEW(arena, bool, problem->edge_count)};
    const Size size = box_size(drawing_bounds(drawing));
    inspector.play = fmax(size.x, size.y) < 1e4 ? 1 : 2; /* A sketch has five digits. */
    add_solids(&inspector);
    for (int e = 0; e < problem->edge_count; e++) {
        const EdgeDrawing *drawn = &drawing->edges[e];
        const Path line = measures_polyline(arena, drawn);
        for (int i = 1; i < line.count; i++)
            inspect_piece(&inspector, e, (Segment){line.at[i - 1], line.at[i]});
        inspector.struck[e] |= drawn->kept && has_loose_label(&problem->edges[e], drawn, line);
    }
    for (int i = 0; i < inspector.solids.count; i++)
        if (inspector.solids.at[i].edge != NONE && label_touches(&inspector, i))
            inspector.struck[inspector.solids.at[i].edge] = true;
    return inspector.struck;
}
