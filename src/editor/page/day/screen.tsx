/** The screen "The day". */
import { useState } from "preact/hooks";
import { counted } from "../../../school/words.ts";
import { Findings } from "../components/findings.tsx";
import { Empty, Field, Heading, Segments } from "../components/layout.tsx";
import { Sentences } from "../forms/sentences.tsx";
import { act, useEditorState, useQuery } from "../frame/client.ts";
import { linkTo, usePlace } from "../frame/place.ts";
import { Plan } from "./plan.tsx";
import { Ticks } from "./ticks.tsx";

/** A date field passes through other years while one is typed. */
const isDate = (text: string) => /^2\d{3}-/.test(text);

export function Day() {
  const { params, setParams } = usePlace();
  const { isPublished } = useEditorState();
  const { data, refused, isLoading } = useQuery("day", { from: params.from, to: params.to });
  const [search, setSearch] = useState("");
  const [hours, setHours] = useState("");
  if (!isPublished) {
    return (
      <div class="narrow">
        <Heading title="The day" />
        <Empty title="Nothing is published yet">
          <p>
            Absences, cover, moved lessons, notes and events are changes to a published timetable.
          </p>
          <p>
            If you have just pushed it, "Prepare the site" under Publishing fetches what the
            workflow has published.
          </p>
          <a class="button primary" href={linkTo("publishing")}>Go to Publishing</a>
        </Empty>
      </div>
    );
  }
  if (!data) return <Findings findings={refused ?? []} />;
  const { before, ahead, teachers, rooms, returns, list } = data;
  // A tick counts for the dates that were just chosen, even before their answer has come.
  const from = params.from ?? data.from;
  const to = params.to && params.to > from ? params.to : from;
  const after = ahead.find((date) => date > from);
  const ticks = { from, to, hours, search, isLoading };
  const step = (word: string, sign: string, date?: string) => (
    <button
      type="button"
      aria-label={word}
      title={word}
      disabled={!date}
      onClick={() => setParams({ from: date, to: undefined })}
    >
      {sign}
    </button>
  );
  return (
    <>
      <Heading title="The day">
        <div class="dates">
          {step("The school day before", "‹", before)}
          <Field label="From">
            <input
              type="date"
              value={from}
              onChange={({ currentTarget: { value } }) =>
                isDate(value) && setParams({ from: value })}
            />
          </Field>
          {step("The next school day", "›", after)}
          <Field label="To">
            <input
              type="date"
              value={params.to ?? to}
              onChange={({ currentTarget: { value } }) => isDate(value) && setParams({ to: value })}
            />
          </Field>
          <Segments
            label="School days"
            value={to}
            options={ahead.map((date, index) => [date, counted(index + 1, "day")])}
            onChange={(date) => setParams({ from, to: date })}
          />
        </div>
      </Heading>
      <div class="day-screen">
        <section class="card absent">
          <h2>Who is absent {data.words}?</h2>
          {!data.hasSchool && <p class="details">There is no school then.</p>}
          {data.isPast && <p class="details">This begins in the past.</p>}
          <div class="form">
            <Field label="Find">
              <input type="search" onInput={(event) => setSearch(event.currentTarget.value)} />
            </Field>
            <Field label="Tick only for hours">
              <input
                placeholder="All day, or 1-4"
                onInput={(event) => setHours(event.currentTarget.value)}
              />
            </Field>
          </div>
          <Ticks kind="teacher" label="Absent teachers" people={teachers} {...ticks} />
          {rooms.length > 0 && (
            <details
              open={!!search || rooms.some(({ isAbsent, when }) => isAbsent || when) || undefined}
            >
              <summary>Closed rooms</summary>
              <Ticks kind="room" label="Closed rooms" people={rooms} {...ticks} />
            </details>
          )}
        </section>
        <div>
          {returns.map(({ text, rows }) => (
            <div key={text} class="card apart returned warning">
              <p dir="auto">{text}</p>
              <button
                type="button"
                disabled={isLoading}
                onClick={() => act("school/remove", { rows })}
              >
                Give the lessons back
              </button>
            </div>
          ))}
          <Plan key={`${from} ${to}`} from={from} to={to} />
          <Sentences
            title="Arranged"
            list={list}
            empty="All is as in the timetable."
            initial={{ date: from }}
            removal="Take back"
          />
        </div>
      </div>
    </>
  );
}
