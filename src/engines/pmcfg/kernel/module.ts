import base64 from "../../../../generated/inside-bytes.js";

/** The inside pass, for Node and browsers. A Worker may not compile bytes: see `module.workerd.ts`. */
export function kernelModule(): WebAssembly.Module {
  return new WebAssembly.Module(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)));
}
