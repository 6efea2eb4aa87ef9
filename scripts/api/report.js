// Writes the report of the public API in `api/` from the source and the build. With --check, it compares instead.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fromRoot } from '../alias.js';
import { surfaceReport } from './surface.js';
import { typesReport } from './types.js';

const reports = { 'api/types.md': typesReport(), 'api/surface.md': await surfaceReport() };

if (process.argv.includes('--check')) {
  const stale = Object.entries(reports).filter(([file, input]) => {
    const args = ['--no-pager', 'diff', '--no-index', '--', fromRoot(file), '-'];
    return spawnSync('git', args, { input, stdio: ['pipe', 'inherit', 'inherit'] }).status !== 0;
  });
  for (const [file] of stale) console.error(`${file} is stale. If the change is meant, run: npm run api`);
  process.exitCode = stale.length > 0 ? 1 : 0;
} else {
  mkdirSync(fromRoot('api'), { recursive: true });
  for (const [file, text] of Object.entries(reports)) writeFileSync(fromRoot(file), text);
}
