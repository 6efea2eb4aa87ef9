import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { CommandState } from '../../framework/command-state.js';
import { suitsToolbar } from '../../framework/quick-access.js';
import { locationOf } from '../base/context.js';
import { isElement, isVisible } from '../base/dom.js';
import { afterRedraws } from '../base/drawing.js';
import { PartElement } from '../base/part-element.js';
import { isFace } from '../face/face.js';
import { faceStyles } from '../face/face.styles.js';
import { SEPARATOR } from '../popup/dividers.js';
import { menuPartStyles } from '../popup/menu.styles.js';
import { ownItem } from '../popup/own-item.js';
import type { Anchor } from '../popup/placement.js';
import { Popup } from '../popup/popup.js';
import { popupStyles } from '../popup/popup.styles.js';
import { pointerBox } from '../popup/zoom.js';
import type { ContextRequest } from './context-gesture.js';
import { customizeItem, dockItem, layoutItem, minimizeItem } from './option-items.js';

/** The menu of a right click on the ribbon. */
export class OptionsMenuElement extends PartElement {
  static override styles: CSSResultGroup = [
    faceStyles,
    popupStyles,
    menuPartStyles,
    css`
      :host {
        display: contents;
      }
    `,
  ];

  /** Where the click was, from the top left corner of `#clicked`. */
  #offset = { x: 0, y: 0 };
  /** What was clicked, innermost first. */
  #path: HTMLElement[] = [];
  #showing: AbortController | undefined;
  readonly #popup: Popup = new Popup(this, {
    joinsStack: true,
    anchor: () => this.#anchor(),
    onShow: () =>
      afterRedraws(this, () => this.#closeIfLeftBehind(), (this.#showing = new AbortController()).signal),
    onHide: () => {
      this.#showing?.abort();
      this.#path = [];
    },
  });

  show({ path, x, y, byKeyboard }: ContextRequest): void {
    const elements = path.filter((node) => isElement(node));
    if (path.includes(this) || locationOf(elements[0]!) === 'contextPopup') return;
    this.#popup.hide();
    this.#path = elements;
    // For a key, the point was taken from an element's rectangle.
    const point = byKeyboard ? { x, y } : pointerBox(x, y, this);
    const { left, top } = this.#clicked.getBoundingClientRect();
    this.#offset = { x: point.x - left, y: point.y - top };
    this.#popup.show(byKeyboard ? 'first' : 'none');
  }

  protected override render(): unknown {
    const { context } = this;
    return this.#popup.render(
      () =>
        html`<ui-ribbon-menu .context=${context} .name=${context.strings.ribbonOptions}
          >${this.#renderItems()}</ui-ribbon-menu
        >`,
    );
  }

  /** The control that was clicked or, for a click between controls, what holds them. */
  get #clicked(): HTMLElement {
    const holder = this.#path.find((element) => element.matches('[popover], dialog, .ribbon'));
    return this.#path.find(isFace) ?? holder ?? this.parentElement!;
  }

  /** The point of the click, which moves with what was clicked. */
  #anchor(): Anchor {
    const element = this.#clicked;
    const { x, y } = this.#offset;
    return {
      element,
      side: 'below',
      get box(): DOMRect {
        const { left, top } = element.getBoundingClientRect();
        return new DOMRect(left + x, top + y);
      },
    };
  }

  /** A control of a tab that is no longer selected keeps its box, so the popup would not close by itself. */
  #closeIfLeftBehind(): void {
    const clicked = this.#path.find(isFace);
    if (clicked && !isVisible(clicked)) this.#popup.hide();
  }

  #renderItems(): TemplateResult {
    const { context } = this;
    const { strings, model } = context;
    const remove = this.#path.find(isFace)?.spec.remove;
    if (remove)
      return ownItem(context, {
        label: strings.removeRecent,
        staysOpen: true,
        run: () => (this.#popup.hide(), remove()),
      });

    const { command, isCopy } = this.#target();
    const toolbarItem = ownItem(context, {
      label: isCopy ? strings.removeFromQuickAccess : strings.addToQuickAccess,
      disabled: !command || !(isCopy || model.quickAccess.canAdd(command)),
      run: () => command && model.quickAccess.toggle(command),
    });
    return html`${toolbarItem}${dockItem(context, strings.showQuickAccessAbove, strings.showQuickAccessBelow)}${SEPARATOR}${customizeItem(context, 'tabs')}${minimizeItem(context)}${layoutItem(context)}`;
  }

  /** A split button's button half names its own command. Its arrow, headings and separators lead to the whole. */
  #target(): { command?: CommandState; isCopy?: boolean } {
    const owners = this.#path.filter((element) => element.matches('[command]:not(div)'));
    const wholeFont = owners.find((owner) => owner.matches('ui-ribbon-font-control[data-copy]'));
    const host = wholeFont ?? owners.find((owner) => owner.shadowRoot);
    const isCopy = host?.hasAttribute('data-copy');
    const name = (isCopy ? host : owners[0])?.getAttribute('command');
    const command = name ? this.context.model.find(name) : undefined;
    return command && suitsToolbar(command.entry) ? { command, isCopy } : {};
  }
}
