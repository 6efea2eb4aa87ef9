export interface Folder {
  /** Unique in its library. For an imported one it is the location that Windows had. */
  path: string;
  /** An imported location has none until it is linked. */
  handle?: FileSystemDirectoryHandle;
}

export interface Library {
  id: string;
  name: string;
  /** Counts its changes. */
  version: number;
  folders: Folder[];
  /** A folder's path. */
  saveFolder?: string;
  /** A GUID, which may be one that only Windows knows. */
  folderType: string;
  /** A name from `ICONS`, or a Windows icon reference. */
  icon: string;
  isPinned: boolean;
  /** The file that it was imported from, and the name that it then got. */
  imported?: { xml: string; name: string };
}

export const FOLDER_TYPES = {
  Generic: '{5c4f28b5-f869-4e84-8e60-f11db97c5cc7}',
  Documents: '{7d49d726-3c21-4f05-99aa-fdc2c9474656}',
  Pictures: '{b3690e58-e961-423b-b687-386ebfd83239}',
  Music: '{94d6ddcc-4a68-4175-a374-bd584a510b78}',
  Videos: '{5fa96407-7e77-483c-ac93-691d05850de8}',
};

export type FolderType = keyof typeof FOLDER_TYPES;

export const TYPE_NAMES = Object.keys(FOLDER_TYPES) as FolderType[];

export const ICONS = ['library', 'document', 'image', 'music_note_2', 'video', 'star', 'heart', 'briefcase'];

export function typeOf({ folderType }: Library): FolderType {
  return TYPE_NAMES.find((name) => FOLDER_TYPES[name] === folderType.toLowerCase()) ?? 'Generic';
}

export function newLibrary(name: string): Library {
  return {
    id: crypto.randomUUID(),
    name,
    version: 1,
    folders: [],
    folderType: FOLDER_TYPES.Generic,
    icon: 'library',
    isPinned: true,
  };
}

export const isSameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** A name that is taken gets a number, before `extension` if it has one. */
export function freeName(wanted: string, taken: string[], extension = ''): string {
  const stem = wanted.slice(0, wanted.length - extension.length);
  let name = wanted;
  for (let number = 2; taken.some((other) => isSameName(other, name)); number++)
    name = `${stem} (${number})${extension}`;
  return name;
}
