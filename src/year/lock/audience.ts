import type { Directory } from "./directory.ts";
import { type Entry, roomsOf, type Sitting } from "./lock.ts";

/** Says which lessons a page or a feed holds. */
export interface Audience<Lesson extends Sitting = Sitting> {
  (lesson: Lesson): boolean;
  /** Where given, each of its lessons is for everyone, or names one of these groups, teachers or rooms. */
  readonly ids?: Iterable<string>;
}

/** An audience for some dates. Both ends count, and one that is left out is the term's. */
export interface Span {
  readonly from?: string;
  readonly until?: string;
  readonly shows: Audience;
}

/** `own` are the groups that all of the audience belongs to. When one is away, so is the audience. */
export function anyOfGroups(groups: ReadonlySet<string>, own = groups): Audience {
  return naming(
    groups,
    (sitting) =>
      sitting.everyone
        ? groups.size > 0
        : sitting.students.some((id) => groups.has(id)) && !isMissedBy(own, sitting),
  );
}

export function isMissedBy(groups: ReadonlySet<string>, { without }: Sitting): boolean {
  return !!without && without.some((id) => groups.has(id));
}

export function naming(ids: Iterable<string>, shows: (sitting: Sitting) => boolean): Audience {
  return Object.assign(shows, { ids });
}

/** Indexes a list by ids. The finder returns, in order, the entries that the audiences may hold. */
export function candidateFinder<T>(
  list: readonly T[],
  sittingsOf: (entry: T) => readonly (Sitting | undefined)[],
): (audiences: readonly Pick<Audience, "ids">[]) => readonly T[] {
  const positions = new Map<string, number[]>();
  const forEveryone: number[] = [];
  list.forEach((entry, index) => {
    for (const sitting of sittingsOf(entry)) {
      if (!sitting) continue;
      if (sitting.everyone) forEveryone.push(index);
      const add = (id: string) => positions.get(id)?.push(index) ?? positions.set(id, [index]);
      sitting.students.forEach(add);
      sitting.teachers.forEach(add);
      roomsOf(sitting).forEach(add);
    }
  });
  // A bit for each entry, which sorts them at no cost.
  const found = new Int32Array((list.length + 31) >> 5);
  const mark = (indices: readonly number[] = []) => {
    for (let at = 0; at < indices.length; at++) found[indices[at] >> 5] |= 1 << indices[at];
  };
  return (audiences) => {
    if (audiences.some(({ ids }) => !ids)) return list;
    mark(forEveryone);
    for (const { ids = [] } of audiences) for (const id of ids) mark(positions.get(id));
    const entries: T[] = [];
    for (let word = 0; word < found.length; word++) {
      for (let bits = found[word]; bits !== 0; bits &= bits - 1) {
        entries.push(list[32 * word + 31 - Math.clz32(bits & -bits)]);
      }
      found[word] = 0;
    }
    return entries;
  };
}

/** A group's audience holds every lesson that any of its students may attend. */
export function audienceOf({ kind, id }: Entry, directory: Directory): Audience {
  if (kind === "group") return anyOfGroups(directory.colliding(id), directory.attended([id]));
  if (kind === "teacher") {
    return naming([id], ({ teachers, everyone }) => everyone ?? teachers.includes(id));
  }
  if (kind === "room") return naming([id], (sitting) => roomsOf(sitting).includes(id));
  const rooms = new Set(
    directory.all("room").filter(({ within }) => within === id).map((own) => own.id),
  );
  return naming(rooms, (sitting) => roomsOf(sitting).some((room) => rooms.has(room)));
}
