/** The engine's WebAssembly, compressed with gzip and written in base 64. package.mk makes it. */
declare const binary: string;
export default binary;
