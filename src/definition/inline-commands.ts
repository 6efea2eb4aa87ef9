import type { InlineCommand } from './controls.js';
import { UNNAMED } from './marks.js';
import { partFieldsOf, partsIn } from './parts.js';
import type { CommandDefinition, RibbonDefinition } from './ribbon.js';
import type { Part } from './schema/rule.js';

/** The fields of a command, besides its name, that a part may have in its own right. */
export const INLINE_FIELDS: ReadonlySet<string> = new Set(
  Object.keys({
    label: 1,
    labelDescription: 1,
    tooltipTitle: 1,
    tooltipDescription: 1,
    keytip: 1,
    smallImages: 1,
    largeImages: 1,
    smallHighContrastImages: 1,
    largeHighContrastImages: 1,
    icon: 1,
    keepColors: 1,
    shortcut: 1,
  } satisfies Record<Exclude<keyof InlineCommand, 'name'>, 1>),
);

/** Takes a command's fields off a part. The `name` of a slot, or of a context menu or mini toolbar, is its own. */
function takeCommand(part: Part, field: string): Part | undefined {
  const hasOwnName = part.type === 'slot' || field === 'contextMenus' || field === 'miniToolbars';
  let command: Part | undefined;
  for (const key in part) {
    if (!INLINE_FIELDS.has(key) && (key !== 'name' || hasOwnName)) continue;
    if (part[key] !== undefined) (command ??= {})[key] = part[key];
    delete part[key];
  }
  return command;
}

/**
 * Moves the commands that are declared where they are used to `commands`, and leaves a reference in their place. It
 * changes the definition. `nameAt` makes up a name for a command that has none, from its place.
 */
export function declareInlineCommands(
  definition: RibbonDefinition,
  nameAt: (place: string) => string = (place) => UNNAMED + place,
): void {
  const declared = new Map<string, Part>();
  const declare = (part: Part, command: Part, place: string): void => {
    const name = (part.command ?? command.name ?? nameAt(place)) as string | number;
    if (part.type === 'splitButton' && part.command === undefined && !part.buttonItem)
      Object.assign(part, {
        buttonItem: { type: part.isToggle ? 'toggleButton' : 'button', command: name },
        isButtonHalf: true,
      });
    else part.command = name;
    // A name alone only refers to a command. Of twins that both say something, the first wins.
    if (typeof name === 'string' && Object.keys(command).some((key) => key !== 'name'))
      declared.set(name, { ...command, ...declared.get(name), name });
  };
  const places = new Set<string>();
  /** Two groups may share a name, and a split button has two fields, so a count within one list is not enough. */
  const freePlace = (stem: string, from: number): string => {
    while (places.has(stem + from)) from++;
    places.add(stem + from);
    return stem + from;
  };
  const visit = (owner: Part, ownerPlace: string): void => {
    for (const field of partFieldsOf(owner)) {
      let unnamed = 0;
      for (const part of partsIn(owner, field)) {
        const command = takeCommand(part, field);
        const place = String(
          part.command ?? command?.name ?? freePlace(`${ownerPlace}/${part.type ?? field}`, ++unnamed),
        );
        if (command) declare(part, command, place);
        visit(part, place);
      }
    }
  };
  visit(definition as Part, '');
  // A declaration in `commands` wins.
  if (declared.size > 0) for (const { name } of definition.commands ?? []) declared.delete(name!);
  if (declared.size > 0)
    definition.commands = [
      ...(definition.commands ?? []),
      ...(declared.values() as Iterable<CommandDefinition>),
    ];
}
