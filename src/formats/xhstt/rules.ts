/** Translates XHSTT's constraints into rules that have the same costs. */
import { range, sum } from "../../school/lists.ts";
import type { Range } from "../../school/rule.ts";
import { LAST_HOUR } from "../../school/week.ts";
import type { Attributes, XmlElement } from "../xml/element.ts";
import { needFor } from "./archive.ts";
import type { Filled, Party } from "./cast.ts";
import type { Constraint } from "./constraints.ts";
import type { Event, Resource } from "./instance.ts";
import type { Translation } from "./translation.ts";
import { type SplitConstraint, splitDeviation } from "./ways.ts";

/** The largest count that a rule can state. A maximum that high is none. */
const NO_LIMIT = 1e6;

export function rulesOf(translation: Translation): XmlElement[] {
  const { instance: { element: root, events, constraints }, layout } = translation;
  const breaks = range(1, layout.days).filter((day) => layout.hoursOn(day) < layout.hours)
    .map((day) =>
      root.derive("break", { day, hourFrom: layout.hoursOn(day) + 1, hourTo: layout.hours })
    );
  const pins = events.flatMap((event) =>
    event.time === undefined ? [] : event.element.derive("pin", {
      item: translation.idOf(event),
      ...layout.placeOf(event.time),
    })
  );
  return [
    ...breaks,
    ...pins,
    ...constraints.flatMap((own) => new RuleWriter(own, translation).rules()),
  ];
}

class RuleWriter {
  constructor(private readonly constraint: Constraint, private readonly translation: Translation) {}

  rules(): XmlElement[] {
    const { constraint: own, translation } = this;
    switch (own.kind) {
      // A school has these without any rule, or from its items and its `unavailable` lines.
      case "AssignTime":
      case "AvoidClashes":
        return [];
      case "AssignResource":
        return this.#assignResource(own);
      case "PreferResources":
        return own.isRequired ? [] : this.#preferResources(own);
      case "PreferTimes":
        return this.#preferTimes(own);
      case "SplitEvents":
      case "DistributeSplitEvents":
        return this.#split(own);
      case "SpreadEvents":
        return this.#spread(own);
      case "LinkEvents":
        return own.groups.filter(({ length }) => length > 1).map((events) =>
          this.#rule("parallel", { item: translation.idsOf(events) })
        );
      case "AvoidSplitAssignments":
        return own.groups.flatMap((events) => this.#keepAlike(events, own.role));
      case "OrderEvents":
        return own.pairs.map((pair) =>
          this.#rule("sequence", {
            item: translation.idsOf([pair.first, pair.second]),
            ...limitsOf(pair),
          })
        );
      case "AvoidUnavailableTimes":
        return own.isRequired
          ? []
          : this.#busy(own.resources, undefined, { least: 0, most: 0 }, [own.times]);
      case "LimitIdleTimes":
        return this.#busy(own.resources, "gaps", own, own.timeGroups);
      case "ClusterBusyTimes":
        return this.#busy(own.resources, "sets", own, own.timeGroups);
      case "LimitBusyTimes":
        return this.#busy(own.resources, undefined, own, own.timeGroups);
      case "LimitWorkload":
        return this.#forResources("workload", own.resources, limitsOf(own));
    }
  }

  #rule(name: string, attributes: Attributes, children: XmlElement[] = []): XmlElement {
    const { element, isRequired, weight, curve, kind } = this.constraint;
    // A priority below every item's lets a hard rule give way, which is what an empty place needs.
    const priority = kind === "AssignResource"
      ? Math.min(weight, this.translation.cast.lowestPriority / 2)
      : weight === 1
      ? undefined
      : weight;
    const header = {
      ...isRequired ? { priority } : { weight },
      cost: curve,
      name: this.constraint.name,
    };
    return element.derive(name, { ...attributes, ...header }, children);
  }

  /** One line for all the events, unless their faults have to be charged event by event. */
  #forEvents(
    name: string,
    events: readonly Event[],
    attributes: Attributes,
    children: () => XmlElement[] = () => [],
  ): XmlElement[] {
    const isEachAlone = this.constraint.curve && name !== "split" && !attributes.each;
    return (isEachAlone ? events.map((event) => [event]) : withoutRepeats(events))
      .map((own) =>
        this.#rule(name, { item: this.translation.idsOf(own), ...attributes }, children())
      );
  }

  #forResources(
    name: string,
    resources: readonly Resource[],
    attributes: Attributes,
    children: () => XmlElement[] = () => [],
  ): XmlElement[] {
    const { cast } = this.translation;
    if (attributes.least === undefined && attributes.most === undefined) return [];
    return withoutRepeats(resources.filter((own) => cast.used.has(own))).map((own) => {
      const as = (party: Party) =>
        this.translation.idsOf(own.filter((each) => cast.partyOf(each) === party));
      return this.#rule(
        name,
        { teacher: as("teacher"), students: as("group"), ...attributes },
        children(),
      );
    });
  }

  #at(times: Iterable<number>): XmlElement[] {
    return this.translation.layout.ranges(times).map((own) =>
      this.constraint.element.derive("at", own)
    );
  }

  /** The events in which a role is filled with a teacher, and those in which it is their one room. */
  #byParty(
    events: readonly Event[],
    role: string,
    counts: (place: Filled) => boolean = () => true,
  ) {
    const { cast } = this.translation;
    const { teacher = [], room = [] } = Object.groupBy(events, (event) => {
      const place = cast.openPlace(event, role);
      if (!place || !counts(place)) return "other";
      return cast.partyOf(place.need) === "teacher"
        ? "teacher"
        : cast.placesOf(event, "room").length === 1
        ? "room"
        : "other";
    });
    return { teacher, room };
  }

  #roomsAmong(resources: Iterable<Resource>): string | undefined {
    return this.translation.idsOf(
      [...resources].filter((own) => this.translation.cast.partyOf(own) === "room"),
    );
  }

  #assignResource({ events, role }: Constraint<"AssignResource">): XmlElement[] {
    const { translation } = this;
    const { teacher, room } = this.#byParty(events, role, ({ optional }) => optional);
    return [
      ...this.#forEvents("taughtBy", teacher, { role: translation.idOf(role), among: "*" }),
      ...this.#forEvents("rooms", room, {
        room: this.#roomsAmong(translation.instance.resources),
        perHour: true,
      }),
    ];
  }

  #preferResources({ events, role, preferred }: Constraint<"PreferResources">): XmlElement[] {
    const { translation } = this;
    const { teacher, room } = this.#byParty(
      events,
      role,
      ({ candidates }) => !candidates.every((own) => preferred.has(own)),
    );
    const teachers = translation.idsOf(
      [...preferred].filter((own) => translation.cast.partyOf(own) === "teacher"),
    );
    return [
      ...this.#forEvents("taughtBy", teacher, {
        role: translation.idOf(role),
        among: `${teachers ?? ""} none`.trim(),
      }),
      ...this.#forEvents("rooms", room, { room: this.#roomsAmong(preferred), perHour: true }),
    ];
  }

  #preferTimes({ events, times, duration, element }: Constraint<"PreferTimes">): XmlElement[] {
    const { translation } = this;
    if (times.size === translation.instance.times.length) return [];
    const judged = events.filter((event) =>
      event.time === undefined &&
      (duration === undefined || translation.waysOf(event).flat().includes(duration))
    );
    const hours = () => times.size > 0 ? this.#at(times) : [element.derive("notAt")];
    return this.#forEvents(
      "times",
      judged,
      { length: duration, for: "start", perHour: true },
      hours,
    );
  }

  #split(own: SplitConstraint): XmlElement[] {
    const events = own.events.filter((event) =>
      this.translation.waysOf(event).some((way) => splitDeviation(own, way) > 0)
    );
    const lengths = own.kind === "DistributeSplitEvents" ? { ofLength: own.duration } : {
      shortest: own.durations.least > 1 ? own.durations.least : undefined,
      longest: own.durations.most < LAST_HOUR ? Math.max(1, own.durations.most) : undefined,
    };
    return this.#forEvents("split", events, { ...lengths, ...limitsOf(own.amount) });
  }

  #spread({ groups, limits, element }: Constraint<"SpreadEvents">): XmlElement[] {
    const { translation } = this;
    const mostPieces = (events: readonly Event[]) =>
      sum(
        events.map((event) => Math.max(...translation.waysOf(event).map(({ length }) => length))),
      );
    const bound = groups.filter((events) =>
      events.length > 0 && limits.some(({ least, most }) => least > 0 || most < mostPieces(events))
    );
    if (bound.length === 0) return [];
    const isAlike = limits.every(({ least, most }) =>
      least === limits[0].least && most === limits[0].most
    );
    const isDaily = isAlike && translation.layout.areDays(limits.map(({ times }) => times));
    const sets = () =>
      isDaily ? [] : limits.filter(({ least, most }) => least > 0 || most < NO_LIMIT)
        .map((own) => element.derive("set", isAlike ? {} : limitsOf(own), this.#at(own.times)));
    const usual = isAlike ? limitsOf(limits[0]) : {};
    return [
      ...this.#forEvents("spread", bound.filter(({ length }) => length === 1).flat(), {
        each: "item",
        ...usual,
      }, sets),
      ...bound.filter(({ length }) => length > 1).map((events) =>
        this.#rule("spread", { item: translation.idsOf(events), ...usual }, sets())
      ),
    ];
  }

  #keepAlike(events: readonly Event[], role: string): XmlElement[] {
    const { translation } = this;
    const { teacher, room } = this.#byParty(events, role);
    if (room.length > 0) {
      return [this.#rule("cap", { item: translation.idsOf(room), mostRooms: 1 })];
    }
    const given = new Set(events.flatMap((event) => needFor(event, role)?.preassigned ?? []));
    if (teacher.length === 0 && given.size < 2) return [];
    const item = translation.idsOf(teacher.length > 0 ? teacher : events);
    return [
      this.#rule("sameTeacher", {
        item,
        role: translation.idOf(role),
        including: translation.idsOf(given),
      }),
    ];
  }

  #busy(
    resources: readonly Resource[],
    count: "gaps" | "sets" | undefined,
    limits: Range,
    sets: readonly ReadonlySet<number>[],
  ): XmlElement[] {
    const { element } = this.constraint;
    const highest = count === "sets"
      ? sets.length
      : count
      ? Infinity
      : Math.max(0, ...sets.map(({ size }) => size));
    const least = !count && limits.least === 1 ? 0 : limits.least;
    const most = limits.most >= highest ? Infinity : limits.most;
    const listed = () =>
      this.translation.layout.areDays(sets)
        ? []
        : (sets.length > 0 ? sets : [[]]).map((times) =>
          element.derive("set", {}, this.#at(times))
        );
    return this.#forResources("busy", resources, { count, ...limitsOf({ least, most }) }, listed);
  }
}

function limitsOf({ least, most }: Range): Attributes {
  return { least: least > 0 ? least : undefined, most: most < NO_LIMIT ? most : undefined };
}

/** As few lists as hold all the things with none twice, since a rule binds each only once. */
function withoutRepeats<T>(things: readonly T[]): T[][] {
  const times = new Map<T, number>();
  const lists: T[][] = [];
  for (const thing of things) {
    const before = times.get(thing) ?? 0;
    times.set(thing, before + 1);
    (lists[before] ??= []).push(thing);
  }
  return lists;
}
