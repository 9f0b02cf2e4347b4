import base64 from "../../../../generated/inside-bytes.js";

let compiled: WebAssembly.Module | undefined;

/** The inside pass, for Node and browsers. A Worker may not compile bytes: see `module.workerd.ts`. */
export function kernelModule(): WebAssembly.Module {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)));
  return compiled;
}
