/** Reads what an edge of Mermaid's looks like. */
import type { Edge, End, Member } from "../engine/problem.js";
import type { Size } from "../geometry.js";
import type { HostEdge } from "./host.js";

/** The room for each of Mermaid's markers: the width is across the edge, and the height along it. */
const MARKERS: [RegExp, Size][] = [
  [/^(none|arrow_open|)$/, { width: 1, height: 0 }],
  [/^(extension|composition|aggregation|lollipop)/, { width: 14, height: 18 }],
  [/^only_one/, { width: 18, height: 16 }],
  [/^(zero_or|one_or)_/, { width: 18, height: 28 }],
];
const PLAIN_ARROW = { width: 10, height: 11 };

function endOf(edge: HostEdge, at: Member, marker = ""): End {
  const arrow = MARKERS.find(([names]) => names.test(marker))?.[1] ?? PLAIN_ARROW;
  const look = JSON.stringify([
    marker,
    edge.pattern,
    edge.thickness,
    edge.style,
    edge.classes,
    edge.animate,
    edge.animation,
  ]);
  // By the custom of UML, the subclasses of a class share one triangle.
  return { at, arrow, look, trunk: marker === "extension" ? look : undefined };
}

export function edgeOf(edge: HostEdge, tail: Member, head: Member, labels: Edge["labels"]): Edge {
  const LONGEST = 1000;
  return {
    name: edge.id,
    tail: endOf(edge, tail, edge.arrowTypeStart),
    head: endOf(edge, head, edge.arrowTypeEnd),
    labels,
    minlen: Math.min(edge.minlen ?? 1, LONGEST),
    spread: edge.thickness === "thick" ? 1 : 0,
    isInvisible: edge.thickness === "invisible" && !labels.middle,
    isDashed: edge.pattern === "dotted" || edge.pattern === "dashed",
    flows: edge.arrowTypeStart === "extension" || edge.arrowTypeEnd === "extension",
  };
}
