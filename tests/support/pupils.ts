/** Publishes a school in memory, build after build, and reads its feeds as a calendar program does. */
import { Problems } from "../../src/diagnostics/problems.ts";
import { prepare } from "../../src/pipeline/prepare.ts";
import { linksCsv } from "../../src/publish/students/handouts.ts";
import { formatLock, parseLock } from "../../src/year/lock/lock-file.ts";
import ICAL from "../tools/ical.ts";
import { readQuickly } from "./roster.ts";

export const SECRET = "an invented secret for the tests";
export const BASE_URL = "https://school.example/t/";

/** `place` gives a lesson's day and hour, so that no search runs and tests know the timetable. */
export async function publish(xml, place, earlier, options = {}) {
  const { school } = readQuickly(xml);
  const timetable = place &&
    school.lessons.map((lesson) => ({ lesson, ...place(lesson.item.id), realRooms: [] }));
  const problems = new Problems();
  const prepared = await prepare(
    school,
    earlier && parseLock(earlier.lock, "school.lock.json"),
    { date: "2026-09-01", secret: SECRET, baseUrl: BASE_URL, timetable, ...options },
    problems,
  );
  const text = (content) =>
    typeof content === "string" ? content : new TextDecoder().decode(content);
  const files = new Map([...prepared.files()].map(({ path, content }) => [path, text(content)]));
  const rows = linksCsv(prepared.publication).trim().split("\r\n").slice(1);
  return {
    prepared,
    files,
    lock: formatLock(prepared.publication.lock),
    warnings: problems.finish().map(({ message }) => message),
    /** By student id. */
    folders: new Map(rows.map((row) => [row.split(",")[0], /students\/\w+\//.exec(row)[0]])),
  };
}

export function eventsIn(feed) {
  return new ICAL.Component(ICAL.parse(feed)).getAllSubcomponents("vevent");
}

/** "2026-09-07 08:00 Maths" for each lesson that takes place, in order. */
export function lessonsIn(...feeds) {
  const lessons = [];
  for (const component of feeds.flatMap(eventsIn)) {
    if (component.getFirstPropertyValue("transp") === "TRANSPARENT") continue;
    const event = new ICAL.Event(component);
    const subject = event.summary.split(" · ")[0].split(": ").at(-1);
    for (let times = event.iterator(), time; (time = times.next());) {
      lessons.push(`${time.toString().slice(0, 16).replace("T", " ")} ${subject}`);
    }
  }
  return lessons.sort();
}
