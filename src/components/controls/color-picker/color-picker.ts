import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { ColorPickerDefinition } from '../../../definition/controls.js';
import type { CommandState } from '../../../framework/command-state.js';
import type { Execution } from '../../../framework/properties.js';
import { Signal } from '../../../framework/signal.js';
import { closestAcross } from '../../base/dom.js';
import { faceOf } from '../../face/face.js';
import { renderImage } from '../../images/picture.js';
import { menuPartStyles } from '../../popup/menu.styles.js';
import { SplitElement } from '../split-element.js';
import { openColorDialog } from './color-dialog.js';
import { colorPickerStyles } from './color-picker.styles.js';
import { chip, renderPalette, type ColorChoice } from './palette.js';

/** Recent colours are kept by command, so that every copy of a picker shows the same ones. */
const recentColors = new WeakMap<CommandState, Signal<string[]>>();

function recentColorsOf(command: CommandState): Signal<string[]> {
  if (!recentColors.has(command)) recentColors.set(command, new Signal<string[]>([]));
  return recentColors.get(command)!;
}

const toExecution = ({ type, color }: ColorChoice): Execution => [
  'ColorType',
  type,
  type === 'rgb' ? { color } : {},
];

/** A DropDownColorPicker. Its button half applies the current colour again. */
export class ColorPickerElement extends SplitElement<ColorPickerDefinition> {
  static override styles: CSSResultGroup = [SplitElement.styles, menuPartStyles, colorPickerStyles];

  protected override onPopupHide(): void {
    this.#cancelPreview();
    super.onPopupHide();
  }

  protected override render(): TemplateResult {
    const { command } = this;
    const current: ColorChoice = { type: command.get('ColorType'), color: command.get('Color') };
    const spec = { ...this.specFor(command), run: () => this.#choose(current) };
    const look = this.lookFor(command);
    const sample = chip(current.type, current.color);
    const image = html`<span class="image ${look.image ? 'underlined' : ''}"
      >${renderImage(look.image)}${sample}</span
    >`;
    return html`${this.renderHalves(spec, { ...look, image })}${this.popup.render(() => this.#renderMenu(spec.name))}`;
  }

  #renderMenu(name: string): TemplateResult {
    const { context, command } = this;
    const items = renderPalette(context, command, this.definition, {
      recentColors: recentColorsOf(command).get(),
      choose: (choice) => this.#choose(choice),
      preview: (choice) =>
        context.model.previews.show(this, choice.color ?? choice.type, command, toExecution(choice)),
      openDialog: () => this.#openDialog(),
    });
    return html`<ui-ribbon-menu
      .context=${context}
      .name=${name}
      .hasGrid=${true}
      @pointermove=${this.#previewTarget}
      @pointerleave=${this.#cancelPreview}
    >
      <div @focusin=${this.#previewTarget}>${items}</div>
    </ui-ribbon-menu>`;
  }

  #choose(choice: ColorChoice, origin: Element = this): void {
    this.context.run(origin, this.command, toExecution(choice));
  }

  #openDialog(): void {
    const { command } = this;
    const root = closestAcross(this, '.ribbon')!;
    const place = this.getBoundingClientRect();
    this.context.finish();
    openColorDialog(root, place, command.get('Color'), (color) => {
      if (!root.isConnected) return;
      const recent = recentColorsOf(command);
      recent.set([...new Set([color, ...recent.peek()])]);
      this.#choose({ type: 'rgb', color }, this.isConnected ? this : root);
    });
  }

  readonly #previewTarget = (event: Event): void => {
    const preview = faceOf(event)?.spec.preview;
    if (preview && (event as PointerEvent).pointerType !== 'touch') preview();
    else this.#cancelPreview();
  };

  readonly #cancelPreview = (): void => this.context.model.previews.cancel(this);
}
