/**
 * Checks the names of elements and attributes before the schema does. A validator gives up on an
 * element's siblings after one unknown name; here each is reported, then corrected or left out.
 */
import type { Problems } from "../../diagnostics/problems.ts";
import { closest } from "../../diagnostics/suggest.ts";
import { composed } from "../../platform/decode.ts";
import { LIMITS } from "../../school/limits.ts";
import { listed } from "../../school/words.ts";
import type { XmlElement } from "../xml/element.ts";
import { formOf, nestedForm, shown } from "./forms.ts";
import type { ElementType, ValueType, Vocabulary } from "./vocabulary.ts";

/** Also normalises spaces and accents in values. Returns the type of every element that remains. */
export function checkNames(
  root: XmlElement,
  vocabulary: Vocabulary,
  problems: Problems,
): Map<XmlElement, ElementType> {
  const types = new Map<XmlElement, ElementType>();

  const typeOf = (child: string, parent: ElementType) =>
    vocabulary.get(parent.children.get(child) ?? "") as ElementType;

  function check(element: XmlElement, type: ElementType): void {
    types.set(element, type);
    refuseLongValues(element, problems);
    checkAttributes(element, type, problems);
    element.text = normalized(element.text, type.text);
    if (element.text && !type.text) reportStrayText(element, type, problems);
    if (element.children.length === 0) return;
    const first = new Map<string, XmlElement>();
    element.children = element.children.filter((child) => {
      if (!type.children.has(child.name) && !correct(child, element, type)) return false;
      const earlier = type.required && !type.repeatable.includes(child.name) &&
        first.get(child.name);
      if (!earlier) return first.set(child.name, child);
      problems.error(
        child.source,
        `There is a second <${child.name}>.`,
        child.name === "students"
          ? "One <students> stands for the whole school. Put the classes in a <studentsLayout> inside it."
          : `Move its contents into the one on line ${earlier.source.line}.`,
      );
      earlier.children = earlier.children.concat(child.children);
      return false;
    });
    for (const child of element.children) check(child, typeOf(child.name, type));
  }

  /** Reports a child that cannot stand there. Returns whether it has been renamed, and so stays. */
  function correct(child: XmlElement, parent: XmlElement, type: ElementType): boolean {
    const homes = [...vocabulary].filter(([, { children }]) => children.has(child.name));
    const meant = closest(child.name, type.children.keys());
    const wrapped = child.attributes.size === 0 &&
      child.children.find(({ name }) =>
        type.children.has(name) && !(meant && typeOf(meant, type).children.has(name))
      );
    const oneOf = (names: string[]) => listed(names.map((name) => `<${name}>`), "or");
    const hint = () => {
      const nested = nestedForm(child.name, parent, type, vocabulary);
      if (nested) return `Write it as ${nested}`;
      if (wrapped) {
        const content = formOf(wrapped.name, typeOf(wrapped.name, type));
        return `Leave it out, and write ${formOf(parent.name, type, parent, content)}`;
      }
      if (homes.length > 0) return `It belongs in ${oneOf(homes.map(([name]) => name))}.`;
      if (meant) return `Did you mean <${meant}>?`;
      if (type.attributes.has(child.name)) {
        return `Put it in the tag, as ${child.name}="${shown(child.text.trim())}".`;
      }
      return type.children.size > 0
        ? `Here can stand ${oneOf([...type.children.keys()])}.`
        : `<${parent.name}> holds no elements.`;
    };
    problems.error(child.source, `<${child.name}> cannot stand in <${parent.name}>.`, hint());
    if (meant && homes.length === 0 && !wrapped) child.name = meant;
    else {
      for (const lost of child.descendants()) {
        problems.lostIds.add(lost.get("id") ?? "");
        loseCounts(lost.name, problems);
      }
    }
    return child.name === meant;
  }

  if (root.name !== "school") {
    problems.fatal(
      root.source,
      `The file starts with <${root.name}>.`,
      'A school starts with <school name="…">.',
    );
  }
  check(root, vocabulary.get("school") as ElementType);
  return types;
}

function refuseLongValues(element: XmlElement, problems: Problems): void {
  const check = (value: string, name: string) => {
    if (value.length <= LIMITS.valueLength) return;
    problems.fatal(
      element.sourceOf(name),
      `This value is longer than the limit of ${LIMITS.valueLength} characters.`,
    );
  };
  element.attributes.forEach(check);
  check(element.text.trim(), "");
}

function reportStrayText(element: XmlElement, type: ElementType, problems: Problems): void {
  const { text } = element;
  const [word] = text.split(/[ />]/, 1);
  const lostTag = text.includes(">") && type.children.has(word);
  const home = ["src", "name"].find((name) => type.attributes.has(name) && !element.has(name));
  problems.error(
    element.textSource,
    lostTag
      ? `This <${word}> tag lacks its <.`
      : `<${element.name}> holds the stray text "${text.slice(0, 40)}".`,
    lostTag
      ? `Write <${word}.`
      : home && element.children.length === 0
      ? `Put it in the tag, as ${home}="${text.slice(0, 40)}".`
      : "Remove it, or make it a comment: <!-- … -->",
  );
  for (const [, id] of text.matchAll(/\bid="([^"]*)"/g)) problems.lostIds.add(id);
  if (lostTag) loseCounts(word, problems);
  element.text = "";
}

/** A lost element of these kinds may have set the size of the week, so ranges go unchecked. */
function loseCounts(name: string, problems: Problems): void {
  if (["period", "param"].includes(name)) problems.uncounted.add("hour");
  if (["cycle", "param"].includes(name)) problems.uncounted.add("day").add("week");
}

function checkAttributes(element: XmlElement, type: ElementType, problems: Problems): void {
  const { attributes } = element;
  // Another program's names stay as that program has them.
  const verbatim = element.isDerived || element.get("xml:space") === "preserve";
  for (const name of [...attributes.keys()]) {
    const value = attributes.get(name) as string;
    const known = type.attributes.get(name);
    if (known) {
      if (!verbatim || known.type.name !== "text") {
        attributes.set(name, normalized(value, known.type));
      }
      continue;
    }
    if (name === "xml:space" && value === "preserve") continue;
    attributes.delete(name);
    if (/^(xmlns:|xsi:|xml:)/.test(name)) continue;
    const free = [...type.attributes].filter(([other]) => !attributes.has(other));
    const lacking = free.filter(([, { required }]) => required);
    const meant = closest(name, free.map(([other]) => other)) ??
      (lacking.length === 1 ? lacking[0][0] : undefined);
    const isText = !meant && !element.text.trim() && type.text?.surelyAccepts(value) &&
      type.text.name !== "text";
    if (isText) element.text = value;
    problems.error(
      element.sourceOf(name),
      `<${element.name}> has no attribute "${name}".`,
      meant
        ? `Did you mean "${meant}"?`
        : isText
        ? `Write it as ${formOf(element.name, type, element, shown(value))}`
        : `It takes ${[...type.attributes.keys()].join(", ") || "none"}, as in ${
          formOf(element.name, type, element, type.text || type.children.size > 0 ? "…" : "")
        }`,
    );
    element.faulty = true;
    if (meant) attributes.set(meant, normalized(value, type.attributes.get(meant)?.type));
  }
}

function normalized(value: string, type?: ValueType): string {
  const text = /[^!-~]/.test(value) ? composed(value).replace(/[ \t\r\n]+/g, " ").trim() : value;
  if (type?.name === "flag" || type?.name === "weekdayList") return text.toLowerCase();
  return type?.name === "reward" ? text.replace(/^[−–]/, "-") : text;
}
