import { css, html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { SpinnerDefinition } from '../../../definition/controls.js';
import { placesOf } from '../../../definition/decimal-places.js';
import { hasModifier } from '../../base/dom.js';
import { faceOf, renderFace } from '../../face/face.js';
import { CHEVRON } from '../../face/glyphs.js';
import { FieldElement } from '../field-element.js';
import { formatDecimal, parseDecimal, round } from './decimal.js';

const HOLD_DELAY = 400;
const REPEAT_DELAY = 60;
const STEPS_OF_KEY: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };

const spinnerStyles = css`
  .steppers {
    display: grid;
  }

  .up .chevron {
    rotate: 180deg;
  }

  @media (pointer: coarse) {
    .steppers {
      grid-auto-flow: column;
    }
  }
`;

/** A Spinner. */
export class SpinnerElement extends FieldElement<SpinnerDefinition> {
  static override styles: CSSResultGroup = [FieldElement.styles, spinnerStyles];

  #hold: AbortController | undefined;
  #hasRepeated = false;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#hold?.abort();
  }

  protected override get text(): string {
    return this.#format(this.command.get('DecimalValue'));
  }

  protected override get showsImageAlone(): boolean {
    return true;
  }

  protected override commit(text: string, keepsFocus: boolean): void {
    const typed = this.#parse(text);
    const isTaken =
      typed !== undefined && this.#setValue(round(typed, this.command.get('DecimalPlaces')), keepsFocus);
    if (!isTaken && !keepsFocus) this.context.finish(this);
  }

  protected override handleKey(event: KeyboardEvent): boolean {
    const steps = STEPS_OF_KEY[event.key];
    if (!steps || hasModifier(event)) return false;
    this.#step(steps);
    return true;
  }

  protected override settle(): void {
    this.commitDraft(true);
  }

  protected override render(): TemplateResult {
    const { command } = this;
    const { strings } = this.context;
    const spec = this.fieldSpec();
    const [min, max, value] = [command.get('MinValue'), command.get('MaxValue'), command.get('DecimalValue')];
    const input = html`<input
      role="spinbutton"
      tabindex="-1"
      inputmode=${min < 0 ? nothing : 'decimal'}
      autocomplete="off"
      aria-label=${spec.name}
      aria-description=${spec.description || nothing}
      aria-disabled=${spec.disabled || nothing}
      aria-valuemin=${min}
      aria-valuemax=${max}
      aria-valuenow=${value}
      aria-valuetext=${this.text}
      ?readonly=${spec.disabled}
      .spec=${spec}
      @input=${() => (this.hasDraft = true)}
      @keydown=${this.onKeyDown}
      @mousedown=${this.onMouseDown}
      @focus=${this.onFocus}
      @blur=${this.onBlur}
    />`;
    const stepper = (name: string, steps: 1 | -1, isAtLimit: boolean): TemplateResult =>
      renderFace(
        {
          name,
          className: steps > 0 ? 'up' : 'down',
          isSkipped: true,
          disabled: spec.disabled || isAtLimit,
          run: () => this.#hasRepeated || this.#step(steps),
        },
        CHEVRON,
      );
    const steppers = html`<div class="steppers" @pointerdown=${this.#onPointerDown}>
      ${stepper(strings.increase(spec.name), 1, value >= max)}${stepper(strings.decrease(spec.name), -1, value <= min)}
    </div>`;
    const widest = [this.#format(min), this.#format(max)].sort((a, b) => b.length - a.length)[0]!;
    return this.renderFrame(input, steppers, command.get('RepresentativeString') || widest);
  }

  #format(value: number): string {
    const unit = this.command.get('FormatString');
    const number = formatDecimal(
      value,
      this.command.get('DecimalPlaces'),
      this.context.environment.locale.get(),
    );
    return /^\p{L}/u.test(unit) ? `${number} ${unit}` : number + unit;
  }

  #parse(text: string): number | undefined {
    const unit = this.command.get('FormatString').trim().toLowerCase();
    const typed = text.trim().toLowerCase();
    return parseDecimal(
      unit && typed.endsWith(unit) ? typed.slice(0, -unit.length) : typed,
      this.context.environment.locale.get(),
    );
  }

  #step(steps: number): void {
    const { command } = this;
    const from = (this.hasDraft ? this.#parse(this.input.value) : undefined) ?? command.get('DecimalValue');
    const increment = command.get('Increment');
    this.revert();
    this.#setValue(
      round(from + steps * increment, Math.max(command.get('DecimalPlaces'), placesOf(increment))),
      true,
    );
  }

  /** Returns false if the value, once within its limits, is no change. */
  #setValue(wanted: number, keepsFocus: boolean): boolean {
    const { command } = this;
    const value = Math.max(command.get('MinValue'), Math.min(command.get('MaxValue'), wanted));
    if (value === command.get('DecimalValue') || !this.isEnabled()) return false;
    this.context.run(this, command, ['DecimalValue', value, null], keepsFocus);
    return true;
  }

  /** A short press is a click. Held, it steps by itself, and the click at its end is passed over. */
  readonly #onPointerDown = (event: PointerEvent): void => {
    const face = faceOf(event);
    this.#hold?.abort();
    this.#hasRepeated = false;
    if (!face || event.button !== 0) return;
    // Holding is not a long press.
    event.stopPropagation();
    const repeat = (): void => {
      this.#hasRepeated = true;
      this.#step(face.matches('.up') ? 1 : -1);
      timer = setTimeout(repeat, REPEAT_DELAY);
    };
    let timer = setTimeout(repeat, HOLD_DELAY);
    const hold = (this.#hold = new AbortController());
    hold.signal.onabort = () => {
      clearTimeout(timer);
      setTimeout(() => (this.#hasRepeated = false));
    };
    for (const type of ['pointerup', 'pointercancel', 'pointerleave'])
      face.addEventListener(type, () => hold.abort(), { signal: hold.signal });
  };
}
