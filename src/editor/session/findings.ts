/** Diagnostics for the page, each tied to the elements that it concerns. */
import { basename } from "node:path";
import { DiagnosedError, type Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { XmlElement } from "../../formats/xml/element.ts";
import { check } from "../../pipeline/check.ts";
import type { Source } from "../../school/source.ts";
import { type ElementKey, isAtOrBefore } from "./elements.ts";
import { type Opened, perVersion } from "./opened.ts";
import { reworded } from "./wording.ts";

export interface Finding extends Pick<Diagnostic, "severity" | "message" | "hint"> {
  /** "school.xml, line 12" */
  readonly place?: string;
  /** The element that it is about, unless that is in another file. */
  readonly at?: ElementKey;
  readonly attribute?: string;
  /** Other lines that take part in it. */
  readonly related: readonly { message: string; place: string; at?: ElementKey }[];
}

/** All that `check` reports: mistakes, warnings and proofs of impossibility. Errors come first. */
export const findingsOf = perVersion(
  (opened, options: Parameters<typeof check>[2]): Finding[] =>
    [...opened.diagnostics, ...checked(opened, options)]
      .map((own) => findingOf(own, opened))
      .sort((a, b) => Number(b.severity === "error") - Number(a.severity === "error")),
);

function checked({ read, lock }: Opened, options: Parameters<typeof check>[2]) {
  try {
    return read ? check(read.school, lock, { ...options, asksForSecret: true }) : [];
  } catch (error) {
    if (error instanceof DiagnosedError) return error.diagnostics;
    throw error;
  }
}

export function findingOf(
  { severity, message, hint, source, related = [] }: Diagnostic,
  opened: Opened,
): Finding {
  const element = source && opened.elements?.around(source);
  return {
    severity,
    message: reworded(message),
    hint: hint && reworded(hint),
    place: source && placeName(source),
    at: source && keyAt(source, opened),
    attribute: element && attributeAt(element, source),
    related: related.map(({ message, source }) => ({
      message,
      place: placeName(source),
      at: keyAt(source, opened),
    })),
  };
}

/** The key of the element that something was read from. What comes from a `<source>` has none. */
export function keyAt(source: Source, { elements }: Opened): ElementKey | undefined {
  const element = elements?.around(source);
  return element && elements?.keyOf(element);
}

function placeName({ file, line, cell }: Source): string {
  return `${basename(file)}, ${cell ? `cell ${cell}` : `line ${line}`}`;
}

function attributeAt(element: XmlElement, source: Source): string | undefined {
  if (element.text.trim() && isAtOrBefore(element.textSource, source)) return undefined;
  return [...element.attributes.keys()].findLast((name) =>
    isAtOrBefore(element.sourceOf(name), source)
  );
}
