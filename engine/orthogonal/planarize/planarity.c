#include "orthogonal/planarize/planarity.h"

#include <assert.h>

/* An edge, directed by a depth-first search: down the tree, or back up it. */
typedef struct {
    int from, to;
    int lowest, second_lowest; /* the heights to which it and its subtree return */
    int lowest_edge;
    int reference, side; /* its side is relative to that of the reference */
    int stack_bottom;
} OrientedEdge;

/* Back edges that must lie on one side, linked by their references from `high` to `low`. */
typedef struct {
    int low, high;
} BackEdgeInterval;

typedef struct {
    BackEdgeInterval left, right;
} ConflictPair;

typedef struct {
    Arena *arena;
    int vertex_count, edge_count;
    OrientedEdge *edges;
    int *height, *parent_edge;
    int64_t *nesting;
    Buckets out;
    LIST(ConflictPair) stack;
    Embedding *embedding;
    int *dart;      /* by edge: the one at its `from` */
    int *beside[2]; /* by vertex: the darts next to which back edges return, left and right */
} PlanarityTester;

static const BackEdgeInterval EMPTY = {NONE, NONE};

typedef bool (*EdgeVisitor)(PlanarityTester *tester, int edge);

/* Walks depth first along the `out` edges. Calls `enter` for each, and `leave` once all below it is
 * done. Either may be NULL. */
static bool walk(PlanarityTester *tester, EdgeVisitor enter, EdgeVisitor leave) {
    int *done = NEW(tester->arena, int, tester->vertex_count);
    for (int root = 0; root < tester->vertex_count; root++) {
        if (tester->parent_edge[root] != NONE)
            continue;
        int v = root;
        while (v != root || done[v] < bucket_size(tester->out, v)) {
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

static void orient(PlanarityTester *tester, const MixedGraph *mixed, IntList subset) {
    int *vertex = NEW(tester->arena, int, 2 * subset.count);
    int *from = ints_filled(tester->arena, subset.count, NONE);
    for (int end = 0; end < 2 * subset.count; end++)
        vertex[end] = mixed->edges.at[subset.at[end / 2]].end[end % 2];
    const Buckets ends =
        buckets_by_key(tester->arena, tester->vertex_count, vertex, 2 * subset.count);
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
            const int lowest = tester->height[w] == NONE ? own : tester->height[w];
            from[e] = v;
            tester->edges[e] = (OrientedEdge){.from = v,
                                              .to = w,
                                              .lowest = lowest,
                                              .second_lowest = own,
                                              .lowest_edge = e,
                                              .reference = NONE,
                                              .side = 1};
            if (tester->height[w] == NONE) {
                tester->parent_edge[w] = e;
                tester->height[w] = own + 1;
                v = w;
            }
        }
    }
    tester->out = buckets_by_key(tester->arena, tester->vertex_count, from, subset.count);
}

static bool pass_lowpoints_up(PlanarityTester *tester, int e) {
    const OrientedEdge *edge = &tester->edges[e];
    /* Of two edges that return equally low, one that also returns higher up must lie outside. */
    tester->nesting[e] = 2 * edge->lowest + (edge->second_lowest < tester->height[edge->from]);
    if (tester->parent_edge[edge->from] == NONE)
        return true;
    OrientedEdge *parent = &tester->edges[tester->parent_edge[edge->from]];
    const int higher =
        edge->lowest == parent->lowest ? INT32_MAX : max_int(edge->lowest, parent->lowest);
    parent->second_lowest = min_int(higher, min_int(parent->second_lowest, edge->second_lowest));
    parent->lowest = min_int(parent->lowest, edge->lowest);
    return true;
}

static void sort_by_nesting(PlanarityTester *tester) {
    for (int v = 0; v < tester->vertex_count; v++)
        sort_by_key(tester->arena, bucket_items(tester->out, v), bucket_size(tester->out, v),
                    tester->nesting);
}

static bool conflicts(const PlanarityTester *tester, BackEdgeInterval interval, int e) {
    return interval.high != NONE && tester->edges[interval.high].lowest > tester->edges[e].lowest;
}

static ConflictPair swapped(ConflictPair conflict) {
    return (ConflictPair){conflict.right, conflict.left};
}

/* Puts an interval below another. */
static void append(PlanarityTester *tester, BackEdgeInterval *upper, BackEdgeInterval lower) {
    if (lower.high == NONE)
        return;
    if (upper->high == NONE)
        upper->high = lower.high;
    else
        tester->edges[upper->low].reference = lower.high;
    upper->low = lower.low;
}

/* The back edges from below `e` go to one side, and those that would cross them to the other. */
static bool add_constraints(PlanarityTester *tester, int e, int parent) {
    ConflictPair merged = {EMPTY, EMPTY};
    while (tester->stack.count > tester->edges[e].stack_bottom) {
        ConflictPair top = POP(tester->stack);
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
        ConflictPair top = POP(tester->stack);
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

static int lowest_of(const PlanarityTester *tester, ConflictPair conflict) {
    const int left =
        conflict.left.high == NONE ? INT32_MAX : tester->edges[conflict.left.low].lowest;
    return min_int(left, conflict.right.high == NONE ? INT32_MAX
                                                     : tester->edges[conflict.right.low].lowest);
}

static void trim(PlanarityTester *tester, BackEdgeInterval *interval, BackEdgeInterval other,
                 int vertex) {
    while (interval->high != NONE && tester->edges[interval->high].to == vertex)
        interval->high = tester->edges[interval->high].reference;
    if (interval->high == NONE && interval->low != NONE) {
        tester->edges[interval->low].reference = other.low;
        tester->edges[interval->low].side = -1;
        interval->low = NONE;
    }
}

/* Forgets the back edges that end where tree edge `e` starts. Edge `e` then takes the side of the
 * highest back edge that remains. */
static void close_subtree(PlanarityTester *tester, int e) {
    OrientedEdge *edges = tester->edges;
    const int vertex = edges[e].from;
    while (tester->stack.count > 0 &&
           lowest_of(tester, LAST(tester->stack)) == tester->height[vertex]) {
        const ConflictPair top = POP(tester->stack);
        if (top.left.low != NONE)
            edges[top.left.low].side = -1;
    }
    if (tester->stack.count == 0)
        return;
    ConflictPair *top = &LAST(tester->stack);
    trim(tester, &top->left, top->right, vertex);
    trim(tester, &top->right, top->left, vertex);
    const int left = top->left.high, right = top->right.high;
    if (edges[e].lowest < tester->height[vertex])
        edges[e].reference =
            left != NONE && (right == NONE || edges[left].lowest > edges[right].lowest) ? left
                                                                                        : right;
}

static bool open_edge(PlanarityTester *tester, int e) {
    tester->edges[e].stack_bottom = tester->stack.count;
    if (tester->parent_edge[tester->edges[e].to] != e)
        PUSH(tester->arena, tester->stack, (ConflictPair){EMPTY, {e, e}});
    return true;
}

static bool close_edge(PlanarityTester *tester, int e) {
    const OrientedEdge *edge = &tester->edges[e];
    if (tester->parent_edge[edge->to] == e)
        close_subtree(tester, e);
    if (edge->lowest >= tester->height[edge->from])
        return true;
    if (e != bucket_items(tester->out, edge->from)[0])
        return add_constraints(tester, e, tester->parent_edge[edge->from]);
    tester->edges[tester->parent_edge[edge->from]].lowest_edge = edge->lowest_edge;
    return true;
}

static void resolve_sides(PlanarityTester *tester) {
    OrientedEdge *edges = tester->edges;
    IntList chain = {0};
    for (int first = 0; first < tester->edge_count; first++) {
        for (int e = first; edges[e].reference != NONE; e = edges[e].reference)
            PUSH(tester->arena, chain, e);
        while (chain.count > 0) {
            OrientedEdge *edge = &edges[POP(chain)];
            edge->side *= edges[edge->reference].side;
            edge->reference = NONE;
        }
        tester->nesting[first] *= edges[first].side;
    }
}

static bool attach_far_end(PlanarityTester *tester, int e) {
    const OrientedEdge *edge = &tester->edges[e];
    Embedding *embedding = tester->embedding;
    const int dart = tester->dart[e] ^ 1;
    if (tester->parent_edge[edge->to] == e) {
        embedding_attach(embedding, dart, edge->to, NONE);
        tester->beside[0][edge->from] = tester->beside[1][edge->from] = tester->dart[e];
    } else if (edge->side > 0) {
        embedding_attach(embedding, dart, edge->to,
                         embedding->darts.at[tester->beside[1][edge->to]].next);
    } else {
        embedding_attach(embedding, dart, edge->to, tester->beside[0][edge->to]);
        tester->beside[0][edge->to] = dart;
    }
    return true;
}

static void embed(PlanarityTester *tester, IntList subset) {
    resolve_sides(tester);
    sort_by_nesting(tester);
    tester->dart = NEW(tester->arena, int, tester->edge_count);
    for (int side = 0; side < 2; side++)
        tester->beside[side] = NEW(tester->arena, int, tester->vertex_count);
    for (int v = 0; v < tester->vertex_count; v++) {
        FOR_BUCKET (e, tester->out, v) {
            tester->dart[e] = embedding_add_piece(tester->embedding, subset.at[e]) +
                              (tester->embedding->mixed->edges.at[subset.at[e]].end[TAIL] != v);
            embedding_attach(tester->embedding, tester->dart[e], v, NONE);
        }
    }
    walk(tester, attach_far_end, NULL);
}

bool planarity_test(Arena *arena, const MixedGraph *mixed, IntList subset, Embedding *embedding) {
    assert(!embedding || embedding->darts.count == 0);
    const int n = mixed->vertex_count;
    PlanarityTester tester = {arena,
                              n,
                              subset.count,
                              NEW(arena, OrientedEdge, subset.count),
                              ints_filled(arena, n, NONE),
                              ints_filled(arena, n, NONE),
                              NEW(arena, int64_t, subset.count),
                              .embedding = embedding};
    orient(&tester, mixed, subset);
    walk(&tester, NULL, pass_lowpoints_up);
    sort_by_nesting(&tester);
    const bool planar = walk(&tester, open_edge, close_edge);
    if (planar && embedding)
        embed(&tester, subset);
    return planar;
}
