#include "page/slices.h"

#include "model/quality.h"

#include <assert.h>

/* In points: the least gap to cut in, so that no label is parted from its edge. */
enum { APART = LABEL_PAD + 2 };

/* Whether the segment that ends at corner i steps aside between two that run the same way. */
static bool is_step(Path path, int i) {
    return i >= 2 && i + 1 < path.count &&
           heading_between(path.at[i - 2], path.at[i - 1]) ==
               heading_between(path.at[i], path.at[i + 1]);
}

static void add_horizontals(Arena *arena, const Drawing *drawing, const Problem *problem,
                            bool steps, BoxList *boxes) {
    for (int e = 0; e < problem->edge_count; e++) {
        const Path path = drawing->edges[e].path;
        for (int i = 1; i < path.count; i++)
            if (path.at[i - 1].x != path.at[i].x && is_step(path, i) == steps)
                PUSH(arena, *boxes, box_spanning(path.at[i - 1], path.at[i]));
    }
}

static void widen(Box *box, double x) {
    *box = box_union(*box, box_around(xy(x, box->low.y), xy(0, 0)));
}

/* Merges the boxes that overlap in y. Those from `solids` on are steps, which make no slice by
 * themselves: the slice above keeps room for them. */
static Slices merge(Arena *arena, BoxList boxes, int solids) {
    int64_t *top = NEW(arena, int64_t, boxes.count);
    for (int i = 0; i < boxes.count; i++)
        top[i] = llround(boxes.at[i].low.y * 16);
    const int *order = order_by_key(arena, boxes.count, top);
    Slices slices = {0};
    for (int i = 0; i < boxes.count;) {
        Box box = boxes.at[order[i]];
        bool is_solid = slices.count == 0;
        for (; i < boxes.count && boxes.at[order[i]].low.y <= box.high.y + APART; i++) {
            box = box_union(box, boxes.at[order[i]]);
            is_solid |= order[i] < solids;
        }
        const Slice slice = {box, box, .band = slices.count};
        if (is_solid)
            PUSH(arena, slices, slice);
        widen(&LAST(slices).uncut, box.low.x);
        widen(&LAST(slices).uncut, box.high.x);
    }
    return slices;
}

Slice *slices_at(Slices slices, double y) {
    int low = 0, high = slices.count - 1;
    while (low < high) {
        const int middle = (low + high + 1) / 2;
        if (slices.at[middle].box.low.y <= y + 0.5)
            low = middle;
        else
            high = middle - 1;
    }
    return &slices.at[low];
}

/* NULL if the passage can share none. */
static FoldTrack *find_track(const Slice *slice, Passage passage) {
    FOR_EACH (track, slice->tracks)
        if ((track->has_one_exit && track->first.exit == passage.exit) ||
            (track->has_one_entry && track->first.entry == passage.entry))
            return track;
    return NULL;
}

int slice_track(const Slice *slice, Passage passage) {
    const FoldTrack *own = find_track(slice, passage);
    assert(own);
    int place = 0;
    FOR_EACH (other, slice->tracks)
        place += other->first.exit != own->first.exit ? other->first.exit < own->first.exit
                                                      : other->first.entry < own->first.entry;
    return place;
}

bool slice_shares_track(const Slice *slice, Passage passage) {
    return find_track(slice, passage)->is_shared;
}

static void add_passage(Arena *arena, Slice *slice, Passage passage) {
    widen(&slice->box, passage.exit);
    widen(&slice[1].box, passage.entry);
    FoldTrack *track = find_track(slice, passage);
    if (track) {
        track->is_shared = true;
        track->has_one_exit &= track->first.exit == passage.exit;
        track->has_one_entry &= track->first.entry == passage.entry;
    } else if (slice->tracks.count <= FOLD_MOST_LINES) {
        PUSH(arena, slice->tracks, (FoldTrack){passage, true, true, false});
    }
}

/* The slice below which a corner lies between two bands, or NULL. */
static const Slice *cut_at(Slices slices, Point corner) {
    const Slice *slice = slices_at(slices, corner.y);
    return corner.y > slice->box.high.y + APART && slice[1].band != slice->band ? slice : NULL;
}

Path slices_bridge_cuts(Arena *arena, Slices slices, Path path) {
    Path bridged = {0};
    FOR_EACH (corner, path) {
        const Slice *cut = cut_at(slices, *corner);
        if (!cut)
            PUSH(arena, bridged, *corner);
        for (int way = -1; cut && way <= 1; way += 2)
            if (cut_at(slices, corner[way]) != cut)
                PUSH(arena, bridged,
                     xy(corner->x, corner[way].y < corner->y ? cut->box.high.y : cut[1].box.low.y));
    }
    return bridged;
}

static void add_passages(Arena *arena, Slices slices, Path path) {
    for (int i = 1; i < path.count; i++) {
        const Box span = box_spanning(path.at[i - 1], path.at[i]);
        const Passage passage = passage_between(path.at[i - 1], path.at[i]);
        const Slice *last = slices_at(slices, span.high.y);
        for (Slice *slice = slices_at(slices, span.low.y); slice < last; slice++)
            add_passage(arena, slice, passage);
    }
}

/* Joins the slices between which too many lines pass for a fold. */
static Slices join_across_cables(Slices slices) {
    int last = 0;
    for (int s = 1; s < slices.count; s++) {
        if (slices.at[last].tracks.count > FOLD_MOST_LINES)
            slices.at[s].box =
                box_union(slices.at[s].box, box_union(slices.at[last].box, slices.at[last].uncut));
        else
            last++;
        slices.at[last] = slices.at[s];
        slices.at[last].band = last;
    }
    slices.count = last + 1;
    return slices;
}

Slices slices_find(Arena *arena, const Drawing *drawing, const Problem *problem) {
    BoxList boxes = drawing_boxes(arena, drawing, problem);
    for (int c = 1; c < problem->cluster_count; c++)
        PUSH(arena, boxes, drawing->clusters[c].frame);
    add_horizontals(arena, drawing, problem, false, &boxes);
    const int solids = boxes.count;
    add_horizontals(arena, drawing, problem, true, &boxes);
    const Slices slices = merge(arena, boxes, solids);
    for (int e = 0; e < problem->edge_count; e++)
        add_passages(arena, slices, slices_bridge_cuts(arena, slices, drawing->edges[e].path));
    return join_across_cables(slices);
}
