/* Planarization and orthogonalization of mixed graphs, stage by stage. */
#include "orthogonal/kandinsky/network.h"
#include "orthogonal/kandinsky/skeleton.h"
#include "orthogonal/planarize/planarity.h"
#include "orthogonal/planarize/planarization.h"
#include "solve/program.h"
#include "support/expect.h"

static const MixedGraph *mixed_of(Arena *arena, const char *edges) {
    Problem *problem = CLONE(
        arena, Problem, draw(arena, text_of(arena, "graph { effort=0 %s }", edges)).problem, 1);
    problem->options.mode = MODE_UML;
    return mixed_build(arena, problem);
}

static bool is_planar(Arena *arena, const char *edges) {
    const MixedGraph *mixed = mixed_of(arena, edges);
    return planarity_test(
        arena, mixed, (IntList){ints_counting(arena, mixed->edges.count), mixed->edges.count, 0},
        NULL);
}

TEST(the_kuratowski_graphs_are_not_planar_until_an_edge_goes) {
    CU_ASSERT(!is_planar(arena, "a -- {b c d e} b -- {c d e} c -- {d e} d -- e"));
    CU_ASSERT(is_planar(arena, "a -- {b c d e} b -- {c d e} c -- {d e}"));
    CU_ASSERT(!is_planar(arena, "{a b c} -- {x y z}"));
    CU_ASSERT(is_planar(arena, "{a b} -- {x y z} c -- {x y}"));
}

/* Each new node goes into a triangle. It is joined to one corner, and perhaps the others. */
static const char *planar_edges(Arena *arena, int seed, int node_count) {
    Random random = random_stream(seed, 0);
    int(*triangles)[3] = arena_allocate(arena, 2 * (size_t)node_count, sizeof *triangles);
    memcpy(triangles[0], (int[]){0, 1, 2}, sizeof *triangles);
    Text text = {.arena = arena};
    text_add(&text, "0 -- 1 -- 2 -- 0\n");
    for (int v = 3, count = 1; v < node_count; v++) {
        int *host = triangles[random_below(&random, count)];
        for (int corner = 0; corner < 3; corner++) {
            if (corner == 0 || random_below(&random, 3) > 0)
                text_add(&text, "%d -- %d\n", host[corner], v);
            int *part = corner == 2 ? host : memcpy(triangles[count++], host, sizeof *triangles);
            part[corner] = v;
        }
    }
    return text.at;
}

TEST(a_planar_graph_gets_no_crossing) {
    FOR_SEEDS (25) {
        const Drawn drawn = DRAW(
            RULE_SPACED,
            text_of(arena, "graph { mode=uml effort=0 node [shape=box width=1.5 height=1.5] %s }",
                    planar_edges(arena, seed, 8 + seed % 30)));
        EXPECT(drawn.measures.crossings == 0, drawn.source);
    }
}

static int add_count(Program *program, double most, double cost) {
    const int variable = program_add_variable(program, 0, most, cost);
    program_make_integer(program, variable);
    return variable;
}

/* The Kandinsky model as an integer program. Each dart has four variables, in this order. */
static double fewest_bends(Arena *arena, const Embedding *embedding, int outside) {
    enum { ANGLE, BEND, LEFT, RIGHT, EACH };
    const Faces faces = embedding_faces(arena, embedding);
    Program *program = program_new(arena);
    for (int i = 0; i < EACH * embedding->darts.count; i++)
        add_count(program, i % EACH >= LEFT ? 1 : 4, i % EACH != ANGLE);
    Terms *around = NEW(arena, Terms, embedding->first.count);
    Terms *within = NEW(arena, Terms, faces.size.count);
    for (int dart = 0; dart < embedding->darts.count; dart++) {
        const int own = EACH * dart, face = faces.of_dart[dart], beyond = faces.of_dart[dart ^ 1];
        PUSH(arena, around[embedding->darts.at[dart].origin], (Term){own + ANGLE, 1});
        PUSH(arena, within[face], (Term){own + ANGLE, 1});
        for (int kind = BEND; kind <= RIGHT && face != beyond; kind++) {
            PUSH(arena, within[face], (Term){own + kind, kind == RIGHT ? 1 : -1});
            PUSH(arena, within[beyond], (Term){own + kind, kind == RIGHT ? -1 : 1});
        }
        program_require(program, (Term[]){{own + LEFT, 1}, {own + RIGHT, 1}}, 2, AT_MOST, 1);
        program_require(program,
                        (Term[]){{own + ANGLE, 1},
                                 {own + RIGHT, 1},
                                 {EACH * embedding->darts.at[dart].previous + LEFT, 1}},
                        3, AT_LEAST, 1);
    }
    for (int v = 0; v < embedding->first.count; v++)
        program_require(program, around[v].at, around[v].count, EXACTLY, 4);
    for (int f = 0; f < faces.size.count; f++)
        program_require(program, within[f].at, within[f].count, EXACTLY,
                        2 * faces.size.at[f] + (f == faces.of_dart[outside] ? 4 : -4));
    return program_solve(program).cost;
}

TEST_IF(program_has_solver(), the_heuristic_is_within_two_bends_of_the_integer_optimum) {
    FOR_SEEDS (40) {
        Random random = random_stream(seed, 1);
        const Embedding *embedding =
            planarization_find(arena, mixed_of(arena, planar_edges(arena, seed, 5 + seed % 8)),
                               NULL, (Budget){1}, &random);
        const DartShape *representation =
            network_shape(arena, embedding, skeleton_shape(arena, embedding), 0);
        const double excess =
            representation_bends(embedding, representation) - fewest_bends(arena, embedding, 0);
        EXPECT(excess > -0.01 && excess < 2.01,
               text_of(arena, "seed %d: %g bends too many", seed, excess));
    }
}
