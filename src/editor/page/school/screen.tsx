/** The screen "The school". */
import type { ComponentType } from "preact";
import type { ListName } from "../../forms/lists.ts";
import type { RowView, TableView } from "../../forms/views.ts";
import type { Finding } from "../../session/findings.ts";
import { Findings } from "../components/findings.tsx";
import { Heading } from "../components/layout.tsx";
import { useForm } from "../forms/form.tsx";
import { Sentences } from "../forms/sentences.tsx";
import { useEditorState, useQuery } from "../frame/client.ts";
import { useFindings } from "../frame/findings.ts";
import { announce } from "../frame/messages.ts";
import { linkTo, usePlace } from "../frame/place.ts";
import { HoursPanel } from "./hours.tsx";
import { Logo } from "./logo.tsx";
import { Sheet } from "./sheet.tsx";
import { SplitButton } from "./split.tsx";
import { Students } from "./students.tsx";

interface Tab {
  readonly id: string;
  readonly title: string;
  /** The keys of the elements that it shows. */
  readonly shows: RegExp;
  readonly View: ComponentType;
}

const hours = (row: RowView) => <HoursPanel row={row.id} />;

const TABS: readonly Tab[] = [
  {
    id: "lessons",
    title: "Lessons",
    shows: /^timetableItems/,
    View: () => <Sheet table="lessons" />,
  },
  {
    id: "teachers",
    title: "Teachers",
    shows: /^teachers/,
    View: () => <Sheet table="teachers" aside={hours} />,
  },
  {
    id: "classes",
    title: "Classes",
    shows: /^(students|courses)/,
    View: () => (
      <Sheet
        table="classes"
        aside={hours}
        buttons={(row) => <SplitButton row={row} />}
      />
    ),
  },
  { id: "students", title: "Students", shows: /^roster/, View: Students },
  {
    id: "rooms",
    title: "Rooms",
    shows: /^(buildings|roomCategories)/,
    View: () => <Sheet table="rooms" aside={hours} />,
  },
  { id: "subjects", title: "Subjects", shows: /^subjects/, View: () => <Sheet table="subjects" /> },
  { id: "bells", title: "Bells", shows: /^bells/, View: Bells },
  { id: "rules", title: "Rules", shows: /^rules/, View: Rules },
  { id: "duties", title: "Duties", shows: /^(duties|meetings|cover)/, View: Duties },
  { id: "general", title: "Name and dates", shows: /^(?!changes|draft)/, View: General },
];

function tabFor(key?: string): Tab | undefined {
  return key === undefined ? undefined : TABS.find(({ shows }) => shows.test(key));
}

export function linkToSchool({ at }: Finding): string | undefined {
  const tab = tabFor(at);
  return tab && linkTo("school", { tab: tab.id, at });
}

export function School() {
  const { params } = usePlace();
  const { id, View } = TABS.find(({ id }) => id === params.tab) ?? TABS[0];
  const problems = useFindings().filter(({ severity }) => severity !== "note");
  return (
    <>
      <Heading title="The school">
        <nav class="parts" aria-label="Parts of the school">
          {TABS.map((tab) => {
            const own = problems.filter((finding) =>
              [finding, ...finding.related].some(({ at }) => tabFor(at) === tab)
            );
            return (
              <a
                key={tab.id}
                href={linkTo("school", { tab: tab.id })}
                aria-current={tab.id === id ? "page" : undefined}
              >
                {tab.title}
                {own.length > 0 && <span class={`badge ${own[0].severity}`}>{own.length}</span>}
              </a>
            );
          })}
        </nav>
      </Heading>
      <View key={id} />
    </>
  );
}

function useList(list: ListName) {
  return useQuery("school/list", { list }).data;
}

function Bells() {
  const usual = useQuery("school/table", { table: "periods" }).data?.rows;
  const about = useFindings().filter(({ at = "" }) => /^bells(\[\d+\])?$/.test(at));
  return (
    <div class="narrow">
      <h2>The usual hours</h2>
      {usual?.length === 0 && (
        <p class="details">
          Until you give them, hours start at 08:00 and last 45 minutes, with breaks of 10.
        </p>
      )}
      <Findings findings={about} beside />
      <Sheet table="periods" isSmall isImported={usual?.[0]?.isImported} />
      <Sentences
        title="Other days, classes and dates"
        list={useList("bells")}
        empty="Every day and every class has the usual hours."
        below={(row) => (
          <Sheet table="periods" within={row.id} isSmall isImported={row.isImported} />
        )}
      />
    </div>
  );
}

function Rules() {
  return (
    <div class="narrow">
      <Sentences
        title="Rules"
        list={useList("rules")}
        empty="The school has no rules of its own."
      />
      <p class="note">
        No rule is needed against clashes, or for few gaps and evenly spread subjects. Make a rule
        one never to be broken only if you would refuse a timetable for it.
      </p>
    </div>
  );
}

function Duties() {
  return (
    <div class="narrow">
      <Sentences title="Duties" list={useList("duties")} empty="Nobody has a duty." takesPaste />
    </div>
  );
}

function General() {
  const { data } = useQuery("school/table", { table: "general" });
  const { file } = useEditorState();
  const others = useList("others");
  const about = useFindings().filter(({ at }) =>
    at !== undefined && /^(|calendar|config.*)$/.test(at) &&
    !others?.rows.some(({ key }) => key === at)
  );
  return (
    <div class="narrow">
      {data && <GeneralForm form={data} row={data.rows[0]} />}
      <Findings findings={about} beside />
      <Logo />
      <Sentences
        title="Terms"
        list={useList("terms")}
        empty="The year is not divided."
        takesPaste
      />
      <Sentences
        title="Holidays"
        list={useList("holidays")}
        empty="There are no holidays."
        takesPaste
      />
      {!!others?.rows.length && (
        <>
          <Sentences title="Also in the file" list={others} empty="" removal="" />
          <p class="note">These stay as they are. To change one, open {file} in a text editor.</p>
        </>
      )}
    </div>
  );
}

function GeneralForm(props: { form: TableView; row: RowView }) {
  const { fields, save, isChanged } = useForm(props);
  return (
    <form
      class="card general"
      aria-label="Name and dates"
      onSubmit={async (event) => {
        event.preventDefault();
        if (await save()) announce("Saved.");
      }}
    >
      {fields}
      <div class="buttons">
        <button type="submit" class={isChanged ? "primary" : undefined}>Save</button>
        {isChanged && <small>Not saved yet</small>}
      </div>
    </form>
  );
}
