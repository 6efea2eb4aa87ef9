import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { emptyFolder } from './consumer.js';

/**
 * Gives the page a downloads folder, and returns a function that waits for a file in it.
 * It waits for the browser's word, because the name can be there before the content is.
 */
export async function catchDownloads(page) {
  const downloadPath = emptyFolder();
  const devtools = await page.createCDPSession();
  const names = new Map();
  const whole = new Set();
  const arrivals = new EventEmitter();
  devtools.on('Browser.downloadWillBegin', ({ guid, suggestedFilename }) =>
    names.set(guid, suggestedFilename),
  );
  devtools.on('Browser.downloadProgress', ({ guid, state }) => {
    if (state !== 'completed') return;
    whole.add(names.get(guid));
    arrivals.emit(names.get(guid));
  });
  await devtools.send('Browser.setDownloadBehavior', {
    behavior: 'allow',
    downloadPath,
    eventsEnabled: true,
  });
  return async (name) => {
    if (!whole.has(name))
      await once(arrivals, name, { signal: AbortSignal.timeout(page.getDefaultTimeout()) });
    return readFileSync(join(downloadPath, name));
  };
}
