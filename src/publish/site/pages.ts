import type { OutputFile, Publication } from "../publication.ts";
import { siteView } from "./site-view.ts";
import type { PageView, SiteView } from "./views.ts";

interface Page extends OutputFile {
  readonly content: string;
}

/** Puts views through templates, with what every page has. */
export class Pages {
  readonly site: SiteView;

  constructor(readonly publication: Publication) {
    this.site = siteView(publication);
  }

  /** `view` may replace `root`, and set `isPrivate`. */
  render(template: string, folder: string, title: string, view: object): Page {
    const { templates, language: { words } } = this.publication;
    const root = folder.replace(/[^/]+/g, "..");
    const page: PageView = { site: this.site, words, root, title, isPrivate: false };
    return {
      path: `${folder}index.html`,
      content: templates.render(template, Object.assign(page, view)),
    };
  }
}
