/**
 * Says what each resource is in a school, and how each open place is filled. XHSTT's types mean
 * nothing in themselves. A teacher can do all that a resource can, so whatever does not behave as a
 * room or a group becomes one.
 */
import { sum } from "../../school/lists.ts";
import { type Instance, needFor } from "./archive.ts";
import type { Defined, Event, Need, Resource } from "./instance.ts";

export type Party = "teacher" | "group" | "room";

/** A place of an event that gets a resource. */
export interface Filled {
  readonly need: Need;
  readonly candidates: readonly Resource[];
  /** Whether it may stay empty: at a cost, or as the last resort of a required constraint. */
  readonly optional: boolean;
}

const GROUP_TYPES = /class|student|pupil|group|form|grade/i;
const ROOM_TYPES = /room/i;

export class Cast {
  /** The resources that some event has or may have, and that matter. */
  readonly used: ReadonlySet<Resource>;
  readonly #filled: ReadonlyMap<Event, readonly Filled[]>;
  readonly #roomType?: Defined;
  readonly #groupTypes: ReadonlySet<Defined>;
  #lowestPriority?: number;

  constructor(private readonly instance: Instance) {
    const { events, resources } = instance;
    const byType = Map.groupBy(resources, ({ type }) => type);
    this.#filled = new Map(
      events.map((event) => [
        event,
        event.needs.flatMap((need) => this.#fill(event, need, byType.get(need.type) ?? [])),
      ]),
    );
    const all = [...this.#filled.values()].flat();
    this.used = new Set(all.flatMap(({ candidates }) => candidates));
    const open = Map.groupBy(all.filter(({ need }) => !need.preassigned), ({ need }) => need.type);

    [this.#roomType] = [...byType].filter(([type, own]) =>
      isNamed(type, ROOM_TYPES) && this.#canBeRooms(type, own, open.has(type))
    )
      .map(([type]) => type).sort((a, b) =>
        (open.get(b)?.length ?? 0) - (open.get(a)?.length ?? 0)
      );
    this.#groupTypes = new Set(
      [...byType].filter(([type, own]) =>
        isNamed(type, GROUP_TYPES) && !isNamed(type, ROOM_TYPES) && !open.has(type) &&
        this.#canBeGroups(type, own)
      )
        .map(([type]) => type),
    );
  }

  partyOf({ type }: Resource | Need): Party {
    return type === this.#roomType ? "room" : this.#groupTypes.has(type) ? "group" : "teacher";
  }

  placesOf(event: Event, party: Party): Filled[] {
    return this.#filled.get(event)?.filter(({ need }) => this.partyOf(need) === party) ?? [];
  }

  /** The places that become the item's `choices`, in order. */
  choicesOf(event: Event): Filled[] {
    return this.placesOf(event, "teacher").filter(({ need }) => !need.preassigned);
  }

  /** The open place with a role, if it gets a resource. */
  openPlace(event: Event, role: string): Filled | undefined {
    const need = needFor(event, role);
    return need?.preassigned
      ? undefined
      : this.#filled.get(event)?.find((own) => own.need === need);
  }

  /** What it weighs to leave an hour of an event without a time. */
  priorityOf(event: Event): number {
    return sum(
      this.instance.on(event, "AssignTime").map(({ isRequired, weight }) =>
        isRequired ? weight : 0
      ),
    );
  }

  /** The lowest priority among the events that have one. */
  get lowestPriority(): number {
    return this.#lowestPriority ??= Math.min(
      ...this.instance.events.map((event) => this.priorityOf(event) || Infinity),
    );
  }

  #fill(event: Event, need: Need, ofType: readonly Resource[]): Filled[] {
    const { instance } = this;
    const { preassigned } = need;
    if (preassigned) {
      const matters = instance.on(preassigned).length +
          instance.onNeed(event, need, "AvoidSplitAssignments").length > 0;
      return matters ? [{ need, candidates: [preassigned], optional: false }] : [];
    }
    const demands = instance.onNeed(event, need, "AssignResource");
    const limits = instance.onNeed(event, need, "PreferResources").filter(({ isRequired }) =>
      isRequired
    );
    const candidates = ofType.filter((own) =>
      limits.every(({ preferred }) => preferred.has(own)) &&
      !event.needs.some((other) => other.preassigned === own)
    );
    const wantsWork = (own: Resource) =>
      instance.on(own).some((limit) => "least" in limit && limit.least > 0);
    if (
      need.role === undefined || candidates.length === 0 ||
      (demands.length === 0 && !candidates.some(wantsWork))
    ) return [];
    const required = demands.filter(({ isRequired }) => isRequired);
    // A piece without a time may have to do without such a resource too, and so never costs less.
    const isScarce = candidates.every((own) => instance.on(own, "LimitWorkload").length > 0) ||
      instance.onNeed(event, need, "AvoidSplitAssignments").length > 0;
    const optional = required.length === 0 ||
      sum(required.map(({ weight }) => weight)) < this.priorityOf(event) ||
      (isScarce && !isNamed(need.type, ROOM_TYPES));
    return [{ need, candidates, optional }];
  }

  /** Rooms have no limits on their days. Only a lesson's one room can be preferred, or kept the same. */
  #canBeRooms(type: Defined, resources: readonly Resource[], hasOpenPlaces: boolean): boolean {
    const { instance } = this;
    const isPlain = (resource: Resource) =>
      instance.on(resource).every(({ kind, isRequired }) =>
        kind === "AvoidClashes" || (kind === "AvoidUnavailableTimes" && isRequired)
      );
    const keptAlike = instance.constraints.flatMap((own) =>
      own.kind === "AvoidSplitAssignments"
        ? own.groups.map((events) => events.flatMap((event) => needFor(event, own.role) ?? []))
        : []
    );
    const isAllOrNone = (needs: readonly Need[]) =>
      needs.every((need) => need.type !== type) ||
      needs.every((need) => need.type === type && !need.preassigned);
    return resources.every(isPlain) && keptAlike.every(isAllOrNone) &&
      [...this.#filled].every(([event, all]) => {
        const places = all.filter(({ need }) => need.type === type);
        const given = places.flatMap(({ need }) => need.preassigned ?? []);
        if (places.length > 1 && (!hasOpenPlaces || new Set(given).size < given.length)) {
          return false;
        }
        return places.every(({ need, optional }) => {
          if (need.preassigned) return true;
          const wishes = instance.onNeed(event, need, "PreferResources").filter(({ isRequired }) =>
            !isRequired
          );
          const isJudged =
            wishes.length + instance.onNeed(event, need, "AvoidSplitAssignments").length > 0;
          return instance.onNeed(event, need, "AssignResource").some(({ isRequired }) =>
            isRequired
          ) &&
            (places.length === 1 || !isJudged) && !(optional && wishes.length > 0) &&
            wishes.every(({ preferred }) => resources.some((own) => preferred.has(own)));
        });
      });
  }

  #canBeGroups(type: Defined, resources: readonly Resource[]): boolean {
    const { instance } = this;
    return resources.every((own) => instance.on(own, "LimitWorkload").length === 0) &&
      instance.events.every((event) =>
        instance.on(event, "AvoidSplitAssignments").every(({ role }) =>
          needFor(event, role)?.type !== type
        )
      );
  }
}

function isNamed({ id, name }: Defined, names: RegExp): boolean {
  return names.test(`${id} ${name}`);
}
