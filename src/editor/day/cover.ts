/** The cover plan for some dates, as the page shows it and as it is written. */
import { inputError } from "../../diagnostics/diagnostic.ts";
import {
  addCover,
  confirmCover,
  type CoverBasis,
  hasEdits,
  openCover,
} from "../../pipeline/cover.ts";
import { type Choice, choiceId } from "../../year/cover/choices.ts";
import { type Arrangement, planCover } from "../../year/cover/plan.ts";
import { describeChoice, openingName } from "../../year/cover/words.ts";
import { sittingHours } from "../../year/lock/describe.ts";
import { Directory } from "../../year/lock/directory.ts";
import { dateWords } from "../forms/model/words.ts";
import { perVersion, schoolOf, soundSchoolOf } from "../session/opened.ts";
import type { Session } from "../session/session.ts";
import type { Span } from "./absences.ts";

interface PlanRequest extends Span {
  /** The user's own choices, by opening. */
  readonly fixed: Readonly<Record<string, string>>;
}

/** By first date. A changed choice needs no new one. */
const basesOf = perVersion(() => new Map<string, Promise<CoverBasis>>());

async function planned({ current }: Session, { from, to, fixed }: PlanRequest) {
  const { lock } = current;
  if (!lock) throw inputError("Nothing is published yet.", "Publish the timetable first.");
  const basis = await basesOf(current)
    .getOrInsertComputed(from, () => openCover(schoolOf(current), lock, from));
  const options = { from, to, fixed: new Map(Object.entries(fixed)) };
  return { lock, basis, plan: planCover(basis.school, basis.lock, options) };
}

export async function planView(session: Session, request: PlanRequest) {
  const { basis, plan } = await planned(session, request);
  const directory = new Directory(basis.school, basis.lock.directory);
  const view = (arrangement: Arrangement) => {
    const { openings, lesson, choice, others } = arrangement;
    const option = (own: Choice, isFree = true) => {
      const { text, reasons } = describeChoice(own, arrangement, directory);
      return { id: choiceId(own), text, reasons, isFree };
    };
    return {
      openings,
      time: lesson.kind ? sittingHours(lesson) : `${lesson.start}, ${sittingHours(lesson)}`,
      lesson: openingName(arrangement, directory),
      room: lesson.room === null ? "" : directory.get("room", lesson.room).name,
      need: arrangement.need,
      isOpen: choice.kind === "open",
      isRefused: openings.some((id) => plan.refused.includes(id)),
      choice: option(choice),
      others: others.filter((own) => own.choice.kind !== "open")
        .map((own) => option(own.choice, own.isFree)),
    };
  };
  return {
    version: session.version,
    days: [...Map.groupBy(plan.arrangements, ({ date }) => date)].map(([date, own]) => ({
      name: dateWords(date),
      arrangements: own.map(view),
    })),
    withdrawn: basis.withdrawals.flatMap(({ reasons }) => reasons),
    isProven: plan.isProven,
    hasEdits: hasEdits(basis, plan),
  };
}

export async function applyPlan(session: Session, request: PlanRequest): Promise<void> {
  const { lock, basis, plan } = await planned(session, request);
  await session.edit("Apply the cover plan", (patch) => addCover(patch, basis, plan), {
    verify: (edited) => confirmCover(soundSchoolOf(edited), lock, basis.today),
  });
}
