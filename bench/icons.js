import { readdirSync, readFileSync } from 'node:fs';
import { fromBench } from './bundle.js';

const FOLDER = fromBench('../node_modules/@fluentui/svg-icons/icons/');

/** Fluent's regular icons of one size, as `{ url, svg }`. The stride spreads neighbours over the alphabet. */
function iconsOfSize(size) {
  const names = readdirSync(FOLDER)
    .filter((name) => name.endsWith(`_${size}_regular.svg`))
    .sort();
  const STRIDE = 37;
  return Array.from({ length: STRIDE }, (_, start) => names.filter((_name, at) => at % STRIDE === start))
    .flat()
    .map((name) => ({ url: `/icons/${name}`, svg: readFileSync(FOLDER + name, 'utf8') }));
}

export const ICONS = { small: iconsOfSize(16), large: iconsOfSize(32) };
