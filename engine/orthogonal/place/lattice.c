#include "orthogonal/place/lattice.h"

#include "model/sizes.h"
#include "orthogonal/place/lattice_cost.h"
#include "orthogonal/place/overlaps.h"

enum {
    MOVES_A_NODE = 500,       /* The search ends after so many moves for each node. */
    STEPS_A_ROUTER_STEP = 12, /* So many steps of pricing take as long as a step of the router. */
    REACH = 2,                /* in cells: how far a move goes from where it is aimed */
    LEAST_CHANNEL = 36,       /* in points, between the rows and between the columns */
};

/* In the unit of the cost. At first a move may add a few crossings, and at last hardly a bend. */
static const double FIRST_HEAT = 4, LAST_HEAT = 0.1;

typedef struct {
    Arena *arena;
    const Problem *problem;
    Random *random;
    Buckets ends;  /* by node */
    int side;      /* of the square lattice, in cells */
    Cell *cells;   /* by node */
    int *occupant; /* by cell, or NONE */
    /* The move at work: its nodes, and the cells that they are not in at present. */
    IntList moved;
    LIST(Cell) others;
} Lattice;

/* The visible edges for each node, but at least one. */
static double density_of(const Problem *problem) {
    int visible = 0;
    for (int e = 0; e < problem->edge_count; e++)
        visible += !problem->edges[e].invisible;
    return fmax(1, (double)visible / problem->node_count);
}

bool lattice_takes(const Problem *problem) {
    const int items = problem->node_count + problem->edge_count + problem->cluster_count;
    return items * density_of(problem) <= MOST_ANNEALED_ITEMS;
}

static int *occupant_of(const Lattice *lattice, Cell cell) {
    return &lattice->occupant[cell.y * lattice->side + cell.x];
}

static bool is_inside(const Lattice *lattice, Cell cell) {
    return cell.x >= 0 && cell.y >= 0 && cell.x < lattice->side && cell.y < lattice->side;
}

/* The nodes start in a square in the middle, with those of a cluster next to each other. */
static void deal_out(Lattice *lattice) {
    const int n = lattice->problem->node_count, width = whole(sqrt(n));
    int *order = ints_counting(lattice->arena, n);
    int64_t *key = NEW(lattice->arena, int64_t, n);
    for (int v = 0; v < n; v++)
        key[v] =
            key_pair(lattice->problem->nodes[v].cluster, random_below(lattice->random, 1 << 20));
    sort_by_key(lattice->arena, order, n, key);
    lattice->side = 3 * width + 2 * REACH;
    lattice->occupant = ints_filled(lattice->arena, lattice->side * lattice->side, NONE);
    for (int i = 0; i < n; i++) {
        const Cell cell = {width + REACH + i % width, width + REACH + i / width};
        lattice->cells[order[i]] = cell;
        *occupant_of(lattice, cell) = order[i];
    }
}

static Cell near(const Lattice *lattice, Cell cell) {
    cell.x += random_below(lattice->random, 2 * REACH + 1) - REACH;
    cell.y += random_below(lattice->random, 2 * REACH + 1) - REACH;
    return cell;
}

static void add_to_move(Lattice *lattice, int node, Cell to) {
    PUSH(lattice->arena, lattice->moved, node);
    PUSH(lattice->arena, lattice->others, to);
}

/* A node goes near its own cell or a neighbour's, and swaps with whatever is there. False if
 * the move that was drawn is not possible. */
static bool propose_move(Lattice *lattice) {
    lattice->moved.count = lattice->others.count = 0;
    const int node = random_below(lattice->random, lattice->problem->node_count);
    const int degree = bucket_size(lattice->ends, node),
              pick = random_below(lattice->random, 2 * degree + 1);
    const int aim =
        pick < degree
            ? problem_end(lattice->problem, bucket_items(lattice->ends, node)[pick] ^ 1)->node
            : node;
    const Cell to = near(lattice, lattice->cells[aim]);
    if (!is_inside(lattice, to) || *occupant_of(lattice, to) == node)
        return false;
    add_to_move(lattice, node, to);
    if (*occupant_of(lattice, to) != NONE)
        add_to_move(lattice, *occupant_of(lattice, to), lattice->cells[node]);
    return true;
}

/* Makes the move, or takes it back if it is made. */
static void toggle_move(Lattice *lattice, LatticeCost *cost) {
    FOR_EACH (v, lattice->moved)
        *occupant_of(lattice, lattice->cells[*v]) = NONE;
    for (int i = 0; i < lattice->moved.count; i++) {
        const int v = lattice->moved.at[i];
        const Cell to = lattice->others.at[i];
        lattice->others.at[i] = lattice->cells[v];
        lattice->cells[v] = to;
        *occupant_of(lattice, to) = v;
    }
    FOR_EACH (v, lattice->moved)
        lattice_cost_follow(cost, *v);
}

/* Returns the steps of pricing that it took. */
static int64_t anneal(Lattice *lattice, double most_work) {
    LatticeCost *cost = lattice_cost_new(lattice->arena, lattice->problem, lattice->cells);
    const double most_moves = (double)MOVES_A_NODE * lattice->problem->node_count;
    for (int move = 0;; move++) {
        const double progress =
            fmax(move / most_moves, (double)lattice_cost_work(cost) / most_work);
        if (progress >= 1)
            return lattice_cost_work(cost);
        if (!propose_move(lattice))
            continue;
        const double heat = FIRST_HEAT * pow(LAST_HEAT / FIRST_HEAT, progress);
        const double leeway = -heat * log((1 + random_below(lattice->random, 1 << 20)) / 0x1p20);
        const double before = lattice_cost_around(cost, lattice->moved);
        toggle_move(lattice, cost);
        if (lattice_cost_around(cost, lattice->moved) > before + leeway)
            toggle_move(lattice, cost);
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
static Point *centres_of(const Lattice *lattice, int channel) {
    const Problem *problem = lattice->problem;
    Size *reach = NEW(lattice->arena, Size, lattice->side); /* x of a column, y of a row */
    for (int v = 0; v < problem->node_count; v++) {
        const Cell cell = lattice->cells[v];
        const Size own = reach_of(problem, v);
        reach[cell.x].x = fmax(reach[cell.x].x, ceil(own.x) + channel);
        reach[cell.y].y = fmax(reach[cell.y].y, ceil(own.y) + channel);
    }
    Point *middle = NEW(lattice->arena, Point, lattice->side);
    for (int i = 1; i < lattice->side; i++)
        middle[i] = point_add(middle[i - 1], point_add(reach[i - 1], reach[i]));
    Point *centres = NEW(lattice->arena, Point, problem->node_count);
    for (int v = 0; v < problem->node_count; v++)
        centres[v] = xy(middle[lattice->cells[v].x].x, middle[lattice->cells[v].y].y);
    return centres;
}

Scene *lattice_scene(Arena *arena, const Problem *problem, Budget budget, Random *random) {
    Lattice lattice = {arena, problem, random, problem_ends_by_node(arena, problem),
                       .cells = NEW(arena, Cell, problem->node_count)};
    deal_out(&lattice);
    const int64_t work = anneal(&lattice, budget_allows(budget, EXPENSE_ANNEALING, 0));
    const int channel = max_int(LEAST_CHANNEL, 2 * problem->options.spacing.node);
    Point *centres = centres_of(&lattice, channel / 2 + 3);
    /* The search only discourages intrusions on clusters. This parts any that remain. */
    overlaps_remove(arena, problem, centres, channel);
    Scene *scene = scene_new(arena, problem, centres);
    scene->placing_work = work / STEPS_A_ROUTER_STEP;
    return scene;
}
