import { UIFramework, type UICommandHandler } from 'ui-ribbon';
import { markup, type MarkupParts } from './markup.js';
import { painted, stage } from './page.js';
import './preload.js';

export const EDITOR = '<div contenteditable style="margin-top: 380px; height: 80px">Some words</div>';

export interface MountOptions {
  /** The page, which holds a `<ui-ribbon>`. */
  page?: string;
  /** What `updateProperty` answers, by command and key. */
  answers?: Record<string, Record<string, unknown>>;
  onExecute?: UICommandHandler['execute'];
}

/** A ribbon driven the Windows way, with a record of every callback. */
export async function mount(
  parts: MarkupParts,
  { page = `<ui-ribbon></ui-ribbon>${EDITOR}`, answers = {}, onExecute }: MountOptions = {},
) {
  const container = stage(page);
  const ribbon = container.querySelector('ui-ribbon')!;
  const framework = new UIFramework();
  const record = {
    ran: [],
    calls: [],
    asked: [],
    created: [],
    destroyed: [],
    verbs: [],
    logged: [],
    errors: [],
  };
  const handler: UICommandHandler = {
    execute(command, verb, key, value, properties) {
      if (verb === 'execute') record.ran.push(command.name);
      record.calls.push([command.name, verb, key, value, properties]);
      return onExecute?.(command, verb, key, value, properties);
    },
    updateProperty(command, key, current) {
      record.asked.push(`${command.name}.${key}`);
      const answer = answers[command.name]?.[key];
      return typeof answer === 'function' ? answer(current) : answer;
    },
  };
  ribbon.addEventListener('ribbon-error', (event) => {
    event.preventDefault();
    record.errors.push(event.detail.error);
  });
  framework.initialize(ribbon, {
    onCreateUICommand: ({ name }) => (record.created.push(name), handler),
    onDestroyUICommand: ({ name }) => record.destroyed.push(name),
    onViewChanged: (_view, verb) => record.verbs.push(verb),
  });
  framework.setEventLogger({ onUIEvent: (event) => record.logged.push(event) });
  await framework.loadUI(markup(parts));
  await painted();

  const set = async (command, key, value) => {
    framework.setUICommandProperty(command, key, value);
    await painted();
  };
  const editor = container.querySelector<HTMLElement>('[contenteditable]')!;
  return { ribbon, framework, container, editor, answers, set, ...record };
}

export function selectFirstWord(editor: HTMLElement) {
  editor.focus();
  getSelection()!.setBaseAndExtent(editor.firstChild!, 0, editor.firstChild!, 4);
}
