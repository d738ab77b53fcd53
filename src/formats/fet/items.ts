import type { Attributes, XmlElement } from "../xml/element.ts";
import type { Activity, FetFile } from "./file.ts";
import type { RoomNeed } from "./rooms.ts";

interface Item {
  readonly id: string;
  readonly activities: readonly Activity[];
}

/** The parts of a split activity become one item, as far as they are alike. */
export class FetItems {
  readonly elements: XmlElement[] = [];
  readonly #itemOf = new Map<Activity, Item>();

  constructor(file: FetFile, needs: ReadonlyMap<Activity, RoomNeed>) {
    const per = file.week.hasSeveralWeeks ? "cycle" : undefined;
    const shared = (activity: Activity): Attributes => ({
      teacher: activity.teachers.join(" ") || undefined,
      subject: activity.subject,
      students: activity.students.map(({ id }) => id).join(" ") || undefined,
      tags: activity.tags.join(" ") || undefined,
      size: activity.size,
      room: file.rooms.size > 0 ? roomList(needs.get(activity)) : undefined,
    });
    const keyOf = (activity: Activity) => JSON.stringify([activity.splitId, shared(activity)]);
    for (const activities of Map.groupBy(file.activities, keyOf).values()) {
      const [first] = activities;
      const item = { id: `a${first.ref}`, activities };
      const lengths = activities.map(({ length }) => length);
      const count = new Set(lengths).size > 1
        ? { lengths: lengths.join("+") }
        : { lessons: lengths.length, lessonLength: first.length > 1 ? first.length : undefined };
      const refs = activities.map(({ ref }) => ref).join(" ");
      this.elements.push(
        first.original.derive("timetableItem", {
          id: item.id,
          ...shared(first),
          ...count,
          per,
          refs,
        }),
      );
      for (const activity of activities) this.#itemOf.set(activity, item);
    }
  }

  /** The value of an `item` attribute that selects these activities, in this order. */
  selector(activities: readonly Activity[]): string {
    const words: string[] = [];
    for (let index = 0; index < activities.length;) {
      const { id, activities: all } = this.#itemOf.get(activities[index]) as Item;
      const whole = all.every((own, offset) => own === activities[index + offset]);
      words.push(whole ? id : `${id}#${all.indexOf(activities[index]) + 1}`);
      index += whole ? all.length : 1;
    }
    return words.join(" ");
  }
}

function roomList(need: RoomNeed | undefined): string {
  return [...need?.rooms ?? [], ...need?.optional === false ? [] : ["none"]].join(" ");
}
