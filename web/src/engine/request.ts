/** Writes a problem as the request that wasm/request.c reads. */
import { NO_SIZE, ORIGIN, SIDES } from "../geometry.js";
import type { Size } from "../geometry.js";
import { entryOf, present } from "../lookup.js";
import type { Numbering, Row } from "./numbering.js";
import { DIRECTIONS, LABEL_KINDS, LINES, MODES, OUTLINES, PRIORITIES } from "./problem.js";
import type { Cluster, Edge, End, Node, Options, Problem } from "./problem.js";

const NONE = -1;
const USUAL_ASPECT = 4 / 3;

const choice = <T>(words: readonly T[], word: T | undefined): number =>
  word === undefined ? NONE : words.indexOf(word);

/** The engine's gaps are whole numbers from 1. */
const gap = (length: number | undefined): number =>
  length === undefined ? NONE : Math.max(1, Math.ceil(length));

class RequestWriter {
  private readonly numbers = [0];
  private readonly texts: string[] = [];
  private readonly tokens = new Map<string, number>();
  private readonly rankSets = new Map<Node, number>();

  constructor(private readonly numbering: Numbering) {}

  private put(...values: (number | boolean | undefined)[]): void {
    for (const value of values) this.numbers.push(Number(value ?? 0));
  }

  private putSize({ width, height }: Size = NO_SIZE): void {
    this.put(width, height);
  }

  /** Equal texts get equal numbers from 1, and no text gets 0. */
  private token(text: string | undefined): number {
    return text === undefined ? 0 : entryOf(this.tokens, text, () => this.tokens.size + 1);
  }

  private numberOf(cluster: Cluster | undefined): number {
    return cluster ? present(this.numbering.clusters.get(cluster)).number : 0;
  }

  putOptions(options: Options): void {
    this.put(choice(LINES, options.lines), options.hasHops, choice(MODES, options.mode));
    this.put(choice(PRIORITIES, options.priority), choice(DIRECTIONS, options.direction));
    this.put(gap(options.nodeGap), gap(options.rankGap), options.hasFirmRankGap);
    this.put(gap(options.edgeGap), gap(options.bundleGap), gap(options.componentGap));
    this.put(Math.floor(options.bound.width), Math.floor(options.bound.height));
    this.put(options.aspect ?? USUAL_ASPECT, options.effort, options.seed ?? 1, options.isSketched);
  }

  putClusters(): void {
    // The engine does not know that an edge will run on from a gate, and would centre a title on it.
    const gated = new Set([...this.numbering.gates.values()].map((row) => row.cluster));
    this.put(this.numbering.clusters.size);
    for (const [cluster, { last }] of this.numbering.clusters) {
      this.put(this.numberOf(cluster.parent), last, Math.ceil(cluster.margin));
      this.putSize(cluster.title);
      this.put(
        choice(SIDES, cluster.titleSide ?? "top"),
        cluster.titleAlign ?? (gated.has(cluster) ? -1 : 0),
      );
      this.put(choice(MODES, cluster.mode));
      this.put(choice(DIRECTIONS, this.numbering.directions.get(cluster)));
    }
  }

  /** The gates at one end of a cluster are one rank set. */
  putRankSets(): void {
    const numbers = new Map<string, number>();
    const rows: Row[] = [];
    for (const [gate, row] of this.numbering.gates) {
      const key = [this.numberOf(row.cluster), row.isLast].join();
      this.rankSets.set(
        gate,
        entryOf(numbers, key, () => rows.push(row) - 1),
      );
    }
    this.put(rows.length);
    for (const row of rows) this.put(row.isLast, this.numberOf(row.cluster));
  }

  putNodes(): void {
    this.put(this.numbering.nodes.size);
    for (const node of this.numbering.nodes.keys()) {
      const { size, overhang = NO_SIZE, place = ORIGIN } = node;
      this.texts.push(node.name.replaceAll("\0", " ") + "\0");
      this.put(this.numberOf(node.parent), this.rankSets.get(node) ?? NONE);
      this.put(size.width + 2 * overhang.width, size.height + 2 * overhang.height);
      this.putSize(overhang);
      this.put(choice(OUTLINES, node.outline ?? "box"), node.isTable, node.isInvisible);
      this.put(node.place !== undefined, place.x, place.y);
    }
  }

  private putEnd(end: End, role: string, hasLabel: boolean): void {
    const node = end.at.kind === "node" ? end.at : present(this.numbering.standIns.get(end));
    const stopsAtFrame = end.at.kind === "cluster" && !this.numbering.gates.has(node);
    const { x, y, width, height } = end.port?.area ?? { ...ORIGIN, ...NO_SIZE };
    // No two labels count as equal, so each gets a place, and keeps its end out of any trunk.
    const label = hasLabel ? this.token(`label ${this.numbers.length}`) : 0;
    this.put(present(this.numbering.nodes.get(node)));
    this.put(stopsAtFrame ? this.numberOf(end.at as Cluster) : 0);
    this.put(end.port ? 1 << choice(SIDES, end.port.side) : 0, x, y, x + width, y + height);
    this.putSize(end.arrow);
    this.put(label || this.token(`${role} ${end.look}`));
    this.put(hasLabel ? 0 : this.token(end.trunk && `${role} ${end.trunk}`), label);
  }

  putEdges(edges: Edge[]): void {
    this.put(edges.length);
    for (const edge of edges) {
      this.putEnd(edge.tail, "tail", edge.labels.tail !== undefined);
      this.putEnd(edge.head, "head", edge.labels.head !== undefined);
      for (const kind of LABEL_KINDS) this.putSize(edge.labels[kind]);
      this.put(edge.minlen ?? 1, edge.spread, edge.isInvisible, edge.isDashed, edge.flows);
    }
  }

  finish(): Uint8Array {
    this.numbers[0] = this.numbers.length;
    const numbers = new Uint8Array(Float64Array.from(this.numbers).buffer);
    const texts = new TextEncoder().encode(this.texts.join(""));
    const bytes = new Uint8Array(numbers.length + texts.length);
    bytes.set(numbers);
    bytes.set(texts, numbers.length);
    return bytes;
  }
}

export function writeRequest(problem: Problem, numbering: Numbering): Uint8Array {
  const writer = new RequestWriter(numbering);
  writer.putOptions(problem.options);
  writer.putClusters();
  writer.putRankSets();
  writer.putNodes();
  writer.putEdges(problem.edges);
  return writer.finish();
}
