import { commandTypes } from 'ui-ribbon/authoring';
import type { Design } from './document/design.js';
import { decode, encode, type EncodedText } from './document/encoding.js';
import { textWithLineEnds } from './document/line-ends.js';
import { BLANK, editorRibbon } from './document/starters.js';
import { Drafts } from './places/drafts.js';
import { LooseFile } from './places/loose-file.js';
import { download, type Place } from './places/place.js';
import { ServedFile } from './places/served-file.js';
import { ask, attempt, commitFocusedField, find, pickFiles, say } from './shell.js';

/** The parser's own limit. */
const MAX_MEGABYTES = 16;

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
  #saving: Promise<void> | undefined;
  #isSaveWanted = false;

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
    addEventListener('beforeunload', (event) => {
      commitFocusedField();
      if (!this.#keepDraft()) event.preventDefault();
    });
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
    if (file.size > MAX_MEGABYTES * 2 ** 20)
      throw new Error(`${file.name} was not opened. It is larger than ${MAX_MEGABYTES} MB.`);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const content = decodeFile(file.name, bytes);
    if (!(await this.#mayDiscard())) return;
    this.#show(new LooseFile(file.name), content, '');
    say(
      `Opened ${file.name}. It is saved as a download; "ui-ribbon design FILE" saves in place and shows its images.`,
    );
  }

  /** One at a time, since each save needs the version that the one before it wrote. */
  save(): Promise<void> {
    commitFocusedField();
    this.#isSaveWanted = true;
    return (this.#saving ??= this.#saveWhileWanted().finally(() => (this.#saving = undefined)));
  }

  downloadTypes(): void {
    download(`${this.place.name.replace(/\.\w+$/, '')}.ts`, commandTypes(this.design.model!.definition));
  }

  async #saveWhileWanted(): Promise<void> {
    while (this.#isSaveWanted) {
      this.#isSaveWanted = false;
      const { place } = this;
      const content = this.#content;
      const version = await place.save(encode(content), this.#version);
      // Another file was opened meanwhile, which this save says nothing about.
      if (place !== this.place) continue;
      if (version === undefined) {
        this.#isSaveWanted = await this.#settleConflict(this.#served!);
        continue;
      }
      this.#version = version;
      this.#saved = content.text;
      this.#keepDraft();
      say(`Saved ${place.name}.`);
    }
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
    // During a save, the change on disk may be our own.
    if (this.#saving || version === known || known !== this.#version || this.place !== served) return;
    if (this.#isChanged || !bytes)
      return say(`${served.name} has changed on disk. Saving will ask which to keep.`, true);
    this.#show(served, decodeFile(served.name, bytes), version);
    say(`${served.name} changed on disk, and was read again.`);
  }

  /** Resolves to whether the file is to be overwritten. */
  async #settleConflict(served: ServedFile): Promise<boolean> {
    const { bytes, version } = await served.read();
    const answer = await ask(
      `${served.name} has changed on disk`,
      'Another program changed it after it was opened here. If you load it, Undo brings your text back.',
      ['Overwrite it', 'Load it'],
    );
    if (!answer) {
      say('Not saved.', true);
      return false;
    }
    if (answer === 'Overwrite it') {
      this.#version = version;
      return true;
    }
    this.#file = decodeFile(served.name, bytes);
    this.#version = version;
    this.design.replaceText(this.#file.text);
    this.#saved = this.#content.text;
    this.#keepDraft();
    say(`Loaded ${served.name}.`);
    return false;
  }

  async #mayDiscard(): Promise<boolean> {
    commitFocusedField();
    return (
      !this.#isChanged ||
      (await ask('Discard changes?', `${this.place.name} has changes that are not saved.`, ['Discard'])) ===
        'Discard'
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
