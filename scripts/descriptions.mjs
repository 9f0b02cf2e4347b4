/** Only OpenAPI and MCP show what describes an operation or a field, so a page does without it. */
import { readFileSync } from "node:fs";

export function withoutDescriptions() {
  return {
    name: "without descriptions",
    setup: (build) =>
      build.onLoad(
        { filter: /operations[\\/][\w-]+\.ts$/, namespace: "file" },
        async ({ path }) => {
          const { parseSync, Visitor } = await import("rolldown/utils");
          const source = readFileSync(path, "utf8");
          const texts = [];
          new Visitor({
            CallExpression: ({ callee, arguments: [, text] }) =>
              callee.name === "optional" && texts.push(text),
            Property: ({ key, value }) => key.name === "summary" && texts.push(value),
          }).visit(parseSync(path, source).program);
          const contents = texts
            .toSorted((a, b) => b.start - a.start)
            .reduce(
              (rest, { start, end }) => `${rest.slice(0, start)}""${rest.slice(end)}`,
              source,
            );
          return { contents, loader: "ts" };
        },
      ),
  };
}
