#include "orthogonal/kandinsky/skeleton.h"

/* The flowing darts at a vertex, clockwise from the leftmost of those that come down to it. */
static IntList flowing_darts(Arena *arena, const Embedding *embedding, int vertex) {
    IntList darts = {0}, turned = {0};
    FOR_DARTS (dart, embedding, vertex)
        if (embedding_flows(embedding, dart))
            PUSH(arena, darts, dart);
    int first = 0;
    for (int i = 1; i < darts.count; i++)
        first = darts.at[i] % 2 > darts.at[i - 1] % 2 ? i : first;
    for (int i = 0; i < darts.count; i++)
        PUSH(arena, turned, darts.at[(first + i) % darts.count]);
    return turned;
}

/* The dart that runs straight on is the median of the trunks, or of all if there is no trunk. */
static int straight_one(const Embedding *embedding, const int *darts, int count) {
    int trunks = 0;
    for (int i = 0; i < count; i++)
        trunks += embedding->darts.at[darts[i]].edge >= embedding->mixed->problem->edge_count;
    for (int i = 0, seen = 0; i < count; i++)
        if (embedding->darts.at[darts[i]].edge >= embedding->mixed->problem->edge_count &&
            seen++ == trunks / 2)
            return i;
    return count / 2;
}

static void fan_out(const Embedding *embedding, const int *darts, int count, Side side,
                    DartShape *representation) {
    const int straight = straight_one(embedding, darts, count);
    for (int i = 0; i < count; i++) {
        const int half = sign_int(2 * i - (count - 1));
        const bool on_bus =
            embedding->darts.at[darts[i]].origin >= embedding->mixed->problem->node_count;
        representation[darts[i]].side = on_bus ? side_turned(side, half) : side;
        representation[darts[i]].turn = on_bus ? -half : sign_int(i - straight);
    }
}

/* Where two flowing edges cross, the one from the right runs level. */
static void shape_vertex(const Embedding *embedding, int vertex, IntList darts,
                         DartShape *representation) {
    if (darts.count == 0)
        return;
    int arriving = 0;
    while (arriving < darts.count && darts.at[arriving] % 2)
        arriving++;
    if (!embedding_is_crossing(embedding, vertex)) {
        fan_out(embedding, darts.at, arriving, SIDE_TOP, representation);
        fan_out(embedding, darts.at + arriving, darts.count - arriving, SIDE_BOTTOM,
                representation);
    }
    for (int i = 0; i < darts.count && embedding_is_crossing(embedding, vertex); i++)
        representation[darts.at[i]].side = (Side)(i * SIDE_COUNT / darts.count);
    int sum = 0;
    for (int i = 1; i < darts.count; i++) {
        DartShape *own = &representation[darts.at[i]];
        own->angle = (int)side_turned(own->side, -(int)representation[darts.at[i - 1]].side);
        sum += own->angle;
    }
    representation[darts.at[0]].angle = SIDE_COUNT - sum;
}

static Side heading_of(const DartShape *shape) { return side_turned(shape->side, shape->turn); }

static bool crosses_free_edge(const Embedding *embedding, int dart) {
    return embedding_onward(embedding, dart) != NONE &&
           !embedding_flows(embedding, embedding_face_next(embedding, dart));
}

/* Shapes the pieces up to the next vertex where the flow has a shape. Returns the dart beyond. */
static int shape_pieces(const Embedding *embedding, int first, DartShape *representation) {
    int last = first;
    while (crosses_free_edge(embedding, last))
        last = embedding_onward(embedding, last);
    const Side leaving = heading_of(&representation[first]);
    const Side arriving = side_opposite(heading_of(&representation[last ^ 1]));
    for (int dart = first;; dart = embedding_onward(embedding, dart)) {
        if (dart != last) {
            representation[embedding_onward(embedding, dart)].side =
                leaving == arriving ? leaving : SIDE_BOTTOM;
            representation[dart ^ 1].side =
                side_opposite(representation[embedding_onward(embedding, dart)].side);
        }
        representation[dart].bends = (int)side_opposite(heading_of(&representation[dart ^ 1])) -
                                     (int)heading_of(&representation[dart]);
        representation[dart ^ 1].bends = -representation[dart].bends;
        if (dart == last)
            return embedding_onward(embedding, last);
    }
}

DartShape *skeleton_shape(Arena *arena, const Embedding *embedding) {
    DartShape *representation = NEW(arena, DartShape, embedding->darts.count);
    for (int v = 0; v < embedding->first.count; v++)
        shape_vertex(embedding, v, flowing_darts(arena, embedding, v), representation);
    for (int s = 0; s < embedding->mixed->edges.count; s++)
        for (int dart = embedding->start[s]; dart != NONE && embedding->mixed->edges.at[s].flows;)
            dart = shape_pieces(embedding, dart, representation);
    return representation;
}
