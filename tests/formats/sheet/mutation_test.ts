/** Whatever is done to a spreadsheet, reading it ends in success or in messages with a place. */
import { assert, assertMatch, assertNotMatch } from "@std/assert";
import { template } from "../../../src/formats/sheet/template.ts";
import { unpack } from "../../../src/formats/table/workbook/unpack.ts";
import { workbookBytes } from "../../../src/publish/workbook/plain.ts";
import { Dice } from "../../support/dice.ts";
import { csv, readSheet, rowsOf, workbook, zip } from "../../support/sheets.ts";

const ROUNDS = Number(Deno.env.get("MUTATIONS") ?? 40);
const TABLES = {
  load: template("load", "en").rows,
  list: template("lessons", "en").rows,
  "list with starts alone": rowsOf(
    "Mon|8:00|Ash|5A\nMon|9:00|Ash|5A(1)\nTue|8:00|Birk|5B\nWed|10:00|Birk|5B",
  ),
  "list with lengths": rowsOf(
    "Day|Start|Length|Class\n1|8h00|2|5A\n2|8h00|0,5|5A\n2|8h30|0,5|5A\n3|9h00|1|5B",
  ),
  matrix: rowsOf("Teacher|Subject|5A|5B|Total\nAsh|Maths|4|3|7\nAsh|Music||1|1\nBirk|Art|2+1|1|4"),
  "wide grid": template("grid", "en").rows.map((row) => row.slice(0, 15)),
  "grid of blocks": rowsOf(
    "5A\n|Mon|Tue|Wed\n1|Art-Ash|PE-Birk\n2||Art-Ash\n\n5B\n|Mon|Tue|Wed\n1|PE-Birk\n2|||Art-Ash",
  ),
};
const ODD = [
  "",
  "0",
  "-1",
  "99",
  "0,5",
  "1e9",
  "2+2",
  "3-1",
  "24:00",
  "23:59",
  "7:59",
  "0.001",
  "Sun",
  "Mon B",
  "A",
  "B",
  "Day 0",
  "2027-02-30",
  "1(A-C)",
  "5A(1)",
  "<5A> <x> y",
  "a-b-c",
  "#",
  "()",
  "*",
  "none",
  "school",
  "tag:x",
  "__proto__",
  "a\nb",
  "\u0001",
  "x".repeat(300),
];

async function assertEndsWell(contents) {
  let read = 0;
  for (let seed = 0; seed < ROUNDS; seed++) {
    const outcome = await readSheet(contents(new Dice(seed))).catch((cause) => {
      throw new Error(`seed ${seed}`, { cause });
    });
    if (outcome.school) read++;
    for (const message of [outcome.errors, outcome.warnings ?? [], outcome.notes ?? []].flat()) {
      assertMatch(message, /^((.*!)?[A-Z]+|[1-9]\d*:)[1-9]\d* \S/, `seed ${seed}`);
      assertNotMatch(message, /undefined|NaN|Infinity|\[object|xs:/, `seed ${seed}`);
    }
  }
  assert(read > 0 && read < ROUNDS, `${read} were read`);
}

function damaged(bytes, dice, pool) {
  const result = [...bytes];
  dice.times(
    dice.between(1, 3),
    () =>
      result.splice(dice.between(0, result.length), dice.between(0, 2), ...dice.some(pool, 0, 2)),
  );
  return Uint8Array.from(result);
}

/** The table with changed cells, rows and columns, as text for `csv` or `workbook`. */
function changed(table, dice) {
  const rows = table.map((row) => [...row]);
  dice.times(dice.between(1, 5), () => {
    const [row, column] = [dice.between(0, rows.length - 1), dice.between(0, 9)];
    if (dice.chance(0.1)) {
      const copies = rows.length > 1 ? dice.pick([0, 2]) : 1;
      rows.splice(row, 1, ...dice.times(copies, () => [...rows[row]]));
    } else if (dice.chance(1 / 9)) rows.forEach((cells) => cells.splice(column, 1));
    else {
      rows[row][column % (rows[row].length + 1)] = dice.pick(dice.chance(0.6) ? ODD : table.flat());
    }
  });
  return rows.map((row) => row.join("|").replaceAll("\n", "¶")).join("\n");
}

for (const [name, table] of Object.entries(TABLES)) {
  Deno.test(`a ${name} with changed cells, rows and columns`, () =>
    assertEndsWell((dice) => csv(changed(table, dice))));
}

Deno.test("a sheet for each day with changed cells, rows and columns", () => {
  const day = rowsOf("Hour|5A|5B\n1|Maths¶Ash|Art¶Birk\n2|Art¶Birk\n3||Maths¶Ash");
  return assertEndsWell((dice) =>
    workbook({ Monday: changed(day, dice), Tuesday: changed(day, dice) })
  );
});

Deno.test("CSV with damaged bytes", () => {
  const bytes = new TextEncoder().encode(csv(TABLES.list.map((row) => row.join("|")).join("\n")));
  return assertEndsWell((dice) => damaged(bytes, dice, [0, 10, 34, 44, 49, 59, 60, 97, 200, 255]));
});

for (const [type, sheet] of [["xlsx", "xl/worksheets/sheet1.xml"], ["ods", "content.xml"]]) {
  Deno.test(`.${type} with a damaged zip, or damaged XML in a sound one`, () => {
    const bytes = workbookBytes([{ name: "Plan", rows: TABLES.list, merges: ["A2:A3"] }], type);
    const parts = Object.fromEntries(unpack(bytes));
    return assertEndsWell((dice) =>
      dice.chance(0.3)
        ? damaged(bytes, dice, [0, 1, 80, 255])
        : zip({ ...parts, [sheet]: damaged(parts[sheet], dice, [...Buffer.from('<>/"=:A09&')]) })
    );
  });
}
