#include "write/output.h"

#include "caption.h"
#include "finish/corners.h"
#include "read/plantuml.h"
#include "records.h"
#include "write/hops.h"
#include "write/outline.h"

#include "base/segments.h"
#include "finish/dashes.h"
#include "write/splines.h"
#include <string.h>

static GvBool never_for_edge(edge_t *edge) {
    (void)edge;
    return false;
}

static GvBool never_for_node(node_t *node) {
    (void)node;
    return false;
}

static double distance(pointf a, pointf b) { return hypot(a.x - b.x, a.y - b.y); }

/* Graphviz makes the arrowheads. Unless `clip`, the curve ends where it should already. */
static void install(edge_t *edge, pointf *curve, int count, bool orthogonal, bool clip) {
    splineInfo info = {never_for_edge, never_for_node, .ignoreSwap = true, .isOrtho = orthogonal};
    const pointf start = curve[0];
    ED_tail_port(edge).clip = ED_head_port(edge).clip = clip;
    clip_and_install(edge, aghead(edge), curve, (GvCount)count, &info);

    /* Before 8.0.2, Graphviz swaps two arrows on one segment. */
    bezier *installed = ED_spl(edge)->list;
    if (installed->sflag && installed->eflag &&
        distance(installed->sp, start) > distance(installed->ep, start)) {
        const pointf tip = installed->sp;
        installed->sp = installed->ep;
        installed->ep = tip;
    }
}

/* Graphviz sets the lines of color="a:b" apart along the tangents, which a doubled point
 * lacks. And without tangents, a short slanted piece is hard to tell from a rounded corner. */
static void give_tangents(const bezier *curve) {
    for (pointf *p = curve->list; p + 3 < curve->list + curve->size; p += 3) {
        if (distance(p[0], p[1]) > 0 && distance(p[2], p[3]) > 0)
            continue;
        const pointf step = {(p[3].x - p[0].x) / 3, (p[3].y - p[0].y) / 3};
        p[1] = (pointf){p[0].x + step.x, p[0].y + step.y};
        p[2] = (pointf){p[3].x - step.x, p[3].y - step.y};
    }
}

static void place_label(textlabel_t *label, pointf centre) {
    if (label) {
        label->pos = centre;
        label->set = true;
    }
}

/* From centre to centre, for an edge that no one has routed. */
static void write_bare_edge(edge_t *edge) {
    const pointf tail = ND_coord(agtail(edge)), head = ND_coord(aghead(edge));
    pointf curve[] = {tail, tail, head, head};
    if (agtail(edge) == aghead(edge)) {
        const double reach = 1.6 * ND_rw(agtail(edge)) + 20, rise = ND_ht(agtail(edge)) / 2;
        curve[1] = (pointf){tail.x + reach, tail.y + rise};
        curve[2] = (pointf){tail.x + reach, tail.y - rise};
    }
    install(edge, curve, COUNT_OF(curve), false, true);
    for (int kind = 0; kind < LABEL_KINDS; kind++) {
        const double t = kind == LABEL_TAIL ? 0.25 : kind == LABEL_HEAD ? 0.75 : 0.5;
        place_label(edge_label(edge, (LabelKind)kind),
                    (pointf){tail.x + t * (head.x - tail.x), tail.y + t * (head.y - tail.y)});
    }
}

/* The side of its node at which an end with a port arrives. At a corner, the heading decides. */
static Side side_of_port(const End *end, Box node, Point before, Point tip) {
    const double rounding = 1;
    const Point outward = direction_between(tip, before);
    Side best = SIDE_TOP;
    double least = INFINITY;
    for (Side side = SIDE_TOP; side < SIDE_COUNT; side++) {
        const double miss = fabs(tip.on[side_axis(side)] - box_side(node, side)) -
                            rounding * side_sign(side) * outward.on[side_axis(side)];
        if (end->sides & side_bit(side) && miss < least) {
            best = side;
            least = miss;
        }
    }
    return best;
}

/* Carries an end from its node's box to the side of its cell, or else to what is painted. */
static pointf meet_node(const Input *input, const Drawing *drawing, int end, pointf before,
                        pointf tip) {
    const End *own = problem_end(&input->problem, end);
    Point at = frame_from_layout(input->frame, tip);
    const Side side = side_of_port(own, drawing_node_box(drawing, own->node),
                                   frame_from_layout(input->frame, before), at);
    const double stop = box_side(input->stops[end], side);
    node_t *node = input->nodes[own->node];
    if (isinf(stop))
        return outline_meet(node, &input->tables[own->node], read_border(input, node).outline,
                            before, tip);
    at.on[side_axis(side)] = drawing->nodes[own->node].centre.on[side_axis(side)] + stop;
    return frame_to_layout(input->frame, at);
}

/* Moves an end of a curve from its node's box to where it is to stop. If
 * the input asks for no clipping, it goes on until it is level with the centre of its port or node.
 * A line that is kept from a sketch goes back to its old tip. `step` leads inward along the curve.
 */
static void finish_end(Input *input, const Drawing *drawing, int end, pointf *tip, int step) {
    const End *own = problem_end(&input->problem, end);
    node_t *node = input->nodes[own->node];
    edge_t *edge = input->edges[end / 2];
    const bool has_handle = distance(tip[step], *tip) > 0;
    const pointf before = tip[has_handle                          ? step
                              : distance(tip[2 * step], *tip) > 0 ? 2 * step
                                                                  : 3 * step];
    const double rounding = 0.51; /* of a size, to whole points */
    const bool is_at_anchor =
        own->frame != ROOT_CLUSTER && input->problem.nodes[own->node].invisible;
    if (is_at_anchor || !box_holds(box_grown(drawing_node_box(drawing, own->node), rounding),
                                   frame_from_layout(input->frame, *tip)))
        return;
    const port *given = end % 2 == TAIL ? &ED_tail_port(edge) : &ED_head_port(edge);
    const pointf centre = {ND_coord(node).x + given->p.x, ND_coord(node).y + given->p.y};
    const pointf to_tip = frame_to_layout(input->frame, drawing->edges[end / 2].to_tip[end % 2]);
    if (to_tip.x != 0 || to_tip.y != 0)
        *tip = (pointf){tip->x + to_tip.x, tip->y + to_tip.y};
    else if (!read_clipping(input, edge, (EndIndex)(end % 2)))
        *tip = (pointf){before.x == tip->x ? tip->x : centre.x,
                        before.y == tip->y ? tip->y : centre.y};
    else
        *tip = meet_node(input, drawing, end, before, *tip);
    if (!has_handle)
        tip[step] = *tip;
}

/* The point so far from a corner toward its neighbour, in the layout frame. */
static pointf toward(Rankdir frame, Point corner, Point neighbour, double length) {
    return frame_to_layout(
        frame,
        length > 0 ? point_stepped(corner, heading_between(corner, neighbour), length) : corner);
}

/* Fills `curve` with the control points of an edge, and returns their number. A segment from P to Q
 * is the cubic P, P, Q, Q, and a rounded corner or a slope is one more. From 14.1, Graphviz rounds
 * each right angle between control points; a rounded corner has none, so it is left alone. */
static int write_curve(Rankdir frame, const EdgeDrawing *drawn, const double *radii,
                       pointf *curve) {
    const double arc = 0.45; /* the controls of a quarter circle, as a share from its corner */
    const Point *at = drawn->path.at;
    int count = 0;
    for (; count < (drawn->curved ? drawn->path.count : 1); count++)
        curve[count] = frame_to_layout(frame, at[count]);
    for (int i = 1; i < drawn->path.count && !drawn->curved; i++) {
        const pointf from = curve[count - 1], to = toward(frame, at[i], at[i - 1], radii[i]);
        if (i == 1 || distance(from, to) > 0 || radii[i] == 0) {
            curve[count++] = from;
            curve[count++] = to;
            curve[count++] = to;
        }
        if (corners_start_slope(drawn->path, radii, i)) {
            curve[count++] = toward(frame, at[i], at[i - 1], radii[i] / 3);
            i++;
            curve[count++] = toward(frame, at[i], at[i + 1], radii[i] / 3);
            curve[count++] = toward(frame, at[i], at[i + 1], radii[i]);
        } else if (radii[i] > 0) {
            curve[count++] = toward(frame, at[i], at[i - 1], arc * radii[i]);
            curve[count++] = toward(frame, at[i], at[i + 1], arc * radii[i]);
            curve[count++] = toward(frame, at[i], at[i + 1], radii[i]);
        }
    }
    return count;
}

static void write_edge(Input *input, const Drawing *drawing, int e, const double *radii,
                       pointf *curve) {
    const EdgeDrawing *drawn = &drawing->edges[e];
    if (drawn->path.count < 2) {
        write_bare_edge(input->edges[e]);
        return;
    }
    const int count = write_curve(input->frame, drawn, radii, curve);
    finish_end(input, drawing, 2 * e + TAIL, curve, 1);
    finish_end(input, drawing, 2 * e + HEAD, curve + count - 1, -1);
    install(input->edges[e], curve, count, input->problem.edges[e].lines == LINES_ORTHOGONAL,
            false);
    const bool slants = input->problem.edges[e].lines != LINES_ORTHOGONAL && !drawn->curved;
    if (slants || strchr(attribute_text(&input->attributes, input->edges[e], ATTRIBUTE_COLOR), ':'))
        give_tangents(ED_spl(input->edges[e])->list);
    for (int kind = 0; kind < LABEL_KINDS; kind++)
        place_label(edge_label(input->edges[e], (LabelKind)kind),
                    frame_to_layout(input->frame, drawn->label[kind]));
}

/* Gives an edge the line that stands for it, from its own tail to its own head. A dashed one keeps
 * its direction, or the two edges would fill each other's gaps. */
static void write_joined_edge(const Input *input, int e) {
    edge_t *own = input->edges[e], *lead = input->edges[input->leads[e]];
    splines_copy(own, lead);
    if (agtail(own) != agtail(lead) && !input->problem.edges[e].dashed)
        splines_reverse(own);
}

static boxf box_to_layout(Rankdir frame, Box box) {
    const pointf a = frame_to_layout(frame, box.low), b = frame_to_layout(frame, box.high);
    return (boxf){{fmin(a.x, b.x), fmin(a.y, b.y)}, {fmax(a.x, b.x), fmax(a.y, b.y)}};
}

/* Between fixed boxes, a caption may have found no room of its own. The page holds it all the same.
 */
static Box page_of(const Input *input, const Drawing *drawing) {
    Box page = drawing_bounds(drawing);
    for (int v = 0; v < input->problem.node_count && problem_fixes_places(&input->problem); v++) {
        const Box caption = caption_box(input->nodes[v]);
        const Point centre = drawing->nodes[v].centre;
        page =
            box_union(page, (Box){point_add(centre, caption.low), point_add(centre, caption.high)});
    }
    return page;
}

static bool hides_edges(const Input *input) {
    return attribute_is(&input->attributes, input->graph, ATTRIBUTE_SPLINES, "none");
}

void write_drawing(Input *input, const Drawing *drawing) {
    const Problem *problem = &input->problem;
    int longest = 0;
    for (int e = 0; e < problem->edge_count; e++)
        longest = max_int(longest, drawing->edges[e].path.count);
    pointf *curve = NEW(input->arena, pointf, 6 * longest);
    double *const *radii = corners_find_radii(input->arena, drawing, problem);
    const Path *restarts = dashes_find_restarts(input->arena, drawing, problem, radii);

    for (int v = 0; v < problem->node_count; v++) {
        node_t *node = input->nodes[v];
        const Size growth = point_subtract(drawing->nodes[v].size, problem->nodes[v].size);
        if (vector_length(growth) > 0)
            records_enlarge_node(node,
                                 point_add(xy(ND_lw(node) + ND_rw(node), ND_ht(node)), growth));
        ND_coord(input->nodes[v]) = frame_to_layout(input->frame, drawing->nodes[v].centre);
        place_label(ND_xlabel(input->nodes[v]),
                    frame_to_layout(input->frame, drawing->nodes[v].xlabel));
    }
    GD_bb(input->graph) = box_to_layout(input->frame, page_of(input, drawing));
    for (int c = 1; c < problem->cluster_count; c++) {
        GD_bb(input->clusters.at[c]) = box_to_layout(input->frame, drawing->clusters[c].frame);
        place_label(GD_label(input->clusters.at[c]),
                    frame_to_layout(input->frame,
                                    plantuml_title_centre(input, c, drawing->clusters[c].title)));
    }
    if (hides_edges(input))
        return;
    GD_flags(input->graph) |=
        problem->options.lines == LINES_ORTHOGONAL ? GV_EDGES_ORTHO : GV_EDGES_SPLINE;
    for (int e = 0; e < problem->edge_count; e++)
        if (input->leads[e] == NONE)
            write_edge(input, drawing, e, radii[e], curve);
    /* Hops come while each line is still one curve, and before a joined edge copies it. */
    if (attribute_flag(&input->attributes, input->graph, ATTRIBUTE_HOPS, false))
        write_hops(input, drawing);
    for (int e = 0; e < problem->edge_count; e++) {
        /* Graphviz would share out colours that follow each other anew on each curve. */
        if (input->leads[e] == NONE &&
            !strchr(attribute_text(&input->attributes, input->edges[e], ATTRIBUTE_COLOR), ';'))
            FOR_EACH (restart, restarts[e])
                splines_cut(input->edges[e], frame_to_layout(input->frame, *restart));
    }
    for (int e = 0; e < problem->edge_count; e++)
        if (input->leads[e] != NONE)
            write_joined_edge(input, e);

    State = GV_SPLINES_DONE;
}

void write_repeated_labels(const Input *input, const Drawing *drawing) {
    for (int end = 0; end < 2 * input->problem.edge_count; end++)
        if (drawing->edges[end / 2].repeats_label[end % 2])
            edge_label(input->edges[end / 2], (LabelKind)(end % 2))->set = false;
}

void write_grid(graph_t *graph) {
    enum { GAP = 36 };
    const int columns = max_int(1, (int)ceil(sqrt(agnnodes(graph))));
    pointf cell = {0, 0};
    for (node_t *node = agfstnode(graph); node; node = agnxtnode(graph, node))
        cell = (pointf){fmax(cell.x, ND_lw(node) + ND_rw(node) + GAP),
                        fmax(cell.y, ND_ht(node) + GAP)};
    int index = 0;
    for (node_t *node = agfstnode(graph); node; node = agnxtnode(graph, node), index++) {
        const int row = index / columns;
        ND_coord(node) = (pointf){(index % columns + 0.5) * cell.x, -(row + 0.5) * cell.y};
        place_label(ND_xlabel(node),
                    (pointf){ND_coord(node).x, ND_coord(node).y + cell.y / 2 - GAP / 4.0});
    }
    const int rows = (index + columns - 1) / columns;
    GD_bb(graph) = (boxf){{0, -rows * cell.y}, {columns * cell.x, 0}};
    GD_n_cluster(graph) = 0;
    GD_flags(graph) |= GV_EDGES_SPLINE;
    for (node_t *node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
        for (edge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge)) {
            if (!aggetrec(edge, "Agedgeinfo_t", false))
                records_bind_edge(edge);
            ED_conc_opp_flag(edge) = false;
            write_bare_edge(edge);
        }
    }
    State = GV_SPLINES_DONE;
}
