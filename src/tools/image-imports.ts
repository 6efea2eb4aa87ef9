// The Vite plugin imports each image of the markup, so that Vite inlines, hashes and places it as it does any other.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import type { ResolvedConfig } from 'vite';
import type { RibbonDefinition } from '../definition/ribbon.js';
import { bitDepthOf, mendBmp } from '../images/bmp.js';
import { IMAGE_FIELDS, imagesIn } from '../markup/checks/resources.js';
import { isFilePath, type FoundFile, type ImageFiles } from './image-files.js';

type Folders = Pick<ResolvedConfig, 'publicDir' | 'cacheDir'>;

export interface ImageImports {
  /** Imports the images, and puts their URLs in the variable `definition`. */
  code: string[];
  paths: Set<string>;
}

/** In an import, these would end the path or be decoded. */
const URL_SYNTAX = /[#?%]/g;

/** The file itself, or a copy in Vite's cache of one that needs mending or whose path cannot be imported. */
function importableFile(path: string, cacheDir: string): string {
  const bytes = readFileSync(path);
  // A 4-bit image keeps its palette, which the ribbon recolours for the user's theme.
  const mended = bitDepthOf(bytes) === 32 ? mendBmp(bytes) : bytes;
  if (mended === bytes && path.search(URL_SYNTAX) < 0) return path;
  const folder = join(cacheDir, 'ui-ribbon', createHash('sha256').update(mended).digest('hex').slice(0, 16));
  const copy = join(folder, basename(path).replace(URL_SYNTAX, '_'));
  mkdirSync(folder, { recursive: true });
  if (!existsSync(copy)) writeFileSync(copy, mended);
  return copy;
}

function specifierOf({ path, fragment }: FoundFile, { publicDir, cacheDir }: Folders): string {
  const isPublic = publicDir !== '' && path.startsWith(publicDir + sep) && path.search(URL_SYNTAX) < 0;
  const file = isPublic ? sep + relative(publicDir, path) : importableFile(path, cacheDir);
  // A `data:` URL cannot take a fragment.
  return `${file.replaceAll(sep, '/')}?${fragment && !isPublic ? 'no-inline&' : ''}url`;
}

/** An image that is not found is left out of the definition. */
export function imageImports(
  { commands = [] }: RibbonDefinition,
  files: ImageFiles,
  folders: Folders,
): ImageImports {
  const variables = new Map<string, string>();
  const paths = new Set<string>();
  const code: string[] = [];
  const assign = (target: string, source: string | undefined): unknown => {
    if (!source || !isFilePath(source)) return;
    const found = files.find(source);
    if (!found) return code.push(`delete ${target};`);
    paths.add(found.path);
    const specifier = specifierOf(found, folders);
    if (!variables.has(specifier)) {
      variables.set(specifier, `image${variables.size}`);
      code.push(`import ${variables.get(specifier)} from ${JSON.stringify(specifier)};`);
    }
    const fragment = found.fragment ? ` + ${JSON.stringify(found.fragment)}` : '';
    return code.push(`${target} = ${variables.get(specifier)}${fragment};`);
  };
  commands.forEach((command, at) => {
    assign(`definition.commands[${at}].icon`, command.icon);
    for (const field of IMAGE_FIELDS) {
      imagesIn(command, field).forEach(({ source }, index) =>
        assign(`definition.commands[${at}].${field}[${index}].source`, source),
      );
    }
  });
  return { code, paths };
}
