/** The screen "Publishing". */
import { useEffect, useRef, useState } from "preact/hooks";
import { counted, listed } from "../../../school/words.ts";
import type { Destination } from "../../publishing/review.ts";
import type { Output } from "../../routes/list.ts";
import { Dialog } from "../components/dialog.tsx";
import { Findings } from "../components/findings.tsx";
import { Empty, Field, Heading } from "../components/layout.tsx";
import { act, useEditorState, useQuery } from "../frame/client.ts";
import { useFindings } from "../frame/findings.ts";
import { linkTo } from "../frame/place.ts";

type Review = NonNullable<Output<"publishing">["review"]>;

export function Publishing() {
  const { isPublished, isBusy, job, health, undo, redo, outsideChanges } = useEditorState();
  const { data, isLoading } = useQuery("publishing", {});
  const errors = useFindings().filter(({ severity }) => severity === "error");
  const review = data?.review;
  const prepare = () => act("publishing/review", {});
  const earlierJob = useRef(job?.outcome && job.id).current;
  const outcome = job?.id === earlierJob ? undefined : job?.outcome;
  const isDone = job?.label === "Publishing" && outcome?.findings.length === 0;

  // The first timetable takes a search, which is not started unasked.
  const tried = useRef("");
  useEffect(() => {
    const state = JSON.stringify([undo, redo, outsideChanges]);
    if (isLoading || isBusy || tried.current === state) return;
    const isFirstLook = !tried.current;
    tried.current = state;
    // A repository may have moved on since the last look.
    const isStale = !review || (isFirstLook && review.destination.kind !== "folder");
    if (isStale && isPublished && health === "sound" && !isDone) prepare();
  });

  if (review && !isBusy) return <Reviewed review={review} />;
  return (
    <div class="narrow">
      <Heading title="Publishing" />
      {isBusy || !data
        ? <Empty title={`${job?.label ?? "Looking"}…`} />
        : isDone
        ? (
          <Empty title="Done">
            <p>{outcome.message}</p>
            <button type="button" onClick={prepare}>Look at the site</button>
          </Empty>
        )
        : errors.length > 0
        ? (
          <Empty title="The school cannot be published as it is">
            <Findings findings={errors} />
            <a class="button" href={linkTo("problems")}>Go to Problems</a>
          </Empty>
        )
        : (
          <Empty
            title={isPublished ? "See what would change" : "See the site before anyone else does"}
          >
            <p>
              Lessons that have no place yet get one first. Nothing is published until you say so.
            </p>
            <Findings findings={outcome?.findings ?? []} />
            <button type="button" class="primary" onClick={prepare}>Prepare the site</button>
          </Empty>
        )}
    </div>
  );
}

function Reviewed({ review }: { review: Review }) {
  const { changes, lessons, findings, destination, effective, effectiveWords, version } = review;
  const { isPublished } = useEditorState();
  const [isAsking, setAsking] = useState(false);
  const [date, setDate] = useState(effective);
  const hasNothing = destination.kind === "repository" &&
    destination.files.length + destination.unpushed === 0;
  const publish = (secret?: string) => {
    setAsking(false);
    act("publishing/publish", { version, secret });
  };
  return (
    <>
      <Heading title="Publishing">
        {destination.kind !== "folder" && (
          <button
            type="button"
            onClick={() => act("publishing/review", {})}
          >
            Look again
          </button>
        )}
        <button
          type="button"
          class="primary"
          disabled={destination.kind === "blocked" || hasNothing || date !== effective}
          onClick={() => setAsking(true)}
        >
          Publish
        </button>
      </Heading>
      <div class="publishing">
        <div>
          <Findings findings={findings} />
          <section class="card">
            <h2>{changes.length > 0 ? counted(changes.length, "change") : "Changes"}</h2>
            {changes.length > 0
              ? (
                <ul class="scrolling" tabIndex={0} aria-label="Changes">
                  {changes.map((own, index) => <li key={index}>{own}</li>)}
                </ul>
              )
              : (
                <p>
                  {isPublished
                    ? "Nothing differs from the published timetable."
                    : `Nothing is published yet, so all ${counted(lessons, "lesson")} are new.`}
                </p>
              )}
            {hasNothing && (changes.length > 0 || !isPublished) && (
              <p class="details">
                All this is pushed already. Its workflow is still running, or it has failed.
              </p>
            )}
          </section>
          {isPublished && (
            <form
              class="card"
              aria-label="Date"
              onSubmit={(event) => {
                event.preventDefault();
                act("publishing/date", { date }).then(() => setDate(effective));
              }}
            >
              <h2>Date</h2>
              <div class="dates">
                <Field label="The weekly timetable changes from">
                  <input
                    type="date"
                    required
                    min={review.today}
                    max={review.lastDay}
                    value={date}
                    onInput={(event) => setDate(event.currentTarget.value)}
                  />
                </Field>
                {date !== effective && <button type="submit" class="primary">Use this date</button>}
              </div>
              <p class="note">
                Before {effectiveWords}{" "}
                it stays as it is. Cover, notes and events have their own dates.
              </p>
            </form>
          )}
        </div>
        <section class="card preview">
          <div class="apart">
            <h2>The site as it will be</h2>
            <a href="site/" target="_blank" rel="noopener">Open in a new tab</a>
          </div>
          <iframe key={version} src="site/" title="The site as it will be" />
        </section>
      </div>
      {isAsking && (
        <Question
          destination={destination}
          onConfirm={publish}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}

interface QuestionProps {
  readonly destination: Destination;
  readonly onConfirm: (secret?: string) => void;
  readonly onClose: () => void;
}

function Question({ destination: to, onConfirm, onClose }: QuestionProps) {
  const [secret, setSecret] = useState<string>();
  return (
    <Dialog
      title="Publish the timetable?"
      confirm={to.kind === "folder" ? "Build the site" : "Commit and push"}
      onConfirm={() => onConfirm(secret)}
      onClose={onClose}
    >
      {to.kind === "folder" && (
        <>
          <p>
            The site is built in{" "}
            <b>{to.path}</b>. Unless your web server shows that folder, copy it there afterwards.
          </p>
          {to.needsSecret && (
            <Field label="The secret of the students' addresses (CHALKGRID_SECRET). It is not stored.">
              <input
                type="password"
                required
                autocomplete="off"
                onInput={(event) => setSecret(event.currentTarget.value)}
              />
            </Field>
          )}
        </>
      )}
      {to.kind === "repository" && (
        <>
          <p>
            {to.files.length > 0 ? `This commits ${listed(to.files)} and pushes` : "This pushes"}
            {" "}
            to the branch {to.branch} of{" "}
            <b>{to.address}</b>, whose workflow then publishes the site.
          </p>
          {to.unpushed > 0 && <p>The push takes along {counted(to.unpushed, "earlier commit")}.</p>}
          {to.hasStudents && (
            <p>
              <b>These files name students. Go on only if the repository is private.</b>
            </p>
          )}
        </>
      )}
    </Dialog>
  );
}
