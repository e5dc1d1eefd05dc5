/* Lets Graphviz read text as Windows tools write it: with a byte-order mark, with CRLF, or in
 * UTF-16 of either byte order. */
#pragma once

#include <stdint.h>
#include <stdio.h>

typedef enum {
    ENCODING_UNKNOWN,
    ENCODING_BYTES,
    ENCODING_UTF16_LITTLE,
    ENCODING_UTF16_BIG
} Encoding;

/* Only `file` needs a value at the start. */
typedef struct {
    FILE *file;
    Encoding encoding;
    unsigned char peeked[3];
    size_t peeked_count, peeked_used;
    int32_t held; /* a character that was read too early */
} Decoder;

/* A reader for cgraph, whose `context` is a Decoder. It gives plain UTF-8 with LF, and stops at the
 * end of a line as cgraph's own does, so that pipes stay interactive. Returns the bytes written. */
int decode_line(void *context, char *buffer, int size);

/* The same for the files that libgvc opens one after the other, where `file` is a FILE. */
int decode_input_line(void *file, char *buffer, int size);
