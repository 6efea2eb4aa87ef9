import type { ChainedCommands, Editor } from '@tiptap/core';
import type { EditorState } from '@tiptap/pm/state';

export type Change = (chain: ChainedCommands) => ChainedCommands;

/** Tries a change on the document, and takes it back by restoring the whole state, undo history included. */
export class LivePreview {
  #before: EditorState | undefined;

  constructor(private readonly editor: Editor) {
    // The user may type while the pointer rests on a gallery, and that must go into the real document.
    for (const type of ['keydown', 'beforeinput', 'paste'])
      editor.view.dom.addEventListener(type, () => this.#end(), true);
  }

  get isShowing(): boolean {
    return this.#before !== undefined;
  }

  apply(verb: 'execute' | 'preview' | 'cancelPreview', change: Change): void {
    const { editor } = this;
    this.#end();
    if (verb === 'execute') change(editor.chain().focus()).run();
    if (verb !== 'preview') return;
    this.#before = editor.state;
    change(editor.chain()).run();
  }

  #end(): void {
    if (this.#before) this.editor.view.updateState(this.#before);
    this.#before = undefined;
  }
}
