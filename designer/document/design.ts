import { isolateHistory } from '@codemirror/commands';
import { ensureSyntaxTree } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState, type Text } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import type { Diagnostic, RibbonDefinition } from 'ui-ribbon';
import { templateNames, type AttributeInfo } from 'ui-ribbon/authoring';
import { parseMarkup } from 'ui-ribbon/markup';
import { schemaCompletion } from '../xml/completion.js';
import { editorSetup, markOf } from '../xml/editor-setup.js';
import type { Change } from '../xml/edits.js';
import { readTree, type XmlNode } from '../xml/tree.js';
import { Commands } from './commands.js';
import { imageFiles } from './images.js';
import { keepLineEnds } from './line-ends.js';
import { viewAround } from './views.js';

/** Panes and preview follow once typing pauses, so that no keystroke waits for them. */
const PAUSE = 200;

/** What the text says, while it is well formed. */
export interface Model {
  definition: RibbonDefinition;
  root: XmlNode;
  commands: Commands;
}

/** The markup being designed. Its text is the one source of truth, and its history the one that all panes share. */
export class Design {
  readonly view: EditorView;
  /** Counts the times that something was selected. */
  selectionCount = 0;
  /** The paths of the images that were looked for and not found. */
  missingImages: ReadonlySet<string> = new Set();
  readonly #listeners: (() => void)[] = [];
  #read: { text: Text; model?: Model; diagnostics: Diagnostic[] } | undefined;
  #lastModel: Model | undefined;
  /** The selected elements, by a position inside their start tags, which follows the edits. */
  #selected: { view?: number; command?: number } = {};
  #followsCaret = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(parent: Element) {
    this.view = new EditorView({ parent });
  }

  get model(): Model | undefined {
    return this.#reading().model;
  }

  get diagnostics(): Diagnostic[] {
    const { model, diagnostics } = this.#reading();
    const missing = imageFiles(model?.commands.all ?? []).filter(({ path }) => this.missingImages.has(path));
    return diagnostics.concat(
      missing.map(({ path, node }): Diagnostic => {
        const { number: line, from } = this.view.state.doc.lineAt(node.from);
        const message = `The image "${path}" was not found.`;
        return { severity: 'error', code: 'SC1061', message, line, column: node.from - from + 1 };
      }),
    );
  }

  get selectedView(): XmlNode | undefined {
    return viewAround(this.#nodeAt(this.#selected.view));
  }

  get selectedCommand(): XmlNode | undefined {
    return this.#nodeAt(this.#selected.command)?.lineage.find(({ name }) => name === 'Command');
  }

  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Starts on another file, with a history of its own. */
  load(text: string): void {
    const extensions = [
      editorSetup(schemaCompletion((attribute) => this.#valuesFor(attribute))),
      keepLineEnds(text),
      EditorView.updateListener.of((update) => this.#onUpdate(update)),
    ];
    this.#selected = {};
    this.view.setState(EditorState.create({ doc: text, extensions }));
    this.refresh();
  }

  /** As one step that can be undone. */
  replaceText(text: string): void {
    this.#selected = {};
    this.edit([{ from: 0, to: this.view.state.doc.length, insert: text }]);
  }

  /** One step of the history. An element that it adds or moves is selected. */
  edit(changes: Change[]): void {
    if (changes.length === 0) return;
    const transaction = this.view.state.update({ changes, annotations: isolateHistory.of('full') });
    this.view.dispatch(transaction);
    const made = changes.find(({ elementAt }) => elementAt !== undefined);
    const node = made && this.#nodeAt(transaction.changes.mapPos(made.from, -1) + made.elementAt!);
    if (node) this.select(node);
    else this.refresh();
  }

  /** For a field that is being typed in: keystrokes in quick succession are one step. */
  type(changes: Change[]): void {
    this.view.dispatch({ changes, userEvent: 'input.type.pane' });
  }

  /** Selects a command, or a part of the views along with its command, in every pane. */
  select(node: XmlNode): void {
    this.#noteSelection(node);
    const { view } = this;
    view.dispatch({ selection: { anchor: node.from } });
    // The editor's own way of scrolling would also scroll the page, away from where the user is working.
    view.scrollDOM.scrollTo(0, view.lineBlockAt(node.from).top - view.scrollDOM.clientHeight / 2);
    this.refresh();
  }

  /** For a node that was drawn before the latest keystrokes, or before the field that just lost focus was committed. */
  selectCurrent(drawn: XmlNode): void {
    const [, ...ancestry] = drawn.lineage;
    const node = ancestry.reduce<XmlNode | undefined>(
      (parent, step) => parent?.children[step.parent!.children.indexOf(step)],
      this.model?.root,
    );
    if (node) this.select(node);
  }

  refresh(): void {
    clearTimeout(this.#timer);
    const { state } = this.view;
    const atCaret = this.#followsCaret && this.#nodeAt(state.selection.main.head);
    if (atCaret) this.#noteSelection(atCaret);
    this.view.dispatch(
      setDiagnostics(
        state,
        this.diagnostics.map((diagnostic) => markOf(state.doc, diagnostic)),
      ),
    );
    for (const listener of this.#listeners) listener();
  }

  #noteSelection(node: XmlNode): void {
    const view = viewAround(node);
    const command = view ? this.model?.commands.usedBy(view) : node;
    this.#followsCaret = false;
    this.selectionCount++;
    this.#selected = { view: view && view.from + 1, command: command && command.from + 1 };
  }

  #nodeAt(position: number | undefined): XmlNode | undefined {
    return position === undefined ? undefined : this.model?.root.at(position);
  }

  #onUpdate({ changes, docChanged, transactions }: ViewUpdate): void {
    const isByCaret = transactions.some(
      (each) => each.isUserEvent('select') || (each.selection && docChanged),
    );
    if (!docChanged && !isByCaret) return;
    const follow = (position?: number): number | undefined =>
      position === undefined ? undefined : changes.mapPos(position);
    this.#selected = { view: follow(this.#selected.view), command: follow(this.#selected.command) };
    this.#followsCaret ||= isByCaret && this.view.hasFocus;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.refresh(), PAUSE);
  }

  #reading(): { model?: Model; diagnostics: Diagnostic[] } {
    const { state } = this.view;
    if (this.#read?.text === state.doc) return this.#read;
    const text = state.sliceDoc();
    const { definition, diagnostics } = parseMarkup(text);
    const root = definition && readTree(ensureSyntaxTree(state, text.length, Number.MAX_SAFE_INTEGER)!, text);
    const model = root && { definition, root, commands: new Commands(root, definition) };
    this.#lastModel = model ?? this.#lastModel;
    this.#read = {
      text: state.doc,
      model,
      diagnostics: diagnostics.filter(({ severity }) => severity !== 'info'),
    };
    return this.#read;
  }

  /** While a tag is being typed the text is broken, so names come from when it last was not. */
  #valuesFor({ name, namesCommand, choices = [] }: AttributeInfo): string[] {
    if (name === 'SizeDefinition') return this.#lastModel ? templateNames(this.#lastModel.definition) : [];
    return namesCommand ? (this.#lastModel?.commands.names ?? []) : choices;
  }
}
