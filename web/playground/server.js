/** Serves the files of a folder to this machine alone. */
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";

const TYPES = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
};

/** Port 0 stands for any free one. */
export async function serve(folder, port) {
  const server = createServer(async (request, response) => {
    const path = normalize(request.url.split("?")[0]).replace(/\/$/, "/index.html");
    const body = await readFile(join(folder, join("/", path))).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { "Content-Type": TYPES[extname(path)] ?? "text/plain" });
    response.end(body);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return { server, origin: `http://127.0.0.1:${server.address().port}` };
}
