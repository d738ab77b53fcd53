/** The list of students, which is a file that the school's office exports. */
import { counted } from "../../../school/words.ts";
import { FileButton, type SentFile } from "../components/file-button.tsx";
import { Findings } from "../components/findings.tsx";
import { act, useQuery } from "../frame/client.ts";
import { useFindings } from "../frame/findings.ts";
import { announce } from "../frame/messages.ts";

export function Students() {
  const { data } = useQuery("school/roster", {});
  const findings = useFindings();
  if (!data) return null;
  const { file, endings, students, classes } = data;
  const about = findings.filter(({ at, place }) =>
    at?.startsWith("roster") || (file && place?.startsWith(`${file.split(/[\\/]/).at(-1)},`))
  );
  return (
    <div class="narrow">
      <section class="card general">
        <h2>{students > 0 ? counted(students, "student") : "Students"}</h2>
        <p>
          {file
            ? `They are listed in ${file}. Save a newer list over that file, or choose it here.`
            : "With a list of students, each gets a private page and calendar. It needs the columns id, name and class, and may have one for groups."}
        </p>
        {classes.length > 0 && (
          <p class="details">
            {classes.map((own) => `${own.name}: ${own.students}`).join(" · ")}
          </p>
        )}
        <div class="buttons">
          <FileButton
            label="Choose the list"
            endings={endings}
            onChoose={(own) => take(own, file)}
          />
          <small>Excel, LibreOffice or CSV</small>
        </div>
      </section>
      <Findings findings={about} />
      <p class="note">
        The list is copied into the school's folder. Its names and ids never reach the site, but
        keep the school's repository private.
      </p>
    </div>
  );
}

async function take(chosen: SentFile, earlier?: string): Promise<void> {
  const taken = await act("school/takeRoster", chosen);
  if (!taken) return;
  const left = earlier && earlier !== taken.file ? ` ${earlier} is no longer used.` : "";
  announce(`Read ${counted(taken.students, "student")} from ${taken.file}.${left}`);
}
