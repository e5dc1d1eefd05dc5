/** Reads ELK's JSON as a problem. It changes nothing, so a graph that is refused stays as it was. */
import type {
  Cluster,
  Direction,
  Edge,
  End,
  LabelKind,
  Member,
  Node,
  Options,
  Problem,
} from "../engine/problem.js";
import { NO_SIZE, ORIGIN, add, centreOf } from "../geometry.js";
import type { Box, Point, Size } from "../geometry.js";
import { entryOf } from "../lookup.js";
import type { Notices } from "../notices.js";
import { show } from "../values.js";
import { LIMITS, idOf, isRecord, listOf, positionOf, refuse, sizeOf } from "./checks.js";
import type { ElkExtendedEdge, ElkGraphElement, ElkNode, ElkPrimitiveEdge } from "./json.js";
import { placementOf, stackBox, stackSize } from "./labels.js";
import type { Label, Stack } from "./labels.js";
import type { OptionName, OptionReader, Settings } from "./options.js";
import { optionsOf, paddingOf } from "./page.js";
import { FLOW_SIDES, arrangePorts, bindEnds } from "./ports.js";
import type { Port } from "./ports.js";
import { fitTitle } from "./titles.js";

/** A node of ELK's, which is a cluster if it has children. */
export interface Shape {
  json: ElkNode;
  member: Member;
  settings: Settings;
  direction: Direction;
  ports: Port[];
  stacks: Stack[];
  title?: Stack;
}

export interface Terminal {
  id: string;
  shape: Shape;
  port?: Port;
}

export interface Link {
  json: ElkExtendedEdge;
  edge: Edge;
  /** The node that lists it, unless that is the root. */
  owner: Shape | undefined;
  source: Terminal;
  target: Terminal;
  labels: Map<LabelKind, Label[]>;
}

export interface Input {
  root: ElkNode;
  subject: string;
  settings: Settings;
  problem: Problem;
  /** Parents come before their children. */
  shapes: Shape[];
  links: Link[];
}

const ON_NODES: OptionName[] = ["portConstraints", "nodeLabels.placement"];
const ON_CONTAINERS: OptionName[] = [
  "nodeLabels.placement",
  "algorithm",
  "hierarchyHandling",
  "direction",
  "padding",
  "column.mode",
];

/** ELK's JSON says nothing of arrowheads, but most programs paint one at the target. */
const ARROWS = { tail: { width: 1, height: 0 }, head: { width: 7, height: 10 } };

/** How far some boxes stick out of a node, on the worse side of each axis. */
function overhangOf(node: Size, boxes: Box[]): Size {
  const reach = (at: "x" | "y", extent: keyof Size): number =>
    Math.ceil(
      boxes.reduce((most, b) => Math.max(most, -b[at], b[at] + b[extent] - node[extent]), 0),
    );
  return { width: reach("x", "width"), height: reach("y", "height") };
}

class GraphReader {
  readonly shapes: Shape[] = [];
  readonly settings: Settings;
  readonly options: Options;
  readonly subject: string;
  private readonly terminals = new Map<string, Terminal>();
  private readonly edgeIds = new Set<string>();
  private readonly rootId: string;

  constructor(
    private readonly root: ElkNode,
    private readonly optionReader: OptionReader,
    private readonly notices: Notices,
  ) {
    this.rootId = idOf(root.id, "the graph");
    this.subject = `graph ${show(this.rootId)}`;
    this.settings = optionReader.readRoot(root, this.subject);
    this.options = optionsOf(this.settings, notices);
  }

  private settingsOf(json: object, subject: string, obeyed: OptionName[]): Settings {
    return this.optionReader.read(json, subject, obeyed, this.settings);
  }

  private labelsOf(
    owner: ElkGraphElement,
    subject: string,
    obeyed: OptionName[],
  ): [Label, Settings][] {
    return listOf(owner.labels, "labels", subject).map((json, index) => {
      const name = `label ${show(json.text ?? json.id ?? index)} of ${subject}`;
      return [{ json, ...sizeOf(json, name) }, this.settingsOf(json, name, obeyed)];
    });
  }

  private register(terminal: Terminal, subject: string): void {
    const other = this.terminals.get(terminal.id);
    if (other) refuse(subject, `repeats the id of ${other.port ? "a port" : "a node"}`);
    this.terminals.set(terminal.id, terminal);
  }

  private readPorts(shape: Shape, owner: string): void {
    listOf(shape.json.ports, "ports", owner).forEach((json, index) => {
      const id = idOf(json.id, `ports[${index}] of ${owner}`);
      const subject = `port ${show(id)} of ${owner}`;
      const port: Port = {
        json,
        id,
        settings: this.settingsOf(json, subject, ["port.side", "port.index"]),
        box: { ...positionOf(json, subject), ...sizeOf(json, subject) },
        side: "left",
        followsEdge: false,
        labels: this.labelsOf(json, subject, []).map(([label]) => label),
        tails: [],
        heads: [],
      };
      shape.ports.push(port);
      this.register({ id, shape, port }, subject);
    });
  }

  private readStacks(json: ElkNode, subject: string, ofNode: Settings): Stack[] {
    const stacks = new Map<string, Stack>();
    for (const [label, own] of this.labelsOf(json, subject, ["nodeLabels.placement"])) {
      const placement = placementOf(own["nodeLabels.placement"] ?? ofNode["nodeLabels.placement"]);
      const key = JSON.stringify(placement ?? null);
      entryOf(stacks, key, () => ({ placement, labels: [] })).labels.push(label);
    }
    return [...stacks.values()];
  }

  private clusterOf(name: string, settings: Settings): Cluster {
    let mode = settings["column.mode"];
    if (mode === "route" && this.options.mode !== "route") {
      this.notices.tellOnce(
        "route place",
        `column.mode="route" on node ${show(name)} is ignored: that mode is for a whole graph`,
      );
      mode = undefined;
    }
    return {
      kind: "cluster",
      name,
      margin: 0,
      title: NO_SIZE,
      mode,
      direction: settings.direction,
    };
  }

  /** `origin` is where the input has the parent's top left corner. */
  private readShape(
    json: ElkNode,
    id: string,
    parent: Shape | undefined,
    origin: Point,
    depth: number,
  ): void {
    const subject = `node ${show(id)}`;
    const isContainer = listOf(json.children, "children", subject).length > 0;
    if (isContainer && depth > LIMITS.depth)
      refuse(subject, `is nested deeper than the limit of ${LIMITS.depth} containers`);
    const size = sizeOf(json, subject);
    const settings = this.settingsOf(json, subject, isContainer ? ON_CONTAINERS : ON_NODES);
    const member: Member = isContainer
      ? this.clusterOf(id, settings)
      : { kind: "node", name: id, size };
    member.parent = parent?.member as Cluster | undefined;
    const direction =
      (isContainer ? settings.direction : undefined) ?? parent?.direction ?? this.options.direction;
    const stacks = this.readStacks(json, subject, settings);
    const shape: Shape = { json, member, settings, direction, ports: [], stacks };
    this.register({ id, shape }, subject);
    this.shapes.push(shape);
    this.readPorts(shape, subject);

    const usesPlaces = this.options.isSketched || this.options.mode === "route";
    const corner = usesPlaces ? add(origin, positionOf(json, subject)) : ORIGIN;
    if (member.kind === "cluster") {
      shape.title = fitTitle(member, stacks, paddingOf(settings));
      this.readChildren(json, subject, shape, corner, depth + 1);
    } else if (usesPlaces && (json.x ?? json.y) !== undefined) {
      member.place = centreOf({ ...corner, ...size });
    }
  }

  readChildren(
    json: ElkNode,
    subject: string,
    shape?: Shape,
    origin: Point = ORIGIN,
    depth = 1,
  ): void {
    listOf(json.children, "children", subject).forEach((child, index) => {
      const id = idOf(child.id, `children[${index}] of ${subject}`);
      this.readShape(child, id, shape, origin, depth);
    });
  }

  private terminalOf(json: ElkExtendedEdge, role: "source" | "target", subject: string): Terminal {
    const older = json as Partial<ElkPrimitiveEdge>;
    const single = older[`${role}Port`] ?? older[role];
    const ids: unknown =
      (json as Partial<ElkExtendedEdge>)[`${role}s`] ?? (single === undefined ? [] : [single]);
    if (!Array.isArray(ids)) refuse(subject, `has ${show(ids)} as its ${role}s, which is no array`);
    if (ids.length === 0) refuse(subject, `has no ${role}`);
    if (ids.length > 1)
      refuse(
        subject,
        `has ${ids.length} ${role}s, and a hyperedge cannot be drawn: give each pair an edge`,
      );
    const id = idOf(ids[0], `the ${role} of ${subject}`);
    const cause = id === this.rootId ? "the graph itself" : "the id of no node or port";
    return (
      this.terminals.get(id) ?? refuse(subject, `has the ${role} ${show(id)}, which is ${cause}`)
    );
  }

  private readLink(json: ElkExtendedEdge, id: string, owner: Shape | undefined): Link {
    const subject = `edge ${show(id)}`;
    if (this.edgeIds.has(id)) refuse(subject, "repeats the id of another edge");
    this.edgeIds.add(id);
    // No option is obeyed on an edge, so this only reports them.
    this.settingsOf(json, subject, []);
    const source = this.terminalOf(json, "source", subject);
    const target = this.terminalOf(json, "target", subject);
    const endAt = ({ shape, port }: Terminal, role: "tail" | "head"): End => {
      const end = { at: shape.member, arrow: ARROWS[role], look: port ? `port ${port.id}` : "" };
      port?.[`${role}s`].push(end);
      return end;
    };
    const edge: Edge = {
      name: id,
      tail: endAt(source, "tail"),
      head: endAt(target, "head"),
      labels: {},
    };
    const labels = new Map<LabelKind, Label[]>();
    for (const [label, own] of this.labelsOf(json, subject, ["edgeLabels.placement"])) {
      const placement = own["edgeLabels.placement"] ?? "center";
      entryOf(labels, placement === "center" ? "middle" : placement, () => []).push(label);
    }
    for (const [kind, stack] of labels) {
      // The engine gives no place to a label without a size.
      const { width, height } = stackSize(stack);
      edge.labels[kind] = { width: Math.max(1, width), height: Math.max(1, height) };
    }
    return { json, edge, owner, source, target, labels };
  }

  readLinks(): Link[] {
    return [undefined, ...this.shapes].flatMap((owner) => {
      const subject = owner ? `node ${show(owner.member.name)}` : this.subject;
      return listOf((owner?.json ?? this.root).edges, "edges", subject).map((json, index) =>
        this.readLink(json, idOf(json.id, `edges[${index}] of ${subject}`), owner),
      );
    });
  }
}

/** Ports and outside labels take room round their node, which can be found once edges are known. */
function makeRoom(node: Node, { ports, stacks, settings, direction }: Shape): void {
  if (ports.length === 0 && stacks.length === 0) return;
  const { size } = node;
  arrangePorts(ports, size, settings.portConstraints, FLOW_SIDES[direction]);
  const outside = stacks.flatMap(({ placement, labels }) =>
    placement?.isOutside ? [stackBox(stackSize(labels), size, placement)] : [],
  );
  const overhang = overhangOf(size, [...ports.map((port) => port.box), ...outside]);
  const whole = {
    width: size.width + 2 * overhang.width,
    height: size.height + 2 * overhang.height,
  };
  node.overhang = overhang;
  for (const port of ports) bindEnds(port, size, whole);
}

export function readGraph(root: ElkNode, optionReader: OptionReader, notices: Notices): Input {
  if (!isRecord(root)) refuse("the graph", `is ${show(root)}, which is no object`);
  const reader = new GraphReader(root, optionReader, notices);
  const { subject, settings, options, shapes } = reader;
  reader.readChildren(root, subject);
  const links = reader.readLinks();
  const nodes: Node[] = [];
  for (const shape of shapes) {
    if (shape.member.kind === "node") {
      makeRoom(shape.member, shape);
      nodes.push(shape.member);
    } else if (shape.ports.length > 0) {
      notices.tellOnce(
        "container ports",
        `the ports of the container ${show(shape.member.name)} do not steer its edges: ` +
          "each edge ends on the frame, and a port moves to the first of its edges",
      );
    }
  }
  options.isSketched &&= nodes.some((node) => node.place);
  const problem = { options, nodes, edges: links.map((link) => link.edge) };
  return { root, subject, settings, problem, shapes, links };
}
