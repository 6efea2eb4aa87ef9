import type { Folder, Library } from './library.js';

const MOST_FILES = 2000;
/** Ours while a download runs, and Chromium's while a file is written. */
const UNFINISHED = /^[-\da-f]{36}\.part$|\.crswap$/;

export interface Entry {
  file: File;
  folder: string;
  /** It changes whenever the file does. */
  key: string;
}

export type FolderState = 'ready' | 'unlinked' | 'denied' | 'gone';

export interface Listing {
  entries: Entry[];
  states: Map<string, FolderState>;
  isCutShort: boolean;
}

async function collect(handle: FileSystemDirectoryHandle, folder: string, entries: Entry[]): Promise<void> {
  for await (const child of handle.values()) {
    if (entries.length > MOST_FILES) return;
    // What vanishes or is locked while we look is only left out.
    if (child.kind === 'directory') await collect(child, `${folder}/${child.name}`, entries).catch(() => {});
    const file =
      child.kind === 'file' && !UNFINISHED.test(child.name) && (await child.getFile().catch(() => undefined));
    if (file)
      entries.push({ file, folder, key: [folder, file.name, file.size, file.lastModified].join('/') });
  }
}

async function read({ handle, path }: Folder, entries: Entry[]): Promise<FolderState> {
  if (!handle) return 'unlinked';
  try {
    if (((await handle.queryPermission?.()) ?? 'granted') !== 'granted') return 'denied';
    await collect(handle, path, entries);
    return 'ready';
  } catch (error) {
    return (error as Error).name === 'NotFoundError' ? 'gone' : 'denied';
  }
}

/** The files of all its folders, and of the folders inside those. */
export async function list(library: Library | undefined): Promise<Listing> {
  const entries: Entry[] = [];
  const states = new Map<string, FolderState>();
  for (const folder of library?.folders ?? []) states.set(folder.path, await read(folder, entries));
  return { entries: entries.slice(0, MOST_FILES), states, isCutShort: entries.length > MOST_FILES };
}

export const kindOf = ({ name }: File): string => /.\.(\w+)$/.exec(name)?.[1]?.toUpperCase() ?? 'File';

/** What each way of ordering sorts by, and the heading that it arranges a file under. */
const ORDERS = {
  Name: {
    key: ({ file }: Entry) => file.name,
    heading: ({ file }: Entry) => [...file.name][0]!.toUpperCase(),
  },
  Date: {
    key: ({ file }: Entry) => String(file.lastModified),
    heading: ({ file }: Entry) =>
      new Date(file.lastModified).toLocaleDateString(undefined, { dateStyle: 'long' }),
  },
  Type: { key: ({ file }: Entry) => kindOf(file), heading: ({ file }: Entry) => kindOf(file) },
  Folder: { key: ({ folder }: Entry) => folder, heading: ({ folder }: Entry) => folder },
};

export type Order = keyof typeof ORDERS;

export const ORDER_NAMES = Object.keys(ORDERS) as Order[];

export interface ViewOptions {
  query: string;
  sortBy: Order;
  isDescending: boolean;
  arrangeBy: Order | undefined;
}

const collator = new Intl.Collator(undefined, { numeric: true });

/** The matching files under their headings. */
export function arrange(
  entries: Entry[],
  { query, sortBy, isDescending, arrangeBy }: ViewOptions,
): Map<string, Entry[]> {
  const by = (order: Order) => (a: Entry, b: Entry) =>
    collator.compare(ORDERS[order].key(a), ORDERS[order].key(b)) *
    (isDescending && order === sortBy ? -1 : 1);
  const words = query.toLowerCase().split(/\s+/);
  const found = entries.filter(({ file }) => words.every((word) => file.name.toLowerCase().includes(word)));
  const sections = new Map<string, Entry[]>();
  for (const entry of found.sort(by(arrangeBy ?? 'Name'))) {
    const heading = arrangeBy ? ORDERS[arrangeBy].heading(entry) : '';
    sections.set(heading, [...(sections.get(heading) ?? []), entry]);
  }
  for (const section of sections.values()) section.sort((a, b) => by(sortBy)(a, b) || by('Name')(a, b));
  return sections;
}
