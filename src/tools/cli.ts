#!/usr/bin/env node
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { commandTypes } from '../authoring/command-types.js';
import { serveDesigner } from './design-server.js';
import { ImageFiles, requireImageRoot } from './image-files.js';
import { readMarkupFile } from './markup-file.js';
import { requireReplaceable } from './output-file.js';
import { formatDiagnostic } from './report.js';

const USAGE = `Usage:
  ui-ribbon check FILE... [--json] [--no-images] [--image-root FOLDER] [--info]
      Reports the errors and warnings of ribbon markup, and exits with 1 if there are errors.
      --json        prints an array of { file, severity, code, message, line, column }
      --no-images   does not look for the image files
      --image-root  is the folder that the paths of images start from, if not the markup's own
      --info        also prints remarks, such as on groups without a template
  ui-ribbon types FILE [--out FILE]
      Prints a TypeScript module of the commands, with which a misspelt name is a compile error.
  ui-ribbon design [FILE] [--port NUMBER]
      Serves the designer on this machine alone. It saves to FILE, which need not exist yet.
  ui-ribbon --version`;

const OPTIONS = {
  json: { type: 'boolean' },
  'no-images': { type: 'boolean' },
  'image-root': { type: 'string' },
  info: { type: 'boolean' },
  out: { type: 'string' },
  port: { type: 'string' },
  version: { type: 'boolean', short: 'v' },
  help: { type: 'boolean', short: 'h' },
} as const;

type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Says on standard error, which leaves JSON whole, that a file has more diagnostics than are listed. */
function noteUnlisted(file: string, count: number): void {
  if (count > 0) console.error(`${file}: ${count} more not listed.`);
}

function check(files: string[], flags: Flags): number {
  const imageRoot = flags['image-root'];
  if (imageRoot !== undefined) requireImageRoot(imageRoot, '--image-root');
  let errors = 0;
  let warnings = 0;
  const found = files.flatMap((file) => {
    const images = flags['no-images'] ? undefined : new ImageFiles(file, { imageRoot });
    const { diagnostics, totals, lines } = readMarkupFile(file, images);
    errors += totals.error;
    warnings += totals.warning;
    const wanted = diagnostics.filter(({ severity }) => flags.info || severity !== 'info');
    if (!flags.json) for (const diagnostic of wanted) console.log(formatDiagnostic(file, diagnostic, lines));
    noteUnlisted(file, totals.error + totals.warning + (flags.info ? totals.info : 0) - wanted.length);
    return flags.json ? wanted.map((diagnostic) => ({ file, ...diagnostic })) : [];
  });
  const summary = `${plural(errors, 'error')}, ${plural(warnings, 'warning')} in ${plural(files.length, 'file')}`;
  console.log(flags.json ? JSON.stringify(found, null, 2) : summary);
  return errors > 0 ? 1 : 0;
}

function types(file: string, { out }: Flags): number {
  if (out) requireReplaceable(out, file);
  const { definition, diagnostics, totals, lines } = readMarkupFile(file);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  for (const error of errors) console.error(formatDiagnostic(file, error, lines));
  noteUnlisted(file, totals.error - errors.length);
  if (!definition) return 1;
  if (out) writeFileSync(out, commandTypes(definition));
  else process.stdout.write(commandTypes(definition));
  return errors.length > 0 ? 1 : 0;
}

async function design(file: string | undefined, { port }: Flags): Promise<number> {
  if (port !== undefined && !/^\d+$/.test(port)) throw new Error(`--port must be a number, not "${port}".`);
  const app = join(dirname(fileURLToPath(import.meta.url)), 'designer');
  console.log(
    `The designer is at ${await serveDesigner(app, file, port === undefined ? undefined : Number(port))}\nPress Ctrl+C to stop it.`,
  );
  return 0;
}

function version(): string {
  const manifest = join(dirname(fileURLToPath(import.meta.url)), '../package.json');
  return (JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version;
}

async function main(): Promise<number> {
  const { values: flags, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const [command, ...files] = positionals;
  if (flags.help) return (console.log(USAGE), 0);
  if (flags.version) return (console.log(version()), 0);
  if (command === 'check' && files.length > 0) return check(files, flags);
  if (command === 'types' && files.length === 1) return types(files[0]!, flags);
  if (command === 'design' && files.length <= 1) return design(files[0], flags);
  console.error(USAGE);
  return 2;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());
try {
  process.exitCode = await main();
} catch (error) {
  console.error(`ui-ribbon: ${(error as Error).message}`);
  process.exitCode = 2;
}
