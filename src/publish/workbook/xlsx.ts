/**
 * Writes styled sheets as Office Open XML (ECMA-376), since the library that reads workbooks can
 * write neither styles nor print settings. Elements stand in the order that the standard demands.
 */
import { strToU8, zipSync } from "fflate";
import { sheetNames } from "./sheet-names.ts";
import { type Cell, type Sheet, textOf } from "./sheet.ts";
import { fontOf, Styles } from "./styles.ts";

interface Book {
  readonly sheets: readonly Sheet[];
  readonly rightToLeft: boolean;
  readonly paper: keyof typeof PAPER_CODES;
  /** Printed at the foot of each page. */
  readonly footer: string;
}

const PAPER_CODES = { letter: 1, a4: 9 };
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const LONGEST_TEXT = 32_767;
/** Some versions of Excel show longer text as ### if its format is Text. */
const LONGEST_FORMATTED_TEXT = 255;
const LONGEST_FOOTER = 100;

export function xlsxBytes(book: Book): Uint8Array {
  const names = sheetNames(book.sheets.map(({ name }) => name));
  const references = new Map(
    book.sheets.map((sheet, index) => [sheet, `'${names[index].replaceAll("'", "''")}'`]),
  );
  const styles = new Styles();
  const worksheets = book.sheets.map((sheet, index) => ({
    type: "worksheet",
    path: `worksheets/sheet${index + 1}.xml`,
    xml: worksheetOf(sheet, book, styles, references),
  }));
  const linked = [...worksheets, {
    type: "styles",
    path: "styles.xml",
    xml: `<styleSheet xmlns="${MAIN}">${styles.content}</styleSheet>`,
  }];
  const all = [{ type: "sheet.main", path: "workbook.xml", xml: workbookOf(names, references) }]
    .concat(linked);
  const parts = {
    "[Content_Types].xml": contentTypesOf(all),
    "_rels/.rels": relationshipsOf([{ type: "officeDocument", path: "xl/workbook.xml" }]),
    "xl/_rels/workbook.xml.rels": relationshipsOf(linked),
    ...Object.fromEntries(all.map(({ path, xml }) => [`xl/${path}`, xml])),
  };
  const declaration = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n`;
  return zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([path, xml]) => [path, strToU8(declaration + xml)]),
    ),
    // With a fixed date, the same timetable gives the same file.
    { mtime: new Date(2000, 0, 1) },
  );
}

interface Part {
  readonly type: string;
  readonly path: string;
}

function contentTypesOf(parts: readonly Part[]): string {
  const overrides = parts.map(({ type, path }) =>
    `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`
  );
  return `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
    `<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
    `<Default Extension="xml" ContentType="application/xml"/>${overrides.join("")}</Types>`;
}

function relationshipsOf(parts: readonly Part[]): string {
  const lines = parts.map(({ type, path }, index) =>
    `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${type}" Target="${path}"/>`
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${
    lines.join("")
  }</Relationships>`;
}

function workbookOf(names: readonly string[], references: ReadonlyMap<Sheet, string>): string {
  const sheets = names.map((name, index) =>
    `<sheet name="${escaped(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`
  );
  const defined = [...references].flatMap(([sheet, reference], index) => {
    const define = (name: string, ranges: string[], more = "") =>
      `<definedName name="_xlnm.${name}" localSheetId="${index}"${more}>${
        escaped(ranges.map((range) => `${reference}!${range}`).join(","))
      }</definedName>`;
    const { rows, columns } = sheet.frozen;
    return [
      ...sheet.hasFilter
        ? [
          define(
            "_FilterDatabase",
            [listRange(sheet).replace(/[A-Z]+|\d+/g, "$$$&")],
            ` hidden="1"`,
          ),
        ]
        : [],
      define("Print_Titles", [
        ...columns > 0 ? [`$A:$${letters(columns - 1)}`] : [],
        `$1:$${rows}`,
      ]),
    ];
  });
  return `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews>` +
    `<sheets>${sheets.join("")}</sheets>${wrapped("definedNames", defined)}</workbook>`;
}

function worksheetOf(
  sheet: Sheet,
  book: Book,
  styles: Styles,
  references: ReadonlyMap<Sheet, string>,
): string {
  const merges: string[] = [];
  const links: string[] = [];
  const rows = sheet.rows.map((cells, row) => {
    const xml = cells.map((cell, column) => {
      if (!cell) return "";
      const { down = 1, across = 1, link } = cell;
      const at = address(row, column);
      if (down * across > 1) {
        merges.push(`<mergeCell ref="${at}:${address(row + down - 1, column + across - 1)}"/>`);
      }
      if (link) {
        links.push(`<hyperlink ref="${at}" location="${escaped(`${references.get(link)}!A1`)}"/>`);
      }
      return cellOf(cell, at, styles);
    });
    return `<row r="${row + 1}" ht="${sheet.heights[row]}" customHeight="1">${xml.join("")}</row>`;
  });
  const columns = sheet.widths.map((width, index) =>
    `<col min="${index + 1}" max="${index + 1}" width="${Math.ceil(width)}" customWidth="1"/>`
  );
  const whole = `A1:${address(sheet.rows.length - 1, sheet.widths.length - 1)}`;
  return [
    `<worksheet xmlns="${MAIN}">`,
    sheet.paging ? "" : `<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>`,
    `<dimension ref="${whole}"/>`,
    viewOf(sheet, book),
    wrapped("cols", columns),
    wrapped("sheetData", rows),
    sheet.hasFilter ? `<autoFilter ref="${listRange(sheet)}"/>` : "",
    wrapped("mergeCells", merges),
    wrapped("hyperlinks", links),
    printSettingsOf(sheet, book),
    `<ignoredErrors><ignoredError sqref="${whole}" numberStoredAsText="1"/></ignoredErrors>`,
    "</worksheet>",
  ].join("");
}

function viewOf({ frozen: { rows, columns } }: Sheet, { rightToLeft }: Book): string {
  const split = columns > 0
    ? `xSplit="${columns}" activePane="bottomRight"`
    : `activePane="bottomLeft"`;
  return `<sheetViews><sheetView showGridLines="0" rightToLeft="${+rightToLeft}" workbookViewId="0">` +
    `<pane ${split} ySplit="${rows}" topLeftCell="${address(rows, columns)}" state="frozen"/>` +
    "</sheetView></sheetViews>";
}

function printSettingsOf({ paging }: Sheet, { paper, footer }: Book): string {
  const size = paging
    ? `scale="${Math.max(10, Math.floor(100 * paging.scale))}" pageOrder="overThenDown"`
    : `fitToWidth="1" fitToHeight="0"`;
  const breaks = (tag: string, before: readonly number[] = [], last: number) =>
    wrapped(
      tag,
      before.map((id) => `<brk id="${id}" max="${last}" man="1"/>`),
      ` count="${before.length}" manualBreakCount="${before.length}"`,
    );
  // In a footer, & opens a code.
  const text = footer.slice(0, LONGEST_FOOTER).replaceAll("&", "&&");
  return `<pageMargins left="0.4" right="0.4" top="0.4" bottom="0.6" header="0.2" footer="0.3"/>` +
    `<pageSetup paperSize="${PAPER_CODES[paper]}" orientation="landscape" ${size}/>` +
    `<headerFooter><oddFooter>${escaped(`&L${text}&R&P / &N`)}</oddFooter></headerFooter>` +
    breaks("rowBreaks", paging?.rowBreaks, 16_383) +
    breaks("colBreaks", paging?.columnBreaks, 1_048_575);
}

function cellOf(cell: Cell, at: string, styles: Styles): string {
  const { value, style } = cell;
  const text = textOf(cell);
  const isText = typeof value !== "number" && text.length <= LONGEST_FORMATTED_TEXT;
  const start = `<c r="${at}" s="${styles.numberOf(style, isText)}"`;
  if (typeof value === "number") return `${start}><v>${value}</v></c>`;
  if (text === "") return `${start}/>`;
  const plain = (own: string) => `<t xml:space="preserve">${escaped(own)}</t>`;
  const content = text.length > LONGEST_TEXT
    ? plain(`${text.slice(0, LONGEST_TEXT - 1)}…`)
    : typeof value === "string"
    ? plain(text)
    : value.map(({ text, bold }) =>
      `<r><rPr>${fontOf({ ...style, bold }, "rFont")}</rPr>${plain(text)}</r>`
    ).join("");
  return `${start} t="inlineStr"><is>${content}</is></c>`;
}

/** `_x0041_` would be read as "A", and is also the way to write what XML cannot hold. */
function escaped(text: string): string {
  return text.toWellFormed()
    .replace(
      /_(?=x[\da-f]{4}_)|(?![\n\t])[\p{Cc}\ufffe\uffff]/giu,
      (sign) => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    )
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** An empty list is an error to Excel, so it is left out. */
function wrapped(tag: string, children: readonly string[], attributes = ""): string {
  return children.length > 0 ? `<${tag}${attributes}>${children.join("")}</${tag}>` : "";
}

function listRange({ frozen, rows, widths }: Sheet): string {
  return `${address(frozen.rows - 1, 0)}:${address(rows.length - 1, widths.length - 1)}`;
}

function address(row: number, column: number): string {
  return `${letters(column)}${row + 1}`;
}

function letters(column: number): string {
  const last = String.fromCharCode(65 + column % 26);
  return column < 26 ? last : letters(Math.floor(column / 26) - 1) + last;
}
