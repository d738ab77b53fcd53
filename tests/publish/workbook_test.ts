import * as XLSX from "@e965/xlsx";
import { assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "@std/assert";
import { strFromU8, unzipSync } from "fflate";
import { pagingOf } from "../../src/publish/workbook/paging.ts";
import { siteSchool } from "../support/site.ts";
import { AWKWARD_NAMES, awkwardSchool, workbookFor } from "../support/workbook.ts";

async function open(xml, date) {
  const bytes = await workbookFor(xml, date);
  const { Sheets, SheetNames } = XLSX.read(bytes);
  const parts = unzipSync(bytes);
  return {
    names: SheetNames,
    sheets: Sheets,
    rows: (name) => XLSX.utils.sheet_to_json(Sheets[name], { header: 1, defval: "" }),
    xml: (name) => strFromU8(parts[`xl/worksheets/sheet${SheetNames.indexOf(name) + 1}.xml`]),
  };
}

Deno.test("a workbook has the whole school, loads, all lessons, and each class's and teacher's week", async () => {
  const book = await open(siteSchool().replace(`short="Ss"`, `$& surname="Aa"`));
  assertEquals(book.names, [
    ...["Timetables", "Whole school", "Teaching loads", "All lessons", "2.A", "10.A"],
    ...["Søren Strauß", "Jiří Horák", "Łucja Wójcik"],
  ]);
  assertEquals(book.sheets.Timetables.B5.l.Target, "#'10.A'!A1");

  const week = book.sheets["2.A"];
  assertEquals([week.C2.v, week.A3.v], ["Tuesday", "1\n08:00–08:45"]);
  assertEquals(week.C3.v, "Maths\nJiří Horák · Laboratory");
  assertEquals(week.C4.v, "English first · Łucja Wójcik · Lab\nEnglish second · Ss · Room 10");
  assertEquals(week["!merges"].map(XLSX.utils.encode_range), ["C5:C6"]);
  assertMatch(book.xml("2.A"), /topLeftCell="B3" state="frozen".*orientation="landscape"/s);

  const [days, , , second] = book.rows("Whole school");
  assertEquals([days[5], second[0], second[6]], ["Tuesday", "10.A", "Ma\nHk · Room 2"]);
  assertEquals(book.rows("Teaching loads")[2], [
    ...["Søren Strauß", "Ss", 4, 0, 3, 0, 0, 1],
    ...["Art, English", "2.A, 2.A second, 10.A"],
  ]);
  assertEquals(book.rows("All lessons").length, 2 + 9);
  assertEquals(book.rows("All lessons")[6], [
    ...["Tuesday", 3, "09:50", "11:30", 2],
    ...["Art", "2.A", "Søren Strauß", "Hall"],
  ]);
});

Deno.test("names stay text, and make sheet names that Excel accepts", async () => {
  const book = await open(awkwardSchool());
  const cells = AWKWARD_NAMES.map((_, index) => book.sheets["Teaching loads"][`A${index + 3}`]);
  assertEquals(
    cells.map(({ t, f, v }) => [t, f, v]).sort(),
    AWKWARD_NAMES.map((name) => ["s", undefined, name]).sort(),
  );
  assertEquals(new Set(book.names.map((name) => name.toLowerCase())).size, book.names.length);
  for (const name of book.names) assertNotMatch(name, /[\\/?*:[\]]|^'|'$|.{32}|^history$/i);
  assertStringIncludes(book.xml("A"), "&#38;LSmith &#38;&#38; Sons&#38;R");
});

const YEAR = `<school name="Two terms">
  <config><param name="days">2</param><param name="hours">2</param></config>
  <bells><period hour="1" start="08:00" end="08:45"/><period hour="2" start="09:00" end="09:45"/></bells>
  <bells day="2"><period hour="1" start="07:30" end="08:00"/></bells>
  <cycle weeks="2"/>
  <calendar start="2026-09-01" end="2027-06-30"/>
  <teachers><teacher id="ann"/></teachers>
  <subjects><subject id="art"/><subject id="latin"/></subjects>
  <students id="A"/>
  <timetableItems>
    <timetableItem teacher="ann" subject="art" students="A" lessons="2"><placed day="1" hour="1"/><placed day="1" hour="2"/></timetableItem>
    <timetableItem teacher="ann" subject="latin" students="A" lessons="1" per="cycle" from="2027-02-01"><placed week="2" day="2" hour="1"/></timetableItem>
  </timetableItems>
</school>`;

Deno.test("each week of a cycle and each part of the year has a grid, with that day's bells", async () => {
  const book = await open(YEAR);
  const rows = book.rows("A");
  assertEquals(rows.map(([first]) => first).filter((text) => /^(From|Until)/.test(text)), [
    ...["Until Tue, January 26, 2027", "Until Tue, January 26, 2027"],
    ...["From Mon, February 1, 2027", "From Mon, February 1, 2027"],
  ]);
  assertEquals(rows.slice(-3, -1).map((row) => row[2]), ["Tuesday B", "07:30–08:00\nlatin\nann"]);
  // Four small grids share a page.
  assertNotMatch(book.xml("A"), /<rowBreaks/);
  assertEquals(
    book.rows("Teaching loads").slice(2).map((
      [, dates, total, perWeek],
    ) => [dates.replace(/\s/g, " "), total, perWeek]),
    [["Sep 1, 2026 – Jan 31, 2027", 4, 2], ["Feb 1 – Jun 30, 2027", 5, 2.5]],
  );
});

Deno.test("with a date, the workbook holds only that date's timetable", async () => {
  for (const [date, total] of [["2026-10-05", 4], ["2027-03-01", 5]]) {
    const book = await open(YEAR, date);
    assertEquals(book.rows("Teaching loads").slice(2).map((row) => row[1]), [total]);
    assertEquals(book.rows("All lessons").length, 2 + total);
  }
});

Deno.test("a workbook is in the site's language and direction", async () => {
  const book = await open(siteSchool({ params: { language: "ar" } }));
  assertEquals(book.sheets["2.A"].C2.v, "الثلاثاء");
  assertStringIncludes(book.xml("كل الحصص"), `rightToLeft="1"`);
});

Deno.test("a printed page takes as many grids as fit whole, in the largest type that allows", () => {
  const paging = (height, least) =>
    pagingOf(
      { widths: [50], heights: [20, ...Array(3).fill(height)], frozen: { rows: 1, columns: 0 } },
      { rows: [2, 3], columns: [] },
      { most: 1, least },
    );
  assertEquals(paging(200, 1), { scale: 1, rowBreaks: [3], columnBreaks: [] });
  assertEquals(paging(200, 0.75), { scale: 0.8, rowBreaks: [], columnBreaks: [] });
  assertEquals(paging(450, 0.75), { scale: 1, rowBreaks: [2, 3], columnBreaks: [] });
});
