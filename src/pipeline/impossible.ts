import { type Diagnostic, NoTimetableError } from "../diagnostics/diagnostic.ts";
import { refuseIfImpossible } from "../explain/proofs.ts";
import { distinctStretches, type Stretch } from "../year/calendar/stretches.ts";
import { isValid } from "../year/revisions/faults.ts";
import { pinnedTimetable } from "./pinned.ts";
import { dated } from "./year-timetable.ts";

/** A stretch in which the file leaves nothing to choose needs no proof: its timetable is one. */
export function refuseIfAnyImpossible(stretches: readonly Stretch[]): void {
  const diagnostics: Diagnostic[] = [];
  const said = new Set<string>();
  for (const stretch of distinctStretches(stretches)) {
    const { school, outward } = stretch.undated();
    const pinned = pinnedTimetable(school);
    if (pinned && isValid({ stretch, timetable: outward(pinned) })) continue;
    try {
      refuseIfImpossible(school);
    } catch (error) {
      if (!(error instanceof NoTimetableError)) throw error;
      // A cause that lasts for several stretches is told once, for the first.
      diagnostics.push(
        ...dated(error.diagnostics.filter(({ message }) => !said.has(message)), stretch),
      );
      for (const { message } of error.diagnostics) said.add(message);
    }
  }
  if (diagnostics.length > 0) throw new NoTimetableError(diagnostics);
}
