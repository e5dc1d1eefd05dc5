/** The loaders for `mermaid.registerLayoutLoaders`. */
import type { Mode } from "./engine/problem.js";
import type { Helpers, LayoutData, Selection } from "./mermaid/host.js";
import { DIAGRAM_MODES, optionsOf } from "./mermaid/page.js";
import type { LoaderOptions } from "./mermaid/page.js";
import { paintScene } from "./mermaid/paint.js";
import { buildScene } from "./mermaid/scene.js";
import { Notices } from "./notices.js";

export type { LoaderOptions };

export interface LayoutLoader {
  name: string;
  loader: () => Promise<{ render(data: unknown, svg: unknown, helpers: unknown): Promise<void> }>;
}

function loaderOf(name: string, mode: Mode | undefined, given: LoaderOptions): LayoutLoader {
  const notices = new Notices(given.onNotice);
  const loader = async () => {
    // A page that never asks for this layout never loads the engine.
    const { draw } = await import("./engine/draw.js");
    const render = async (data: LayoutData, svg: Selection, helpers: Helpers): Promise<void> => {
      const page = svg.select("g");
      helpers.insertMarkers(page, data.markers ?? [], data.type, data.diagramId);
      const scene = await buildScene(data, helpers, page.append("g").attr("class", "root"));
      const options = optionsOf(data, given, mode, notices);
      const edges = [...scene.edges.keys()];
      const drawing = await draw({ options, nodes: scene.nodes, edges }, "the diagram");
      await paintScene(scene, drawing, data, helpers);
      for (const notice of drawing.notices) notices.tell(notice);
    };
    return { render };
  };
  return { name, loader };
}

/** The layout `column`, and one such as `column.layered` for each other mode, with these options. */
export function createLoaders(options: LoaderOptions = {}): LayoutLoader[] {
  return DIAGRAM_MODES.map((mode) =>
    mode === "column"
      ? loaderOf(mode, undefined, options)
      : loaderOf(`column.${mode}`, mode, options),
  );
}

export default createLoaders();
