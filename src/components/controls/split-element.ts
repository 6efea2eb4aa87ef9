import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { ControlDefinition } from '../../definition/controls.js';
import { mnemonicOf, parseLabel } from '../../layout/label.js';
import { renderFace, type FaceSpec } from '../face/face.js';
import { CHEVRON } from '../face/glyphs.js';
import { largeLook, smallLook, type Look } from '../face/look.js';
import { renderImage } from '../images/picture.js';
import { OpenerElement } from './opener-element.js';

const splitStyles = css`
  .split {
    display: flex;
    flex: 1;
    border-radius: var(--_radius);
  }

  .split.tall {
    flex-direction: column;
    block-size: var(--_body-height);
  }

  .split:not(.row):is(:hover, :has([aria-expanded='true'])):has(.face:not([aria-disabled])) {
    outline: 1px solid var(--_stroke-strong);
    outline-offset: -1px;
  }

  .small.main {
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }

  .small.arrow {
    min-inline-size: var(--_arrow-width);
    padding: 0;
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }

  .large.main {
    flex: none;
    block-size: auto;
    padding-block-end: 1px;
    border-end-start-radius: 0;
    border-end-end-radius: 0;
    min-block-size: var(--_target);
  }

  .large.arrow {
    flex: 1;
    block-size: auto;
    justify-content: start;
    padding-block-start: 1px;
    border-start-start-radius: 0;
    border-start-end-radius: 0;
  }

  .large.arrow > .chevron {
    margin-block-start: 2px;
  }

  .item.arrow {
    position: relative;
    flex: none;
    inline-size: max(28px, var(--_target));
    justify-content: center;
    padding: 0;
  }

  .item.arrow::before {
    content: '';
    position: absolute;
    inset-block: 6px;
    inset-inline-start: 0;
    border-inline-start: 1px solid var(--_stroke);
  }
`;

/** A control with two halves: one runs a command and the other opens a popup. */
export class SplitElement<Definition extends ControlDefinition> extends OpenerElement<Definition> {
  static override styles: CSSResultGroup = [OpenerElement.styles, splitStyles];

  /** `arrowExtras` adjusts the arrow, which otherwise shares the main half's name and tooltip. */
  protected renderHalves(main: FaceSpec, look: Look, arrowExtras: Partial<FaceSpec> = {}): TemplateResult {
    const { isInMenu } = this;
    const isLarge = this.presentation.form === 'large';
    const arrow = this.openerSpec({
      name: this.context.strings.moreOptions(main.name),
      className: `${main.className} arrow`,
      role: main.role && 'menuitem',
      mnemonic: isInMenu && main.commandName ? mnemonicOf(parseLabel(this.command.get('Label'))) : undefined,
      isSkipped: isInMenu,
      // As on Windows, the keytip is the whole control's and leads to its popup.
      keytip: main.keytip && (() => this.command.get('Keytip') || (isInMenu ? main.keytip!() : '')),
      tip: main.tip,
      ...arrowExtras,
    });
    const submenu = isInMenu && !arrow.disabled ? this.popup : undefined;
    // Under a large image, the label belongs to the arrow.
    const labelsArrow = isLarge && look.image !== undefined;
    // Without one, the label takes one line and leaves the other to the arrow.
    const plainLook = (): TemplateResult =>
      isLarge ? smallLook({ label: look.label }) : this.renderLook(look);
    const mainLook = labelsArrow ? renderImage(look.image) : plainLook();
    const arrowLook = labelsArrow ? largeLook({ label: look.label, hasChevron: true }) : CHEVRON;

    return html`<div class="split ${isLarge ? 'tall' : isInMenu ? 'row' : ''}">
      ${renderFace({ ...main, className: `${main.className} main`, submenu, keytip: undefined }, mainLook)}${renderFace(arrow, arrowLook)}
    </div>`;
  }
}
