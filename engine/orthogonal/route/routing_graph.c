#include "orthogonal/route/routing_graph.h"

#include "orthogonal/route/lines.h"

typedef struct {
    Arena *arena;
    Lattice *lattice;
    LineList lines;
    int *last; /* by line: its latest junction */
} Weaver;

static int add_junction(Weaver *weaver, Point at, int node) {
    PUSH(weaver->arena, weaver->lattice->junctions,
         (Junction){{(int)at.x, (int)at.y}, {NONE, NONE, NONE, NONE}, .node = node});
    return weaver->lattice->junctions.count - 1;
}

static void extend(Weaver *weaver, int l, int junction) {
    const Line *line = &weaver->lines.at[l];
    Junction *junctions = weaver->lattice->junctions.at;
    if (weaver->last[l] != NONE && !line->is_wall) {
        junctions[weaver->last[l]].next[side_facing(line->along, true)] = junction;
        junctions[weaver->last[l]].narrow[line->along] = line->narrow;
        junctions[junction].next[side_facing(line->along, false)] = weaver->last[l];
    }
    weaver->last[l] = junction;
}

static void add_port(Weaver *weaver, int l, bool high) {
    const Line *line = &weaver->lines.at[l];
    if (line->node[high] != NONE && line->span.low < line->span.high)
        extend(weaver, l,
               add_junction(
                   weaver, point_on(line->along, high ? line->span.high : line->span.low, line->at),
                   line->node[high]));
}

static bool passes(const Line *line, int at) {
    return line->span.low + (line->node[0] != NONE) <= at &&
           at <= line->span.high - (line->node[1] != NONE);
}

/* The first of the horizontal lines, which come first, that is not above y. */
static int first_from(LineList lines, int y) {
    int low = 0, high = lines.count;
    while (low < high) {
        const int middle = (low + high) / 2;
        if (lines.at[middle].along == X && lines.at[middle].at < y)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* A wall adds a junction only where the other line has none yet. */
static void cross(Weaver *weaver, int vertical, int horizontal) {
    const Line *v = &weaver->lines.at[vertical], *h = &weaver->lines.at[horizontal];
    const int last = weaver->last[v->is_wall ? horizontal : vertical];
    if (!passes(h, v->at) || !passes(v, h->at) || (v->is_wall && h->is_wall))
        return;
    if (last != NONE && weaver->lattice->junctions.at[last].at[X] == v->at &&
        weaver->lattice->junctions.at[last].at[Y] == h->at)
        return;
    const int junction = add_junction(weaver, xy(v->at, h->at), NONE);
    extend(weaver, vertical, junction);
    extend(weaver, horizontal, junction);
}

/* Later clusters lie deeper, or elsewhere. */
static void find_clusters(Lattice *lattice, const Scene *scene) {
    const Problem *problem = scene->problem;
    for (int track = 0; track < 2 * lattice->junctions.count && problem->cluster_count > 1;
         track++) {
        Junction *from = &lattice->junctions.at[track / 2];
        const int next = from->next[side_facing((Axis)(track % 2), true)];
        if (next == NONE)
            continue;
        const int *to = lattice->junctions.at[next].at;
        const Point middle = point_between(xy(from->at[X], from->at[Y]), xy(to[X], to[Y]), 0.5);
        for (int c = 1; c < problem->cluster_count; c++) {
            if (box_holds(scene->blocks.at[frame_block(problem, c)].box, middle))
                from->cluster[track % 2] = c;
            else
                c = problem->clusters[c].last;
        }
    }
}

Lattice *lattice_build(Arena *arena, const Scene *scene) {
    Arena *scratch = arena_child(arena);
    Lattice *lattice = NEW(arena, Lattice, 1);
    const LineList lines = lines_find(scratch, scene);
    Weaver weaver = {arena, lattice, lines, ints_filled(scratch, lines.count, NONE)};
    for (int l = 0; l < lines.count; l++)
        add_port(&weaver, l, false);
    for (int v = first_from(lines, INT32_MAX); v < lines.count; v++)
        for (int h = first_from(lines, lines.at[v].span.low);
             lines.at[h].along == X && lines.at[h].at <= lines.at[v].span.high; h++)
            cross(&weaver, v, h);
    for (int l = 0; l < lines.count; l++)
        add_port(&weaver, l, true);
    find_clusters(lattice, scene);

    int *node = NEW(scratch, int, lattice->junctions.count);
    for (int j = 0; j < lattice->junctions.count; j++)
        node[j] = lattice->junctions.at[j].next[port_side(&lattice->junctions.at[j])] == NONE
                      ? NONE
                      : lattice->junctions.at[j].node;
    lattice->ports =
        buckets_by_key(arena, scene->problem->node_count, node, lattice->junctions.count);
    arena_clear(scratch);
    return lattice;
}
