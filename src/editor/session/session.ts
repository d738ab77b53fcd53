/** The school that is open in the editor. Every edit is a patch of its file, saved at once. */
import { Buffer } from "node:buffer";
import { dirname } from "node:path";
import { InputError, inputError } from "../../diagnostics/diagnostic.ts";
import { InputFile } from "../../formats/input-file.ts";
import { formatOf, SCHOOL_XML } from "../../formats/list.ts";
import type { XmlElement } from "../../formats/xml/element.ts";
import { XmlPatch } from "../../formats/xml/patch/patch.ts";
import type { PrepareOptions } from "../../pipeline/prepare.ts";
import { isInside, readBytes, realPath } from "../../platform/files.ts";
import { replaceFile } from "../../platform/replace-file.ts";
import type { SiteFiles } from "../../preview/serving.ts";
import { type ElementKey, Elements, goneError } from "./elements.ts";
import { History } from "./history.ts";
import { Job, type Work } from "./job.ts";
import { haveCompanionsChanged, type Opened, type OpenOptions, openVersion } from "./opened.ts";

type SessionOptions = PrepareOptions & OpenOptions;

/** Adds edits to the patch. `at` gives the patch's element for a key that the page sent. */
type Change = (patch: XmlPatch, at: (key: ElementKey) => XmlElement) => void;

interface EditOptions {
  readonly movesLessons?: boolean;
  /** Sees the result before it is saved, and throws to refuse it. */
  readonly verify?: (edited: Opened) => unknown;
}

export class Session {
  readonly history = new History();
  /** Rises whenever anything that the page shows may have changed. */
  version = 1;
  /** Rises whenever a key that the page holds may have come to name another element. */
  epoch = 1;
  /** How often another program has changed the file. */
  outsideChanges = 0;
  /** The one that runs, or else the last. */
  job?: Job;
  /** What is served under site/. */
  preview?: SiteFiles;
  #current: Opened;
  #queue: Promise<unknown> = Promise.resolve();

  private constructor(readonly path: string, readonly options: SessionOptions, opened: Opened) {
    this.#current = opened;
  }

  /** A school.xml opens even with mistakes. Any other format is refused. */
  static async open(path: string, options: SessionOptions = {}): Promise<Session> {
    const file = InputFile.open(path);
    refuseOtherFormats(file);
    const session = new Session(path, options, await openVersion(path, file.bytes, options));
    session.refuseOutside(path);
    return session;
  }

  /** For a command, which has no screen to show mistakes on: it throws them. */
  static async openSound(path: string, options: SessionOptions): Promise<Session> {
    const session = await Session.open(path, options);
    if (session.current.read) return session;
    throw new InputError(session.current.diagnostics);
  }

  get current(): Opened {
    return this.#current;
  }

  /** To be called for every path before it is written. Links are followed. */
  refuseOutside(path: string): void {
    if (isInside(realPath(dirname(this.path)), realPath(path))) return;
    throw inputError(
      `${path} leads out of the school's folder, and the editor writes only inside it.`,
      `It is really at ${realPath(path)}.`,
    );
  }

  /** Runs after all earlier work, on what is on the disk by then. Requests already run this way. */
  inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const result = this.#queue.then(() => this.#refresh()).then(work);
    this.#queue = result.catch(() => {});
    return result;
  }

  /** One step of undo, whose `label` says what it does. It may leave the school with mistakes. */
  async edit(label: string, change: Change, options: EditOptions = {}): Promise<void> {
    const { bytes: before } = this.#current;
    const patch = await XmlPatch.open(before, this.path);
    const elements = new Elements(patch.root);
    change(patch, (key) => {
      const element = elements.get(key);
      if (element) return element;
      throw goneError();
    });
    const after = patch.bytes();
    const isSame = Buffer.compare(before, after) === 0;
    if (isSame && !haveCompanionsChanged(this.#current)) return;
    const edited = await openVersion(this.path, after, this.options);
    await options.verify?.(edited);
    if (isSame) return this.#take(edited);
    this.#save(edited);
    if (!edited.elements || !elements.areAllIn(edited.elements)) this.epoch++;
    this.history.add({ label, before, after, movesLessons: options.movesLessons ?? false });
  }

  /** Returns the label of the step, if there was one. */
  async undo(): Promise<string | undefined> {
    const step = this.history.toUndo;
    if (step) await this.#restore(step.before);
    this.history.stepBack();
    return step?.label;
  }

  async redo(): Promise<string | undefined> {
    const step = this.history.toRedo;
    if (step) await this.#restore(step.after);
    this.history.stepForward();
    return step?.label;
  }

  /** While it runs, the page's edits are refused. Its own go through `inTurn`. */
  start(label: string, work: Work, { givesWay = false } = {}): Job {
    this.refuseIfBusy();
    this.job = new Job(label, (watch) => work(watch).finally(() => this.version++), givesWay);
    return this.job;
  }

  /** Ends a running job that gives way. Not to be called in turn, since the job may await its own. */
  async clearTheWay(): Promise<void> {
    const { job } = this;
    if (!job?.givesWay || job.outcome) return;
    job.stop();
    await job.finished;
    if (this.job === job) this.job = undefined;
  }

  get isBusy(): boolean {
    return !!this.job && !this.job.outcome;
  }

  refuseIfBusy(): void {
    if (!this.isBusy) return;
    throw inputError(`${this.job?.label} is still going on.`, "Wait for it, or stop it.");
  }

  async #restore(bytes: Uint8Array): Promise<void> {
    this.#save(await openVersion(this.path, bytes, this.options));
    this.epoch++;
  }

  #save(edited: Opened): void {
    this.refuseOutside(this.path);
    replaceFile(this.path, this.#current.bytes, edited.bytes);
    this.#take(edited);
  }

  async #refresh(): Promise<void> {
    const bytes = readBytes(this.path);
    const isChanged = Buffer.compare(bytes, this.#current.bytes) !== 0;
    if (!isChanged && !haveCompanionsChanged(this.#current)) return;
    this.#take(await openVersion(this.path, bytes, this.options));
    if (!isChanged) return;
    // Undoing an earlier edit would overwrite the other program's.
    this.history.clear();
    this.epoch++;
    this.outsideChanges++;
  }

  #take(opened: Opened): void {
    if (opened.lockText !== this.#current.lockText) this.history.forgetMoves();
    this.#current = opened;
    this.version++;
  }
}

function refuseOtherFormats(file: InputFile): void {
  const format = formatOf(file);
  if (format === SCHOOL_XML) return;
  throw inputError(
    `Only a school.xml can be changed, and the format of ${file.path} is ${format.name}.`,
    `Make one with \`chalkgrid import ${file.path} --out school.xml\`, or name this file in the <source> of one.`,
  );
}
