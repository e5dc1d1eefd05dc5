#include "orthogonal/kandinsky/upright.h"

#include "solve/separation.h"

/* The variables say by how much a direction changes: for each dart, that of its side and that after
 * its turn. Variable 0 stays zero. */
static int side_variable(int dart) { return 1 + 2 * dart; }
static int heading_variable(int dart) { return 2 + 2 * dart; }

/* A dart that does not turn may start to, away from the middle of its side. */
static bool turns_left(const DartShape *representation, int dart) {
    return representation[dart].turn < 0 ||
           (representation[dart].turn == 0 && representation[dart].angle > 0 && dart % 2 == 0);
}

static void add_dart(Separation *change, const Embedding *embedding,
                     const DartShape *representation, int dart) {
    const DartShape own = representation[dart];
    const int previous = embedding->darts.at[dart].previous;
    const int side = side_variable(dart);
    const int heading = heading_variable(dart);
    if (embedding_is_crossing(embedding, embedding->darts.at[dart].origin)) {
        separation_fix(change, side, heading, 0);
        separation_fix(change, side_variable(previous), side, 0);
    } else {
        const bool left = turns_left(representation, dart);
        const bool previous_left = turns_left(representation, previous);
        separation_require(change, side, heading, -left - own.turn);
        separation_require(change, heading, side, own.turn - !left);
        separation_pull(change, side, heading, -own.turn, 1);
        separation_require(change, side_variable(previous), side, -own.angle);
        separation_require(
            change, previous_left ? heading_variable(previous) : side_variable(previous),
            left ? side : heading,
            1 - own.angle - max_int(0, own.turn) + min_int(0, representation[previous].turn));
    }
    if (dart % 2 == 0)
        separation_pull(change, heading, heading_variable(dart ^ 1), -own.bends, 1);
}

/* The turn that rights a dart, counted from `base` the short way round. */
static int righting(const DartShape *skeleton, const DartShape *representation, int dart,
                    int base) {
    const int clockwise =
        (int)side_turned(skeleton[dart].side, -(int)representation[dart].side - base);
    return base + (clockwise == 3 ? -1 : clockwise);
}

static int first_flowing(const Embedding *embedding) {
    for (int dart = 0; dart < embedding->darts.count; dart++)
        if (embedding->darts.at[dart].origin != NONE && embedding_flows(embedding, dart))
            return dart;
    return NONE;
}

void upright_turn(Arena *arena, const Embedding *embedding, const DartShape *skeleton,
                  DartShape *representation) {
    if (first_flowing(embedding) == NONE)
        return;
    const int base = righting(skeleton, representation, first_flowing(embedding), 0),
              count = embedding->darts.count;
    Separation *change = separation_new(arena, side_variable(count));
    for (int dart = 0; dart < count; dart++) {
        if (embedding->darts.at[dart].origin == NONE)
            continue;
        add_dart(change, embedding, representation, dart);
        if (embedding_flows(embedding, dart)) {
            separation_fix(change, 0, side_variable(dart),
                           righting(skeleton, representation, dart, base));
            separation_fix(change, side_variable(dart), heading_variable(dart), 0);
        }
    }
    const int *by = separation_solve(change);
    for (int dart = 0; dart < count; dart++) {
        if (embedding->darts.at[dart].origin == NONE)
            continue;
        DartShape *own = &representation[dart];
        own->side = side_turned(own->side, by[side_variable(dart)]);
        own->angle +=
            by[side_variable(dart)] - by[side_variable(embedding->darts.at[dart].previous)];
        own->turn += by[heading_variable(dart)] - by[side_variable(dart)];
        own->bends += by[heading_variable(dart ^ 1)] - by[heading_variable(dart)];
    }
}
