/** Shows how pasted rows are read, and what they would add, before anything is written. */
import { useState } from "preact/hooks";
import { counted } from "../../../school/words.ts";
import type { Pasted } from "../../forms/paste.ts";
import type { TableView } from "../../forms/views.ts";
import { Dialog } from "../components/dialog.tsx";
import { Findings } from "../components/findings.tsx";
import { Field } from "../components/layout.tsx";
import { act, useQuery } from "../frame/client.ts";
import { announce } from "../frame/messages.ts";
import { LIST_SIGN } from "./fields.tsx";

const ROWS_SHOWN = 6;

interface Props {
  readonly table: TableView;
  readonly within?: string;
  /** Empty to ask for it. */
  readonly text: string;
  readonly onClose: () => void;
}

export function PasteDialog({ table, within, text: given, onClose }: Props) {
  const [text, setText] = useState(given);
  const [chosen, setChosen] = useState<Partial<Pasted>>({});
  const read = useQuery("school/readPaste", text.trim() ? { table: table.id, text } : undefined);
  const pasted = read.data && { ...read.data, ...chosen };
  const rows = pasted?.rows.slice(pasted.headings).filter((row) => row.some(Boolean)).map((row) => {
    const cells: Record<string, string> = {};
    pasted.columns.forEach((id, index) => {
      // "Teacher 1" and "Teacher 2" make one list.
      if (id && row[index]) cells[id] = [cells[id], row[index]].filter(Boolean).join(LIST_SIGN);
    });
    return { cells };
  });
  const writing = rows?.length ? { table: table.id, within, rows, merge: true } : undefined;
  const trial = useQuery("school/tryWrite", writing);
  const { added = 0, updated = 0, created = [], doubts = [] } = trial.data ?? {};
  const outcome = [
    added > 0 && `${counted(added, `new ${table.noun}`, `new ${table.plural}`)}`,
    updated > 0 &&
    `${updated} that ${updated === 1 ? "is" : "are"} here already, brought up to date`,
  ].filter(Boolean).join(", and ");

  async function confirm(): Promise<void> {
    if (!writing || !trial.data) return;
    onClose();
    if (await act("school/write", writing)) announce(`Pasted: ${outcome}.`);
  }
  return (
    <Dialog
      title={`Paste ${table.plural}`}
      confirm={trial.data && "Add them"}
      onConfirm={confirm}
      onClose={onClose}
    >
      <div class="paste">
        {!given && (
          <Field label="Copy rows in your spreadsheet, with or without headings, and paste them here">
            <textarea
              rows={3}
              value={text}
              onInput={(event) => {
                setText(event.currentTarget.value);
                setChosen({});
              }}
            />
          </Field>
        )}
        {pasted && <Mapping table={table} pasted={pasted} onChange={setChosen} />}
        <div role="status">
          {trial.data && <p class="outcome">This gives {outcome}.</p>}
          {created.map((own) => <p key={own} class="details">{own}</p>)}
          <Findings
            beside
            findings={read.refused ?? trial.refused ??
              doubts.map((message) => ({ severity: "warning", message, related: [] }))}
          />
        </div>
      </div>
    </Dialog>
  );
}

interface MappingProps {
  readonly table: TableView;
  readonly pasted: Pasted;
  readonly onChange: (chosen: Partial<Pasted>) => void;
}

function Mapping({ table, pasted: { rows, headings, columns }, onChange }: MappingProps) {
  const first = Math.max(0, headings - 1);
  const more = rows.length - first - ROWS_SHOWN;
  return (
    <>
      <div class="scrolling">
        <table>
          <thead>
            <tr>
              {columns.map((id, index) => (
                <td key={index}>
                  <select
                    aria-label={`What column ${index + 1} holds`}
                    class={id ? undefined : "warning"}
                    value={id}
                    onChange={(event) =>
                      onChange({
                        headings,
                        columns: columns.with(index, event.currentTarget.value),
                      })}
                  >
                    <option value="">Leave out</option>
                    {table.columns.map((own) => (
                      <option key={own.id} value={own.id}>{own.title}</option>
                    ))}
                  </select>
                </td>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(first, first + ROWS_SHOWN).map((row, line) => (
              <tr key={line} class={first + line < headings ? "headings" : undefined}>
                {columns.map((id, index) => (
                  <td key={index} class={id ? undefined : "unread"} dir="auto">{row[index]}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="apart">
        <label class="tick">
          <input
            type="checkbox"
            checked={headings > 0}
            onChange={() => onChange({ columns, headings: headings > 0 ? 0 : 1 })}
          />
          The first row holds headings
        </label>
        {more > 0 && <small>and {counted(more, "more row")}</small>}
      </p>
    </>
  );
}
