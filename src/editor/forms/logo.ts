/** The site's logo: an image in the school's folder, which a setting names. */
import { fileBeside } from "../../platform/files.ts";
import { LOGO_ENDINGS } from "../../school/settings.ts";
import { logoNameIn, type Opened } from "../session/opened.ts";
import type { Session } from "../session/session.ts";
import { type ChosenFile, type FileKind, keepFile } from "./chosen-file.ts";
import { WorkingCopy } from "./model/working-copy.ts";
import { setParam } from "./tables/year.ts";

const LOGO: FileKind = {
  what: "an image that the site can show",
  endings: LOGO_ENDINGS,
  hint: "Save it as SVG, PNG, JPEG, WebP or GIF.",
  stem: "logo",
};

export function logoView(opened: Opened) {
  return { file: logoNameIn(opened), endings: LOGO.endings, isFound: !!logoPathOf(opened) };
}

/** Only ever that of an image inside the school's folder, even while the file has mistakes. */
export function logoPathOf(opened: Opened): string | undefined {
  const name = logoNameIn(opened) ?? "";
  if (!LOGO.endings.some((ending) => name.toLowerCase().endsWith(ending))) return undefined;
  const found = fileBeside(opened.path, name);
  return "path" in found ? found.path : undefined;
}

export function takeLogo(session: Session, file: ChosenFile): Promise<void> {
  return keepFile(session, file, LOGO, (src) => setLogo(session, `Take ${src} as the logo`, src));
}

/** Its file stays, for undo. */
export function removeLogo(session: Session): Promise<void> {
  return setLogo(session, "Remove the logo");
}

function setLogo(session: Session, label: string, src?: string): Promise<void> {
  const copy = new WorkingCopy(session.current);
  setParam(copy.root, "logo", src);
  return copy.save(session, label);
}
