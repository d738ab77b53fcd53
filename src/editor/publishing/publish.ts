/** Publishes exactly what was reviewed: by a build, or by a push that has the workflow build. */
import { inputError } from "../../diagnostics/diagnostic.ts";
import { build } from "../../pipeline/build.ts";
import { counted } from "../../school/words.ts";
import { defaultLockPath } from "../../year/lock/lock-path.ts";
import type { Work } from "../session/job.ts";
import { schoolOf } from "../session/opened.ts";
import type { Session } from "../session/session.ts";
import { forgetReview, repositoryOf, type Review, reviewOf } from "./review.ts";

const MOST_CHANGES_IN_COMMIT = 30;

/** A `secret` serves this one build, and is kept nowhere. */
export function publishing(session: Session, reviewed: Review, secret?: string): Work {
  const refuseIfChanged = () =>
    session.inTurn(() => {
      if (reviewOf(session) === reviewed) return;
      throw inputError(
        "The school or its published timetable changed meanwhile, so nothing was published.",
        "Look at the changes again, and publish then.",
      );
    });
  const { destination, opened } = reviewed;
  return async (watch) => {
    await refuseIfChanged();
    if (destination.kind === "folder") {
      const { path: out } = destination;
      for (const path of [out, defaultLockPath(session.path)]) session.refuseOutside(path);
      const { options } = session;
      const { written } = await build(schoolOf(opened), {
        ...options,
        ...watch,
        out,
        secret: options.secret || secret,
      });
      await session.inTurn(() => forgetReview(session));
      return `Published. The site is in ${out}: ${counted(written.files, "file")}.`;
    }

    const repository = await repositoryOf(session, watch.signal);
    if (destination.kind !== "repository" || repository?.address !== destination.address) {
      throw inputError("The repository is not as it was reviewed.", "Look at the changes again.");
    }
    // If this fails, the push will too, and say why.
    await repository.fetch();
    await session.inTurn(() => repository.catchUp());
    await refuseIfChanged();
    await repository.push(destination.files, commitMessage(reviewed));
    forgetReview(session);
    return `Pushed to ${destination.address}. Its workflow now builds and publishes the site.`;
  };
}

function commitMessage({ opened, changes }: Review): string {
  const more = changes.length - MOST_CHANGES_IN_COMMIT;
  return [
    opened.lock ? "Update the timetable" : "Publish the timetable",
    "",
    ...changes.slice(0, MOST_CHANGES_IN_COMMIT),
    more > 0 ? `And ${more} more.` : "",
  ].join("\n");
}
