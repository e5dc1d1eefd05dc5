/**
 * What this package uses of Mermaid. The types are its own, so that it compiles without Mermaid and
 * with either version.
 */
import type { Point } from "../geometry.js";

/** A selection of d3's that holds one group. */
export interface Selection {
  node(): SVGGElement | null;
  select(selector: string): Selection;
  append(name: string): Selection;
  attr(name: string, value: string): Selection;
}

export interface HostNode {
  id: string;
  parentId?: string;
  isGroup?: boolean;
  shape?: string;
  label?: string;
  dir?: string;
  /** The rows of an entity. */
  attributes?: unknown[];
  /** Of the centre. */
  x?: number;
  y?: number;
  width?: number;
  height?: number;
}

export interface HostEdge {
  id: string;
  start?: string;
  end?: string;
  label?: string;
  startLabelLeft?: string;
  startLabelRight?: string;
  endLabelLeft?: string;
  endLabelRight?: string;
  arrowTypeStart?: string;
  arrowTypeEnd?: string;
  thickness?: string;
  pattern?: string;
  style?: string | string[];
  classes?: string;
  animate?: boolean;
  animation?: string;
  minlen?: number;
  curve?: string;
  points?: Point[];
}

export interface DiagramConfig {
  nodeSpacing?: number;
  rankSpacing?: number;
  useWidth?: number;
}

export interface LayoutData {
  type?: string;
  diagramId?: string;
  direction?: string;
  markers?: string[];
  nodes: HostNode[];
  edges: HostEdge[];
  config: Partial<Record<"flowchart" | "class" | "state" | "er", DiagramConfig>>;
}

export interface Helpers {
  insertMarkers(into: Selection, markers: string[], type?: string, diagramId?: string): void;
  insertNode(
    into: Selection,
    node: HostNode,
    options: { config: object; dir?: string },
  ): Promise<Selection>;
  insertCluster(into: Selection, node: HostNode): Promise<unknown>;
  insertEdgeLabel(into: Selection, edge: HostEdge): Promise<unknown>;
  insertEdge(
    into: Selection,
    edge: HostEdge,
    clusters: Map<string, never>,
    type: string | undefined,
    start: object,
    end: object,
    diagramId: string | undefined,
  ): unknown;
}
