/** The teachers, subject, classes and rooms that each line names. */
import { listed } from "../../../school/words.ts";
import { NAME_ROLES } from "../cells/headings.ts";
import {
  type ClassPart,
  classSplitter,
  namesIn,
  placesIn,
  teacherSplitter,
} from "../cells/lists.ts";
import { type Line, quoted } from "../table.ts";

export interface Names {
  readonly line: Line;
  readonly subject?: string;
  readonly teachers: readonly string[];
  readonly parts: readonly ClassPart[];
  readonly rooms: readonly string[];
}

export const WHOLE_CLASS =
  /^(all|whole( class)?|entire class|alle|ganze klasse|celá( třída)?|cała( klasa)?|tutti|todos|classe (entière|intera)|весь клас|الكل)$/i;
const LONGEST_NAME = 200;

/** Takes all the lines at once: what stands alone in one shows how to split another. */
export function readNames(lines: readonly Line[]): Names[] {
  const teachersIn = (line: Line) => {
    const forenames = placesIn(line.text("forename"));
    return line.texts("teacher").flatMap(placesIn)
      .flatMap((name, index) => namesIn(`${name} ${forenames[index] ?? ""}`, false));
  };
  const classesIn = (line: Line) => line.texts("class").flatMap((text) => namesIn(text));
  const allTeachers = new Set(lines.flatMap(teachersIn));
  const splitTeachers = teacherSplitter(allTeachers);
  const splitClasses = classSplitter(new Set(lines.flatMap(classesIn)));
  const hasCommas =
    2 * [...allTeachers].filter((name) => name.includes(",")).length > allTeachers.size;
  const alone = new Set(
    lines.filter((line) => !line.text("teacher").includes("\n")).flatMap(teachersIn)
      .flatMap(splitTeachers),
  );
  return lines.map((line) => {
    for (const role of [...NAME_ROLES, "group" as const]) line.checkText(role);
    const teachers = teachersIn(line).flatMap(splitTeachers);
    const isWrapped = line.texts("teacher").some((text) => /[^;#+,] *\n/.test(text));
    if (isWrapped && teachers.length > 1 && !teachers.some((name) => alone.has(name))) {
      line.warn(
        "teacher",
        `A line break makes ${teachers.length} teachers of this cell: ${
          listed(teachers.map(quoted))
        }.`,
        'If it is one name, remove the line break. If these are several, put ";" between them.',
      );
    }
    const looksLikeList = (name: string) =>
      name.includes("/") || (name.includes(",") && !hasCommas);
    for (const name of teachers.filter(looksLikeList)) {
      line.warn(
        "teacher",
        `${quoted(name)} is read as one teacher.`,
        'If these are several, put ";" between them.',
      );
    }
    const groups = namesIn(line.text("group")).filter((group) => !WHOLE_CLASS.test(group));
    const classes = classesIn(line).flatMap(splitClasses);
    for (const { class: name } of classes.filter((part) => /^\d+\p{L}+\/\p{L}/u.test(part.class))) {
      line.warn(
        "class",
        `${quoted(name)} is read as one class.`,
        'For a lesson of several classes, write each in full, as in "5A, 5B".',
      );
    }
    const split = line.text("split") || undefined;
    const parts = classes.flatMap((part) =>
      groups.length > 0 ? groups.map((group) => ({ class: part.class, group, split })) : [part]
    );
    if (classes.length === 0 && groups.length > 0) {
      line.error(
        "group",
        `The group ${quoted(groups[0])} has no class.`,
        "Name the classes that its students come from.",
      );
    }
    const subject = line.text("subject").replaceAll("\n", " ") || undefined;
    // Index Éducation's programs put a set of rooms in angle brackets.
    const rooms = line.texts("room").flatMap((text) => namesIn(text)).map((room) =>
      room.replace(/^<(.*)>$/, "$1")
    );
    const long = [
      subject ?? "",
      ...teachers,
      ...rooms,
      ...classes.map((part) => part.class),
      ...groups,
    ]
      .find(({ length }) => length > LONGEST_NAME);
    if (long) {
      line.error(
        undefined,
        `${quoted(long)} is too long for a name: the limit is ${LONGEST_NAME} characters.`,
      );
    }
    return { line, subject, teachers: [...new Set(teachers)], parts, rooms: [...new Set(rooms)] };
  });
}

export function partKey(part: ClassPart): string {
  return JSON.stringify([part.class, part.group, part.split]);
}

/** What several lines name between them. The first stands for them all in messages. */
export function joined<Own extends Names>(all: readonly Own[]): Own {
  const union = (names: (own: Own) => readonly string[]) => [...new Set(all.flatMap(names))];
  return {
    ...all[0],
    subject: union(({ subject }) => subject ? [subject] : []).join(" / ") || undefined,
    teachers: union(({ teachers }) => teachers),
    rooms: union(({ rooms }) => rooms),
    parts: [
      ...new Map(all.flatMap(({ parts }) => parts).map((part) => [partKey(part), part])).values(),
    ],
  };
}
