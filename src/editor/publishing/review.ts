/** What publishing would do: the changes in words, the site as it would be, and where it would go. */
import { basename, dirname, join, relative } from "node:path";
import { DiagnosedError, type Diagnostic } from "../../diagnostics/diagnostic.ts";
import { Problems } from "../../diagnostics/problems.ts";
import { compareWithSite, describeDifferences, lacksSecret } from "../../pipeline/compare.ts";
import type { School } from "../../school/school.ts";
import { decidedLessons } from "../../school/splits.ts";
import { completeDraft } from "../board/solving.ts";
import type { Watch } from "../session/job.ts";
import { type Opened, schoolOf } from "../session/opened.ts";
import type { Session } from "../session/session.ts";
import { Repository } from "./git.ts";

/** The workflow builds this file. */
const WORKFLOW_INPUT = "school.xml";

export type Destination =
  | { readonly kind: "folder"; readonly path: string; readonly needsSecret: boolean }
  | {
    readonly kind: "repository";
    readonly address: string;
    readonly branch: string;
    /** The school's own files that would be committed. */
    readonly files: readonly string[];
    readonly hasStudents: boolean;
    readonly unpushed: number;
  }
  /** The repository is in no state to publish from. */
  | { readonly kind: "blocked" };

export interface Review {
  /** The version that it is of. */
  readonly opened: Opened;
  readonly effective: string;
  readonly lessons: number;
  readonly changes: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
  readonly destination: Destination;
}

const reviews = new WeakMap<Session, Review>();

/** The last one, unless the school or its lock has changed since. */
export function reviewOf(session: Session): Review | undefined {
  const last = reviews.get(session);
  return last?.opened === session.current ? last : undefined;
}

export function forgetReview(session: Session): void {
  reviews.delete(session);
}

export async function repositoryOf({ path }: Session, signal: AbortSignal) {
  return basename(path) === WORKFLOW_INPUT ? await Repository.at(dirname(path), signal) : undefined;
}

export async function review(session: Session, watch: Watch): Promise<void> {
  forgetReview(session);
  const diagnostics: Diagnostic[] = [];
  let repository: Repository | undefined;
  try {
    repository = await repositoryOf(session, watch.signal);
    const trouble = await repository?.fetch();
    if (trouble !== undefined) {
      const message = "The repository cannot be reached, so these changes may be out of date.";
      diagnostics.push({ severity: "warning", message, hint: `Git says: ${trouble}` });
    }
    await session.inTurn(() => repository?.catchUp());
  } catch (error) {
    if (!(error instanceof DiagnosedError)) throw error;
    diagnostics.push(...error.diagnostics);
  }
  watch.signal.throwIfAborted();
  const isBlocked = diagnostics.some(({ severity }) => severity === "error");

  await completeDraft(session, watch);
  const opened = await session.inTurn(() => session.current);
  const { lock } = opened;
  const school = schoolOf(opened);
  const options = { ...session.options, ...watch };
  const needsSecret = lacksSecret(school, lock, options);
  const problems = new Problems();
  const { revision, files } = await compareWithSite(school, lock, options, problems);
  session.preview = new Map(
    Iterator.from(files()).filter(({ path }) => !path.startsWith("students/"))
      .map(({ path, content }) => [path, content]),
  );
  const lessons = describeDifferences(school, lock, revision).map(({ text }) => text);
  reviews.set(session, {
    opened,
    effective: revision.effective,
    lessons: decidedLessons(school.lessons, revision.timetable).length,
    changes: [...lessons, ...revision.notes],
    diagnostics: [...diagnostics, ...problems.finish()],
    destination: isBlocked
      ? { kind: "blocked" }
      : repository
      ? await pushTo(repository, school)
      : { kind: "folder", path: join(dirname(session.path), "_site"), needsSecret },
  });
}

async function pushTo(repository: Repository, school: School): Promise<Destination> {
  const { folder, address, branch } = repository;
  const { source, sourceFiles, students, settings: { site } } = school;
  const named = (paths: readonly (string | undefined)[]) => [
    ...new Set(paths.flatMap((path) => path ? relative(folder, path).replaceAll("\\", "/") : [])),
  ];
  const rosters = named(students.map((student) => student.source.file));
  const files = await repository.changed([
    ...new Set([...named([source.file, ...sourceFiles, site.logo, site.stylesheet]), ...rosters]),
  ]);
  return {
    kind: "repository",
    address,
    branch,
    files,
    hasStudents: rosters.some((file) => files.includes(file)),
    unpushed: await repository.unpushed(),
  };
}
