// Small definitions from few names, so that any two share some parts and differ in others.
import fc from 'fast-check';

const ICON = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';
const few = (item, maxLength = 3) => fc.array(item, { maxLength, size: 'max' });
const optional = (...values) => fc.constantFrom(undefined, ...values);
const part = (type, command, fields = {}) => fc.record({ type: fc.constant(type), command, ...fields });

const button = part('button', optional('A', 'B', 'C', 'D', 7));
const toggle = fc.record({
  type: fc.constantFrom('toggleButton', 'checkBox'),
  command: optional('T', 'U', 'A'),
});
const plain = fc.oneof(button, toggle);
const items = few(fc.oneof(plain, part('menuGroup', optional('Heading'), { items: few(plain, 2) })));
const control = fc.oneof(
  button,
  toggle,
  part('dropDownButton', optional('Menu', 'More'), { items }),
  part('splitButton', optional('Split'), { items }),
  part('comboBox', optional('Zoom'), { isEditable: optional(false) }),
  part('inRibbonGallery', optional('Styles'), { maxColumns: optional(2, 4) }),
  part('fontControl', optional('Font'), { fontType: optional('richFont') }),
);
const group = fc.record({
  command: optional('G1', 'G2', 'G3'),
  sizeDefinition: optional(undefined, 'Own', 'TwoButtons'),
  launcher: optional(undefined, 'D'),
  controls: few(control),
});
const step = fc.record({ group: fc.constantFrom('G1', 'G2'), size: fc.constantFrom('medium', 'popup') });
const tab = fc.record({
  command: optional('Home', 'View', 'Insert'),
  scalingPolicy: fc.option(fc.record({ steps: few(step, 2) }), { nil: undefined }),
  groups: few(group),
});
const command = fc.record({
  name: fc.constantFrom('A', 'B', 'T', 'Menu', 'G1', 'Home', 'Heading'),
  label: optional('Short', 'A rather long label'),
  icon: optional(ICON),
});
const entry = fc.record({ type: fc.constant('control'), imageSize: optional('large') });

export const anyRibbon = fc.record({
  commands: fc
    .tuple(fc.constantFrom('A', 'Seven'), few(command, 6))
    .map(([name, all]) => [{ name, id: 7 }, ...all]),
  sizeDefinitions: few(entry, 2).map((entries) => [{ name: 'Own', sizes: [{ items: entries }] }]),
  applicationMenu: fc.option(fc.record({ command: optional('File'), items }), { nil: undefined }),
  quickAccessToolbar: fc.option(fc.record({ defaults: few(part('button', fc.constantFrom('A', 'B'))) }), {
    nil: undefined,
  }),
  tabs: fc.array(tab, { minLength: 1, maxLength: 3 }),
});
