#include "orthogonal/kandinsky/network.h"

#include "model/quality.h"
#include "solve/circulation.h"

/* These costs stand for rules, and are no weights: a banned arc is dearer than any bends that avoid
 * it, and meeting a supply gains more than banned arcs cost. */
enum { COST_BANNED = 100000, COST_SUPPLY = -10000000 };
enum { MOST_ROUNDS = 200 }; /* After so many rounds of banning, the heuristic gives up. */
enum { WIDEST = 3 };        /* A corner starts as one right angle, and may gain so many more. */
enum { LEFT, RIGHT };

static int turn_of(int way) { return way == LEFT ? -1 : 1; }

typedef struct {
    int widen;   /* the first of WIDEST arcs that each widen the corner */
    int close;   /* narrows it to nothing */
    int bend;    /* to the left */
    int turn[2]; /* by LEFT and RIGHT */
} DartArcs;

/* The nodes: the faces; one for each dart's corner; one for each dart at which a run of corners
 * with a fixed sum ends; and a root that stands for all supplies. */
typedef struct {
    Arena *arena;
    const Embedding *embedding;
    const DartShape *skeleton;
    Faces faces;
    Circulation *flow;
    int *supply;
    DartArcs *arcs; /* by dart; NONE where there is none */
} KandinskyNetwork;

static int corner_node(const KandinskyNetwork *network, int dart) {
    return network->faces.size.count + dart;
}
static int run_node(const KandinskyNetwork *network, int dart) {
    return corner_node(network, network->embedding->darts.count + dart);
}
static int amount(const KandinskyNetwork *network, int arc) {
    return arc == NONE ? 0 : (int)circulation_on_arc(network->flow, arc);
}

/* Accounts for flow that the skeleton prescribes, by moving supply instead of adding an arc. */
static void force(KandinskyNetwork *network, int from, int to, int units) {
    network->supply[from] -= units;
    network->supply[to] += units;
}

/* A left turn closes the corner after its dart, and a right turn the one before. Between flowing
 * darts on one side a dart can only turn as they do; `run_end` is the next of those, or NULL. */
static void add_turns(KandinskyNetwork *network, int dart, const DartShape *run_end) {
    const int *face = network->faces.of_dart;
    const int from[] = {face[dart], face[dart ^ 1]};
    const int to[] = {corner_node(network, network->embedding->darts.at[dart].next),
                      corner_node(network, dart)};
    const DartShape *fixed =
        embedding_flows(network->embedding, dart) ? &network->skeleton[dart] : NULL;
    const bool at_crossing =
        embedding_is_crossing(network->embedding, network->embedding->darts.at[dart].origin);
    for (int way = LEFT; way <= RIGHT; way++) {
        if (fixed && fixed->turn == turn_of(way))
            force(network, from[way], to[way], 1);
        const bool hemmed_in =
            run_end && run_end->angle == 0 && (run_end->turn > 0) != (way == RIGHT);
        network->arcs[dart].turn[way] = fixed || at_crossing || hemmed_in
                                            ? NONE
                                            : circulation_add_arc(network->flow, from[way], to[way],
                                                                  0, 1, KANDINSKY_VERTEX_BEND);
    }
    if (fixed && fixed->bends < 0)
        force(network, face[dart], face[dart ^ 1], -fixed->bends);
    network->arcs[dart].bend = fixed
                                   ? NONE
                                   : circulation_add_arc(network->flow, face[dart], face[dart ^ 1],
                                                         0, CIRCULATION_UNLIMITED, KANDINSKY_BEND);
}

static void add_vertex(KandinskyNetwork *network, int vertex) {
    const Embedding *embedding = network->embedding;
    int last = embedding->first.at[vertex];
    FOR_DARTS (dart, embedding, vertex)
        last = embedding_flows(embedding, dart) ? dart : last;
    int dart = last, run = NONE;
    const DartShape *run_end = NULL;
    do {
        if (dart == last || embedding_flows(embedding, dart)) {
            run = run_node(network, dart);
            run_end = embedding_flows(embedding, dart) ? &network->skeleton[dart] : NULL;
            network->supply[run] += run_end ? run_end->angle : SIDE_COUNT;
        }
        network->supply[run]--;
        DartArcs *arcs = &network->arcs[dart];
        arcs->widen = arcs->close = NONE;
        if (!embedding_is_crossing(embedding, vertex)) {
            const int face = network->faces.of_dart[dart];
            arcs->widen = circulation_add_arc(network->flow, run, face, 0, 1, 0);
            for (int i = 1; i < WIDEST; i++)
                circulation_add_arc(network->flow, run, face, 0, 1, i * KANDINSKY_WIDER_ANGLE);
            arcs->close =
                circulation_add_arc(network->flow, corner_node(network, dart), run, 0, 1, 0);
        }
        add_turns(network, dart, run_end);
        dart = embedding->darts.at[dart].previous;
    } while (dart != last);
}

/* Returns the arcs that must fill up. */
static IntList add_supplies(KandinskyNetwork *network, int root) {
    IntList arcs = {0};
    for (int node = 0; node < root; node++) {
        const int supply = network->supply[node];
        if (supply != 0)
            PUSH(network->arena, arcs,
                 circulation_add_arc(network->flow, supply > 0 ? root : node,
                                     supply > 0 ? node : root, 0, abs(supply),
                                     supply > 0 ? COST_SUPPLY : 0));
    }
    return arcs;
}

static bool turns(const KandinskyNetwork *network, int dart, int way) {
    return embedding_flows(network->embedding, dart)
               ? network->skeleton[dart].turn == turn_of(way)
               : amount(network, network->arcs[dart].turn[way]) > 0;
}

/* Right turns lead up to a dart that turns both ways, and left turns follow it. */
static int along_run(const KandinskyNetwork *network, int dart, int way) {
    return way == LEFT ? network->embedding->darts.at[dart].next
                       : network->embedding->darts.at[dart].previous;
}

/* A run through a flowing dart counts as longer than any other, since its turn is fixed. */
static int run_length(const KandinskyNetwork *network, int first, int way) {
    int length = 0, dart = first;
    do {
        length += embedding_flows(network->embedding, dart) ? network->embedding->darts.count : 1;
        dart = along_run(network, dart, way);
    } while (dart != first && turns(network, dart, way));
    return length;
}

/* Bans the shorter run of turns at each dart that turns both ways. Says whether there was one. */
static bool ban_breaches(KandinskyNetwork *network) {
    bool any = false;
    for (int first = 0; first < network->embedding->darts.count; first++) {
        if (network->faces.of_dart[first] == NONE || !turns(network, first, LEFT) ||
            !turns(network, first, RIGHT))
            continue;
        const int way =
            run_length(network, first, LEFT) < run_length(network, first, RIGHT) ? LEFT : RIGHT;
        int dart = first;
        do {
            circulation_set_cost(network->flow, network->arcs[dart].turn[way], COST_BANNED);
            dart = along_run(network, dart, way);
        } while (dart != first && !embedding_flows(network->embedding, dart) &&
                 turns(network, dart, way));
        any = true;
    }
    return any;
}

static DartShape *read_representation(const KandinskyNetwork *network) {
    DartShape *representation =
        CLONE(network->arena, DartShape, network->skeleton, network->embedding->darts.count);
    for (int dart = 0; dart < network->embedding->darts.count; dart++) {
        const DartArcs *arcs = &network->arcs[dart];
        if (network->faces.of_dart[dart] == NONE)
            continue;
        representation[dart].angle = 1 - amount(network, arcs->close);
        for (int i = 0; i < WIDEST && arcs->widen != NONE; i++)
            representation[dart].angle += amount(network, arcs->widen + i);
        representation[dart].turn = turns(network, dart, RIGHT) - turns(network, dart, LEFT);
        if (!embedding_flows(network->embedding, dart))
            representation[dart].bends =
                amount(network, network->arcs[dart ^ 1].bend) - amount(network, arcs->bend);
    }
    return representation;
}

/* Derives the side of every dart from that of the first, by the angles and bends between them. */
static void spread_sides(Arena *arena, const Embedding *embedding, DartShape *representation,
                         int first) {
    bool *known = NEW(arena, bool, embedding->darts.count);
    IntList stack = {0};
    PUSH(arena, stack, first);
    known[first] = true;
    while (stack.count > 0) {
        const int dart = POP(stack), others[] = {embedding->darts.at[dart].next, dart ^ 1};
        const int differences[] = {representation[others[0]].angle,
                                   2 + representation[dart].turn + representation[dart].bends -
                                       representation[dart ^ 1].turn};
        for (int i = 0; i < COUNT_OF(others); i++) {
            if (known[others[i]])
                continue;
            known[others[i]] = true;
            representation[others[i]].side = side_turned(representation[dart].side, differences[i]);
            PUSH(arena, stack, others[i]);
        }
    }
}

DartShape *network_shape(Arena *arena, const Embedding *embedding, const DartShape *skeleton,
                         int outside) {
    KandinskyNetwork network = {arena, embedding, skeleton, embedding_faces(arena, embedding),
                                .arcs = NEW(arena, DartArcs, embedding->darts.count)};
    const int root = run_node(&network, embedding->darts.count);
    network.flow = circulation_new(arena, root + 1);
    network.supply = NEW(arena, int, root);
    for (int face = 0; face < network.faces.size.count; face++)
        network.supply[face] = (face == network.faces.of_dart[outside] ? -SIDE_COUNT : SIDE_COUNT) -
                               network.faces.size.at[face];
    for (int v = 0; v < embedding->first.count; v++)
        if (embedding->first.at[v] != NONE)
            add_vertex(&network, v);
    const IntList supplies = add_supplies(&network, root);
    int round = 0;
    while (circulation_solve(network.flow, INT64_MAX) && ban_breaches(&network))
        if (++round == MOST_ROUNDS)
            return NULL;
    int unmet = 0;
    for (int node = 0; node < root; node++)
        unmet += abs(network.supply[node]);
    for (int i = 0; i < supplies.count; i++)
        unmet -= amount(&network, supplies.at[i]);
    if (unmet > 0)
        return NULL;
    DartShape *representation = read_representation(&network);
    spread_sides(arena, embedding, representation, outside);
    return representation;
}
