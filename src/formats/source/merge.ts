/**
 * Lays a school.xml over the translation of its source. An element that both have keeps the
 * source's attributes and children beside its own, and stands for both in messages.
 */
import type { Problems } from "../../diagnostics/problems.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import { isFurther } from "../school-xml/sections/bells.ts";
import { SPLIT_LIMITS } from "../school-xml/sections/lengths.ts";
import type { XmlElement } from "../xml/element.ts";

/** For each kind of entry, the attributes that refer to one. */
const REFERENCES = new Map([
  ["teacher", ["teacher", "by"]],
  ["subject", ["subject"]],
  ["room", ["room", "realRooms"]],
  ["students", ["students", "members", "groups"]],
]);

/** The attributes that tell apart the children of one element, where they have no id. */
const KEYS = new Map([
  ["param", ["name"]],
  ["period", ["hour"]],
  ["day", ["number"]],
  ["week", ["number"]],
  ["buildingDistance", ["from", "to"]],
]);

/** These stand in place of the source's, and take nothing from them. */
const REPLACED = ["param", "buildingDistance", "roster"];
const COUNTS = ["lessons", "lengths", "lessonLength", "hours"];

function kindOf({ name }: XmlElement): string {
  return name === "course" ? "students" : name;
}

function entryKey(element: XmlElement, id = element.get("id")): string | undefined {
  return id === undefined ? undefined : `${kindOf(element)} ${id.trim().normalize()}`;
}

/** Changes `own`, and uses up `source`. */
export function mergeSource(own: XmlElement, source: XmlElement, problems: Problems): void {
  renameEntries(own, source, problems);
  const referred = new Set(
    own.descendants().flatMap((element) =>
      [...REFERENCES].flatMap(([kind, names]) =>
        names.flatMap((name) => element.words(name)).map((id) => `${kind} ${id}`)
      )
    ),
  );
  const entries = entriesOf(source);
  const known = [...entries.values()];
  const parents = new Map<XmlElement, XmlElement>();
  const adopt = (parent: XmlElement) =>
    parent.children.forEach((child) => parents.set(child, parent));
  source.descendants().forEach(adopt);
  /** The elements of the source that one of school.xml has taken over. */
  const taken = new Set<XmlElement>();

  function counterpart(element: XmlElement, parent: XmlElement): XmlElement | undefined {
    const key = entryKey(element);
    const keys = KEYS.get(element.name);
    const isSection = parent === own && !isFurther(element);
    const found = key ? entries.get(key) : (keys || isSection) &&
      parent.children.find((other) =>
        other.isDerived && other.name === element.name &&
        (keys
          ? keys.every((name) => other.get(name) === element.get(name)?.trim())
          : !isFurther(other))
      );
    return found && !taken.has(found) ? found : undefined;
  }

  function reportUnknown(element: XmlElement, parent: XmlElement): void {
    const [kind, id] = [kindOf(element), element.get("id")];
    if (id === undefined || !REFERENCES.has(kind)) return;
    const ids = known.filter((entry) => kindOf(entry) === kind).map((entry) =>
      entry.get("id") ?? ""
    );
    if (parent === own && kind === "students") {
      problems.fatal(
        element.sourceOf("id"),
        ids.includes(id) ? `The group "${id}" is given twice.` : `The source has no group "${id}".`,
        ids.includes(id) ? "Join the two." : didYouMean(id, ids) ??
          `A new group goes into a layout of one that it has, such as "${ids[0]}".`,
      );
    } else if (kind !== "students" && !ids.includes(id) && !referred.has(`${kind} ${id}`)) {
      problems.warn(
        element.sourceOf("id"),
        `The source has no ${kind} "${id}", so this adds one, which nothing uses.`,
        didYouMean(id, ids),
      );
    }
  }

  /** Gives `element` the content of `base`, and then lays its own children over that. */
  function lay(element: XmlElement, base?: XmlElement): void {
    const written = element.children;
    element.children = [];
    if (base && REPLACED.includes(base.name)) base.children.forEach((child) => taken.add(child));
    else if (base) inherit(element, base, written);
    adopt(element);
    for (const child of written) {
      const other = counterpart(child, element);
      const home = other && parents.get(other);
      if (other && home) {
        refuseIfAround(other, element, child);
        taken.add(other);
        // A room or a group that is written inside another building or layout moves there.
        const moves = home !== element && ["building", "studentsLayout"].includes(element.name);
        home.children.splice(home.children.indexOf(other), 1, ...moves ? [] : [child]);
        if (moves) element.children.push(child);
        parents.set(child, moves ? element : home);
        child.name = other.name;
      } else {
        reportUnknown(child, element);
        element.children.push(child);
        parents.set(child, element);
      }
      lay(child, other);
    }
  }

  function refuseIfAround(outer: XmlElement, inner: XmlElement, written: XmlElement): void {
    for (let above = parents.get(inner); above; above = parents.get(above)) {
      if (above !== outer) continue;
      problems.fatal(written.source, `"${written.get("id")}" cannot be a part of its own part.`);
    }
  }

  lay(own, source);
}

function inherit(element: XmlElement, base: XmlElement, written: readonly XmlElement[]): void {
  if (base.name === "cycle" && !element.has("weekdays")) element.assumption = base.assumption;
  const inherited = [...base.attributes].filter(([name]) => !isRestated(name, element));
  const attributes = new Map([...inherited, ...element.attributes]);
  element.attributes.clear();
  for (const [name, value] of attributes) element.attributes.set(name, value);

  const isPlace = ({ name }: XmlElement) => name === "placed" || name === "unplaced";
  element.children = base.children.filter((child) => !(isPlace(child) && written.some(isPlace)));
  // Times that a reader had to assume must not pass for real ones beside those that are given.
  if (base.name === "bells" && base.assumption) {
    for (const { attributes } of element.children) {
      attributes.delete("start");
      attributes.delete("end");
    }
  }
}

/** An item can count its lessons in several ways, and school.xml need not choose the source's. */
function isRestated(attribute: string, element: XmlElement): boolean {
  if (!COUNTS.some((name) => element.has(name))) return false;
  return COUNTS.includes(attribute) || (SPLIT_LIMITS.includes(attribute) && !element.has("hours"));
}

function entriesOf(root: XmlElement): Map<string, XmlElement> {
  return new Map(
    root.descendants().flatMap((element) => {
      const key = entryKey(element);
      return key ? [[key, element]] : [];
    }),
  );
}

/** `<teacher id="AB" sourceId="ABE"/>` gives the source's ABE the id AB, everywhere. */
function renameEntries(own: XmlElement, source: XmlElement, problems: Problems): void {
  const entries = entriesOf(source);
  const newIds = new Map<string, string>();
  for (const element of own.descendants()) {
    const [id, earlier] = [element.get("id"), element.get("sourceId")];
    const key = entryKey(element, earlier);
    if (!id || !earlier || !key || !REFERENCES.has(kindOf(element))) continue;
    element.attributes.delete("sourceId");
    const entry = entries.get(key);
    if (!entry) {
      const others = entries.values().filter((other) => kindOf(other) === kindOf(element));
      problems.fatal(
        element.sourceOf("sourceId"),
        `The source has no <${element.name}> with the id "${earlier}".`,
        didYouMean(earlier, others.map((other) => other.get("id") ?? "")),
      );
    }
    if (!entry.has("name")) entry.attributes.set("name", earlier);
    entry.attributes.set("id", id);
    newIds.set(key, id);
  }
  if (newIds.size === 0) return;
  for (const element of source.descendants()) {
    for (const [kind, names] of REFERENCES) {
      for (const name of names.filter((own) => element.has(own))) {
        const ids = element.words(name).map((id) => newIds.get(`${kind} ${id}`) ?? id);
        element.attributes.set(name, ids.join(" "));
      }
    }
  }
}
