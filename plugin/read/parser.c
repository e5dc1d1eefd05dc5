#include "read/parser.h"

#include "read/tokens.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { DEEPEST = 2000 }; /* of nested subgraphs, which bounds the recursion */

typedef struct {
    Arena *arena;
    const Token *next;
    graph_t *root;
    int depth;
    const Token *error; /* the first token that does not fit; no token matches after it */
} Parser;

typedef struct {
    char *name, *value;
} Setting;

typedef LIST(Setting) Settings;

typedef struct {
    node_t *node;
    char *port; /* or NULL */
} Terminus;

/* What stands on one side of an edge operator: a list of nodes, or a subgraph. */
typedef struct {
    LIST(Terminus) termini;
    graph_t *subgraph;
} Operand;

static bool is_keyword(const Token *token, const char *word) {
    return token->kind == TOKEN_WORD && strcasecmp(token->text, word) == 0;
}

static bool is_sign(const Token *token, char sign) {
    return token->kind == TOKEN_SIGN && *token->text == sign;
}

static bool is_name(const Token *token) {
    return token->kind == TOKEN_WORD || token->kind == TOKEN_STRING;
}

/* Moves past the next token if it `matches`, and says whether it has. */
static bool accept(Parser *parser, bool matches) {
    if (matches && !parser->error)
        parser->next++;
    return matches && !parser->error;
}

static bool accept_sign(Parser *parser, char sign) {
    return accept(parser, is_sign(parser->next, sign));
}

static bool accept_keyword(Parser *parser, const char *word) {
    return accept(parser, is_keyword(parser->next, word));
}

/* The text of the next token, which is an error unless it `matches`. */
static char *expect(Parser *parser, bool matches) {
    const Token *token = parser->next;
    if (!accept(parser, matches) && !parser->error)
        parser->error = token;
    return token->text;
}

static char *expect_name(Parser *parser) { return expect(parser, is_name(parser->next)); }

static char *optional_name(Parser *parser) {
    return is_name(parser->next) ? expect_name(parser) : NULL;
}

static Setting read_setting(Parser *parser) {
    char *name = expect_name(parser);
    expect(parser, is_sign(parser->next, '='));
    return (Setting){name, expect_name(parser)};
}

static Settings read_settings(Parser *parser) {
    Settings settings = {0};
    while (accept_sign(parser, '[')) {
        while (!parser->error && !accept_sign(parser, ']')) {
            PUSH(parser->arena, settings, read_setting(parser));
            accept(parser, is_sign(parser->next, ',') || is_sign(parser->next, ';'));
        }
    }
    return settings;
}

static Agsym_t *declared(const Parser *parser, int kind, char *name) {
    Agsym_t *symbol = agattr(parser->root, kind, name, NULL);
    return symbol ? symbol : agattr(parser->root, kind, name, "");
}

static void set_default(const Parser *parser, graph_t *graph, int kind, Setting setting) {
    declared(parser, kind, setting.name);
    agattr(graph, kind, setting.name, setting.value);
}

static void set_all(const Parser *parser, void *object, int kind, Settings settings) {
    FOR_EACH (setting, settings)
        agxset(object, declared(parser, kind, setting->name), setting->value);
}

static Terminus read_terminus(Parser *parser, graph_t *graph) {
    Terminus terminus = {agnode(graph, expect_name(parser), true)};
    if (accept_sign(parser, ':'))
        terminus.port = expect_name(parser);
    if (terminus.port && accept_sign(parser, ':')) {
        const char *field = terminus.port, *compass = expect_name(parser);
        const size_t size = strlen(field) + strlen(compass) + sizeof ":";
        terminus.port = NEW(parser->arena, char, size);
        (void)snprintf(terminus.port, size, "%s:%s", field, compass);
    }
    return terminus;
}

static void read_body(Parser *parser, graph_t *graph);

/* NOLINTNEXTLINE(misc-no-recursion): DEEPEST bounds the depth */
static Operand read_operand(Parser *parser, graph_t *graph) {
    Operand operand = {0};
    const bool may_have_name = accept_keyword(parser, "subgraph");
    if (may_have_name || is_sign(parser->next, '{')) {
        operand.subgraph = agsubg(graph, may_have_name ? optional_name(parser) : NULL, true);
        read_body(parser, operand.subgraph);
        return operand;
    }
    do
        PUSH(parser->arena, operand.termini, read_terminus(parser, graph));
    while (accept_sign(parser, ','));
    return operand;
}

/* Lists the nodes of an operand that is a subgraph. */
static Operand spelt_out(Arena *arena, Operand operand) {
    for (node_t *node = operand.subgraph ? agfstnode(operand.subgraph) : NULL; node;
         node = agnxtnode(operand.subgraph, node))
        PUSH(arena, operand.termini, (Terminus){node});
    return operand;
}

static void add_edge(const Parser *parser, graph_t *graph, Terminus tail, Terminus head,
                     Settings settings) {
    char *key = NULL;
    FOR_EACH (setting, settings)
        key = strcmp(setting->name, "key") == 0 ? setting->value : key;
    edge_t *edge = agedge(graph, tail.node, head.node, key, true);
    if (!edge) /* A strict graph has one between these nodes already, with another key. */
        return;
    const bool is_turned = agtail(edge) != tail.node; /* It is undirected, and was there before. */
    if (tail.port)
        agxset(edge, declared(parser, AGEDGE, is_turned ? "headport" : "tailport"), tail.port);
    if (head.port)
        agxset(edge, declared(parser, AGEDGE, is_turned ? "tailport" : "headport"), head.port);
    set_all(parser, edge, AGEDGE, settings);
}

/* NOLINTNEXTLINE(misc-no-recursion) */
static void read_nodes_or_edges(Parser *parser, graph_t *graph) {
    LIST(Operand) chain = {0};
    do {
        const Operand operand = read_operand(parser, graph);
        PUSH(parser->arena, chain, operand);
    } while (accept(parser, parser->next->kind == TOKEN_EDGE));
    const Settings settings = read_settings(parser);
    for (int i = 0; chain.count == 1 && i < chain.at[0].termini.count; i++)
        set_all(parser, chain.at[0].termini.at[i].node, AGNODE, settings);
    for (int i = 1; i < chain.count; i++) {
        const Operand tails = spelt_out(parser->arena, chain.at[i - 1]);
        const Operand heads = spelt_out(parser->arena, chain.at[i]);
        FOR_EACH (tail, tails.termini)
            FOR_EACH (head, heads.termini)
                add_edge(parser, graph, *tail, *head, settings);
    }
}

/* NOLINTNEXTLINE(misc-no-recursion) */
static void read_statement(Parser *parser, graph_t *graph) {
    const int kind = accept_keyword(parser, "graph")  ? AGRAPH
                     : accept_keyword(parser, "node") ? AGNODE
                     : accept_keyword(parser, "edge") ? AGEDGE
                                                      : NONE;
    if (kind != NONE) {
        const Settings settings = read_settings(parser);
        FOR_EACH (setting, settings)
            set_default(parser, graph, kind, *setting);
    } else if (is_name(parser->next) && is_sign(parser->next + 1, '=')) {
        set_default(parser, graph, AGRAPH, read_setting(parser));
    } else {
        read_nodes_or_edges(parser, graph);
    }
    accept_sign(parser, ';');
}

/* NOLINTNEXTLINE(misc-no-recursion) */
static void read_body(Parser *parser, graph_t *graph) {
    parser->depth++;
    expect(parser, is_sign(parser->next, '{') && parser->depth <= DEEPEST);
    while (!parser->error && !accept_sign(parser, '}'))
        read_statement(parser, graph);
    parser->depth--;
}

/* cgraph starts every graph with the values from the command line. */
static void clear_defaults(graph_t *graph) {
    static const int KINDS[] = {AGRAPH, AGNODE, AGEDGE};
    for (int k = 0; k < COUNT_OF(KINDS); k++)
        for (Agsym_t *symbol = NULL; (symbol = agnxtattr(graph, KINDS[k], symbol));)
            agattr(graph, KINDS[k], symbol->name, "");
}

static void read_graph(Arena *arena, void *context) {
    Parser *parser = context;
    parser->arena = arena;
    const bool is_strict = accept_keyword(parser, "strict");
    const bool is_directed = is_keyword(parser->next, "digraph");
    expect(parser, is_directed || is_keyword(parser->next, "graph"));
    optional_name(parser);
    Agdesc_t kind = is_directed ? Agdirected : Agundirected;
    kind.strict = is_strict;
    parser->root = agopen("sketch", kind, NULL);
    clear_defaults(parser->root);
    read_body(parser, parser->root);
}

Parsed parser_read(Arena *arena, const char *text) {
    Arena *scratch = arena_child(arena);
    Parser parser = {.next = tokens_of(scratch, text)};
    const bool has_memory = arena_guard(scratch, read_graph, &parser);
    const Parsed parsed = parser.error ? (Parsed){NULL, parser.error->line} : (Parsed){parser.root};
    arena_clear(scratch);
    if (!has_memory || !parsed.graph)
        agclose(parser.root);
    if (!has_memory)
        arena_give_up(arena);
    return parsed;
}
