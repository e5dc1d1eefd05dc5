#include "driver/revision.h"

#include "orthogonal/revise/revision.h"

#include <string.h>

/* The router cannot tell how much room compaction will find among kept things. So a new edge that
 * ends up cramped tries other sides of its nodes. NULL if things touch in every trial. */
static const Scene *try_sides(Arena *arena, const Scene *start, Budget budget) {
    const int ends = 2 * start->problem->edge_count;
    unsigned *shunned = NEW(arena, unsigned, ends);
    const Scene *best = NULL;
    int64_t least = INT64_MAX;
    for (int left = budget_count(budget, EXPENSE_SIDE_TRIALS, 0); left > 0; left--) {
        const unsigned *before = CLONE(arena, unsigned, shunned, ends);
        Scene *scene = scene_copy(arena, start);
        const int64_t shortfall = revision_complete(arena, scene, shunned, budget);
        if (shortfall < least) {
            best = scene;
            least = shortfall;
        }
        /* With no further side to shun, the next trial would be the same. */
        if (memcmp(before, shunned, (size_t)ends * sizeof *shunned) == 0)
            break;
    }
    return best;
}

/* Draws everything but the direct lines that are kept. */
static Candidate revise_scene(Arena *arena, Edit edit, Curves curves, Budget budget) {
    const Revision revision = revision_begin(arena, edit, curves);
    if (!revision.start)
        return (Candidate){.obstacle = "a new node with no place"};
    const Scene *scene = try_sides(arena, revision.start, budget);
    if (!scene)
        return (Candidate){.obstacle = "a gap with no room"};
    Drawing *drawing = revision_drawing(arena, revision, scene);
    const char *obstacle = revision_find_obstacle(revision, scene, drawing);
    return (Candidate){obstacle ? NULL : drawing, .obstacle = obstacle};
}

/* A direct line that is given up needs a route, and the room for that may cost others theirs. */
Candidate revision_draw(Arena *arena, Edit edit, Budget budget) {
    if (edit.obstacle)
        return (Candidate){.obstacle = edit.obstacle};
    const Curves curves = curves_read(arena, edit.problem);
    for (int left = budget_count(budget, EXPENSE_REVISION_ROUNDS, 0); left > 0; left--) {
        const Candidate revised = revise_scene(arena, edit, curves, budget);
        if (!revised.drawing || curves_carry_over(arena, curves, revised.drawing))
            return revised;
    }
    return (Candidate){.obstacle = "too many direct lines with no room"};
}
