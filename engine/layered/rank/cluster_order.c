#include "layered/rank/cluster_order.h"

ClusterOrder cluster_order_find(Arena *arena, const Problem *problem, int count, const int *cluster,
                                const int64_t *item_key, const int64_t *cluster_key) {
    const int total = count + problem->cluster_count;
    int64_t *key = arena_copy(arena, item_key, (size_t)count, (size_t)total, sizeof *key);
    int *parent = arena_copy(arena, cluster, (size_t)count, (size_t)total, sizeof *parent);
    int *size = ints_filled(arena, total, 1);
    for (int c = 0; c < problem->cluster_count; c++) {
        key[count + c] = cluster_key[c];
        parent[count + c] = problem->clusters[c].parent;
        size[count + c] = 2;
    }
    for (int item = 0; item < count; item++)
        size[count + parent[item]]++;
    for (int c = problem->cluster_count - 1; c > 0; c--)
        size[count + parent[count + c]] += size[count + c];

    const Buckets members = buckets_by_key(arena, problem->cluster_count, parent, total);
    int *place = NEW(arena, int, total), *right_wall = NEW(arena, int, problem->cluster_count);
    for (int c = 0; c < problem->cluster_count; c++) {
        sort_by_key(arena, bucket_items(members, c), bucket_size(members, c), key);
        right_wall[c] = place[count + c] + 1;
        FOR_BUCKET (member, members, c) {
            place[member] = right_wall[c];
            right_wall[c] += size[member];
        }
    }
    return (ClusterOrder){place, place + count, right_wall};
}
