import type { RibbonDefinition, TabDefinition } from 'ui-ribbon';

const NOT_CONTROLS = new Set(['menuGroup', 'controlGroup', 'verticalMenuLayout', 'flowMenuLayout']);

function countControls(value: unknown, counts: Record<string, number>, key = ''): Record<string, number> {
  if (typeof value !== 'object' || value === null || key.startsWith('sizeDefinition')) return counts;
  const type = key === 'recentItems' || key === 'helpButton' ? key : (value as { type?: string }).type;
  if (type && !NOT_CONTROLS.has(type)) {
    const element = type.charAt(0).toUpperCase() + type.slice(1);
    counts[element] = (counts[element] ?? 0) + 1;
  }
  for (const [childKey, child] of Object.entries(value)) countControls(child, counts, childKey);
  return counts;
}

/** A definition in the terms of the corpus's `expected.json`. */
export function summarize(definition: RibbonDefinition): object {
  const { commands = [], tabs = [] } = definition;
  const contextual = (definition.contextualTabs ?? []).flatMap((group) => group.tabs ?? []);
  const labelOf = (tab: TabDefinition): string | null => {
    const label = commands.find(({ name }) => name === tab.command)?.label;
    return (typeof label === 'object' ? label.text : label) ?? null;
  };
  return {
    commands: commands.length,
    tabs: tabs.length,
    contextualTabs: contextual.length,
    groups: [...tabs, ...contextual].flatMap((tab) => tab.groups ?? []).length,
    controls: countControls(definition, {}),
    tabLabels: tabs.map(labelOf),
    contextualTabLabels: contextual.map(labelOf),
  };
}
