import { action } from 'storybook/actions';
import {
  UIFramework,
  type ControlDefinition,
  type GroupDefinition,
  type PropertyValues,
  type RibbonDefinition,
  type UICommandHandler,
  type UIRibbonElement,
} from 'ui-ribbon';
import { COMMANDS } from './commands.js';

/** What the story's application answers to `updateProperty`, by command. */
export type Answers = Record<string, { [K in keyof PropertyValues]?: unknown }>;

export const button = (command: string): ControlDefinition => ({ type: 'button', command });
export const toggle = (command: string): ControlDefinition => ({ type: 'toggleButton', command });

/** A ribbon whose every callback shows in the Actions panel. */
export function renderRibbon(definition: RibbonDefinition, answers: Answers = {}): UIRibbonElement {
  const ribbon = document.createElement('ui-ribbon');
  const framework = new UIFramework();
  const handler: UICommandHandler = {
    execute: ({ name }, verb, key, value, properties) => action(verb)(name, key, value, properties),
    updateProperty({ name }, key) {
      const answer = answers[name]?.[key];
      if (answer !== undefined) action('updateProperty')(name, key, answer);
      return answer as PropertyValues[typeof key] | undefined;
    },
  };
  framework.initialize(ribbon, {
    onCreateUICommand: () => handler,
    onViewChanged: (view, verb) => action('onViewChanged')(verb, view.getHeight()),
  });
  framework.setEventLogger({ onUIEvent: action('onUIEvent') });
  ribbon.markup = { ...definition, commands: [...(definition.commands ?? []), ...COMMANDS] };
  return ribbon;
}

export function renderGroups(groups: GroupDefinition[], answers?: Answers): UIRibbonElement {
  return renderRibbon({ tabs: [{ command: 'home', groups }] }, answers);
}

export interface ControlArgs {
  size: 'large' | 'small' | 'icon';
  enabled: boolean;
}

export const controlArgTypes = {
  size: { control: 'inline-radio', options: ['large', 'small', 'icon'] },
} as const;

/** One control, alone in a group. `answers` are for its own command. */
export function renderControl(
  control: ControlDefinition,
  { size, enabled }: ControlArgs,
  answers: Answers[string] = {},
  others: Answers = {},
): UIRibbonElement {
  const entry = {
    type: 'control',
    imageSize: size === 'large' ? size : 'small',
    isLabelVisible: size !== 'icon',
  } as const;
  return renderGroups(
    [{ command: 'example', sizeDefinition: { sizes: [{ items: [entry] }] }, controls: [control] }],
    {
      ...others,
      [String(control.command)]: { Enabled: enabled, ...answers },
    },
  );
}

/** Shows markup, rather than the story's scaffolding, as the source on a docs page. */
export function showMarkup(code: string): object {
  return { docs: { source: { code, language: 'html' } } };
}
