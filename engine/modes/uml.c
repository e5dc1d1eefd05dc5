/* UML-Kandinsky (Eiglsperger 2003, section 2.5). */
#include "modes/modes.h"

#include "embedding/embed.h"
#include "kandinsky/orthogonalize.h"
#include "kandinsky/realize.h"
#include "modes/scenes.h"
#include "place/given.h"

enum { MOST_EDGES = 2500 };

static Scene *kandinsky(Arena *arena, const Problem *problem, Random *random) {
    if (problem->edge_count == 0)
        return scene_new(arena, problem, &(Point){{0, 0}});
    const Map *map = embed(arena, mixed_build(arena, problem), random);
    const Bearing *bearings = map ? orthogonalize(arena, map) : NULL;
    return bearings ? realize(arena, map, bearings) : NULL;
}

/* What the Kandinsky model cannot hold, or NULL. */
static const char *obstacle(const Problem *problem) {
    for (int end = 0; end < 2 * problem->edge_count; end++)
        if (problem_end(problem, end)->sides)
            return "ports";
    if (problem->cluster_count > 1)
        return "clusters";
    if (problem->rank_set_count > 0)
        return "rank constraints";
    return problem->edge_count > MOST_EDGES || problem->node_count > MOST_EDGES ? "too many edges"
                                                                                : NULL;
}

static Drawing *draw_in_columns(Arena *arena, const Problem *problem, const char *reason,
                                Journal *journal) {
    journal_note(journal, NOTICE_DETAIL,
                 "the part with node %s has %s, so the column pipeline draws it",
                 problem->nodes[0].name, reason);
    Problem *columns = CLONE(arena, Problem, problem, 1);
    columns->options.mode = MODE_COLUMN;
    return draw_with_flow(arena, columns, journal);
}

Drawing *draw_class_diagram(Arena *arena, const Problem *problem, Journal *journal) {
    if (obstacle(problem))
        return draw_in_columns(arena, problem, obstacle(problem), journal);
    journal_stage(journal, "kandinsky");
    Scene *scene = problem->options.sketched ? given_sketch(arena, problem)
                                             : scenes_best_of(arena, problem, kandinsky);
    if (!scene)
        return draw_in_columns(arena, problem, "too many crossings", journal);
    if (problem->options.sketched)
        scenes_complete(arena, scene);
    Drawing *drawing = scene_draw(arena, scene);
    const Size size = box_size(drawing_bounds(drawing)), bound = problem->options.bound;
    const bool overflows = (bound.x > 0 && size.x > bound.x) || (bound.y > 0 && size.y > bound.y);
    return overflows ? draw_in_columns(arena, problem, "a bound to meet", journal) : drawing;
}
