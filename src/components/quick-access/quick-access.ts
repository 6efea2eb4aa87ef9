import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { ControlDefinition } from '../../definition/controls.js';
import type { GroupDefinition } from '../../definition/ribbon.js';
import { allTabs } from '../../definition/walk.js';
import type { CommandState } from '../../framework/command-state.js';
import { layoutWidth } from '../base/dom.js';
import { measureNow } from '../base/drawing.js';
import { rearrange } from '../base/moves.js';
import { PartElement } from '../base/part-element.js';
import { beforeNextFrame, onFontsLoaded, SizeObserver } from '../base/window.js';
import { createControl, present } from '../controls/draw-control.js';
import { renderFace } from '../face/face.js';
import { faceStyles } from '../face/face.styles.js';
import { CUSTOMIZE, ELLIPSIS } from '../face/glyphs.js';
import { GroupCache } from '../group/group-cache.js';
import { widthInputsOf } from '../group/width-watcher.js';
import { menuPartStyles } from '../popup/menu.styles.js';
import { Popup } from '../popup/popup.js';
import { popupStyles } from '../popup/popup.styles.js';
import { renderCustomizeMenu } from './customize-menu.js';
import { quickAccessStyles } from './quick-access.styles.js';

/** What is left of a title beside a full toolbar. */
const TITLE_ROOM = 100;

/** The Quick Access Toolbar. Each copy on it is the same element as the original, shown small. */
export class QuickAccessElement extends PartElement {
  static override properties: PropertyDeclarations = { fitting: { state: true } };

  static override styles: CSSResultGroup = [faceStyles, popupStyles, menuPartStyles, quickAccessStyles];

  private fitting = Infinity;

  readonly #copies = new WeakMap<object, HTMLElement>();
  #shown: HTMLElement[] = [];
  #widthInputs = '';
  #widths: number[] | undefined;
  readonly #observer = new SizeObserver(([entry]) => {
    if (entry!.contentRect.width > 0) rearrange(this, () => this.#fit());
  });
  #listening: AbortController | undefined;
  readonly #menu = this.#popupUnder('.customize');
  readonly #overflow = this.#popupUnder('.more', 'dialog');

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this.parentElement!);
    onFontsLoaded(this, this.#remeasure, (this.#listening = new AbortController()).signal);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
    this.#listening?.abort();
  }

  protected override render(): TemplateResult {
    const { context } = this;
    const { quickAccess, customizeQuickAccess, moreCommands } = context.strings;
    const commands = this.#commands();
    const copies = (this.#shown = commands.map((command) => this.#copyOf(command)));
    const list = (some: HTMLElement[]): unknown =>
      repeat(
        some,
        (copy) => copy,
        (copy) => copy,
      );
    const opener = (name: string, className: string, popup: Popup, glyph: TemplateResult): TemplateResult =>
      renderFace(
        {
          name,
          className: `small ${className}`,
          popup,
          keytip: () => (className === 'more' ? '00' : '0Z'),
          tip: () => ({ title: name }),
        },
        glyph,
      );
    const overflowing = copies.slice(this.fitting);

    return html`<ui-ribbon-toolbar class="line" aria-label=${quickAccess}>
      ${list(copies.slice(0, this.fitting))}
      ${overflowing.length ? opener(moreCommands, 'more', this.#overflow, ELLIPSIS) : nothing}
      ${this.#overflow.render(() => html`<ui-ribbon-toolbar class="overflowing" aria-label=${moreCommands}>${list(overflowing)}</ui-ribbon-toolbar>`, { name: moreCommands })}
      ${opener(customizeQuickAccess, 'customize', this.#menu, CUSTOMIZE)}
      ${this.#menu.render(() => renderCustomizeMenu(this, context))}
    </ui-ribbon-toolbar>`;
  }

  protected override watch(): void {
    const { context } = this;
    const inputs = this.#commands()
      .map(
        (command) =>
          command.name +
          (command.entry.kind === 'group'
            ? command.label
            : widthInputsOf(context, command.entry.use as ControlDefinition)),
      )
      .concat(context.model.settings.shownLayout, String(context.environment.isCoarse.get()))
      .join();
    if (inputs !== this.#widthInputs && this.#widths) this.#remeasure();
    this.#widthInputs = inputs;
  }

  #commands(): CommandState[] {
    const { model } = this.context;
    const toolbar = model.definition?.quickAccessToolbar;
    // This is the application's moment to edit the collection.
    if (toolbar) model.commandOf(toolbar).get('ItemsSource');
    return model.quickAccess.commands.get().filter(({ entry }) => entry.use && model.isVisible(entry.use));
  }

  #copyOf(command: CommandState): HTMLElement {
    const { context } = this;
    const use = command.entry.kind === 'group' ? this.#groupOf(command) : command.entry.use!;
    let copy = this.#copies.get(use);
    if (!copy) {
      copy =
        'type' in use
          ? present(createControl(context, use as ControlDefinition), {
              form: 'small',
              label: false,
            })
          : Object.assign(new GroupCache(context).elementOf(use), {
              isCopy: true,
              form: { size: 'popup', shed: 0 },
            });
      copy.dataset.copy = '';
      this.#copies.set(use, copy);
    }
    return copy;
  }

  /** Groups for different modes may share a command. */
  #groupOf(command: CommandState): GroupDefinition {
    const { model } = this.context;
    const groups = allTabs(model.definition!).flatMap((tab) => tab.groups ?? []);
    return (
      groups.find((group) => model.commandOf(group) === command && model.isInMode(group)) ??
      command.entry.use!
    );
  }

  #popupUnder(selector: string, role: 'menu' | 'dialog' = 'menu'): Popup {
    return new Popup(this, {
      role: () => role,
      anchor: () => ({ element: this.renderRoot.querySelector(selector)!, side: 'below' }),
    });
  }

  readonly #remeasure = (): void => {
    this.#widths = undefined;
    beforeNextFrame(this, () => rearrange(this, () => this.#fit()));
  };

  #fit(): void {
    const bar = this.parentElement;
    if (!bar?.clientWidth) return;
    if (!this.#widths) {
      this.#overflow.hide();
      this.fitting = Infinity;
      this.#widths = measureNow(() => this.#shown.map(layoutWidth));
    }
    const buttonWidth = layoutWidth(this.renderRoot.querySelector('.customize')!);
    const hasTitle = bar.querySelector('slot')?.assignedNodes().length;
    let room = bar.clientWidth - buttonWidth - (hasTitle ? TITLE_ROOM : 0);
    if (this.#widths.reduce((sum, width) => sum + width, 0) > room) room -= buttonWidth;
    const first = this.#widths.findIndex((width) => (room -= width) < 0);
    const fitting = first < 0 ? Infinity : first;
    if (fitting !== this.fitting) this.#overflow.hide();
    this.fitting = fitting;
  }
}
