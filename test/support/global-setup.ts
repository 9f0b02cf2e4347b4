import { ensureBuilt } from "./built.ts";

export default () => ensureBuilt("kernel", "release");
