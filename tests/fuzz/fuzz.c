/* A libFuzzer target, with the drawing checker as its oracle. The variable MODE names the mode.
 *
 * The first bytes become raw values of attributes; the rest choose a graph. */
#include "support/drawn.h"
#include "support/sample.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_NODES = 14 };

static const char *raw_value(Arena *arena, Choices *choices) {
    const int length = choices_next(choices, 32);
    char *value = NEW(arena, char, length + 1);
    for (int i = 0; i < length; i++) {
        const int byte = choices_next(choices, 128);
        value[i] = (char)(byte == 0 || byte == '"' || byte == '\\' ? ' ' : byte);
    }
    return value;
}

/* The fuzzer's bytes name no file, and set no size or effort that would take long. */
static const char *statements(Arena *arena, Choices *choices) {
    static const char *const RAW[] = {"colwidth=\"%s\"",
                                      "edgesep=\"%.3s\"",
                                      "bundlesep=\"%.3s\"",
                                      "cornersep=\"%s\"",
                                      "maxwidth=\"%s\"",
                                      "maxheight=\"%s\"",
                                      "maxsep=\"%s\"",
                                      "start=\"%s\"",
                                      "priority=\"%s\"",
                                      "radius=\"%s\"",
                                      "n2 -> n1 [radius=\"%s\"]",
                                      "subgraph cluster_r { rankdir=\"%s\" r0 -> r1 } r1 -> n0",
                                      "subgraph cluster_m { mode=\"%s\" m0 -> m1 } n0 -> m0",
                                      "n0 [pos=\"%s\"]",
                                      "n1 [pos=\"%s\"]",
                                      "n0 -> n1 [pos=\"%s\"]",
                                      "n0 -> n2 [straight=\"%s\"]",
                                      "n1 -> n2 [weight=\"%s\"]",
                                      "n2 -> n0 [minlen=\"%.2s\"]",
                                      "n1 -> n0 [constraint=\"%s\"]",
                                      "{ rank=\"%s\" n0 n1 }"};
    static const char *const PLAIN[] = {"sketch=true",
                                        "overlap=false",
                                        "splines=polyline",
                                        "splines=ortho",
                                        "maxwidth=4",
                                        "maxheight=3",
                                        "colwidth=equal",
                                        "nodesep=0.6",
                                        "ranksep=0.2",
                                        "ratio=1",
                                        "packmode=array",
                                        "priority=crossings",
                                        "priority=clarity",
                                        "colwidth=fit",
                                        "colwidth=none",
                                        "radius=12",
                                        "maxwidth=\"9cm\" maxheight=\"400px\"",
                                        "ratio=compress size=\"3,4\"",
                                        "subgraph cluster_s { s0 s1 s2 s3 s4 }"};
    /* Half the inputs leave the effort at its default, as users do. The others run faster. */
    static const char *const EFFORTS[] = {"", "effort=0", "", "effort=0.3"};
    Text text = {.arena = arena};
    text_add(&text, "%s threads=1\n", EFFORTS[choices_next(choices, COUNT_OF(EFFORTS))]);
    for (int count = choices_next(choices, 5); count > 0; count--) {
        const int kind = choices_next(choices, COUNT_OF(RAW) + COUNT_OF(PLAIN));
        if (kind < COUNT_OF(RAW))
            text_add(&text, RAW[kind], raw_value(arena, choices));
        text_add(&text, "%s\n", kind < COUNT_OF(RAW) ? "" : PLAIN[kind - COUNT_OF(RAW)]);
    }
    return text.at;
}

static void try_choices(Arena *arena, void *choices) {
    const char *mode = getenv("MODE"), *extra = statements(arena, choices);
    const char *source =
        with_attributes(arena,
                        sample_by_choice(arena, choices, MOST_NODES,
                                         text_of(arena, "mode=%s", mode ? mode : "column")),
                        extra);
    if (getenv("SHOW"))
        (void)fputs(source, stderr);
    const Drawn drawn = draw(arena, source);
    const char *fault = drawn_fault(arena, drawn, RULE_RANKS);
    if (fault) {
        (void)fprintf(stderr, "Fault: %s", fault);
        abort();
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count) {
    Arena arena = {0};
    if (!arena_guard(&arena, try_choices, &(Choices){bytes, count, .used = 0}))
        abort();
    arena_clear(&arena);
    return 0;
}
