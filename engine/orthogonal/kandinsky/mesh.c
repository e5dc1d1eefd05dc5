#include "orthogonal/kandinsky/mesh.h"

#include "base/digraph.h"

enum { CONVEX = INT32_MAX };

/* A straight stretch of a face's outline, which has the face on its left. */
typedef struct {
    int knot; /* at its end, as traced */
    Side heading;
    int delay; /* of the reflex corner at its end; CONVEX if that is not reflex */
    int next, previous;
} Stretch;

typedef struct {
    Arena *arena;
    const Mesh *mesh;
    int *line[2]; /* by Axis: disjoint sets of the knots that share that coordinate */
    IntList before[2], after[2]; /* by Axis: pairs of knots in order */
    LIST(Stretch) outline;
} Cutter;

int mesh_add(Arena *arena, Mesh *mesh) {
    PUSH(arena, *mesh, (Knot){{NONE, NONE, NONE, NONE}, 0});
    return mesh->count - 1;
}

void mesh_link(Mesh *mesh, int from, Side heading, int to) {
    mesh->at[from].next[heading] = to;
    mesh->at[to].next[side_opposite(heading)] = from;
}

static void order(Cutter *cutter, int from, Side heading, int to) {
    const Axis axis = side_axis(heading);
    PUSH(cutter->arena, cutter->before[axis],
         set_find(cutter->line[axis], side_sign(heading) > 0 ? from : to));
    PUSH(cutter->arena, cutter->after[axis],
         set_find(cutter->line[axis], side_sign(heading) > 0 ? to : from));
}

/* Round a knot with one link, the outline has a stretch without length. */
static void trace_face(Cutter *cutter, int knot, Side heading, bool *seen) {
    cutter->outline.count = 0;
    while (!seen[SIDE_COUNT * knot + (int)heading]) {
        seen[SIDE_COUNT * knot + (int)heading] = true;
        knot = cutter->mesh->at[knot].next[heading];
        int turn = -1;
        while (cutter->mesh->at[knot].next[side_turned(heading, turn)] == NONE)
            turn++;
        for (int i = 0; i < (turn < 0 ? 1 : turn); i++)
            PUSH(cutter->arena, cutter->outline,
                 (Stretch){knot, side_turned(heading, i),
                           .delay = turn < 0 ? CONVEX : cutter->mesh->at[knot].delay});
        heading = side_turned(heading, turn);
    }
    for (int i = 0, count = cutter->outline.count; i < count; i++) {
        cutter->outline.at[i].next = (i + 1) % count;
        cutter->outline.at[i].previous = (i + count - 1) % count;
    }
}

/* Of the three corners after stretch `a`, two in a row may be convex. The stretch at the reflex one
 * then goes on until it meets the stretch opposite, which cuts a rectangle off. */
static bool cut(Cutter *cutter, int a, int delay) {
    Stretch *outline = cutter->outline.at;
    const int b = outline[a].next, c = outline[b].next, d = outline[c].next;
    if (outline[b].delay != CONVEX || max_int(outline[a].delay, outline[c].delay) != CONVEX ||
        min_int(outline[a].delay, outline[c].delay) > delay)
        return false;
    if (outline[c].delay == CONVEX)
        order(cutter, outline[a].knot, outline[d].heading, outline[outline[d].next].knot);
    else
        order(cutter, outline[outline[a].previous].knot, outline[a].heading, outline[d].knot);
    outline[a].delay = CONVEX;
    outline[a].next = d;
    outline[d].previous = a;
    return true;
}

static void cut_rectangles(Cutter *cutter) {
    const Stretch *outline = cutter->outline.at;
    int most = 0, a = 0, left = cutter->outline.count;
    for (int i = 0; i < left; i++)
        most = outline[i].delay == CONVEX ? most : max_int(most, outline[i].delay);
    for (int delay = 0; delay <= most; delay++) {
        for (int unchanged = 0; unchanged < left + 2; unchanged++) {
            if (cut(cutter, a, delay)) {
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
    Cutter cutter = {arena, mesh, .line = {ints_counting(arena, n), ints_counting(arena, n)}};
    for (int link = 0; link < SIDE_COUNT * n; link++)
        if (mesh->at[link / SIDE_COUNT].next[link % SIDE_COUNT] != NONE)
            set_join(cutter.line[axis_across(side_axis((Side)(link % SIDE_COUNT)))],
                     link / SIDE_COUNT, mesh->at[link / SIDE_COUNT].next[link % SIDE_COUNT]);
    bool *seen = NEW(arena, bool, SIDE_COUNT *n);
    for (int link = 0; link < SIDE_COUNT * n; link++) {
        const int knot = link / SIDE_COUNT, next = mesh->at[knot].next[link % SIDE_COUNT];
        if (next == NONE)
            continue;
        order(&cutter, knot, (Side)(link % SIDE_COUNT), next);
        trace_face(&cutter, knot, (Side)(link % SIDE_COUNT), seen);
        if (cutter.outline.count > 0)
            cut_rectangles(&cutter);
    }
    Point *places = NEW(arena, Point, n);
    for (int axis = X; axis <= Y; axis++) {
        const Digraph earlier = digraph_make(arena, n, cutter.after[axis].count,
                                             cutter.after[axis].at, cutter.before[axis].at);
        const IntList lines = digraph_postorder(arena, &earlier, ints_counting(arena, n), n);
        for (int i = 0; i < n; i++)
            FOR_BUCKET (arc, earlier.out, lines.at[i])
                places[lines.at[i]].on[axis] =
                    fmax(places[lines.at[i]].on[axis], places[earlier.to[arc]].on[axis] + 1);
        for (int knot = 0; knot < n; knot++)
            places[knot].on[axis] = places[set_find(cutter.line[axis], knot)].on[axis];
    }
    return places;
}
