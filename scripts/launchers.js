// Starts the browser that `BROWSER` names for the test runner.
import { execFileSync } from 'node:child_process';
import { chromeLauncher } from '@web/test-runner-chrome';
import { launchOptions } from './browser.js';

const FIREFOX_SERVICES = [
  'app.normandy.enabled',
  'app.update.enabled',
  'datareporting.healthreport.uploadEnabled',
  'datareporting.policy.dataSubmissionEnabled',
  'extensions.update.enabled',
  'network.captive-portal-service.enabled',
  'network.connectivity-service.enabled',
  'toolkit.telemetry.enabled',
  'toolkit.telemetry.unified',
];

function installedFirefox() {
  try {
    return execFileSync('sh', ['-c', 'command -v firefox-esr || command -v firefox']).toString().trim();
  } catch {
    throw new Error('No Firefox was found. Install one, or set FIREFOX_PATH.');
  }
}

function firefoxLauncher() {
  const launcher = chromeLauncher({
    launchOptions: {
      browser: 'firefox',
      executablePath: process.env.FIREFOX_PATH || installedFirefox(),
      extraPrefsFirefox: {
        ...Object.fromEntries(FIREFOX_SERVICES.map((service) => [service, false])),
        // Lets a page read the clipboard without a prompt.
        'dom.events.testing.asyncClipboard': true,
      },
    },
  });
  launcher.name = 'Firefox';
  return launcher;
}

export async function launcher() {
  if (process.env.BROWSER === 'firefox') return firefoxLauncher();
  // Loaded on demand: the WebDriver client is slow to import.
  if (process.env.BROWSER === 'webkit') return (await import('./webkit.js')).webkitLauncher();
  return chromeLauncher({ launchOptions: await launchOptions() });
}
