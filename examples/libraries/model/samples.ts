import { tone } from '../platform/sound.js';
import { FOLDER_TYPES, newLibrary, type Folder, type FolderType, type Library } from './library.js';

const landscape = (hue: number): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 160 120"><rect width="160" height="120" fill="hsl(${hue} 70% 78%)"/><circle cx="118" cy="36" r="16" fill="#fff8dc"/><path d="M0 120V88l44-44 42 48 26-24 48 40v12z" fill="hsl(${hue} 35% 36%)"/></svg>`;

const sampleFiles = (): Record<string, Record<string, string | Blob>> => ({
  Letters: {
    'Welcome.txt': 'A library shows several folders as one list.\n',
    'Invitation.txt': 'Come at eight.\n',
  },
  Work: { 'Budget.csv': 'Item,Cost\nPaper,4\nInk,31\n', 'Plan.md': '# Plan\n\n1. Begin.\n' },
  Photos: { 'Dawn.svg': landscape(20), 'Noon.svg': landscape(200), 'Dusk.svg': landscape(280) },
  Sounds: { 'Concert pitch.wav': tone(1, 440), 'Middle C.wav': tone(1, 261.63) },
  Films: {},
});

const SAMPLE_LIBRARIES: [FolderType, icon: string, folders: string[]][] = [
  ['Documents', 'document', ['Letters', 'Work']],
  ['Pictures', 'image', ['Photos']],
  ['Music', 'music_note_2', ['Sounds']],
  ['Videos', 'video', ['Films']],
];

/** The folders of the origin-private file system, which needs no permission. Some browsers have none. */
export async function privateFolders(): Promise<Required<Folder>[]> {
  const root = await navigator.storage?.getDirectory?.().catch(() => undefined);
  const folders = [];
  for await (const handle of root?.values() ?? [])
    if (handle.kind === 'directory') folders.push({ path: handle.name, handle });
  return folders.sort((a, b) => a.path.localeCompare(b.path));
}

export async function makeSamples(): Promise<Library[]> {
  const root = await navigator.storage?.getDirectory?.().catch(() => undefined);
  if (!root) return [];
  for (const [path, files] of Object.entries(sampleFiles())) {
    const folder = await root.getDirectoryHandle(path, { create: true });
    for (const [name, content] of Object.entries(files)) {
      const file = await folder.getFileHandle(name, { create: true });
      if ((await file.getFile()).size === 0)
        await new Blob([content]).stream().pipeTo(await file.createWritable());
    }
  }
  const folders = await privateFolders();
  return SAMPLE_LIBRARIES.map(([type, icon, paths]) => ({
    ...newLibrary(type),
    icon,
    folderType: FOLDER_TYPES[type],
    folders: folders.filter(({ path }) => paths.includes(path)),
    saveFolder: paths[0],
  }));
}
