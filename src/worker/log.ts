/** One line a request. Every value is ours or the operator's: nothing that a caller wrote. */
export interface LogLine {
  method: string;
  /** The route's pattern, not the path. */
  route?: string;
  status?: number;
  grammar?: string;
  version?: string;
  fallback?: boolean;
  op?: string;
  /** The reply's `status`. */
  outcome?: string;
  engine?: string;
  steps?: number;
  /** The error's `code`. */
  error?: string;
  /** For an internal error: its type and where it was thrown. */
  trace?: string[];
}

const TRACE_FRAMES = 8;

/** Leaves the message out, since it may quote the request. */
export function traceOf(error: unknown): string[] {
  if (!(error instanceof Error)) return [typeof error];
  const stack = error.stack ?? "";
  const frames = stack.slice(stack.indexOf(error.message) + error.message.length).split("\n");
  return [error.name, ...frames.slice(1, 1 + TRACE_FRAMES).map((frame) => frame.trim())];
}
