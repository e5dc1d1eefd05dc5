#include "layered/shape/fans.h"
#include "model/quality/coordinates.h"

/* By 2 * line: its index in its first row; and after that, in its last. */
static const int *find_places(Arena *arena, const Topology *topology) {
    int *place = NEW(arena, int, 2 * topology->spans.count);
    for (int row = 0; row < topology->row_count; row++) {
        for (int i = 0; i < topology->rows[row].count; i++) {
            const int line = topology->rows[row].at[i];
            if (topology->spans.at[line].low == row)
                place[2 * line] = i;
            place[2 * line + 1] = i;
        }
    }
    return place;
}

/* Links that turn back lie closest to the node, so they come outermost, nested. */
static int64_t order_key(const Topology *topology, const int *place, int end) {
    enum { TURNING = 1 << 29 }; /* beyond any place in a row */
    const Link *link = end_link(topology, end);
    const int near = end % 2, far = 1 - near;
    const int there = place[2 * link->line[far] + !link->below[far]];
    if (!link_turns_back(link)) {
        const bool is_short = line_is_node(topology->problem, link->line[far]);
        const Point port = box_centre(problem_end(topology->problem, end ^ 1)->area);
        return key_pair(there, is_short ? (int)port.x : 0);
    }
    const int own = place[2 * link->line[near] + !link->below[near]];
    if (there == own)
        return key_pair(2 * TURNING, end);
    return key_pair((there < own ? -TURNING : TURNING) - there, there < own ? end : -end);
}

/* A link is crossed if one that starts left of it ends right of it, or the other way round. */
static bool *find_crossed(Arena *arena, const Topology *topology, const int *place) {
    const int count = topology->links.count;
    int64_t *start = NEW(arena, int64_t, count), *stop = NEW(arena, int64_t, count);
    IntList links = {0};
    for (int l = 0; l < count; l++) {
        const Link *link = &topology->links.at[l];
        if (link_turns_back(link))
            continue;
        start[l] = key_pair(link->channel, place[2 * link->line[link->below[TAIL]] + 1]);
        stop[l] = key_pair(link->channel, place[2 * link->line[link->below[HEAD]]]);
        PUSH(arena, links, l);
    }
    sort_by_key(arena, links.at, links.count, stop);
    sort_by_key(arena, links.at, links.count, start);
    bool *is_crossed = NEW(arena, bool, count);
    int64_t greatest = INT64_MIN, least = INT64_MAX;
    for (int i = 0; i < links.count; i++) {
        const int early = links.at[i], late = links.at[links.count - 1 - i];
        is_crossed[early] |= stop[early] < greatest;
        is_crossed[late] |= stop[late] > least;
        greatest = stop[early] > greatest ? stop[early] : greatest;
        least = stop[late] < least ? stop[late] : least;
    }
    return is_crossed;
}

Fans *fans_find(Arena *arena, const Topology *topology) {
    const Problem *problem = topology->problem;
    const int end_count = 2 * problem->edge_count;
    Fans *fans = NEW(arena, Fans, 1);
    *fans = (Fans){topology, .of_end = ints_filled(arena, end_count, NONE),
                   .onward = ints_filled(arena, 2 * topology->spans.count, NONE)};
    const int *place = find_places(arena, topology);
    fans->is_crossed = find_crossed(arena, topology, place);
    int64_t *key = NEW(arena, int64_t, end_count);
    for (int end = 0; end < end_count; end++) {
        if (link_at_end(topology, end) == NONE)
            continue;
        fans->of_end[end] =
            2 * problem_end(problem, end)->node + !end_link(topology, end)->below[end % 2];
        key[end] = order_key(topology, place, end);
    }
    fans->ends = buckets_by_key(arena, 2 * problem->node_count, fans->of_end, end_count);
    for (int fan = 0; fan < 2 * problem->node_count; fan++)
        sort_by_key(arena, bucket_items(fans->ends, fan), bucket_size(fans->ends, fan), key);
    FOR_EACH (link, topology->links)
        for (int end = TAIL; end <= HEAD && !link_turns_back(link); end++)
            fans->onward[2 * link->line[end] + !link->below[end]] = link->line[1 - end];
    return fans;
}

bool end_is_outermost(const Fans *fans, int end) {
    const int *ends = bucket_items(fans->ends, fans->of_end[end]);
    const int count = fan_degree(fans, end);
    return count > 1 && (end == ends[0] || end == ends[count - 1]);
}

int fan_count_lone_ends(const Fans *fans, int fan) {
    int lone = 0;
    FOR_BUCKET (end, fans->ends, fan)
        lone += fan_degree(fans, end ^ 1) == 1;
    return lone;
}

bool fan_is_entangled(const Fans *fans, int fan) {
    FOR_BUCKET (end, fans->ends, fan)
        if (fans->is_crossed[link_at_end(fans->topology, end)])
            return bucket_size(fans->ends, fan) < TRUNK_LARGE_FAN;
    return false;
}

int *fans_by_size(Arena *arena, const Fans *fans) {
    const int count = 2 * fans->topology->problem->node_count;
    int64_t *key = NEW(arena, int64_t, count);
    for (int fan = 0; fan < count; fan++)
        key[fan] = -bucket_size(fans->ends, fan);
    return order_by_key(arena, count, key);
}
