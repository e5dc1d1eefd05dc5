/** Draws the user's text with Mermaid's own layout and with ours, whenever something changes. */
import mermaid from "mermaid";
import { createLoaders } from "graphviz-column/mermaid";

const [source, message, mode, width, bound, theirs, ours] = [
  "source",
  "message",
  "mode",
  "width",
  "bound",
  "theirs",
  "ours",
].map((id) => document.getElementById(id));

/** In milliseconds: how long the typing must rest before the text is drawn. */
const PAUSE = 200;

// What is secure cannot be set by the text, which could otherwise choose the layout of both sides.
const CONFIG = {
  startOnLoad: false,
  securityLevel: "strict",
  suppressErrorRendering: true,
  secure: [...mermaid.mermaidAPI.defaultConfig.secure, "layout"],
};

let drawings = 0;

async function render(text, config) {
  mermaid.initialize({ ...CONFIG, ...config });
  return (await mermaid.render(`drawing${drawings++}`, text)).svg;
}

async function drawBoth() {
  const text = source.value;
  const notices = [];
  const maxwidth = width.value === width.max ? undefined : width.value;
  bound.value = maxwidth ? `${maxwidth} px` : "any";
  mermaid.registerLayoutLoaders(
    createLoaders({ mode: mode.value, maxwidth, onNotice: (notice) => notices.push(notice) }),
  );
  try {
    // Mermaid has sanitized these, and nothing else reaches the page as markup.
    [theirs.innerHTML, ours.innerHTML] = [
      await render(text, {}),
      await render(text, { layout: "column" }),
    ];
    message.textContent = notices.join("\n");
    document.body.classList.remove("stale");
  } catch (error) {
    message.textContent = text.trim() ? error.message : "Type a diagram.";
    document.body.classList.add("stale");
  }
}

// Mermaid has one configuration, so a drawing must end before the next one starts.
let finished = drawBoth();
let timer;
document.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(() => (finished = finished.then(drawBoth)), PAUSE);
});
