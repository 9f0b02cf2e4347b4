/** The parts of the element and the playground that need no browser. */
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { insert } from "../../src/client/element/insertion.ts";
import { asCurl, asFetch } from "../../src/playground/snippets.ts";
import { fromFragment, toFragment } from "../../src/playground/state.ts";
import { layOut } from "../../src/playground/tree-layout.ts";

const AWKWARD = 'it\'s "$(echo no)" `echo no` $HOME \\ !! <b>&#\n\u001b[2J\u202e\u0085 😀';

test.each([
  ["turn on the liv|", "living room", 12, "turn on the living room |"],
  ["Tu|", "turn", 0, "Turn |"],
  ["a la|rge tea", "latte", 2, "a latte |tea"],
  ["a |tea", "large", 2, "a large |tea"],
  ["je |", "m'", 3, "je m'|"],
  ["打|灯", "打开", 0, "打开|灯"],
])("completing %j with %j", (before, word, start, after) => {
  const at = before.indexOf("|");
  const { text, cursor } = insert(before.replace("|", ""), at, {
    text: word,
    start,
    end: at,
    weight: 0,
  });
  expect(`${text.slice(0, cursor)}|${text.slice(cursor)}`).toBe(after);
});

test("the copied curl line hands any text to curl as it is, and shows no control character", () => {
  const request = { text: AWKWARD };
  const line = asCurl({
    endpoint: "http://x",
    grammar: "it's",
    op: "parse",
    request,
    keyed: false,
  });
  const script = `curl() { printf '%s\\n' "$@"; }\n${line}`;
  const [url, , , , body] = execFileSync("sh", ["-c", script], { encoding: "utf8" }).split("\n");
  expect([url, JSON.parse(body)]).toEqual(["http://x/v1/grammars/it's/parse", request]);
  expect(line.replaceAll("\\\n", "")).not.toMatch(/[\p{Cc}\p{Cf}]/u);
});

test("so does the copied fetch", () => {
  const request = { text: AWKWARD };
  const code = asFetch({ endpoint: "http://x", grammar: "g", op: "parse", request, keyed: true });
  const script = `const key = "k", fetch = (_, init) => ({ json: () => init.body });\n${code}\nconsole.log(reply)`;
  const printed = execFileSync(process.execPath, ["--input-type=module", "-e", script]);
  expect(JSON.parse(String(printed))).toEqual(request);
});

test("a link holds the whole state", () => {
  const state = {
    ...fromFragment(""),
    grammar: "g",
    text: AWKWARD,
    repair: true,
    answers: ["a", "b+"],
  };
  expect(fromFragment(new URL(toFragment(state), "http://x").hash)).toEqual(state);
});

test("phrases that cross keep the words in order, and get rows of their own", () => {
  const word = (text, at) => ({ label: text, text, spans: [[at, at + 1]], children: [] });
  const pair = (label, ...children) => ({
    label,
    spans: children.flatMap((c) => c.spans),
    children,
  });
  const children = [pair("X", word("a", 0), word("c", 2)), pair("Y", word("b", 1), word("d", 3))];
  const { nodes } = layOut({ label: "S", spans: [[0, 4]], children }, () => 20);
  const at = Object.fromEntries(nodes.map((node) => [node.tree.label, node]));
  expect(["d", "c", "b", "a"].sort((m, n) => at[m].x - at[n].x).join("")).toBe("abcd");
  expect([at.X.x, at.Y.x]).toEqual([at.a.x, at.b.x]);
  expect([[at.X.row, at.Y.row].sort((m, n) => m - n), at.S.row]).toEqual([[1, 2], 3]);
});
