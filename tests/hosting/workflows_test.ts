/** Runs the workflows' own shell steps, in clones of a remote that is a folder. */
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { readShipped } from "../../src/platform/assets.ts";
import { chalkgrid, edit, ON_TEST_DATE, outcome, PLAIN_ENV, textOf } from "../support/cli.ts";
import { inFolder } from "../support/school.ts";
import { parse } from "../tools/yaml.ts";

const BASE_URL = "https://school.example/timetable";
const workflow = (name) => parse(readShipped(`examples/hosting/${name}.yml`));
const scripts = (job) => job.steps.flatMap(({ run }) => run ?? []);

/** The scripts' own `deno run` takes the same date for today as `init` did. */
const DATED_DENO = `deno() { command deno "$1" ${
  ON_TEST_DATE.map((word) => `'${word}'`).join(" ")
} "\${@:2}"; }`;

function shell(cwd, script, env = {}) {
  const PATH = dirname(Deno.execPath()) + delimiter + Deno.env.get("PATH");
  return outcome(
    new Deno.Command("bash", {
      args: ["-e", "-c", `${DATED_DENO}\n${script}`],
      cwd,
      env: { ...PLAIN_ENV, PATH, GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1", ...env },
      stdout: "piped",
      stderr: "piped",
    }).spawn(),
  );
}

async function must(cwd, script, env) {
  const { code, stdout, stderr } = await shell(cwd, script, env);
  assertEquals(code, 0, `${script}\n${stderr}`);
  return stdout.trim();
}

async function newSchool(folder, host) {
  await chalkgrid(folder, "init", "--host", host);
  edit(
    folder,
    "<config>",
    '<config><param name="effort">0</param><param name="searches">1</param>',
  );
}

/** Each job gives its steps up to the build, the step that commits, and whether it would deploy. */
const HOSTS = {
  github() {
    const { check, publish } = workflow("github").jobs;
    const [build, commit] = scripts(publish);
    const [checkout] = publish.steps;
    assertEquals(publish.concurrency["cancel-in-progress"], false);
    assertEquals(
      publish.steps.slice(-3).map((step) => step.if),
      Array(3).fill("steps.lock.outputs.current"),
    );
    return {
      site: "_site",
      check: `${scripts(check)[0]}; cat "$GITHUB_STEP_SUMMARY"`,
      build: `git checkout -q ${checkout.with.ref}\n${build}`,
      commit,
      env: (clone) => ({
        BASE_URL,
        GITHUB_OUTPUT: `${clone}.output`,
        GITHUB_STEP_SUMMARY: `${clone}.summary`,
      }),
      verdict: (clone, code) =>
        code !== 0
          ? "fails"
          : existsSync(`${clone}.output`) && textOf(`${clone}.output`) === "current=true\n"
          ? "deploys"
          : "yields",
    };
  },
  gitlab() {
    const { check, "publish-site": pages, ...others } = workflow("gitlab");
    assert(pages.resource_group);
    assertEquals([pages.pages, Object.keys(others)], [true, ["default"]]);
    return {
      site: pages.artifacts.paths[0],
      check: check.script.join("\n"),
      build: pages.script.slice(0, -1).join("\n"),
      commit: pages.script.at(-1),
      env: (clone) => ({
        CI_PAGES_URL: BASE_URL,
        CI_DEFAULT_BRANCH: "main",
        CI_REPOSITORY_URL: join(clone, "../remote"),
      }),
      verdict: (_, code) =>
        code === 0 ? "deploys" : code === pages.allow_failure.exit_codes ? "yields" : "fails",
    };
  },
};

for (const [name, describe] of Object.entries(HOSTS)) {
  Deno.test(`the ${name} workflow`, (t) =>
    inFolder(async (root) => {
      const host = describe();
      const teacher = join(root, "teacher");
      await must(root, "git init -q --bare -b main remote; git init -q -b main teacher");
      await newSchool(teacher, name);
      await must(
        teacher,
        "git config user.name T; git config user.email t@example.invalid; git remote add origin ../remote",
      );
      const push = () =>
        must(
          teacher,
          "git add -A; git commit -qm Edit; git pull -q --rebase origin main || true; git push -q origin main; git rev-parse HEAD",
        );
      const head = () => must(join(root, "remote"), "git rev-parse main");
      // Every run has a new clone at the same path, where Deno need not compile Chalkgrid again.
      const checkOut = async (commit) => {
        const clone = join(root, "run");
        await must(
          root,
          `rm -rf run run.*; git clone -q remote run; git -C run checkout -q --detach ${commit}`,
        );
        return clone;
      };
      /** Builds, and gives the rest of the run. */
      const begin = async (commit) => {
        const clone = await checkOut(commit);
        await must(clone, host.build, host.env(clone));
        return {
          file: (path) => textOf(clone, host.site, path),
          end: async () =>
            host.verdict(clone, (await shell(clone, host.commit, host.env(clone))).code),
        };
      };

      await t.step("commits the lock and nothing else, then deploys", async () => {
        const run = await begin(await push());
        assertEquals(await run.end(), "deploys");
        assertEquals(
          await must(join(root, "remote"), "git show --name-only --format= main"),
          "school.lock.json",
        );
        assertStringIncludes(
          run.file("classes/7A/index.html"),
          `${BASE_URL}/classes/7A/calendar.ics`,
        );
      });

      await t.step("would commit nothing if its own commit started a run", async () => {
        const before = await head();
        assertEquals(await (await begin(before)).end(), "deploys");
        assertEquals(await head(), before);
      });

      await t.step("shows a pull request's changes, and fails on its mistakes", async () => {
        const clone = await checkOut(await head());
        edit(clone, 'teacher="moreau" subject="french"', 'teacher="okafor" subject="french"');
        assertStringIncludes(await must(clone, host.check, host.env(clone)), "French");
        edit(clone, 'subject="french"', 'subject="frnch"');
        assertEquals((await shell(clone, host.check, host.env(clone))).code, 1);
      });

      await t.step("gives way to a push that overtakes it, and loses neither edit", async () => {
        edit(teacher, "Chloé Moreau", "Chloé Martin");
        const first = await push();
        const overtaken = await begin(first);
        edit(teacher, "Ada Okafor", "Ada Obi");
        const second = await push();
        assertEquals([await overtaken.end(), await head()], ["yields", second]);
        // Even a run for the older push, if it gets its turn last, builds the newest state.
        const late = await begin(first);
        assertEquals(await late.end(), "deploys");
        for (const text of ["Chloé Martin", "Ada Obi"]) {
          assertStringIncludes(late.file("index.html"), text);
        }
      });

      await t.step("fails, and does not deploy, where the lock cannot be pushed", async () => {
        edit(teacher, "Ada Obi", "Ada Eze");
        const run = await begin(await push());
        Deno.mkdirSync(join(root, "remote/hooks"), { recursive: true });
        Deno.writeTextFileSync(join(root, "remote/hooks/pre-receive"), "#!/bin/sh\nexit 1\n", {
          mode: 0o755,
        });
        assertEquals(await run.end(), "fails");
      });
    }));
}

Deno.test("the many-seeds workflow searches apart and picks from the results", () =>
  inFolder(async (folder) => {
    const { search, pick } = workflow("many-seeds").jobs;
    await newSchool(folder, "github");
    const [script] = scripts(search);
    assertStringIncludes(script, "--effort 20");
    for (const seed of search.strategy.matrix.seed.slice(0, 2)) {
      await must(folder, script.replace("--effort 20", "--effort 0"), { SEED: `${seed}` });
    }
    await must(folder, scripts(pick)[0]);
    assert(
      [1, 2].some((seed) => textOf(folder, `seed-${seed}.json`) === textOf(folder, "best.json")),
    );
    edit(folder, 'subject="french"', 'subject="frnch"');
    assertEquals((await shell(folder, script, { SEED: "3" })).code, 1);
  }));

Deno.test("the github workflow packs the site for Pages, and prints no file's name", () =>
  inFolder(async (folder) => {
    const [pack, upload] = workflow("github").jobs.publish.steps.slice(-3);
    await must(
      folder,
      "mkdir -p _site/.chalkgrid _site/students/k7q; cd _site; echo >.chalkgrid/x; echo >students/k7q/calendar.ics; ln students/k7q/calendar.ics 4.A",
    );
    assertEquals(await shell(folder, pack.run, { RUNNER_TEMP: folder }), {
      code: 0,
      stdout: "",
      stderr: "",
    });
    assertEquals([upload.uses.split("@")[0], upload.with.name], [
      "actions/upload-artifact",
      "github-pages",
    ]);
    const archive = upload.with.path.replace("${{ runner.temp }}", folder);
    assertEquals(
      await must(folder, `tar -tvf "${archive}" | grep -v ^d | sed -E 's/^(.).* /\\1 /' | sort`),
      "- ./4.A\n- ./students/k7q/calendar.ics",
    );
  }));
