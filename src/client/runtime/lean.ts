/** The entry of each lean runtime: `parse` and `complete` alone. */
import { complete } from "../../operations/complete.ts";
import { parse } from "../../operations/parse.ts";
import { host, type Open } from "./host.ts";
import { leftOut } from "./left-out.ts";

export const open: Open = host(
  (op) => [parse, complete].find((one) => one.name === op) ?? leftOut(),
);
