/**
 * Untis does not say how a class divides. Lines of a class that are taught at once, and that are
 * coupled or have student groups of their own, must be for different students: they form a layout.
 */
import { byText, groupByEach } from "../../school/lists.ts";
import type { Made } from "../builder/entries.ts";
import type { SchoolBuilder } from "../builder/school-builder.ts";
import { type Line, shortName } from "./lines.ts";

/** A line for more classes than a year has, such as lunch or a club, is open to them all. */
const MOST_CLASSES_DIVIDED = 8;

interface Part {
  readonly key: string;
  readonly lines: readonly Line[];
  /** The parts that it shares no student with. */
  readonly beside: Set<Part>;
}

/** The groups of each line: for each of its classes, a part of it or else the class. */
export function divideClasses(builder: SchoolBuilder, lines: readonly Line[]): Map<Line, Made[]> {
  const groups = new Map(lines.map((line) => [line, new Map(line.classes.map((c) => [c.id, c]))]));
  const divided = lines.filter((line) =>
    line.studentGroup || line.classes.length <= MOST_CLASSES_DIVIDED
  );
  for (const [id, own] of groupByEach(divided, ({ classes }) => classes.map(({ id }) => id))) {
    const whole = own[0].classes.find((other) => other.id === id) as Made;
    for (const layout of layoutsOf(partsOf(own))) {
      const entries = layout.map((part) => ({
        origin: part.lines[0].origin,
        name: nameOf(part, layout, shortName(whole)),
      }));
      const parts = builder.divide(whole, undefined, entries);
      if (layout.length > 1) whole.element.children.at(-1)?.attributes.set("together", "true");
      layout.forEach(({ lines }, index) =>
        lines.forEach((line) => groups.get(line)?.set(id, parts[index]))
      );
    }
  }
  return new Map([...groups].map(([line, own]) => [line, [...own.values()]]));
}

/** The lines of one class, gathered by the students that they may be for. */
function partsOf(lines: readonly Line[]): Part[] {
  const label = ({ subject, teachers }: Line) => `${subject?.id} ${teachers.map(({ id }) => id)}`;
  const couplings = Map.groupBy(lines, ({ number }) => number);
  const labels = [...couplings.values()].map((own) => new Set(own.map(label)))
    .sort(byText((own) => [...own].sort().join())).sort((a, b) => b.size - a.size);
  // A coupling of some or all of another's subjects and teachers divides the class in the same way.
  const signatures = new Map([...couplings].map(([number, lines]) => {
    const own = new Set(lines.map(label));
    const widest = own.size > 1 && labels.find((other) => own.isSubsetOf(other)) || own;
    return [number, [...widest].sort().join()];
  }));
  const keyOf = (line: Line) =>
    line.studentGroup ?? `${signatures.get(line.number)}\n${label(line)}`;
  const parts = [...Map.groupBy(lines, keyOf)]
    .map(([key, lines]): Part => ({ key, lines, beside: new Set() }));
  const taught = parts.flatMap((part) => part.lines.map((line) => ({ part, line })));
  const occasions = groupByEach(taught, ({ line }) => [
    `lesson ${line.number}`,
    ...line.studentGroup ? line.times.map(({ day, hour }) => `${day} ${hour}`) : [],
  ]);
  for (const together of occasions.values()) {
    for (const a of together) {
      for (const b of together) {
        if (a.part !== b.part && areAtOnce(a.line, b.line)) a.part.beside.add(b.part);
      }
    }
  }
  return parts.filter(({ beside, lines }) => beside.size > 0 || lines[0].isForSome);
}

/** Lines that take turns, by week or by half-year, can both be for the whole class. */
function areAtOnce({ timing: a }: Line, { timing: b }: Line): boolean {
  const endsBefore = (last?: string, first?: string) => !!last && !!first && last < first;
  return !endsBefore(a.last, b.first) && !endsBefore(b.last, a.first) &&
    (!a.weeks || !b.weeks || a.weeks.some((week) => b.weeks?.includes(week)));
}

/** Each part joins the first layout that it fits. The order does not depend on lesson numbers. */
function layoutsOf(parts: readonly Part[]): Part[][] {
  const layouts: Part[][] = [];
  const isCoupled = (a: Part, b: Part) =>
    a.lines.some(({ number }) => b.lines.some((line) => line.number === number));
  for (const part of parts.toSorted(byText(({ key }) => key))) {
    const fitting = layouts.filter((layout) => layout.every((other) => part.beside.has(other)));
    const layout = fitting.find(([first]) => isCoupled(first, part)) ?? fitting[0] ??
      // One line of a coupling can run beside two that take turns.
      layouts.find((own) => own.some((other) => part.beside.has(other) && isCoupled(other, part)));
    if (layout) layout.push(part);
    else layouts.push([part]);
  }
  return layouts;
}

function nameOf({ lines: [line] }: Part, layout: readonly Part[], className: string): string {
  const group = line.studentGroup?.replaceAll("_", " ");
  if (group) return group.includes(className) ? group : `${className} ${group}`;
  const isShared =
    layout.filter(({ lines }) => lines[0].subject?.id === line.subject?.id).length > 1;
  const words = [line.subject ?? [], isShared || !line.subject ? line.teachers : []].flat();
  return [className, ...words.map(shortName)].join(" ");
}
