// Fails when the built package is over a size budget. It needs no browser, and none of this folder's dependencies.
import { SIZE_BUDGETS } from './budgets.js';
import { bundle, gzippedKB, standaloneKB } from './bundle.js';

const chunks = await bundle('contestants/ui-ribbon.js');
const needed = new Set(chunks.filter(({ isEntry }) => isEntry));
for (const { imports } of needed) {
  for (const name of imports) needed.add(chunks.find(({ fileName }) => fileName === name));
}

const sizes = {
  firstPaint: [...needed].reduce((sum, { code }) => sum + gzippedKB(code), 0),
  standalone: standaloneKB(),
};
for (const [name, size] of Object.entries(sizes)) {
  const isOver = size > SIZE_BUDGETS[name];
  console.log(
    `${name}: ${size.toFixed(2)} kB gzipped, ${isOver ? 'OVER' : 'within'} its budget of ${SIZE_BUDGETS[name]}`,
  );
  if (isOver) process.exitCode = 1;
}
