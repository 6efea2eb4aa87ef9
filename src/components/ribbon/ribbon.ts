import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { RibbonDefinition } from '../../definition/ribbon.js';
import { modelOf, UIFramework } from '../../framework/framework.js';
import type { RibbonHost, RibbonModel } from '../../framework/model.js';
import type { LoadOptions } from '../../framework/resources.js';
import type { RibbonLayout } from '../../framework/settings.js';
import type { RibbonSource } from '../../framework/source.js';
import type { Structure } from '../../framework/structure.js';
import type { BackstageElement } from '../backstage/backstage.js';
import { RibbonContext } from '../base/context.js';
import { consume } from '../base/dom.js';
import { measureNow } from '../base/drawing.js';
import { Environment } from '../base/environment.js';
import { spendKey } from '../base/spent-keys.js';
import { WatchingElement } from '../base/watching-element.js';
import { faceStyles } from '../face/face.styles.js';
import { FocusKeeper, keepPageFocus } from '../focus/focus-keeper.js';
import { settleBeforeClicks } from '../focus/typed-text.js';
import { IconStore } from '../images/icon-store.js';
import { ImageStore } from '../images/image-store.js';
import { FITTING_SLOT } from '../images/node-icons.js';
import { KeytipMode } from '../keytips/keytip-mode.js';
import { ContextGesture } from '../options-menu/context-gesture.js';
import { offerOptions } from '../options-menu/offer-options.js';
import { popupStack } from '../popup/popup-stack.js';
import { popupStyles } from '../popup/popup.styles.js';
import { renderQuickAccess } from '../quick-access/toolbar-place.js';
import { TooltipTrigger } from '../tooltip/tooltip-trigger.js';
import { ChildElements } from './child-elements.js';
import { DoubleClickGuard } from './double-click-guard.js';
import { globalColorStyle } from './global-colors.js';
import { HeightReporter } from './height-reporter.js';
import { hostFor } from './host.js';
import { NarrowSwitch } from './narrow-switch.js';
import { PageKeys } from './page-keys.js';
import { placeholderStyles, renderPlaceholder } from './placeholder.js';
import { openOnPress } from './press-to-open.js';
import { ribbonStyles } from './ribbon.styles.js';
import { SettingsStore } from './settings-store.js';
import { takeShortcut } from './shortcuts.js';
import { SourceLoader } from './source-loader.js';
import { StateReflector } from './state-reflector.js';
import { TabPanels } from './tab-panels.js';
import { TabRow } from './tab-row.js';
import { tabRowStyles } from './tab-row.styles.js';
import { tokens } from './tokens.styles.js';

/** What is typed in the ribbon's own fields is no input to a form around it. The page's content in a slot has its own. */
function keepOwnInput(event: Event): void {
  const rootOf = (target: EventTarget | null): Node => (target as Node).getRootNode();
  if (rootOf(event.target) === rootOf(event.currentTarget)) event.stopPropagation();
}

/**
 * An Office-style ribbon, drawn from `ribbon-*` elements inside it, Windows Ribbon Framework markup or a definition.
 *
 * @tag ui-ribbon
 * @slot title - Beside the Quick Access Toolbar.
 * @slot end - At the end of the tab row, before the search field.
 * @fires ribbon-load - Markup has been loaded and drawn. `detail` is `{ diagnostics }`. Cancel it to keep its errors out of the console.
 * @fires ribbon-error - A load failed or a handler threw. `detail` is `{ error, command }`.
 * @fires ribbon-execute - The user ran a command. `detail` is `{ command, key, value, properties }`.
 * @fires ribbon-preview - The user is pointing at a choice. `detail` is as for `ribbon-execute`.
 * @fires ribbon-preview-cancel - The user left that choice without taking it.
 * @fires ribbon-open - A command's popup is opening, and a listener can still fill it. `detail` is `{ command }`.
 * @fires ribbon-backstage-change - The backstage opened, closed or went to another page. `detail` is `{ open, page }`.
 * @fires ribbon-settings-change - Something that `saveSettings` holds has changed.
 * @fires ribbon-tab-change - Another tab was selected. `detail` is `{ command }`.
 */
export class UIRibbonElement extends WatchingElement {
  /** @internal */
  static override properties: PropertyDeclarations = {
    src: {},
    markup: { attribute: false },
    loadOptions: { attribute: false },
    theme: { reflect: true },
    storageKey: { attribute: 'storage-key' },
    search: { type: Boolean, reflect: true },
    keytips: { reflect: true },
    customize: { reflect: true },
    framework: { attribute: false },
    selectedTab: { attribute: 'selected-tab' },
    minimized: { type: Boolean },
    layout: {},
    simplifyBelow: { attribute: 'simplify-below', type: Number },
  };

  /** @internal */
  static override styles: CSSResultGroup = [
    tokens,
    faceStyles,
    popupStyles,
    tabRowStyles,
    ribbonStyles,
    placeholderStyles,
  ];

  /** The URL of the markup. */
  src: string | undefined;

  /** XML text, a URL, bytes or a definition. It goes before `src`. */
  markup: RibbonSource | undefined;

  /** For loading `src` or `markup`: `baseUrl`, `resolveImage` and `resolveString`. A change loads it again. */
  loadOptions: LoadOptions | undefined;

  /** Unset, the ribbon follows the page's `color-scheme`. */
  theme: 'light' | 'dark' | undefined;

  /** The name under which the user's settings are kept in localStorage. */
  storageKey: string | undefined;

  /** Shows a field that finds commands. */
  search = false;

  /** `off` leaves Alt to the page. F10 still shows keytips. */
  keytips: 'on' | 'off' | undefined;

  /** `off` takes away the built-in Customize dialog. */
  customize: 'on' | 'off' | undefined;

  /** Under this width in pixels the ribbon has the simplified layout, whatever `layout` says. Nothing is saved. */
  simplifyBelow: number | undefined;

  #framework = new UIFramework();
  readonly #environment = new Environment(this, (ratio) => this.#model.pixelRatio.set(ratio));
  readonly #focusKeeper = new FocusKeeper(this);
  readonly #panels: TabPanels = new TabPanels(this, () => this.#tabRow.focusSelected());
  readonly #tabRow = new TabRow(this, this.#panels);
  readonly #pageKeys: PageKeys = new PageKeys(this, (event) => this.#onPageKey(event));
  readonly #keytipMode: KeytipMode = new KeytipMode(this, {
    floatingTab: this.#panels.floating,
    isActive: () => this.#pageKeys.isActive,
    listensToAlt: () => this.keytips !== 'off',
    modal: () => this.#context.modal,
    openTab: () => this.#panels.open('none'),
    giveFocusBack: () => this.#focusKeeper.giveBack(),
  });
  readonly #store = new SettingsStore(this, () => this.#model);
  readonly #reflector: StateReflector = new StateReflector(this, () => this.#context);
  readonly #loader = new SourceLoader(this);
  readonly #children: ChildElements = new ChildElements(this, () => this.#context);
  readonly #images = new ImageStore();
  readonly #icons = new IconStore(this, this.#images, (error) => this.#model.report(error));
  readonly #host: RibbonHost = hostFor(this, {
    keys: this.#pageKeys,
    loader: this.#loader,
    children: this.#children,
    icons: this.#icons,
  });
  #context: RibbonContext = this.#attach();

  constructor() {
    super();
    new DoubleClickGuard(this);
    settleBeforeClicks(this);
    openOnPress(this);
    new TooltipTrigger(this);
    new ContextGesture(this, (request) => offerOptions(this.#context, request));
    new NarrowSwitch(this, () => this.#model);
    new HeightReporter(this, () => this.#model);
  }

  /** Drives this ribbon. `UIFramework.initialize` replaces it. */
  set framework(framework: UIFramework) {
    // React hands over undefined when a prop is taken away.
    if (!framework || framework === this.#framework) return;
    const previous = this.#model;
    const next = modelOf(framework);
    if (previous.host === this.#host) previous.host = undefined;
    if (!next.structure.peek()) next.tabs.wanted.set(previous.tabs.wanted.peek());
    next.settings.inherit(this.#store.unstored);
    this.#framework = framework;
    this.#context = this.#attach();
  }

  get framework(): UIFramework {
    return this.#framework;
  }

  /** The command name of the selected tab. */
  set selectedTab(name: string | undefined) {
    this.#model.tabs.want(name ?? undefined);
    // The attribute goes back to naming the tab that is selected.
    if (name !== this.selectedTab) this.requestUpdate();
  }

  get selectedTab(): string | undefined {
    return this.#model.tabs.wanted.peek();
  }

  /** Only the tab row shows, and a tab floats over the page. */
  set minimized(minimized: boolean) {
    this.#model.settings.setMinimized(Boolean(minimized));
  }

  get minimized(): boolean {
    return this.#model.settings.minimized.peek();
  }

  /** `simplified` is a single line with an overflow menu. */
  set layout(layout: RibbonLayout) {
    this.#model.settings.layout.set(layout === 'simplified' ? layout : 'classic');
  }

  get layout(): RibbonLayout {
    return this.#model.settings.layout.peek();
  }

  /** Opens the backstage, at the page of that name if one is given. */
  showBackstage(page?: string): void {
    const backstage = measureNow(() => this.#backstage);
    if (!backstage) throw new Error('The ribbon shows no ApplicationMenu with web:Style="Backstage".');
    backstage.show(page);
  }

  hideBackstage(): void {
    this.#backstage?.hide();
  }

  get #backstage(): BackstageElement | null | undefined {
    return this.shadowRoot?.querySelector<BackstageElement>('ui-ribbon-backstage');
  }

  get #model(): RibbonModel {
    return modelOf(this.#framework);
  }

  protected override render(): TemplateResult {
    const model = this.#model;
    const structure = model.structure.get();
    this.#reflector.selected = undefined;
    return html`<slot hidden @slotchange=${this.#onChildrenChanged}></slot>
      <slot hidden name=${FITTING_SLOT}></slot>
      ${structure ? keyed(structure, this.#renderRibbon(structure)) : renderPlaceholder(model)}`;
  }

  protected override watch(): void {
    this.#store.watch();
  }

  #attach(): RibbonContext {
    const model = this.#model;
    model.host = this.#host;
    model.pixelRatio.set(globalThis.devicePixelRatio ?? 1);
    model.language = this.#environment.language;
    return new RibbonContext(model, {
      ribbon: this,
      environment: this.#environment,
      images: this.#images,
      icons: this.#icons,
      announceOpening: (use, command) => this.#children.announceOpening(use, command),
      openTab: () => this.#panels.open('none'),
      showBackstage: (page) => this.showBackstage(page),
      returnFocus: () => this.#focusKeeper.returnToPage(),
      leave: (except) => {
        if (except) popupStack.closeOutside(except);
        else popupStack.closeAll();
        this.#context.modal?.hide();
        this.#keytipMode.hide();
        this.#focusKeeper.giveBack();
      },
    });
  }

  /** Context popups are drawn even while the rest is not viewable. */
  #renderRibbon({ definition }: Structure): TemplateResult {
    const context = this.#context;
    const { settings, globals, viewable } = context.model;
    return html`<div
      class="ribbon"
      data-spacing=${definition.groupSpacing ?? 'small'}
      data-layout=${settings.shownLayout}
      ?data-contextual=${Boolean(definition.contextualTabs?.length)}
      .style=${globalColorStyle(globals)}
      @mousedown=${keepPageFocus}
      @keydown=${this.#onKeyDown}
      @beforeinput=${keepOwnInput}
      @input=${keepOwnInput}
    >
      ${viewable.get() ? this.#renderRows(definition) : nothing}
      <div class="overlays" .context=${context}>
        <div>
          ${definition.contextMaps?.length ? html`<ui-ribbon-context-popup .context=${context}></ui-ribbon-context-popup>` : nothing}
        </div>
      </div>
    </div>`;
  }

  #renderRows(definition: RibbonDefinition): TemplateResult {
    const context = this.#context;
    const { tabs, settings } = context.model;
    const shown = tabs.shown();
    const selected = (this.#reflector.selected = tabs.settle(shown));
    const toolbar = renderQuickAccess(context, definition);
    const isOnTop = settings.dock.get() === 'top';
    return html`<div class="rows" part="base" ?data-minimized=${settings.minimized.get()}>
      <div class="title-bar" part="title-bar">
        ${isOnTop ? toolbar : nothing}<slot name="title" data-page></slot>
      </div>
      ${this.#tabRow.render(context, definition, shown, selected)}
      ${this.#panels.render(context, selected?.definition)}
      ${toolbar && !isOnTop ? html`<div class="bottom-bar">${toolbar}</div>` : nothing}
    </div>`;
  }

  #onPageKey(event: KeyboardEvent): boolean {
    if (takeShortcut(this.#context, event)) this.#keytipMode.hide();
    else if (this.#keytipMode.onPageKey(event)) spendKey(event);
    else return false;
    return true;
  }

  /** Its children may be a script with markup, or a slot through which another component passes elements on. */
  readonly #onChildrenChanged = (): void => {
    this.#children.onSlotChange();
    this.requestUpdate();
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    this.#focusKeeper.giveBack();
    if (!this.#focusKeeper.hasFocus) consume(event);
  };
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-ribbon': UIRibbonElement;
  }
}
