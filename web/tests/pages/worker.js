import Column from "graphviz-column";

self.onmessage = async ({ data }) => self.postMessage(await new Column().layout(data));
