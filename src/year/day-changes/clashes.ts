import type { Problems } from "../../diagnostics/problems.ts";
import { periodsOn } from "../../school/bells.ts";
import { unavailableOn } from "../../school/date-sets.ts";
import { minutesOf } from "../../school/dates.ts";
import type { DayChange } from "../../school/day-change.ts";
import { range, sum } from "../../school/lists.ts";
import type { Group, Room, School, Teacher } from "../../school/school.ts";
import { slotAt } from "../../school/week.ts";
import { Agenda, type Happening, isMoved, overlap } from "../calendar/agenda.ts";
import type { SchoolDays } from "../calendar/school-days.ts";
import { candidateFinder } from "../lock/audience.ts";
import { sittingHours, sittingName } from "../lock/describe.ts";
import type { Directory } from "../lock/directory.ts";
import {
  type DatedChange,
  lastHourOf,
  type Lock,
  realRoomsOf,
  type Sitting,
} from "../lock/lock.ts";
import { refuse, refuseSetOfRooms } from "./complaints.ts";
import type { Dated } from "./occurrences.ts";

/** A change that takes place, with its last line and its name in messages. */
interface Checked {
  readonly change: DatedChange;
  readonly after: Dated;
  readonly line: DayChange;
  readonly name: string;
}

/** Clashes are errors. What the school may have arranged on purpose for one day is a warning. */
export class ClashCheck {
  readonly #agenda: Agenda;
  readonly #rooms: ReadonlyMap<string, Room>;
  readonly #teachers: ReadonlyMap<string, Teacher>;
  readonly #groups: ReadonlyMap<string, Group>;
  readonly #finders = new Map<string, ReturnType<typeof candidateFinder<Happening>>>();
  readonly #collisions = new Map<string, Set<string>>();
  /** For each change, the others that it has been reported with. */
  readonly #reported = new Map<DatedChange | undefined, (DatedChange | undefined)[]>();

  constructor(
    private readonly lock: Lock,
    private readonly school: School,
    private readonly days: SchoolDays,
    private readonly directory: Directory,
    private readonly problems: Problems,
  ) {
    this.#agenda = new Agenda(lock, days);
    this.#rooms = new Map(school.rooms.map((room) => [room.id, room]));
    this.#teachers = new Map(school.teachers.map((teacher) => [teacher.id, teacher]));
    this.#groups = new Map(school.groups.map((group) => [group.id, group]));
  }

  check(change: DatedChange, line: DayChange): void {
    const { before, after } = change;
    if (!after || after.kind === "note") return;
    const time = after.kind ? sittingHours(after) : `hour ${after.hour}`;
    const name = `${sittingName(after, this.directory)} on ${after.date}, ${time}`;
    const checked = { change, after, line, name };
    const isRetimed = !before || isMoved(change);
    if (isRetimed && !after.kind) this.#checkTime(checked);
    if (!after.realRooms || after.kind) {
      for (const id of realRoomsOf(after)) {
        refuseSetOfRooms(this.#rooms.get(id), line.source, this.problems);
      }
    }
    // What it had before at this time is the weekly timetable's affair.
    const gained = (idsOf: (sitting: Sitting) => readonly string[]) =>
      idsOf(after).filter((id) => !before || !idsOf(before).includes(id));
    const [teachers, rooms] = [gained(({ teachers }) => teachers), gained(realRoomsOf)];
    const hasMeeting = this.#checkNeighbours(
      checked,
      isRetimed ? after : { teachers, students: gained(({ students }) => students) },
      isRetimed ? realRoomsOf(after) : rooms,
    );
    if (!after.kind && !hasMeeting) this.#checkAvailability(checked, teachers, rooms);
    if (change.merged) this.#checkSeats(checked);
  }

  #checkTime({ after, line, name }: Checked): void {
    const { lock: { term }, problems } = this;
    const day = this.days.dayOn(after.date);
    const periods = periodsOn(this.school.week, day, after.students, after.date);
    const exists = (hour: number) => periods.some((period) => period.hour === hour);
    if (!range(after.hour, lastHourOf(after)).every(exists)) {
      problems.error(line.source, `${name} runs past the end of the day.`);
    }
    if (after.date < term.start || after.date > term.end) {
      problems.error(line.source, `${name} lies outside the term.`);
    } else if (day === 0) {
      problems.warn(line.source, `${name} falls on a day with no school.`, "Check the date.");
    }
  }

  /** Returns whether it overlaps a meeting. */
  #checkNeighbours(
    { change, after, line, name }: Checked,
    { teachers, students }: Pick<Sitting, "teachers" | "students">,
    rooms: readonly string[],
  ): boolean {
    const { directory, problems } = this;
    const colliding = this.#collidingWith(students);
    let hasMeeting = false;
    // Another room can put the lesson out of reach of those who were to be there anyway.
    const travellers = rooms.length > 0 ? after : { teachers, students };
    const reached = this.#collidingWith(travellers.students);
    for (const other of this.#naming([...travellers.teachers, ...reached, ...rooms], after.date)) {
      const isSame = other.change?.key === change.key && other.change.date === change.date;
      // An event has already taken its people and rooms out of everything but other events.
      if (isSame || isOccasion(other) !== isOccasion({ ...after, change })) continue;
      if (this.#reported.get(other.change)?.includes(change)) continue;
      if (overlap(after, other)) {
        const takesRoom = after.kind !== "duty" && other.kind !== "duty";
        const shared = directory.names(
          "teacher",
          other.teachers.filter((id) => teachers.includes(id)),
        ) ||
          (!after.kind && this.#shareStudents(after, other, colliding) && "the same students") ||
          (takesRoom &&
            directory.names("room", realRoomsOf(other).filter((id) => rooms.includes(id))));
        if (!shared) continue;
        const isLoose = [after.kind, other.kind].some((kind) => kind && kind !== "duty");
        hasMeeting ||= isLoose;
        refuse(
          line,
          `${name} clashes with ${sittingName(other, directory)}: both need ${shared}.`,
          "Choose another hour, room or teacher, or change that lesson too.",
          problems,
          isLoose,
        );
      } else {
        if (after.kind || other.kind || this.#inReach(after, other)) continue;
        const sharesPeople = other.teachers.some((id) => travellers.teachers.includes(id)) ||
          this.#shareStudents(after, other, reached);
        if (!sharesPeople) continue;
        problems.warn(
          line.source,
          `${name} leaves too little time to travel to or from ${sittingName(other, directory)}.`,
        );
      }
      this.#reported.getOrInsert(change, []).push(other.change);
    }
    return hasMeeting;
  }

  #shareStudents(one: Sitting, other: Sitting, colliding: ReadonlySet<string>): boolean {
    const haveLeft = ({ students }: Sitting, { without }: Sitting) =>
      !!without && students.every((id) => this.directory.isWithin(id, without));
    return other.students.some((id) => colliding.has(id)) && !haveLeft(one, other) &&
      !haveLeft(other, one);
  }

  #checkAvailability(
    { after, line, name }: Checked,
    teachers: readonly string[],
    rooms: readonly string[],
  ): void {
    const day = this.days.dayOn(after.date);
    const newcomers = [
      ...teachers.flatMap((id) => this.#teachers.get(id) ?? []),
      ...rooms.flatMap((id) => this.#rooms.get(id) ?? []),
    ];
    for (const newcomer of newcomers) {
      const closed = unavailableOn(newcomer, after.date);
      if (range(after.hour, lastHourOf(after)).some((hour) => closed.has(slotAt(day, hour)))) {
        this.problems.warn(line.source, `${newcomer.name} is usually unavailable for ${name}.`);
      }
    }
  }

  #checkSeats({ after, line, name }: Checked): void {
    const room = this.#rooms.get(after.room ?? "");
    const size = sum(after.students.map((id) => this.#groups.get(id)?.size ?? 0));
    if (size <= (room?.capacity ?? Infinity)) return;
    this.problems.warn(
      line.source,
      `${name} has ${size} students, and ${room?.name} only ${room?.capacity} seats.`,
      "Add a <relocate> after the merge.",
    );
  }

  #naming(ids: readonly string[], date: string): readonly Happening[] {
    return ids.length === 0 ? [] : this.#finders.getOrInsertComputed(
      date,
      () => candidateFinder(this.#agenda.on(date).happenings, (own) => [own]),
    )([{ ids }]);
  }

  #collidingWith(students: readonly string[]): Set<string> {
    return this.#collisions.getOrInsertComputed(
      students.join(" "),
      () => new Set(students.flatMap((id) => [...this.directory.colliding(id)])),
    );
  }

  #inReach(a: Sitting, b: Sitting): boolean {
    const [first, second] = a.start < b.start ? [a, b] : [b, a];
    const [from, to] = [first, second].map(({ room }) => this.#rooms.get(room ?? "")?.building);
    const travel = (to && from?.travel.get(to)) ?? 0;
    return travel === 0 || minutesOf(second.start) - minutesOf(first.end) >= travel;
  }
}

/** An event or a single meeting. */
function isOccasion({ kind, change }: Pick<Happening, "kind" | "change">): boolean {
  return !!kind && !!change && !change.before;
}
