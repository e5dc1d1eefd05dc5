/** The class that takes the place of elkjs's. */
import { refuse } from "./elk/checks.js";
import type { ElkNode, LayoutOptions } from "./elk/json.js";
import { OptionReader } from "./elk/options.js";
import { readGraph } from "./elk/read.js";
import { writeGraph } from "./elk/write.js";
import { draw } from "./engine/draw.js";
import { MEMORY } from "./engine/runtime.js";
import { Notices } from "./notices.js";
import type { NoticeListener } from "./notices.js";
import { numberFrom, parseValue, show } from "./values.js";

export type * from "./elk/json.js";

export interface ColumnArguments {
  /** These hold for every element of every graph that does not set them itself. */
  defaultLayoutOptions?: LayoutOptions;
  /** Hears of options that are not obeyed and bounds that are not met, in place of the console. */
  onNotice?: NoticeListener;
  /** In bytes: the most that one layout may take. The default is 1 GB. */
  maxMemory?: number;
  /** Accepted for elkjs's sake, and not used. */
  algorithms?: string[];
  /** Reported and ignored: the layout runs on the caller's thread. */
  workerUrl?: string;
  /** Likewise. */
  workerFactory?: unknown;
}

export interface ElkLayoutArguments {
  /** These hold for every element of this graph that does not set them itself. */
  layoutOptions?: LayoutOptions;
  /** Reported and ignored. */
  logging?: boolean;
  /** Likewise. */
  measureExecutionTime?: boolean;
}

/** A graph with the fields that a layout adds, beside those of its own type. */
export type Drawn<Graph extends ElkNode> = Omit<Graph, "children" | "edges"> &
  Omit<ElkNode, "children" | "edges"> & {
    children?: (NonNullable<Graph["children"]>[number] & ElkNode)[];
    edges?: (NonNullable<Graph["edges"]>[number] & NonNullable<ElkNode["edges"]>[number])[];
  };

export default class Column {
  private readonly defaults: LayoutOptions | undefined;
  private readonly notices: Notices;
  private readonly maxMemory: number;

  constructor(args: ColumnArguments = {}) {
    const bytes = numberFrom(MEMORY.least, MEMORY.most);
    this.defaults = args.defaultLayoutOptions;
    this.notices = new Notices(args.onNotice);
    this.maxMemory =
      parseValue(bytes, args.maxMemory ?? MEMORY.usual) ??
      refuse("maxMemory", `is ${show(args.maxMemory)}, but must be ${bytes.accepted} bytes`);
    for (const name of ["workerUrl", "workerFactory"] as const)
      if (args[name])
        this.notices.tellOnce(
          name,
          `${name} is ignored: import this package in a worker of your own`,
        );
  }

  /** Draws a graph. As elkjs does, it writes into that graph, and returns it. */
  async layout<Graph extends ElkNode>(
    graph: Graph,
    args: ElkLayoutArguments = {},
  ): Promise<Drawn<Graph>> {
    for (const name of ["logging", "measureExecutionTime"] as const)
      if (args[name]) this.notices.tellOnce(name, `${name} is ignored: this engine keeps no log`);
    const options = new OptionReader(this.notices, [this.defaults, args.layoutOptions]);
    const input = readGraph(graph, options, this.notices);
    const drawing = await draw(input.problem, input.subject, this.maxMemory);
    writeGraph(input, drawing);
    for (const notice of drawing.notices) this.notices.tell(notice);
    return graph;
  }

  /** There is no worker to end, but programs written for elkjs call this. */
  terminateWorker(): void {}
}
