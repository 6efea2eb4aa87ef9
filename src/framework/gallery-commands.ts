import type { CommandEntry, CommandIndex } from '../definition/command-index.js';
import type { CollectionItem } from './properties.js';

export function isCommandGallery({ type, kind }: CommandEntry): boolean {
  return type === 'commandCollection' && kind !== 'quickAccessToolbar';
}

/**
 * Makes a button of each item of a command gallery that no control uses, and returns their entries. An item that
 * states its `commandType` needs no command in the markup at all.
 */
export function declareGalleryCommands(index: CommandIndex, items: Iterable<CollectionItem>): CommandEntry[] {
  const declared: CommandEntry[] = [];
  for (const { commandId, commandType } of items) {
    if (!commandId) continue;
    const entry = index.find(commandId);
    if (entry ? entry.type !== 'unknown' : !commandType) continue;
    const type = commandType === 'boolean' ? 'toggleButton' : 'button';
    declared.push(index.addControl({ type, command: entry?.name ?? commandId }));
  }
  return declared;
}
