/** `deno task bench [NAME] [arguments]`. docs/performance.md says what each one measures. */
import { agenda } from "./agenda.ts";
import { bells } from "./bells.ts";
import { changes } from "./changes.ts";
import { contradictions } from "./contradictions.ts";
import { cover } from "./cover.ts";
import { dates } from "./dates.ts";
import { defaults } from "./defaults.ts";
import { editor } from "./editor.ts";
import { edits } from "./edits.ts";
import { effort } from "./effort.ts";
import { exportBuilds } from "./exports.ts";
import { modes } from "./modes.ts";
import { publish } from "./publish.ts";
import { scale } from "./scale.ts";
import { students } from "./students.ts";
import { versus } from "./versus.ts";
import { wide } from "./wide.ts";
import { xhstt } from "./xhstt.ts";

const BENCHMARKS = new Map(
  Object.entries({
    fet: versus,
    modes,
    scale,
    publish,
    effort,
    edits,
    students,
    agenda,
    changes,
    contradictions,
    wide,
    bells,
    dates,
    defaults,
    xhstt,
    cover,
    exports: exportBuilds,
    editor,
  }),
);

const named = BENCHMARKS.get(Deno.args[0]);
await (named ?? versus)(Deno.args.slice(named ? 1 : 0));
