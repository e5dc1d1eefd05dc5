#include "finish/hops.h"

#include "base/segments.h"
#include "base/spatial_index.h"

/* In points. With the default gaps and radius, a hop just fits beside a corner or another hop. */
static const double HOP_RADIUS = 4;
/* A cubic whose handles are so high comes close to a half circle. */
static const double HANDLE_HEIGHT = 5.3;
/* The handles lean inward, because Graphviz from 14.1 may round a right angle between controls. */
static const double HANDLE_LEAN = 0.5;
static const double ROUNDING = 0.15;   /* of the coordinates in a sketch */
static const double LEAST_SINE = 0.35; /* at a flatter angle, a hop would land on the other line */
enum { CHORD_LENGTH = 6, MOST_CHORDS = 64 }; /* into which a curved piece is divided */

/* A straight stand-in for a part of a cubic. Distances are measured along the whole line. */
typedef struct {
    Segment segment;
    int edge, piece;
    double t[2];
    double start; /* the distance to its first point */
} Chord;

/* A stretch of a line, by distances. */
typedef struct {
    double from, to;
} Span;

typedef LIST(Span) Spans;

/* A place where two chords cross. The flatter one comes first. */
typedef struct {
    Point at;
    int chord[2];
} Crossing;

typedef struct {
    Arena *arena;
    const Problem *problem;
    LIST(Chord) chords;
    int *first_chord; /* edge e has those up to first_chord[e + 1] */
    Spans *hops;      /* by edge */
} Hopper;

static double chord_end(const Chord *chord) {
    return chord->start + segment_length(chord->segment);
}

static bool is_straight(const Point cubic[4]) {
    const Segment chord = {cubic[0], cubic[3]};
    return greater(segment_distance(chord, cubic[1]), segment_distance(chord, cubic[2])) < 0.01;
}

/* A straight piece that is passed at an even speed. */
static void straighten(Point cubic[4]) {
    for (int i = 1; i < 3; i++)
        cubic[i] = point_between(cubic[0], cubic[3], i / 3.0);
}

/* A rounded corner gets no chords: it has no room for a hop, and touches the trunk that it leaves.
 */
static void add_chords(Hopper *hopper, int e, Path curve) {
    double start = 0;
    for (int piece = 0; 3 * piece + 3 < curve.count; piece++) {
        const Point *cubic = &curve.at[3 * piece];
        const double reach = point_distance(cubic[0], cubic[1]) +
                             point_distance(cubic[1], cubic[2]) +
                             point_distance(cubic[2], cubic[3]);
        const int count = is_straight(cubic) ? 1
                          : hopper->problem->edges[e].lines != LINES_CURVED
                              ? 0
                              : clamp_int(whole(reach / CHORD_LENGTH), 2, MOST_CHORDS);
        start += count == 0 ? reach : 0;
        for (int i = 0; i < count; i++) {
            const double from = (double)i / count, to = (i + 1.0) / count;
            PUSH(hopper->arena, hopper->chords,
                 (Chord){{cubic_point(cubic, from), cubic_point(cubic, to)},
                         e,
                         piece,
                         {from, to},
                         start});
            start = chord_end(&LAST(hopper->chords));
        }
    }
    hopper->first_chord[e + 1] = hopper->chords.count;
}

/* The stretch that a hop may take: an orthogonal line has to hop within one straight piece. */
static Span room_around(const Hopper *hopper, const Chord *chord) {
    if (hopper->problem->edges[chord->edge].lines == LINES_CURVED)
        return (Span){ROUNDING * 2,
                      chord_end(&hopper->chords.at[hopper->first_chord[chord->edge + 1] - 1]) -
                          ROUNDING * 2};
    return (Span){chord->start, chord_end(chord)};
}

/* The stretch that one chord of a crossing would give up for a hop. */
static Span hop_span(const Hopper *hopper, const Crossing *crossing, int which) {
    const Chord *own = &hopper->chords.at[crossing->chord[which]];
    const Chord *other = &hopper->chords.at[crossing->chord[1 - which]];
    const double middle = own->start + point_distance(own->segment.a, crossing->at);
    const double reach = HOP_RADIUS + hopper->problem->edges[other->edge].spread;
    return (Span){middle - reach, middle + reach};
}

static bool has_room(const Hopper *hopper, const Crossing *crossing, int which) {
    const Span room = room_around(hopper, &hopper->chords.at[crossing->chord[which]]);
    const Span hop = hop_span(hopper, crossing, which);
    return room.from - ROUNDING <= hop.from && hop.to <= room.to + ROUNDING;
}

/* The way up the page. */
static Point upward(const Options *options) {
    return options->sideways ? xy(-1, 0) : xy(0, options->reversed ? 1 : -1);
}

static bool find_crossing(const Hopper *hopper, int a, int b, Crossing *crossing) {
    const Segment s = hopper->chords.at[a].segment, t = hopper->chords.at[b].segment;
    const Point u = direction_between(s.a, s.b), v = direction_between(t.a, t.b);
    if (hopper->chords.at[a].edge == hopper->chords.at[b].edge || !segments_cross(s, t) ||
        fabs(vector_cross(u, v)) < LEAST_SINE)
        return false;
    const Point up = upward(&hopper->problem->options);
    const bool is_flatter = fabs(vector_dot(u, up)) < fabs(vector_dot(v, up));
    const double share = segment_side(t, s.a) / (segment_side(t, s.a) - segment_side(t, s.b));
    *crossing =
        (Crossing){point_between(s.a, s.b, share), {is_flatter ? a : b, is_flatter ? b : a}};
    return true;
}

/* The points at which orthogonal edges turn, and at which any edge ends. */
static SpatialIndex *index_turns(Arena *arena, const Problem *problem, const Drawing *drawing) {
    SpatialIndex *turns =
        spatial_index_new(arena, drawing_bounds(drawing), 4 * problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++) {
        const Path path = drawing->edges[e].path;
        for (int i = 0; i < path.count; i++)
            if (problem->edges[e].lines == LINES_ORTHOGONAL || i == 0 || i == path.count - 1)
                spatial_index_add(turns, box_grown((Box){path.at[i], path.at[i]}, 1));
    }
    return turns;
}

/* Takes the crossings at one place, which are several where a trunk crosses. */
static void choose_hop(Hopper *hopper, const Crossing *crossings, const int *here, int count) {
    for (int which = 0; which < 2; which++) {
        bool fits = true;
        for (int i = 0; i < count; i++)
            fits &= has_room(hopper, &crossings[here[i]], which);
        for (int i = 0; i < count && fits; i++)
            PUSH(hopper->arena,
                 hopper->hops[hopper->chords.at[crossings[here[i]].chord[which]].edge],
                 hop_span(hopper, &crossings[here[i]], which));
        if (fits)
            return;
    }
}

static void choose_hops(Hopper *hopper, const Drawing *drawing) {
    Arena *arena = hopper->arena;
    SpatialIndex *turns = index_turns(arena, hopper->problem, drawing);
    SpatialIndex *index = spatial_index_new(arena, drawing_bounds(drawing), hopper->chords.count);
    LIST(Crossing) crossings = {0};
    LIST(int64_t) place = {0};
    for (int a = 0; a < hopper->chords.count; a++) {
        const Box box =
            box_spanning(hopper->chords.at[a].segment.a, hopper->chords.at[a].segment.b);
        const IntList near = spatial_index_find(index, box);
        FOR_EACH (b, near) {
            Crossing crossing;
            if (!find_crossing(hopper, a, *b, &crossing) ||
                spatial_index_find_some(turns, (Box){crossing.at, crossing.at}, 1).count > 0)
                continue;
            PUSH(arena, crossings, crossing);
            PUSH(arena, place, key_pair((int)lround(crossing.at.x), (int)lround(crossing.at.y)));
        }
        spatial_index_add(index, box);
    }
    const int *order = order_by_key(arena, place.count, place.at);
    for (int first = 0, end = 0; first < place.count; first = end) {
        while (end < place.count && place.at[order[end]] == place.at[order[first]])
            end++;
        choose_hop(hopper, crossings.at, order + first, end - first);
    }
}

/* In the order of the line. Hops that would overlap become one. */
static Spans merge_hops(Arena *arena, Spans hops) {
    int64_t *key = NEW(arena, int64_t, hops.count);
    for (int i = 0; i < hops.count; i++)
        key[i] = llround(hops.at[i].from / ROUNDING);
    const int *order = order_by_key(arena, hops.count, key);
    Spans merged = {0};
    for (int i = 0; i < hops.count; i++) {
        const Span hop = hops.at[order[i]];
        if (merged.count > 0 && hop.from < LAST(merged).to + 1)
            LAST(merged).to = greater(LAST(merged).to, hop.to);
        else
            PUSH(arena, merged, hop);
    }
    return merged;
}

/* The number of the piece at a distance along a line, plus the parameter within it. The search
 * starts at `*chord` and moves it on. A place next to the end of a piece counts as that end. */
static double position_at(const Chord **chord, const Chord *last, double distance) {
    while (*chord < last && chord_end(*chord) + ROUNDING < distance)
        ++*chord;
    const Chord *at = *chord;
    const double share = distance - at->start < ROUNDING ? 0
                         : chord_end(at) - distance < ROUNDING
                             ? 1
                             : (distance - at->start) / segment_length(at->segment);
    return at->piece + at->t[0] + share * (at->t[1] - at->t[0]);
}

/* The part of a line's piece between two parameters. */
static void cut_piece(Path curve, int piece, double from, double to, Point part[4]) {
    for (int i = 0; i < 4; i++)
        part[i] = curve.at[3 * piece + i];
    if (is_straight(part))
        straighten(part);
    cubic_keep_from(part, from);
    Path reversed = {part, 4, 4};
    path_reverse(&reversed);
    cubic_keep_from(part, from < 1 ? (1 - to) / (1 - from) : 0);
    path_reverse(&reversed);
}

/* Appends the part of a line between two positions, without its first point. */
static void follow(Arena *arena, Path *line, Path curve, double from, double to) {
    for (int piece = (int)from; piece < to && from < to; piece++) {
        Point part[4];
        cut_piece(curve, piece, greater(0, from - piece), lesser(1, to - piece), part);
        for (int i = 1; i < 4; i++)
            PUSH(arena, *line, part[i]);
    }
}

/* The handle at the end `foot` of a hop that bulges toward `side`. */
static Point handle_of(Point foot, Point other_foot, Point side) {
    return point_along(point_along(foot, side, HANDLE_HEIGHT), direction_between(foot, other_foot),
                       HANDLE_LEAN);
}

/* An upright line hops to one side, whichever way it runs. */
static void add_hop(Arena *arena, Path *line, Point to, Point up) {
    const Point from = LAST(*line), normal = vector_turned(direction_between(from, to));
    const Point wanted = point_along(up, vector_turned(up), 0.01);
    const Point side = vector_scaled(normal, copysign(1, vector_dot(normal, wanted)));
    PUSH(arena, *line, handle_of(from, to, side));
    PUSH(arena, *line, handle_of(to, from, side));
    PUSH(arena, *line, to);
}

static Path with_hops(const Hopper *hopper, int e, Path curve) {
    const Chord *chord = &hopper->chords.at[hopper->first_chord[e]];
    const Chord *last = &hopper->chords.at[hopper->first_chord[e + 1] - 1];
    const Spans hops = merge_hops(hopper->arena, hopper->hops[e]);
    Path line = {0};
    PUSH(hopper->arena, line, curve.at[0]);
    double done = 0;
    FOR_EACH (hop, hops) {
        follow(hopper->arena, &line, curve, done, position_at(&chord, last, hop->from));
        done = position_at(&chord, last, hop->to);
        Point rest[4];
        cut_piece(curve, chord->piece, done - chord->piece, 1, rest);
        add_hop(hopper->arena, &line, rest[0], upward(&hopper->problem->options));
    }
    follow(hopper->arena, &line, curve, done, (curve.count - 1) / 3.0);
    return line;
}

void hops_add(Arena *arena, const Problem *problem, const Drawing *drawing, Path *curves) {
    Hopper hopper = {arena, problem, .first_chord = NEW(arena, int, problem->edge_count + 1),
                     .hops = NEW(arena, Spans, problem->edge_count)};
    for (int e = 0; e < problem->edge_count; e++)
        add_chords(&hopper, e, curves[e]);
    choose_hops(&hopper, drawing);
    for (int e = 0; e < problem->edge_count; e++)
        if (hopper.hops[e].count > 0)
            curves[e] = with_hops(&hopper, e, curves[e]);
}

void hops_flatten(Path curve) {
    for (int i = 0; i + 3 < curve.count; i += 3) {
        Point *cubic = &curve.at[i];
        const Point normal = vector_turned(direction_between(cubic[0], cubic[3]));
        const Point side = vector_scaled(
            normal, copysign(1, segment_side((Segment){cubic[0], cubic[3]}, cubic[1])));
        /* Five digits leave no fraction of a point on a large page. */
        const double noise = greater(fabs(cubic[0].x), fabs(cubic[0].y)) < 1e4 ? 2 * ROUNDING : 1.5;
        if (point_distance(cubic[1], handle_of(cubic[0], cubic[3], side)) < noise &&
            point_distance(cubic[2], handle_of(cubic[3], cubic[0], side)) < noise)
            straighten(cubic);
    }
}
