#include "arguments.h"

#include <string.h>

static const char SPACES[] = " \t\r\n";

/* Of two settings, Graphviz takes the later. But it adds up the arguments of the other kinds. */
typedef enum { KIND_SETTING, KIND_FORMAT, KIND_OUTPUT, KIND_INPUT, KIND_ENGINE } Kind;

/* Reads the word at *at, and moves past it. Sets *error if its quoting is bad. */
static char *read_word(Arena *arena, const char **at, const char **error) {
    LIST(char) word = {0};
    char quote = '\0';
    const char *c = *at;
    for (; *c && (quote || !strchr(SPACES, *c)); c++) {
        const bool is_escape = *c == '\\' && quote != '\'' && (!quote || strchr("\"\\$`\n", c[1]));
        if (is_escape && !c[1])
            break;
        c += is_escape;
        if (!is_escape && (quote ? *c == quote : *c == '\'' || *c == '"'))
            quote = (char)(quote ? '\0' : *c);
        else if (!is_escape || *c != '\n')
            PUSH(arena, word, *c);
    }
    *at = c;
    if (quote)
        *error = quote == '"' ? "a double quote is never closed" : "a single quote is never closed";
    else if (*c == '\\')
        *error = "it ends in a backslash";
    PUSH(arena, word, '\0');
    return word.at;
}

/* A backslash at the end of a line only joins it to the next. */
static const char *skip_spaces(const char *at) {
    for (at += strspn(at, SPACES); strncmp(at, "\\\n", 2) == 0; at += strspn(at, SPACES))
        at++;
    return at;
}

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

static Kind kind_of(const char *word) {
    if (*word != '-')
        return KIND_INPUT;
    if (starts_with(word, "-K") || starts_with(word, "-Glayout="))
        return KIND_ENGINE;
    if (starts_with(word, "-T"))
        return KIND_FORMAT;
    return starts_with(word, "-o") || starts_with(word, "-O") ? KIND_OUTPUT : KIND_SETTING;
}

/* The number of words in an argument, of which the second is a value. */
static int length_of(const char *word) {
    return word[0] == '-' && strlen(word) == 2 && strchr("KTlo", word[1]) ? 2 : 1;
}

static Arguments split(Arena *arena, const char *text) {
    Arguments all = {0};
    for (text = skip_spaces(text); *text && !all.error; text = skip_spaces(text))
        PUSH(arena, all.words, read_word(arena, &text, &all.error));
    int end = 0;
    while (end < all.words.count)
        end += length_of(all.words.at[end]);
    if (end > all.words.count && !all.error)
        all.error = "its last option lacks a value";
    return all;
}

/* A bit for each Kind. */
static unsigned kinds_in(Words words) {
    unsigned kinds = 0;
    for (int i = 0; i < words.count; i += length_of(words.at[i]))
        kinds |= 1U << kind_of(words.at[i]);
    return kinds;
}

static void append(Arena *arena, Words *all, Words words, unsigned kinds_left_out) {
    for (int i = 0; i < words.count; i += length_of(words.at[i]))
        if (!(kinds_left_out & 1U << kind_of(words.at[i])))
            for (int k = i; k < min_int(i + length_of(words.at[i]), words.count); k++)
                PUSH(arena, *all, words.at[k]);
}

Arguments arguments_gather(Arena *arena, const char *preset, int argc, char *const *argv) {
    const Arguments defaults = split(arena, preset ? preset : "");
    Words given = {0}, all = {0};
    for (int i = 1; i < argc; i++)
        PUSH(arena, given, argv[i]);
    const unsigned overridden = kinds_in(given) & ~(1U << KIND_SETTING);
    PUSH(arena, all, "dot");
    PUSH(arena, all, "-Kcolumn");
    append(arena, &all, defaults.words, overridden | 1U << KIND_ENGINE);
    append(arena, &all, given, 1U << KIND_ENGINE);
    PUSH(arena, all, NULL);
    all.count--;
    return (Arguments){all, defaults.error};
}
