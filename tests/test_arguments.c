/* The command dot-column: its arguments, its inputs and its ticker. */
#include "arguments.h"
#include "decode.h"
#include "support/expect.h"
#include "write/report.h"

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

/* What follows -Kcolumn, each word in brackets; or else the error. `line` has no quotes. */
static const char *gathered(Arena *arena, const char *preset, const char *line) {
    Words given = {0};
    PUSH(arena, given, "dot-column");
    for (char *word = strtok(CLONE(arena, char, line, strlen(line) + 1), " "); word;
         word = strtok(NULL, " "))
        PUSH(arena, given, word);
    const Arguments all = arguments_gather(arena, preset, given.count, given.at);
    Text text = {.arena = arena};
    text_add(&text, "%s", "");
    for (int i = 2; i < all.words.count; i++)
        text_add(&text, "[%s]", all.words.at[i]);
    CU_ASSERT_PTR_NULL(all.words.at[all.words.count]);
    return all.error ? all.error : text.at;
}

TEST(the_preset_is_split_as_by_a_shell_but_nothing_is_expanded) {
    static const char *const CASES[][2] = {
        {NULL, ""},
        {" \t\n", ""},
        {" -Ga=1\t-Gb=2\n", "[-Ga=1][-Gb=2]"},
        {"-Glabel='a \"b\" \\n' -Nfontname=\"Deja Vu\"",
         "[-Glabel=a \"b\" \\n][-Nfontname=Deja Vu]"},
        {"-Ga=x\\ y \"-Gb=\\\"\\n\\\\\\$\"", "[-Ga=x y][-Gb=\"\\n\\$]"},
        {"-Ga=1 \\\n -Gb=2\\\n3 -Gc=''", "[-Ga=1][-Gb=23][-Gc=]"},
        {"-Ga=$HOME -Gb=`x`;* -Gc=~ -Ncolor=#fff", "[-Ga=$HOME][-Gb=`x`;*][-Gc=~][-Ncolor=#fff]"},
        {"-Ga='b", "a single quote is never closed"},
        {"-Ga=\"b\\\"", "a double quote is never closed"},
        {"-Ga=\"b\\", "a double quote is never closed"},
        {"-Ga=b\\", "it ends in a backslash"},
        {"-Ga=b -T", "its last option lacks a value"}};
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        const char *words = gathered(arena, CASES[i][0], "");
        EXPECT(strcmp(words, CASES[i][1]) == 0, words);
    }
}

TEST(the_command_line_overrides_the_preset_and_neither_chooses_an_engine) {
    static const char *const CASES[][3] = {
        {"-Gmode=uml -Tsvg", "-Gmode=free x.gv", "[-Gmode=uml][-Tsvg][-Gmode=free][x.gv]"},
        {"-T svg -o a.svg -q", "-Tpng", "[-o][a.svg][-q][-Tpng]"},
        {"-O a.gv", "-o b.svg b.gv", "[-o][b.svg][b.gv]"},
        {"-K dot -Glayout=fdp -v", "-Kneato -K circo -T", "[-v][-T]"}};
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        const char *words = gathered(arena, CASES[i][0], CASES[i][1]);
        EXPECT(strcmp(words, CASES[i][2]) == 0, words);
    }
}

TEST(a_file_that_is_left_early_does_not_pass_its_encoding_on) {
    static const char WIDE[] = "a\0\n\0b\0\n\0", PLAIN[] = "graph\n";
    char path[] = "/tmp/column-XXXXXX", line[16];
    const int descriptor = mkstemp(path);
    CU_ASSERT(write(descriptor, WIDE, sizeof WIDE - 1) > 0);
    FILE *file = fopen(path, "r");
    CU_ASSERT_EQUAL(decode_input_line(file, line, sizeof line), 2);
    CU_ASSERT(ftruncate(descriptor, 0) == 0 && pwrite(descriptor, PLAIN, sizeof PLAIN - 1, 0) > 0);
    file = freopen(path, "r", file); /* so that it has the same address for sure */
    CU_ASSERT_EQUAL(decode_input_line(file, line, sizeof line), sizeof PLAIN - 1);
    CU_ASSERT_NSTRING_EQUAL(line, PLAIN, sizeof PLAIN - 1);
    CU_ASSERT(fclose(file) == 0 && close(descriptor) == 0 && unlink(path) == 0);
}

static bool ticks_at(agerrlevel_t level) {
    const agerrlevel_t before = agseterr(level);
    Ticker ticker = {0};
    ticker_start(&ticker);
    const bool ticks = ticker.running;
    ticker_stop(&ticker);
    CU_ASSERT_EQUAL(agseterr(before), level);
    return ticks;
}

TEST(the_ticker_keeps_quiet_with_the_warnings) {
    const int terminal = posix_openpt(O_RDWR | O_NOCTTY), saved = dup(STDERR_FILENO);
    CU_ASSERT_FATAL(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
    const int screen = open(ptsname(terminal), O_RDWR | O_NOCTTY);
    dup2(screen, STDERR_FILENO);
    CU_ASSERT(ticks_at(AGWARN) && !ticks_at(AGERR) && !ticks_at(AGMAX));
    dup2(saved, STDERR_FILENO);
    CU_ASSERT(close(saved) == 0 && close(screen) == 0 && close(terminal) == 0);
}
