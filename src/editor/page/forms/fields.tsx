/** The control for a column in a form. Whatever it looks like, its value is the text of a cell. */
import { useId } from "preact/hooks";
import type { ColumnView } from "../../forms/views.ts";
import { Icon } from "../components/icon.tsx";

/** As the server joins and splits the names in a cell. */
export const LIST_SIGN = "; ";

interface Props {
  readonly column: ColumnView;
  readonly value: string;
  readonly isImported?: boolean;
  readonly onChange: (value: string) => void;
}

export function ColumnField(props: Props) {
  const { column: { title, input, hint, isRequired }, value, isImported, onChange } = props;
  const id = useId();
  if (input === "flag") {
    return (
      <label class="tick wide">
        <input type="checkbox" checked={!!value} onChange={() => onChange(value ? "" : "Yes")} />
        {title}
      </label>
    );
  }
  const help = isImported ? "From the other program" : hint;
  const shared = {
    id,
    disabled: isImported,
    required: isRequired,
    "aria-describedby": help && `${id}-help`,
  };
  return (
    <div class={`field ${props.column.id === "text" ? "wide" : ""}`}>
      <label for={id}>{title}</label>
      <Control {...props} shared={shared} />
      {help && <small id={`${id}-help`}>{help}</small>}
    </div>
  );
}

function Control(
  { column, value, onChange, shared }: Props & { shared: { id: string; required?: boolean } },
) {
  const { input, options, isRequired } = column;
  if (input === "choice") {
    const all = new Set([...isRequired && value ? [] : [""], ...options ?? [], value]);
    return (
      <select
        {...shared}
        value={value}
        onChange={(event) => onChange(event.currentTarget.value)}
      >
        {[...all].map((own) => <option key={own} value={own}>{own}</option>)}
      </select>
    );
  }
  if (input === "names") {
    const chosen = value.split(LIST_SIGN).filter(Boolean);
    const choose = (names: string[]) => onChange(names.join(LIST_SIGN));
    return (
      <>
        <NamePicker
          shared={{ ...shared, required: isRequired && !value }}
          names={options?.filter((own) => !chosen.includes(own)) ?? []}
          onPick={(name) => choose([...chosen, name])}
        />
        <span class="chips">
          {chosen.map((name) => (
            <button
              key={name}
              type="button"
              aria-label={`Remove ${name}`}
              onClick={() => {
                choose(chosen.filter((own) => own !== name));
                document.getElementById(shared.id)?.focus();
              }}
            >
              {name} <Icon name="close" />
            </button>
          ))}
        </span>
      </>
    );
  }
  return (
    <>
      <input
        {...shared}
        type={input as "text"}
        min={input === "number" ? 0 : undefined}
        list={options && `${shared.id}-options`}
        value={value}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
      {options && <Suggestions id={`${shared.id}-options`} options={options} />}
    </>
  );
}

interface PickerProps {
  readonly shared: { id: string; required?: boolean };
  readonly names: readonly string[];
  readonly onPick: (name: string) => void;
}

/** Arrow keys change a closed list at once, so a choice by keyboard counts on Enter or on leaving. */
function NamePicker({ shared, names, onPick }: PickerProps) {
  const pick = (select: HTMLSelectElement) => {
    const name = select.value;
    select.value = "";
    if (name) onPick(name);
  };
  return (
    <select
      {...shared}
      onPointerDown={({ currentTarget }) => delete currentTarget.dataset.byKeyboard}
      onKeyDown={(event) => {
        event.currentTarget.dataset.byKeyboard = "true";
        if (event.key !== "Enter" || !event.currentTarget.value) return;
        event.preventDefault();
        pick(event.currentTarget);
      }}
      onChange={({ currentTarget }) => currentTarget.dataset.byKeyboard || pick(currentTarget)}
      onBlur={({ currentTarget }) => pick(currentTarget)}
    >
      <option value="">Add…</option>
      {names.map((name) => <option key={name} value={name}>{name}</option>)}
    </select>
  );
}

export function Suggestions({ id, options }: { id: string; options: readonly string[] }) {
  return <datalist id={id}>{options.map((own) => <option key={own} value={own} />)}</datalist>;
}
