import { assert, assertEquals } from "@std/assert";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { Problems } from "../src/diagnostics/problems.ts";
import { SourceText } from "../src/diagnostics/source-text.ts";
import { parseSchool } from "../src/formats/read-school.ts";
import { validate } from "../src/formats/school-xml/schema.ts";
import { parseElements } from "../src/formats/xml/parse.ts";
import { shippedPath } from "../src/platform/assets.ts";
import { DEFAULT_SETTINGS } from "../src/school/settings.ts";
import { schoolXml } from "./support/school.ts";

const FENCED = /^ *```([\w ]*)\n(.*?)^ *```/gms;
const textOf = (page) => Deno.readTextFileSync(shippedPath(page));
const pages = ["", "docs/"].flatMap((folder) =>
  [...Deno.readDirSync(shippedPath(folder))].map(({ name }) => folder + name)
).filter((page) => page.endsWith(".md")).sort();

/** As GitHub makes them from headings. */
function anchorsOf(text) {
  return [...text.replace(FENCED, "").matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading.toLowerCase().replace(/[^\p{L}\d _-]/gu, "").replaceAll(" ", "-")
  );
}

for (const page of pages) {
  for (const { 1: language, 2: xml, index, input } of textOf(page).matchAll(FENCED)) {
    if (language !== "xml") continue;
    Deno.test(`the XML at ${page}:${input.slice(0, index).split("\n").length} is valid`, async () => {
      if (/<school[\s>]/.test(xml)) return void await parseSchool(xml);
      const problems = new Problems();
      await validate(parseElements(new SourceText("example", schoolXml(xml)), problems), problems);
      problems.finish();
    });
  }

  Deno.test(`the relative links of ${page} lead somewhere`, () => {
    const prose = textOf(page).replace(FENCED, "").replace(/`[^`]*`/g, "");
    const links = [...prose.matchAll(/(?:\]\(|<img [^>]*src=")(?![a-z]+:)([^)"\s]+)/g)];
    const dead = links.map(([, link]) => link).filter((link) => {
      const [path, anchor] = decodeURI(link).split("#");
      const target = path ? join(dirname(page), path) : page;
      if (!existsSync(shippedPath(target))) return true;
      return anchor && target.endsWith(".md") && !anchorsOf(textOf(target)).includes(anchor);
    });
    assertEquals(dead, []);
  });
}

Deno.test("the README leads to every page of the manual", () => {
  const readme = textOf("README.md");
  const missing = pages.filter((page) =>
    page.startsWith("docs/") && !readme.includes(`](${page})`)
  );
  assertEquals(missing, []);
});

Deno.test("the manual gives every setting's default, and every weight's", () => {
  const { weights, solver, site, builtInRules, longBreakMinutes } = DEFAULT_SETTINGS;
  const [format, rules] = ["docs/format.md", "docs/rules.md"].map((page) =>
    textOf(page).replace(/ +/g, " ")
  );
  for (
    const [name, value] of Object.entries({ builtInRules, longBreakMinutes, ...solver, ...site })
  ) {
    assert(format.includes(`| \`${name}\` | \`${value}\` |`), `${name} is ${value}`);
  }
  for (const [name, weight] of Object.entries(weights)) {
    assert(rules.includes(`| \`${name}\` | ${weight} |`), `${name} weighs ${weight}`);
  }
});

Deno.test("the manual names every element and attribute of the schema", () => {
  const manual = pages.map(textOf).join("\n");
  const names = textOf("schema/school.xsd").matchAll(/<xs:(?:element|attribute) name="(\w+)"/g);
  const missing = [...names].map(([, name]) => name)
    .filter((name) => !new RegExp(`[\`<]${name}\\b|\\b${name}[=\`]`).test(manual));
  assertEquals(missing, []);
});
