#include "driver/steps.h"

#include "driver/shortcuts.h"
#include "finish/stretch.h"
#include "model/quality.h"
#include "page/boxed.h"
#include "page/price.h"

static double price_of(Arena *arena, const Task *task, Candidate page, double factor) {
    return page_price(candidate_shrinking(&task->problem, page),
                      factor * page.handicap *
                          page_cost(arena, task_brief(arena, task), page.drawing));
}

/* A page with clusters that overflows without its bound is also drawn with its clusters as boxes.
 */
static Candidate draw_page(Arena *arena, const Task *task) {
    const Problem *problem = &task->problem;
    const Candidate joint = task_draw(arena, task);
    const double most = candidate_shrinking(problem, joint);
    const Problem *boxed =
        most > 1 || joint.handicap > 1 ? boxed_clusters(arena, problem, joint.drawing) : NULL;
    if (!boxed)
        return joint;
    const Task in_boxes = task_with(task, boxed);
    const Candidate rival = task_draw(arena, &in_boxes);
    const bool is_better =
        candidate_shrinking(problem, rival) <= most &&
        price_of(arena, task, rival, PAGE_BOXED) < price_of(arena, task, joint, 1);
    return is_better ? rival : joint;
}

Candidates page_step(Arena *arena, const Task *task) {
    Candidate page = draw_page(arena, task);
    page.drawing = shortcuts_take(arena, task, page.drawing);
    stretch_close_folds(arena, page.drawing, &task->problem);
    return candidates_of(arena, page);
}
