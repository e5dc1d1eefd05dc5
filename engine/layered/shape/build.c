#include "layered/shape/build.h"

#include "layered/shape/labels.h"
#include "layered/shape/ports.h"
#include "layered/shape/rows.h"
#include "layered/shape/side_ports.h"

#include <assert.h>

static void index_ports(Arena *arena, Shape *shape) {
    const int side_count = SIDE_COUNT * shape->topology->problem->node_count;
    int *side = NEW(arena, int, shape->ports.count);
    int64_t *offset = NEW(arena, int64_t, shape->ports.count);
    for (int p = 0; p < shape->ports.count; p++) {
        side[p] = SIDE_COUNT * shape->ports.at[p].node + (int)shape->ports.at[p].side;
        offset[p] = shape->ports.at[p].offset;
    }
    shape->ports_at = buckets_by_key(arena, side_count, side, shape->ports.count);
    for (int s = 0; s < side_count; s++)
        sort_by_key(arena, bucket_items(shape->ports_at, s), bucket_size(shape->ports_at, s),
                    offset);
}

/* An edge's vertical, or its only link, joins the trunk at one end only. Were it to join both, a
 * reader could follow the lines from one trunk into the other, along a link that the graph does not
 * have. On a bus there is no such link, and all edges name the port of the first. */
static void connect_links(Shape *shape) {
    const Topology *topology = shape->topology;
    for (int e = 0; e < topology->problem->edge_count; e++) {
        for (int end = 2 * e, most = 1; end <= 2 * e + 1 && link_at_end(topology, end) != NONE;
             end++) {
            const Port *port = shape_port(shape, end);
            shape->links[link_at_end(topology, end)].line[end % 2] = port->line;
            if (port->edge_count > most) {
                most = port->edge_count;
                shape->trunk[e] = shape->port_of_end[end];
            }
        }
        if (shape->plan->bus[e] != NONE)
            shape->trunk[e] = shape->port_of_end[2 * shape->plan->bus[e]];
    }
}

/* The coordinates rely on ports for all visible edges, and on rows that end in walls. */
static void assert_complete(const Shape *shape) {
    for (int end = 0; end < 2 * shape->topology->problem->edge_count; end++)
        assert(shape->topology->problem->edges[end / 2].invisible ||
               shape->port_of_end[end] != NONE);
    for (int row = 0; row < shape->topology->row_count; row++)
        assert(shape->rows[row].at[0].kind == PIECE_WALL &&
               LAST(shape->rows[row]).kind == PIECE_WALL);
}

Shape *shape_build(Arena *arena, const PortPlan *plan, const Columns *columns) {
    const Topology *topology = plan->fans->topology;
    const Problem *problem = topology->problem;
    const int end_count = 2 * problem->edge_count;
    Shape *shape = NEW(arena, Shape, 1);
    *shape = (Shape){topology,
                     columns,
                     plan,
                     topology->spans.count,
                     .links = CLONE(arena, Link, topology->links.at, topology->links.count),
                     .port_of_end = ints_filled(arena, end_count, NONE),
                     .trunk = ints_filled(arena, problem->edge_count, NONE)};
    const Pieces *beside = side_ports_build(arena, shape);
    const Range *hidden_ports = ports_build(arena, shape);
    shape->rows = rows_fill(arena, topology, beside, hidden_ports);
    index_ports(arena, shape);
    connect_links(shape);
    labels_reserve_room(arena, shape);
    assert_complete(shape);
    return shape;
}
