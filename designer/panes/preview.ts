import { html, render } from 'lit';
import { UIFramework, type UICommandHandler, type UIRibbonElement } from 'ui-ribbon';
import { nameOf } from '../document/commands.js';
import type { Design, Model } from '../document/design.js';
import { VIEWS } from '../document/views.js';
import type { Files } from '../files.js';
import type { Place } from '../places/place.js';
import { attempt } from '../shell.js';
import type { XmlNode } from '../xml/tree.js';
import { keepPopupsOpen } from './keep-popups-open.js';
import type { CallbackLog } from './log.js';
import { PreviewSwitches } from './preview-switches.js';
import { sampleFor } from './samples.js';

function commandNameOf({ commands }: Model, node: XmlNode): string | undefined {
  const command = commands.usedBy(node);
  return command ? nameOf(command) : node.attribute('CommandName')?.value;
}

/** The element that the user pressed. A command may be in several places, and the commands around it tell which. */
function pressedElement(model: Model, path: EventTarget[], tab: string | undefined): XmlNode | undefined {
  const names = path.flatMap((node) => (node instanceof Element && node.getAttribute('command')) || []);
  const views = [...model.root.child(VIEWS)!.descendants()];
  const isOnToolbar = path.some((node) => node instanceof Element && node.matches('[part~=quick-access]'));
  const likeness = (node: XmlNode): number =>
    node.lineage.filter((each) => names.includes(commandNameOf(model, each)!)).length +
    Number(
      node.lineage.some((each) =>
        isOnToolbar ? each.name === 'QuickAccessToolbar' : commandNameOf(model, each) === tab,
      ),
    ) /
      2;
  return names
    .flatMap((name) =>
      views.filter((node) => commandNameOf(model, node) === name).sort((a, b) => likeness(b) - likeness(a)),
    )
    .at(0);
}

/** The real ribbon. While the text is broken it stays as it last was. */
export class Preview {
  readonly #ribbon: UIRibbonElement;
  readonly #framework = new UIFramework();
  readonly #switches: PreviewSwitches;
  #loaded: { json: string; place: Place } | undefined;
  #revealedSelection = 0;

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
    ribbon.addEventListener('click', (event) => this.#onClick(event), true);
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
    if (json !== this.#loaded?.json || place !== this.#loaded.place) {
      this.#loaded = { json, place };
      await this.#framework.loadUI(model.definition, {
        resolveImage: (path) => (path.startsWith('data:') ? path : place.imageUrl(path)),
      });
      this.#standInForPageContent(model);
      this.#switches.show(model);
    }
    this.#revealSelection(model);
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

  #revealSelection(model: Model): void {
    const { selectedView, selectionCount } = this.design;
    const tab =
      selectionCount !== this.#revealedSelection && selectedView?.lineage.find(({ name }) => name === 'Tab');
    this.#revealedSelection = selectionCount;
    if (tab) this.#ribbon.selectedTab = commandNameOf(model, tab) ?? this.#ribbon.selectedTab;
  }

  /** The previewed markup may have Ctrl+S or Ctrl+A for commands of its own. A ribbon that is inert takes no keys. */
  #keepShortcutsOut(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.composedPath().includes(this.#ribbon)) return;
    this.#ribbon.inert = true;
    setTimeout(() => (this.#ribbon.inert = false));
  }

  #onClick(event: MouseEvent): void {
    const { model } = this.design;
    const node = model && pressedElement(model, event.composedPath(), this.#ribbon.selectedTab);
    if (!node) return;
    // The preview is where it should be: a copy on the toolbar must not switch to its original's tab.
    this.#revealedSelection = this.design.selectionCount + 1;
    this.design.select(node);
  }
}
