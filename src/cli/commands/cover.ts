import { inputError } from "../../diagnostics/diagnostic.ts";
import { SCHOOL_XML } from "../../formats/list.ts";
import { readSchoolBytes } from "../../formats/read-school.ts";
import { confirmCover, hasEdits, openCover, withCover } from "../../pipeline/cover.ts";
import { formerNames } from "../../pipeline/former-names.ts";
import { requireLock } from "../../pipeline/published.ts";
import { todayAt } from "../../pipeline/revise.ts";
import { readBytes } from "../../platform/files.ts";
import { replaceFile } from "../../platform/replace-file.ts";
import { writeAtomically } from "../../platform/write-files.ts";
import { coverCounts, coverCountsCsv } from "../../publish/cover-counts.ts";
import { counted } from "../../school/words.ts";
import { planCover } from "../../year/cover/plan.ts";
import { returnsIn } from "../../year/cover/returns.ts";
import { command, UsageError, type Values } from "../command.ts";
import { candidatesSummary } from "../cover/candidates.ts";
import { countsSummary } from "../cover/counts.ts";
import { planSummary } from "../cover/plan.ts";
import { anyText, DATE_FLAG, INPUT_FLAGS, LOCK_FLAG, pathFlag, readOptions } from "../flags.ts";
import { named } from "../look-up.ts";
import { openSchool } from "../open-school.ts";
import { schoolPath } from "../paths.ts";

const FLAGS = {
  date: {
    ...DATE_FLAG.date,
    help: "The first day to plan, or that of --teacher (default: today).",
  },
  to: { ...DATE_FLAG.date, help: "The last day to plan (default: until every absence is over)." },
  apply: { help: "Write the plan into the school's file." },
  teacher: {
    value: "ID",
    help: "Only list who is free for this teacher's lessons. An id or a name.",
    format: anyText,
  },
  counts: { help: "Only show the hours covered and missed, by teacher and month." },
  out: pathFlag("FILE", "With --counts: also write them as a private CSV file."),
  ...LOCK_FLAG,
  ...INPUT_FLAGS,
} as const;

export default command({
  usage: "[INPUT]",
  mostArguments: 1,
  flags: FLAGS,
  examples: [
    "cover",
    "cover --apply",
    "cover --teacher horak --date 2026-10-13",
    "cover --counts --out cover.csv",
  ],
  async run([input], flags, terminal) {
    refuseMixedFlags(flags);
    const path = schoolPath(input);
    // Read first, so that any later change to the file is noticed.
    const bytes = readBytes(path);
    const { school, format } = await openSchool(path, flags, terminal);
    if (flags.apply && format !== SCHOOL_XML) {
      throw inputError(
        `--apply writes only into a school.xml, and ${path} is in the format ${format.name}.`,
        "Name it as the <source> of a school.xml, and record absences there.",
      );
    }
    const absent = flags.teacher === undefined
      ? undefined
      : named(flags.teacher, school.teachers, "teacher");
    const from = flags.date ?? todayAt(school);
    if (flags.to && flags.to < from) throw new UsageError(`--to ${flags.to} lies before ${from}.`);
    const published = requireLock(school, flags.lock);
    const basis = await openCover(school, published, from);
    const show = ({ lines, data }: { lines: string[]; data: object }) =>
      terminal.result(lines.join("\n"), data);
    if (absent) return show(candidatesSummary(basis, absent, from));
    if (flags.counts) {
      const counts = coverCounts(school, basis.lock);
      if (flags.out) writeAtomically(flags.out, coverCountsCsv(counts));
      return show(countsSummary(counts));
    }

    const plan = planCover(basis.school, basis.lock, { from, to: flags.to });
    const changesFile = hasEdits(basis, plan);
    const applied = changesFile && !!flags.apply;
    let onDisk = school;
    if (applied) {
      const edited = await withCover(bytes, basis, plan);
      const options = { ...readOptions(flags), formerName: formerNames(path, flags.lock) };
      const covered = await readSchoolBytes(edited, path, options);
      await confirmCover(covered.school, published, basis.today);
      replaceFile(path, bytes, edited);
      onDisk = covered.school;
    }
    const { lines, data } = planSummary(basis, plan, from, returnsIn(onDisk, from, flags.to));
    const ending = applied
      ? `Added ${counted(data.lines.length, "line")} to ${path}. Build to publish the plan.`
      : "Nothing is written yet. To accept this plan, add --apply.";
    show({ lines: changesFile ? [...lines, "", ending] : lines, data: { ...data, applied } });
  },
});

function refuseMixedFlags(flags: Values<typeof FLAGS>): void {
  const given = (...names: (keyof typeof FLAGS)[]) => names.find((name) => flags[name]);
  const [first, second] = [given("teacher"), given("counts"), given("apply", "to")].filter(Boolean);
  if (second) {
    throw new UsageError(
      `--${first} and --${second} cannot go together.`,
      "--help shows examples.",
    );
  }
  if (flags.out && !flags.counts) {
    throw new UsageError("--out writes the counts.", "Add --counts, or for the plan use --apply.");
  }
}
