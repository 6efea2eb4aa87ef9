import { css, type CSSResultGroup } from 'lit';
import type { SlotDefinition } from '../../../definition/controls.js';
import { containsAcross, deepActiveElement, hasModifier, logicalKey } from '../../base/dom.js';
import { PageSlot } from '../../base/page-slot.js';
import { nameOf } from '../../face/command-text.js';
import type { FaceSpec } from '../../face/face.js';
import { focusablesIn } from '../../focus/focusables.js';
import { ControlElement } from '../control-element.js';

/** A `web:Slot`: the page's own content, which the ribbon takes for one face. */
export class SlotElement extends ControlElement<SlotDefinition> {
  static override styles: CSSResultGroup = css`
    :host {
      display: flex;
      flex: none;
      align-items: center;
      box-sizing: border-box;
      min-block-size: var(--_target);
      padding-inline: 4px;
      white-space: nowrap;
    }

    :host([data-form='large']) {
      block-size: var(--_body-height);
    }

    :host([inert]) {
      opacity: 0.45;
    }
  `;

  spec!: FaceSpec;
  #content: PageSlot | undefined;

  override connectedCallback(): void {
    this.#content ??= new PageSlot(this.context, this.definition.name);
    super.connectedCallback();
    this.renderRoot.prepend(this.#content.element);
    this.#content.claim();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#content?.release();
  }

  override setSuspended(isSuspended: boolean): void {
    if (!isSuspended && this.isConnected) this.#content?.claim();
    super.setSuspended(isSuspended);
  }

  override focus(options?: FocusOptions): void {
    focusablesIn(this)[0]?.focus(options);
  }

  protected override watch(): void {
    super.watch();
    const name = this.definition.command === undefined ? '' : nameOf(this.command, '');
    const isEmpty = (): boolean => focusablesIn(this).length === 0;
    this.inert = !this.isEnabled();
    this.role = name ? 'group' : null;
    this.ariaLabel = name || null;
    const keytip = (): string => this.command.get('Keytip');
    this.spec = {
      name,
      disabled: this.inert,
      get isSkipped() {
        return this.disabled || isEmpty();
      },
      get keytip() {
        return isEmpty() ? undefined : keytip;
      },
      run: () => this.focus(),
      focusEnd: () => focusablesIn(this).at(-1)?.focus(),
      keepsKey: (event) => this.#keepsKey(event),
    };
  }

  /** Left and Right go through its controls and on to the ribbon's, once a caret is at the end of its text. */
  #keepsKey(event: KeyboardEvent): boolean {
    const focused = deepActiveElement(this) as HTMLInputElement;
    const key = logicalKey(event, this);
    if (hasModifier(event) || event.shiftKey || focused.isContentEditable) return true;
    if (key === 'ArrowUp' || key === 'ArrowDown')
      return !focused.matches(
        'button, a, [type=checkbox], input:is([type=text], [type=search], :not([type])):not([list])',
      );
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return true;

    const { selectionStart: start, selectionEnd: end, value } = focused;
    const edge = key === 'ArrowLeft' ? 0 : value?.length;
    // A number field does not tell where its caret is.
    if (focused.type === 'number' || (typeof start === 'number' && (start !== edge || end !== edge)))
      return true;
    const stops = focusablesIn(this);
    const next =
      stops[stops.findIndex((stop) => containsAcross(stop, focused)) + (key === 'ArrowLeft' ? -1 : 1)];
    if (!next) return false;
    event.preventDefault();
    next.focus();
    return true;
  }
}
