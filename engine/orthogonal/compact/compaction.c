#include "orthogonal/compact/compaction.h"

#include "orthogonal/compact/attachments.h"
#include "orthogonal/compact/constraint_graph.h"
#include "orthogonal/compact/holds.h"

#include <string.h>

System *compaction_system(Arena *arena, const Scene *scene, Axis axis, Freedom freedom) {
    System *system = system_new(arena, scene, axis, freedom);
    constraint_graph_add_gaps(system);
    attachments_add(system);
    if (scene->kept)
        holds_add(system);
    return system;
}

int64_t compaction_run(Arena *arena, Scene *scene, Freedom freedom, int rounds) {
    Arena *scratch = arena_child(arena);
    int64_t shortfall[2] = {0};
    scene_measure(scene);
    for (int pass = 0, still = 0; pass < 2 * rounds && still < 2; pass++, arena_clear(scratch)) {
        const System *system = compaction_system(scratch, scene, pass % 2 ? X : Y, freedom);
        const int *x = system_solve(system);
        still = memcmp(x, system->at.at, (size_t)system->at.count * sizeof *x) == 0 ? still + 1 : 0;
        shortfall[pass % 2] = system_shortfall(system, x);
        system_apply(arena, system, x, scene);
    }
    return shortfall[X] + shortfall[Y];
}
