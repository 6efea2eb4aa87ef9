// A ribbon closes its popups at a press elsewhere, and gives an open menu every key of the page. It listens for both
// on the window, in the capture phase, from when a popup opens. The listeners here are added earlier, so they run first.

import { shownIn } from './drawn-parts.js';

const EDITING_PLACES = '.pane, dialog, .palette, .label-editor';

/** What Escape closes before it gets to the preview. */
const OWN_POPUPS = 'dialog[open], :popover-open, .cm-tooltip-autocomplete';

const hasOpenPopup = (ribbon: Element): boolean => shownIn(ribbon, '[part~=popup]').length > 0;

/**
 * Stopping the event would keep it from the XML editor too. A ribbon ignores the keys of an input method, so this one
 * passes for such a key until it has gone by the window's listeners.
 */
function hideFromPopups(event: KeyboardEvent): void {
  Object.defineProperty(event, 'isComposing', { value: true, configurable: true });
  document.addEventListener('keydown', () => Reflect.deleteProperty(event, 'isComposing'), {
    capture: true,
    once: true,
  });
}

/** Lets the user click and type in the panes while a menu of the preview stays open and shows the edits. */
export function keepPopupsOpen(ribbon: HTMLElement): void {
  const isEditing = ({ target }: Event): boolean =>
    target instanceof Element && target.closest(EDITING_PLACES) !== null && hasOpenPopup(ribbon);
  const onPointerDown = (event: PointerEvent): void => {
    // The panes use `mousedown` and `click`, which still come.
    if (isEditing(event)) event.stopImmediatePropagation();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const closesPreview = event.key === 'Escape' && !document.querySelector(OWN_POPUPS);
    if (!closesPreview && isEditing(event)) hideFromPopups(event);
  };
  addEventListener('pointerdown', onPointerDown, true);
  addEventListener('keydown', onKeyDown, true);
}
