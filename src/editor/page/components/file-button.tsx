import { useRef } from "preact/hooks";

/** As the server takes it. */
export interface SentFile {
  readonly name: string;
  readonly base64: string;
}

interface Props {
  readonly label: string;
  readonly endings: readonly string[];
  readonly onChoose: (file: SentFile) => void;
}

export function FileButton({ label, endings, onChoose }: Props) {
  const chooser = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" onClick={() => chooser.current?.click()}>{label}</button>
      <input
        ref={chooser}
        type="file"
        accept={endings.join()}
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) base64Of(file).then((base64) => onChoose({ name: file.name, base64 }));
          // The same file may be chosen again once it is corrected.
          currentTarget.value = "";
        }}
      />
    </>
  );
}

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(`${reader.result}`.split(",")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}
