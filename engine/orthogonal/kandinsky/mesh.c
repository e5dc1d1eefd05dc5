#include "orthogonal/kandinsky/mesh.h"

#include "base/digraph.h"

enum { CONVEX = INT32_MAX };

/* A straight segment of a face's outline, which has the face on its left. */
typedef struct {
    int vertex; /* at its end, as traced */
    Side heading;
    int delay; /* of the reflex corner at its end; CONVEX if that is not reflex */
    int next, previous;
} FaceSegment;

typedef struct {
    Arena *arena;
    const Mesh *mesh;
    int *line[2]; /* by Axis: disjoint sets of the vertices that share that coordinate */
    IntList before[2], after[2]; /* by Axis: pairs of vertices in order */
    LIST(FaceSegment) outline;
} Decomposition;

int mesh_add(Arena *arena, Mesh *mesh) {
    PUSH(arena, *mesh, (MeshVertex){{NONE, NONE, NONE, NONE}, 0});
    return mesh->count - 1;
}

void mesh_link(Mesh *mesh, int from, Side heading, int to) {
    mesh->at[from].next[heading] = to;
    mesh->at[to].next[side_opposite(heading)] = from;
}

static void order(Decomposition *decomposition, int from, Side heading, int to) {
    const Axis axis = side_axis(heading);
    PUSH(decomposition->arena, decomposition->before[axis],
         set_find(decomposition->line[axis], side_sign(heading) > 0 ? from : to));
    PUSH(decomposition->arena, decomposition->after[axis],
         set_find(decomposition->line[axis], side_sign(heading) > 0 ? to : from));
}

/* Collects the outline of a face. Round a vertex with one link, it has a segment without length. */
static void trace_face(Decomposition *decomposition, int vertex, Side heading, bool *seen) {
    decomposition->outline.count = 0;
    while (!seen[SIDE_COUNT * vertex + (int)heading]) {
        seen[SIDE_COUNT * vertex + (int)heading] = true;
        vertex = decomposition->mesh->at[vertex].next[heading];
        int turn = -1;
        while (decomposition->mesh->at[vertex].next[side_turned(heading, turn)] == NONE)
            turn++;
        for (int i = 0; i < (turn < 0 ? 1 : turn); i++)
            PUSH(decomposition->arena, decomposition->outline,
                 (FaceSegment){vertex, side_turned(heading, i),
                               .delay = turn < 0 ? CONVEX : decomposition->mesh->at[vertex].delay});
        heading = side_turned(heading, turn);
    }
    for (int i = 0, count = decomposition->outline.count; i < count; i++) {
        decomposition->outline.at[i].next = (i + 1) % count;
        decomposition->outline.at[i].previous = (i + count - 1) % count;
    }
}

/* Of the three corners after segment `a`, two in a row may be convex. The segment at the reflex one
 * then goes on until it meets the segment opposite, which cuts a rectangle off. */
static bool cut(Decomposition *decomposition, int a, int delay) {
    FaceSegment *outline = decomposition->outline.at;
    const int b = outline[a].next, c = outline[b].next, d = outline[c].next;
    if (outline[b].delay != CONVEX || max_int(outline[a].delay, outline[c].delay) != CONVEX ||
        min_int(outline[a].delay, outline[c].delay) > delay)
        return false;
    if (outline[c].delay == CONVEX)
        order(decomposition, outline[a].vertex, outline[d].heading,
              outline[outline[d].next].vertex);
    else
        order(decomposition, outline[outline[a].previous].vertex, outline[a].heading,
              outline[d].vertex);
    outline[a].delay = CONVEX;
    outline[a].next = d;
    outline[d].previous = a;
    return true;
}

static void cut_rectangles(Decomposition *decomposition) {
    const FaceSegment *outline = decomposition->outline.at;
    int most = 0, a = 0, left = decomposition->outline.count;
    for (int i = 0; i < left; i++)
        most = outline[i].delay == CONVEX ? most : max_int(most, outline[i].delay);
    for (int delay = 0; delay <= most; delay++) {
        for (int unchanged = 0; unchanged < left + 2; unchanged++) {
            if (cut(decomposition, a, delay)) {
                a = outline[outline[a].previous].previous;
                left -= 2;
                unchanged = 0;
            } else {
                a = outline[a].next;
            }
        }
    }
}

Point *mesh_place(Arena *arena, const Mesh *mesh) {
    const int n = mesh->count;
    Decomposition decomposition = {arena, mesh,
                                   .line = {ints_counting(arena, n), ints_counting(arena, n)}};
    for (int link = 0; link < SIDE_COUNT * n; link++)
        if (mesh->at[link / SIDE_COUNT].next[link % SIDE_COUNT] != NONE)
            set_join(decomposition.line[axis_across(side_axis((Side)(link % SIDE_COUNT)))],
                     link / SIDE_COUNT, mesh->at[link / SIDE_COUNT].next[link % SIDE_COUNT]);
    bool *seen = NEW(arena, bool, SIDE_COUNT *n);
    for (int link = 0; link < SIDE_COUNT * n; link++) {
        const int vertex = link / SIDE_COUNT, next = mesh->at[vertex].next[link % SIDE_COUNT];
        if (next == NONE)
            continue;
        order(&decomposition, vertex, (Side)(link % SIDE_COUNT), next);
        trace_face(&decomposition, vertex, (Side)(link % SIDE_COUNT), seen);
        if (decomposition.outline.count > 0)
            cut_rectangles(&decomposition);
    }
    Point *places = NEW(arena, Point, n);
    for (int axis = X; axis <= Y; axis++) {
        const Digraph earlier =
            digraph_make(arena, n, decomposition.after[axis].count, decomposition.after[axis].at,
                         decomposition.before[axis].at);
        const IntList lines = digraph_postorder(arena, &earlier, ints_counting(arena, n), n);
        for (int i = 0; i < n; i++)
            FOR_BUCKET (arc, earlier.out, lines.at[i])
                places[lines.at[i]].on[axis] =
                    fmax(places[lines.at[i]].on[axis], places[earlier.to[arc]].on[axis] + 1);
        for (int vertex = 0; vertex < n; vertex++)
            places[vertex].on[axis] = places[set_find(decomposition.line[axis], vertex)].on[axis];
    }
    return places;
}
