import { assertEquals, assertMatch } from "@std/assert";
import { join } from "node:path";
import { DiagnosticFormatter } from "../../../src/cli/diagnostics.ts";
import { rosterOf, rosterOfCsv } from "../../support/roster.ts";
import { inFolder } from "../../support/school.ts";

const EVA = "7|Eva Malá|A choir hist";

for (
  const header of [
    "Student ID;Name;First name;Class;Groups",
    "Pupil number;Family name;Given name;Form;Options",
    "رقم الطالب;اسم العائلة;الاسم الأول;الصف;المجموعات",
    "Číslo žáka;Příjmení;Jméno;Třída;Skupiny",
    "Schüler-Nr.;Name;Vorname;Klasse;Kurse",
    "NIA;Apellidos;Nombre;Grupo;Optativas",
    "Identifiant;NOM;Prénom;Classe;Groupes",
    "Matricola;Cognome;Nome;Classe;Corsi",
    "ID ucznia;Nazwisko;Imię;Oddział;Grupy",
    "N.º de processo;Apelido;Nome;Turma;Opções",
    "ID учня;Прізвище;Імʼя;Клас;Групи",
  ]
) {
  Deno.test(`reads the header ${header}`, async () => {
    const { students, warnings } = await rosterOfCsv(`${header}\n7;Malá;Eva;1.A;choir hist`);
    assertEquals([students, warnings], [[EVA], []]);
  });
}

/** Each gives Eva, and warnings that match. All with "id" and "groups" opened in 0.1.0. */
const ROSTERS = {
  "a column for each course": ["id,name,class,Course 1,Course 2\n7,Eva Malá,A,choir,hist"],
  "ticks": ["id,name,class,choir,History set,x\n7,Eva Malá,A,x,Yes,0"],
  "a layout's name as a heading": ["id,name,classes,courses\n7,Eva Malá,A,choir hist"],
  "two last names": ["id,Nombre,Apellido 1,Apellido 2,Grupos\n7,Eva,,Malá,A choir hist"],
  "a whole name beside a first name": [
    "id,name,first name,groups\n7,Eva Malá,Eva,A choir hist",
    /^1:9 This column is ignored: "first name"/,
  ],
  "many other columns": [
    `Note,id,name,groups,b,c,d,e,f,g,h\n"5'10"", tall",7,Eva Malá,A choir hist,says "hi"`,
    /ignored: "Note", "b", "c", "d", "e", "f", "g", "h"\./,
  ],
  "words under no heading": [",id,name,groups\nnew,7,Eva Malá,A choir hist", /Column 1 has no/],
  "a second kind of id": [
    "Student number,id,name,groups\n99,7,Eva Malá,A choir hist",
    /ignored: "Student number"/,
  ],
  "a course that is a programme": [
    "id,name,course,groups\n7,Eva Malá,Sciences,A choir hist",
    /ignored: "course"/,
  ],
  "a class that is unknown on one row": [
    "id,name,class,groups\n7,Eva Malá,A,choir\n7,,1.Z,hist",
    /^3:4 "1.Z" is ignored/,
  ],
  "a class that contradicts the groups": [
    "id,name,class,groups\n7,Eva Malá,B,choir\n7,,,A hist",
    /^2:12 1.B is ignored, since the student is in 1.A/,
  ],
  "a row that only names the class": [
    "id,name,class,groups\n,,A,\n7,Eva Malá,,A choir hist",
    /^2:1 This row has no student id, and is left out/,
  ],
  "a first name on one row only": ["id,name,first name,groups\n7,Malá,,A\n7,Malá,Eva,choir hist"],
  "a translated header above the standard one": [
    "ID žáka,Jméno,Třída\nid,name,groups\n7,Eva Malá,A choir hist",
  ],
};

for (const [name, [content, ...expected]] of Object.entries(ROSTERS)) {
  Deno.test(`reads a roster with ${name}`, async () => {
    const { students, errors, warnings } = await rosterOfCsv(content);
    assertEquals([errors, students, warnings?.length], [[], [EVA], expected.length], `${warnings}`);
    expected.forEach((pattern, index) => assertMatch(warnings[index], pattern));
  });
}

Deno.test("columns can be ignored without a warning, also those that would be read", async () => {
  const { students, warnings } = await rosterOfCsv(
    "id,name,E-mail,Course 1,Course 2,class\n7,Eva Malá,e@x,x,choir hist,A",
    { roster: 'src="students.csv" ignore="email, Course 1"' },
  );
  assertEquals([students, warnings], [[EVA], []]);
});

Deno.test("refuses an unknown class where nothing else gives groups, and a row number as id", async () => {
  assertMatch((await rosterOfCsv("id,name,class\n7,Eva,1.Z")).errors[0], /^2:7 There is no group/);
  assertMatch(
    (await rosterOfCsv("Nr.;Name;Klasse\n1;Eva;A")).errors[0],
    /no column of student ids/,
  );
});

Deno.test("a message about a workbook, or any binary file, shows none of its bytes", () =>
  inFolder((folder) => {
    for (const start of ["PK\x03\x04", "%PDF-1.7", "RIFF\0\0"]) {
      const source = { file: join(folder, "students.csv"), line: 1, column: 1 };
      Deno.writeTextFileSync(source.file, `${start}xl/workbook.xml`);
      assertEquals(
        new DiagnosticFormatter(false).format({ severity: "error", message: "Not text.", source }),
        `${source.file}:1:1: error: Not text.`,
      );
    }
  }));

Deno.test("beside its class, a part needs only the rest of its name", () =>
  inFolder((folder) => {
    const part = (id, name) => `<students id="${id}" name="${name}"/>`;
    const form = (name) =>
      `<students id="${name}"><studentsLayout id="${name}-halves">${
        part(`${name}-f`, `${name} French`)
      }${part(`${name}-g`, `${name} German`)}</studentsLayout></students>`;
    const read = (rows) => {
      Deno.writeTextFileSync(join(folder, "students.csv"), `id,class,groups\n${rows}`);
      return rosterOf(
        `<students id="all"><studentsLayout id="classes">${form("8A")}${form("8B")}</studentsLayout>
          </students><roster src="students.csv"/><timetableItems>
          <timetableItem teacher="t1" subject="math" students="8A" lessons="1"/></timetableItems>`,
        join(folder, "school.xml"),
      );
    };
    assertEquals(read("1,8A,German\n2,8B,french\n3,,8B German").students, [
      "1||8A 8A-g",
      "2||8B 8B-f",
      "3||8B 8B-g",
    ]);
    assertMatch(read("1,,German").errors[0], /no group with the id or name "German"/);
  }));
