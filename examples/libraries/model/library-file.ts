// Microsoft's Library Description schema. An imported file is kept whole, and only what has changed is written into it.
import { decodeMarkup } from 'ui-ribbon/authoring';
import { FOLDER_TYPES, freeName, newLibrary, type Library } from './library.js';

const NAMESPACE = 'http://schemas.microsoft.com/windows/2009/library';
const EMPTY = `<libraryDescription xmlns="${NAMESPACE}">\n</libraryDescription>`;
const LIST = 'searchConnectorDescriptionList';
const URL_PATH = 'simpleLocation/url';
const IS_SAVE = 'isDefaultSaveLocation';
/** Of the elements that we may add, in the order of Windows' own files. */
const ORDER = [
  'name',
  'ownerSID',
  'version',
  'isLibraryPinned',
  'iconReference',
  'templateInfo',
  'propertyStore',
  LIST,
  'description',
  IS_SAVE,
  'isSupported',
  'simpleLocation',
];

const parse = (xml: string): Document => new DOMParser().parseFromString(xml, 'application/xml');
const childOf = (parent: Element | undefined, name: string): Element | undefined =>
  [...(parent?.children ?? [])].find(({ localName }) => localName === name);
const textAt = (parent: Element, path: string): string | undefined =>
  path.split('/').reduce(childOf, parent)?.textContent.trim();
const isTrue = (text = ''): boolean => /^(?:true|-?1)$/i.test(text);

function append(parent: Element, name: string): Element {
  const element = parent.ownerDocument.createElementNS(
    NAMESPACE,
    parent.prefix ? `${parent.prefix}:${name}` : name,
  );
  const next = [...parent.children].find(
    ({ localName }) => ORDER.includes(name) && ORDER.indexOf(localName) > ORDER.indexOf(name),
  );
  parent.insertBefore(element, next ?? null).after(parent.parentElement ? '' : '\n');
  return element;
}

const elementAt = (parent: Element, path: string): Element =>
  path.split('/').reduce((at, name) => childOf(at, name) ?? append(at, name), parent);

/** The connectors by the path that each gets as a folder. */
function connectorsOf(root: Element): Map<string, Element> {
  const connectors = new Map<string, Element>();
  for (const connector of childOf(root, LIST)?.children ?? []) {
    const url = textAt(connector, URL_PATH);
    if (url) connectors.set(freeName(url, [...connectors.keys()]), connector);
  }
  return connectors;
}

function read(root: Element): Omit<Library, 'id' | 'name'> {
  const connectors = [...connectorsOf(root)];
  return {
    version: Number(textAt(root, 'version')) || 1,
    isPinned: isTrue(textAt(root, 'isLibraryPinned')),
    icon: textAt(root, 'iconReference') || 'library',
    folderType: textAt(root, 'templateInfo/folderType') || FOLDER_TYPES.Generic,
    folders: connectors.map(([path]) => ({ path })),
    saveFolder: (connectors.find(([, connector]) => isTrue(textAt(connector, IS_SAVE))) ??
      connectors[0])?.[0],
  };
}

export async function importLibrary(file: File): Promise<Library> {
  const { text: xml } = decodeMarkup(new Uint8Array(await file.arrayBuffer()));
  const document = parse(xml.trimStart());
  const root = document.documentElement;
  const fault = document.querySelector('parsererror');
  if (fault)
    throw new Error(
      `${file.name} is not well-formed XML: ${(fault.querySelector('div') ?? fault).textContent}`,
    );
  if (root.localName !== 'libraryDescription' || root.namespaceURI !== NAMESPACE)
    throw new Error(
      `${file.name} is not a library: its root must be <libraryDescription xmlns="${NAMESPACE}">.`,
    );
  // A name such as @shell32.dll,-34575 points into a Windows resource, so there the file's name serves.
  const name = textAt(root, 'name')?.replace(/^@.*/, '') || file.name.replace(/\.library-ms$/i, '');
  return { ...newLibrary(name), ...read(root), imported: { xml: xml.trimStart(), name } };
}

export function exportLibrary(library: Library): string {
  const { imported } = library;
  const document = parse(imported?.xml ?? EMPTY);
  const root = document.documentElement;
  const before: Partial<Library> = imported ? { ...read(root), name: imported.name } : {};
  const fields = {
    name: 'name',
    version: 'version',
    isPinned: 'isLibraryPinned',
    icon: 'iconReference',
    folderType: 'templateInfo/folderType',
  } as const;
  for (const field of Object.keys(fields) as (keyof typeof fields)[]) {
    if (library[field] !== before[field]) elementAt(root, fields[field]).textContent = String(library[field]);
  }

  const connectors = connectorsOf(root);
  for (const [path, connector] of connectors)
    if (!library.folders.some((folder) => folder.path === path)) connector.remove();
  for (const { path } of library.folders) {
    const connector = connectors.get(path) ?? append(elementAt(root, LIST), 'searchConnectorDescription');
    const isSave = path === library.saveFolder;
    if (!connectors.has(path)) elementAt(connector, URL_PATH).textContent = path;
    if (library.saveFolder !== before.saveFolder && isSave !== isTrue(textAt(connector, IS_SAVE)))
      elementAt(connector, IS_SAVE).textContent = String(isSave);
  }
  const nodes = [...document.childNodes].map((node) => new XMLSerializer().serializeToString(node));
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...nodes, ''].join('\n');
}
