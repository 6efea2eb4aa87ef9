import type { Editor } from '@tiptap/core';
import type { UICommandHandler, UIFramework, UIRibbonElement } from 'ui-ribbon';
import type { Change, LivePreview } from './live-preview.js';
import type { Shell } from './shell.js';

export interface App {
  editor: Editor;
  framework: UIFramework;
  ribbon: UIRibbonElement;
  shell: Shell;
  preview: LivePreview;
  /** Aborts when the editor is destroyed. */
  signal: AbortSignal;
}

/** By command name. */
export type Handlers = Record<string, UICommandHandler>;
export type Feature = (app: App) => Handlers;

export interface CommandState {
  isEnabled?(): boolean;
  isOn?(): boolean;
}

/** A handler that runs `execute`, and answers the ribbon's questions from `state`. */
export function action(execute: () => unknown, state: CommandState = {}): UICommandHandler {
  return {
    execute,
    updateProperty(_command, key) {
      if (key === 'Enabled') return state.isEnabled?.();
      if (key === 'BooleanValue') return state.isOn?.();
      return undefined;
    },
  };
}

/** A handler for a change to the document. It is enabled whenever the change is possible. */
export function edit(editor: Editor, change: Change, state: CommandState = {}): UICommandHandler {
  return action(() => change(editor.chain().focus()).run(), {
    ...state,
    isEnabled: () => editor.isEditable && (state.isEnabled?.() ?? change(editor.can().chain()).run()),
  });
}
