/** `hedgerow/compiler`: from sources to tables. It needs Node. */
export { compile, type Compiled, findSources } from "./compile.ts";
export { type Diagnostic, formatDiagnostic, GrammarError } from "./diagnostics.ts";
export { type ExampleResult, runExamples } from "./examples.ts";
export { fileBytes, openTables, readTablesFile, type Tables } from "./tables/assemble.ts";
