import { assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "@std/assert";
import { revisedSite, siteOf, siteSchool } from "../../support/site.ts";

const words = (html) => html.replace(/<[^>]+>/g, " ").replace(/\s+/g, " ");
const cardsOf = (site, folder) =>
  words(/<template id="cards">[^]*<\/template>/.exec(site.text(`${folder}/index.html`))[0]);

/** Friday's Art is for both classes. */
const joint = (options) =>
  siteSchool(options).replace(`students="10.A" room="hall"`, `students="10.A 2.A" room="hall"`);

Deno.test("a card says that the struck-out teacher is the one who is replaced", async () => {
  assertMatch(
    cardsOf(await revisedSite(), "classes/2.A"),
    /Łucja Wójcik Substitute instead of Søren Strauß/,
  );
});

Deno.test("a shared lesson is cancelled only in the name of the class that is away", async () => {
  const site = await siteOf(
    joint({ extra: `<changes><away date="2026-10-16" students="10.A"/></changes>` }),
  );
  assertMatch(cardsOf(site, "classes/10.A"), /Art Hall Søren Strauß Cancelled/);
  const [listed] = /<details id="day-changes"[^]*?<\/details>/.exec(
    site.text("classes/10.A/index.html"),
  );
  assertMatch(words(listed), /Cancelled .* Art/);
  assertNotMatch(listed, /2\.A/);
  assertMatch(cardsOf(site, "days/5"), /Without 10\.A/);
});

Deno.test("Arabic lists have an Arabic comma", async () => {
  const change = `<substitute date="2026-10-16" teacher="olsen" by="lucja" room="r2"/>`;
  const site = await siteOf(
    joint({ params: { language: "ar" }, extra: `<changes>${change}</changes>` }),
  );
  for (const folder of ["teachers/lucja", "changes", "days/5"]) {
    const text = words(site.text(`${folder}/index.html`).replace(/<script[^]*?<\/script>/g, ""));
    assertStringIncludes(text, "2.A ، 10.A", folder);
    assertEquals(text.match(/.{20},.{20}/g), null, folder);
  }
});

Deno.test("two groups of a layout do not shorten to the same number", async () => {
  const names = async (first, second) => {
    const xml = siteSchool().replace("2.A first", first).replace("2.A second", second)
      .replace(`subject="english" teacher="olsen"`, `subject="art" teacher="olsen"`);
    const page = (await siteOf(xml)).text("classes/2.A/index.html");
    return [...page.matchAll(/classes\/2\.A-[12]\/[^>]*><bdi>([^<]*)/g)].map(([, name]) => name)
      .sort();
  };
  assertEquals(await names("English 7", "Art 7"), ["Art 7", "English 7"]);
  assertEquals(await names("English 1", "Art 2"), ["Group 1", "Group 2"]);
});
