/** Has Mermaid paint the nodes and labels of a diagram, and measures them for the engine. */
import type { Cluster, Edge, LabelKind, Member, Node } from "../engine/problem.js";
import { NO_SIZE } from "../geometry.js";
import type { Size } from "../geometry.js";
import { present } from "../lookup.js";
import { edgeOf } from "./edges.js";
import type { Helpers, HostEdge, HostNode, LayoutData, Selection } from "./host.js";
import { directionOf } from "./page.js";
import { Silhouette } from "./silhouette.js";
import { measure } from "./svg.js";
import type { Painted } from "./svg.js";

/** From the back to the front. Mermaid's style sheets go by these names. */
const LAYERS = ["clusters", "edgePaths", "edgeLabels", "nodes"] as const;
export type Layers = Record<(typeof LAYERS)[number], Selection>;

export interface Scene {
  layers: Layers;
  /** All that the engine is to place as nodes, in the diagram's order. */
  nodes: Node[];
  shapes: Map<Member, { painted: Painted; silhouette: Silhouette }>;
  /** Parents come before their children. An empty group is a node to the engine. */
  groups: Map<Member, HostNode>;
  edges: Map<Edge, { host: HostEdge; labels: Map<LabelKind, Painted> }>;
}

/** In pixels. Mermaid measures texts without any room round them, and paints frames with shadows. */
const GROUP_MARGIN = 18;
const TITLE_AIR = { width: 12, height: 10 };

/** Mermaid wraps a note on a state in a group that does not show. */
const isFrame = (node: HostNode): boolean => node.isGroup === true && node.shape !== "noteGroup";

/** By node, the frame round it. Where frames hold each other, the link that closes the circle is left out. */
function findParents(nodes: HostNode[]): Map<HostNode, HostNode> {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const parents = new Map<HostNode, HostNode>();
  for (const node of nodes) {
    let parent = byId.get(node.parentId ?? "");
    if (parent && !isFrame(parent)) parent = byId.get(parent.parentId ?? "");
    let outer = parent;
    while (outer && outer !== node) outer = parents.get(outer);
    if (parent && isFrame(parent) && !outer) parents.set(node, parent);
  }
  return parents;
}

class SceneBuilder {
  readonly scene: Scene;
  private readonly members = new Map<string | undefined, Member>();
  private readonly parents: Map<HostNode, HostNode>;
  private readonly filled: Set<HostNode>;

  constructor(
    private readonly data: LayoutData,
    private readonly helpers: Helpers,
    root: Selection,
  ) {
    const layers = Object.fromEntries(
      LAYERS.map((name) => [name, root.append("g").attr("class", name)]),
    );
    this.scene = {
      layers: layers as Layers,
      nodes: [],
      shapes: new Map(),
      groups: new Map(),
      edges: new Map(),
    };
    this.parents = findParents(data.nodes);
    this.filled = new Set(this.parents.values());
  }

  /** Mermaid paints a title only with its frame, so a frame is painted for the trial and removed. */
  private async measureTitle(group: HostNode): Promise<Size> {
    const AMPLE = 2000;
    const trial = this.scene.layers.clusters.append("g");
    await this.helpers.insertCluster(trial, { ...group, x: 0, y: 0, width: AMPLE, height: AMPLE });
    const title = present(trial.node()).querySelector<SVGGElement>(".cluster-label");
    const { width, height } = title ? measure(title).box : NO_SIZE;
    present(trial.node()).remove();
    return width > 0
      ? { width: width + TITLE_AIR.width, height: height + TITLE_AIR.height }
      : NO_SIZE;
  }

  private async addGroup(host: HostNode, parent: Cluster | undefined): Promise<Member> {
    const title = await this.measureTitle(host);
    const size = { width: title.width + 2 * GROUP_MARGIN, height: title.height + 2 * GROUP_MARGIN };
    const member: Member = this.filled.has(host)
      ? {
          kind: "cluster",
          name: host.id,
          parent,
          margin: GROUP_MARGIN,
          title,
          direction: directionOf(host.dir),
        }
      : { kind: "node", name: host.id, parent, size };
    this.scene.groups.set(member, host);
    return member;
  }

  /** The bar of a fork lies across the direction that holds where it stands. */
  private directionAt(host: HostNode): string | undefined {
    let group = this.parents.get(host);
    while (group && !directionOf(group.dir)) group = this.parents.get(group);
    return group?.dir ?? this.data.direction;
  }

  private async addShape(host: HostNode, parent: Cluster | undefined): Promise<Node> {
    const options = { config: this.data.config, dir: this.directionAt(host) };
    const inserted = await this.helpers.insertNode(this.scene.layers.nodes, host, options);
    const painted = measure(present(inserted.node()));
    const silhouette = new Silhouette(painted);
    const { width, height } = painted.box;
    const node: Node = {
      kind: "node",
      name: host.id,
      parent,
      size: { width, height },
      outline: silhouette.outline(),
      isTable: (host.attributes?.length ?? 0) > 1,
    };
    this.scene.shapes.set(node, { painted, silhouette });
    return node;
  }

  private async memberOf(host: HostNode): Promise<Member> {
    const known = this.members.get(host.id);
    if (known) return known;
    const around = this.parents.get(host);
    const parent = around && ((await this.memberOf(around)) as Cluster);
    const member = await (host.isGroup ? this.addGroup(host, parent) : this.addShape(host, parent));
    this.members.set(host.id, member);
    return member;
  }

  async addNodes(): Promise<void> {
    for (const host of this.data.nodes) {
      if ((host.isGroup && !isFrame(host)) || (!host.isGroup && this.members.has(host.id)))
        continue;
      const member = await this.memberOf(host);
      if (member.kind === "node") this.scene.nodes.push(member);
    }
  }

  /** Mermaid appends a group for the label, and then one for each text at an end, in this order. */
  private async paintLabels(host: HostEdge): Promise<Map<LabelKind, Painted>> {
    const texts = [
      host.startLabelLeft,
      host.startLabelRight,
      host.endLabelLeft,
      host.endLabelRight,
    ];
    const labels = new Map<LabelKind, Painted>();
    if (!host.label && !texts.some(Boolean)) return labels;
    const own = this.scene.layers.edgeLabels.append("g");
    await this.helpers.insertEdgeLabel(own, host);
    const [middle, ...atEnds] = present(own.node()).querySelectorAll<SVGGElement>(":scope > g");
    if (host.label) labels.set("middle", measure(present(middle)));
    texts.forEach((text, index) => {
      if (text) labels.set(index < 2 ? "tail" : "head", measure(present(atEnds.shift())));
    });
    return labels;
  }

  async addEdges(): Promise<void> {
    for (const host of this.data.edges) {
      const memberAt = (id: string | undefined): Member => {
        const member = this.members.get(id);
        if (member) return member;
        throw new Error(
          `column: edge "${host.id}" ends at "${String(id)}", which is no node of the diagram`,
        );
      };
      const labels = await this.paintLabels(host);
      const sizes = Object.fromEntries([...labels].map(([kind, { box }]) => [kind, box]));
      this.scene.edges.set(edgeOf(host, memberAt(host.start), memberAt(host.end), sizes), {
        host,
        labels,
      });
    }
  }
}

export async function buildScene(
  data: LayoutData,
  helpers: Helpers,
  root: Selection,
): Promise<Scene> {
  const builder = new SceneBuilder(data, helpers, root);
  await builder.addNodes();
  await builder.addEdges();
  return builder.scene;
}
