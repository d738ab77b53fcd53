/** The school's repository: takes in what its workflow has committed, and pushes the school's files. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { inputError } from "../../diagnostics/diagnostic.ts";
import { namesIn, readText } from "../../platform/files.ts";

const GITHUB_WORKFLOWS = ".github/workflows";
const OUR_BUILD = /^[^#\n]*chalkgrid\/src\/main\.ts build\b/m;
const PATIENCE_MS = 60_000;
const STAND_IN_AUTHOR = ["-c", "user.name=Chalkgrid", "-c", "user.email=chalkgrid@example.invalid"];

export class Repository {
  private constructor(
    readonly folder: string,
    readonly remote: string,
    readonly branch: string,
    /** With no password in it. */
    readonly address: string,
    private readonly signal?: AbortSignal,
  ) {}

  /** Undefined unless the folder is the top of a repository that has a remote and our workflow. */
  static async at(folder: string, signal?: AbortSignal): Promise<Repository | undefined> {
    const workflow = workflowIn(folder);
    if (!workflow || !existsSync(join(folder, ".git"))) return undefined;
    const git = async (...args: string[]) => {
      const { isDone, output } = await run(folder, args, signal);
      return isDone ? output : "";
    };
    const inside = await run(folder, ["remote"], signal);
    if (!inside.isDone) throw inputError("Git cannot read this repository.", inside.said);
    const remotes = inside.output.split("\n").filter(Boolean);
    if (remotes.length === 0) return undefined;
    const branch = await git("symbolic-ref", "--quiet", "--short", "HEAD");
    const remote = await git("config", `branch.${branch}.remote`) ||
      (remotes.includes("origin") ? "origin" : remotes[0]);
    const usual = workflow.startsWith(GITHUB_WORKFLOWS) ? "main" : (
      await git("symbolic-ref", "--quiet", "--short", `refs/remotes/${remote}/HEAD`)
    ).slice(remote.length + 1);
    if (!branch || (usual && branch !== usual)) {
      throw inputError(
        `The site is published from the branch ${usual || "main"}, and this folder is ${
          branch ? `on ${branch}` : "on none"
        }.`,
        `Run \`git switch ${usual || "main"}\` in it.`,
      );
    }
    if (!await git("ls-tree", "HEAD", "--", workflow)) {
      throw inputError(
        `The workflow ${workflow} is not committed, so a push would publish nothing.`,
        "Commit and push the whole folder once yourself.",
      );
    }
    const address = withoutPassword(await git("remote", "get-url", "--push", remote));
    return new Repository(folder, remote, branch, address, signal);
  }

  get #upstream(): string {
    return `refs/remotes/${this.remote}/${this.branch}`;
  }

  /** Git's words, if the remote cannot be reached. */
  async fetch(): Promise<string | undefined> {
    const { isDone, said } = await this.#run("fetch", "--quiet", this.remote);
    return isDone ? undefined : said;
  }

  /** The workflow commits the lock after every publication. Nothing is ever merged or overwritten. */
  async catchUp(): Promise<void> {
    if (!await this.#count(`HEAD..${this.#upstream}`)) return;
    // It cannot be stopped, since that could leave only some of the files updated.
    const merge = ["merge", "--ff-only", "--no-autostash", this.#upstream];
    const { isDone, said } = await run(this.folder, merge);
    if (isDone) return;
    throw inputError(
      `${this.address} has changes that cannot be joined with yours by themselves. Nothing was published, and your edits are kept.`,
      `Have someone who knows Git join them. If it names the lock, keep the remote's: run \`git restore\` on it, or delete it. Git says: ${said}`,
    );
  }

  /** The commits of the user's own that a push takes along. */
  async unpushed(): Promise<number> {
    return await this.#count(`${this.#upstream}..HEAD`) ?? await this.#count("HEAD") ?? 0;
  }

  async changed(files: readonly string[]): Promise<string[]> {
    const changed = [];
    for (const file of files) {
      const { output } = await this.#run("status", "--porcelain", "--ignored", "--", file);
      if (output) changed.push(file);
    }
    return changed;
  }

  /** Commits just these files, whatever else is staged. If the push fails, so does the commit. */
  async push(files: readonly string[], message: string): Promise<void> {
    const { output: before } = await this.#run("rev-parse", "HEAD");
    try {
      if (files.length > 0) {
        const hasAuthor = (await this.#run("var", "GIT_AUTHOR_IDENT")).isDone;
        await this.#insist("Git would not commit the files", "add", "--", ...files);
        await this.#insist(
          "Git would not commit the files",
          ...hasAuthor ? [] : STAND_IN_AUTHOR,
          ...["commit", "--quiet", "--only", "--message", message, "--", ...files],
        );
      }
      await this.#insist(
        `The push to ${this.address} was refused, or did not get there`,
        ...["push", "--quiet", this.remote, `HEAD:refs/heads/${this.branch}`],
      );
    } catch (error) {
      // A commit left behind would stand in the way of the workflow's next one.
      await run(this.folder, ["reset", "--quiet", "--soft", before]);
      if (files.length > 0) await run(this.folder, ["reset", "--quiet", "--", ...files]);
      throw error;
    }
  }

  async #insist(failure: string, ...args: string[]): Promise<void> {
    const { isDone, said } = await this.#run(...args);
    if (isDone) return;
    throw inputError(
      `${failure}. Nothing was published and no commit was kept. Your edits are saved, and you can publish again.`,
      `Git says: ${said}`,
    );
  }

  /** Undefined for a branch that the remote does not have yet. */
  async #count(commits: string): Promise<number | undefined> {
    const { isDone, output } = await this.#run("rev-list", "--count", commits, "--");
    return isDone ? Number(output) : undefined;
  }

  #run(...args: string[]) {
    return run(this.folder, args, this.signal);
  }
}

function workflowIn(folder: string): string | undefined {
  const github = namesIn(join(folder, GITHUB_WORKFLOWS), /\.ya?ml$/);
  return [...github.map((name) => `${GITHUB_WORKFLOWS}/${name}`), ".gitlab-ci.yml"].find((name) =>
    existsSync(join(folder, name)) && OUR_BUILD.test(readText(join(folder, name)))
  );
}

function withoutPassword(text: string): string {
  return text.replace(/(?<=\bhttps?:\/\/)[^\s/]*@/g, "");
}

async function run(cwd: string, args: readonly string[], signal?: AbortSignal) {
  // Asking first, since Deno would put its question in a terminal that nobody is looking at.
  if (Deno.permissions.querySync({ name: "run", command: "git" }).state !== "granted") {
    throw inputError(
      "This school is published through Git, and Chalkgrid may not run it, or did not find it.",
      "Install Git, and start Chalkgrid with Deno's --allow-run=git, as docs/start.md shows.",
    );
  }
  const stop = AbortSignal.any([AbortSignal.timeout(PATIENCE_MS), ...signal ? [signal] : []]);
  try {
    const { success, stdout, stderr } = await new Deno.Command("git", {
      cwd,
      args: ["--literal-pathspecs", ...args],
      signal: stop,
      // Git's hooks and helpers have no need of the secret.
      env: { GIT_TERMINAL_PROMPT: "0", CHALKGRID_SECRET: "" },
    }).output();
    const [output, errors] = [stdout, stderr].map((own) => new TextDecoder().decode(own).trim());
    const said = stop.aborted ? "nothing, since it was stopped." : errors || output;
    return { isDone: success, output, said: withoutPassword(said.replace(/^hint:.*\n?/gm, "")) };
  } catch (error) {
    throw inputError("Git could not be started.", `Is it installed? ${error}`);
  }
}
