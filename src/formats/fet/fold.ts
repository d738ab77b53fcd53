import type { XmlElement } from "../xml/element.ts";
import { xmlLines } from "../xml/write.ts";

const MOST_LISTED = 24;
const BETWEEN_LESSONS = ["apart", "link", "cap"];

/** FET repeats a constraint for each teacher or activity. Rules that differ only in that become one. */
export function fold(rules: readonly XmlElement[]): XmlElement[] {
  const open = new Map<string, { rule: XmlElement; stems: string[] }>();
  return rules.filter((rule) => {
    const attribute = listAttribute(rule);
    if (!attribute) return true;
    const key = keyWithout(attribute, rule);
    const earlier = open.get(key);
    // A repeated constraint costs twice, but a list counts each id once, so it starts a new rule.
    const stems = rule.words(attribute).map(stemOf);
    if (
      !earlier || earlier.stems.length >= MOST_LISTED ||
      stems.some((stem) => earlier.stems.includes(stem))
    ) {
      open.set(key, { rule, stems });
      return true;
    }
    earlier.stems = earlier.stems.concat(stems);
    earlier.rule.attributes.set(attribute, `${earlier.rule.get(attribute)} ${rule.get(attribute)}`);
    if (BETWEEN_LESSONS.includes(rule.name)) earlier.rule.attributes.set("each", "item");
    return false;
  });
}

/** All that a rule says, but for the value of one attribute. */
function keyWithout(attribute: string, { name, attributes, children }: XmlElement): string {
  const said = [name];
  attributes.forEach((value, key) => said.push(key, key === attribute ? "" : value));
  for (const child of children) xmlLines(child, "", said);
  return said.join("\0");
}

/** "a12" for the lesson "a12#2". */
function stemOf(word: string): string {
  return word.includes("#") ? word.slice(0, word.indexOf("#")) : word;
}

/** The attribute in which like rules can be joined as a list, if there is one. */
function listAttribute(rule: XmlElement): string | undefined {
  if (BETWEEN_LESSONS.includes(rule.name)) {
    return /^[^\s#]+$/.test(rule.get("item") ?? "") ? "item" : undefined;
  }
  if (rule.has("item")) return "item";
  // In one rule for several people, a lesson that they share would count only once.
  if (["times", "roomTimes", "firstInDay", "lastInDay"].includes(rule.name)) return undefined;
  return ["teacher", "students"].find((name) => rule.has(name) && rule.get(name) !== "*");
}
