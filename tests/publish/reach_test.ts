/** A rebuild leaves files out, and must still give the site of a whole build. `TERM_SEEDS=50` plays more terms. */
import { assert, assertEquals, assertNotEquals } from "@std/assert";
import { build } from "../../src/pipeline/build.ts";
import { basisOf, Reach } from "../../src/publish/reach.ts";
import { differingPaths, tree } from "../support/calendar.ts";
import { playTerm } from "../support/random-term.ts";
import { inFolder } from "../support/school.ts";
import { siteSchool } from "../support/site.ts";
import { trustedSchool } from "../support/trusted-school.ts";

const SECRET = "0123456789abcdef";
const ROSTER = `<roster><student id="1" groups="A1"/><student id="2" groups="B"/></roster>`;

Deno.test("in random terms, every file that a change does not reach is as it was", async () => {
  const spared = { html: 0, ics: 0 };
  for (let seed = 1; seed <= Number(Deno.env.get("TERM_SEEDS") ?? 2); seed++) {
    let last;
    await playTerm(seed, {
      adapt: (parts) => ({ ...parts, xml: parts.xml + ROSTER, secret: SECRET }),
      onBuild(_, { prepared, files, lock, lockText }) {
        const basis = basisOf(prepared.publication);
        const reach = new Reach(
          prepared.publication,
          last?.basis === basis ? last.lock : undefined,
        );
        for (const { path, staysBelow } of prepared.files(reach)) {
          if (!staysBelow) continue;
          assert(files.get(path) === last.files.get(path), `seed ${seed}: ${path}`);
          if (lockText !== last.lockText) spared[path.split(".").at(-1)]++;
        }
        last = { basis, files, lock, lockText };
      },
    });
  }
  assert(spared.html > 0 && spared.ics > 0, JSON.stringify(spared));
});

const XML = siteSchool({
  extra: `<roster><student id="7" name="Eva" groups="2.A-1 2.A-run"/></roster><changes></changes>`,
});
const changed = (line, xml = XML) => xml.replace("<changes>", `$&${line}`);
const CANCEL = `<cancel date="2026-10-16" students="10.A"/>`;

/** Builds into `site`, and returns how that differs from a new folder that is built from the same lock. */
async function rebuilt(folder, xml, more) {
  const school = await trustedSchool(xml);
  const options = { lock: `${folder}/lock.json`, date: "2026-10-05", secret: SECRET, ...more };
  await build(school, { ...options, out: `${folder}/site` });
  await build(school, { ...options, out: `${folder}/whole` });
  const paths = differingPaths(tree(`${folder}/site`), tree(`${folder}/whole`));
  Deno.removeSync(`${folder}/whole`, { recursive: true });
  return paths;
}

Deno.test("a rebuild gives the site of a whole build, whatever was edited in the school", () =>
  inFolder(async (folder) => {
    let xml = XML;
    const edits = [
      ["", ""],
      ["<changes>", `$&${CANCEL}`],
      ["<changes>", `$&<note date="2026-10-14">Fire drill</note>`],
      ["<changes>", `$&<substitute date="2026-10-13" teacher="olsen" hour="3" by="lucja"/>`],
      [CANCEL, ""],
      [
        "<changes>",
        `$&<move date="2026-10-15" students="2.A" hour="1" toDate="2026-10-19" toHour="2"/>`,
      ],
      [`capacity="24"`, `capacity="25"`],
      [`name="Science"`, `name="Sciences"`],
      [`name="Half"`, `name="Halves"`],
      [`name="Jiří Horák"`, `$& surname="Zz"`],
      ["Hillside School", "Hilltop School"],
      ["<config>", `$&<param name="indexable">true</param>`],
    ];
    for (const [old, added] of edits) {
      assert(xml.includes(old));
      assertEquals(await rebuilt(folder, xml = xml.replace(old, added)), [], added);
    }
    assertEquals(await rebuilt(folder, changed(CANCEL, xml), { date: "2026-10-15" }), []);
    assertEquals(
      await rebuilt(folder, xml, { date: "2026-10-15", baseUrl: "https://a.example/" }),
      [],
    );
  }));

Deno.test("a rebuild mends what was edited, deleted, swapped or copied since the last", async () => {
  const page = "teachers/horak/index.html";
  const damage = (site) => {
    Deno.writeTextFileSync(
      `${site}/${page}`,
      Deno.readTextFileSync(`${site}/${page}`).replace("Maths", "Moths"),
    );
  };
  const harms = {
    damage,
    async backdated(site) {
      await new Promise((resolve) => setTimeout(resolve, 1050 - Date.now() % 1000));
      damage(site);
      Deno.utimeSync(`${site}/${page}`, 0, 0);
    },
    deleted: (site) => Deno.removeSync(`${site}/print/rooms/index.html`),
    swapped(site) {
      for (const [from, to] of [["r2", "x"], ["r10", "r2"], ["x", "r10"]]) {
        Deno.renameSync(`${site}/rooms/${from}`, `${site}/rooms/${to}`);
      }
    },
    listCopied(site) {
      damage(site);
      const list = `${site}/.chalkgrid/files`;
      Deno.writeFileSync(list, Deno.readFileSync(list));
    },
  };
  await inFolder(async (folder) => {
    await rebuilt(folder, XML);
    for (const [index, [name, harm]] of Object.entries(harms).entries()) {
      await harm(`${folder}/site`);
      assertEquals(await rebuilt(folder, index % 2 ? XML : changed(CANCEL)), [], name);
    }
  });
});

Deno.test("a program that was upgraded while it runs trusts no earlier site", () =>
  inFolder(async (folder) => {
    const options = { out: `${folder}/site`, lock: `${folder}/lock.json`, date: "2026-10-05" };
    const { publication } = await build(await trustedSchool(siteSchool()), options);
    // Each copy of the module takes the program's fingerprint anew.
    const basisIn = async (copy) =>
      (await import(`../../src/publish/reach.ts?${copy}`)).basisOf(publication);
    assertEquals(await basisIn("untouched"), basisOf(publication));

    const { statSync } = Deno;
    Deno.statSync = (path) =>
      path.endsWith("grid.eta") ? { ...statSync(path), mtime: new Date() } : statSync(path);
    try {
      assertNotEquals(await basisIn("upgraded"), basisOf(publication));
    } finally {
      Deno.statSync = statSync;
    }
  }));
