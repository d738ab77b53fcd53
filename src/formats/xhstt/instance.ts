/** An XHSTT instance, with its references resolved. A time is its position in the file's list. */
import type { Problems } from "../../diagnostics/problems.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import { LIMITS } from "../../school/limits.ts";
import type { XmlElement } from "../xml/element.ts";

export interface Defined {
  readonly id: string;
  readonly name: string;
  readonly element: XmlElement;
}

export interface Resource extends Defined {
  readonly type: Defined;
}

/** A place in an event for one resource. */
export interface Need {
  readonly role?: string;
  readonly type: Defined;
  readonly preassigned?: Resource;
  readonly workload: number;
  readonly element: XmlElement;
}

export interface Event extends Defined {
  readonly duration: number;
  readonly time?: number;
  readonly course?: Defined;
  readonly needs: readonly Need[];
}

/** What constraints refer to. */
export interface Definitions {
  readonly times: Table<Defined & { readonly index: number; readonly day?: Defined }>;
  readonly timeGroups: Table<Defined & { readonly members: Set<number> }>;
  readonly resources: Table<Resource>;
  readonly resourceGroups: Table<Defined & { readonly members: Set<Resource> }>;
  readonly events: Table<Event>;
  readonly eventGroups: Table<Defined & { readonly members: Set<Event> }>;
}

/** The things of one kind. After a reference that it cannot resolve, the instance is not used. */
class Table<T extends Defined> {
  readonly #byId = new Map<string, T>();

  constructor(private readonly noun: string, private readonly problems: Problems) {}

  get all(): T[] {
    return [...this.#byId.values()];
  }

  define(elements: readonly XmlElement[], make: (defined: Defined) => T | undefined): this {
    for (const element of elements) {
      const id = element.get("Id");
      const earlier = this.#byId.get(id ?? "");
      if (!id) this.problems.error(element.source, `This <${element.name}> has no Id.`);
      else if (earlier) {
        this.problems.error(
          element.sourceOf("Id"),
          `The Id "${id}" already belongs to the ${this.noun} on line ${earlier.element.source.line}.`,
        );
      } else {
        const made = make({ id, name: element.child("Name")?.text.trim() || id, element });
        if (made) this.#byId.set(id, made);
      }
    }
    return this;
  }

  /** What these elements refer to. Repeats are kept. */
  named(elements: readonly XmlElement[]): T[] {
    return elements.flatMap((element) => {
      const id = element.get("Reference");
      const found = this.#byId.get(id ?? "");
      if (id === undefined) {
        this.problems.error(element.source, `This <${element.name}> has no Reference.`);
      } else if (!found) {
        this.problems.once(
          `${this.noun} ${id}`,
          element.source.line,
          () =>
            this.problems.error(
              element.sourceOf("Reference"),
              `There is no ${this.noun} with the Id "${id}".`,
              didYouMean(id, this.#byId.keys()),
            ),
        );
      }
      return found ?? [];
    });
  }
}

/** The children of a child. */
export function inside(element: XmlElement | undefined, section: string): XmlElement[] {
  return element?.all(section).flatMap(({ children }) => children) ?? [];
}

/** The whole number in a child. Without `otherwise`, the child must be there. */
export function numberIn(
  element: XmlElement,
  name: string,
  problems: Problems,
  otherwise?: number,
): number {
  const child = element.child(name);
  if (!child && otherwise === undefined) {
    problems.error(element.source, `This <${element.name}> lacks <${name}>.`);
  }
  if (!child) return otherwise ?? 1;
  if (/^\d{1,15}$/.test(child.text.trim())) return Number(child.text);
  problems.error(
    child.source,
    `<${name}> must be a whole number, and is "${child.text.trim().slice(0, 60)}".`,
  );
  return 1;
}

export function readDefinitions(root: XmlElement, problems: Problems): Definitions {
  const groupsIn = <T>(section: string, list: string, noun: string) =>
    new Table<Defined & { members: Set<T> }>(noun, problems)
      .define(inside(root.child(section), list), (own) => ({ ...own, members: new Set() }));
  const timeGroups = groupsIn<number>("Times", "TimeGroups", "time group");
  const resourceGroups = groupsIn<Resource>("Resources", "ResourceGroups", "resource group");
  const eventGroups = groupsIn<Event>("Events", "EventGroups", "event group");
  const types = new Table("resource type", problems).define(
    inside(root.child("Resources"), "ResourceTypes"),
    (own) => own,
  );
  const typeOf = (element: XmlElement) => {
    if (!element.child("ResourceType")) {
      problems.error(element.source, "This <Resource> lacks <ResourceType>.");
    }
    return types.named(element.all("ResourceType")).at(0);
  };

  let timeCount = 0;
  const times: Definitions["times"] = new Table("time", problems);
  times.define(root.entries("Times", "Time"), (own) => {
    const { element } = own;
    const groups = timeGroups.named([
      ...element.all("Week"),
      ...element.all("Day"),
      ...inside(element, "TimeGroups"),
    ]);
    for (const { members } of groups) members.add(timeCount);
    return {
      ...own,
      index: timeCount++,
      day: groups.find((group) => group.element.name === "Day"),
    };
  });
  if (timeCount === 0) problems.error(root.source, "The instance has no <Time>.");

  const resources = new Table<Resource>("resource", problems).define(
    root.entries("Resources", "Resource"),
    (own) => {
      const resource = { ...own, type: typeOf(own.element) ?? own };
      const groups = resourceGroups.named(inside(own.element, "ResourceGroups"));
      for (const { members } of groups) members.add(resource);
      return resource;
    },
  );

  function needsOf(event: XmlElement, usualWorkload: number): Need[] {
    const listed = event.entries("Resources", "Resource").flatMap((element): Need[] => {
      const preassigned = element.has("Reference") ? resources.named([element]).at(0) : undefined;
      const type = element.has("Reference") ? preassigned?.type : typeOf(element);
      const role = element.child("Role")?.text.trim();
      const workload = numberIn(element, "Workload", problems, usualWorkload);
      return type ? [{ role, type, preassigned, workload, element }] : [];
    });
    for (const need of listed) {
      if (need.role === undefined || listed.find(({ role }) => role === need.role) === need) {
        continue;
      }
      // Only the first can be named, so a second one is a mistake unless it needs no resource.
      if (!need.preassigned) {
        problems.error(need.element.source, `The event has the role "${need.role}" twice.`);
      }
    }
    const members = resourceGroups.named(inside(event, "ResourceGroups")).flatMap((
      { members },
    ) => [...members]);
    return [
      ...listed,
      ...members.map((own) => ({
        type: own.type,
        preassigned: own,
        workload: usualWorkload,
        element: event,
      })),
    ];
  }

  const events = new Table<Event>("event", problems).define(
    root.entries("Events", "Event"),
    (own) => {
      const { element } = own;
      const duration = numberIn(element, "Duration", problems);
      const time = times.named(element.all("Time")).at(0)?.index;
      if (duration < 1) problems.error(element.source, "An event's <Duration> must be at least 1.");
      else if (duration > LIMITS.lessons || (time ?? -Infinity) + duration > timeCount) {
        problems.error(element.source, `The event "${own.id}" runs past the last time.`);
      }
      const [course] = eventGroups.named(element.all("Course"));
      const needs = needsOf(element, numberIn(element, "Workload", problems, duration));
      const event = { ...own, duration, time, course, needs };
      const groups = [course, ...eventGroups.named(inside(element, "EventGroups"))];
      for (const group of groups) group?.members.add(event);
      return event;
    },
  );
  return { times, timeGroups, resources, resourceGroups, events, eventGroups };
}
