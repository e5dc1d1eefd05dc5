#include "orthogonal/place/stress.h"

#include "base/digraph.h"
#include "model/quality.h"

enum {
    ROUNDS = 40,           /* The steps shrink over so many rounds, */
    ALIGNING_ROUNDS = 12,  /* and so many more follow that align the edges. */
    MOST_SPRINGS = 300000, /* Pivots are as many as give this number of springs, */
    LEAST_PIVOTS = 12,     /* but no fewer than this. */
};

/* The first end follows the second; both move if it is `mutual`. Lengths count edges. */
typedef struct {
    int a, b, length;
    bool mutual;
} Spring;

typedef LIST(Spring) Springs;

static void link_both_ways(Arena *arena, IntList *from, IntList *to, int a, int b) {
    PUSH(arena, *from, a);
    PUSH(arena, *to, b);
    PUSH(arena, *from, b);
    PUSH(arena, *to, a);
}

/* The graph with each edge both ways. Each cluster is a vertex too, numbered after the nodes and
 * linked to what it holds. */
static Digraph links_of(Arena *arena, const Problem *problem) {
    const int n = problem->node_count;
    IntList from = {0}, to = {0};
    for (int e = 0; e < problem->edge_count; e++) {
        const Edge *edge = &problem->edges[e];
        if (!edge_is_loop(edge))
            link_both_ways(arena, &from, &to, edge->end[TAIL].node, edge->end[HEAD].node);
    }
    for (int v = 0; v < n; v++)
        if (problem->nodes[v].cluster != ROOT_CLUSTER)
            link_both_ways(arena, &from, &to, v, n + problem->nodes[v].cluster);
    for (int c = 1; c < problem->cluster_count; c++)
        if (problem->clusters[c].parent != ROOT_CLUSTER)
            link_both_ways(arena, &from, &to, n + c, n + problem->clusters[c].parent);
    return digraph_make(arena, n + problem->cluster_count, from.count, from.at, to.at);
}

static Springs find_springs(Arena *arena, const Digraph *links, Random *random) {
    const int n = links->vertex_count;
    const int pivot_count = clamp_int(MOST_SPRINGS / n, min_int(n, LEAST_PIVOTS), n);
    int *pivots = ints_counting(arena, n);
    int *queue = NEW(arena, int, n);
    int *seen = ints_filled(arena, n, NONE);
    int *distance = NEW(arena, int, n);
    random_shuffle(random, pivots, n);
    Springs springs = {0};
    for (int p = 0; p < pivot_count; p++) {
        queue[0] = pivots[p];
        seen[pivots[p]] = p;
        distance[pivots[p]] = 0;
        for (int head = 0, tail = 1; head < tail; head++) {
            const int v = queue[head];
            if (head > 0 && (pivot_count < n || v < pivots[p]))
                PUSH(arena, springs, (Spring){v, pivots[p], distance[v], pivot_count == n});
            FOR_BUCKET (arc, links->out, v) {
                if (seen[links->to[arc]] != p) {
                    queue[tail++] = links->to[arc];
                    seen[links->to[arc]] = p;
                    distance[links->to[arc]] = distance[v] + 1;
                }
            }
        }
    }
    for (int arc = 0; arc < links->arc_count && pivot_count < n; arc += 2)
        PUSH(arena, springs, (Spring){links->from[arc], links->to[arc], 1, true});
    return springs;
}

static void relax(Point *at, Spring spring, double rate) {
    const Point apart = point_subtract(at[spring.a], at[spring.b]);
    const double distance = sqrt(apart.x * apart.x + apart.y * apart.y) + 1e-9;
    const double share = fmin(1, rate / ((double)spring.length * spring.length)) *
                         (1 - spring.length / distance) / (1 + spring.mutual);
    at[spring.a] = point_subtract(at[spring.a], xy(share * apart.x, share * apart.y));
    if (spring.mutual)
        at[spring.b] = point_add(at[spring.b], xy(share * apart.x, share * apart.y));
}

/* Directions are the same a quarter turn on, so their mean is taken of four times the angle. */
static void turn_to_axes(const Digraph *links, Point *at) {
    Point sum = xy(0, 0);
    for (int arc = 0; arc < links->arc_count; arc += 2) {
        const Point along = point_subtract(at[links->to[arc]], at[links->from[arc]]);
        sum =
            point_add(sum, xy(cos(4 * atan2(along.y, along.x)), sin(4 * atan2(along.y, along.x))));
    }
    const double angle = -atan2(sum.y, sum.x) / 4, c = cos(angle), s = sin(angle);
    for (int v = 0; v < links->vertex_count; v++)
        at[v] = xy(c * at[v].x - s * at[v].y, s * at[v].x + c * at[v].y);
}

static void align(const Digraph *links, Point *at) {
    for (int arc = 0; arc < links->arc_count; arc += 2) {
        Point *a = &at[links->from[arc]], *b = &at[links->to[arc]];
        const Axis minor = fabs(a->x - b->x) < fabs(a->y - b->y) ? X : Y;
        const bool crowded = max_int(bucket_size(links->out, links->from[arc]),
                                     bucket_size(links->out, links->to[arc])) > SIDE_COUNT;
        const double step =
            (b->on[minor] - a->on[minor]) * (crowded ? STRESS_ALIGN_CROWDED : STRESS_ALIGN);
        a->on[minor] += step;
        b->on[minor] -= step;
    }
}

Point *stress_place(Arena *arena, const Problem *problem, Random *random) {
    const Digraph links = links_of(arena, problem);
    const Springs springs = find_springs(arena, &links, random);
    Point *at = NEW(arena, Point, links.vertex_count);
    for (int v = 0; v < links.vertex_count; v++)
        for (int axis = X; axis <= Y; axis++)
            at[v].on[axis] = random_below(random, 1 << 20) / 1e5;
    double longest = 1;
    for (int i = 0; i < springs.count; i++)
        longest = fmax(longest, springs.at[i].length);
    int *order = ints_counting(arena, springs.count);
    for (int round = 0; round < ROUNDS + ALIGNING_ROUNDS; round++) {
        /* The rate falls geometrically, from where even the longest spring relaxes fully to 0.1. */
        const double rate =
            longest * longest * pow(0.1 / longest / longest, fmin(1, (double)round / ROUNDS));
        if (round % 4 == 0)
            random_shuffle(random, order, springs.count);
        for (int i = 0; i < springs.count; i++)
            relax(at, springs.at[order[i]], rate);
        if (round == ROUNDS)
            turn_to_axes(&links, at);
        if (round >= ROUNDS)
            align(&links, at);
    }
    Size mean = xy(0, 0);
    for (int v = 0; v < problem->node_count; v++)
        mean = point_between(mean, problem->nodes[v].size, 1.0 / (v + 1));
    const double gap = problem->options.spacing.node + problem->options.spacing.rank;
    for (int v = 0; v < problem->node_count; v++)
        at[v] = xy(at[v].x * (mean.x + gap), at[v].y * (mean.y + gap));
    return at;
}
