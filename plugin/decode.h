/* Lets Graphviz read text as Windows tools write it: with a byte-order mark, with CRLF, or in
 * UTF-16 of either byte order. */
#pragma once

/* From now on, every file that cgraph reads arrives as plain UTF-8 with LF. */
void decode_all_input(void);
