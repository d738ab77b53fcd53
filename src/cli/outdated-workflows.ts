/** Finds what a school must change in the workflow that an earlier `init` wrote. */
import { dirname, join, relative, resolve } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { exists } from "../platform/files.ts";

export function outdatedWorkflows(folder: string): Diagnostic[] {
  return [
    ...addressLeaks(folder),
    ...warningsAt(
      join(folder, ".gitlab-ci.yml"),
      /^pages:/,
      'GitLab has deprecated the job name "pages".',
      'Rename the job and give it "pages: true". In a private project, also set Pages to "Everyone", or calendar apps cannot fetch the feeds.',
    ),
  ];
}

/** In the workflows of the repository that holds the folder. */
export function addressLeaks(folder: string): Diagnostic[] {
  return workflowsAround(resolve(folder)).flatMap((file) =>
    warningsAt(
      relative(".", file),
      /(?<=^[^#]*)actions\/upload-pages-artifact/,
      "This action lists the site's files in the run's log, and so every student's private address.",
      "Delete the workflow, and have `chalkgrid init` write today's. With a roster, also delete the earlier runs in the Actions tab; if the wrong people could read them, give out new addresses with --new-secret.",
    )
  );
}

function workflowsAround(folder: string): string[] {
  const workflows = join(folder, ".github/workflows");
  // Asking first, so that Deno does not prompt for a folder that a build can do without.
  if (Deno.permissions.querySync({ name: "read", path: workflows }).state !== "granted") return [];
  try {
    if (exists(workflows)) {
      return [...Deno.readDirSync(workflows)].map(({ name }) => join(workflows, name))
        .filter((file) => /\.ya?ml$/.test(file)).sort();
    }
    const isTop = exists(join(folder, ".git")) || dirname(folder) === folder;
    return isTop ? [] : workflowsAround(dirname(folder));
  } catch {
    return [];
  }
}

function warningsAt(file: string, pattern: RegExp, message: string, hint: string): Diagnostic[] {
  let lines: string[];
  try {
    lines = Deno.readTextFileSync(file).split("\n");
  } catch {
    return [];
  }
  return lines.flatMap((text, index): Diagnostic[] => {
    const source = { file, line: index + 1, column: text.search(pattern) + 1 };
    return source.column > 0 ? [{ severity: "warning", message, hint, source }] : [];
  });
}
