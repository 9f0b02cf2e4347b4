import { partName, type View } from "../../tables/grammar.ts";
import type { Loaded } from "./notation.ts";

/** One kind of part of the request's language. */
export function viewOf<T>({ grammar, language }: Loaded, kind: string, view: View<T>): T {
  return grammar.view(partName(language.name, kind), view);
}
