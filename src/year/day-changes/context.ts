import type { Problems } from "../../diagnostics/problems.ts";
import type { School } from "../../school/school.ts";
import type { Directory } from "../lock/directory.ts";
import type { Occurrences } from "./occurrences.ts";
import type { Selector } from "./selector.ts";
import type { Unplaced } from "./unplaced.ts";

/** What the steps that apply the lines share. */
export interface Context {
  readonly school: School;
  readonly directory: Directory;
  readonly occurrences: Occurrences;
  readonly selector: Selector;
  readonly unplaced: Unplaced;
  readonly today: string;
  readonly problems: Problems;
}
