import { Buffer } from "node:buffer";
import { basename } from "node:path";
import { markedEncoding } from "../../../platform/decode.ts";
import type { InputFile } from "../../input-file.ts";
import { isZip } from "../../table/signatures.ts";

/** Lesson number, class, teacher, subject, room, day, period, and a length that is mostly empty. */
const TIMETABLE_ROW = /^\d+([;,\t|])(?:(?:(?!\1).)*\1){4}[0-7]?\1\d{0,2}\1[\d:]*\1?$/;

/** A zip lists the names of its files at its end. */
const ZIP_DIRECTORY_BYTES = 2 ** 16;

/** "GPU002" for a file that Untis has named so. */
export function gpuNameOf(path: string): string | undefined {
  return /GP[UP]\d{3}/i.exec(basename(path))?.[0].toUpperCase();
}

export function holdsTimetable({ bytes }: Pick<InputFile, "bytes">): boolean {
  const head = new TextDecoder(markedEncoding(bytes)).decode(bytes.subarray(0, 400));
  return TIMETABLE_ROW.test(head.trimStart().split(/[\r\n]/)[0].replaceAll('"', ""));
}

/** The other GPU files are known by name, so that the reader can say which one it needs. */
export function isGpuFile(file: InputFile): boolean {
  if (isZip(file.bytes)) {
    const directory = Buffer.from(file.bytes.subarray(-ZIP_DIRECTORY_BYTES)).toString("latin1");
    return /GPU\d{3}[^/\0]*\.(txt|csv|dif)/i.test(directory) && /\.zip$/i.test(file.path);
  }
  return holdsTimetable(file) ||
    (gpuNameOf(file.path) !== undefined && /\.(txt|csv|dif)$/i.test(file.path));
}
