#include "support/sample.h"

#include "support/text.h"

#include <string.h>

typedef struct {
    Text text;
    Random random;
    Choices *choices; /* NULL leaves all to chance */
    unsigned features;
    int node_count, cluster_count;
    int *cluster; /* of each node, from 1; 0 for none */
    bool *is_record;
} Sampler;

static int choose(Sampler *sampler, int bound) {
    return sampler->choices ? choices_next(sampler->choices, bound)
                            : random_below(&sampler->random, bound);
}

#define PICK(sampler, ...) \
    ((const char *[]){__VA_ARGS__})[choose(sampler, COUNT_OF(((const char *[]){__VA_ARGS__})))]

static bool now_and_then(Sampler *sampler, Feature feature, int one_in) {
    return sampler->features & feature && choose(sampler, one_in) == 0;
}

static void add_text(Sampler *sampler, Feature feature, int one_in, const char *attribute) {
    if (now_and_then(sampler, feature, one_in))
        text_add(
            &sampler->text, " %s=\"%s\"", attribute,
            PICK(sampler, "a", "0..*", "some words", "two\\nlines", "a rather long piece of text"));
}

/* The size of an ellipse that its label fills is fractional on every version of Graphviz. */
static void add_node(Sampler *sampler, int v) {
    Text *text = &sampler->text;
    text_add(text, "n%d [", v);
    sampler->is_record[v] = now_and_then(sampler, WITH_PORTS, 3);
    if (sampler->is_record[v])
        text_add(text, "shape=record label=\"%s\"",
                 PICK(sampler, "<a> one|<b> two|<c> three", "{<a> one|<b> two|<c> three}",
                      "<a> 1|{<b> 2|<c> 3}"));
    else if (now_and_then(sampler, WITH_SHAPES, 2))
        text_add(text, "shape=%s",
                 PICK(sampler, "ellipse label=\"two\\nlines\"", "diamond", "point", "box width=2.3",
                      "triangle", "circle", "plain", "box width=0.2 label=\"\""));
    if (!sampler->is_record[v] && now_and_then(sampler, WITH_HEIGHTS, 2))
        text_add(text, " height=%s", PICK(sampler, "0.7", "1", "1.55", "2.5"));
    if (now_and_then(sampler, WITH_HINTS, 6))
        text_add(text, " %s", PICK(sampler, "group=g", "group=h", "ordering=out", "ordering=in"));
    if (sampler->features & WITH_PLACES && !now_and_then(sampler, WITH_PLACES, 6)) {
        const int x = choose(sampler, 20), y = choose(sampler, 20);
        text_add(text, " pos=\"%d,%d\"", 25 * x, 25 * y);
    }
    add_text(sampler, WITH_LABELS, 12, "xlabel");
    text_add(text, "]\n");
}

static void add_nodes(Sampler *sampler) {
    int open[4] = {0}, depth = 0;
    for (int v = 0; v < sampler->node_count; v++) {
        for (; depth > 0 && now_and_then(sampler, WITH_CLUSTERS, 3); depth--)
            text_add(&sampler->text, "}\n");
        while (depth + 1 < COUNT_OF(open) && now_and_then(sampler, WITH_CLUSTERS, 3)) {
            open[++depth] = ++sampler->cluster_count;
            text_add(
                &sampler->text, "subgraph cluster%d { %s", open[depth],
                PICK(sampler, "", "", "labelloc=b", "labeljust=l", "labeljust=r", "margin=20"));
            if (now_and_then(sampler, WITH_NESTS, 2))
                text_add(&sampler->text, " %s",
                         PICK(sampler, "rankdir=LR", "rankdir=LR", "rankdir=TB", "rankdir=BT",
                              "rankdir=RL", "mode=free", "mode=layered", "mode=column", "mode=uml",
                              "mode=argument"));
            add_text(sampler, WITH_CLUSTERS, 2, "label");
            text_add(&sampler->text, "\n");
        }
        sampler->cluster[v] = open[depth];
        add_node(sampler, v);
    }
    while (depth-- > 0)
        text_add(&sampler->text, "}\n");
}

static void add_end(Sampler *sampler, int v) {
    text_add(&sampler->text, "n%d", v);
    if (sampler->is_record[v] && now_and_then(sampler, WITH_PORTS, 2))
        text_add(&sampler->text, ":%s", PICK(sampler, "a", "b", "c"));
    else if (now_and_then(sampler, WITH_PORTS, 5))
        text_add(&sampler->text, ":%s", PICK(sampler, "n", "e", "s", "w", "ne", "sw"));
}

static void add_edge(Sampler *sampler, int tail, int head) {
    Text *text = &sampler->text;
    add_end(sampler, tail);
    text_add(text, " -> ");
    add_end(sampler, head);
    text_add(text, " [");
    add_text(sampler, WITH_LABELS, 3, "label");
    add_text(sampler, WITH_LABELS, 10, "headlabel");
    add_text(sampler, WITH_LABELS, 10, "taillabel");
    add_text(sampler, WITH_LABELS, 20, "xlabel");
    if (now_and_then(sampler, WITH_HINTS, 4))
        text_add(text, " %s",
                 PICK(sampler, "minlen=0", "minlen=2", "constraint=false", "weight=0", "weight=9",
                      "style=invis"));
    if (now_and_then(sampler, WITH_TRUNKS, 3))
        text_add(text, " %s",
                 PICK(sampler, "samehead=h", "sametail=t", "dir=both", "arrowhead=empty",
                      "arrowhead=empty", "arrowsize=2", "dir=none"));
    if (sampler->cluster[head] > 0 && now_and_then(sampler, WITH_CLUSTERS, 8))
        text_add(text, " lhead=cluster%d", sampler->cluster[head]);
    if (sampler->cluster[tail] > 0 && now_and_then(sampler, WITH_CLUSTERS, 8))
        text_add(text, " ltail=cluster%d", sampler->cluster[tail]);
    text_add(text, "]\n");
}

static void add_edges(Sampler *sampler) {
    const int n = sampler->node_count;
    int *level = ints_counting(sampler->text.arena, n);
    bool *joined = NEW(sampler->text.arena, bool, n *n);
    random_shuffle(&sampler->random, level, n);
    for (int left = n / 2 + choose(sampler, 3 * n / 2 + 1); left > 0; left--) {
        const int a = choose(sampler, n), b = choose(sampler, n);
        const bool forward = level[a] < level[b] || now_and_then(sampler, WITH_CYCLES, 3);
        const int tail = forward ? a : b, head = forward ? b : a;
        if (!(sampler->features & WITH_CYCLES) && (a == b || joined[tail * n + head]))
            continue;
        joined[tail * n + head] = true;
        int copies = 0;
        do
            add_edge(sampler, tail, head);
        while (copies++ < 4 && now_and_then(sampler, WITH_CYCLES, 12));
    }
}

static const char *write_graph(Sampler *sampler, int most_nodes, const char *attributes) {
    sampler->cluster = NEW(sampler->text.arena, int, most_nodes);
    sampler->is_record = NEW(sampler->text.arena, bool, most_nodes);
    sampler->node_count = 1 + choose(sampler, most_nodes);
    text_add(&sampler->text, "digraph { %s compound=true node [shape=box]\n", attributes);
    if (sampler->features & WITH_RANKDIR)
        text_add(&sampler->text, "rankdir=%s\n", PICK(sampler, "LR", "LR", "BT", "RL"));
    if (now_and_then(sampler, WITH_TRUNKS, 4))
        text_add(&sampler->text, "concentrate=true\n");
    add_nodes(sampler);
    add_edges(sampler);
    while (now_and_then(sampler, WITH_HINTS, 2)) {
        text_add(&sampler->text, "{ rank=%s",
                 PICK(sampler, "same", "same", "same", "min", "max", "source", "sink"));
        for (int i = 0; i < 3; i++)
            text_add(&sampler->text, " n%d", choose(sampler, sampler->node_count));
        text_add(&sampler->text, " }\n");
    }
    text_add(&sampler->text, "}\n");
    return sampler->text.at;
}

const char *sample_graph(Arena *arena, uint64_t seed, int most_nodes, unsigned features,
                         const char *attributes) {
    return write_graph(&(Sampler){{.arena = arena}, random_stream(seed, 0), .features = features},
                       most_nodes, attributes);
}

int choices_next(Choices *choices, int bound) {
    return choices->used < choices->count ? choices->bytes[choices->used++] % bound
                                          : random_below(&choices->afterwards, bound);
}

const char *sample_by_choice(Arena *arena, Choices *choices, int most_nodes,
                             const char *attributes) {
    const int low = choices_next(choices, 256), features = low | choices_next(choices, 8) << 8;
    return write_graph(
        &(Sampler){{.arena = arena}, .choices = choices, .features = (unsigned)features},
        most_nodes, attributes);
}

unsigned sample_features(uint64_t seed) {
    Random random = random_stream(seed, 1);
    return (unsigned)random_next(&random) & WITH_EVERYTHING;
}

const char *with_attributes(Arena *arena, const char *source, const char *statements) {
    return text_of(arena, "%.*s\n%s\n}\n", (int)(strrchr(source, '}') - source), source,
                   statements);
}
