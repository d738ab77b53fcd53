import { dirname } from "node:path";
import { serveEditor } from "../../editor/server/server.ts";
import { Session } from "../../editor/session/session.ts";
import { command } from "../command.ts";
import {
  DATE_FLAG,
  DEFAULT_PORT,
  INPUT_FLAGS,
  PORT_FLAG,
  readOptions,
  SEARCH_FLAGS,
  searchOptions,
  SITE_FLAGS,
  siteOptions,
} from "../flags.ts";
import { otherVersion } from "../init/copy.ts";
import { schoolPath } from "../paths.ts";

export default command({
  usage: "[INPUT]",
  mostArguments: 1,
  flags: { ...PORT_FLAG, ...SITE_FLAGS, ...DATE_FLAG, ...SEARCH_FLAGS, ...INPUT_FLAGS },
  examples: ["edit", "edit school.xml --port 8080"],
  async run([input], flags, terminal) {
    const session = await Session.open(schoolPath(input), {
      ...searchOptions(flags),
      ...readOptions(flags),
      date: flags.date,
      ...siteOptions(flags),
    });
    terminal.report(otherVersion(dirname(session.path)));
    const { url, server } = serveEditor(session, flags.port ?? DEFAULT_PORT, (error) => {
      terminal.note(error instanceof Error ? error.stack ?? error.message : String(error));
    });
    terminal.result(
      `Open the editor at ${url}\nIt saves each change to ${session.path} at once. Ctrl-C ends it.`,
      { url },
    );
    terminal.finish(0);
    await server.finished;
  },
});
