// Microsoft's Library Description schema. An imported file is kept whole, and only what has changed is written into it.
import { decodeMarkup } from 'ui-ribbon/authoring';
import { FOLDER_TYPES, freeName, ICONS, newLibrary, type Library } from './library.js';
import { ICON_REFERENCES, pathOf, urlOf } from './windows-references.js';

const NAMESPACE = 'http://schemas.microsoft.com/windows/2009/library';
const EMPTY = `<libraryDescription xmlns="${NAMESPACE}">\n</libraryDescription>`;
const LIST = 'searchConnectorDescriptionList';
const URL_PATH = 'simpleLocation/url';
const IS_SAVE = 'isDefaultSaveLocation';
/** The schema lets a library have properties of its own. This one has a name from `ICONS`. */
const ICON_PROPERTY = 'UIRibbon.Icon';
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
    if (url) connectors.set(freeName(pathOf(url), [...connectors.keys()]), connector);
  }
  return connectors;
}

const iconPropertyOf = (root: Element): Element | undefined =>
  [...(childOf(root, 'propertyStore')?.children ?? [])].find(
    (each) => each.getAttribute('name') === ICON_PROPERTY,
  );

/** Our own name for the icon counts only while the reference agrees with it: Windows may have changed that since. */
function readIcon(root: Element): string {
  const reference = textAt(root, 'iconReference') || undefined;
  const own = iconPropertyOf(root)?.textContent.trim();
  return (own && ICON_REFERENCES.get(own) === reference ? own : reference) ?? 'library';
}

function writeIcon(root: Element, icon: string): void {
  const isOwn = ICONS.includes(icon);
  const reference = isOwn ? ICON_REFERENCES.get(icon) : icon;
  if (reference) elementAt(root, 'iconReference').textContent = reference;
  else childOf(root, 'iconReference')?.remove();

  const earlier = iconPropertyOf(root);
  if (earlier?.parentElement!.childElementCount === 1) earlier.parentElement!.remove();
  earlier?.remove();
  if (!isOwn || icon === 'library') return;
  const property = append(elementAt(root, 'propertyStore'), 'property');
  property.setAttribute('name', ICON_PROPERTY);
  property.setAttribute('type', 'string');
  property.textContent = icon;
}

function read(root: Element): Omit<Library, 'id' | 'name'> {
  const connectors = [...connectorsOf(root)];
  return {
    version: Number(textAt(root, 'version')) || 1,
    isPinned: isTrue(textAt(root, 'isLibraryPinned')),
    icon: readIcon(root),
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
    folderType: 'templateInfo/folderType',
  } as const;
  for (const field of Object.keys(fields) as (keyof typeof fields)[]) {
    if (library[field] !== before[field]) elementAt(root, fields[field]).textContent = String(library[field]);
  }

  if (!childOf(root, 'name')) elementAt(root, 'name').textContent = library.name;
  // Files from the first version of this example have our names of icons and folders where the schema forbids them.
  if (library.icon !== before.icon || ICONS.includes(textAt(root, 'iconReference') ?? ''))
    writeIcon(root, library.icon);

  const list = elementAt(root, LIST);
  const connectors = connectorsOf(root);
  for (const [path, connector] of connectors)
    if (!library.folders.some((folder) => folder.path === path)) connector.remove();
  for (const { path } of library.folders) {
    const connector = connectors.get(path) ?? append(list, 'searchConnectorDescription');
    const isSave = path === library.saveFolder;
    const written = textAt(connector, URL_PATH);
    const url = urlOf(written ?? path);
    if (url !== written) elementAt(connector, URL_PATH).textContent = url;
    if (library.saveFolder !== before.saveFolder && isSave !== isTrue(textAt(connector, IS_SAVE)))
      elementAt(connector, IS_SAVE).textContent = String(isSave);
  }
  const nodes = [...document.childNodes].map((node) => new XMLSerializer().serializeToString(node));
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...nodes, ''].join('\n');
}
