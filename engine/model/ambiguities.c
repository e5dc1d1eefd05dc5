#include "model/ambiguities.h"

#include "model/meeting.h"
#include "model/quality.h"

/* In points: from these distances on, ports and labels are plainly apart. */
static const double PLAIN_PITCH = 22, PLAIN_LABEL_GAP = 28;

/* In points: from this length on, a step aside reads as a stretch of its own. */
static const double PLAIN_STEP = 100;

static bool runs_between_boxes(const Problem *problem, const Drawing *drawing, Path path) {
    const Point *longest = path.at;
    for (const Point *p = path.at; p < &LAST(path); p++)
        longest = fabs(p[1].y - p[0].y) > fabs(longest[1].y - longest[0].y) ? p : longest;
    const Box line = box_spanning(longest[0], longest[1]);
    bool has_box[2] = {false, false};
    for (int v = 0; v < problem->node_count; v++) {
        const Point centre = drawing->nodes[v].centre;
        has_box[centre.x > line.low.x] |= line.low.y <= centre.y && centre.y <= line.high.y;
    }
    return has_box[0] && has_box[1];
}

static void count_upstream(const Problem *problem, const Drawing *drawing, Ambiguities *found) {
    const int step = quality_step(problem);
    for (int e = 0; e < problem->edge_count; e++) {
        const End *ends = problem->edges[e].end;
        if (drawing->edges[e].path.count < 2 ||
            drawing_node_box(drawing, ends[HEAD].node).high.y >
                drawing_node_box(drawing, ends[TAIL].node).low.y)
            continue;
        const bool is_long =
            drawing->edges[e].path.at[0].y - LAST(drawing->edges[e].path).y > 2 * step;
        found->upstream_edges += problem->edges[e].constraint;
        found->inner_loops += runs_between_boxes(problem, drawing, drawing->edges[e].path);
        for (int end = 2 * e; end <= 2 * e + 1 && (drawing->edges[e].path.count > 2 || is_long);
             end++)
            found->hidden_loops += meeting_is_free(problem, drawing, end) &&
                                   side_axis(meeting_of(problem, drawing, end).side) == Y;
    }
}

static double weigh_sidesteps(Path path) {
    double sum = 0;
    for (int i = 0; i + 3 < path.count; i++) {
        const Point *p = &path.at[i];
        if (heading_between(p[0], p[1]) == heading_between(p[2], p[3]))
            sum += greater(0, 1 - point_distance(p[1], p[2]) / PLAIN_STEP);
    }
    return sum;
}

/* `trunk` is by end: the first end at the same port, or NONE if there is no other. On a bus, all
 * edges of both trunks lead into another. */
static void count_trunk_flaws(Arena *arena, const Problem *problem, const int *trunk,
                              Ambiguities *found) {
    const int *degree = problem_degrees(arena, problem);
    bool *has_branch = NEW(arena, bool, 2 * problem->edge_count);
    for (int end = 0; end < 2 * problem->edge_count; end++)
        if (trunk[end] != NONE && trunk[end ^ 1] == NONE)
            has_branch[trunk[end]] = true;
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        if (trunk[end] == NONE || problem_end(problem, end)->trunk)
            continue;
        if (trunk[end ^ 1] == NONE)
            found->mixed_branches +=
                degree[2 * problem_end(problem, end ^ 1)->node + 1 - end % 2] > 1;
        else if (end % 2 == TAIL)
            found->crossovers += has_branch[trunk[end]] || has_branch[trunk[end ^ 1]];
    }
}

static void compare_ports(Arena *arena, const Problem *problem, const Drawing *drawing,
                          Ambiguities *found) {
    enum { BIAS = 1 << 20 }; /* makes an offset positive */
    int64_t *key = NEW(arena, int64_t, 2 * problem->edge_count);
    IntList ends = {0};
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        const int node = problem_end(problem, end)->node;

        if (!meeting_is_free(problem, drawing, end))
            continue;
        const Meeting meeting = meeting_of(problem, drawing, end);
        key[end] =
            key_pair(SIDE_COUNT * node + (int)meeting.side, BIAS + (int)lround(meeting.offset));
        PUSH(arena, ends, end);
        found->row_entries += problem->nodes[node].is_table && side_axis(meeting.side) == X &&
                              !problem->options.sideways;
    }
    sort_by_key(arena, ends.at, ends.count, key);
    int *trunk = ints_filled(arena, 2 * problem->edge_count, NONE);
    for (int i = 1; i < ends.count; i++) {
        const int64_t gap = key[ends.at[i]] - key[ends.at[i - 1]];
        found->mixed_sides += gap < BIAS && ends.at[i] % 2 != ends.at[i - 1] % 2 &&
                              problem_end(problem, ends.at[i] ^ 1)->node !=
                                  problem_end(problem, ends.at[i - 1] ^ 1)->node;
        if (gap == 0 && trunk[ends.at[i - 1]] == NONE)
            trunk[ends.at[i - 1]] = ends.at[i - 1];
        if (gap == 0)
            trunk[ends.at[i]] = trunk[ends.at[i - 1]];
        else
            found->tight_ports += greater(0, 1 - (double)gap / PLAIN_PITCH);
    }
    for (int e = 0; e < problem->edge_count; e++)
        if (trunk[2 * e + TAIL] == NONE && trunk[2 * e + HEAD] == NONE)
            found->sidesteps += weigh_sidesteps(drawing->edges[e].path);
    count_trunk_flaws(arena, problem, trunk, found);
}

static double gap_to_other_lines(const Problem *problem, const Drawing *drawing, int edge,
                                 Box label) {
    double least = PLAIN_LABEL_GAP;
    for (int e = 0; e < problem->edge_count; e++) {
        const Path path = drawing->edges[e].path;
        for (int i = 1; i < path.count && e != edge; i++)
            least = lesser(least, box_gap(label, box_spanning(path.at[i - 1], path.at[i])));
    }
    return greater(0, least);
}

Ambiguities ambiguities_of(Arena *arena, const Problem *problem, const Drawing *drawing) {
    Ambiguities found = {0};
    count_upstream(problem, drawing, &found);
    Arena *scratch = arena_child(arena);
    compare_ports(scratch, problem, drawing, &found);
    arena_clear(scratch);
    for (int e = 0; e < problem->edge_count; e++) {
        const Size size = problem->edges[e].label[LABEL_MIDDLE];
        if (!size_is_empty(size))
            found.claimed_labels +=
                1 - gap_to_other_lines(problem, drawing, e,
                                       box_around(drawing->edges[e].label[LABEL_MIDDLE], size)) /
                        PLAIN_LABEL_GAP;
    }
    return found;
}
