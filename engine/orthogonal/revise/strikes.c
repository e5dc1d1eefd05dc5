#include "orthogonal/revise/strikes.h"

#include "base/segments.h"
#include "base/spatial_index.h"
#include "model/measures.h"

/* In points. A label that is further from its line has come loose. */
enum { LABEL_REACH = 4 * LABEL_PAD };

/* In points, by which two things may overlap, since places are whole points and sizes are not. */
static const double PLAY = 0.5;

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
} Inspector;

static void add_solid(Inspector *inspector, Point centre, Size size, int edge) {
    if (size_is_empty(size))
        return;
    const Box box = box_around(centre, size);
    spatial_index_add(inspector->index, box);
    PUSH(inspector->arena, inspector->solids, (Solid){box, edge});
}

static void add_solids(Inspector *inspector) {
    const Problem *problem = inspector->problem;
    const Drawing *drawing = inspector->drawing;
    for (int v = 0; v < problem->node_count; v++) {
        add_solid(inspector, drawing->nodes[v].centre, drawing->nodes[v].size, NONE);
        add_solid(inspector, drawing->nodes[v].xlabel, problem->nodes[v].xlabel, NONE);
    }
    for (int c = 1; c < problem->cluster_count; c++)
        add_solid(inspector, drawing->clusters[c].title, problem->clusters[c].title, NONE);
    for (int e = 0; e < problem->edge_count; e++) {
        const EdgeDrawing *drawn = &drawing->edges[e];
        for (int kind = 0; kind < LABEL_KINDS && drawn->path.count > 1; kind++)
            if (kind > LABEL_HEAD || !drawn->repeats_label[kind])
                add_solid(inspector, drawn->label[kind], problem->edges[e].label[kind],
                          drawn->kept ? e : NONE);
    }
}

static bool runs_through(Segment piece, Box box) {
    const Size size = box_size(box);
    return fmin(size.x, size.y) > 2 * PLAY && segment_entry(piece, box_grown(box, -PLAY)) <= 1;
}

/* Where a kept line and a kept label meet, the line gives way, since it needs less room. */
static void inspect_piece(const Inspector *inspector, int e, Segment piece) {
    const Problem *problem = inspector->problem;
    const bool is_kept = inspector->drawing->edges[e].kept;
    const IntList near = spatial_index_find(inspector->index, box_spanning(piece.a, piece.b));
    FOR_EACH (number, near) {
        const Solid *solid = &inspector->solids.at[*number];
        const int loser = is_kept ? e : solid->edge;
        if (loser != NONE && runs_through(piece, solid->box))
            inspector->struck[loser] = true;
    }
    for (int c = 1; c < problem->cluster_count && is_kept; c++) {
        if (!runs_through(piece, inspector->drawing->clusters[c].frame))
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
        if (*number != own && box_gap(box, inspector->solids.at[*number].box) < -PLAY)
            return true;
    for (int c = 1; c < inspector->problem->cluster_count; c++) {
        const Box frame = inspector->drawing->clusters[c].frame;
        const Box room = box_grown(frame, PLAY);
        if (box_gap(box, frame) < -PLAY && !(box_holds(room, box.low) && box_holds(room, box.high)))
            return true;
    }
    return false;
}

bool *strikes_find(Arena *arena, const Problem *problem, const Drawing *drawing) {
    Inspector inspector = {arena, problem, drawing,
                           spatial_index_new(arena, drawing_bounds(drawing),
                                             problem->node_count + problem->edge_count),
                           .struck = NEW(arena, bool, problem->edge_count)};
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
