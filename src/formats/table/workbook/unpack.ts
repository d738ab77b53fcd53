/**
 * Unpacks a workbook's XML under a limit. The library would unpack any amount, so it never sees the
 * zip. What counts is what comes out, whatever sizes the zip declares.
 */
import { Buffer } from "node:buffer";
import { crc32, inflateRawSync } from "node:zlib";
import { LIMITS } from "../../../school/limits.ts";

const END_OF_DIRECTORY = Buffer.from("PK\x05\x06", "latin1");
const [STORED, DEFLATED] = [0, 8];
/** A field with this value stands in the entry's ZIP64 record. */
const IN_ZIP64 = 0xffffffff;

/** A workbook that is sound, but past a limit. The message completes "The workbook…". */
export class TooLarge extends Error {}

/** The `wanted` parts by name, so that pictures and macros stay packed. Throws on any damage. */
export function unpack(bytes: Uint8Array, wanted = /\.(xml|rels)$/i): Map<string, Buffer> {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const parts = new Map<string, Buffer>();
  const tooLarge = new TooLarge(
    `unpacks to more than the limit of ${LIMITS.workbookBytes / 2 ** 20} MB`,
  );
  let room = LIMITS.workbookBytes;
  for (const { name, method, checksum, packed } of entriesOf(zip)) {
    if (!wanted.test(name)) continue;
    if (method !== STORED && method !== DEFLATED) throw new Error("Unknown compression.");
    let part = packed;
    try {
      if (method === DEFLATED) part = inflateRawSync(packed, { maxOutputLength: room + 1 });
    } catch (error) {
      throw error instanceof RangeError ? tooLarge : error;
    }
    // Entries can share their bytes, so reading those counts too.
    if ((room -= Math.max(part.length, packed.length)) < 0) throw tooLarge;
    if (crc32(part) !== checksum) throw new Error("Wrong checksum.");
    parts.set(name, part);
  }
  return parts;
}

/** The offsets are those of the zip specification (APPNOTE 4.3.7 and 4.3.12 to 4.3.16). */
function* entriesOf(zip: Buffer) {
  const wide = (at: number) => Number(zip.readBigUInt64LE(at));
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new Error("No directory.");
  const isWide = zip.readUInt32LE(end + 16) === IN_ZIP64 || zip.readUInt16LE(end + 10) === 0xffff;
  const count = isWide ? wide(wide(end - 12) + 32) : zip.readUInt16LE(end + 10);
  let at = isWide ? wide(wide(end - 12) + 48) : zip.readUInt32LE(end + 16);

  if (count > LIMITS.workbookParts) {
    throw new TooLarge(`has more parts than the limit of ${LIMITS.workbookParts}`);
  }
  for (let index = 0; index < count; index++) {
    if (zip.readUInt32LE(at) !== 0x02014b50) throw new Error("No entry.");
    const extra = at + 46 + zip.readUInt16LE(at + 28);
    const comment = extra + zip.readUInt16LE(at + 30);
    let record = extra;
    while (record < comment && zip.readUInt16LE(record) !== 1) {
      record += 4 + zip.readUInt16LE(record + 2);
    }
    let used = 0;
    const [, size, header] = [24, 20, 42].map((field) => zip.readUInt32LE(at + field))
      .map((value) => value === IN_ZIP64 ? wide(record + 4 + 8 * used++) : value);
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    yield {
      name: zip.toString("utf8", at + 46, extra).replaceAll("\\", "/"),
      method: zip.readUInt16LE(at + 10),
      checksum: zip.readUInt32LE(at + 16),
      packed: zip.subarray(start, start + size),
    };
    at = comment + zip.readUInt16LE(at + 32);
  }
}
