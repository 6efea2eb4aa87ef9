const TYPES = {
  large: 'button',
  small: 'button',
  toggle: 'toggleButton',
  dropdown: 'dropDownButton',
  split: 'splitButton',
};

const entry = (look) => ({ type: 'control', ...look });
const oneBigAndFiveSmall = (size, isLabelVisible) => ({
  size,
  items: [entry({ imageSize: 'large' }), ...Array.from({ length: 5 }, () => entry({ isLabelVisible }))],
});

/** The spec as a ribbon definition. Every menu item is a command of its own. `iconForm` is `svg` or `url`. */
export function toDefinition(spec, iconForm = 'svg') {
  const commands = [];
  const declare = (name, label, icon) => (commands.push({ name, label, icon }), name);
  const toControl = ({ id, kind, label, icon, items }) => ({
    type: TYPES[kind],
    command: declare(id, label, icon[iconForm]),
    ...(kind === 'split' && {
      buttonItem: { type: 'button', command: declare(`${id}main`, label, icon[iconForm]) },
    }),
    ...(items && {
      items: items.map((item, i) => ({ type: 'button', command: declare(`${id}i${i}`, item) })),
    }),
  });
  const tabs = spec.tabs.map((tab) => ({
    command: declare(tab.id, tab.label),
    groups: tab.groups.map((group) => ({
      command: declare(group.id, group.label, group.controls[0].icon[iconForm]),
      sizeDefinition: 'Usual',
      controls: group.controls.map(toControl),
    })),
  }));
  const sizes = [oneBigAndFiveSmall('large', true), oneBigAndFiveSmall('small', false)];
  return { commands, tabs, sizeDefinitions: [{ name: 'Usual', sizes }] };
}
