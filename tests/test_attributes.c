/* How attribute values are read, and that the manual knows them all. */
#include "graphviz.h"
#include "support/expect.h"
#include "support/places.h"
#include "support/sketches.h"

static const struct {
    const char *name, *help;
} READ[] = {
#define ATTRIBUTE(constant, name, kind, help) {name, help},
#include "read/attributes.def"
#undef ATTRIBUTE
};

static bool is_ours(const char *name, size_t length) {
    for (int a = 0; a < COUNT_OF(READ); a++)
        if (READ[a].help && strlen(READ[a].name) == length &&
            strncmp(READ[a].name, name, length) == 0)
            return true;
    return false;
}

TEST(the_manual_and_the_code_name_the_same_attributes) {
    const char *manual = text_of_file(arena, SOURCE_FOLDER "/man/dot-column.1");
    const char *ours = strstr(manual, ".SH ATTRIBUTES"), *theirs = strstr(manual, ".SH GRAPHVIZ");
    for (int a = 0; a < COUNT_OF(READ); a++)
        EXPECT(strstr(READ[a].help ? ours : theirs, text_of(arena, "\\fB%s\\fR", READ[a].name)),
               READ[a].name);
    const char *const entry = ".TP\n\\fB";
    for (const char *at = ours; (at = strstr(at, entry)) && at < theirs;) {
        at += strlen(entry);
        EXPECT(is_ours(at, strcspn(at, "\\")), text_of(arena, "%.20s", at));
    }
}

TEST(a_bad_value_gets_one_warning_and_then_the_default) {
    static const char *const NAMES[] = {"mode",   "colwidth", "edgesep", "bundlesep", "cornersep",
                                        "effort", "start",    "threads", "maxwidth",  "maxheight",
                                        "maxsep", "nodesep",  "ranksep"};
    static const char *const VALUES[] = {"abc",   "6,5", "-1",  "nan",  "inf", "1e99",
                                         "colum", "cm",  "2km", "2cmm", "-1cm"};
    const char *const body = "a -> {b c d} -> e; a -> e";
    const char *usual = render(arena, text_of(arena, "digraph { %s }", body), "plain", NULL);
    for (int i = 0; i < COUNT_OF(NAMES) * COUNT_OF(VALUES); i++) {
        const char *setting =
            text_of(arena, "%s=\"%s\"", NAMES[i / COUNT_OF(VALUES)], VALUES[i % COUNT_OF(VALUES)]);
        const char *messages = NULL;
        EXPECT(strcmp(render(arena, text_of(arena, "digraph { %s %s }", setting, body), "plain",
                             &messages),
                      usual) == 0,
               setting);
        EXPECT(count_text(messages, setting) == 1 && strstr(messages, "expected"), setting);
    }
}

static const char *messages_for(Arena *arena, const char *statement) {
    const char *messages = NULL;
    render(arena, text_of(arena, "digraph { %s; a -> b }", statement), "plain", &messages);
    return messages;
}

TEST(a_misspelt_attribute_gets_one_warning_that_names_the_right_one) {
    static const char *const SLIPS[][2] = {{"maxwith=4", "maxwidth"},
                                           {"max_width=4", "maxwidth"},
                                           {"maxWidth=4", "maxwidth"},
                                           {"maxhieght=4", "maxheight"},
                                           {"edgesap=1", "edgesep"},
                                           {"thread=1", "threads"},
                                           {"efforts=1", "effort"},
                                           {"mdoe=uml", "mode"},
                                           {"Mode=uml", "mode"},
                                           {"subgraph { maxsepp=1; c }", "maxsep"},
                                           {"c -> d [strait=1, staight=1]", "straight"},
                                           {"edge [raduis=1]", "radius"}};
    for (int i = 0; i < COUNT_OF(SLIPS); i++) {
        const char *messages = messages_for(arena, SLIPS[i][0]);
        EXPECT(count_text(messages, "did you mean") == 1 &&
                   strstr(messages, text_of(arena, "did you mean %s?", SLIPS[i][1])),
               SLIPS[i][0]);
    }
}

TEST(other_words_and_the_attributes_of_graphviz_are_no_misspellings) {
    static const char *const OTHERS[] = {"model=subset", "code=1",       "mod=1",       "stars=1",
                                         "esep=1",       "maxiter=1",    "m=1",         "maxwdt=1",
                                         "maxwidth=9",   "c [radios=2]", "ranksepp=0.5"};
    for (int i = 0; i < COUNT_OF(OTHERS); i++)
        EXPECT(messages_for(arena, OTHERS[i])[0] == '\0', OTHERS[i]);
}

TEST(values_ignore_case_and_surrounding_spaces) {
    const Drawn drawn =
        DRAW(0, "digraph { mode=\" Argument \" edgesep=\" 0.25 \" a -> b [straight=\" TRUE\"] }");
    CU_ASSERT(drawn.problem->options.mode == MODE_ARGUMENT &&
              drawn.problem->options.spacing.edge == 18 && drawn.problem->edges[0].straight);
    CU_ASSERT_STRING_EQUAL(drawn.messages, "");
}

TEST(nodesep_and_ranksep_take_units_and_keep_the_forms_of_dot) {
    static const struct {
        const char *value;
        int points;
    } GAPS[] = {{"2cm", 57},         {" 10 MM ", 29},  {"1in", 72},  {"200pt", 200},
                {"96px", 72},        {"0pt", 1},       {"0.5", 36},  {"0", 1},
                {"2cm equally", 57}, {"1equally", 72}, {"1:2:3", 72}};
    for (int i = 0; i < COUNT_OF(GAPS); i++) {
        const char *value = GAPS[i].value;
        const Drawn drawn =
            draw(arena,
                 text_of(arena, "digraph { nodesep=\"%s\" ranksep=\"%s\" a -> b }", value, value));
        const Options *options = &drawn.problem->options;
        EXPECT(options->spacing.node == GAPS[i].points && options->spacing.rank == GAPS[i].points,
               value);
        EXPECT(options->even_ranks == (strstr(value, "equally") != NULL), value);
        EXPECT(drawn.messages[0] == '\0', value);
    }
}

TEST(a_row_inherits_a_nodesep_with_a_unit) {
    const Drawn drawn = DRAW(0, "digraph { nodesep=\"1cm\" { rank=same a b } r -> {a b} }");
    CU_ASSERT_EQUAL(drawn.problem->rank_sets[0].least_gap, 29);
}

/* As -G does. An empty value undoes it. */
static void set_on_command_line(char *name, char *value) {
    agattr(NULL, AGRAPH, name, value)->fixed = *value != '\0';
}

TEST(a_setting_on_the_command_line_is_compared_with_that_of_the_sketch_file) {
    const char *const source = "digraph { r -> {a b} }";
    const char *narrow = render(arena, source, "dot", NULL);
    set_on_command_line("nodesep", "1");
    const Drawn changed = draw_with_sketch(arena, narrow, source);
    const Drawn same = draw_with_sketch(arena, render(arena, source, "dot", NULL), source);
    const Drawn later = DRAW(0, "digraph { nodesep=2 a }");
    set_on_command_line("nodesep", "");
    CU_ASSERT(box_gap(drawn_box(changed, "a"), drawn_box(changed, "b")) >= 72);
    CU_ASSERT(!changed.problem->options.revises && same.problem->options.revises);
    CU_ASSERT_EQUAL(later.problem->options.spacing.node, 72);
}

TEST(another_start_gives_another_drawing) {
    CU_ASSERT(draw(arena, sample_graph(arena, 3, 90, 0, "start=1")).measures.length !=
              draw(arena, sample_graph(arena, 3, 90, 0, "start=2")).measures.length);
}

TEST(each_attribute_of_dot_that_is_ignored_gets_a_notice_and_is_in_the_manual) {
    static const struct {
        const char *name, *statement;
        bool warns;
    } IGNORED[] = {{"aspect", "aspect=2", true},
                   {"compact", "subgraph { compact=true c }", true},
                   {"phase", "phase=2", true},
                   {"showboxes", "c [showboxes=1]", true},
                   {"forcelabels", "forcelabels=false"},
                   {"labelfloat", "c -> d [labelfloat=true]"},
                   {"mclimit", "mclimit=2"},
                   {"nslimit", "nslimit=2"},
                   {"nslimit1", "nslimit1=2"},
                   {"remincross", "remincross=true"},
                   {"searchsize", "searchsize=9"},
                   {"splines", "splines=curved"},
                   {"rank", "mode=free { rank=same a b }"}};
    const char *manual = text_of_file(arena, SOURCE_FOLDER "/man/dot-column.1");
    for (int i = 0; i < COUNT_OF(IGNORED); i++) {
        const Drawn drawn =
            draw(arena, text_of(arena, "digraph { %s a -> b }", IGNORED[i].statement));
        EXPECT_TEXT(IGNORED[i].warns ? drawn.messages : drawn.details,
                    text_of(arena, "%s=\"", IGNORED[i].name));
        EXPECT(IGNORED[i].warns || !*drawn.messages, drawn.messages);
        EXPECT(strstr(manual, text_of(arena, "\\fB%s\\fR", IGNORED[i].name)), IGNORED[i].name);
    }
    CU_ASSERT_STRING_EQUAL(messages_for(arena, "compact=false showboxes=0"), "");
}

TEST(pack_false_stands_the_components_in_one_rank) {
    static const char *const RANKDIRS[] = {"TB", "LR", "BT", "RL"};
    for (int r = 0; r < COUNT_OF(RANKDIRS); r++) {
        const char *statements =
            text_of(arena, "rankdir=%s pack=false a b -> x c d -> y -> z e f g h i", RANKDIRS[r]);
        EXPECT(are_a_row(DRAW_BOXES(0, statements), "abcdefghi"), statements);
    }
}

static int count_pages(Arena *arena, const char *settings, int nodes) {
    Text source = {.arena = arena};
    text_add(&source, "digraph { page=\"4,4\" margin=0 %s 0", settings);
    for (int v = 1; v < nodes; v++)
        text_add(&source, " -> %d", v);
    text_add(&source, " }");
    return count_text(render(arena, source.at, "ps", NULL), "%%Page:");
}

TEST(ratio_auto_shrinks_a_drawing_onto_fewer_pages_but_not_below_half) {
    CU_ASSERT(count_pages(arena, "", 7) == 2 && count_pages(arena, "ratio=auto", 7) == 1);
    CU_ASSERT(count_pages(arena, "", 15) == 4 && count_pages(arena, "ratio=auto", 15) == 2);
}
