#include "base/skyline.h"

IntList skyline_cover(Skyline *skyline, int from, int to, int owner) {
    Arena *arena = skyline->arena;
    while (skyline->left.count > 0 && LAST(skyline->left).from >= from)
        PUSH(arena, skyline->right, POP(skyline->left));
    while (skyline->right.count > 0 && LAST(skyline->right).from < from)
        PUSH(arena, skyline->left, POP(skyline->right));

    skyline->covered.count = 0;
    SkylineStep step = {from, skyline->left.count > 0 ? LAST(skyline->left).owner : NONE};
    for (;;) {
        const bool ends_inside = skyline->right.count > 0 && LAST(skyline->right).from <= to;
        const int end = ends_inside ? LAST(skyline->right).from : to;
        if (step.owner != NONE && end > step.from)
            PUSH(arena, skyline->covered, step.owner);
        if (!ends_inside)
            break;
        step = POP(skyline->right);
    }
    PUSH(arena, skyline->left, (SkylineStep){from, owner});
    PUSH(arena, skyline->right, (SkylineStep){to, step.owner});
    return skyline->covered;
}
