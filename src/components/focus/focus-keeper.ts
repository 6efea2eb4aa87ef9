import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { containsAcross, deepActiveElement, isElement } from '../base/dom.js';
import { listenFirst } from '../base/listening.js';
import { windowOf } from '../base/window.js';
import { FOCUS_STRANDED } from './focus-rescue.js';

interface SelectionEnds {
  selection: Selection;
  anchorNode: Node;
  anchorOffset: number;
  focusNode: Node;
  focusOffset: number;
  range: Range;
}

function selectionIn(editor: HTMLElement | null): SelectionEnds | undefined {
  if (!editor?.isContentEditable) return undefined;
  const root = editor.getRootNode() as Partial<Document>;
  const selection = root.getSelection?.() ?? editor.ownerDocument.getSelection()!;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  if (!anchorNode || !focusNode || !editor.contains(anchorNode)) return undefined;
  const range = selection.getRangeAt(0).cloneRange();
  return { selection, anchorNode, anchorOffset, focusNode, focusOffset, range };
}

/**
 * Returns a function that restores an editor's selection. A document has one selection, so a `contenteditable` loses
 * its own when a text field of the ribbon takes focus.
 */
function keepSelection(editor: HTMLElement, ends: SelectionEnds | undefined): (() => void) | undefined {
  if (!ends || !editor.isContentEditable || !editor.contains(ends.anchorNode)) return undefined;
  const { selection, anchorNode, anchorOffset, focusNode, focusOffset, range } = ends;
  const text = String(range);
  return () => {
    // If the editor has replaced that text since, the saved selection is out of date.
    const isIntact = anchorNode.isConnected && focusNode.isConnected && String(range) === text;
    const fits = (node: Node, offset: number): boolean =>
      offset <= (node.nodeValue ?? node.childNodes).length;
    if (
      isIntact &&
      fits(anchorNode, anchorOffset) &&
      fits(focusNode, focusOffset) &&
      !editor.contains(selection.anchorNode)
    ) {
      selection.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
    }
  };
}

/** Remembers the element and selection that last had focus in the page, so that the ribbon can return focus there. */
export class FocusKeeper implements ReactiveController {
  readonly #ribbon: HTMLElement;
  #origin: HTMLElement | undefined;
  #lastSelection: SelectionEnds | undefined;
  #restoreSelection: (() => void) | undefined;
  #listening: AbortController | undefined;

  constructor(ribbon: HTMLElement & ReactiveControllerHost) {
    this.#ribbon = ribbon;
    ribbon.addController(this);
    ribbon.addEventListener(FOCUS_STRANDED, () => this.returnToPage());
  }

  get hasFocus(): boolean {
    return containsAcross(this.#ribbon, deepActiveElement(this.#ribbon));
  }

  hostConnected(): void {
    const { signal } = (this.#listening = new AbortController());
    listenFirst(this.#ribbon, 'focusout', this.#remember, { signal });
    this.#ribbon.ownerDocument.addEventListener('selectionchange', this.#trackSelection, { signal });
    windowOf(this.#ribbon).addEventListener('blur', this.#rememberFrame, { signal });
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.#origin = this.#lastSelection = this.#restoreSelection = undefined;
  }

  /** Returns focus to the page, if the ribbon has it. */
  giveBack(): void {
    if (this.hasFocus) this.returnToPage();
  }

  /** Returns focus to the page, whether or not the ribbon has it. */
  returnToPage(): void {
    this.#restoreSelection?.();
    this.#origin?.focus({ preventScroll: true });
  }

  readonly #remember = (event: FocusEvent): void => {
    const path = event.composedPath();
    if (path.includes(this.#ribbon)) return;
    this.#origin = path[0] as HTMLElement;
    this.#restoreSelection = keepSelection(this.#origin, selectionIn(this.#origin) ?? this.#lastSelection);
  };

  /** WebKit clears an editor's selection before it tells of focus leaving. */
  readonly #trackSelection = (): void => {
    this.#lastSelection = selectionIn(deepActiveElement(this.#ribbon));
  };

  /** Focus that is inside a frame leaves it without an event in this document. */
  readonly #rememberFrame = (): void => {
    setTimeout(() => {
      const active = deepActiveElement(this.#ribbon);
      if (isElement(active, 'iframe')) this.#origin = active;
    });
  };
}

/** For `mousedown`: a click on the ribbon must leave the page's focus and selection where they are. */
export function keepPageFocus(event: MouseEvent): void {
  const target = event.composedPath()[0] as Element;
  const isPageContent = event.composedPath().some((node) => isElement(node, '[data-page]'));
  if (!isPageContent && !isElement(target, 'input')) event.preventDefault();
}
