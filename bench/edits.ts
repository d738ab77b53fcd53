/**
 * How much does one edit change, and how long does it take?
 *
 *     deno task bench edits FOLDER [NAME...]
 *
 * Each school in FOLDER, or each whose file name holds a NAME, is built once. Every edit then
 * starts from that site and lock, and is timed as a whole `build` process.
 */
import { cpSync } from "node:fs";
import { join } from "node:path";
import { NoTimetableError } from "../src/diagnostics/diagnostic.ts";
import { refuseIfImpossible } from "../src/explain/proofs.ts";
import { parseSchool, readSchool } from "../src/formats/read-school.ts";
import type { XmlElement } from "../src/formats/xml/element.ts";
import { xmlDocument } from "../src/formats/xml/write.ts";
import { currentTimetable, requireLock } from "../src/pipeline/published.ts";
import type { LessonJson } from "../src/publish/timetable-json.ts";
import { hardViolations } from "../src/rules/evaluate.ts";
import type { School } from "../src/school/school.ts";
import type { Placement } from "../src/school/timetable.ts";
import { Random } from "../src/solver/random.ts";
import { seriesOn } from "../src/year/lock/lock.ts";
import { matchLessons, publishedTimetable } from "../src/year/revisions/identity.ts";
import { fewestMoves } from "./fewest-moves.ts";
import { chalkgrid, median } from "./process.ts";

const EDITS = 20;
const BASE = ["--date", "2026-09-01", "--effort", "0.1"];
const EDIT = ["--date", "2026-10-05", "--time-limit", "5"];

interface Target {
  readonly school: School;
  readonly root: XmlElement;
  readonly placement: Placement;
  readonly random: Random;
}

/** Each changes `root` so as to hit one lesson, or leaves it where it cannot. */
const KINDS: Record<string, (target: Target) => void> = {
  "blocked hour": (target) => close(target, "teacher", target.placement.lesson.item.teachers[0]),
  "closed room": (target) => close(target, "room", target.placement.room),
  "new lesson": (target) => {
    const element = itemElement(target);
    element.attributes.set("lessons", `${Number(element.get("lessons")) + 1}`);
  },
  "another teacher": (target) => {
    const { school, placement: { lesson: { item } }, random } = target;
    const others = school.teachers.filter((teacher) => !item.teachers.includes(teacher));
    const colleagues = others.filter((teacher) =>
      school.items.some((own) => own.subject === item.subject && own.teachers.includes(teacher))
    );
    const teacher = random.pick(colleagues.length > 0 ? colleagues : others);
    const ids = [teacher, ...item.teachers.slice(1)].map(({ id }) => id);
    itemElement(target).attributes.set("teacher", ids.join(" "));
  },
};

function close({ root, placement }: Target, kind: string, owner?: { id: string } | null): void {
  const element = root.descendants().find((own) =>
    own.name === kind && own.get("id") === owner?.id
  );
  element?.children.push(
    element.derive("unavailable", { day: placement.day, hour: placement.hour }),
  );
}

function itemElement({ school, root, placement }: Target): XmlElement {
  return root.entries(
    "timetableItems",
    "timetableItem",
  )[school.items.indexOf(placement.lesson.item)];
}

/** The kinds take turns. An edit that the published timetable survives is drawn again. */
async function* breakingEdits(path: string) {
  const random = new Random(1);
  const { school, root: original } = await readSchool(path);
  const timetable = currentTimetable(school, {});
  const published = seriesOn(requireLock(school));
  const kinds = Object.keys(KINDS).filter((kind) =>
    kind !== "closed room" || timetable.some(({ room }) => room)
  );
  const copy = (own: XmlElement): XmlElement =>
    own.derive(
      own.name,
      Object.fromEntries(own.attributes),
      own.children.length > 0 ? own.children.map(copy) : own.text,
    );
  for (let count = 0, draws = 0; count < EDITS; draws++) {
    if (draws > 50 * EDITS) throw new Error(`Too few edits break ${school.name}.`);
    const [kind, root] = [kinds[count % kinds.length], copy(original)];
    KINDS[kind]({ school, root, placement: random.pick(timetable), random });
    const xml = xmlDocument(root);
    const { school: edited } = await parseSchool(xml, path);
    const kept = publishedTimetable(edited, matchLessons(edited, published));
    if (hardViolations(edited, kept).length === 0) continue;
    count++;
    yield { kind, xml, edited, kept };
  }
}

async function build(folder: string, flags: readonly string[]) {
  const paths = [join(folder, "school.xml"), "--out", join(folder, "_site")];
  const { code, stderr, seconds } = await chalkgrid(["build", ...paths, ...flags]);
  if (code !== 0 && code !== 3) throw new Error(stderr);
  return { isSolved: code === 0, seconds };
}

/** Counted from the two timetable.json files, and not by the code that is being measured. */
function lessonsMoved(base: string, edited: string, withRooms: boolean): number {
  const [before, after] = [base, edited].map((folder) => {
    const { lessons } = JSON.parse(Deno.readTextFileSync(join(folder, "_site/timetable.json")));
    return Map.groupBy(
      lessons as LessonJson[],
      (own) =>
        JSON.stringify([
          own.subject,
          own.students,
          own.day,
          own.hour,
          own.length,
          withRooms && own.room,
        ]),
    );
  });
  return [...before].reduce(
    (sum, [place, { length }]) => sum + Math.max(0, length - (after.get(place)?.length ?? 0)),
    0,
  );
}

function isProvedImpossible(school: School): boolean {
  try {
    refuseIfImpossible(school);
    return false;
  } catch (error) {
    if (error instanceof NoTimetableError) return true;
    throw error;
  }
}

interface Result {
  readonly kind: string;
  readonly outcome: "solved" | "impossible" | "unsolved";
  readonly seconds: number;
  /** To another time or room. */
  readonly moved: number;
  readonly retimed: number;
  readonly fewest: number;
}

async function measure(file: string, scratch: string) {
  const [base, work] = [join(scratch, "base"), join(scratch, "work")];
  Deno.mkdirSync(base);
  Deno.writeFileSync(join(base, "school.xml"), Deno.readFileSync(file));
  if (!(await build(base, BASE)).isSolved) throw new Error(`${file} was not solved.`);
  const unchanged = (await build(base, [...EDIT, "--frozen"])).seconds;
  const results: Result[] = [];
  for await (const { kind, xml, edited, kept } of breakingEdits(join(base, "school.xml"))) {
    cpSync(base, work, { recursive: true });
    Deno.writeTextFileSync(join(work, "school.xml"), xml);
    const { isSolved, seconds } = await build(work, EDIT);
    const outcome = isSolved ? "solved" : isProvedImpossible(edited) ? "impossible" : "unsolved";
    const [moved, retimed] = [true, false].map((rooms) => lessonsMoved(base, work, rooms));
    const fewest = isSolved ? fewestMoves(edited, kept) : 0;
    results.push({ kind, outcome, seconds, moved, retimed, fewest });
    Deno.removeSync(work, { recursive: true });
  }
  return { results, unchanged };
}

function row(name: string, results: readonly Result[], unchanged?: number): string[] {
  const having = (outcome: Result["outcome"]) => results.filter((own) => own.outcome === outcome);
  const spread = (field: "moved" | "retimed" | "fewest" | "seconds") => {
    const values = having("solved").map((own) => own[field]);
    return values.length === 0
      ? "-"
      : [median(values), Math.max(...values)].map((own) => Number(own.toFixed(1))).join(" / ");
  };
  return [
    name,
    ...(["solved", "impossible", "unsolved"] as const).map((own) => `${having(own).length}`),
    ...(["moved", "retimed", "fewest", "seconds"] as const).map(spread),
    unchanged?.toFixed(2) ?? "",
  ];
}

export async function edits([folder, ...names]: readonly string[]): Promise<void> {
  if (!folder) throw new Error("Name a folder of schools: bench/edits.ts FOLDER [NAME...]");
  const files = [...Deno.readDirSync(folder)].map(({ name }) => name).sort().filter((file) =>
    file.endsWith(".xml") && (names.length === 0 || names.some((name) => file.includes(name)))
  );
  const rows = [[
    "School",
    "Solved",
    "Impossible",
    "Not solved",
    "Moved",
    "In time",
    "Fewest",
    "Seconds",
    "Unchanged (s)",
  ]];
  const all: Result[] = [];
  for (const file of files) {
    console.error(file);
    const scratch = Deno.makeTempDirSync();
    try {
      const { results, unchanged } = await measure(join(folder, file), scratch);
      rows.push(row(file.slice(0, -4), results, unchanged));
      all.push(...results);
    } finally {
      Deno.removeSync(scratch, { recursive: true });
    }
  }
  for (const [kind, results] of Map.groupBy(all, ({ kind }) => kind)) rows.push(row(kind, results));
  rows.push(row("all", all));
  console.log(
    rows.map((cells) => `| ${cells.join(" | ")} |`).toSpliced(1, 0, `${"| --- ".repeat(9)}|`).join(
      "\n",
    ),
  );
  console.log(
    "\nMedian / most, over solved edits. Moved: to another time or room. In time: to another time.\n" +
      "Fewest: what an exhaustive search of the starts has to move in time.",
  );
}
