import type { CollectionItem, ControlDefinition, UIFramework } from 'ui-ribbon';

const NAMES = [
  'Amber',
  'Basil',
  'Cobalt',
  'Damson',
  'Ember',
  'Fern',
  'Garnet',
  'Hazel',
  'Indigo',
  'Jade',
  'Kelp',
  'Lilac',
];

const picture = (index: number): string =>
  `data:image/svg+xml,${encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg" width="32" height="32"><rect x="2" y="2" width="28" height="28" rx="${index}" fill="hsl(${index * 30} 60% 55%)"/></svg>`,
  )}`;

function* controlsIn(value: unknown): Generator<ControlDefinition> {
  if (typeof value !== 'object' || value === null) return;
  if ('type' in value && 'command' in value) yield value as ControlDefinition;
  for (const child of Object.values(value)) yield* controlsIn(child);
}

/** Markup never holds items, so every gallery and combo box is given some. */
export function supplyItems(framework: UIFramework): void {
  const controls = [...controlsIn(framework.definition)];
  const buttons = new Set(controls.filter(({ type }) => type === 'button').map(({ command }) => command));
  const commands: CollectionItem[] = [...buttons].slice(0, 8).map((commandId) => ({ commandId }));
  const items = NAMES.map((label, index): CollectionItem => ({
    label,
    image: picture(index),
    categoryId: index < 6 ? 0 : 1,
  }));

  for (const { type, command } of controls) {
    if (command === undefined || !/Gallery|comboBox/.test(type)) continue;
    framework.setCommandHandler(command, {
      updateProperty(created, key) {
        const isCommands = created.type === 'commandCollection';
        if (key === 'ItemsSource') return isCommands ? commands : items;
        if (key === 'Categories' && !isCommands) return [{ label: 'First' }, { label: 'Second' }];
        return key === 'SelectedItem' ? 1 : undefined;
      },
    });
  }
}
