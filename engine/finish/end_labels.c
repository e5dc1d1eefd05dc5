#include "finish/end_labels.h"

#include "base/segments.h"
#include "base/spatial_index.h"
#include "model/measures.h"
#include "model/quality.h"

enum {
    STEP = 2,        /* in points, between the places that are tried near the end */
    THINNING = 32,   /* the step grows by a point in this many, so a long edge has few places */
    MOST_NEAR = 256, /* a place near this many obstacles counts as occupied without a test */
    ROUNDS = 3,      /* over all labels, since each that moves leaves room for others */
    RIVAL_PAD = LABEL_PAD + 2, /* in points, between a label and a line that is not its own */
};

/* A line from a to b, or the box that they span. */
typedef struct {
    Point a, b;
    bool is_line;
    int edge;   /* whose line it is, or NONE */
    int spread; /* of that edge */
    int label;  /* the end whose label stands or once stood here, or NONE */
} Obstacle;

typedef struct {
    Arena *arena;
    Drawing *drawing;
    const Problem *problem;
    SpatialIndex *spatial_index;
    LIST(Obstacle) obstacles; /* by box of the spatial index */
    Buckets ends;             /* by node */
    /* By end: */
    Path *paths;      /* its edge, starting there */
    int *obstacle_of; /* where its label stands now; NONE if it has none of its own */
    int *next_sharer; /* chains the ends that share a label, from the one that owns it */
} Surroundings;

static void add(Surroundings *surroundings, Obstacle obstacle) {
    spatial_index_add(surroundings->spatial_index,
                      box_grown(box_spanning(obstacle.a, obstacle.b), obstacle.spread));
    PUSH(surroundings->arena, surroundings->obstacles, obstacle);
}

static void add_box(Surroundings *surroundings, Box box, int label) {
    add(surroundings, (Obstacle){box.low, box.high, .edge = NONE, .label = label});
}

static void add_end_label(Surroundings *surroundings, int end) {
    surroundings->obstacle_of[end] = surroundings->obstacles.count;
    add_box(surroundings,
            box_around(surroundings->drawing->edges[end / 2].label[end % 2],
                       surroundings->problem->edges[end / 2].label[end % 2]),
            end);
}

static void add_frame(Surroundings *surroundings, Box frame) {
    for (Side side = SIDE_TOP; side < SIDE_COUNT; side++) {
        const Segment border = box_border(frame, side);
        add(surroundings, (Obstacle){border.a, border.b, true, .edge = NONE, .label = NONE});
    }
}

static void add_edge(Surroundings *surroundings, int e) {
    const Edge *edge = &surroundings->problem->edges[e];
    Path *paths = &surroundings->paths[2 * e];
    paths[TAIL] = measures_polyline(surroundings->arena, &surroundings->drawing->edges[e]);
    paths[HEAD] = path_copy(surroundings->arena, paths[TAIL]);
    path_reverse(&paths[HEAD]);
    for (int i = 1; i < paths[TAIL].count; i++)
        add(surroundings,
            (Obstacle){paths[TAIL].at[i - 1], paths[TAIL].at[i], true, e, edge->spread, NONE});
    for (int end = TAIL; end <= HEAD && paths[end].count > 1; end++) {
        const Size arrow = edge->end[end].arrow;
        const Side side = heading_between(paths[end].at[0], paths[end].at[1]);
        add_box(surroundings,
                box_around(point_stepped(paths[end].at[0], side, arrow.y / 2),
                           point_on(side_axis(side), arrow.y, fmax(0, arrow.x - LABEL_PAD))),
                NONE);
    }
}

/* The boxes of nodes, titles and all labels but those at the ends of edges. */
static BoxList settled_boxes(Arena *arena, const Drawing *drawing, const Problem *problem) {
    Problem bare = *problem;
    Edge *edges = CLONE(arena, Edge, problem->edges, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++)
        edges[e].label[LABEL_TAIL] = edges[e].label[LABEL_HEAD] = xy(0, 0);
    bare.edges = edges;
    return drawing_boxes(arena, drawing, &bare);
}

static Surroundings survey(Arena *arena, Drawing *drawing, const Problem *problem,
                           IntList labelled) {
    const BoxList boxes = settled_boxes(arena, drawing, problem);
    const int end_count = 2 * problem->edge_count;
    Surroundings surroundings = {arena,
                                 drawing,
                                 problem,
                                 .spatial_index = spatial_index_new(arena, drawing_bounds(drawing),
                                                                    boxes.count + labelled.count),
                                 .ends = problem_ends_by_node(arena, problem),
                                 .paths = NEW(arena, Path, end_count),
                                 .obstacle_of = ints_filled(arena, end_count, NONE),
                                 .next_sharer = ints_filled(arena, end_count, NONE)};
    FOR_EACH (box, boxes)
        add_box(&surroundings, *box, NONE);
    FOR_EACH (end, labelled)
        add_end_label(&surroundings, *end);
    for (int c = 1; c < problem->cluster_count; c++)
        add_frame(&surroundings, drawing->clusters[c].frame);
    for (int e = 0; e < problem->edge_count; e++)
        add_edge(&surroundings, e);
    return surroundings;
}

static Point normal_of(Point a, Point b) { return vector_turned(direction_between(b, a)); }

static bool meets(const Obstacle *obstacle, Box box) {
    if (box_gap(box_spanning(obstacle->a, obstacle->b), box) >= 0)
        return false;
    if (!obstacle->is_line || point_distance(obstacle->a, obstacle->b) == 0)
        return true;
    const Point normal = normal_of(obstacle->a, obstacle->b);
    const Point off = point_subtract(box_centre(box), obstacle->a);
    const Size size = box_size(box);
    return 2 * fabs(vector_dot(off, normal)) < size.x * fabs(normal.x) + size.y * fabs(normal.y);
}

/* The end label that is looking for a place. */
typedef struct {
    int end;
    Size size;
    Path path; /* from its own end */
} Seeker;

static Point *place_of(const Surroundings *surroundings, int end) {
    return &surroundings->drawing->edges[end / 2].label[end % 2];
}

static double gap_to_point(Box box, Point p) { return box_gap(box, (Box){p, p}); }

/* How far a label is from its end. One that is not plainly nearer to it than to the other end
 * misleads. */
static double remoteness(const Surroundings *surroundings, const Seeker *seeker, Point centre) {
    const Box box = box_around(centre, seeker->size);
    const bool misleads = !edge_is_loop(&surroundings->problem->edges[seeker->end / 2]) &&
                          gap_to_point(box, seeker->path.at[0]) + LABEL_LEAST_GAIN >
                              gap_to_point(box, LAST(seeker->path));
    return point_distance(centre, seeker->path.at[0]) + (misleads ? LABEL_AT_WRONG_END : 0);
}

/* Whether an edge meets the node of `end` at the same point, and so shares its first stretch. */
static bool shares_tip(const Surroundings *surroundings, int end, int e) {
    const Path own = surroundings->paths[end], other = surroundings->paths[2 * e + TAIL];
    return point_distance(own.at[0], other.at[0]) < 1 || point_distance(own.at[0], LAST(other)) < 1;
}

/* Whether a label in `box` would still be read as one of this end. */
static bool is_within_reach(const Surroundings *surroundings, int end, Box box) {
    const Path path = surroundings->paths[end];
    const int spread = surroundings->problem->edges[end / 2].spread;
    const Box reach = box_grown(box, LABEL_SHARED_REACH + spread);
    for (int i = 1; i < path.count; i++)
        if (meets(&(Obstacle){path.at[i - 1], path.at[i], .is_line = true}, reach))
            return true;
    return false;
}

/* Whether the label keeps `pad` from all that is drawn, and more from the lines of other edges, to
 * which it might seem to belong. The ends that share the label must stay within its reach. */
static bool is_free(const Surroundings *surroundings, const Seeker *seeker, Point centre,
                    double pad) {
    const Box box = box_around(centre, seeker->size);
    const IntList near =
        spatial_index_find_some(surroundings->spatial_index, box_grown(box, RIVAL_PAD), MOST_NEAR);
    FOR_EACH (index, near) {
        const Obstacle *obstacle = &surroundings->obstacles.at[*index];
        const bool is_rival =
            obstacle->is_line &&
            (obstacle->edge == NONE || !shares_tip(surroundings, seeker->end, obstacle->edge));
        const bool is_left =
            obstacle->label != NONE && (obstacle->label == seeker->end ||
                                        surroundings->obstacle_of[obstacle->label] != *index);
        if (!is_left &&
            meets(obstacle, box_grown(box, obstacle->spread + (is_rival ? RIVAL_PAD : pad))))
            return false;
    }
    for (int end = surroundings->next_sharer[seeker->end]; end != NONE;
         end = surroundings->next_sharer[end])
        if (!is_within_reach(surroundings, end, box))
            return false;
    return near.count < MOST_NEAR;
}

/* The page may grow for a label, but not along an axis on which its size is prescribed. */
static bool fits_page(const Surroundings *surroundings, Box box) {
    const Options *options = &surroundings->problem->options;
    const Box page = drawing_bounds(surroundings->drawing);
    for (int axis = X; axis <= Y; axis++)
        if ((options->stretch != STRETCH_NONE || !isinf(options->bound.on[axis])) &&
            (box.low.on[axis] < page.low.on[axis] || box.high.on[axis] > page.high.on[axis]))
            return false;
    return true;
}

static bool try_place(Surroundings *surroundings, const Seeker *seeker, Point centre, double pad) {
    const Box box = box_around(centre, seeker->size);
    const int frame = problem_end(surroundings->problem, seeker->end)->frame;
    if ((frame != ROOT_CLUSTER && box_gap(box, surroundings->drawing->clusters[frame].frame) < 0) ||
        !fits_page(surroundings, box) || !is_free(surroundings, seeker, centre, pad))
        return false;
    for (int end = seeker->end; end != NONE; end = surroundings->next_sharer[end])
        *place_of(surroundings, end) = centre;
    add_end_label(surroundings, seeker->end);
    return true;
}

/* The centre of a label whose side or corner is `pad` from `p`, on the side of `normal`. */
static Point centre_beside(Point p, Point normal, Size size, double pad) {
    for (int axis = X; axis <= Y; axis++)
        if (fabs(normal.on[axis]) > 0.01)
            p.on[axis] += copysign(size.on[axis] / 2 + pad, normal.on[axis]);
    return p;
}

/* Tries both sides of a point on the segment from a to b, first that of the wish. Next to an
 * arrowhead, it also tries the places that stand clear of that. */
static bool try_beside(Surroundings *surroundings, const Seeker *seeker, Point p, Point a,
                       Point b) {
    const End *own = problem_end(surroundings->problem, seeker->end);
    const double now = remoteness(surroundings, seeker, *place_of(surroundings, seeker->end));
    const int spread = surroundings->problem->edges[seeker->end / 2].spread;
    const double pads[] = {LABEL_PAD + spread,
                           fmin(LABEL_PAD + ceil(own->arrow.x / 2), LABEL_SHARED_REACH)};
    const bool by_arrow =
        own->arrow.y > 0 && point_distance(p, seeker->path.at[0]) <
                                own->arrow.y + fmax(seeker->size.x, seeker->size.y) / 2;
    const bool wishes_clockwise = own->has_label_wish && sin(own->label_angle) > 0;
    for (int k = 0; k < (by_arrow ? 4 : 2); k++) {
        const Point normal = k % 2 != wishes_clockwise ? normal_of(b, a) : normal_of(a, b);
        const Point centre = centre_beside(p, normal, seeker->size, pads[k / 2]);
        if (remoteness(surroundings, seeker, centre) + LABEL_LEAST_GAIN < now &&
            try_place(surroundings, seeker, centre, LABEL_PAD - 1))
            return true;
    }
    return false;
}

static void walk_from_end(Surroundings *surroundings, const Seeker *seeker) {
    const Path path = seeker->path;
    const double now = remoteness(surroundings, seeker, *place_of(surroundings, seeker->end));
    double passed = 0, at = 0;
    for (int i = 1; i < path.count; i++) {
        const Point a = path.at[i - 1], b = path.at[i];
        const double length = point_distance(a, b);
        while (at < passed + length) {
            const Point p = point_between(a, b, (at - passed) / length);
            if (point_distance(p, path.at[0]) > now || try_beside(surroundings, seeker, p, a, b))
                return;
            at += STEP + floor(at / THINNING);
        }
        passed += length;
    }
}

/* The place that `labelangle` and `labeldistance` name. They are measured from the end's own
 * direction, which an edge with right angles carries round its corners. */
static Point wished_place(const Edge *edge, const End *end, Path path) {
    double along = end->label_distance * cos(end->label_angle);
    const Point *from = path.at;
    for (; edge->lines == LINES_ORTHOGONAL && from + 1 < &LAST(path) &&
           along > point_distance(from[0], from[1]);
         from++)
        along -= point_distance(from[0], from[1]);
    const Point way = direction_between(from[0], from[1]);
    return point_along(point_along(*from, way, along), xy(-way.y, way.x),
                       end->label_distance * sin(end->label_angle));
}

static bool are_at_one_port(const Surroundings *surroundings, int a, int b) {
    const End *first = problem_end(surroundings->problem, a),
              *second = problem_end(surroundings->problem, b);
    return point_distance(surroundings->paths[a].at[0], surroundings->paths[b].at[0]) < 1 ||
           (first->node == second->node && first->sides && ends_name_same_port(first, second));
}

/* Gives up the label for an equal one at the same port that is no further from the end. */
static bool share_label(Surroundings *surroundings, const Seeker *seeker) {
    const End *own = problem_end(surroundings->problem, seeker->end);
    const double now = remoteness(surroundings, seeker, *place_of(surroundings, seeker->end));
    if (!own->label_text || surroundings->next_sharer[seeker->end] != NONE)
        return false;
    FOR_BUCKET (other, surroundings->ends, own->node) {
        if (other == seeker->end || surroundings->obstacle_of[other] == NONE ||
            problem_end(surroundings->problem, other)->label_text != own->label_text ||
            surroundings->paths[other].count < 2 ||
            !are_at_one_port(surroundings, seeker->end, other))
            continue;
        const Point place = *place_of(surroundings, other);
        if (remoteness(surroundings, seeker, place) > now + LABEL_LEAST_GAIN ||
            !is_within_reach(surroundings, seeker->end, box_around(place, seeker->size)))
            continue;
        *place_of(surroundings, seeker->end) = place;
        surroundings->drawing->edges[seeker->end / 2].repeats_label[seeker->end % 2] = true;
        surroundings->obstacle_of[seeker->end] = NONE;
        surroundings->next_sharer[seeker->end] = surroundings->next_sharer[other];
        surroundings->next_sharer[other] = seeker->end;
        return true;
    }
    return false;
}

static void move_to_end(Surroundings *surroundings, int end) {
    const End *own = problem_end(surroundings->problem, end);
    const Seeker seeker = {end, surroundings->problem->edges[end / 2].label[end % 2],
                           surroundings->paths[end]};
    if (surroundings->obstacle_of[end] == NONE || seeker.path.count < 2)
        return;
    if (own->has_label_wish &&
        try_place(surroundings, &seeker,
                  wished_place(&surroundings->problem->edges[end / 2], own, seeker.path), 0))
        return;
    if (!share_label(surroundings, &seeker))
        walk_from_end(surroundings, &seeker);
}

void end_labels_move_to_ends(Arena *arena, Drawing *drawing, const Problem *problem) {
    IntList ends = {0};
    for (int end = 0; end < 2 * problem->edge_count; end++)
        if (!size_is_empty(problem->edges[end / 2].label[end % 2]))
            PUSH(arena, ends, end);
    if (ends.count == 0)
        return;
    Surroundings surroundings = survey(arena, drawing, problem, ends);
    /* A label can slide far along a level line, so those beside upright ones choose first. */
    int64_t *is_level = NEW(arena, int64_t, 2 * problem->edge_count);
    FOR_EACH (end, ends) {
        const Path path = surroundings.paths[*end];
        is_level[*end] = path.count > 1 && path.at[0].y == path.at[1].y;
    }
    sort_by_key(arena, ends.at, ends.count, is_level);
    for (int round = 0; round < ROUNDS; round++)
        FOR_EACH (end, ends)
            move_to_end(&surroundings, *end);
    drawing_measure(drawing, problem);
}
