/* Reads attribute values. Case and surrounding spaces do not matter. A bad value gets a warning,
 * once for each attribute, and then counts as unset. */
#pragma once

#include "base/arena.h"
#include "graphviz.h"

typedef enum {
#define ATTRIBUTE(constant, name, kind, help) ATTRIBUTE_##constant,
#include "read/attributes.def"
#undef ATTRIBUTE
    ATTRIBUTE_COUNT
} Attribute;

typedef struct {
    const char *name;
    const char *help; /* NULL for one of Graphviz's own */
    int kind;         /* AGRAPH, AGNODE or AGEDGE */
} AttributeEntry;

extern const AttributeEntry ATTRIBUTES[ATTRIBUTE_COUNT];

typedef struct {
    Agsym_t *symbols[ATTRIBUTE_COUNT];  /* NULL where the graph declares none */
    const char *empty[ATTRIBUTE_COUNT]; /* what an empty value stands for; NULL for unset */
    bool warned[ATTRIBUTE_COUNT];
} Attributes;

/* The numbers that an attribute accepts. */
typedef struct {
    double least, most;
    const char *accepted; /* in words, for the warning */
} Bounds;

Attributes attributes_of(graph_t *root);

/* The value as written; "" if unset. */
const char *attribute_text(const Attributes *attributes, void *object, Attribute attribute);

/* Whether the value is this word. */
bool attribute_is(const Attributes *attributes, void *object, Attribute attribute,
                  const char *word);

/* The index of the value among `words`, which end with NULL. */
int attribute_choice(Attributes *attributes, void *object, Attribute attribute,
                     const char *const *words, int unset);

bool attribute_flag(Attributes *attributes, void *object, Attribute attribute, bool unset);

double attribute_number(Attributes *attributes, void *object, Attribute attribute, Bounds bounds,
                        double unset);

/* Warns that the value is not what is `accepted`. */
void attribute_reject(Attributes *attributes, void *object, Attribute attribute,
                      const char *accepted);

/* A positive number that stands for a text; `seed` chains several. */
int text_hash(int seed, const char *text);
