/** Runs the engine's WebAssembly. All callers share one compiled module and one idle instance. */
import binary from "./binary.js";

/** See wasm/exports.c. */
interface Exports {
  _initialize(): void;
  reserve(size: number): number;
  draw(request: number): number;
  replySize(): number;
  release(): void;
  refusal(): number;
}

interface Instance {
  exports: Exports;
  memory: WebAssembly.Memory;
  maxMemory: number;
}

const PAGE = 2 ** 16;
const MEGABYTE = 2 ** 20;

/** In bytes. The least is the initial memory that package.mk links with. */
export const MEMORY = { least: 16 * MEGABYTE, usual: 1024 * MEGABYTE, most: 2048 * MEGABYTE };

/** WebAssembly's memory never shrinks, so an instance that has grown beyond this is let go. */
const MOST_IDLE_MEMORY = 64 * MEGABYTE;

/** The C library's snprintf brings these calls along, though the engine opens no file. */
const BAD_FILE = (): number => 8;
const NO_FILES = { fd_close: BAD_FILE, fd_seek: BAD_FILE, fd_write: BAD_FILE };

class GivenUp extends Error {}

let compiled: Promise<WebAssembly.Module> | undefined;
let idle: Instance | undefined;
let queue: Promise<unknown> = Promise.resolve();

async function compile(): Promise<WebAssembly.Module> {
  const packed = Uint8Array.from(atob(binary), (character) => character.charCodeAt(0));
  const reader = new Blob([packed])
    .stream()
    .pipeThrough(new DecompressionStream("gzip"))
    .getReader();
  const chunks: BlobPart[] = [];
  for (let read = await reader.read(); !read.done; read = await reader.read())
    chunks.push(read.value);
  return WebAssembly.compile(await new Blob(chunks).arrayBuffer());
}

async function instantiate(maxMemory: number): Promise<Instance> {
  const module = await (compiled ??= compile());
  const maximum = Math.floor(maxMemory / PAGE);
  const memory = new WebAssembly.Memory({ initial: MEMORY.least / PAGE, maximum });
  const giveUp = (): never => {
    throw new GivenUp();
  };
  const instance = await WebAssembly.instantiate(module, {
    env: { memory },
    host: { giveUp },
    wasi_snapshot_preview1: NO_FILES,
  });
  const exports = instance.exports as unknown as Exports;
  exports._initialize();
  return { exports, memory, maxMemory };
}

function reasonFor(error: unknown, { exports, memory, maxMemory }: Instance): string {
  if (!(error instanceof GivenUp)) return `the engine stopped with ${String(error)}`;
  const address = exports.refusal();
  if (address === 0)
    return `out of memory, of which maxMemory allows ${Math.floor(maxMemory / MEGABYTE)} MB`;
  const bytes = new Uint8Array(memory.buffer, address);
  return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
}

async function answer(request: Uint8Array, name: string, maxMemory: number): Promise<ArrayBuffer> {
  const instance = idle?.maxMemory === maxMemory ? idle : await instantiate(maxMemory);
  const { exports, memory } = instance;
  // An instance that fails is left in the middle of a call, and must not serve again.
  idle = undefined;
  try {
    const address = exports.reserve(request.length);
    new Uint8Array(memory.buffer, address).set(request);
    const start = exports.draw(address);
    const reply = memory.buffer.slice(start, start + exports.replySize());
    exports.release();
    if (memory.buffer.byteLength <= MOST_IDLE_MEMORY) idle = instance;
    return reply;
  } catch (error) {
    const reason = reasonFor(error, instance);
    throw new Error(`column: ${name} cannot be drawn: ${reason}`, { cause: error });
  }
}

/** Calls take turns, so that many at once need only one instance. `name` is for messages. */
export function run(request: Uint8Array, name: string, maxMemory: number): Promise<ArrayBuffer> {
  const reply = queue.then(() => answer(request, name, maxMemory));
  queue = reply.then(
    () => undefined,
    () => undefined,
  );
  return reply;
}

/** In bytes: what the engine holds between calls. */
export const idleMemory = (): number => idle?.memory.buffer.byteLength ?? 0;
