import { ensureBuilt } from "./built.ts";

export default () => ["kernel", "release"].forEach(ensureBuilt);
