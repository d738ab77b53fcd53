import type { Problems } from "../../diagnostics/problems.ts";
import { LIMITS } from "../../school/limits.ts";
import { groupByEach } from "../../school/lists.ts";
import type { InputFile } from "../input-file.ts";
import type { XmlElement } from "../xml/element.ts";
import { type Constraint, type ConstraintKind, readConstraints } from "./constraints.ts";
import {
  type Definitions,
  type Event,
  type Need,
  readDefinitions,
  type Resource,
} from "./instance.ts";

/** The one instance of an XHSTT archive. */
export class Instance {
  readonly id: string;
  readonly times: Definitions["times"]["all"];
  readonly resources: readonly Resource[];
  readonly events: readonly Event[];
  readonly #byPoint: ReadonlyMap<Event | Resource, readonly Constraint[]>;

  constructor(
    readonly element: XmlElement,
    defined: Definitions,
    readonly constraints: readonly Constraint[],
  ) {
    this.id = element.get("Id") ?? "";
    this.times = defined.times.all;
    this.resources = defined.resources.all;
    this.events = defined.events.all;
    this.#byPoint = groupByEach(constraints, pointsOf);
  }

  /** The constraints of these kinds on an event, or its groups, or on a resource. Given no kind, all. */
  on<Kind extends ConstraintKind>(point: Event | Resource, ...kinds: Kind[]): Constraint<Kind>[] {
    const all = this.#byPoint.get(point) ?? [];
    return all.filter(({ kind }) =>
      kinds.length === 0 || kinds.includes(kind as Kind)
    ) as unknown as Constraint<Kind>[];
  }

  /** Those that speak of one place in an event. */
  onNeed<Kind extends "AssignResource" | "PreferResources" | "AvoidSplitAssignments">(
    event: Event,
    need: Need,
    kind: Kind,
  ): Constraint<Kind>[] {
    const found = this.on(event, kind) as unknown as (Constraint<Kind> & { role: string })[];
    return found.filter(({ role }) => needFor(event, role) === need);
  }
}

/** The events or resources that a constraint applies to. Pairs of events are not listed. */
function pointsOf(constraint: Constraint): readonly (Event | Resource)[] {
  if ("events" in constraint) return constraint.events;
  if ("groups" in constraint) return constraint.groups.flat();
  return "resources" in constraint ? constraint.resources : [];
}

export function needFor({ needs }: Event, role: string): Need | undefined {
  return needs.find((need) => need.role === role);
}

/** Throws if the file has any mistake. */
export async function readInstance(
  file: InputFile,
  problems: Problems,
  ignoreUnknown?: boolean,
): Promise<Instance> {
  const root = await file.xml(problems, LIMITS.exportElements);
  const [element, second] = root.entries("Instances", "Instance");
  if (!element) {
    problems.fatal(
      root.source,
      "This XHSTT archive holds no <Instance>.",
      "Name the instance's file, and not a solution's.",
    );
  }
  if (second) {
    problems.fatal(
      second.source,
      "This XHSTT archive holds more than one <Instance>.",
      "Save each in a file of its own.",
    );
  }
  if (!element.get("Id")) problems.error(element.source, "This <Instance> has no Id.");
  const defined = readDefinitions(element, problems);
  const constraints = readConstraints(element, defined, problems, ignoreUnknown);
  problems.stopIfErrors();
  return new Instance(element, defined, constraints);
}
