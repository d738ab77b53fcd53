const LINE_BYTES = 75;

/** CRLF after each line, no empty lines, and folds at 75 bytes that never split a character. */
export function contentLines(text: string): string {
  const lines = text.match(/[^\n]*[^\r\n]/g);
  return lines ? `${lines.map(fold).join("\r\n")}\r\n` : "";
}

function fold(line: string): string {
  if (line.length * 3 <= LINE_BYTES || (line.length <= LINE_BYTES && !/[^ -~]/.test(line))) {
    return line;
  }
  let folded = "";
  let start = 0;
  let bytes = 0;
  for (let at = 0; at < line.length;) {
    const code = line.codePointAt(at) as number;
    const size = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if (bytes + size > LINE_BYTES) {
      folded += `${line.slice(start, at)}\r\n `;
      start = at;
      bytes = 1;
    }
    bytes += size;
    at += size < 4 ? 1 : 2;
  }
  return folded + line.slice(start);
}
