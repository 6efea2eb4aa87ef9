import { isSameName, type Library } from './model/library.js';
import { list, type Listing, type ViewOptions } from './model/listing.js';
import { runOperation, type Workplace } from './model/operations.js';
import { Store } from './model/store.js';
import { Transfer } from './model/transfer.js';
import { chooseFolder } from './ui/dialogs.js';

const LOOK_EVERY = 1000;
const MOST_LINES = 200;

/** The state of the window. Whatever changes it calls `changed`, and all that draws follows. */
export class Explorer implements Workplace {
  readonly store = new Store(() => void this.#look());
  readonly view: ViewOptions = { query: '', sortBy: 'Name', isDescending: false, arrangeBy: undefined };
  readonly output: { text: string; isFault: boolean }[] = [];
  readonly chooseFolder = chooseFolder;
  listing: Listing = { entries: [], states: new Map(), isCutShort: false };
  transfers: Transfer[] = [];
  isManaging = false;
  #selectedId: string | undefined;
  readonly #listeners: (() => void)[] = [];
  #isChangeQueued = false;
  #looks = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  get library(): Library | undefined {
    return this.store.all.find(({ id }) => id === this.#selectedId) ?? this.store.all[0];
  }

  get saveLocation(): FileSystemDirectoryHandle | undefined {
    const { folders, saveFolder = '' } = this.library ?? {};
    return this.listing.states.get(saveFolder) === 'ready'
      ? folders?.find(({ path }) => isSameName(path, saveFolder))?.handle
      : undefined;
  }

  get running(): Transfer[] {
    return this.transfers.filter(({ state }) => state === 'running');
  }

  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** By a timer rather than a frame, because a tab in the background has no frames and still shows its progress. */
  readonly changed = (): void => {
    if (this.#isChangeQueued) return;
    this.#isChangeQueued = true;
    setTimeout(() => {
      this.#isChangeQueued = false;
      for (const listener of this.#listeners) listener();
    }, 16);
  };

  readonly select = ({ id }: Library): void => {
    this.#selectedId = id;
    void this.#look();
  };

  readonly manage = (library: Library): void => {
    this.isManaging = true;
    this.select(library);
  };

  say(text: string, isFault = false): void {
    if (text) this.output.push({ text, isFault });
    this.output.splice(0, this.output.length - MOST_LINES);
    this.changed();
  }

  async attempt(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.say((error as Error).message, true);
    }
    this.changed();
  }

  run(operation: string, ...values: string[]): Promise<void> {
    return this.attempt(async () => this.say(await runOperation(this, operation, values)));
  }

  download(address: string): void {
    if (!URL.canParse(address, location.href)) throw new Error(`"${address}" is not an address.`);
    const transfer = new Transfer(new URL(address, location.href), this.saveLocation!, this.changed);
    this.transfers.push(transfer);
    this.start([transfer]);
  }

  start(transfers = this.transfers): void {
    for (const transfer of transfers) void transfer.start().then(() => this.#look());
  }

  stop(transfers = this.transfers): void {
    for (const transfer of transfers) transfer.stop();
  }

  /** Few browsers report changes in a folder, and none that it was denied, so it looks again: less often if that is slow. */
  async #look(isRoutine = false): Promise<void> {
    const turn = ++this.#looks;
    const started = performance.now();
    clearTimeout(this.#timer);
    if (!isRoutine) this.changed();
    const listing = isRoutine && document.hidden ? this.listing : await list(this.library);
    if (turn !== this.#looks) return;
    const summary = ({ entries, states }: Listing): string =>
      [...entries.map(({ key }) => key), ...states].join();
    if (summary(listing) !== summary(this.listing)) {
      this.listing = listing;
      this.changed();
    }
    this.#timer = setTimeout(
      () => void this.#look(true),
      Math.max(LOOK_EVERY, 10 * (performance.now() - started)),
    );
  }
}
