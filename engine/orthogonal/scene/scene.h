/* A scene is an orthogonal drawing in the making. It consists of blocks, which are the rectangles
 * of nodes, frames, titles and labels, and of the routes of the edges among them.
 *
 * Blocks have whole coordinates. Routes have too, but for a fraction below 0.4 that tells the order
 * of segments which still lie on each other. */
#pragma once

#include "model/drawing.h"

enum { PORT_PITCH = 8 }; /* in points, between the ports on a side where there is room */

/* In points. A node or label without room starts as a square this small; compaction grows it. */
enum { PLACEHOLDER_SIZE = 2 };

/* Coordinates are multiplied by this to sort them as integers, fractions included. */
enum { SCENE_KEY_SCALE = 1 << 24 };

typedef enum { BLOCK_NODE, BLOCK_FRAME, BLOCK_TITLE, BLOCK_XLABEL, BLOCK_LABEL } BlockKind;

/* A block may be smaller than it should be: compaction then makes room for it. */
typedef struct {
    BlockKind kind;
    int owner; /* a node, a cluster or an edge */
    Box box;
    Size size; /* that it should have; even, so that its centre is whole */
    LabelKind label;
    Axis along;   /* the direction of the segment that an edge's label stands beside */
    bool crowded; /* a label that has found no room */
    bool kept;    /* it comes from a sketch unchanged: see compact/holds.h */
} Block;

/* The nodes come first, under their own numbers; then the frames; then titles and labels. */
typedef struct Scene {
    const Problem *problem;
    LIST(Block) blocks;
    Path *routes;     /* by edge: its corners from tail to head; empty until it is routed */
    const int *trunk; /* by edge: the first end of those that it may run together with, or NONE */
    int *end_block;   /* by end: the block that its route ends on, a node or a frame */
    const bool *kept; /* by edge: its route comes from a sketch; NULL unless one is being revised */
    const unsigned
        *shunned;    /* by end: the side_bit of each side that has proved too full; or NULL */
    bool boxes_stay; /* no later pass moves a node, so a route must be good as it is found */
    bool opens_jogs; /* compaction has closed the steps that it can, and now lengthens the others */
    int64_t placing_work; /* what a search for its places took, as so many steps of the router */
} Scene;

/* The nodes in their own sizes around `centres`, and the frames and titles around them. */
Scene *scene_new(Arena *arena, const Problem *problem, const Point *centres);

Scene *scene_copy(Arena *arena, const Scene *scene);

/* A cluster's frame, with room inside for its title and for a few edges. */
Box scene_frame_around(const Problem *problem, int cluster, Box contents);

/* Fits the root's frame around everything. */
void scene_measure(Scene *scene);

/* How far a box sticks out of a page that has the size of the bounds and is centred on the scene.
 * It is 0 unless the scene is being revised. */
double scene_overhang(const Scene *scene, Box box);

/* How many labels have found no room. */
int scene_crowding(const Scene *scene);

/* Whether an edge runs through a cluster that holds neither of its ends. */
bool scene_crosses_foreign_cluster(const Scene *scene);

/* The block that a new route should end on: the frame that the end names, or else its node. Fixed
 * places may put the other end inside that frame, and then it is the node as well. */
int scene_goal(const Scene *scene, int end);

/* Whether two edges are one, or may run together on a trunk. */
bool scene_run_together(const Scene *scene, int e, int f);

/* The offsets from a node's centre, along a side of `length`, at which an edge may end. */
Range scene_port_range(const Scene *scene, const End *end, Side side, double length);

static inline int scene_frame_block(const Problem *problem, int cluster) {
    return problem->node_count + cluster;
}
static inline bool scene_is_frame(const Scene *scene, int block) {
    return scene->blocks.at[block].kind == BLOCK_FRAME;
}
static inline Box scene_bounds(const Scene *scene) {
    return scene->blocks.at[scene_frame_block(scene->problem, ROOT_CLUSTER)].box;
}
/* The index of the first or the last corner of a route. */
static inline int route_end_corner(Path route, int end) {
    return end == TAIL ? 0 : route.count - 1;
}
/* The side of its node that an end of a route lies on. */
static inline Side route_side(Path route, EndIndex end) {
    return end == TAIL ? heading_between(route.at[0], route.at[1])
                       : heading_between(LAST(route), route.at[route.count - 2]);
}
