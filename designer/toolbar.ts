import { redo, redoDepth, undo, undoDepth } from '@codemirror/commands';
import addIcon from '@fluentui/svg-icons/icons/add_20_regular.svg';
import downIcon from '@fluentui/svg-icons/icons/arrow_down_20_regular.svg';
import exportIcon from '@fluentui/svg-icons/icons/arrow_export_20_regular.svg';
import redoIcon from '@fluentui/svg-icons/icons/arrow_redo_20_regular.svg';
import undoIcon from '@fluentui/svg-icons/icons/arrow_undo_20_regular.svg';
import upIcon from '@fluentui/svg-icons/icons/arrow_up_20_regular.svg';
import typesIcon from '@fluentui/svg-icons/icons/code_20_regular.svg';
import removeIcon from '@fluentui/svg-icons/icons/delete_20_regular.svg';
import newIcon from '@fluentui/svg-icons/icons/document_add_20_regular.svg';
import openIcon from '@fluentui/svg-icons/icons/folder_open_20_regular.svg';
import saveIcon from '@fluentui/svg-icons/icons/save_20_regular.svg';
import {
  ALL_COMMANDS,
  UIFramework,
  type CommandDefinition,
  type ControlDefinition,
  type UIRibbonElement,
} from 'ui-ribbon';
import { commandActions, type Action } from './actions.js';
import type { Design } from './document/design.js';
import { showExport } from './export/export-dialog.js';
import type { Files } from './files.js';
import { attempt, find } from './shell.js';

type Tool = Omit<CommandDefinition, 'name'> & { action?(): Action };

const button = (command: string): ControlDefinition => ({ type: 'button', command });

function toolsFor(design: Design, files: Files): Record<string, Tool> {
  const { view } = design;
  const travel = (step: typeof undo) => () => (step(view), design.refresh());
  return {
    design: { label: 'Design', keytip: 'D' },
    file: { label: 'File', icon: openIcon },
    new: { label: 'New', keytip: 'N', icon: newIcon },
    blank: { label: '&Blank ribbon', action: () => () => files.startFrom('blank') },
    editor: { label: "The &editor example's ribbon", action: () => () => files.startFrom('editor') },
    open: { label: 'Open', keytip: 'O', icon: openIcon, shortcut: 'Mod+O', action: () => () => files.open() },
    save: { label: 'Save', keytip: 'S', icon: saveIcon, shortcut: 'Mod+S', action: () => () => files.save() },
    types: {
      label: 'Download types',
      keytip: 'T',
      icon: typesIcon,
      tooltipDescription:
        'A TypeScript module of the commands, with which a misspelt name is a compile error.',
      action: () => design.model && (() => files.downloadTypes()),
    },
    export: {
      label: 'Export',
      keytip: 'E',
      icon: exportIcon,
      tooltipDescription: 'As elements, as React or as a typed definition.',
      action: () => design.model && (() => showExport(design.model!, files.place.name)),
    },
    history: { label: 'History', icon: undoIcon },
    undo: {
      label: 'Undo',
      keytip: 'Z',
      icon: undoIcon,
      shortcut: 'Mod+Z',
      action: () => (undoDepth(view.state) ? travel(undo) : undefined),
    },
    redo: {
      label: 'Redo',
      keytip: 'Y',
      icon: redoIcon,
      shortcut: 'Mod+Y',
      action: () => (redoDepth(view.state) ? travel(redo) : undefined),
    },
    commands: { label: 'Commands', icon: addIcon },
    add: {
      label: 'Add command',
      keytip: 'A',
      icon: addIcon,
      shortcut: 'Ctrl+Shift+Insert',
      action: () => commandActions(design).add,
    },
    // Their keys mean other things in text, so they work in the lists alone.
    remove: {
      label: 'Remove command',
      keytip: 'R',
      icon: removeIcon,
      tooltipDescription: 'Ctrl+Delete in the list',
      action: () => commandActions(design).remove,
    },
    up: {
      label: 'Move command up',
      keytip: 'U',
      icon: upIcon,
      tooltipDescription: 'Ctrl+Up in the list',
      action: () => commandActions(design).up,
    },
    down: {
      label: 'Move command down',
      keytip: 'W',
      icon: downIcon,
      tooltipDescription: 'Ctrl+Down in the list',
      action: () => commandActions(design).down,
    },
  };
}

/** The designer's own ribbon. */
export async function startToolbar(design: Design, files: Files): Promise<void> {
  const tools = toolsFor(design, files);
  const framework = new UIFramework();
  framework.initialize(find<UIRibbonElement>('#toolbar'), {
    onCreateUICommand({ name }) {
      const { action } = tools[name] ?? {};
      return (
        action && {
          execute: () => void attempt(() => action()?.()),
          updateProperty: (_command, key) => (key === 'Enabled' ? action() !== undefined : undefined),
        }
      );
    },
  });
  design.onChange(() => framework.invalidateUICommand(ALL_COMMANDS));
  // A field's own history would go against the shared one, even when that has nothing to undo.
  addEventListener('beforeinput', (event) => {
    const tool = { historyUndo: tools.undo, historyRedo: tools.redo }[event.inputType];
    if (!tool || !find('#properties').contains(event.target as Node)) return;
    event.preventDefault();
    tool.action!()?.();
  });
  await framework.loadUI({
    commands: Object.entries(tools).map(([name, { action: _action, ...tool }]) => ({ name, ...tool })),
    tabs: [
      {
        command: 'design',
        groups: [
          {
            command: 'file',
            controls: [
              { type: 'dropDownButton', command: 'new', items: ['blank', 'editor'].map(button) },
              ...['open', 'save', 'types', 'export'].map(button),
            ],
          },
          { command: 'history', controls: ['undo', 'redo'].map(button) },
          { command: 'commands', controls: ['add', 'remove', 'up', 'down'].map(button) },
        ],
      },
    ],
  });
}
