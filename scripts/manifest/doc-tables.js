// The docs are the one place for these facts, and the manifest reads them there.
import { readFileSync } from 'node:fs';
import { fromRoot } from '../alias.js';

/**
 * The first two cells of each row, in the tables directly under a heading whose first column has that title.
 * @param {string} page
 * @param {string} heading
 * @param {string} column
 */
export function rowsOf(page, heading, column) {
  const sections = readFileSync(fromRoot(`docs/${page}.md`), 'utf8').split(/^#+ /m);
  const tables =
    sections.find((section) => section.startsWith(`${heading}\n`))?.match(/(?:^\|.*\n)+/gm) ?? [];
  const cellsOf = (/** @type {string} */ line) => line.split('|').map((cell) => cell.trim());
  const rows = tables
    .map((table) => table.trim().split('\n').map(cellsOf))
    .flatMap(([titles, , ...body]) => (titles?.[1]?.startsWith(column) ? body : []));
  if (rows.length === 0) throw new Error(`docs/${page}.md has no table of "${column}" under "${heading}".`);
  return rows.map(([, name = '', description = '']) => ({ name, description }));
}

/**
 * As `rowsOf`, with an entry for each name in backticks in the first column.
 * @param {Parameters<typeof rowsOf>} place
 */
export function namesOf(...place) {
  return rowsOf(...place).flatMap(({ name: names, description }) =>
    [...names.matchAll(/`([\w-]+)`/g)].map(([, name = '']) => ({ name, description })),
  );
}
