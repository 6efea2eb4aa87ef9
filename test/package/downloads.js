import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { emptyFolder } from './consumer.js';

/** Gives the page a downloads folder, and returns a function that waits for a file in it. */
export async function catchDownloads(page) {
  const downloadPath = emptyFolder();
  await (
    await page.createCDPSession()
  ).send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath });
  return async (name) => {
    for (let tries = 0; tries < 200 && !existsSync(join(downloadPath, name)); tries++) await pause(25);
    return readFileSync(join(downloadPath, name));
  };
}
