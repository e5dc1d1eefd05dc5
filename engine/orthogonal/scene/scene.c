#include "orthogonal/scene/scene.h"

#include "model/clearances.h"
#include "prepare/trunks.h"

Box scene_frame_around(const Problem *problem, int cluster, Box contents) {
    const Cluster *own = &problem->clusters[cluster];
    const int margin = max_int(own->margin, problem_fixes_places(problem) ? 1 : 2 * FRAME_GAP);
    return frame_with_title(own, box_grown(contents, margin));
}

static void add_title(Arena *arena, Scene *scene, int c) {
    const Cluster *cluster = &scene->problem->clusters[c];
    const Box frame = scene->blocks.at[scene_frame_block(scene->problem, c)].box;
    const Size size = size_made_even(cluster->title);
    const Point centre = title_in_frame(cluster, frame);
    PUSH(arena, scene->blocks, (Block){BLOCK_TITLE, c, box_around(centre, size), .size = size});
}

/* A wide title makes a frame stick out on both sides. It slides toward the place that the input
 * gives it, if its contents are still there. */
static Box slide_into_place(const Cluster *cluster, Box frame, Box contents) {
    const Axis along = axis_across(side_axis(cluster->title_side));
    if (!box_holds(cluster->place, contents.low) || !box_holds(cluster->place, contents.high))
        return frame;
    const double slack = contents.low.on[along] - frame.low.on[along] - max_int(1, cluster->margin);
    const double wish = round(fmax(0, cluster->place.low.on[along] - frame.low.on[along]) -
                              fmax(0, frame.high.on[along] - cluster->place.high.on[along]));
    const double shift = fmax(-slack, fmin(wish, slack));
    frame.low.on[along] += shift;
    frame.high.on[along] += shift;
    return frame;
}

static void add_frames(Arena *arena, Scene *scene) {
    const Problem *problem = scene->problem;
    for (int c = 0; c < problem->cluster_count; c++)
        PUSH(arena, scene->blocks, (Block){BLOCK_FRAME, c, .box = BOX_OF_NOTHING});
    Block *frames = &scene->blocks.at[scene_frame_block(problem, ROOT_CLUSTER)];
    for (int v = 0; v < problem->node_count; v++)
        frames[problem->nodes[v].cluster].box =
            box_union(frames[problem->nodes[v].cluster].box, scene->blocks.at[v].box);
    for (int c = problem->cluster_count - 1; c > 0; c--) {
        frames[c].box = slide_into_place(
            &problem->clusters[c], scene_frame_around(problem, c, frames[c].box), frames[c].box);
        frames[problem->clusters[c].parent].box =
            box_union(frames[problem->clusters[c].parent].box, frames[c].box);
    }
    for (int c = 1; c < problem->cluster_count; c++)
        if (!size_is_empty(problem->clusters[c].title))
            add_title(arena, scene, c);
}

Scene *scene_new(Arena *arena, const Problem *problem, const Point *centres) {
    Scene *scene = NEW(arena, Scene, 1);
    int *trunk = trunks_find(arena, problem);
    *scene = (Scene){problem, .routes = NEW(arena, Path, problem->edge_count), .trunk = trunk,
                     .end_block = NEW(arena, int, 2 * problem->edge_count),
                     .boxes_stay = problem_fixes_places(problem)};
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        scene->end_block[end] = problem_end(problem, end)->node;
        /* On a frame, each edge has a port of its own. */
        if (problem_end(problem, end)->frame != ROOT_CLUSTER && trunk[end / 2] % 2 == end % 2)
            trunk[end / 2] = NONE;
    }
    for (int v = 0; v < problem->node_count; v++) {
        const Size size = size_made_even(problem->nodes[v].size);
        PUSH(arena, scene->blocks,
             (Block){BLOCK_NODE, v, box_around(point_rounded(centres[v]), size), .size = size});
    }
    add_frames(arena, scene);
    return scene;
}

Scene *scene_copy(Arena *arena, const Scene *scene) {
    Scene *copy = CLONE(arena, Scene, scene, 1);
    copy->blocks.at = CLONE(arena, Block, scene->blocks.at, scene->blocks.count);
    copy->blocks.capacity = copy->blocks.count;
    copy->trunk = CLONE(arena, int, scene->trunk, scene->problem->edge_count);
    copy->end_block = CLONE(arena, int, scene->end_block, 2 * scene->problem->edge_count);
    copy->routes = NEW(arena, Path, scene->problem->edge_count);
    for (int e = 0; e < scene->problem->edge_count; e++)
        copy->routes[e] = path_copy(arena, scene->routes[e]);
    return copy;
}

void scene_measure(Scene *scene) {
    Box *bounds = &scene->blocks.at[scene_frame_block(scene->problem, ROOT_CLUSTER)].box;
    *bounds = scene->blocks.at[0].box;
    for (int b = 0; b < scene->blocks.count; b++)
        *bounds = box_union(*bounds, scene->blocks.at[b].box);
    for (int e = 0; e < scene->problem->edge_count; e++)
        for (int i = 0; i < scene->routes[e].count; i++)
            *bounds =
                box_union(*bounds, box_around(point_rounded(scene->routes[e].at[i]), xy(0, 0)));
}

double scene_overhang(const Scene *scene, Box box) {
    const Box page = scene_bounds(scene);
    double sum = 0;
    for (int axis = X; axis <= Y && scene->kept; axis++) {
        const double slack =
            greater(0, scene->problem->options.bound.on[axis] - box_size(page).on[axis]) / 2;
        sum += greater(0, page.low.on[axis] - slack - box.low.on[axis]) +
               greater(0, box.high.on[axis] - page.high.on[axis] - slack);
    }
    return sum;
}

int scene_crowding(const Scene *scene) {
    int count = 0;
    FOR_EACH (block, scene->blocks)
        count += block->crowded;
    return count;
}

bool scene_crosses_foreign_cluster(const Scene *scene) {
    const Problem *problem = scene->problem;
    for (int c = 1; c < problem->cluster_count; c++) {
        const Box frame = scene->blocks.at[scene_frame_block(problem, c)].box;
        for (int e = 0; e < problem->edge_count; e++) {
            const Path route = scene->routes[e];
            if (cluster_ends_held(problem, c, &problem->edges[e]) > 0)
                continue;
            for (int i = 1; i < route.count; i++)
                if (box_gap(box_spanning(route.at[i - 1], route.at[i]), frame) < 0)
                    return true;
        }
    }
    return false;
}

static int named_block(const Problem *problem, int end) {
    const End *own = problem_end(problem, end);
    return own->frame == ROOT_CLUSTER ? own->node : scene_frame_block(problem, own->frame);
}

int scene_goal(const Scene *scene, int end) {
    const int own = named_block(scene->problem, end), other = named_block(scene->problem, end ^ 1);
    return box_gap(scene->blocks.at[own].box, scene->blocks.at[other].box) > 0
               ? own
               : problem_end(scene->problem, end)->node;
}

bool scene_run_together(const Scene *scene, int e, int f) {
    return e == f || (f != NONE && scene->trunk[e] != NONE && scene->trunk[e] == scene->trunk[f]);
}

/* In points. An edge that shares a named port may be so far from its centre in any case, and
 * otherwise keeps so far from its ends. */
enum { LEAST_PORT_REACH = 4, PORT_INSET = 3 };

Range scene_port_range(const Scene *scene, const End *end, Side side, double length) {
    const Problem *problem = scene->problem;
    const Axis along = axis_across(side_axis(side));
    const int extent = (int)(length / 2);
    if (!end->sides) {
        /* Between fixed boxes, the default gap at a corner gives way to a straight edge. */
        Problem gaps = *problem;
        if (scene->boxes_stay)
            gaps.options.spacing = problem->options.tightest;
        const int reach = outline_reach(&gaps, end->node, along, extent);
        return (Range){-reach, reach};
    }
    const int centre = (int)lround(box_centre(end->area).on[along]);
    const int reach =
        end->exact ? 0
                   : max_int(LEAST_PORT_REACH, (int)box_size(end->area).on[along] / 2 - PORT_INSET);
    const int shape = max_int(0, extent - (int)problem->nodes[end->node].overhang.on[along]);
    return (Range){clamp_int(centre - reach, -shape, shape),
                   clamp_int(centre + reach, -shape, shape)};
}
