/** Which groups can share a student, and so never have lessons at once. */
import { groupByEach } from "./lists.ts";
import type { Group, Item, School, Student } from "./school.ts";
import type { Slot } from "./week.ts";

/** The group and its ancestors, from the top group down. */
export function lineage(group: Group): Group[] {
  return group.layout ? [...lineage(group.layout.parent), group] : [group];
}

const collisionsBySchool = new WeakMap<School, Collisions>();

/** Shared, so that each group's collisions are worked out once. */
export function collisionsOf(school: School): Collisions {
  return collisionsBySchool.getOrInsertComputed(school, () => new Collisions(school));
}

/** The collision rule of one school. */
export class Collisions {
  readonly #colliding = new Map<Group, ReadonlySet<Group>>();
  readonly #courses: readonly Group[];
  /** Only needed, and so only filled, where there are courses. */
  readonly #students: ReadonlyMap<Group, readonly Student[]>;

  constructor(school: School) {
    this.#courses = school.groups.filter((group) => group.members);
    this.#students = groupByEach(
      this.#courses.length > 0 ? school.students : [],
      ({ groups }) => groups,
    );
  }

  /** Every group that collides with this one, itself included. */
  of(group: Group): ReadonlySet<Group> {
    return this.#colliding.getOrInsertComputed(group, () => this.#find(group));
  }

  ofAny(groups: readonly Group[]): Set<Group> {
    const found = new Set<Group>();
    for (const group of groups) this.of(group).forEach((other) => found.add(other));
    return found;
  }

  between(some: readonly Group[], others: readonly Group[]): boolean {
    return some.some((group) => {
      const colliding = this.of(group);
      return others.some((other) => colliding.has(other));
    });
  }

  /** The hours closed to an item by its teachers and by every group that collides with its own. */
  unavailable(item: Item): Set<Slot> {
    const closed = new Set(item.teachers.flatMap((teacher) => [...teacher.unavailable]));
    for (const group of item.groups) {
      for (const other of this.of(group)) other.unavailable.forEach((slot) => closed.add(slot));
    }
    return closed;
  }

  #find(group: Group): Set<Group> {
    const found = new Set([group]);
    for (const member of group.members ?? [group]) addTreeCollisions(member, found);
    for (const course of this.#courses) {
      if (course.members?.some((member) => found.has(member))) found.add(course);
    }
    // The layouts alone decide between two groups of the tree, whoever is on the roster.
    for (const student of this.#students.get(group) ?? []) {
      for (const other of student.groups) if (group.members || other.members) found.add(other);
    }
    return found;
  }
}

/** Ancestors, descendants, and everything under any other layout of an ancestor. */
function addTreeCollisions(group: Group, found: Set<Group>): void {
  addSubtree(group, found);
  for (let layout = group.layout; layout; layout = layout.parent.layout) {
    found.add(layout.parent);
    for (const other of layout.parent.layouts) {
      if (other !== layout) other.groups.forEach((child) => addSubtree(child, found));
    }
  }
}

function addSubtree(group: Group, found: Set<Group>): void {
  found.add(group);
  for (const layout of group.layouts) layout.groups.forEach((child) => addSubtree(child, found));
}
