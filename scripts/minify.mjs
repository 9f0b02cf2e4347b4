/** What makes a page's runtime smaller than esbuild alone leaves it, by some four in a hundred. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./stamps.mjs";

const PRIVATE_MEMBER = /^\s*private (?:readonly |get |\*)?(\w+)/gm;

// These read minified code.
const KEY_OR_STRING = /(?<![.\w])(\w+)[:"]/g;
const USED_FROM_OUTSIDE = /(?<!this)\.(\w+)/g;
const READ_FROM_OUTSIDE = /(?<!this)\.(\w+)\b(?!\()/g;
const METHOD_DEFINITION = /[{}*](\w+)\([^()]*\)\{/g;

/** A plugin that shortens the names of members, then lets Oxc's minifier fold and inline. */
export function minifyingFurther() {
  return {
    name: "minifying further",
    setup: (build) =>
      build.onEnd(async ({ errors, metafile, outputFiles }) => {
        if (errors.length > 0) return;
        const [file] = outputFiles;
        const { target, minify, charset } = build.initialOptions;
        const names = internalNames(file.text, Object.keys(metafile.inputs));
        const mangleProps = new RegExp(`^(${names.join("|")})$`);
        const options = { format: "esm", target, minify, charset, mangleProps };
        const { code } = await build.esbuild.transform(file.text, options);
        const { minifySync } = await import("rolldown/utils");
        const result = minifySync(file.path, code, { module: true, compress: { target } });
        if (result.errors.length > 0) throw new Error(result.errors[0].message);
        file.contents = Buffer.from(result.code);
      }),
  };
}

/**
 * esbuild renames a property everywhere, so a name is shortened only if data cannot have it: a
 * private member that is used on nothing but `this`, or a method that others only ever call.
 */
function internalNames(code, inputs) {
  const keys = captured(code, KEY_OR_STRING);
  const used = captured(code, USED_FROM_OUTSIDE);
  const read = captured(code, READ_FROM_OUTSIDE);
  const foreign = foreignNames();
  const source = inputs
    .filter((file) => file.startsWith("src/"))
    .map((file) => readFileSync(join(ROOT, file), "utf8"));
  const privates = [...captured(source.join("\n"), PRIVATE_MEMBER)];
  const methods = [...captured(code, METHOD_DEFINITION)];
  return [
    ...privates.filter((name) => !used.has(name)),
    ...methods.filter((name) => used.has(name) && !read.has(name) && !foreign.has(name)),
  ].filter((name) => !keys.has(name));
}

/** Methods that are defined or called outside the bundle: the language's, and the kernel's. */
function foreignNames() {
  const kernel = new WebAssembly.Module(readFileSync(join(ROOT, "generated/inside.wasm")));
  const globals = [globalThis, Intl, WebAssembly].flatMap((scope) =>
    Object.getOwnPropertyNames(scope)
      .filter((name) => /^[A-Z]/.test(name))
      .map((name) => scope[name]),
  );
  const unnamed = [(function* () {})(), new Intl.Segmenter().segment("")];
  const objects = [...globals, ...globals.map((value) => value?.prototype), ...unnamed];
  return new Set([
    ...objects.flatMap(memberNames),
    ...WebAssembly.Module.exports(kernel).map(({ name }) => name),
  ]);
}

function memberNames(object) {
  if (Object(object) !== object) return [];
  return [...Object.getOwnPropertyNames(object), ...memberNames(Object.getPrototypeOf(object))];
}

function captured(text, pattern) {
  return new Set(Array.from(text.matchAll(pattern), ([, name]) => name));
}
