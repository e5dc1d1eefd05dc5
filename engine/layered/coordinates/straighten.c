#include "layered/coordinates/straighten.h"

#include "layered/shape/ports.h"
#include "model/quality.h"

#include <stdlib.h>

typedef struct {
    XProgram *program;
    const Shape *shape;
    int *port;     /* by line: the port on a top or bottom side, or NONE */
    int *index;    /* by port: its place on its side */
    bool *settled; /* by port */
} Slider;

static int side_of(const Port *port) { return SIDE_COUNT * port->node + (int)port->side; }

/* Where a line can go without disturbing anything else. A port keeps off the very corner, unless
 * that would leave a jog. */
static Range free_range(const Slider *slider, int line, bool is_jog) {
    const Shape *shape = slider->shape;
    const int *x = slider->program->x, p = slider->port[line];
    if (p == NONE || slider->settled[p])
        return (Range){x[line], x[line]};
    const Port *port = &shape->ports.at[p];
    const int margin = is_jog ? 0 : (port->range.high - port->range.low) / 12;
    Range range = {x[port->node] + port->range.low + margin,
                   x[port->node] + port->range.high - margin};
    const int *ports = bucket_items(shape->ports_at, side_of(port)), i = slider->index[p];
    if (i > 0)
        range.low = max_int(range.low, x[shape->ports.at[ports[i - 1]].line] +
                                           ports_pitch(&shape->ports.at[ports[i - 1]], port));
    if (i + 1 < bucket_size(shape->ports_at, side_of(port)))
        range.high = min_int(range.high, x[shape->ports.at[ports[i + 1]].line] -
                                             ports_pitch(&shape->ports.at[ports[i + 1]], port));
    return (Range){min_int(range.low, x[line]), max_int(range.high, x[line])};
}

/* How many ports share a line's side; a vertical counts as none. */
static int ports_on_side(const Slider *slider, int line) {
    const int p = slider->port[line];
    return p == NONE ? 0
                     : bucket_size(slider->shape->ports_at, side_of(&slider->shape->ports.at[p]));
}

/* Makes a link straight if its ports have the room. The port on the busier side gives way. */
static bool slide(Slider *slider, const Link *link) {
    int *x = slider->program->x;
    const int a = link->line[TAIL], b = link->line[HEAD];
    const bool is_jog = abs(x[a] - x[b]) < X_JOG_LENGTH;
    const Range of_a = free_range(slider, a, is_jog), of_b = free_range(slider, b, is_jog);
    const Range common = {max_int(of_a.low, of_b.low), min_int(of_a.high, of_b.high)};
    if (common.low > common.high)
        return false;
    const int goal = clamp_int(ports_on_side(slider, a) < ports_on_side(slider, b) ? x[a] : x[b],
                               common.low, common.high);
    for (int end = TAIL; end <= HEAD; end++) {
        const int p = slider->port[link->line[end]];
        if (p == NONE)
            continue;
        x[link->line[end]] = goal;
        slider->settled[p] = true;
        separation_retarget(slider->program->separation, slider->program->offset_term[p],
                            goal - x[slider->shape->ports.at[p].node]);
    }
    return true;
}

/* A link that turns back cannot be straight, and one in a comb must stay like the others. */
static bool may_straighten(const Shape *shape, const Link *link) {
    return link->below[TAIL] != link->below[HEAD] && !leads_into_comb(shape->topology, link->edge);
}

static void slide_ports(Slider *slider) {
    const Shape *shape = slider->shape;
    const int *x = slider->program->x, count = shape->topology->links.count;
    for (int l = 0; l < count; l++) {
        const Link *link = &shape->links[l];
        for (int end = TAIL; end <= HEAD; end++) {
            const int p = slider->port[link->line[end]];
            if (p != NONE && x[link->line[TAIL]] == x[link->line[HEAD]])
                slider->settled[p] = true;
        }
    }
    bool moved = false;
    for (int l = 0; l < count; l++) {
        const Link *link = &shape->links[l];
        const int distance = abs(x[link->line[TAIL]] - x[link->line[HEAD]]);
        if (may_straighten(shape, link) && distance > 0 &&
            (distance < X_JOG_LENGTH || shape->trunk[link->edge] == NONE))
            moved |= slide(slider, link);
    }
    if (moved)
        x_program_solve(slider->program);
}

static int step_aside(const XProgram *program, const Link *link) {
    return abs(program->x[link->line[TAIL]] - program->x[link->line[HEAD]]);
}

/* Between its two ends a vertical may stand anywhere at the same length, but only in line with one
 * of them does it save two bends. One that is in line with neither is a stair, and is drawn
 * `toward` one end. */
static void flatten_stairs(XProgram *program, EndIndex toward, int64_t weight) {
    const Shape *shape = program->shape;
    bool any = false;
    for (int l = 1; l < shape->topology->links.count; l++) {
        /* By EndIndex: the links at the two ends of a vertical. */
        const Link *pair = &shape->links[l - 1];
        if (pair[TAIL].edge != pair[HEAD].edge || !may_straighten(shape, &pair[TAIL]) ||
            !may_straighten(shape, &pair[HEAD]))
            continue;
        const EndIndex nearer = step_aside(program, &pair[TAIL]) == 0 ? TAIL : HEAD;
        const bool is_stair = step_aside(program, &pair[nearer]) > 0;
        const int *line = pair[is_stair ? toward : nearer].line;
        x_program_pull(program, line[TAIL], line[HEAD], 0,
                       is_stair ? weight : X_STAIR_KEEP_FACTOR * weight);
        any |= is_stair;
    }
    if (any)
        x_program_solve(program);
}

static void pull_on_jogs(XProgram *program, int reach, int64_t weight) {
    bool any = false;
    for (int l = 0; l < program->shape->topology->links.count; l++) {
        const Link *link = &program->shape->links[l];
        const int distance = step_aside(program, link);
        if (may_straighten(program->shape, link) && distance < reach) {
            x_program_pull(program, link->line[TAIL], link->line[HEAD], 0, weight);
            any |= distance > 0;
        }
    }
    if (any)
        x_program_solve(program);
}

void straighten(XProgram *program) {
    const Shape *shape = program->shape;
    Slider slider = {program, shape, ints_filled(program->arena, shape->line_count, NONE),
                     NEW(program->arena, int, shape->ports.count),
                     NEW(program->arena, bool, shape->ports.count)};
    for (int i = 0; i < shape->ports.count; i++) {
        const int p = shape->ports_at.items[i];
        const Port *port = &shape->ports.at[p];
        slider.index[p] = i - shape->ports_at.start[side_of(port)];
        if (side_axis(port->side) == Y)
            slider.port[port->line] = p;
    }
    flatten_stairs(program, TAIL, X_STAIR_TO_TAIL);
    flatten_stairs(program, HEAD, X_STAIR_TO_HEAD);
    slide_ports(&slider);
    pull_on_jogs(program, X_SHORT_STEP_LENGTH, X_SHORT_STEP);
    slide_ports(&slider);
    pull_on_jogs(program, X_JOG_LENGTH, X_JOG);
}
