#include "orthogonal/place/grid.h"

#include "model/sizes.h"
#include "orthogonal/place/grid_cost.h"
#include "orthogonal/place/overlaps.h"

enum {
    MOVES_A_NODE = 500,       /* The search ends after so many moves for each node. */
    STEPS_A_ROUTER_STEP = 12, /* So many steps of pricing take as long as a step of the router. */
    REACH = 2,                /* in cells: how far a move goes from where it is aimed */
    CLUSTER_MOVES = 6,        /* One move in so many shifts the node's whole cluster. */
    LEAST_CHANNEL = 36,       /* in points, between the rows and between the columns */
};

/* In the unit of the cost. At first a move may add a few crossings, and at last hardly a bend. */
static const double FIRST_HEAT = 4, LAST_HEAT = 0.1;

typedef struct {
    Arena *arena;
    const Problem *problem;
    Random *random;
    Buckets ends;  /* by node */
    int side;      /* of the square grid, in cells */
    Cell *cells;   /* by node */
    int *occupant; /* by cell, or NONE */
    /* The move at work: its nodes, and the cells that they are not in at present. */
    IntList moved;
    LIST(Cell) others;
} Grid;

/* The visible edges for each node, but at least one. */
static double density_of(const Problem *problem) {
    int visible = 0;
    for (int e = 0; e < problem->edge_count; e++)
        visible += !problem->edges[e].invisible;
    return fmax(1, (double)visible / problem->node_count);
}

bool grid_takes(const Problem *problem) {
    const int items = problem->node_count + problem->edge_count + problem->cluster_count;
    return items * density_of(problem) <= MOST_ANNEALED_ITEMS;
}

static int *occupant_of(const Grid *grid, Cell cell) {
    return &grid->occupant[cell.y * grid->side + cell.x];
}

static bool is_inside(const Grid *grid, Cell cell) {
    return cell.x >= 0 && cell.y >= 0 && cell.x < grid->side && cell.y < grid->side;
}

/* The nodes start in a square in the middle, with those of a cluster next to each other. */
static void deal_out(Grid *grid) {
    const int n = grid->problem->node_count, width = whole(sqrt(n));
    int *order = ints_counting(grid->arena, n);
    int64_t *key = NEW(grid->arena, int64_t, n);
    for (int v = 0; v < n; v++)
        key[v] = key_pair(grid->problem->nodes[v].cluster, random_below(grid->random, 1 << 20));
    sort_by_key(grid->arena, order, n, key);
    grid->side = 3 * width + 2 * REACH;
    grid->occupant = ints_filled(grid->arena, grid->side * grid->side, NONE);
    for (int i = 0; i < n; i++) {
        const Cell cell = {width + REACH + i % width, width + REACH + i / width};
        grid->cells[order[i]] = cell;
        *occupant_of(grid, cell) = order[i];
    }
}

static Cell near(const Grid *grid, Cell cell) {
    cell.x += random_below(grid->random, 2 * REACH + 1) - REACH;
    cell.y += random_below(grid->random, 2 * REACH + 1) - REACH;
    return cell;
}

static void add_to_move(Grid *grid, int node, Cell to) {
    PUSH(grid->arena, grid->moved, node);
    PUSH(grid->arena, grid->others, to);
}

/* A node goes near its own cell or a neighbour's, and swaps with whatever is there. */
static bool propose_node_move(Grid *grid, int node) {
    const int degree = bucket_size(grid->ends, node),
              pick = random_below(grid->random, 2 * degree + 1);
    const int aim = pick < degree
                        ? problem_end(grid->problem, bucket_items(grid->ends, node)[pick] ^ 1)->node
                        : node;
    const Cell to = near(grid, grid->cells[aim]);
    if (!is_inside(grid, to) || *occupant_of(grid, to) == node)
        return false;
    add_to_move(grid, node, to);
    if (*occupant_of(grid, to) != NONE)
        add_to_move(grid, *occupant_of(grid, to), grid->cells[node]);
    return true;
}

static bool holds(const Grid *grid, int cluster, int node) {
    return cluster_holds(grid->problem, cluster, grid->problem->nodes[node].cluster);
}

/* A cluster shifts as a whole, and only into free cells. */
static bool propose_cluster_move(Grid *grid, int cluster) {
    const Cell by = near(grid, near(grid, (Cell){0, 0}));
    for (int v = 0; v < grid->problem->node_count; v++) {
        if (!holds(grid, cluster, v))
            continue;
        const Cell to = {grid->cells[v].x + by.x, grid->cells[v].y + by.y};
        if (!is_inside(grid, to) ||
            (*occupant_of(grid, to) != NONE && !holds(grid, cluster, *occupant_of(grid, to))))
            return false;
        add_to_move(grid, v, to);
    }
    return true;
}

/* False if the move that was drawn is not possible. */
static bool propose_move(Grid *grid) {
    grid->moved.count = grid->others.count = 0;
    const int node = random_below(grid->random, grid->problem->node_count);
    const int cluster = grid->problem->nodes[node].cluster;
    if (cluster != ROOT_CLUSTER && random_below(grid->random, CLUSTER_MOVES) == 0)
        return propose_cluster_move(grid, cluster);
    return propose_node_move(grid, node);
}

/* Makes the move, or takes it back if it is made. */
static void toggle_move(Grid *grid) {
    FOR_EACH (v, grid->moved)
        *occupant_of(grid, grid->cells[*v]) = NONE;
    for (int i = 0; i < grid->moved.count; i++) {
        const int v = grid->moved.at[i];
        const Cell to = grid->others.at[i];
        grid->others.at[i] = grid->cells[v];
        grid->cells[v] = to;
        *occupant_of(grid, to) = v;
    }
}

/* Returns the steps of pricing that it took. */
static int64_t anneal(Grid *grid, double most_work) {
    GridCost *cost = grid_cost_new(grid->arena, grid->problem, grid->cells);
    const double most_moves = (double)MOVES_A_NODE * grid->problem->node_count;
    for (int move = 0;; move++) {
        const double progress = fmax(move / most_moves, (double)grid_cost_work(cost) / most_work);
        if (progress >= 1)
            return grid_cost_work(cost);
        if (!propose_move(grid))
            continue;
        const double heat = FIRST_HEAT * pow(LAST_HEAT / FIRST_HEAT, progress);
        const double leeway = -heat * log((1 + random_below(grid->random, 1 << 20)) / 0x1p20);
        const double before = grid_cost_around(cost, grid->moved);
        toggle_move(grid);
        if (grid_cost_around(cost, grid->moved) > before + leeway)
            toggle_move(grid);
    }
}

/* How far a node reaches from its centre, with the frames that would surround it alone. */
static Size reach_of(const Problem *problem, int node) {
    Box box = box_around(xy(0, 0), size_made_even(problem->nodes[node].size));
    for (int c = problem->nodes[node].cluster; c != ROOT_CLUSTER; c = problem->clusters[c].parent)
        box = scene_frame_around(problem, c, box);
    return xy(fmax(-box.low.x, box.high.x), fmax(-box.low.y, box.high.y));
}

/* Each column is as wide as its widest node, and each row as high as its highest. */
static Point *centres_of(const Grid *grid, int channel) {
    const Problem *problem = grid->problem;
    Size *reach = NEW(grid->arena, Size, grid->side); /* x of a column, y of a row */
    for (int v = 0; v < problem->node_count; v++) {
        const Cell cell = grid->cells[v];
        const Size own = reach_of(problem, v);
        reach[cell.x].x = fmax(reach[cell.x].x, ceil(own.x) + channel);
        reach[cell.y].y = fmax(reach[cell.y].y, ceil(own.y) + channel);
    }
    Point *middle = NEW(grid->arena, Point, grid->side);
    for (int i = 1; i < grid->side; i++)
        middle[i] = point_add(middle[i - 1], point_add(reach[i - 1], reach[i]));
    Point *centres = NEW(grid->arena, Point, problem->node_count);
    for (int v = 0; v < problem->node_count; v++)
        centres[v] = xy(middle[grid->cells[v].x].x, middle[grid->cells[v].y].y);
    return centres;
}

Scene *grid_scene(Arena *arena, const Problem *problem, Budget budget, Random *random) {
    Grid grid = {arena, problem, random, problem_ends_by_node(arena, problem),
                 .cells = NEW(arena, Cell, problem->node_count)};
    deal_out(&grid);
    const int64_t work = anneal(&grid, budget_allows(budget, EXPENSE_ANNEALING, 0));
    const int channel = max_int(LEAST_CHANNEL, 2 * problem->options.spacing.node);
    Point *centres = centres_of(&grid, channel / 2 + 3);
    /* The search only discourages intrusions on clusters. This parts any that remain. */
    overlaps_remove(arena, problem, centres, channel);
    Scene *scene = scene_new(arena, problem, centres);
    scene->placing_work = work / STEPS_A_ROUTER_STEP;
    return scene;
}
