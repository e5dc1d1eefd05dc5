#include "orthogonal/scene/scene_drawing.h"

#include "model/frames.h"

/* A block is up to two points larger than its node, and its centre is rounded. So the tip of a
 * route is moved onto the true box. */
static void meet_node(Point *tip, Point *next, Side side, Box box) {
    const Axis axis = side_axis(side), along = axis_across(axis);
    tip->on[axis] = box_side(box, side);
    if (tip->on[along] < box.low.on[along] - 0.5 || tip->on[along] > box.high.on[along] + 0.5)
        tip->on[along] = next->on[along] =
            fmax(box.low.on[along], fmin(tip->on[along], box.high.on[along]));
}

static void draw_edge(Arena *arena, const Scene *scene, Drawing *drawing, int e) {
    const End *ends = scene->problem->edges[e].end;
    const Path route = scene->routes[e];
    Path *path = &drawing->edges[e].path;
    *path = path_copy(arena, route);
    const int *blocks = &scene->end_block[2 * e];
    for (int end = TAIL; end <= HEAD; end++) {
        Point *tip = &path->at[route_end_corner(route, end)];
        if (!scene_is_frame(scene, blocks[end]))
            meet_node(tip, end == TAIL ? tip + 1 : tip - 1, route_side(route, (EndIndex)end),
                      drawing_node_box(drawing, blocks[end]));
    }
    /* Among overlapping boxes, a route may have found no way to its frame but through it. */
    for (int end = TAIL; end <= HEAD; end++)
        if (ends[end].frame != ROOT_CLUSTER && !scene_is_frame(scene, blocks[end]))
            frames_stop_edge(drawing, scene->problem, e, (EndIndex)end);
}

static void draw_node(const Problem *problem, const Block *block, NodeDrawing *drawn) {
    const Node *node = &problem->nodes[block->owner];
    const bool stays = problem_fixes_places(problem) && node->placed;
    drawn->centre = stays ? node->place : box_centre(block->box);
    for (int axis = X; axis <= Y; axis++)
        if (box_size(block->box).on[axis] > block->size.on[axis])
            drawn->size.on[axis] = box_size(block->box).on[axis];
}

Drawing *scene_drawing(Arena *arena, const Scene *scene) {
    const Problem *problem = scene->problem;
    Drawing *drawing = drawing_new(arena, problem);
    FOR_EACH (block, scene->blocks) {
        if (block->kind == BLOCK_NODE)
            draw_node(problem, block, &drawing->nodes[block->owner]);
        else if (block->kind == BLOCK_FRAME)
            drawing->clusters[block->owner].frame = block->box;
        else if (block->kind == BLOCK_TITLE)
            drawing->clusters[block->owner].title = box_centre(block->box);
        else if (block->kind == BLOCK_XLABEL)
            drawing->nodes[block->owner].xlabel = box_centre(block->box);
        else
            drawing->edges[block->owner].label[block->label] = box_centre(block->box);
    }
    for (int e = 0; e < problem->edge_count; e++)
        if (!problem->edges[e].invisible && scene->routes[e].count > 1)
            draw_edge(arena, scene, drawing, e);
    drawing_measure(drawing, problem);
    return drawing;
}
