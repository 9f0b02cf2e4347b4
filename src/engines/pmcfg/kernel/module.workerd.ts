import compiled from "../../../../generated/inside.wasm";

/** The inside pass, as Cloudflare compiled it when the Worker was deployed. */
export function kernelModule(): WebAssembly.Module {
  return compiled;
}
