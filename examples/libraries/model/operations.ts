// The twelve operations of SLUtil. The ribbon, the context popups and the command line all come through here.
import {
  FOLDER_TYPES,
  freeName,
  ICONS,
  isSameName,
  newLibrary,
  TYPE_NAMES,
  typeOf,
  type Folder,
  type Library,
} from './library.js';
import { privateFolders } from './samples.js';
import type { Store } from './store.js';

/** What the operations need from the window around them. */
export interface Workplace {
  store: Store;
  chooseFolder(): Promise<Required<Folder> | undefined>;
  manage(library: Library): void;
  select(library: Library): void;
}

interface Operation {
  /** Those in brackets may be left out. */
  parameters: string[];
  /** Resolves to what it has to say. */
  run(workplace: Workplace, ...values: string[]): Promise<string> | string;
}

/** A unique prefix in any case is enough. */
function match<Name extends string>(typed: string, names: Name[]): Name {
  const found = names.filter((name) => isSameName(name.slice(0, typed.length), typed));
  if (found.length === 1) return found[0]!;
  throw new Error(
    found.length
      ? `"${typed}" could be ${found.join(' or ')}.`
      : `"${typed}" is not one of ${names.join(', ')}.`,
  );
}

function checkedName(name: string): string {
  if (!name.trim() || /[\\/:*?"<>|\p{Cc}]/u.test(name))
    throw new Error('A library needs a name, without any of \\ / : * ? " < > |.');
  return name.trim();
}

function folderIn({ name, folders }: Library, path: string): Folder {
  const folder = folders.find((each) => isSameName(each.path, path));
  if (!folder) throw new Error(`${name} has no folder "${path}".`);
  return folder;
}

async function addFolder({ store, chooseFolder }: Workplace, name: string, path?: string): Promise<string> {
  const library = store.named(name);
  const own = await privateFolders();
  const folder = path === undefined ? await chooseFolder() : own.find((each) => isSameName(each.path, path));
  if (!folder && path === undefined) return 'No folder was added.';
  if (!folder)
    throw new Error(
      `"${path}" is not one of ${own.map((each) => each.path).join(', ')}. Leave it out to choose a folder.`,
    );
  for (const { handle } of library.folders)
    if (await handle?.isSameEntry(folder.handle)) throw new Error(`${library.name} has that folder already.`);
  await store.edit(library, (stored) => {
    folder.path = freeName(
      folder.path,
      stored.folders.map((each) => each.path),
    );
    stored.folders.push(folder);
    stored.saveFolder ??= folder.path;
  });
  return `Added ${folder.path} to ${library.name}.`;
}

/** With only the library it tells the value, and with another value it sets that first. */
function setting(
  parameter: string,
  get: (library: Library) => string,
  set: (library: Library, value: string) => unknown,
): Operation {
  return {
    parameters: ['Library', `[${parameter}]`],
    async run({ store }, name, value?: string) {
      if (value !== undefined) await store.edit(store.named(name), (library) => set(library, value));
      return get(store.named(name));
    },
  };
}

export const OPERATIONS = {
  '?': {
    parameters: ['[Operation]'],
    run: (_workplace, name?: string): string =>
      (name ? [match(name, operationNames())] : operationNames()).map(usageOf).join('\n'),
  },
  Create: {
    parameters: ['Name'],
    async run({ store, select }, name) {
      const library = newLibrary(checkedName(name));
      await store.add(library);
      select(library);
      return `Created ${library.name}.`;
    },
  },
  AddFolder: { parameters: ['Library', '[Folder]'], run: addFolder },
  RemoveFolder: {
    parameters: ['Library', 'Folder'],
    async run({ store }, name, path) {
      await store.edit(store.named(name), (library) => {
        const folder = folderIn(library, path);
        library.folders = library.folders.filter((each) => each !== folder);
        if (library.saveFolder === folder.path) library.saveFolder = library.folders[0]?.path;
      });
      return `Removed ${path} from the library. Its files are untouched.`;
    },
  },
  Delete: {
    parameters: ['Library'],
    async run({ store }, name) {
      const library = store.named(name);
      await store.remove(library);
      return `Deleted ${library.name}. Its files are untouched.`;
    },
  },
  Rename: {
    parameters: ['Library', 'NewName'],
    async run({ store }, name, wanted) {
      let given = '';
      await store.edit(store.named(name), (library, all) => {
        given = library.name = freeName(
          checkedName(wanted),
          all.flatMap((each) => (each === library ? [] : each.name)),
        );
      });
      return `Renamed to ${given}.`;
    },
  },
  SaveFolder: setting(
    'Folder',
    ({ saveFolder = 'none' }) => `Save folder: ${saveFolder}`,
    (library, path) => (library.saveFolder = folderIn(library, path).path),
  ),
  NavPanePinnedState: setting(
    'True|False',
    ({ isPinned }) => `Pinned: ${isPinned}`,
    (library, value) => (library.isPinned = match(value, ['True', 'False']) === 'True'),
  ),
  Icon: setting(
    'Icon',
    ({ icon }) => `Icon: ${icon}`,
    (library, icon) => (library.icon = /,-?\d+$|\.ico$/i.test(icon) ? icon : match(icon, ICONS)),
  ),
  FolderType: setting(
    TYPE_NAMES.join('|'),
    (library) => `Folder type: ${typeOf(library)}`,
    (library, type) => (library.folderType = FOLDER_TYPES[match(type, TYPE_NAMES)]),
  ),
  ListFolders: {
    parameters: ['Library'],
    run({ store }, name) {
      const { folders, saveFolder } = store.named(name);
      return (
        folders
          .map(
            ({ path, handle }) =>
              path + (path === saveFolder ? ' (save location)' : '') + (handle ? '' : ' (not linked)'),
          )
          .join('\n') || 'No folders.'
      );
    },
  },
  ManageUI: { parameters: ['Library'], run: ({ store, manage }, name) => (manage(store.named(name)), '') },
} satisfies Record<string, Operation>;

export type OperationName = keyof typeof OPERATIONS;

function operationNames(): OperationName[] {
  return Object.keys(OPERATIONS) as OperationName[];
}

function usageOf(name: OperationName): string {
  return [name, ...OPERATIONS[name].parameters].join(' ');
}

export async function runOperation(workplace: Workplace, typed: string, values: string[]): Promise<string> {
  const name = match(typed, operationNames());
  const { parameters, run }: Operation = OPERATIONS[name];
  const least = parameters.filter((parameter) => !parameter.startsWith('[')).length;
  if (values.length < least || values.length > parameters.length)
    throw new Error(`Usage: ${usageOf(name)}. Put quotes round a name with spaces.`);
  return run(workplace, ...values);
}

export function wordsOf(line: string): string[] {
  return [...line.matchAll(/"([^"]*)"?|[^\s"]+/g)].map(([word, quoted]) => quoted ?? word);
}
