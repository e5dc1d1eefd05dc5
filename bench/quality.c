/* Holds the quality of the project's own drawings to recorded limits. It counts, and never times.
 *
 *     quality LIMITS     prints the counts, and fails if one is above its limit in that file
 *     quality --record   prints such a file */
#include "ruler.h"
#include "support/drawn.h"
#include "support/sample.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { GENERATED_GRAPHS = 24, MOST_NODES = 24 };

/* Any change to the search moves the counts a little either way, and so may another version of
 * Graphviz, which rounds sizes differently. Faults get no such margin. */
static const double MARGIN = 0.03;

typedef enum { COUNT_CROSSINGS, COUNT_CORNERS, COUNT_FAULTS, COUNTS } Count;

static const char *const COUNT_NAMES[COUNTS] = {"crossings", "corners", "faults"};

typedef struct {
    long of[COUNTS];
} Counts;

typedef struct {
    const char *name, *attributes;
    unsigned rules;
    bool needs_places; /* which the layered mode then gives */
} Setting;

enum { RULES_OF_ROWS = RULE_SPACED | RULE_RANKS | RULE_FRAMES };

static const Setting SETTINGS[] = {
    {"column", "mode=column", RULES_OF_ROWS, false},
    {"argument", "mode=argument", RULES_OF_ROWS, false},
    {"layered", "mode=layered", RULE_RANKS | RULE_FRAMES, false},
    {"uml", "mode=uml", RULE_SPACED | RULE_RANKS, false},
    {"free", "mode=free", RULE_SPACED, false},
    {"route", "mode=route", 0, true},
    {"bounded", "mode=column maxwidth=4 maxheight=5", RULES_OF_ROWS, false},
};

typedef struct {
    const char *name, *source;
} Graph;

typedef struct {
    const char *name;
    LIST(Graph) graphs;
} GraphSet;

static GraphSet own_files(Arena *arena) {
    GraphSet set = {.name = "files"};
    glob_t files;
    if (glob(SOURCE_FOLDER "/examples/*.gv", 0, NULL, &files) != 0 ||
        glob(SOURCE_FOLDER "/docs/graphs/*.gv", GLOB_APPEND, NULL, &files) != 0)
        arena_give_up(arena);
    for (size_t i = 0; i < files.gl_pathc; i++)
        PUSH(arena, set.graphs,
             (Graph){text_of(arena, "%s", strrchr(files.gl_pathv[i], '/') + 1),
                     text_of_file(arena, files.gl_pathv[i])});
    globfree(&files);
    return set;
}

/* Each choice among clusters, labels and cycles comes up equally often. */
static GraphSet generated_graphs(Arena *arena) {
    GraphSet set = {.name = "generated"};
    for (int seed = 0; seed < GENERATED_GRAPHS; seed++) {
        const unsigned features = (seed & 1 ? WITH_CLUSTERS : 0) | (seed & 2 ? WITH_LABELS : 0) |
                                  (seed & 4 ? WITH_CYCLES : 0) | (seed % 3 ? 0 : WITH_HEIGHTS);
        PUSH(arena, set.graphs,
             (Graph){text_of(arena, "seed %d", seed),
                     sample_graph(arena, seed, MOST_NODES, features, "")});
    }
    return set;
}

static void add_counts(Arena *arena, Graph graph, Setting setting, Counts *counts) {
    const char *source = graph.source;
    if (setting.needs_places)
        source =
            render(arena, with_attributes(arena, source, "mode=layered nodesep=0.6"), "dot", NULL);
    const Drawn drawn = draw(arena, with_attributes(arena, source, setting.attributes));
    if (!drawn.problem)
        arena_give_up(arena);
    const Faults faults = drawn_faults(arena, drawn, setting.rules);
    FOR_EACH (fault, faults)
        (void)fprintf(stderr, "%s, %s: %s\n", graph.name, setting.name,
                      fault_describe(arena, drawn.problem, *fault));
    counts->of[COUNT_CROSSINGS] += drawn.measures.seen_crossings;
    counts->of[COUNT_CORNERS] += drawn.measures.corners;
    counts->of[COUNT_FAULTS] += faults.count;
}

static void print_limits(const char *title, Counts counts) {
    printf("%s", title);
    for (int c = 0; c < COUNTS; c++)
        printf(" %10ld",
               counts.of[c] + (c == COUNT_FAULTS ? 0 : (long)ceil(MARGIN * (double)counts.of[c])));
    printf("\n");
}

/* The limits follow the title in the file. A row that the file lacks has limits of 0. */
static bool compare_with_limits(const char *title, Counts counts, const char *limits) {
    const char *row = strstr(limits, title);
    char *rest = row ? (char *)row + strlen(title) : "";
    bool holds = true;
    printf("%s", title);
    for (int c = 0; c < COUNTS; c++) {
        const long limit = strtol(rest, &rest, 10);
        printf(" %5ld %s %-5ld", counts.of[c], counts.of[c] > limit ? "> " : "<=", limit);
        holds &= counts.of[c] <= limit;
    }
    printf("%s\n", holds ? "" : " WORSE");
    return holds;
}

typedef struct {
    const char *limits; /* the text of the file, or NULL to record */
    bool holds;
} Survey;

static void survey_set(Arena *arena, GraphSet set, Survey *survey) {
    Arena *scratch = arena_child(arena);
    for (int s = 0; s < COUNT_OF(SETTINGS); s++) {
        Counts counts = {{0}};
        FOR_EACH (graph, set.graphs) {
            add_counts(scratch, *graph, SETTINGS[s], &counts);
            arena_clear(scratch);
        }
        const char *title = text_of(arena, "%-10s %-9s", set.name, SETTINGS[s].name);
        if (survey->limits)
            survey->holds &= compare_with_limits(title, counts, survey->limits);
        else
            print_limits(title, counts);
    }
}

static void survey_all(Arena *arena, void *context) {
    const char *argument = context;
    const bool records = strcmp(argument, "--record") == 0;
    Survey survey = {records ? NULL : text_of_file(arena, argument), true};
    if (!records && !survey.limits) {
        perror(argument);
        arena_give_up(arena);
    }
    if (records)
        printf("# The most that `make figures` allows, summed over each set of graphs.\n"
               "# `make record-limits` writes this file: the counts plus %g%%, and the faults as "
               "they are.\n",
               100 * MARGIN);
    printf("%-10s %-9s", "graphs", "setting");
    for (int c = 0; c < COUNTS; c++)
        printf(records ? " %10s" : " %12s  ", COUNT_NAMES[c]);
    printf("\n");
    survey_set(arena, own_files(arena), &survey);
    survey_set(arena, generated_graphs(arena), &survey);
    if (!survey.holds) {
        printf("If the loss is meant, record the limits anew with `make record-limits`.\n");
        arena_give_up(arena);
    }
}

int main(int argc, char **argv) {
    if (argc != 2) {
        (void)fprintf(stderr, "Usage: %s LIMITS | --record\n", argv[0]);
        return EXIT_FAILURE;
    }
    (void)setvbuf(stdout, NULL, _IOLBF, 0);
    drawn_start_with(RULER_PLUGINS);
    Arena arena = {0};
    const bool holds = arena_guard(&arena, survey_all, argv[1]);
    arena_clear(&arena);
    return holds ? EXIT_SUCCESS : EXIT_FAILURE;
}
