import type { Problems } from "../../diagnostics/problems.ts";
import type { Instance } from "./archive.ts";
import { Cast } from "./cast.ts";
import type { Event, Resource } from "./instance.ts";
import { Layout } from "./layout.ts";
import { splitDeviation, waysFor } from "./ways.ts";

/** What reading an instance and writing its solution agree on. */
export class Translation {
  readonly layout: Layout;
  readonly cast: Cast;
  readonly #ways: ReadonlyMap<Event, readonly (readonly number[])[]>;
  readonly #ids = new Map<object | string, string>();
  readonly #taken = new Set<string>();

  constructor(readonly instance: Instance, problems: Problems) {
    const layout = this.layout = new Layout(instance, problems);
    this.cast = new Cast(instance);
    this.#ways = new Map(
      instance.events.map((event) => [
        event,
        waysFor(event, instance, (time, length) => layout.fits(time, length)),
      ]),
    );
    for (const resource of instance.resources) this.#name(resource, resource.id, "resource");
    for (const event of instance.events) {
      this.#name(event, event.id, "event");
      for (const { role } of event.needs) if (role !== undefined) this.#name(role, role, "role");
      this.#reportIfTooLong(event, problems);
    }
  }

  waysOf(event: Event): readonly (readonly number[])[] {
    return this.#ways.get(event) ?? [];
  }

  /** The id in the school of a resource, an event or a role. */
  idOf(thing: Resource | Event | string): string {
    return this.#ids.get(thing) ?? "";
  }

  idsOf(things: Iterable<Resource | Event>): string | undefined {
    return [...new Set(things)].map((own) => this.idOf(own)).join(" ") || undefined;
  }

  /** An id of the school has no white space, and is none of the words that lists give a meaning. */
  freshId(wanted: string, kind: "resource" | "event" | "role" | "subject"): string {
    const stem = wanted.replace(/[\s#:*]+/g, "_").slice(0, 100).replace(/^(none|)$/, "$1_");
    let id = stem;
    for (let count = 2; this.#taken.has(`${kind} ${id}`); count++) id = `${stem}_${count}`;
    this.#taken.add(`${kind} ${id}`);
    return id;
  }

  /** Required limits can ask for a piece that the instance has room for, but no day here has. */
  #reportIfTooLong(event: Event, problems: Problems): void {
    const { instance, layout } = this;
    const limit = instance.on(event, "SplitEvents").find((own) =>
      own.isRequired && splitDeviation(own, this.waysOf(event)[0]) > 0
    );
    if (!limit) return;
    const needed = Math.max(limit.durations.least, Math.ceil(event.duration / limit.amount.most));
    if (
      !needed || needed <= layout.hours || needed > Math.min(event.duration, instance.times.length)
    ) return;
    problems.error(
      event.element.source,
      `The event "${event.id}" needs a piece of ${needed} times, and a lesson here lasts ${layout.hours} at most.`,
    );
  }

  #name(thing: object | string, wanted: string, kind: "resource" | "event" | "role"): void {
    this.#ids.getOrInsertComputed(thing, () => this.freshId(wanted, kind));
  }
}
