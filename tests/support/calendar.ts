import { assertEquals } from "@std/assert";
import { Problems } from "../../src/diagnostics/problems.ts";
import { prepare } from "../../src/pipeline/prepare.ts";
import { formatLock, parseLock } from "../../src/year/lock/lock-file.ts";
import ICAL from "../tools/ical.ts";
import { element } from "./dice.ts";
import { schoolXml } from "./school.ts";
import { trustedSchool } from "./trusted-school.ts";

export const START = "2026-09-01";
export const ROOMS = `<buildings><building id="main" name="Main" address="1 Lane">
  <room id="r1"/><room id="r2"/><room id="r3"/></building></buildings>`;

export function calendarXml(
  inside = "",
  start = START,
  end = "2027-06-30",
  zone = "Europe/Prague",
) {
  return `<calendar start="${start}" end="${end}" timezone="${zone}">${inside}</calendar>`;
}

export function lesson(id, teacher, subject, students, day, hour, room = "r1", length = 1) {
  return { id, teacher, subject, students, day, hour, room, length };
}

/** Monday: A has maths, then art, beside B's sport. Wednesday: a double lesson for half of A. */
export const WEEK = [
  lesson("m", "t1", "math", "A", 1, 1),
  lesson("a", "t2", "art", "A", 1, 2),
  lesson("p", "t3", "pe", "B", 1, 1, "r2"),
  lesson("h", "t1", "art", "A1", 3, 3, "r1", 2),
];

/** The school whose timetable is exactly `lessons`. Sections in `xml` replace the usual ones. */
export function placedXml({ lessons = WEEK, xml = "", changes = "" } = {}) {
  const items = lessons.map(({ id, teacher, subject, students, length, more }) =>
    element("timetableItem", {
      id,
      teacher,
      subject,
      students,
      lessons: 1,
      per: "cycle",
      lessonLength: length,
      ...more,
    })
  );
  return schoolXml([
    xml,
    /<calendar|no calendar/.test(xml) ? "" : calendarXml(),
    xml.includes("<buildings") ? "" : ROOMS,
    `<timetableItems>${items.join("\n")}</timetableItems>`,
    changes && `<changes>${changes}</changes>`,
  ].join("\n"));
}

export function timetableOf(school, lessons = WEEK) {
  return lessons.map(({ id, day, hour, room }) => ({
    lesson: school.items.find((item) => item.id === id).lessons[0],
    day,
    hour,
    room: school.rooms.find((own) => own.id === room),
    realRooms: [],
  }));
}

/** A site that is built again and again in memory. Its lock goes through text each time. */
export class Site {
  lockText;
  #prepared;
  #files;

  /** Publishes the given places, with no search. */
  async publish(date, { lessons, xml, changes, ...options } = {}) {
    const school = await trustedSchool(placedXml({ lessons, xml, changes }));
    return await this.build(school, { date, timetable: timetableOf(school, lessons), ...options });
  }

  /** Leaves the places to the lock and the solver. */
  async solve(date, xml, options = {}) {
    const school = await trustedSchool(xml);
    return await this.build(school, { date, effort: 0.02, searches: 1, ...options });
  }

  async build(school, options) {
    const problems = new Problems();
    this.#prepared = await prepare(school, this.lockText && this.lock, options, problems);
    this.#files = undefined;
    this.lockText = formatLock(this.#prepared.publication.lock);
    this.revision = this.#prepared.revision;
    this.problems = problems;
    return this;
  }

  get lock() {
    return parseLock(this.lockText, "school.lock.json");
  }

  get prepared() {
    return this.#prepared;
  }

  get warnings() {
    return this.problems.finish().map(({ message }) => message).join("\n");
  }

  get files() {
    return this.#files ??= new Map(
      [...this.#prepared.files()].map(({ path, content }) => [
        path,
        typeof content === "string" ? content : new TextDecoder().decode(content),
      ]),
    );
  }

  feed(folder = "classes/A") {
    return this.files.get(`${folder}/calendar.ics`);
  }

  /** What a subscriber sees on a date, such as "08:00 Maths · A". */
  on(date, folder) {
    return expand(this.feed(folder)).filter((own) => own.date === date).map((own) =>
      `${own.start} ${own.summary}`
    );
  }

  dates(summary, folder) {
    return expand(this.feed(folder)).filter((own) => own.summary === summary).map(({ date }) =>
      date
    );
  }
}

export function published(parts, date = START) {
  return new Site().publish(date, parts);
}

/** Every occurrence in a feed as ical.js reads it, in order. No UID may stand twice. */
export function expand(feed) {
  const events = new ICAL.Component(ICAL.parse(feed)).getAllSubcomponents("vevent").map((own) =>
    new ICAL.Event(own, { exceptions: [] })
  );
  assertEquals(new Set(events.map(({ uid }) => uid)).size, events.length);
  const order = (own) => `${own.date} ${own.start} ${own.summary}`;
  return events.flatMap((event) => {
    const { uid, summary, location, description } = event;
    const end = event.endDate.toString().slice(11, 16);
    const free = event.component.getFirstPropertyValue("transp") === "TRANSPARENT";
    const found = [];
    const times = event.iterator();
    for (let time; (time = times.next());) {
      const [date, start] = time.toString().slice(0, 16).split("T");
      const instant = time.toUnixTime() * 1000;
      found.push({ uid, date, start, end, instant, summary, location, description, free });
    }
    return found;
  }).sort((a, b) => order(a) < order(b) ? -1 : 1);
}

/** What takes up time on a date, such as "08:00-08:45 Maths · A". */
export function busy(feed, date) {
  return expand(feed).filter((own) => own.date === date && !own.free)
    .map(({ start, end, summary }) => `${start}-${end} ${summary}`);
}

/** The text of each event, unfolded, by UID. */
export function eventTexts(feed) {
  const texts = feed.replaceAll("\r\n ", "").match(/^BEGIN:VEVENT.*?^END:VEVENT/gms) ?? [];
  return new Map(texts.map((text) => [/^UID:(.*)/m.exec(text)[1], text]));
}

export function sequenceOf(text) {
  return Number(/^SEQUENCE:(\d+)/m.exec(text)[1]);
}

export function everyWeek(first, last, weeks = 1) {
  const dates = [];
  for (let date = Temporal.PlainDate.from(first); `${date}` <= last; date = date.add({ weeks })) {
    dates.push(`${date}`);
  }
  return dates;
}

/** The paths at which two trees differ. */
export function differingPaths(one, other) {
  return Object.keys({ ...one, ...other }).filter((path) => one[path] !== other[path]);
}

/** Everything below a folder: a file's text, or null for a folder. */
export function tree(folder, below = "") {
  return Object.fromEntries(
    [...Deno.readDirSync(`${folder}/${below}`)].flatMap(({ name, isDirectory }) =>
      isDirectory
        ? [[below + name, null], ...Object.entries(tree(folder, `${below}${name}/`))]
        : [[below + name, Deno.readTextFileSync(`${folder}/${below}${name}`)]]
    ),
  );
}
