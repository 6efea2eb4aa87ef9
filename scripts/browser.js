// Finds the browser for the tests and scripts.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Launcher } from 'chrome-launcher';

// The last release that runs on Node 20.
const FALLBACK = '@sparticuz/chromium@147.0.0';
const FALLBACK_FOLDER = fileURLToPath(new URL('../node_modules/.cache/ui-ribbon-browser', import.meta.url));

const args = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  // Chromium's sandbox refuses to start as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/**
 * The installed Chrome or Chromium (`CHROME_PATH` names one), else one from npm. `BROWSER=bundled` forces that.
 * @returns {Promise<import('puppeteer-core').LaunchOptions>}
 */
export async function launchOptions() {
  const executablePath = process.env.BROWSER === 'bundled' ? undefined : installedBrowser();
  if (executablePath) return { executablePath, args };
  // That build has no sandbox helper.
  return { executablePath: await fallbackBrowser(), headless: 'shell', args: [...args, '--no-sandbox'] };
}

/** @returns {string | undefined} */
function installedBrowser() {
  try {
    return process.env.CHROME_PATH || Launcher.getFirstInstallation();
  } catch {
    return undefined;
  }
}

/** @returns {Promise<string>} */
async function fallbackBrowser() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH.');
  }
  const manifest = join(FALLBACK_FOLDER, 'package.json');
  if (!existsSync(join(FALLBACK_FOLDER, 'node_modules/@sparticuz/chromium'))) {
    console.log(`No Chrome or Chromium was found. Installing ${FALLBACK}.`);
    mkdirSync(FALLBACK_FOLDER, { recursive: true });
    writeFileSync(manifest, '{ "private": true }');
    execSync(`npm install --prefix . --ignore-scripts ${FALLBACK}`, {
      cwd: FALLBACK_FOLDER,
      stdio: 'inherit',
    });
  }
  // With this set, the package unpacks the system libraries that a bare machine lacks.
  process.env.AWS_EXECUTION_ENV = 'nodejs20.x';
  const entry = createRequire(manifest).resolve('@sparticuz/chromium');
  const { default: loaded } = await import(pathToFileURL(entry).href);
  const executablePath = await (loaded.default ?? loaded).executablePath();
  // Its own font configuration has a fixed path, and it crashes when it finds no font.
  const fonts = join(dirname(executablePath), 'fonts');
  writeFileSync(
    join(fonts, 'fonts.conf'),
    `<fontconfig><dir>${fonts}</dir><cachedir>${fonts}-cache</cachedir></fontconfig>`,
  );
  return executablePath;
}
