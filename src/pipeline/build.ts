/** The whole job: from a school to a site and a lock on the disk. */
import { type Diagnostic, inputError } from "../diagnostics/diagnostic.ts";
import { Problems } from "../diagnostics/problems.ts";
import { digest } from "../platform/digest.ts";
import { infoOf, isInside, realPath } from "../platform/files.ts";
import { type PassedLimit, passedLimits } from "../publish/host-limits.ts";
import type { OutputFile } from "../publish/publication.ts";
import { basisOf, Reach } from "../publish/reach.ts";
import { SiteSize } from "../publish/site-size.ts";
import { writeSite, type WriteStep, type Written } from "../publish/writer.ts";
import type { School } from "../school/school.ts";
import { formatLock } from "../year/lock/lock-file.ts";
import { defaultLockPath } from "../year/lock/lock-path.ts";
import { isSameLock } from "../year/lock/lock.ts";
import { UnfinishedError } from "./find-timetable.ts";
import { refuseLostLock } from "./lost-lock.ts";
import { prepare, type Prepared, type PrepareOptions } from "./prepare.ts";
import { openLock } from "./published.ts";
import { frozenError } from "./revise.ts";

/** In lessons and students. From this size on, a second thread writes the site. */
const LARGE_SCHOOL = 300;

interface BuildOptions extends PrepareOptions {
  readonly out: string;
  /** By default beside the school's file. */
  readonly lock?: string;
  /** Private files to write beside the site: students' links, their slips, and the report. */
  readonly links?: string;
  readonly slips?: string;
  readonly report?: string;
  readonly onWriteStep?: (step: WriteStep) => void;
}

interface Built extends Prepared {
  readonly written: Written;
  /** Limits of hosts that the school may not use. Those of its own host are warnings. */
  readonly possibleLimits: readonly PassedLimit[];
  readonly warnings: readonly Diagnostic[];
}

export async function build(school: School, options: BuildOptions): Promise<Built> {
  const lockPath = options.lock ?? defaultLockPath(school.source.file);
  checkPaths(school, lockPath, options);
  const problems = new Problems();
  const { text: lockText, published, folder, refuseIfChanged } = openLock(lockPath);
  refuseLostLock(school, lockPath, published, options, problems);
  const prepared = await prepare(school, published, options, problems);
  const { search } = prepared.revision;
  if (search && options.signal?.aborted) {
    throw new UnfinishedError([{
      severity: "error",
      message: "The build was interrupted, and nothing was published.",
    }], search);
  }

  const { lock } = prepared.publication;
  const lockChanges = !published || !isSameLock(lock, published);
  if (lockChanges && options.frozen) throw frozenError();
  const newText = lockChanges ? formatLock(lock) : undefined;
  const basis = basisOf(prepared.publication);
  const reach = new Reach(prepared.publication, published);
  const size = new SiteSize();
  const written = await writeSite(options.out, prepared.files(reach), {
    companions: [
      ...(await privateFiles(prepared, options)).map((file) => ({ ...file, isPrivate: true })),
      ...newText ? [{ path: lockPath, content: newText }] : [],
    ],
    isLarge: school.lessons.length + school.students.length >= LARGE_SCHOOL,
    origin: {
      before: digest(32, basis, lockText),
      now: digest(32, basis, newText ?? lockText),
      sparesMost: reach.sparesPages,
    },
    queueAt: folder,
    beforeSwap: refuseIfChanged,
    onFile: (path, bytes, isKept) => size.add(path, bytes, isKept),
    onStep: options.onWriteStep,
  });
  const limits = passedLimits(prepared.publication, size, !published);
  for (const { message, hint, isOwnHost } of limits) {
    if (isOwnHost) problems.warn(undefined, message, hint);
  }
  const possibleLimits = limits.filter(({ isOwnHost }) => !isOwnHost);
  return { ...prepared, written, possibleLimits, warnings: problems.finish() };
}

function checkPaths(
  school: School,
  lockPath: string,
  { out, links, slips, report, baseUrl }: BuildOptions,
): void {
  const input = school.source.file;
  const own = [
    input,
    ...new Set(
      [...school.sourceFiles, ...school.students.map(({ source }) => source.file)]
        .filter((file) => file !== input),
    ),
    lockPath,
    links,
    slips,
    report,
  ]
    .filter((path) => path !== undefined);
  const real = own.map(realPath);
  for (const [index, path] of own.entries()) {
    // The lock holds nothing about students, and some hosts keep only the site's folder.
    if (path !== lockPath && isInside(realPath(out), real[index])) {
      throw inputError(
        `${path} lies inside the site, ${out}, and would be published with it.`,
        "Keep it outside that folder.",
      );
    }
    if (real.indexOf(real[index]) < index) {
      throw inputError(`${path} is named for two different files.`, "Choose another name.");
    }
  }
  for (const path of [links, slips, report]) {
    if (path && infoOf(path)?.isFile === false) {
      throw inputError(`Cannot write ${path}: it is a folder or a device.`, "Name a file.");
    }
  }
  if ((links || slips) && !(baseUrl ?? school.settings.site.baseUrl)) {
    throw inputError(
      "Students' links need the site's address.",
      'Add --base-url, or <param name="baseUrl">.',
    );
  }
  if ((links || slips) && school.students.length === 0) {
    throw inputError("There are no students to write links for.", "Add a <roster>.", school.source);
  }
}

async function privateFiles(
  { publication, revision }: Prepared,
  { links, slips, report }: BuildOptions,
): Promise<OutputFile[]> {
  if (!links && !slips && !report) return [];
  const { linksCsv, slipsHtml } = await import("../publish/students/handouts.ts");
  const { reportHtml } = await import("../publish/report.ts");
  return [
    ...links ? [{ path: links, content: linksCsv(publication) }] : [],
    ...slips ? [{ path: slips, content: slipsHtml(publication) }] : [],
    ...report
      ? [{
        path: report,
        content: reportHtml(
          publication.school,
          revision.timetable,
          revision.search?.history ?? [],
          publication.lock,
        ),
      }]
      : [],
  ];
}
