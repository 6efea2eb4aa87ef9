import { html, render } from 'lit';
import type { Design } from '../document/design.js';
import { landingAt, type Landing } from '../document/landing.js';
import { VIEWS } from '../document/views.js';
import { say } from '../shell.js';

const KINDS = {
  Tab: 'Tab',
  Group: 'Group',
  Button: 'Button',
  ToggleButton: 'Toggle button',
  CheckBox: 'Check box',
  DropDownButton: 'Drop-down button',
  SplitButton: 'Split button',
  ComboBox: 'Combo box',
  'web:TextBox': 'Text box',
  Spinner: 'Spinner',
  DropDownGallery: 'Drop-down gallery',
  SplitButtonGallery: 'Split gallery',
  InRibbonGallery: 'Inline gallery',
  DropDownColorPicker: 'Color picker',
  FontControl: 'Font control',
  'web:Row': 'Row',
  'web:Separator': 'Separator',
};

/** A double click adds one element, and leaves the focus in its label. */
const isSecondClick = ({ detail }: MouseEvent): boolean => detail > 1;

/** The kinds of element to drag into the preview or the tree. A press adds one at the selection. */
export function startPalette(
  bar: HTMLElement,
  design: Design,
  add: (kind: string, landing: Landing) => void,
): void {
  function landingOf(kind: string): Landing | undefined {
    const start = design.selectedView ?? design.model?.root.child(VIEWS)?.child('Ribbon');
    return start && landingAt(kind, start, () => 1);
  }

  function press(kind: string): void {
    const landing = landingOf(kind);
    if (landing) add(kind, landing);
    else
      say(
        `A ${KINDS[kind as keyof typeof KINDS].toLowerCase()} cannot go at the selection. Select a tab or group first, or drag it.`,
        true,
      );
  }

  // The focus comes back here from the label, perhaps with Enter still held.
  bar.onkeydown = (event) => void (event.repeat && event.key === 'Enter' && event.preventDefault());
  render(
    html`<span class="detail">Drag in</span> ${Object.entries(KINDS).map(
        ([kind, label]) =>
          html`<button
            data-kind=${kind}
            aria-label="New ${label.toLowerCase()}"
            @mousedown=${(event: MouseEvent) => isSecondClick(event) && event.preventDefault()}
            @click=${(event: MouseEvent) => isSecondClick(event) || press(kind)}
          >
            ${label}
          </button>`,
      )}`,
    bar,
  );
}
