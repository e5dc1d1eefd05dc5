/** The compiler checks that programs written for elkjs and Mermaid accept the package's types. */
import type { ElkNode as TheirNode } from "elkjs";
import Column, { type ElkNode } from "graphviz-column";
import loaders, { createLoaders } from "graphviz-column/mermaid";
import mermaid from "mermaid";
import mermaid11 from "mermaid11";

declare const theirs: TheirNode;
export const drawn: TheirNode = await new Column().layout(theirs);
export const ours: ElkNode = theirs;

const typed = await new Column().layout({ id: "root", children: [{ id: "a", colour: "red" }] });
export const fields: [string | undefined, number | undefined] = [
  typed.children?.[0]?.colour,
  typed.children?.[0]?.x,
];

mermaid.registerLayoutLoaders(loaders);
mermaid11.registerLayoutLoaders(createLoaders({ mode: "layered", maxwidth: 600 }));

// @ts-expect-error A node needs an id.
await new Column().layout({ children: [] });
