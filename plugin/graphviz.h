/* Graphviz's headers, and what libgvc exports without declaring it.
 *
 * The linker cannot check these prototypes, so configure picks the types that changed between
 * Graphviz 2.42 and 14. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include <gvc.h>
#include <gvplugin_layout.h>
#include <pack.h>

#ifdef GRAPHVIZ_HAS_BOOL /* from 3.0 */
typedef bool GvBool;
#else
typedef unsigned char GvBool;
#endif

#ifdef GRAPHVIZ_HAS_SIZE_T /* from 10.0 */
typedef size_t GvCount;
#else
typedef int GvCount;
#endif

enum { GV_SPLINES_DONE = 1 };                                     /* for State */
enum { GV_EDGES_SPLINE = 10, GV_EDGES_ORTHO = 8 };                /* in GD_flags */
enum { GV_LABEL_TOP = 1, GV_LABEL_LEFT = 2, GV_LABEL_RIGHT = 4 }; /* in GD_label_pos */
typedef enum { GV_TB, GV_LR, GV_BT, GV_RL } Rankdir;

extern int State;
extern unsigned char Verbose;
extern char *Gvimagepath;
extern Agsym_t *N_width, *N_height, *N_shape;

void common_init_node(node_t *node);
#ifdef GRAPHVIZ_INIT_EDGE_RETURNS_INT /* before 11.0 */
int common_init_edge(edge_t *edge);
#else
void common_init_edge(edge_t *edge);
#endif
void gv_nodesize(node_t *node, GvBool flip);
void do_graph_label(graph_t *cluster);
void clip_and_install(edge_t *edge, node_t *head, pointf *points, GvCount count, splineInfo *info);
bezier *new_spline(edge_t *edge, GvCount count);
void dotneato_postprocess(graph_t *graph);
void gv_cleanup_edge(edge_t *edge);
void gv_cleanup_node(node_t *node);
const char *safefile(const char *name);
void free_label(textlabel_t *label);
shape_kind shapeOf(node_t *node);

/* The plugin's one exported symbol. */
extern gvplugin_library_t gvplugin_column_LTX_library;
