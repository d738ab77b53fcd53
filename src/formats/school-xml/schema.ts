/** Validates against schema/school.xsd, and says what is wrong in plain words. */
import type { Problems } from "../../diagnostics/problems.ts";
import type { XmlElement } from "../xml/element.ts";
import { xmlLines } from "../xml/write.ts";
import { formOf } from "./forms.ts";
import { checkNames } from "./names.ts";
import { hintFor } from "./value-hints.ts";
import { type ElementType, shippedSchema } from "./vocabulary.ts";

const ONE_GIB_OF_PAGES = 16_384;

/** Values that fail are removed and their elements marked, so that reading can go on. */
export async function validate(root: XmlElement, problems: Problems): Promise<void> {
  const { text: schema, vocabulary } = shippedSchema();
  const types = checkNames(root, vocabulary, problems);
  requireSections(root, types.get(root), problems);
  if (types.entries().every(([element, type]) => surelyFits(element, type))) return;

  const { validateXML } = await import("xmllint-wasm");
  // With one element on each line, the validator's line numbers name the element.
  const byLine: XmlElement[] = [];
  // The schema cannot declare xml:space without importing another schema.
  const xml = xmlLines(root, "", [], byLine).join("\n").replaceAll(' xml:space="preserve"', "");
  const { valid, errors } = await validateXML({ xml, schema, maxMemoryPages: ONE_GIB_OF_PAGES });
  const reported = new Set<string>();
  for (const { loc, message } of errors) {
    const element = byLine[(loc?.lineNumber ?? 0) - 1];
    const type = types.get(element);
    const attribute = /Element '[^']+'(?:, |: The )attribute '([^']+)'/.exec(message)?.[1];
    const key = `${loc?.lineNumber} ${attribute}`;
    if (!type || reported.has(key)) continue;
    reported.add(key);
    report(element, type, attribute, problems);
    element.faulty = true;
  }
  if (!valid && !problems.hasErrors) {
    problems.fatal(root.source, `The file does not fit the format: ${errors[0]?.message}`);
  }
}

/** For an element whose names have been checked. If this is false, the validator has to decide. */
function surelyFits(element: XmlElement, type: ElementType): boolean {
  let fits = type.requiredAttributes.every((name) => element.has(name));
  element.attributes.forEach((value, name) => {
    fits &&= type.attributes.get(name)?.type.surelyAccepts(value) ?? true;
  });
  return fits && type.isComplete && (type.text?.surelyAccepts(element.text) ?? true);
}

function report(
  element: XmlElement,
  type: ElementType,
  attribute: string | undefined,
  problems: Problems,
): void {
  const known = type.attributes.get(attribute ?? "");
  if (attribute && known) {
    const value = element.get(attribute);
    element.attributes.delete(attribute);
    if (value !== undefined) {
      if (attribute === "id") {
        if (!value) problems.hasNameless.add(element.name);
        for (const word of [value, ...value.split(" ")]) problems.lostIds.add(word);
      }
      const message = `${attribute}="${value.slice(0, 60)}" must be ${known.type.expected}.`;
      problems.error(element.sourceOf(attribute), message, hintFor(value, known.type));
    } else {
      if (attribute === "id") problems.hasNameless.add(element.name);
      problems.error(
        element.source,
        `<${element.name}> needs the attribute "${attribute}".`,
        `Add ${attribute}="…", as in ${
          formOf(element.name, type, element, type.text || element.children.length > 0 ? "…" : "")
        }. ${known.help}`,
      );
    }
  } else if (type.text) {
    const message = `The text of <${element.name}> must be ${type.text.expected}, and is ${
      element.text ? `"${element.text.slice(0, 60)}"` : "missing"
    }.`;
    const hint = element.text
      ? hintFor(element.text, type.text)
      : `Write it as ${formOf(element.name, type, element)}`;
    problems.error(element.source, message, hint);
    element.text = "";
  }
}

function requireSections(
  root: XmlElement,
  type: ElementType | undefined,
  problems: Problems,
): void {
  const missing = type?.required?.filter((name) => !root.child(name)) ?? [];
  for (const name of missing) {
    problems.error(root.source, `The school has no <${name}> section.`, "Every school needs one.");
  }
  if (missing.length > 0) problems.finish();
}
