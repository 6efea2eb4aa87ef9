import { randomUUID } from 'node:crypto';
import { closeSync, fsyncSync, ftruncateSync, openSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

function writeInPlace(path: string, bytes: Buffer): void {
  // Cut to length only afterwards, so that a full disk cannot take the space that the old content had.
  const file = openSync(path, 'r+');
  try {
    writeFileSync(file, bytes);
    ftruncateSync(file, bytes.length);
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/**
 * Gives an existing file new content. It writes into the file itself, because one renamed over it would lack its
 * mode, owner, access lists and hard links. Until that has worked, a copy of `before` lies beside it.
 */
export function overwrite(path: string, bytes: Buffer, before: Buffer): void {
  const backup = join(dirname(realpathSync(path)), `ui-ribbon-${randomUUID()}.bak`);
  try {
    writeFileSync(backup, before, { mode: 0o600, flush: true });
  } catch (error) {
    rmSync(backup, { force: true });
    throw error;
  }
  try {
    writeInPlace(path, bytes);
  } catch (error) {
    try {
      writeInPlace(path, before);
    } catch {
      throw new Error(`${(error as Error).message}. The earlier content is in ${backup}.`, { cause: error });
    }
    rmSync(backup);
    throw error;
  }
  rmSync(backup);
}
