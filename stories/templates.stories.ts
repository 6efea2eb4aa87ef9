import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import type { ControlDefinition, GroupDefinition, RibbonDefinition, UIRibbonElement } from 'ui-ribbon';
import { templateNames } from 'ui-ribbon/authoring';
import { parseMarkup, serializeMarkup } from 'ui-ribbon/markup';
import './support/icons.js';

const meta: Meta = {
  title: 'Look/Templates',
  tags: ['!autodocs'],
  parameters: { options: { showPanel: false } },
};
export default meta;

type Content = NonNullable<GroupDefinition['controls']>;

const SIZES = { large: 'Large', medium: 'Medium', small: 'Small' } as const;
type Size = keyof typeof SIZES;

const WORDS = ['cut', 'copy', 'save', 'print', 'link', 'table', 'image', 'mail', 'search', 'star', 'delete'];
const BUTTONS = WORDS.map((word): ControlDefinition => ({
  type: 'button',
  label: word[0]!.toUpperCase() + word.slice(1),
  icon: `fluent:${word}`,
}));
const GALLERY: ControlDefinition = {
  type: 'inRibbonGallery',
  name: 'shapes',
  label: 'Shapes',
  icon: 'fluent:shapes',
  maxColumns: 4,
  maxColumnsMedium: 2,
};
const SHAPES = ['square', 'circle', 'triangle', 'hexagon', 'heart'].map((label) => ({
  label,
  icon: `fluent:${label}`,
}));
const FIELD: ControlDefinition = { type: 'comboBox', label: 'Zoom' };

const cluster = (...controls: Content): Content[number] => ({ type: 'controlGroup', controls });
const buttons = (from: number, to: number): Content[number] => cluster(...BUTTONS.slice(from, to));

/** Each template is shown with the first of these that it takes. */
const CONTENTS: Content[] = [
  [cluster(cluster(FIELD), buttons(0, 2), buttons(2, 3)), cluster(buttons(3, 7), buttons(7, 9))],
  [cluster(buttons(0, 3), buttons(3, 5), buttons(5, 7)), cluster(buttons(7, 10), buttons(10, 11))],
  [...BUTTONS.slice(0, 3), { type: 'checkBox', label: 'Ruler' }],
  [...BUTTONS.slice(0, 4), FIELD],
  [{ type: 'fontControl', fontType: 'richFont' }],
  ...[3, 1, 0].map((count) => [GALLERY, ...BUTTONS.slice(0, count)]),
  ...BUTTONS.map((_button, left) => BUTTONS.slice(0, BUTTONS.length - left)),
];

/** One group for each size, each of which starts at that size. */
function definitionOf(sizeDefinition: string, labels: Partial<Record<Size, string>>): RibbonDefinition {
  const fits = (controls: Content): boolean => templateNames({}, { controls }).includes(sizeDefinition);
  const isRows = sizeDefinition.startsWith('ButtonGroups');
  const controls = CONTENTS.slice(isRows ? 0 : 2).find(fits);
  const sizes = Object.keys(labels) as Size[];
  const groups = sizes.map((name) => ({ name, label: labels[name], sizeDefinition, controls }));
  const scalingPolicy = { idealSizes: sizes.map((size) => ({ group: size, size })) };
  return { tabs: [{ label: sizeDefinition, scalingPolicy, groups }] };
}

/** Markup cannot start a group at a size that is only generated, which tells the two kinds apart. */
function labelsOf(template: string): Partial<Record<Size, string>> {
  if (template === 'OneButton') return { large: SIZES.large };
  const { diagnostics } = parseMarkup(serializeMarkup(definitionOf(template, SIZES)));
  const isGenerated = (label: string): boolean =>
    diagnostics.some(({ message }) => message.includes(`has no ${label} layout`));
  return Object.fromEntries(
    Object.entries(SIZES).map(([size, label]) => [size, isGenerated(label) ? `${label}, generated` : label]),
  );
}

function renderTemplate(name: string): TemplateResult {
  const ribbon: UIRibbonElement = document.createElement('ui-ribbon');
  ribbon.addEventListener('ribbon-load', () => {
    if (name.includes('Gallery')) ribbon.framework.setUICommandProperty('shapes', 'ItemsSource', SHAPES);
  });
  ribbon.markup = definitionOf(name, labelsOf(name));
  return html`<section>
    <h2>${name}</h2>
    ${ribbon}
  </section>`;
}

export const Templates: StoryObj = {
  render: () =>
    html`<div class="templates">
      <p>
        The layouts that the Windows ribbon predefines, in each size. Name one in a group's
        <code>template</code>, or in <code>SizeDefinition</code> in XML. The manual's page of controls says
        what each takes.
      </p>
      ${templateNames({}).map(renderTemplate)}
    </div>`,
};
