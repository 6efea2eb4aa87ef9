import { createStore, get, update } from 'idb-keyval';
import { freeName, isSameName, type Library } from './library.js';
import { makeSamples } from './samples.js';

const NAME = 'ui-ribbon-libraries';
/** A later format would get a key of its own. */
const KEY = 'libraries-1';

/** The libraries, kept in IndexedDB and in step across browser tabs. It never touches a file. */
export class Store {
  all: Library[] = [];
  readonly #database = createStore(NAME, 'state');
  readonly #channel = new BroadcastChannel(NAME);

  constructor(private readonly onChange: () => void) {
    this.#channel.onmessage = () => this.load();
  }

  async load(): Promise<void> {
    const stored = await get<Library[]>(KEY, this.#database);
    if (!stored) {
      const samples = await makeSamples();
      return this.#commit((all) => all ?? samples);
    }
    this.all = stored;
    this.onChange();
  }

  named(name: string): Library {
    const library = this.all.find((each) => isSameName(each.name, name));
    if (!library) throw new Error(`There is no library "${name}".`);
    return library;
  }

  async add(library: Library): Promise<void> {
    await this.#commit((all = []) => {
      library.name = freeName(
        library.name,
        all.map(({ name }) => name),
      );
      if (library.imported) library.imported.name = library.name;
      return [...all, library];
    });
  }

  remove({ id }: Library): Promise<void> {
    return this.#commit((all = []) => all.filter((each) => each.id !== id));
  }

  /** `change` gets the library as it is stored now, which another tab may have altered. */
  edit({ id }: Library, change: (library: Library, all: Library[]) => void): Promise<void> {
    return this.#commit((all = []) => {
      const library = all.find((each) => each.id === id);
      if (!library) throw new Error('That library has been deleted.');
      change(library, all);
      library.version++;
      return all;
    });
  }

  async #commit(change: (all: Library[] | undefined) => Library[]): Promise<void> {
    let changed: Library[] = [];
    await update<Library[]>(KEY, (all) => (changed = change(all)), this.#database);
    this.all = changed;
    this.#channel.postMessage(null);
    this.onChange();
  }
}
