import { html, nothing, render, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { AttributeInfo } from 'ui-ribbon/authoring';
import { COMMAND_ATTRIBUTES } from '../document/commands.js';
import type { Design, Model } from '../document/design.js';
import { propertyOf } from '../document/properties.js';
import {
  destinationsOf,
  kindOf,
  moveView,
  setViewAttribute,
  templatesFor,
  viewAround,
} from '../document/views.js';
import type { Files } from '../files.js';
import { attempt } from '../shell.js';
import type { XmlNode } from '../xml/tree.js';
import { renderField } from './field.js';
import { chooseIcon } from './icon-picker.js';
import { ImageSets } from './image-sets.js';
import { BROKEN } from './list.js';
import { renderTemplatePictures } from './template-pictures.js';
import { captionOf } from './views-pane.js';

const STRINGS = ['LabelTitle', 'LabelDescription', 'TooltipTitle', 'TooltipDescription', 'Keytip'];
const COMMAND_PROPERTIES = [
  'Name',
  'Id',
  'Symbol',
  ...STRINGS,
  'Comment',
  'web:Icon',
  'web:KeepColors',
  'web:Shortcut',
];

// Fields act on the selection as it is when they are edited: by then, the nodes that they were drawn from may be outdated.
function commandField(design: Design, { commands }: Model, command: XmlNode, name: string): TemplateResult {
  const isLive = STRINGS.includes(name) || name === 'Comment';
  return renderField({
    id: `command-${name}`,
    label: name,
    value: propertyOf(command, name),
    placeholder: name === 'Id' ? `Automatic: ${commands.idOf(command) ?? ''}` : undefined,
    choices: COMMAND_ATTRIBUTES.find((info) => info.name === name)?.choices,
    isLive,
    isMultiline: name.endsWith('Description'),
    faultOf: (value) => design.model!.commands.faultOf(design.selectedCommand!, name, value),
    set(value) {
      const changes = design.model!.commands.set(
        design.selectedCommand!,
        name,
        isLive ? value : value.trim(),
      );
      if (isLive) design.type(changes);
      else design.edit(changes);
    },
    onDone(value) {
      if (name === 'LabelTitle')
        design.edit(design.model!.commands.nameAfter(design.selectedCommand!, value));
    },
  });
}

function attributeField(design: Design, view: XmlNode, info: AttributeInfo): TemplateResult {
  const { name, choices, namesCommand, isRequired, accepts, expected } = info;
  const isTemplate = name === 'SizeDefinition';
  return renderField({
    id: `view-${name}`,
    label: name,
    value: view.attribute(name)?.value ?? '',
    choices: isTemplate ? templatesFor(view) : choices,
    placeholder: isTemplate ? '(automatic)' : undefined,
    list: namesCommand ? 'command-names' : undefined,
    faultOf(value) {
      if (!value) return isRequired ? 'It is required.' : undefined;
      return accepts(value) ? undefined : `It must be ${expected}.`;
    },
    set: (value) => design.edit(setViewAttribute(design.selectedView!, name, value)),
  });
}

/** The schema gives every button modes, but only tabs, groups and the application menu's own items may have them. */
function attributesOf(view: XmlNode): AttributeInfo[] {
  const hasModes = ['Tab', 'Group'].includes(view.name) || view.parent?.parent?.name === 'ApplicationMenu';
  return (view.schema?.attributes ?? []).filter(
    ({ name }) => name !== 'ApplicationModes' || hasModes || view.attribute(name),
  );
}

function renderMove(design: Design, model: Model, view: XmlNode): TemplateResult | typeof nothing {
  const destinations = destinationsOf(view);
  const describe = (node: XmlNode): string =>
    node.lineage
      .filter((each) => viewAround(each) === each)
      .slice(-2)
      .map((each) => captionOf(model, each) || kindOf(each.name))
      .join(' › ');
  const move = ({ target }: Event): void => {
    const { selectedIndex } = (target as HTMLElement).parentElement!.querySelector('select')!;
    const node = design.selectedView!;
    design.edit(moveView(node, destinationsOf(node)[selectedIndex]!));
  };
  if (destinations.length === 0) return nothing;
  return html`<label for="move-to">Move to</label>
    <div class="buttons">
      <select id="move-to">
        ${destinations.map((node) => html`<option>${describe(node)} (${node.name})</option>`)}
      </select>
      <button @click=${move}>Move</button>
    </div>`;
}

export function startPropertiesPane(pane: HTMLElement, design: Design, files: Files): void {
  const images = new ImageSets(design, files);

  function renderContent(model: Model): TemplateResult {
    const { selectedView: view, selectedCommand: command } = design;
    if (!view && !command)
      return html`<p class="hint">Select a command, a part of the views, or a control in the preview.</p>`;
    const viewPart =
      view &&
      html`<h3>${kindOf(view.name)}</h3>
        ${view.name === 'Group' ? renderTemplatePictures(design, view, files.place) : nothing}
        <div class="grid">
          ${attributesOf(view).map((info) => attributeField(design, view, info))}${renderMove(design, model, view)}
        </div>
        <datalist id="command-names">
          ${model.commands.names.map((name) => html`<option value=${name}></option>`)}
        </datalist>`;
    const commandPart =
      command &&
      html`<h3>Command</h3>
        <p class="buttons">
          <button @click=${() => attempt(() => chooseIcon(design, files.place))}>Choose an icon…</button>
        </p>
        <div class="grid">
          ${COMMAND_PROPERTIES.map((name) => commandField(design, model, command, name))}
        </div>
        ${images.render(command)}`;
    return html`<div class="sheet">${viewPart}${commandPart}</div>`;
  }

  design.onChange(() => {
    const { model, selectionCount } = design;
    // Fresh fields for each selection, so that a refused value does not stay behind.
    render(
      html`<h2>Properties</h2>
        ${model ? keyed(selectionCount, renderContent(model)) : BROKEN}`,
      pane,
    );
  });
}
