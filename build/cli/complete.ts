import { complete } from "../../src/operations/complete.ts";
import type { CompleteReply, Completion, Slot } from "../../src/operations/replies.ts";
import { printable } from "./io.ts";
import { showFailure } from "./parse.ts";
import { textCommand } from "./text-command.ts";

export const completeCommand = textCommand(complete, showReply);

function showReply(reply: CompleteReply, text: string): string {
  if (reply.failure !== undefined) return showFailure(reply.failure, text);
  return [
    ...reply.completions.map((completion) => showCompletion(completion, text)),
    ...reply.slots.map(showSlot),
    ...(reply.sentence ? ["(The text is complete as it stands.)"] : []),
    ...(reply.status === "budget" ? ["(The budget ran out, so there may be more.)"] : []),
  ]
    .map(printable)
    .join("\n");
}

/** The whole text as it would be with the completion accepted. */
function showCompletion({ text: inserted, start, end, label }: Completion, text: string): string {
  const whole = text.slice(0, start) + inserted + text.slice(end);
  return label === undefined ? whole : `${whole}  (${label})`;
}

function showSlot({ name, type, min, max }: Slot): string {
  const range = min === undefined || max === undefined ? "" : ` from ${min} to ${max}`;
  return `<${name}: ${type}${range}>`;
}
