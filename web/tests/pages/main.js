/** Offers the tests a layout on the page's thread, and one in a worker. */
import Column from "graphviz-column";

window.layOut = (graph) => new Column().layout(graph);

window.layOutInWorker = (graph) =>
  new Promise((resolve, reject) => {
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message));
    worker.postMessage(graph);
  });
