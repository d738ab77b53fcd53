/** From a school and its lock to the files of the site and the new lock. Nothing here writes. */
import type { Problems } from "../diagnostics/problems.ts";
import { Language } from "../publish/language.ts";
import type { OutputFile, Publication } from "../publish/publication.ts";
import type { Reach } from "../publish/reach.ts";
import { siteFiles } from "../publish/render.ts";
import { Templates } from "../publish/templates.ts";
import type { School } from "../school/school.ts";
import { finishYear } from "../year/finish.ts";
import type { Lock } from "../year/lock/lock.ts";
import { privateAddresses, type SecretOptions } from "../year/students/addresses.ts";
import { revise, type ReviseOptions, type Revision } from "./revise.ts";

export interface PrepareOptions extends ReviseOptions, SecretOptions {
  /** Where the site will be, ending with a slash. */
  readonly baseUrl?: string;
  /** A folder of templates that replace the shipped ones of the same name. */
  readonly templates?: string;
}

export interface Prepared {
  readonly revision: Revision;
  /** Holds the finished lock, which is the one to write. */
  readonly publication: Publication;
  /** The names of the classes with too many combinations of groups to give each a feed. */
  readonly classesInParts: readonly string[];
  /** With `reach`, the files that it spares are made only on demand. */
  files(reach?: Reach): Iterable<OutputFile>;
}

export async function prepare(
  school: School,
  published: Lock | undefined,
  options: PrepareOptions,
  problems: Problems,
): Promise<Prepared> {
  const { site } = school.settings;
  // Templates and the secret are checked first, so that a mistake in them wastes no search.
  const templates = new Templates(options.templates, problems);
  const addresses = privateAddresses(school, published, options);
  const language = new Language(site.language);
  const revision = await revise(school, published, options, problems);
  if (!school.calendar) warnOfNoCalendar(school, revision.lock, problems);

  const isDateStated = options.effective !== undefined;
  const { year, notes } = finishYear(
    school,
    published,
    revision,
    { addresses, language, isDateStated },
    problems,
  );
  const baseUrl = options.baseUrl ?? site.baseUrl;
  const publication = { ...year, school, language, templates, baseUrl };
  return {
    revision: { ...revision, notes },
    publication,
    classesInParts: [...year.offers].filter(([, { parts }]) => parts).map(([id]) =>
      year.directory.get("group", id).name
    ),
    files: (reach) => siteFiles(publication, revision.timetable, problems, reach),
  };
}

function warnOfNoCalendar(school: School, { term }: Lock, problems: Problems): void {
  const { file } = school.source;
  // Another program's file has no place for one.
  const isExport = school.sourceFiles.includes(file);
  problems.warn(
    school.source,
    `The school has no ${
      isExport ? "dates" : "<calendar>"
    }, so its feeds run from ${term.start} for a year, with no holidays and no time zone.`,
    isExport
      ? `Give them with \`chalkgrid init our-school --from ${file}\`, or in a school.xml that names this file as its <source>.`
      : `Add a line like <calendar start="${term.start}" end="${term.end}" timezone="Europe/Prague"/>`,
  );
}
