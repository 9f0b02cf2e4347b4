/** `hedgerow/app`: the service as a part of another Worker. */
export { type Bindings, createApp } from "./app.ts";
export { warmUp } from "./startup/warm-up.ts";
