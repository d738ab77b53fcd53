import { Preview } from "../../preview/preview.ts";
import { servePreview } from "../../preview/server.ts";
import { command } from "../command.ts";
import {
  DATE_FLAG,
  DEFAULT_PORT,
  INPUT_FLAGS,
  LOCK_FLAG,
  PORT_FLAG,
  readOptions,
  SEARCH_FLAGS,
  searchOptions,
  SITE_FLAGS,
  siteOptions,
} from "../flags.ts";
import { schoolPath } from "../paths.ts";

export default command({
  usage: "[INPUT]",
  mostArguments: 1,
  flags: {
    ...PORT_FLAG,
    ...SITE_FLAGS,
    ...LOCK_FLAG,
    ...DATE_FLAG,
    ...SEARCH_FLAGS,
    ...INPUT_FLAGS,
  },
  examples: ["serve", "serve school.xml --templates theme --port 8080"],
  async run([input], flags, terminal) {
    const preview = new Preview(schoolPath(input), {
      ...searchOptions(flags),
      date: flags.date,
      lock: flags.lock,
      ...siteOptions(flags),
      ...readOptions(flags),
      onProgress: terminal.progress,
    });
    const server = servePreview(preview, flags.port ?? DEFAULT_PORT);
    const url = `http://127.0.0.1:${server.addr.port}/`;
    terminal.result(`The preview is at ${url} and writes no file. Ctrl-C ends it.`, { url });
    await preview.watch(({ files, diagnostics }) => {
      terminal.report(diagnostics);
      terminal.note(
        files
          ? "The preview is up to date."
          : "The preview shows the errors until they are mended.",
      );
      terminal.finish(files ? 0 : 1);
    });
  },
});
