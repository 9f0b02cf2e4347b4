/** The one interface to a grammar, whether it is parsed by the Worker or in the page. */
import type { LinearizeReply } from "../operations/linearize.ts";
import type { CompleteReply, DisambiguateReply, ParseReply, Reply } from "../operations/replies.ts";
import type { ParseRequest, textFields } from "../operations/requests.ts";
import type { TranslateReply } from "../operations/translate.ts";

type TextRequest = Pick<ParseRequest, keyof typeof textFields | "budget">;

export interface CompleteRequest extends TextRequest {
  limit?: number;
}

export interface DisambiguateRequest extends TextRequest {
  answers?: string[];
  reply?: string;
  threshold?: number;
  k?: number;
}

export interface TranslateRequest extends Omit<TextRequest, "lists" | "context"> {
  to?: string[];
  k?: number;
  prefer?: string[];
  split?: boolean;
}

export interface LinearizeRequest {
  expression: string;
  to?: string[];
  strict?: boolean;
  budget?: number;
}

export interface CallOptions {
  /** Cancels the call, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** A text that does not parse is a reply. A request that cannot be served is a `HedgerowError`. */
export abstract class Parser {
  /** Any operation, by its name. */
  abstract perform<R extends Reply>(op: string, request: object, options?: CallOptions): Promise<R>;

  parse(request: ParseRequest, options?: CallOptions): Promise<ParseReply> {
    return this.perform("parse", request, options);
  }

  complete(request: CompleteRequest, options?: CallOptions): Promise<CompleteReply> {
    return this.perform("complete", request, options);
  }

  disambiguate(request: DisambiguateRequest, options?: CallOptions): Promise<DisambiguateReply> {
    return this.perform("disambiguate", request, options);
  }

  translate(request: TranslateRequest, options?: CallOptions): Promise<TranslateReply> {
    return this.perform("translate", request, options);
  }

  linearize(request: LinearizeRequest, options?: CallOptions): Promise<LinearizeReply> {
    return this.perform("linearize", request, options);
  }
}
