/** A whole GPU export as one zip, which keeps a school's repository small. */
import { join, posix } from "node:path";
import { inputError } from "../../../diagnostics/diagnostic.ts";
import { startOfFile } from "../../../school/source.ts";
import { InputFile } from "../../input-file.ts";
import { TooLarge, unpack } from "../../table/workbook/unpack.ts";
import { gpuNameOf } from "./recognise.ts";

/** But for the hidden twin that macOS adds for each file. */
const GPU_ENTRY = /(^|\/)(?!\._)[^/]*GPU\d{3}[^/]*\.(txt|csv|dif)$/i;

/** GPU001, and the files that lie beside it. */
export type GpuExport = Pick<InputFile, "path" | "bytes" | "beside">;

export function exportInZip(zip: InputFile): GpuExport {
  const entries = entriesOf(zip);
  const [main, ...others] = [...entries].filter(([name]) => gpuNameOf(name) === "GPU001");
  if (!main || others.length > 0) {
    throw inputError(
      `The zip holds ${main ? "more than one" : "no"} GPU001.TXT.`,
      "Zip the files of one export.",
      startOfFile(zip.path),
    );
  }
  const [mainName, bytes] = main;
  return {
    path: join(zip.path, mainName),
    bytes,
    beside(name) {
      const wanted = posix.join(posix.dirname(mainName), name).toLowerCase();
      const found = entries.entries().find(([own]) =>
        posix.normalize(own).toLowerCase() === wanted
      );
      return found && InputFile.ofBytes(found[1], join(zip.path, found[0]));
    },
  };
}

function entriesOf({ bytes, path }: InputFile): Map<string, Uint8Array> {
  try {
    return unpack(bytes, GPU_ENTRY);
  } catch (error) {
    throw inputError(
      `The zip ${error instanceof TooLarge ? error.message : "is damaged, or has a password"}.`,
      "Zip the GPU files again.",
      startOfFile(path),
    );
  }
}
