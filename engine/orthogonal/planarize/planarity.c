#include "orthogonal/planarize/planarity.h"

/* An edge, directed by a depth-first search: down the tree, or back up it. */
typedef struct {
    int from, to;
    int lowest, second_lowest; /* the heights to which it and its subtree return */
    int lowest_edge;
    int reference, side; /* its side is relative to that of the reference */
    int stack_bottom;
} Branch;

/* Back edges that must lie on one side, linked by their references from `high` to `low`. */
typedef struct {
    int low, high;
} Interval;

typedef struct {
    Interval left, right;
} Conflict;

typedef struct {
    Arena *arena;
    int vertex_count, edge_count;
    Branch *edges;
    int *height, *parent_edge;
    int64_t *nesting;
    Buckets out;
    LIST(Conflict) stack;
    Map *map;
    int *dart;      /* by edge: the one at its `from` */
    int *beside[2]; /* by vertex: the darts next to which back edges return, left and right */
} Tester;

static const Interval EMPTY = {NONE, NONE};

typedef bool (*Step)(Tester *tester, int edge);

/* Depth first along the `out` edges. Calls `enter` for each, and `leave` once all below it is done.
 * Either may be NULL. */
static bool walk(Tester *tester, Step enter, Step leave) {
    int *done = NEW(tester->arena, int, tester->vertex_count);
    for (int root = 0; root < tester->vertex_count; root++) {
        for (int v = root; tester->parent_edge[root] == NONE &&
                           (v != root || done[v] < bucket_size(tester->out, v));) {
            const bool returns = done[v] == bucket_size(tester->out, v);
            const int e =
                returns ? tester->parent_edge[v] : bucket_items(tester->out, v)[done[v]++];
            if (!returns && enter && !enter(tester, e))
                return false;
            const bool descends = !returns && tester->parent_edge[tester->edges[e].to] == e;
            if (!descends && leave && !leave(tester, e))
                return false;
            v = descends ? tester->edges[e].to : tester->edges[e].from;
        }
    }
    return true;
}

static void orient(Tester *tester, const Mixed *mixed, IntList strands) {
    int *vertex = NEW(tester->arena, int, 2 * strands.count);
    int *from = ints_filled(tester->arena, strands.count, NONE);
    for (int end = 0; end < 2 * strands.count; end++)
        vertex[end] = mixed->strands.at[strands.at[end / 2]].end[end % 2];
    const Buckets ends =
        buckets_by_key(tester->arena, tester->vertex_count, vertex, 2 * strands.count);
    int *done = NEW(tester->arena, int, tester->vertex_count);
    for (int root = 0; root < tester->vertex_count; root++) {
        tester->height[root] = max_int(tester->height[root], 0);
        for (int v = root; v != root || done[v] < bucket_size(ends, v);) {
            if (done[v] == bucket_size(ends, v)) {
                v = from[tester->parent_edge[v]];
                continue;
            }
            const int end = bucket_items(ends, v)[done[v]++], e = end / 2, w = vertex[end ^ 1];
            if (from[e] != NONE)
                continue;
            const int own = tester->height[v];
            tester->edges[e] = (Branch){
                from[e] = v, w,        tester->height[w] == NONE ? own : tester->height[w], own, e,
                NONE,        .side = 1};
            if (tester->height[w] == NONE) {
                tester->parent_edge[w] = e;
                tester->height[v = w] = own + 1;
            }
        }
    }
    tester->out = buckets_by_key(tester->arena, tester->vertex_count, from, strands.count);
}

static bool pass_lowpoints_up(Tester *tester, int e) {
    const Branch *edge = &tester->edges[e];
    tester->nesting[e] = 2 * edge->lowest + (edge->second_lowest < tester->height[edge->from]);
    if (tester->parent_edge[edge->from] == NONE)
        return true;
    Branch *parent = &tester->edges[tester->parent_edge[edge->from]];
    const int higher =
        edge->lowest == parent->lowest ? INT32_MAX : max_int(edge->lowest, parent->lowest);
    parent->second_lowest = min_int(higher, min_int(parent->second_lowest, edge->second_lowest));
    parent->lowest = min_int(parent->lowest, edge->lowest);
    return true;
}

static void sort_by_nesting(Tester *tester) {
    for (int v = 0; v < tester->vertex_count; v++)
        sort_by_key(tester->arena, bucket_items(tester->out, v), bucket_size(tester->out, v),
                    tester->nesting);
}

static bool conflicts(const Tester *tester, Interval interval, int e) {
    return interval.high != NONE && tester->edges[interval.high].lowest > tester->edges[e].lowest;
}

static Conflict swapped(Conflict conflict) { return (Conflict){conflict.right, conflict.left}; }

/* Puts an interval below another. */
static void append(Tester *tester, Interval *upper, Interval lower) {
    if (lower.high == NONE)
        return;
    *(upper->high == NONE ? &upper->high : &tester->edges[upper->low].reference) = lower.high;
    upper->low = lower.low;
}

/* The back edges from below `e` go to one side, and those that would cross them to the other. */
static bool add_constraints(Tester *tester, int e, int parent) {
    Conflict merged = {EMPTY, EMPTY};
    while (tester->stack.count > tester->edges[e].stack_bottom) {
        Conflict top = POP(tester->stack);
        top = top.left.high == NONE ? top : swapped(top);
        if (top.left.high != NONE)
            return false;
        if (tester->edges[top.right.low].lowest > tester->edges[parent].lowest)
            append(tester, &merged.right, top.right);
        else
            tester->edges[top.right.low].reference = tester->edges[parent].lowest_edge;
    }
    while (tester->stack.count > 0 && (conflicts(tester, LAST(tester->stack).left, e) ||
                                       conflicts(tester, LAST(tester->stack).right, e))) {
        Conflict top = POP(tester->stack);
        top = conflicts(tester, top.right, e) ? swapped(top) : top;
        if (conflicts(tester, top.right, e))
            return false;
        append(tester, &merged.right, top.right);
        append(tester, &merged.left, top.left);
    }
    if (merged.left.high != NONE || merged.right.high != NONE)
        PUSH(tester->arena, tester->stack, merged);
    return true;
}

static int lowest_of(const Tester *tester, Conflict conflict) {
    const int left =
        conflict.left.high == NONE ? INT32_MAX : tester->edges[conflict.left.low].lowest;
    return min_int(left, conflict.right.high == NONE ? INT32_MAX
                                                     : tester->edges[conflict.right.low].lowest);
}

static void trim(Tester *tester, Interval *interval, Interval other, int vertex) {
    while (interval->high != NONE && tester->edges[interval->high].to == vertex)
        interval->high = tester->edges[interval->high].reference;
    if (interval->high == NONE && interval->low != NONE) {
        tester->edges[interval->low].reference = other.low;
        tester->edges[interval->low].side = -1;
        interval->low = NONE;
    }
}

/* Forgets the back edges that end where tree edge `e` starts. It takes the side of the highest
 * left. */
static void close_subtree(Tester *tester, int e) {
    Branch *edges = tester->edges;
    const int vertex = edges[e].from;
    while (tester->stack.count > 0 &&
           lowest_of(tester, LAST(tester->stack)) == tester->height[vertex]) {
        const Conflict top = POP(tester->stack);
        if (top.left.low != NONE)
            edges[top.left.low].side = -1;
    }
    if (tester->stack.count == 0)
        return;
    Conflict *top = &LAST(tester->stack);
    trim(tester, &top->left, top->right, vertex);
    trim(tester, &top->right, top->left, vertex);
    const int left = top->left.high, right = top->right.high;
    if (edges[e].lowest < tester->height[vertex])
        edges[e].reference =
            left != NONE && (right == NONE || edges[left].lowest > edges[right].lowest) ? left
                                                                                        : right;
}

static bool open_edge(Tester *tester, int e) {
    tester->edges[e].stack_bottom = tester->stack.count;
    if (tester->parent_edge[tester->edges[e].to] != e)
        PUSH(tester->arena, tester->stack, (Conflict){EMPTY, {e, e}});
    return true;
}

static bool close_edge(Tester *tester, int e) {
    const Branch *edge = &tester->edges[e];
    if (tester->parent_edge[edge->to] == e)
        close_subtree(tester, e);
    if (edge->lowest >= tester->height[edge->from])
        return true;
    if (e != bucket_items(tester->out, edge->from)[0])
        return add_constraints(tester, e, tester->parent_edge[edge->from]);
    tester->edges[tester->parent_edge[edge->from]].lowest_edge = edge->lowest_edge;
    return true;
}

static void resolve_sides(Tester *tester) {
    Branch *edges = tester->edges;
    IntList chain = {0};
    for (int first = 0; first < tester->edge_count; first++) {
        for (int e = first; edges[e].reference != NONE; e = edges[e].reference)
            PUSH(tester->arena, chain, e);
        while (chain.count > 0) {
            Branch *edge = &edges[POP(chain)];
            edge->side *= edges[edge->reference].side;
            edge->reference = NONE;
        }
        tester->nesting[first] *= edges[first].side;
    }
}

static bool attach_far_end(Tester *tester, int e) {
    const Branch *edge = &tester->edges[e];
    Map *map = tester->map;
    const int dart = tester->dart[e] ^ 1;
    if (tester->parent_edge[edge->to] == e) {
        map_attach(map, dart, edge->to, NONE);
        tester->beside[0][edge->from] = tester->beside[1][edge->from] = tester->dart[e];
    } else if (edge->side > 0) {
        map_attach(map, dart, edge->to, map->darts.at[tester->beside[1][edge->to]].next);
    } else {
        map_attach(map, dart, edge->to, tester->beside[0][edge->to]);
        tester->beside[0][edge->to] = dart;
    }
    return true;
}

static void embed(Tester *tester, IntList strands) {
    resolve_sides(tester);
    sort_by_nesting(tester);
    tester->dart = NEW(tester->arena, int, tester->edge_count);
    for (int side = 0; side < 2; side++)
        tester->beside[side] = NEW(tester->arena, int, tester->vertex_count);
    for (int v = 0; v < tester->vertex_count; v++) {
        FOR_BUCKET (e, tester->out, v) {
            tester->dart[e] = map_add_piece(tester->map, strands.at[e]) +
                              (tester->map->mixed->strands.at[strands.at[e]].end[TAIL] != v);
            map_attach(tester->map, tester->dart[e], v, NONE);
        }
    }
    walk(tester, attach_far_end, NULL);
}

bool planarity_test(Arena *arena, const Mixed *mixed, IntList strands, Map *map) {
    const int n = mixed->vertex_count;
    Tester tester = {arena,
                     n,
                     strands.count,
                     NEW(arena, Branch, strands.count),
                     ints_filled(arena, n, NONE),
                     ints_filled(arena, n, NONE),
                     NEW(arena, int64_t, strands.count),
                     .map = map};
    orient(&tester, mixed, strands);
    walk(&tester, NULL, pass_lowpoints_up);
    sort_by_nesting(&tester);
    const bool planar = walk(&tester, open_edge, close_edge);
    if (planar && map)
        embed(&tester, strands);
    return planar;
}
