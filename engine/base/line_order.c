#include "base/line_order.h"

#include <assert.h>

struct LineOrder {
    Arena *arena;
    int *sets;      /* of joined lines; the root of a set stands for all of it */
    int *position;  /* by line */
    int *line;      /* by position */
    IntList *right; /* by line: those that must stay right of it */
    bool *reached;  /* by line, during an operation */
    IntList queue;  /* the reached lines */
};

LineOrder *line_order_new(Arena *arena, IntList lines) {
    LineOrder *order = NEW(arena, LineOrder, 1);
    *order = (LineOrder){arena,
                         ints_counting(arena, lines.count),
                         NEW(arena, int, lines.count),
                         CLONE(arena, int, lines.at, lines.count),
                         NEW(arena, IntList, lines.count),
                         .reached = NEW(arena, bool, lines.count)};
    for (int i = 0; i < lines.count; i++)
        order->position[lines.at[i]] = i;
    return order;
}

int line_order_position(const LineOrder *order, int line) {
    return order->position[set_find(order->sets, line)];
}

/* Marks what must stay right of `start`, no further than `goal`. Returns whether that includes
 * `goal`. Both are roots. */
static bool search(LineOrder *order, int start, int goal) {
    FOR_EACH (line, order->queue)
        order->reached[*line] = false;
    order->queue.count = 0;
    PUSH(order->arena, order->queue, start);
    order->reached[start] = true;
    for (int i = 0; i < order->queue.count && !order->reached[goal]; i++) {
        const IntList right = order->right[order->queue.at[i]];
        for (int k = 0; k < right.count; k++) {
            const int next = set_find(order->sets, right.at[k]);
            if (!order->reached[next] && order->position[next] <= order->position[goal]) {
                order->reached[next] = true;
                PUSH(order->arena, order->queue, next);
            }
        }
    }
    return order->reached[goal];
}

static void put(LineOrder *order, int line, int position) {
    order->line[position] = line;
    order->position[line] = position;
}

/* Moves a root, and all that must stay right of it, directly behind a root on its right. */
static bool move_behind(LineOrder *order, int moved, int goal) {
    if (search(order, moved, goal))
        return false;
    const int last = order->position[goal];
    int next = order->position[moved];
    order->queue.count = 0;
    for (int p = next; p <= last; p++) {
        const int line = order->line[p];
        if (order->reached[line])
            PUSH(order->arena, order->queue, line);
        else
            put(order, line, next++);
    }
    FOR_EACH (line, order->queue)
        put(order, *line, next++);
    return true;
}

bool line_order_forces(LineOrder *order, int left, int right) {
    return line_order_position(order, left) < line_order_position(order, right) &&
           search(order, set_find(order->sets, left), set_find(order->sets, right));
}

bool line_order_require(LineOrder *order, int left, int right) {
    left = set_find(order->sets, left);
    right = set_find(order->sets, right);
    if (order->position[left] >= order->position[right] && !move_behind(order, right, left))
        return false;
    PUSH(order->arena, order->right[left], right);
    return true;
}

void line_order_release(LineOrder *order, int left) {
    order->right[set_find(order->sets, left)].count--;
}

void line_order_join(LineOrder *order, int a, int b) {
    a = set_find(order->sets, a);
    b = set_find(order->sets, b);
    const int left = order->position[a] < order->position[b] ? a : b;
    const bool are_neighbours = move_behind(order, left, a + b - left);
    assert(are_neighbours);
    (void)are_neighbours;
    const int root = order->right[a].count < order->right[b].count ? b : a, other = a + b - root;
    order->sets[other] = root;
    FOR_EACH (line, order->right[other])
        PUSH(order->arena, order->right[root], *line);
}
