#include "orthogonal/kandinsky/realize.h"

#include "base/digraph.h"
#include "model/clearances.h"
#include "orthogonal/kandinsky/mesh.h"

typedef struct {
    int mesh_vertex; /* where the dart leaves its stem */
    Point offset;    /* of its port, from the stem */
    Range between;   /* on an even dart: the mesh vertices of its bends and labels, if any */
} DartGeometry;

typedef struct {
    Block block;
    int mesh_vertex;
} LabelVertex;

typedef struct {
    Arena *arena;
    const Embedding *embedding;
    const DartShape *representation;
    const Problem *problem;
    Mesh mesh; /* the embedding's vertices first */
    DartGeometry *geometry;
    LIST(LabelVertex) labels;
    Point *places;
    int *generations; /* by vertex: of hubs at and below it */
} Realizer;

static int extend_mesh(Realizer *realizer, int mesh_vertex, Side heading) {
    const int next = mesh_add(realizer->arena, &realizer->mesh);
    mesh_link(&realizer->mesh, mesh_vertex, heading, next);
    return next;
}

/* Adds a dead end to a hub's bus, longer than all that hangs beside it. It keeps the subclasses
 * side by side, where the mesh would stagger them. */
static int add_partition(Realizer *realizer, int hub, int mesh_vertex, const DartShape *shape) {
    const int foot = extend_mesh(realizer, mesh_vertex, shape->side);
    const int tip = extend_mesh(realizer, foot, side_turned(shape->side, shape->turn));
    realizer->mesh.at[tip].delay = realizer->generations[hub];
    return foot;
}

static int *count_generations(Arena *arena, const MixedGraph *mixed) {
    IntList parents = {0}, children = {0};
    for (int s = 0; s < mixed->edges.count; s++) {
        const Range ends =
            range_between(mixed->edges.at[s].end[TAIL], mixed->edges.at[s].end[HEAD]);
        const bool is_trunk = s >= mixed->problem->edge_count;
        if (ends.high >= mixed->problem->node_count) {
            PUSH(arena, parents, is_trunk ? ends.low : ends.high);
            PUSH(arena, children, is_trunk ? ends.high : ends.low);
        }
    }
    const int n = mixed->vertex_count;
    const Digraph family = digraph_make(arena, n, parents.count, parents.at, children.at);
    const IntList order = digraph_postorder(arena, &family, ints_counting(arena, n), n);
    int *generations = NEW(arena, int, n);
    for (const int *v = order.at; v < order.at + n; v++)
        FOR_BUCKET (arc, family.out, *v)
            generations[*v] = max_int(generations[*v], generations[children.at[arc]] +
                                                           (*v >= mixed->problem->node_count));
    return generations;
}

/* Adds the stem for the darts on one side, which are given clockwise. The outermost of them branch
 * off first. */
static void add_stem(Realizer *realizer, int vertex, const int *darts, int count) {
    enum { PITCH = 10 }; /* in points, between ports where the side has room */
    const Side side = realizer->representation[darts[0]].side, along = side_turned(side, 1);
    int lefts = 0, rights = 0, mesh_vertex = vertex;
    for (int i = 0; i < count; i++) {
        lefts += realizer->representation[darts[i]].turn < 0;
        rights += realizer->representation[darts[i]].turn > 0;
    }
    const bool is_node = vertex < realizer->problem->node_count;
    const int reach =
        is_node
            ? outline_reach(
                  realizer->problem, vertex, side_axis(along),
                  (int)size_made_even(realizer->problem->nodes[vertex].size).on[side_axis(along)] /
                      2)
            : 0;
    const double fitting = (double)reach / max_int(1, max_int(lefts, rights));
    const double pitch = fitting < 1 ? fitting : fmin(PITCH, floor(fitting));
    for (int step = 0; step < count; step++) {
        const int i = step < lefts ? step : count - 1 - (step - lefts);
        const int turn = realizer->representation[darts[i]].turn;
        if (turn != 0 && !is_node)
            mesh_vertex =
                add_partition(realizer, vertex, mesh_vertex, &realizer->representation[darts[i]]);
        mesh_vertex = turn == 0 ? mesh_vertex : extend_mesh(realizer, mesh_vertex, side);
        realizer->geometry[darts[i]].mesh_vertex = mesh_vertex;
        const int last_not_right = count - rights - 1;
        const int from_middle = turn < 0 ? i - lefts : turn > 0 ? i - last_not_right : 0;
        realizer->geometry[darts[i]].offset = point_stepped(xy(0, 0), along, pitch * from_middle);
    }
}

static void add_stems(Realizer *realizer, int vertex) {
    const Embedding *embedding = realizer->embedding;
    FOR_DARTS (first, embedding, vertex) {
        if (realizer->representation[first].angle <= 0)
            continue; /* It shares its side with the dart before. */
        IntList darts = {0};
        int dart = first;
        do {
            PUSH(realizer->arena, darts, dart);
            dart = embedding->darts.at[dart].next;
        } while (realizer->representation[dart].angle <= 0);
        add_stem(realizer, vertex, darts.at, darts.count);
    }
}

/* Gives a label a mesh vertex of its own, if the edge has one of that kind. */
static int add_label(Realizer *realizer, int edge, LabelKind kind, int mesh_vertex, Side heading) {
    if (edge >= realizer->problem->edge_count ||
        size_is_empty(realizer->problem->edges[edge].label[kind]))
        return mesh_vertex;
    const Block block = {BLOCK_LABEL, edge,
                         .size = size_made_even(realizer->problem->edges[edge].label[kind]),
                         .label = kind, .along = side_axis(heading)};
    const int next = extend_mesh(realizer, mesh_vertex, heading);
    PUSH(realizer->arena, realizer->labels, (LabelVertex){block, next});
    return next;
}

static void add_edge(Realizer *realizer, int edge) {
    const Embedding *embedding = realizer->embedding;
    int pieces = 0;
    for (int dart = embedding->start[edge]; dart != NONE; dart = embedding_onward(embedding, dart))
        pieces++;
    for (int dart = embedding->start[edge], piece = 0; dart != NONE;
         dart = embedding_onward(embedding, dart), piece++) {
        const DartShape shape = realizer->representation[dart];
        Side heading = side_turned(shape.side, shape.turn);
        DartGeometry *own = &realizer->geometry[dart];
        own->between.low = realizer->mesh.count;
        int mesh_vertex = piece == 0
                              ? add_label(realizer, edge, LABEL_TAIL, own->mesh_vertex, heading)
                              : own->mesh_vertex;
        for (int bend = 0; bend <= abs(shape.bends); bend++) {
            if (bend > 0) {
                mesh_vertex = extend_mesh(realizer, mesh_vertex, heading);
                heading = side_turned(heading, sign_int(shape.bends));
            }
            if (piece == pieces / 2 && bend == abs(shape.bends) / 2) {
                mesh_vertex = add_label(realizer, edge, LABEL_MIDDLE, mesh_vertex, heading);
                mesh_vertex = add_label(realizer, edge, LABEL_EXTRA, mesh_vertex, heading);
            }
        }
        mesh_vertex = piece == pieces - 1
                          ? add_label(realizer, edge, LABEL_HEAD, mesh_vertex, heading)
                          : mesh_vertex;
        own->between.high = realizer->mesh.count - 1;
        mesh_link(&realizer->mesh, mesh_vertex, heading, realizer->geometry[dart ^ 1].mesh_vertex);
    }
}

static void spread_out(Realizer *realizer) {
    const Spacing spacing = realizer->problem->options.spacing;
    Box largest = {0};
    for (int v = 0; v < realizer->problem->node_count; v++)
        largest =
            box_union(largest, (Box){.high = size_made_even(realizer->problem->nodes[v].size)});
    for (int i = 0; i < realizer->labels.count; i++)
        largest = box_union(largest, (Box){.high = point_add(realizer->labels.at[i].block.size,
                                                             realizer->labels.at[i].block.size)});
    const Size cell =
        box_grown(largest, 2 * (spacing.node + spacing.rank + spacing.edge + LABEL_PAD)).high;
    realizer->places = mesh_place(realizer->arena, &realizer->mesh);
    for (int mesh_vertex = 0; mesh_vertex < realizer->mesh.count; mesh_vertex++)
        realizer->places[mesh_vertex] =
            xy(realizer->places[mesh_vertex].x * cell.x, realizer->places[mesh_vertex].y * cell.y);
}

/* Adds a dart's port to a route, and then its turn if it has one. On the way in, the turn is first.
 */
static void trace_end(const Realizer *realizer, const Scene *scene, int dart, bool inward,
                      Path *route) {
    const int vertex = realizer->embedding->darts.at[dart].origin;
    const DartGeometry *own = &realizer->geometry[dart];
    const DartShape shape = realizer->representation[dart];
    const double depth = vertex < realizer->problem->node_count
                             ? scene->blocks.at[vertex].size.on[side_axis(shape.side)] / 2
                             : 0;
    const Point port =
        point_stepped(point_add(realizer->places[vertex], own->offset), shape.side, depth);
    const Point turn =
        shape.turn != 0 ? point_add(realizer->places[own->mesh_vertex], own->offset) : port;
    path_extend(realizer->arena, route, inward ? turn : port);
    path_extend(realizer->arena, route, inward ? port : turn);
}

static void trace_edge(const Realizer *realizer, const Scene *scene, int edge, Path *route) {
    for (int dart = realizer->embedding->start[edge]; dart != NONE;
         dart = embedding_onward(realizer->embedding, dart)) {
        trace_end(realizer, scene, dart, false, route);
        for (int mesh_vertex = realizer->geometry[dart].between.low;
             mesh_vertex <= realizer->geometry[dart].between.high; mesh_vertex++)
            path_extend(realizer->arena, route, realizer->places[mesh_vertex]);
        trace_end(realizer, scene, dart ^ 1, true, route);
    }
}

Scene *realize_scene(Arena *arena, const Embedding *embedding, const DartShape *representation) {
    const MixedGraph *mixed = embedding->mixed;
    Realizer realizer = {arena,
                         embedding,
                         representation,
                         mixed->problem,
                         .geometry = NEW(arena, DartGeometry, embedding->darts.count),
                         .generations = count_generations(arena, mixed)};
    for (int v = 0; v < embedding->first.count; v++)
        mesh_add(arena, &realizer.mesh);
    for (int v = 0; v < embedding->first.count; v++)
        add_stems(&realizer, v);
    for (int s = 0; s < mixed->edges.count; s++)
        add_edge(&realizer, s);
    spread_out(&realizer);

    Scene *scene = scene_new(arena, mixed->problem, realizer.places);
    for (int e = 0; e < mixed->problem->edge_count; e++) {
        const bool trunk_first = mixed->edges.at[e].end[TAIL] >= mixed->problem->node_count;
        const int edges[] = {trunk_first ? mixed->trunk[e] : e, trunk_first ? e : mixed->trunk[e]};
        for (int i = 0; i < COUNT_OF(edges) && edges[i] != NONE; i++)
            trace_edge(&realizer, scene, edges[i], &scene->routes[e]);
    }
    FOR_EACH (label, realizer.labels) {
        const Axis across = axis_across(label->block.along);
        label->block.box = box_around(
            point_stepped(realizer.places[label->mesh_vertex],
                          side_facing(across, (across == X) == (label->block.label > LABEL_HEAD)),
                          LABEL_PAD + label->block.size.on[across] / 2),
            label->block.size);
        PUSH(arena, scene->blocks, label->block);
    }
    return scene;
}
