import { hoursOf, timingOf } from "../../rules/fast/clock.ts";
import { type Grid, NONE, type Time } from "../../rules/fast/grid.ts";
import type {
  BoardState,
  Post,
  Problem,
  RoomChoice,
  Task,
  Unit,
} from "../../rules/fast/problem.ts";
import { Decisions } from "./decisions.ts";
import { Territory } from "./territory.ts";

/** Where every lesson is, in a form that any compilation of the same school can load. */
export interface Snapshot {
  readonly start: Int32Array;
  readonly room: Int32Array;
  /** `mostParts` entries for each lesson. */
  readonly realRooms: Int32Array;
  /** As in `BoardState`. */
  readonly active: Uint8Array;
  readonly teacher: Int32Array;
}

/**
 * A timetable under construction, with a log to undo changes. It never holds a clash: callers lift
 * whatever is in the way first.
 */
export class Board implements BoardState, Snapshot {
  readonly grid: Grid;
  readonly start: Int32Array;
  readonly choice: Int32Array;
  /** By task without a room, the choice that it last had, or NONE. Undo does not restore it. */
  readonly formerChoice: Int32Array;
  readonly room: Int32Array;
  readonly building: Int32Array;
  readonly realRooms: Int32Array;
  readonly holder: Int32Array;
  readonly occupant: Int32Array;
  readonly busy: Int32Array;
  readonly repeated: Int32Array;
  readonly territory: Territory;
  readonly decisions: Decisions;
  readonly active: Uint8Array;
  readonly teacher: Int32Array;
  readonly chosenHours: Int32Array;
  readonly chosenLoad: Float64Array;
  work = 0;
  /** Entries of `entrySize`: a task, and the start, choice and real rooms that it had before. */
  log = new Int32Array(1024);
  logLength = 0;
  readonly entrySize: number;

  constructor(readonly problem: Problem) {
    const perTask = (each = 1) => new Int32Array(problem.tasks.length * each).fill(NONE);
    this.grid = problem.grid;
    this.start = perTask();
    this.choice = perTask();
    this.formerChoice = perTask();
    this.room = perTask();
    this.building = perTask();
    this.realRooms = perTask(problem.mostParts);
    this.occupant = new Int32Array(problem.rows * this.grid.size).fill(NONE);
    this.busy = new Int32Array(problem.rows * this.grid.days);
    this.repeated = new Int32Array(problem.rows * this.grid.days);
    this.holder = problem.byClock
      ? new Int32Array(problem.rows * problem.cells).fill(NONE)
      : this.occupant;
    this.territory = new Territory(this.grid);
    this.decisions = new Decisions(problem);
    this.active = this.decisions.active;
    this.teacher = this.decisions.teacher;
    this.chosenHours = this.decisions.chosenHours;
    this.chosenLoad = this.decisions.chosenLoad;
    this.entrySize = 3 + problem.mostParts;
  }

  startOf(unit: Unit): Time {
    return this.start[unit.tasks[0].id];
  }

  /** Whether a unit has no place, and is not merely a piece that its item's split lacks. */
  isWaiting({ tasks: [{ id }] }: Unit): boolean {
    return this.start[id] === NONE && this.active[id] === 1;
  }

  /** Gives a post a teacher. Its tasks must be lifted. */
  staff({ seats }: Post, teacher: number): void {
    for (const seat of seats) {
      this.decisions.staff(seat, teacher, this.logLength);
      this.record(this.problem.tasks[seat.task]);
    }
    this.work += 20 * seats.length;
  }

  /** Makes a lifted piece one of its item's lessons, or no longer one. */
  activate({ tasks }: Unit, isActive: boolean): void {
    for (const task of tasks) {
      this.decisions.activate(task, isActive ? 1 : 0, this.logLength);
      this.record(task);
    }
    this.work += 6 * tasks.length;
  }

  /** Whether a row, such as a room's, is free for the whole of a task that has a time. */
  isFreeFor(task: Task, row: number): boolean {
    const { grid } = this;
    const start = this.start[task.id];
    if (task.timing === null) {
      return (this.busy[row * grid.days + grid.day(start)] & grid.covered(start, task.length)) ===
        0;
    }
    const from = row * this.problem.cells + task.timing.firstCell[start];
    for (let cell = from; cell < from + task.timing.cellCount[start]; cell++) {
      if (this.holder[cell] !== NONE) return false;
    }
    return true;
  }

  /** Gives a lifted task a time. Its room is still to be chosen. */
  put(task: Task, start: Time): void {
    this.record(task);
    this.start[task.id] = start;
    this.markRows(task, task.id);
  }

  lift(task: Task): void {
    this.record(task);
    this.formerChoice[task.id] = this.choice[task.id];
    this.clearRoom(task);
    this.markRows(task, NONE);
    this.start[task.id] = NONE;
  }

  putUnit(unit: Unit, option: number): void {
    const { tasks, starts } = unit;
    for (let i = 0; i < tasks.length; i++) this.put(tasks[i], starts[option * tasks.length + i]);
  }

  liftUnit({ tasks }: Unit): void {
    for (let i = 0; i < tasks.length; i++) this.lift(tasks[i]);
  }

  /** For a set of rooms, `realRooms` holds a free room for each part from `offset` on. */
  setRoom(task: Task, choice: number, realRooms: Int32Array = this.realRooms, offset = 0): void {
    this.record(task);
    this.clearRoom(task);
    this.fillRoom(task, choice, realRooms, offset);
  }

  dropRoom(task: Task): void {
    this.record(task);
    this.formerChoice[task.id] = this.choice[task.id];
    this.clearRoom(task);
  }

  /** Undoes everything since `logLength` had this value. */
  undoTo(mark: number): void {
    const { log, entrySize, decisions } = this;
    while (this.logLength > mark) {
      const entry = this.logLength -= entrySize;
      const task = this.problem.tasks[log[entry]];
      const start = log[entry + 1];
      this.clearRoom(task);
      if (start !== this.start[task.id]) {
        if (start === NONE) this.markRows(task, NONE);
        this.start[task.id] = start;
        if (start !== NONE) this.markRows(task, task.id);
      }
      this.fillRoom(task, log[entry + 2], log, entry + 3);
      if (entry === decisions.latest) decisions.undoLatest();
    }
  }

  /** Whether the logged changes stay within the territory. */
  staysInTerritory(): boolean {
    const { log, territory, start } = this;
    for (let entry = 0; !territory.isWhole && entry < this.logLength; entry += this.entrySize) {
      if (!territory.has(log[entry + 1]) || !territory.has(start[log[entry]])) return false;
    }
    return true;
  }

  forget(): void {
    this.logLength = 0;
    if (this.decisions.latest !== NONE) this.decisions.forget();
  }

  snapshot(): Snapshot {
    return {
      start: this.start.slice(),
      room: this.room.slice(),
      realRooms: this.realRooms.slice(),
      active: this.active.slice(),
      teacher: this.teacher.slice(),
    };
  }

  copyTo({ start, room, realRooms, active, teacher }: Snapshot): void {
    start.set(this.start);
    room.set(this.room);
    realRooms.set(this.realRooms);
    active.set(this.active);
    teacher.set(this.teacher);
    this.work += 20 + (start.length >> 4);
  }

  /** Takes on a snapshot of a board of the same school, in which no hard rule was broken. */
  load({ start, room, realRooms, active, teacher }: Snapshot): void {
    const { tasks, units, posts, mostParts } = this.problem;
    for (const task of tasks) if (this.start[task.id] !== NONE) this.lift(task);
    for (const unit of units) {
      if (unit.splitting !== NONE) this.activate(unit, active[unit.tasks[0].id] === 1);
    }
    // Only the seats of placed lessons are sure to know their post's teacher.
    for (const post of posts) {
      const { id } = post.seats.find(({ task }) => start[task] !== NONE) ?? post.seats[0];
      this.staff(post, teacher[id]);
    }
    for (const task of tasks) {
      if (start[task.id] === NONE) continue;
      this.put(task, start[task.id]);
      this.setRoom(task, choiceOf(task, room[task.id]), realRooms, task.id * mostParts);
    }
    this.forget();
  }

  private record({ id }: Task): void {
    if (this.logLength + this.entrySize > this.log.length) {
      const larger = new Int32Array(2 * (this.log.length + this.entrySize));
      larger.set(this.log);
      this.log = larger;
    }
    const { log, logLength } = this;
    const parts = this.entrySize - 3;
    log[logLength] = id;
    log[logLength + 1] = this.start[id];
    log[logLength + 2] = this.choice[id];
    for (let i = 0; i < parts; i++) log[logLength + 3 + i] = this.realRooms[id * parts + i];
    this.logLength += this.entrySize;
  }

  private clearRoom(task: Task): void {
    const { id } = task;
    if (this.choice[id] === NONE) return;
    this.markRoom(task, task.rooms[this.choice[id]], NONE);
    this.choice[id] = this.room[id] = this.building[id] = NONE;
  }

  private fillRoom(task: Task, choice: number, realRooms: Int32Array, offset: number): void {
    if (choice === NONE) return;
    const { id } = task;
    const chosen = task.rooms[choice];
    this.choice[id] = choice;
    this.room[id] = chosen.room;
    this.building[id] = chosen.building;
    if (chosen.parts) {
      const own = id * this.problem.mostParts;
      for (let i = 0; i < chosen.parts.length; i++) this.realRooms[own + i] = realRooms[offset + i];
    }
    this.markRoom(task, chosen, id);
  }

  private markRoom(task: Task, { room, parts }: RoomChoice, occupant: number): void {
    if (parts) {
      const own = task.id * this.problem.mostParts;
      for (let i = 0; i < parts.length; i++) {
        this.markRoomRow(task, this.realRooms[own + i], occupant);
      }
    } else if (room !== NONE) this.markRoomRow(task, room, occupant);
  }

  /** No rule counts a room's hours, so by the clock its cells are all that it needs. */
  private markRoomRow(task: Task, row: number, occupant: number): void {
    if (task.timing === null) this.markRow(task, row, occupant);
    else this.markCells(task, row, occupant);
  }

  private markRows(task: Task, occupant: number): void {
    if (task.timing !== null) return this.markRowsByClock(task, occupant);
    const { rows } = task;
    for (let i = 0; i < rows.length; i++) this.markRow(task, rows[i], occupant);
    this.work += 6 + 2 * rows.length;
  }

  private markRowsByClock(task: Task, occupant: number): void {
    for (const row of task.rows) {
      this.markCells(task, row, occupant);
      if (this.problem.repeats[row] === 0) this.markRow(task, row, occupant);
      else this.layOutHours(row, this.grid.day(this.start[task.id]));
    }
    this.work += 6 + 4 * task.rows.length;
  }

  private markCells(task: Task, row: number, holder: number): void {
    const { firstCell, cellCount } = timingOf(task);
    const start = this.start[task.id];
    const from = row * this.problem.cells + firstCell[start];
    for (let cell = from; cell < from + cellCount[start]; cell++) this.holder[cell] = holder;
  }

  /** Fills a row's hours of one day anew from its cells, since lessons may share an hour there. */
  private layOutHours(row: number, day: number): void {
    const { grid, holder, occupant, problem: { tasks, cells, dayCells } } = this;
    const dayStart = row * grid.size + grid.time(day, 0);
    for (let hour = 0; hour < grid.hours; hour++) occupant[dayStart + hour] = NONE;
    let busy = 0;
    let repeated = 0;
    const first = row * cells + dayCells[day];
    for (let cell = row * cells + dayCells[day + 1] - 1, later = NONE; cell >= first; cell--) {
      const id = holder[cell];
      if (id === NONE || id === later) continue;
      later = id;
      const hours = hoursOf(tasks[id], this);
      repeated |= busy & hours;
      busy |= hours;
      const from = row * grid.size + this.start[id];
      for (let hour = 0; hour < tasks[id].length; hour++) occupant[from + hour] = id;
    }
    this.busy[row * grid.days + day] = busy;
    this.repeated[row * grid.days + day] = repeated;
    this.work += 8;
  }

  private markRow({ id, length }: Task, row: number, occupant: number): void {
    const { grid } = this;
    const start = this.start[id];
    const cell = row * grid.size + start;
    for (let hour = 0; hour < length; hour++) this.occupant[cell + hour] = occupant;
    this.busy[row * grid.days + grid.day(start)] ^= grid.covered(start, length);
  }
}

/** The position of a room among a task's choices, or NONE. */
export function choiceOf({ rooms }: Task, room: number): number {
  for (let choice = 0; choice < rooms.length; choice++) {
    if (rooms[choice].room === room) return choice;
  }
  return NONE;
}

/** The option that a unit has in a snapshot, or NONE. */
export function optionIn({ start }: Snapshot, { tasks, starts, options }: Unit): number {
  for (let option = 0; option < options; option++) {
    if (tasks.every(({ id }, i) => starts[option * tasks.length + i] === start[id])) {
      return option;
    }
  }
  return NONE;
}
