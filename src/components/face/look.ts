import { html, nothing, type TemplateResult } from 'lit';
import { balanceLabel, oneLine, mnemonicOf, type Label } from '../../layout/label.js';
import { renderImage, type Image } from '../images/picture.js';
import { CHEVRON, TICK } from './glyphs.js';

/** What is drawn on a face. */
export interface Look {
  image?: Image;
  label?: Label;
  description?: string;
  /** Shown at the end of a menu item. */
  hint?: string;
  hasChevron?: boolean;
  isChecked?: boolean;
}

/** The content of a large button: the image above a label of up to two lines. */
export function largeLook({ image, label, hasChevron = false }: Look): TemplateResult {
  const [first, second] = balanceLabel(label?.text ?? '', hasChevron);
  const lines = second || (hasChevron && first) ? `${first}\n${second}` : first;
  if (!label && !hasChevron) return html`${renderImage(image)}`;
  return html`${renderImage(image)}<span class="label">${lines}${hasChevron ? CHEVRON : nothing}</span>`;
}

/** The content of a small button: the image beside the label. */
export function smallLook({ image, label, hasChevron }: Look): TemplateResult {
  const chevron = hasChevron ? CHEVRON : nothing;
  return html`${renderImage(image)}<span class="label" ?hidden=${!label}>${label && oneLine(label.text)}</span
    >${chevron}`;
}

/** The content of a menu item: image or tick, label, description and shortcut. */
export function itemLook({ image, label, description, hint, hasChevron, isChecked }: Look): TemplateResult {
  return html`<span class="gutter">${renderImage(image) ?? (isChecked ? TICK : nothing)}</span>
    <span class="text">
      <span class="label">${label && underlined(label)}</span>
      ${description ? html`<span class="description" aria-hidden="true" .style=${twoLineWidth(description)}>${description}</span>` : nothing}
    </span>
    ${hint ? html`<span class="hint" aria-hidden="true">${hint}</span>` : nothing}${hasChevron ? CHEVRON : nothing}`;
}

/** A description wraps to two lines, and widens its menu if it would need more. */
function twoLineWidth(description: string): string {
  return `max-inline-size: ${Math.min(80, Math.max(36, description.length / 2 + 4))}ch`;
}

function underlined(label: Label): TemplateResult | string {
  const { text, mnemonicAt } = label;
  const mnemonic = mnemonicOf(label);
  return mnemonic
    ? html`${text.slice(0, mnemonicAt)}<u>${mnemonic}</u>${text.slice(mnemonicAt + mnemonic.length)}`
    : text;
}
