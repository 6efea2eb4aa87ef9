import { html, render } from 'lit';
import { UIFramework, type UICommandHandler, type UIRibbonElement } from 'ui-ribbon';
import type { Design, Model } from '../document/design.js';
import { changesFor, type Cargo, type Landing } from '../document/landing.js';
import type { Files } from '../files.js';
import type { CallbackLog } from '../panes/log.js';
import { imageOptions, type Place } from '../places/place.js';
import { attempt, say } from '../shell.js';
import { commandNameOf, DrawnParts, lineageOf } from './drawn-parts.js';
import { startDragging } from './drop.js';
import { keepPopupsOpen } from './keep-popups-open.js';
import { LabelEditor } from './label-editor.js';
import { startPalette } from './palette.js';
import { PreviewSwitches } from './preview-switches.js';
import { sampleFor } from './samples.js';
import { renderScalingSteps } from './scaling-steps.js';
import { painted, PreviewSelection } from './selection.js';

/** The real ribbon. While the text is broken it stays as it last was. */
export class Preview {
  readonly #ribbon: UIRibbonElement;
  readonly #framework = new UIFramework();
  readonly #switches: PreviewSwitches;
  readonly #parts: DrawnParts;
  readonly #selection: PreviewSelection;
  readonly #labelEditor: LabelEditor;
  readonly #steps: HTMLElement;
  #loaded: { json: string; place: Place; done: Promise<void> } | undefined;
  #revealedSelection = '';

  constructor(
    pane: HTMLElement,
    private readonly design: Design,
    private readonly files: Files,
    log: CallbackLog,
  ) {
    const ribbon = (this.#ribbon = pane.querySelector('ui-ribbon')!);
    const handler: UICommandHandler = {
      execute: ({ name }, verb, key, value, properties) =>
        log.add('execute', name, verb, key, value, properties),
      updateProperty: (command, key) => (
        log.add('updateProperty', command.name, key),
        sampleFor(this.#framework.definition!, command, key)
      ),
    };
    this.#framework.initialize(ribbon, {
      onCreateUICommand: ({ name, type }) => (log.add('onCreateUICommand', name, type), handler),
      onDestroyUICommand: ({ name }) => log.add('onDestroyUICommand', name),
      onViewChanged: (_view, verb) => log.add('onViewChanged', verb),
    });
    this.#framework.setEventLogger({ onUIEvent: (event) => log.add('onUIEvent', event) });
    this.#switches = new PreviewSwitches(pane.querySelector('.switches')!, ribbon);
    const parts = (this.#parts = new DrawnParts(ribbon, design, () => this.#switches.modes));
    const selection = (this.#selection = new PreviewSelection(ribbon, design, parts, this.#switches));
    this.#labelEditor = new LabelEditor(pane, design);
    this.#steps = pane.querySelector('.steps')!;
    startDragging({ ribbon, design, parts, selection, land: (...drop) => this.#land(...drop) });
    startPalette(pane.querySelector('.palette')!, design, (kind, landing) => this.#land(kind, landing));
    ribbon.addEventListener('click', (event) => this.#onClick(event), true);
    ribbon.addEventListener('dblclick', (event) => this.#onDoubleClick(event), true);
    ribbon.addEventListener('ribbon-tab-change', () => this.#showSteps());
    addEventListener(
      'keydown',
      (event) => event.key === 'F2' && !document.querySelector(':modal') && this.#editLabel(),
    );
    // The list of problems has them already.
    ribbon.addEventListener('ribbon-load', (event) => event.preventDefault());
    addEventListener('keydown', (event) => this.#keepShortcutsOut(event), true);
    keepPopupsOpen(ribbon);
    design.onChange(() => void attempt(() => this.#update()));
  }

  async #update(): Promise<void> {
    const { model } = this.design;
    const { place } = this.files;
    if (!model) return;
    const json = JSON.stringify(model.definition);
    if (json !== this.#loaded?.json || place !== this.#loaded.place)
      this.#loaded = { json, place, done: this.#load(model, place) };
    await this.#loaded.done;
    const selection = this.#selectionKey;
    if (selection === this.#revealedSelection) await painted();
    else if (await this.#selection.reveal()) this.#revealedSelection = selection;
    this.#selection.outline();
    this.#showSteps();
    const box = this.#selectedBox;
    if (box) this.#labelEditor.moveTo(box);
  }

  async #load(model: Model, place: Place): Promise<void> {
    await this.#framework.loadUI(model.definition, { ...imageOptions(place) });
    this.#standInForPageContent(model);
    this.#switches.show(model);
  }

  /** It has the command's name, because to the ribbon a renamed tab or menu is a new one, which is closed. */
  get #selectionKey(): string {
    const { selectionCount, selectedView, model } = this.design;
    return `${selectionCount} ${selectedView && commandNameOf(model!, selectedView)}`;
  }

  get #selectedBox(): DOMRect | undefined {
    const { selectedView } = this.design;
    return selectedView && this.#parts.elementOf(selectedView)?.getBoundingClientRect();
  }

  #showSteps(): void {
    renderScalingSteps(this.#steps, this.design, () => this.#parts.tab);
  }

  /** A new element is not drawn yet, so its label is typed `near` its place, and follows it there. */
  #land(cargo: Cargo, landing: Landing, near?: DOMRect): void {
    const { design } = this;
    const known = new Set(design.diagnostics.map(({ message }) => message));
    design.edit(changesFor(design.model!.commands, cargo, landing));
    // Such as a template that no longer fits, which is for the user to replace.
    const fault = design.diagnostics.find(({ message }) => !known.has(message));
    say(fault?.message ?? '', fault !== undefined);
    if (typeof cargo === 'string') this.#editLabel(near);
  }

  #editLabel(near = this.#ribbon.getBoundingClientRect()): void {
    this.#labelEditor.open(this.#selectedBox ?? new DOMRect(near.x, near.y, 0, 24));
  }

  #standInForPageContent({ root }: Model): void {
    const names = [...root.descendants()].flatMap(
      (node) => node.attribute(node.name === 'web:Slot' ? 'Name' : 'web:Page')?.value ?? [],
    );
    render(
      [...new Set(names)].map((name) => html`<span class="stand-in" slot=${name}>slot="${name}"</span>`),
      this.#ribbon,
    );
  }

  /** The previewed markup may have Ctrl+S or Ctrl+A for commands of its own. A ribbon that is inert takes no keys. */
  #keepShortcutsOut(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.composedPath().includes(this.#ribbon)) return;
    this.#ribbon.inert = true;
    setTimeout(() => (this.#ribbon.inert = false));
  }

  #onClick(event: MouseEvent): void {
    const around = lineageOf(event.composedPath()[0] as Element);
    const node = event.isTrusted && this.#parts.nodeOf(around[0]!);
    if (!node || !around.some((element) => element.hasAttribute('command'))) return;
    // Running an item would close its menu. So the first click only selects it, and a double click edits its label.
    const isItem = around.some((element) => element.matches('button[role^=menuitem]:not([aria-haspopup])'));
    if (isItem && event.detail > 0 && (event.detail > 1 || node !== this.design.selectedView))
      event.stopPropagation();
    this.design.select(node);
    // The preview is where it should be: a copy on the toolbar must not switch to its original's tab.
    this.#revealedSelection = this.#selectionKey;
  }

  #onDoubleClick(event: MouseEvent): void {
    const around = lineageOf(event.composedPath()[0] as Element);
    if (around[0]!.matches('input') || !around.some((element) => element.hasAttribute('command'))) return;
    // On a tab, it would minimise the ribbon.
    event.stopPropagation();
    this.#editLabel();
  }
}
