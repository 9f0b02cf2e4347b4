/** `hedgerow/client`: the typed HTTP client. It needs only `fetch`. */
export { HedgerowError } from "../errors.ts";
export type { IntentMeaning, MeaningPart } from "../operations/intents/meaning.ts";
export type { LinearizeReply } from "../operations/linearize.ts";
export type * from "../operations/replies.ts";
export type { ParseRequest } from "../operations/requests.ts";
export type { TranslateReply } from "../operations/translate.ts";
export type { GrammarInfo } from "../worker/description.ts";
export { Client, type ClientOptions, type Health } from "./client.ts";
export { Latest } from "./latest.ts";
export * from "./parser.ts";
