import type { Problems } from "../../diagnostics/problems.ts";
import type { XmlElement } from "../xml/element.ts";

/** What a reader has to say about an export. A remark that recurs is made once, with its lines. */
export class Remarks {
  constructor(readonly problems: Problems) {}

  warn({ source }: XmlElement, message: string, hint?: string): void {
    this.problems.warnOnce(source, message, hint);
  }

  error({ source }: XmlElement, message: string, hint?: string): void {
    this.problems.errorOnce(source, message, hint);
  }

  /** Undefined if the text is empty, and with an error if it is no whole number up to `most`. */
  whole(origin: XmlElement, text: string, what: string, most: number): number | undefined {
    if (text === "") return undefined;
    if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
    this.error(origin, `${what} must be a whole number from 0 to ${most}.`);
    return undefined;
  }
}
