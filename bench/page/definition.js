import add from '@fluentui/svg-icons/icons/add_16_regular.svg?inline';
import paste from '@fluentui/svg-icons/icons/clipboard_paste_32_regular.svg?inline';
import cut from '@fluentui/svg-icons/icons/cut_16_regular.svg?inline';
import pin from '@fluentui/svg-icons/icons/pin_16_regular.svg?inline';
import play from '@fluentui/svg-icons/icons/play_16_regular.svg?inline';
import table from '@fluentui/svg-icons/icons/table_16_regular.svg?inline';

export const ICONS = [paste, cut, add, pin, table, play];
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

/** The spec as a ribbon definition. Every menu item is a command of its own. */
export function toDefinition(spec) {
  const commands = [];
  const declare = (name, label, icon) => (commands.push({ name, label, icon }), name);
  const toControl = ({ id, kind, label, items }, at) => ({
    type: TYPES[kind],
    command: declare(id, label, ICONS[at]),
    ...(kind === 'split' && {
      buttonItem: { type: 'button', command: declare(`${id}main`, label, ICONS[at]) },
    }),
    ...(items && {
      items: items.map((item, i) => ({ type: 'button', command: declare(`${id}i${i}`, item) })),
    }),
  });
  const tabs = spec.tabs.map((tab) => ({
    command: declare(tab.id, tab.label),
    groups: tab.groups.map((group) => ({
      command: declare(group.id, group.label, paste),
      sizeDefinition: 'Usual',
      controls: group.controls.map(toControl),
    })),
  }));
  const sizes = [oneBigAndFiveSmall('large', true), oneBigAndFiveSmall('small', false)];
  return { commands, tabs, sizeDefinitions: [{ name: 'Usual', sizes }] };
}
