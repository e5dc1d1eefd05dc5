#include "page/slices.h"

#include "model/quality.h"

/* In points: the least gap to cut in, so that no label is parted from its edge. */
enum { APART = LABEL_PAD + 2 };

static void add_horizontals(Arena *arena, const Drawing *drawing, const Problem *problem,
                            BoxList *boxes) {
    for (int e = 0; e < problem->edge_count; e++) {
        const Path path = drawing->edges[e].path;
        for (int i = 1; i < path.count; i++)
            if (path.at[i - 1].x != path.at[i].x)
                PUSH(arena, *boxes, box_spanning(path.at[i - 1], path.at[i]));
    }
}

static void widen(Box *box, double x) {
    *box = box_union(*box, box_around(xy(x, box->low.y), xy(0, 0)));
}

/* Merges the boxes that overlap in y. */
static Slices merge(Arena *arena, BoxList boxes) {
    int64_t *top = NEW(arena, int64_t, boxes.count);
    for (int i = 0; i < boxes.count; i++)
        top[i] = llround(boxes.at[i].low.y * 16);
    const int *order = order_by_key(arena, boxes.count, top);
    Slices slices = {0};
    for (int i = 0; i < boxes.count;) {
        Box box = boxes.at[order[i]];
        for (; i < boxes.count && boxes.at[order[i]].low.y <= box.high.y + APART; i++)
            box = box_union(box, boxes.at[order[i]]);
        const Slice slice = {box, .band = slices.count};
        PUSH(arena, slices, slice);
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

/* NULL if no track has that x. */
static FoldTrack *find_track(const Slice *slice, double x) {
    FOR_EACH (track, slice->tracks)
        if (track->x == x)
            return track;
    return NULL;
}

int slice_track(const Slice *slice, double x) {
    int place = 0;
    FOR_EACH (other, slice->tracks)
        place += other->x < x;
    return place;
}

bool slice_shares_track(const Slice *slice, double x) { return find_track(slice, x)->is_shared; }

static void add_passage(Arena *arena, Slice *slice, double x) {
    widen(&slice->box, x);
    widen(&slice[1].box, x);
    FoldTrack *track = find_track(slice, x);
    if (track)
        track->is_shared = true;
    else if (slice->tracks.count <= FOLD_MOST_LINES)
        PUSH(arena, slice->tracks, (FoldTrack){x, false});
}

static void add_passages(Arena *arena, Slices slices, Path path) {
    for (int i = 1; i < path.count; i++) {
        const Box span = box_spanning(path.at[i - 1], path.at[i]);
        const Slice *last = slices_at(slices, span.high.y);
        for (Slice *slice = slices_at(slices, span.low.y); slice < last; slice++)
            add_passage(arena, slice, span.low.x);
    }
}

/* Joins the slices between which too many lines pass for a fold. */
static Slices join_across_cables(Slices slices) {
    int last = 0;
    for (int s = 1; s < slices.count; s++) {
        if (slices.at[last].tracks.count > FOLD_MOST_LINES)
            slices.at[s].box = box_union(slices.at[s].box, slices.at[last].box);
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
    add_horizontals(arena, drawing, problem, &boxes);
    const Slices slices = merge(arena, boxes);
    for (int e = 0; e < problem->edge_count; e++)
        add_passages(arena, slices, drawing->edges[e].path);
    return join_across_cables(slices);
}
