import { NONE } from "../../rules/fast/grid.ts";
import {
  type Candidate,
  type Problem,
  type Seat,
  type Task,
  UNDECIDED,
} from "../../rules/fast/problem.ts";

/**
 * The splits and the teachers that a board has chosen. They change only for lifted tasks. A chosen
 * teacher's row and limits are put into the task's own lists, so that every move treats that
 * teacher like any other. A problem can therefore serve only one board at a time.
 */
export class Decisions {
  readonly active: Uint8Array;
  readonly teacher: Int32Array;
  readonly chosenHours: Int32Array;
  readonly chosenLoad: Float64Array;
  /** The place in the board's log of the latest change, or NONE. */
  latest = NONE;
  /** For each change: its place in the board's log, a seat or else ~task, and the former value. */
  private readonly log: number[] = [];

  constructor(private readonly problem: Problem) {
    const { tasks, units, seats, rows } = problem;
    this.active = Uint8Array.from(tasks, ({ unit }) => units[unit].splitting === NONE ? 1 : 0);
    this.teacher = new Int32Array(seats.length).fill(UNDECIDED);
    this.chosenHours = new Int32Array(rows);
    this.chosenLoad = new Float64Array(rows);
    for (const task of tasks) if (task.closed) this.attach(task, task.closed);
  }

  staff(seat: Seat, teacher: number, place: number): void {
    this.log.push(this.latest = place, seat.id, this.teacher[seat.id]);
    this.setTeacher(seat, teacher);
  }

  activate(task: Task, active: number, place: number): void {
    this.log.push(this.latest = place, ~task.id, this.active[task.id]);
    this.setActive(task, active);
  }

  undoLatest(): void {
    const { log, problem } = this;
    const changed = log[log.length - 2];
    const former = log[log.length - 1];
    if (changed >= 0) this.setTeacher(problem.seats[changed], former);
    else this.setActive(problem.tasks[~changed], former);
    log.length -= 3;
    this.latest = log.length > 0 ? log[log.length - 3] : NONE;
  }

  forget(): void {
    this.log.length = 0;
    this.latest = NONE;
  }

  /** The teachers who have gained or lost hours by the logged changes. */
  touched(): Set<Candidate> {
    const { log, problem: { candidates, tasks } } = this;
    const touched = new Set<Candidate>();
    const add = (teacher: number) =>
      teacher >= 0 && touched.add(candidates.get(teacher) as Candidate);
    for (let i = 0; i < log.length; i += 3) {
      const changed = log[i + 1];
      if (changed < 0) { for (const { id } of tasks[~changed].seats) add(this.teacher[id]); }
      else {
        add(this.teacher[changed]);
        add(log[i + 2]);
      }
    }
    return touched;
  }

  private setTeacher(seat: Seat, teacher: number): void {
    const task = this.problem.tasks[seat.task];
    this.count(seat, -this.active[task.id]);
    this.teacher[seat.id] = teacher;
    this.count(seat, this.active[task.id]);
    if (task.closed) this.attach(task, task.closed);
  }

  private setActive(task: Task, active: number): void {
    for (const seat of task.seats) this.count(seat, active - this.active[task.id]);
    this.active[task.id] = active;
  }

  private count({ id, task, credit }: Seat, times: number): void {
    const candidate = this.problem.candidates.get(this.teacher[id]);
    if (!candidate) return;
    this.chosenHours[candidate.row] += times * this.problem.tasks[task].length;
    this.chosenLoad[candidate.row] += times * credit;
  }

  /** The chosen teachers stand last in each list, in the order of the seats. */
  private attach(
    { seats, rows, clashRows, travelRows, hard, soft }: Task,
    closed: Int32Array,
  ): void {
    const { candidates, hasTravel } = this.problem;
    for (const { attached } of seats) {
      const candidate = candidates.get(attached);
      if (!candidate) continue;
      rows.pop();
      clashRows.pop();
      if (hasTravel) travelRows.pop();
      if (candidate.hard) hard.people.pop();
      if (candidate.soft) soft.people.pop();
    }
    closed.fill(0);
    for (const seat of seats) {
      seat.attached = this.teacher[seat.id];
      if (seat.attached === UNDECIDED) closed.fill(-1);
      const candidate = candidates.get(seat.attached);
      if (!candidate) continue;
      rows.push(candidate.row);
      clashRows.push(candidate.row);
      if (hasTravel) travelRows.push(candidate.row);
      if (candidate.hard) hard.people.push(candidate.hard);
      if (candidate.soft) soft.people.push(candidate.soft);
      for (let day = 0; day < closed.length; day++) closed[day] |= ~candidate.open[day];
    }
  }
}
