import { adoptStyles, supportsAdoptingStyleSheets, type CSSResult } from 'lit';
import { windowOf } from './window.js';

const sheetsByDocument = new WeakMap<Document, Map<CSSResult, CSSStyleSheet>>();

/**
 * Gives a shadow root its styles. A constructed sheet serves only the document that it was made for, so call this again
 * when the host moves to another. Lit makes its sheets for the document that loaded it.
 */
export function applyStyles(root: ShadowRoot, styles: CSSResult[]): void {
  const { ownerDocument } = root;
  // Only the DOMs of unit tests lack this. They lay nothing out, and log what their CSS parsers do not know.
  if (!supportsAdoptingStyleSheets) return;
  if (ownerDocument === document) return adoptStyles(root, styles);
  // Such as a template's content, where nothing is drawn.
  if (!ownerDocument.defaultView) return;
  const sheets = sheetsByDocument.get(ownerDocument) ?? new Map<CSSResult, CSSStyleSheet>();
  sheetsByDocument.set(ownerDocument, sheets);
  root.adoptedStyleSheets = styles.map((style) => {
    if (!sheets.has(style)) {
      const sheet = new (windowOf(root).CSSStyleSheet)();
      sheet.replaceSync(style.cssText);
      sheets.set(style, sheet);
    }
    return sheets.get(style)!;
  });
}
