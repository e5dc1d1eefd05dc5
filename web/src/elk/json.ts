/** The types of ELK's JSON, under the names by which programs import them from elkjs. */

export type LayoutOptions = Record<string, string>;

export interface ElkPoint {
  x: number;
  y: number;
}

export interface ElkGraphElement {
  id?: string;
  labels?: ElkLabel[];
  layoutOptions?: LayoutOptions;
}

export interface ElkShape extends ElkGraphElement, Partial<ElkPoint> {
  width?: number;
  height?: number;
}

export interface ElkLabel extends ElkShape {
  text?: string;
}

export interface ElkPort extends ElkShape {
  id: string;
}

export interface ElkNode extends ElkShape {
  id: string;
  ports?: ElkPort[];
  children?: ElkNode[];
  edges?: ElkExtendedEdge[];
}

export interface ElkEdge extends ElkGraphElement {
  id: string;
  /** The node from whose top left corner the sections and labels are measured. */
  container?: string;
  /** Never returned. */
  junctionPoints?: ElkPoint[];
}

export interface ElkExtendedEdge extends ElkEdge {
  sources: string[];
  targets: string[];
  sections?: ElkEdgeSection[];
}

/** The older form of an edge. It gets `sections` too. */
export interface ElkPrimitiveEdge extends ElkEdge {
  source: string;
  target: string;
  sourcePort?: string;
  targetPort?: string;
}

export interface ElkEdgeSection extends ElkGraphElement {
  id: string;
  startPoint: ElkPoint;
  bendPoints?: ElkPoint[];
  endPoint: ElkPoint;
  incomingShape?: string;
  outgoingShape?: string;
}
