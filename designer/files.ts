import { commandTypes } from 'ui-ribbon/authoring';
import type { Design } from './document/design.js';
import { decode, encode, type EncodedText } from './document/encoding.js';
import { textWithLineEnds } from './document/line-ends.js';
import { BLANK, editorRibbon } from './document/starters.js';
import { Drafts } from './places/drafts.js';
import { LooseFile } from './places/loose-file.js';
import { download, type Place } from './places/place.js';
import { ServedFile } from './places/served-file.js';
import { ask, attempt, find, pickFiles, say } from './shell.js';

const NEW_FILE: EncodedText = { text: BLANK, encoding: 'utf-8', hasMark: false };

function decodeFile(name: string, bytes: Uint8Array | undefined): EncodedText {
  try {
    return bytes?.length ? decode(bytes) : NEW_FILE;
  } catch (error) {
    throw new Error(`${name} was not opened. ${(error as Error).message}`, { cause: error });
  }
}

/** Opens and saves the design, and sees to it that neither unsaved work nor another program's is lost. */
export class Files {
  place: Place = new LooseFile();
  readonly #served = ServedFile.ofThisPage();
  readonly #drafts = new Drafts(this.#served?.id ?? 'loose');
  #file = NEW_FILE;
  /** The text as it is saved. Unknown for a draft. */
  #saved: string | undefined = BLANK;
  #version = '';

  constructor(private readonly design: Design) {}

  get #content(): EncodedText {
    return { ...this.#file, text: textWithLineEnds(this.design.view.state) };
  }

  get #isChanged(): boolean {
    return this.#content.text !== this.#saved;
  }

  async start(): Promise<void> {
    const draft = this.#drafts.read();
    this.design.load(BLANK);
    if (draft) {
      const { loose } = draft;
      this.#show(
        (!loose && this.#served) || new LooseFile(loose?.name, new Map(loose?.images)),
        draft,
        draft.version,
        false,
      );
      say('Your unsaved work was restored.');
    } else if (this.#served) {
      await attempt(() => this.#readFromDisk(this.#served!));
    }
    this.design.onChange(() => this.#keepDraft());
    this.#keepDraft();
    addEventListener('beforeunload', (event) => this.#keepDraft() || event.preventDefault());
    addEventListener('pagehide', () => this.#keepDraft());
    addEventListener('focus', () => void attempt(() => this.#followDisk()));
  }

  /** The file stays the same one, so this can be undone. */
  async startFrom(source: 'blank' | 'editor'): Promise<void> {
    if (await this.#mayDiscard())
      this.design.replaceText(source === 'blank' ? BLANK : await editorRibbon(this.place));
  }

  async open(): Promise<void> {
    const [file] = await pickFiles('.xml,.ribbon');
    if (!file) return;
    const bytes = new Uint8Array(await file.arrayBuffer());
    const content = decodeFile(file.name, bytes);
    if (!(await this.#mayDiscard())) return;
    this.#show(new LooseFile(file.name), content, '');
    say(
      `Opened ${file.name}. It is saved as a download; "ui-ribbon design FILE" saves in place and shows its images.`,
    );
  }

  async save(): Promise<void> {
    const { place } = this;
    const content = this.#content;
    const version = await place.save(encode(content), this.#version);
    if (version === undefined) return this.#settleConflict(this.#served!);
    this.#version = version;
    this.#saved = content.text;
    this.#keepDraft();
    say(`Saved ${place.name}.`);
  }

  downloadTypes(): void {
    download(`${this.place.name.replace(/\.\w+$/, '')}.ts`, commandTypes(this.design.model!.definition));
  }

  #show(place: Place, file: EncodedText, version: string, isSaved = true): void {
    this.place = place;
    this.#file = file;
    this.#version = version;
    this.#saved = isSaved ? file.text : undefined;
    this.design.load(file.text);
  }

  async #readFromDisk(served: ServedFile): Promise<void> {
    const { bytes, version } = await served.read();
    this.#show(served, decodeFile(served.name, bytes), version);
  }

  async #followDisk(): Promise<void> {
    const served = this.#served;
    const known = this.#version;
    if (this.place !== served) return;
    const { bytes, version } = await served.read();
    if (version === known || known !== this.#version || this.place !== served) return;
    if (this.#isChanged || !bytes)
      return say(`${served.name} has changed on disk. Saving will ask which to keep.`, true);
    this.#show(served, decodeFile(served.name, bytes), version);
    say(`${served.name} changed on disk, and was read again.`);
  }

  async #settleConflict(served: ServedFile): Promise<void> {
    const { bytes, version } = await served.read();
    const answer = await ask(
      `${served.name} has changed on disk`,
      'Another program changed it after it was opened here. If you load it, Undo brings your text back.',
      ['Overwrite it', 'Load it'],
    );
    if (answer < 0) return say('Not saved.', true);
    if (answer === 0) {
      this.#version = version;
      return this.save();
    }
    this.#file = decodeFile(served.name, bytes);
    this.#version = version;
    this.design.replaceText(this.#file.text);
    this.#saved = this.#content.text;
    this.#keepDraft();
    say(`Loaded ${served.name}.`);
  }

  async #mayDiscard(): Promise<boolean> {
    return (
      !this.#isChanged ||
      (await ask('Discard changes?', `${this.place.name} has changes that are not saved.`, ['Discard'])) === 0
    );
  }

  #keepDraft(): boolean {
    const { place } = this;
    const content = this.#content;
    const isChanged = content.text !== this.#saved;
    const loose = place instanceof LooseFile ? { name: place.name, images: [...place.images] } : undefined;
    const isKept = this.#drafts.keep(
      isChanged ? { ...content, format: 1, version: this.#version, loose } : undefined,
    );
    if (!isKept) say('This browser has no room to keep unsaved work. Save before you leave the page.', true);
    find('#file-name').textContent = place.name + (isChanged ? ' (unsaved)' : '');
    document.title = `${isChanged ? '* ' : ''}${place.name} – Ribbon designer`;
    return isKept;
  }
}
