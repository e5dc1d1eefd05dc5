/* Moves edge ends from the top or bottom of their node to its left or right, and back.
 *
 * An end that leaves sideways turns once, into a vertical. If that vertical is in line with the
 * next line of its edge, the end has saved a bend. Only the outermost ends of a fan may leave, and
 * they nest, so no crossing is added; on its way an end passes just those lines of its row that it
 * would have crossed in the channel anyway. Two edges between the same nodes leave together, unless
 * one of them is the spine through a diamond. */
#pragma once

#include "layered/shape/port_plan.h"

typedef struct {
    PortPlan *plan;
    int *room;  /* by 2 * node, plus 1 on the right: the ends that the side can still take */
    int *index; /* by node: its place in its row */
} SideExits;

/* The next ends that could leave one fan by one side. */
typedef struct {
    int fan;
    Side side;
    int first, count; /* counted from that side of the fan; none if `count` is 0 */
    int shortage;     /* the points by which boxes must give way for a straight vertical */
} SideExit;

/* Takes time linear in the size of the topology. */
SideExits side_exits_new(Arena *arena, PortPlan *plan);

/* With a copy of the plan. */
SideExits side_exits_copy(Arena *arena, const SideExits *exits);

SideExit side_exit_next(const SideExits *exits, int fan, Side side);

/* Whether an exit has an edge of inheritance. A hierarchy is entered from above and below alone, so
 * such an end leaves by a side only for want of room, and never to save a bend. */
bool side_exit_hides_flow(const SideExits *exits, SideExit exit);

/* The innermost ends that have left by that side already. */
SideExit side_exit_last(const SideExits *exits, int fan, Side side);

/* The i-th end of an exit, from the outside. */
int side_exit_end(const SideExits *exits, SideExit exit, int i);

void side_exit_take(SideExits *exits, SideExit exit);
void side_exit_give_up(SideExits *exits, SideExit exit);
void side_exits_give_up_all(SideExits *exits, int fan);

/* Gives one end a side out of turn, if that has room; says whether it had. */
bool side_exit_force(SideExits *exits, int end, Side side);

static inline int *side_exit_room(const SideExits *exits, int node, Side side) {
    return &exits->room[2 * node + (side == SIDE_RIGHT)];
}
