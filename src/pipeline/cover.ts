/** From a school and its lock to a cover plan, and from a plan to the school's new file. Nothing here writes. */
import { InputError } from "../diagnostics/diagnostic.ts";
import { Problems } from "../diagnostics/problems.ts";
import { XmlPatch } from "../formats/xml/patch/patch.ts";
import { later } from "../school/dates.ts";
import type { School } from "../school/school.ts";
import { linesOf } from "../year/cover/lines.ts";
import type { CoverPlan } from "../year/cover/plan.ts";
import { Trial, type Withdrawal, withdrawImpossible } from "../year/cover/withdrawals.ts";
import { applyDayChanges } from "../year/day-changes/apply.ts";
import { publishedOn } from "../year/editions/editions.ts";
import type { Lock } from "../year/lock/lock.ts";
import { revise, todayAt } from "./revise.ts";

/** The days as a build would publish them, once impossible arrangements are withdrawn. */
export interface CoverBasis {
  /** Give these two to `planCover`, as often as the user changes a choice. */
  readonly school: School;
  readonly lock: Lock;
  readonly withdrawals: readonly Withdrawal[];
  /** The date of the build that this foresees. */
  readonly today: string;
}

/** Counts what is in the file but not yet built. Throws for any other error that a build would find. */
export async function openCover(
  school: School,
  published: Lock,
  from: string,
): Promise<CoverBasis> {
  const [today] = [from, later(todayAt(school), publishedOn(published))].sort();
  const first = new Trial();
  const { lock, effective } = await revise(school, published, { date: today }, first);
  const start = { school, lock, errors: first.errors };
  const { errors, ...basis } = withdrawImpossible(start, from, (changes) => {
    const [changed, trial] = [{ ...school, changes }, new Trial()];
    const unplaced = { lessons: [], from: effective };
    const applied = applyDayChanges(lock, changed, today, unplaced, trial);
    return { school: changed, lock: applied, errors: trial.errors };
  });
  const aboutLines = new Set(school.changes.map(({ source }) => source));
  const left = new Set([
    ...first.errors.filter(({ source }) => !source || !aboutLines.has(source)),
    ...errors,
  ]);
  if (left.size > 0) throw new InputError([...left]);
  return { ...basis, today };
}

/** Whether applying the plan would change the school's file. */
export function hasEdits({ withdrawals }: CoverBasis, { arrangements }: CoverPlan): boolean {
  return withdrawals.length + linesOf(arrangements).length > 0;
}

/** `bytes` are those of the school.xml that the basis was read from. */
export async function withCover(
  bytes: Uint8Array,
  basis: CoverBasis,
  plan: CoverPlan,
): Promise<Uint8Array> {
  const patch = await XmlPatch.open(bytes, basis.school.source.file);
  addCover(patch, basis, plan);
  return patch.bytes();
}

export function addCover(
  patch: XmlPatch,
  { withdrawals }: CoverBasis,
  { arrangements }: CoverPlan,
): void {
  for (const { source, rest } of withdrawals) {
    const element = patch.at(source);
    const [first, ...others] = rest;
    if (!first) patch.remove(element);
    for (const [name, value] of Object.entries(first ?? {})) {
      patch.setAttribute(element, name, value);
    }
    const copies = others.map((changes) => ({
      name: element.name,
      attributes: { ...Object.fromEntries(element.attributes), ...changes },
    }));
    if (copies.length > 0) patch.insertAfter(element, copies);
  }
  patch.appendToSection("changes", [
    ...withdrawals.flatMap(({ absences }) => absences),
    ...linesOf(arrangements),
  ]);
}

/** Throws what a build of the school with a plan's lines would throw. */
export async function confirmCover(covered: School, published: Lock, today: string): Promise<void> {
  await revise(covered, published, { date: today }, new Problems());
}
