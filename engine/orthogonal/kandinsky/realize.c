#include "orthogonal/kandinsky/realize.h"

#include "base/digraph.h"
#include "model/clearances.h"
#include "orthogonal/kandinsky/mesh.h"

typedef struct {
    int knot;      /* where the dart leaves its stem */
    Point offset;  /* of its port, from the stem */
    Range between; /* on an even dart: the knots of its bends and labels, which may be none */
} Branch;

typedef struct {
    Block block;
    int knot;
} Tag;

typedef struct {
    Arena *arena;
    const Map *map;
    const Bearing *bearings;
    const Problem *problem;
    Mesh mesh; /* the map's vertices first */
    Branch *branches;
    LIST(Tag) tags;
    Point *places;
    int *generations; /* by vertex: of hubs at and below it */
} Realizer;

static int go_on(Realizer *realizer, int knot, Side heading) {
    const int next = mesh_add(realizer->arena, &realizer->mesh);
    mesh_link(&realizer->mesh, knot, heading, next);
    return next;
}

/* A loose line off a hub's bar, longer than all that hangs beside it. It keeps the subclasses side
 * by side, where the mesh would stagger them. */
static int add_partition(Realizer *realizer, int hub, int knot, const Bearing *bearing) {
    const int foot = go_on(realizer, knot, bearing->side);
    const int tip = go_on(realizer, foot, side_turned(bearing->side, bearing->turn));
    realizer->mesh.at[tip].delay = realizer->generations[hub];
    return foot;
}

static int *count_generations(Arena *arena, const Mixed *mixed) {
    IntList parents = {0}, children = {0};
    for (int s = 0; s < mixed->strands.count; s++) {
        const Range ends =
            range_between(mixed->strands.at[s].end[TAIL], mixed->strands.at[s].end[HEAD]);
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

/* The darts on one side, clockwise. The outermost branch off first. */
static void add_stem(Realizer *realizer, int vertex, const int *darts, int count) {
    enum { PITCH = 10 };
    const Side side = realizer->bearings[darts[0]].side, along = side_turned(side, 1);
    int lefts = 0, rights = 0, knot = vertex;
    for (int i = 0; i < count; i++) {
        lefts += realizer->bearings[darts[i]].turn < 0;
        rights += realizer->bearings[darts[i]].turn > 0;
    }
    const bool is_node = vertex < realizer->problem->node_count;
    const int reach =
        is_node
            ? outline_reach(
                  realizer->problem, vertex,
                  (int)size_made_even(realizer->problem->nodes[vertex].size).on[side_axis(along)] /
                      2)
            : 0;
    const double fitting = (double)reach / max_int(1, max_int(lefts, rights));
    const double pitch = fitting < 1 ? fitting : fmin(PITCH, floor(fitting));
    for (int step = 0; step < count; step++) {
        const int i = step < lefts ? step : count - 1 - (step - lefts);
        const int turn = realizer->bearings[darts[i]].turn;
        if (turn != 0 && !is_node)
            knot = add_partition(realizer, vertex, knot, &realizer->bearings[darts[i]]);
        knot = turn == 0 ? knot : go_on(realizer, knot, side);
        realizer->branches[darts[i]].knot = knot;
        realizer->branches[darts[i]].offset = point_stepped(
            xy(0, 0), along, pitch * (turn < 0 ? i - lefts : turn * (i + 1 - (count - rights))));
    }
}

static void add_stems(Realizer *realizer, int vertex) {
    const Map *map = realizer->map;
    FOR_DARTS (first, map, vertex) {
        IntList darts = {0};
        for (int dart = first; (realizer->bearings[dart].angle > 0) == (darts.count == 0);
             dart = map->darts.at[dart].next)
            PUSH(realizer->arena, darts, dart);
        if (darts.count > 0)
            add_stem(realizer, vertex, darts.at, darts.count);
    }
}

/* Gives a label a knot of its own, if the strand's edge has one of that kind. */
static int add_tag(Realizer *realizer, int strand, LabelKind kind, int knot, Side heading) {
    if (strand >= realizer->problem->edge_count ||
        size_is_empty(realizer->problem->edges[strand].label[kind]))
        return knot;
    const Block block = {BLOCK_LABEL, strand,
                         .size = size_made_even(realizer->problem->edges[strand].label[kind]),
                         .label = kind, .along = side_axis(heading)};
    const int next = go_on(realizer, knot, heading);
    PUSH(realizer->arena, realizer->tags, (Tag){block, next});
    return next;
}

static void add_strand(Realizer *realizer, int strand) {
    const Map *map = realizer->map;
    int pieces = 0;
    for (int dart = map->start[strand]; dart != NONE; dart = map_onward(map, dart))
        pieces++;
    for (int dart = map->start[strand], piece = 0; dart != NONE;
         dart = map_onward(map, dart), piece++) {
        const Bearing bearing = realizer->bearings[dart];
        Side heading = side_turned(bearing.side, bearing.turn);
        Branch *branch = &realizer->branches[dart];
        branch->between.low = realizer->mesh.count;
        int knot = piece == 0 ? add_tag(realizer, strand, LABEL_TAIL, branch->knot, heading)
                              : branch->knot;
        for (int bend = 0; bend <= abs(bearing.bends); bend++) {
            if (bend > 0) {
                knot = go_on(realizer, knot, heading);
                heading = side_turned(heading, sign_int(bearing.bends));
            }
            for (int kind = LABEL_MIDDLE;
                 kind <= LABEL_EXTRA && piece == pieces / 2 && bend == abs(bearing.bends) / 2;
                 kind++)
                knot = add_tag(realizer, strand, (LabelKind)kind, knot, heading);
        }
        knot = piece == pieces - 1 ? add_tag(realizer, strand, LABEL_HEAD, knot, heading) : knot;
        branch->between.high = realizer->mesh.count - 1;
        mesh_link(&realizer->mesh, knot, heading, realizer->branches[dart ^ 1].knot);
    }
}

static void spread_out(Realizer *realizer) {
    const Spacing spacing = realizer->problem->options.spacing;
    Box largest = {0};
    for (int v = 0; v < realizer->problem->node_count; v++)
        largest =
            box_union(largest, (Box){.high = size_made_even(realizer->problem->nodes[v].size)});
    for (int i = 0; i < realizer->tags.count; i++)
        largest = box_union(largest, (Box){.high = point_add(realizer->tags.at[i].block.size,
                                                             realizer->tags.at[i].block.size)});
    const Size cell =
        box_grown(largest, 2 * (spacing.node + spacing.rank + spacing.edge + LABEL_PAD)).high;
    realizer->places = mesh_place(realizer->arena, &realizer->mesh);
    for (int knot = 0; knot < realizer->mesh.count; knot++)
        realizer->places[knot] =
            xy(realizer->places[knot].x * cell.x, realizer->places[knot].y * cell.y);
}

/* A dart's port, and then its turn if it has one; or the other way round. */
static void trace_end(const Realizer *realizer, const Scene *scene, int dart, bool inward,
                      Path *route) {
    const int vertex = realizer->map->darts.at[dart].origin;
    const Branch *branch = &realizer->branches[dart];
    const Bearing bearing = realizer->bearings[dart];
    const double depth = vertex < realizer->problem->node_count
                             ? scene->blocks.at[vertex].size.on[side_axis(bearing.side)] / 2
                             : 0;
    const Point port =
        point_stepped(point_add(realizer->places[vertex], branch->offset), bearing.side, depth);
    const Point turn =
        bearing.turn != 0 ? point_add(realizer->places[branch->knot], branch->offset) : port;
    path_extend(realizer->arena, route, inward ? turn : port);
    path_extend(realizer->arena, route, inward ? port : turn);
}

static void trace_strand(const Realizer *realizer, const Scene *scene, int strand, Path *route) {
    for (int dart = realizer->map->start[strand]; dart != NONE;
         dart = map_onward(realizer->map, dart)) {
        trace_end(realizer, scene, dart, false, route);
        for (int knot = realizer->branches[dart].between.low;
             knot <= realizer->branches[dart].between.high; knot++)
            path_extend(realizer->arena, route, realizer->places[knot]);
        trace_end(realizer, scene, dart ^ 1, true, route);
    }
}

Scene *realize(Arena *arena, const Map *map, const Bearing *bearings) {
    const Mixed *mixed = map->mixed;
    Realizer realizer = {arena,
                         map,
                         bearings,
                         mixed->problem,
                         .branches = NEW(arena, Branch, map->darts.count),
                         .generations = count_generations(arena, mixed)};
    for (int v = 0; v < map->first.count; v++)
        mesh_add(arena, &realizer.mesh);
    for (int v = 0; v < map->first.count; v++)
        add_stems(&realizer, v);
    for (int s = 0; s < mixed->strands.count; s++)
        add_strand(&realizer, s);
    spread_out(&realizer);

    Scene *scene = scene_new(arena, mixed->problem, realizer.places);
    for (int e = 0; e < mixed->problem->edge_count; e++) {
        const bool trunk_first = mixed->strands.at[e].end[TAIL] >= mixed->problem->node_count;
        const int strands[] = {trunk_first ? mixed->trunk[e] : e,
                               trunk_first ? e : mixed->trunk[e]};
        for (int i = 0; i < COUNT_OF(strands) && strands[i] != NONE; i++)
            trace_strand(&realizer, scene, strands[i], &scene->routes[e]);
    }
    FOR_EACH (tag, realizer.tags) {
        const Axis across = axis_across(tag->block.along);
        tag->block.box = box_around(
            point_stepped(realizer.places[tag->knot],
                          side_facing(across, (across == X) == (tag->block.label > LABEL_HEAD)),
                          LABEL_PAD + tag->block.size.on[across] / 2),
            tag->block.size);
        PUSH(arena, scene->blocks, tag->block);
    }
    return scene;
}
