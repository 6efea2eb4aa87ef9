import type { Design } from '../document/design.js';
import { propertyOf } from '../document/properties.js';
import { isWritable } from '../panes/field.js';
import { say } from '../shell.js';

const LEAST_WIDTH = 130;

/** A field over the selected element of the preview, in which its label is typed. */
export class LabelEditor {
  readonly #input = Object.assign(document.createElement('input'), {
    className: 'label-editor',
    popover: 'manual',
    ariaLabel: 'Label',
  });
  /** The selection that it was opened for. */
  #selectionCount = 0;
  #focusedBefore: Element | null = null;

  constructor(
    pane: HTMLElement,
    private readonly design: Design,
  ) {
    pane.append(this.#input);
    this.#input.onblur = () => this.#close(true);
    this.#input.onkeydown = (event) => {
      if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
      event.preventDefault();
      // The Enter that opened it may still be held.
      if (event.repeat) return;
      this.#close(event.key === 'Enter');
      (this.#focusedBefore as HTMLElement | null)?.focus();
    };
  }

  get #isOpen(): boolean {
    return this.#input.matches(':popover-open');
  }

  /** It does nothing for an element that has no command. */
  open(over: DOMRect): void {
    const { model, selectedView, selectionCount } = this.design;
    const command = selectedView && model?.commands.shownBy(selectedView);
    if (!command || this.#isOpen) return;
    this.#selectionCount = selectionCount;
    this.#focusedBefore = document.activeElement;
    this.#input.value = propertyOf(command, 'LabelTitle');
    this.#input.showPopover();
    this.moveTo(over);
    this.#input.focus();
    this.#input.select();
  }

  /** At the foot of a tall element, where its label is. */
  moveTo({ left, bottom, width, height }: DOMRect): void {
    if (!this.#isOpen) return;
    // Shown anew, to be above a menu that has opened since.
    this.#input.hidePopover();
    this.#input.showPopover();
    const own = Math.max(LEAST_WIDTH, width);
    Object.assign(this.#input.style, {
      width: `${own}px`,
      left: `${Math.max(4, Math.min(left + (width - own) / 2, innerWidth - own - 4))}px`,
      top: `${bottom - Math.min(26, (height + 24) / 2)}px`,
    });
  }

  #close(isAccepted: boolean): void {
    if (!this.#isOpen || this.#selectionCount < 0) return;
    const { design } = this;
    const { model, selectedView, selectionCount } = design;
    const { value } = this.#input;
    const isSameSelection = selectionCount === this.#selectionCount;
    // Hiding it takes its focus, which calls this again.
    this.#selectionCount = -1;
    this.#input.hidePopover();
    const command = selectedView && model?.commands.shownBy(selectedView);
    if (!isAccepted || !isSameSelection || !command || value === propertyOf(command, 'LabelTitle')) return;
    if (!isWritable(value)) return say('XML cannot hold one of the characters of that label.', true);
    design.edit([
      ...model!.commands.set(command, 'LabelTitle', value),
      ...model!.commands.nameAfter(command, value),
    ]);
  }
}
