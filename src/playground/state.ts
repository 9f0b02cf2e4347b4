/** Everything that the user has chosen. It lives in the address, so that a link shares it. */
import type { DisambiguateRequest } from "../client/parser.ts";
import type { Example } from "../tables/manifest.ts";

export interface State {
  grammar: string;
  text: string;
  lang: string;
  budget: string;
  /** Further request fields, as the JSON that was typed. */
  fields: string;
  repair: boolean;
  local: boolean;
  answers: string[];
}

/** The fields that every operation on text takes. */
const SHARED_FIELDS = ["start", "strict", "lists", "context", "constraints", "repair"];
const REPAIR = { spelling: true, skip: 2 };

/** The fragment is never sent to the server, so the text stays out of its logs. */
export function fromFragment(fragment: string): State {
  const query = new URLSearchParams(fragment.replace(/^#/, ""));
  const text = (name: string): string => query.get(name) ?? "";
  return {
    grammar: text("grammar"),
    text: text("text"),
    lang: text("lang"),
    budget: text("budget"),
    fields: text("fields"),
    repair: query.has("repair"),
    local: query.has("local"),
    answers: query.getAll("answers"),
  };
}

export function toFragment(state: State): string {
  const pairs = Object.entries(state).flatMap(([name, value]) =>
    [value].flat().flatMap((one) => (one ? [[name, String(one)]] : [])),
  );
  return `#${new URLSearchParams(pairs).toString()}`;
}

export function withExample(state: State, example: Example | undefined): State {
  const fields = Object.entries(example ?? {}).filter(([name]) => SHARED_FIELDS.includes(name));
  return {
    ...state,
    text: example?.text ?? "",
    lang: typeof example?.lang === "string" ? example.lang : "",
    fields: fields.length > 0 ? JSON.stringify(Object.fromEntries(fields)) : "",
    answers: [],
  };
}

export type Fields = Omit<DisambiguateRequest, "text" | "tokens">;

/** The request's fields, but for its text. Throws if what was typed is no JSON object. */
export function fieldsOf({ lang, budget, repair, fields }: State): Fields {
  return {
    ...(lang && { lang }),
    ...(budget && { budget: Number(budget) }),
    ...(repair && { repair: REPAIR }),
    ...readObject(fields.trim() || "{}"),
  };
}

/** Those of `parse`'s fields that `complete`, `disambiguate` and `translate` take too. */
export function sharedFields(fields: Fields): Fields {
  const shared = [...SHARED_FIELDS, "lang", "budget"];
  return Object.fromEntries(Object.entries(fields).filter(([name]) => shared.includes(name)));
}

function readObject(json: string): object {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch (error) {
    throw new Error(`The further fields are not JSON: ${(error as Error).message}`, {
      cause: error,
    });
  }
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value;
  throw new Error("The further fields must be a JSON object.");
}
