#include "orthogonal/complete/completion.h"

#include "model/sizes.h"
#include "orthogonal/compact/compaction.h"
#include "orthogonal/place/labels.h"
#include "orthogonal/route/routing.h"

enum { FEW_ROUNDS = 2, ALL_ROUNDS = 5 }; /* of compaction */

int64_t completion_compact(Arena *arena, Scene *scene) {
    const int size = problem_size(scene->problem);
    if (size > COMPACTED_SIZE)
        return compaction_run(arena, scene, MOVE_SEGMENTS, 1);
    if (scene->boxes_stay)
        return compaction_run(arena, scene, MOVE_SEGMENTS, FEW_ROUNDS);
    return compaction_run(arena, scene, MOVE_ALL, size > IMPROVED_SIZE ? FEW_ROUNDS : ALL_ROUNDS);
}

int64_t completion_label(Arena *arena, Scene *scene) {
    if (!labels_add_blocks(arena, scene))
        return NONE;
    int64_t shortfall = completion_compact(arena, scene);
    /* Where no box can give way, further rounds rarely help, and on a large graph they take long.
     */
    const bool hurries = scene->boxes_stay && problem_size(scene->problem) > RETRIED_SIZE;
    const int first_round = hurries ? LABEL_ROUNDS - 1 : 0;
    for (int round = first_round; labels_move_misplaced(arena, scene, round); round++)
        shortfall = completion_compact(arena, scene);
    return shortfall;
}

int64_t completion_settle(Arena *arena, Scene *scene) {
    const int64_t compacted = completion_compact(arena, scene);
    const int64_t labelled = completion_label(arena, scene);
    return labelled == NONE ? compacted : labelled;
}

int64_t completion_run(Arena *arena, Scene *scene, Budget budget) {
    routing_run(arena, scene, NULL, routing_budget(budget, scene->problem));
    return completion_settle(arena, scene);
}
