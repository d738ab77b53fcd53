/** Entries as a list of sentences, with the forms that add and change them. */
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Cells } from "../../forms/model/table.ts";
import type { RowView, TableView } from "../../forms/views.ts";
import { Findings } from "../components/findings.tsx";
import { Icon } from "../components/icon.tsx";
import { concerns, useFindings } from "../frame/findings.ts";
import { FormDialog } from "./form.tsx";
import { PasteDialog } from "./paste-dialog.tsx";
import { useRemoval } from "./remove.tsx";

/** With more forms than this, they are offered in a menu. */
const MOST_BUTTONS = 3;

interface Props {
  readonly title: string;
  readonly list?: { readonly forms: readonly TableView[]; readonly rows: readonly RowView[] };
  /** Stands in place of an empty list. */
  readonly empty: string;
  readonly takesPaste?: boolean;
  readonly initial?: Cells;
  /** The word on the button that removes a row; none if rows cannot be removed here. */
  readonly removal?: string;
  /** What stands below a row's sentence. */
  readonly below?: (row: RowView) => ComponentChildren;
}

export function Sentences(
  { title, list, empty, takesPaste, initial, removal = "Remove", below }: Props,
) {
  const [open, setOpen] = useState<{ form: TableView; row?: RowView }>();
  const [isPasting, setPasting] = useState(false);
  const { remove, dialog } = useRemoval();
  const findings = useFindings();
  if (!list) return null;
  const { forms, rows } = list;
  const hasMenu = forms.length > MOST_BUTTONS;
  const adders = forms.map((form) => (
    <button
      key={form.id}
      type="button"
      onClick={({ currentTarget }) => {
        currentTarget.closest("details")?.querySelector("summary")?.focus();
        currentTarget.closest("details")?.removeAttribute("open");
        setOpen({ form });
      }}
    >
      {hasMenu ? form.noun : (
        <>
          <Icon name="plus" /> Add {form.noun}
        </>
      )}
    </button>
  ));
  return (
    <section class="sentences">
      <div class="apart">
        <h2>{title}</h2>
        <div class="buttons">
          {hasMenu
            ? (
              <details class="menu">
                <summary class="button">
                  <Icon name="plus" /> Add rule
                </summary>
                <div class="card">{adders}</div>
              </details>
            )
            : adders}
          {takesPaste && <button type="button" onClick={() => setPasting(true)}>Paste rows</button>}
        </div>
      </div>
      {rows.length === 0 ? <p class="card details">{empty}</p> : (
        <ul class="card">
          {rows.map((row) => {
            const { id, key, sentence, remark, isImported } = row;
            const form = forms.find((own) => own.id === row.table);
            const button = (word: string, onClick: () => void) => (
              <button
                type="button"
                class="plain"
                aria-label={`${word}: ${sentence}`}
                onClick={onClick}
              >
                {word}
              </button>
            );
            return (
              <li key={id}>
                <div class="apart">
                  <p dir="auto">{sentence} {remark && <small>{remark}</small>}</p>
                  {isImported ? <Imported /> : (
                    <div class="buttons">
                      {form && button("Change", () => setOpen({ form, row }))}
                      {removal && button(removal, () => remove([id]))}
                    </div>
                  )}
                </div>
                <Findings
                  beside
                  findings={key && !below ? findings.filter((own) => concerns(own, key)) : []}
                />
                {below?.(row)}
              </li>
            );
          })}
        </ul>
      )}
      {open && (
        <FormDialog
          {...open}
          initial={open.row ? undefined : { ...defaultsOf(open.form), ...initial }}
          onClose={() => setOpen(undefined)}
        />
      )}
      {isPasting && <PasteDialog table={forms[0]} text="" onClose={() => setPasting(false)} />}
      {dialog}
    </section>
  );
}

/** A choice that has to be made starts at its first option. */
function defaultsOf({ columns }: TableView): Cells {
  return Object.fromEntries(
    columns.filter(({ input, isRequired }) => input === "choice" && isRequired)
      .map(({ id, options }) => [id, options?.[0] ?? ""]),
  );
}

function Imported() {
  return (
    <small class="imported">
      <Icon name="lock" /> From the other program
    </small>
  );
}
