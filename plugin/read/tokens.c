#include "read/tokens.h"

#include <string.h>

typedef LIST(char) Letters;

static const char DIGITS[] = "0123456789";

/* Skips spaces and comments. */
static const char *skip_blanks(const char *at) {
    for (;;) {
        at += strspn(at, " \t\r\n");
        const char *closing = strncmp(at, "/*", 2) == 0 ? strstr(at + 2, "*/") : NULL;
        if (closing)
            at = closing + 2;
        else if (*at == '#' || strncmp(at, "//", 2) == 0)
            at += strcspn(at, "\n");
        else
            return at;
    }
}

/* Whatever the locale, every byte beyond ASCII is a letter. */
static bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (unsigned char)c >= 0x80;
}

/* The functions named for a kind of token return the text after it, or NULL if none starts here. */

static const char *past_word(const char *at) {
    if (is_letter(*at)) {
        while (is_letter(*at) || (*at >= '0' && *at <= '9'))
            at++;
        return at;
    }
    at += *at == '-';
    const size_t before = strspn(at, DIGITS);
    const bool has_point = at[before] == '.';
    const size_t after = has_point ? strspn(at + before + 1, DIGITS) : 0;
    return before + after > 0 ? at + before + has_point + after : NULL;
}

/* A backslash hides a quote or the end of a line. Any other stays, for Graphviz to expand. */
static const char *past_quoted(Arena *arena, const char *at, Letters *text) {
    for (at++; *at && *at != '"'; at++) {
        const bool is_escape = *at == '\\' && at[1];
        if (is_escape && at[1] != '"' && at[1] != '\n')
            PUSH(arena, *text, '\\');
        at += is_escape;
        if (!is_escape || *at != '\n')
            PUSH(arena, *text, *at);
    }
    return *at ? at + 1 : NULL;
}

static const char *past_html(Arena *arena, const char *at, Letters *text) {
    int depth = 1;
    for (at++; *at && (depth += (*at == '<') - (*at == '>')) > 0; at++)
        PUSH(arena, *text, *at);
    return *at ? at + 1 : NULL;
}

static const char *past_strings(Arena *arena, const char *at, Letters *text) {
    while (*at == '"' || *at == '<') {
        const char *end = *at == '"' ? past_quoted(arena, at, text) : past_html(arena, at, text);
        const char *next = end ? skip_blanks(end) : "";
        if (*next != '+')
            return end;
        at = skip_blanks(next + 1);
    }
    return NULL;
}

/* Reads the token at *at, and moves past it. */
static Token read_token(Arena *arena, const char **at) {
    Letters text = {0};
    TokenKind kind = TOKEN_STRING;
    const char *start = *at, *end = past_strings(arena, start, &text);
    if (!end) {
        const bool is_edge = strncmp(start, "->", 2) == 0 || strncmp(start, "--", 2) == 0;
        const char *word_end = past_word(start);
        kind = is_edge ? TOKEN_EDGE : word_end ? TOKEN_WORD : TOKEN_SIGN;
        end = word_end ? word_end : start + 1 + is_edge;
        for (text.count = 0; start < end; start++)
            PUSH(arena, text, *start);
    }
    PUSH(arena, text, '\0');
    *at = end;
    return (Token){kind, text.at};
}

/* These are all that DOT has. Any other is an error, after which nothing needs to be read. */
static bool is_stray(Token token) {
    return token.kind == TOKEN_SIGN && !strchr("{}[]=:;,", *token.text);
}

const Token *tokens_of(Arena *arena, const char *text) {
    LIST(Token) tokens = {0};
    int line = 1;
    for (const char *at = skip_blanks(text); *at; at = skip_blanks(at)) {
        for (; text < at; text++)
            line += *text == '\n';
        PUSH(arena, tokens, read_token(arena, &at));
        LAST(tokens).line = line;
        if (is_stray(LAST(tokens)))
            break;
    }
    PUSH(arena, tokens, (Token){TOKEN_END, NEW(arena, char, 1), line});
    return tokens.at;
}
