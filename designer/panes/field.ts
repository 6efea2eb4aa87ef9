import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

export interface Field {
  id: string;
  label: string;
  value: string;
  placeholder?: string;
  choices?: string[];
  /** The id of a list of suggestions. */
  list?: string;
  isMultiline?: boolean;
  /** It is set at each keystroke, rather than when the user is done. */
  isLive?: boolean;
  faultOf?(value: string): string | undefined;
  set(value: string): void;
  /** For a live field: the user has left it, after a change. */
  onDone?(value: string): void;
}

// eslint-disable-next-line no-control-regex -- these are the characters that XML cannot hold
const UNWRITABLE = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;

export const isWritable = (text: string): boolean => !UNWRITABLE.test(text);

/** A long name breaks between its words. */
const breakable = (name: string): unknown[] =>
  name.split(/(?<=[a-z.:])(?=[A-Z])/).map((word) => html`${word}<wbr />`);

/** A row of the property grid. A value with a fault stays in its field, with the reason, and out of the markup. */
export function renderField({
  id,
  label,
  value,
  placeholder,
  choices,
  list,
  isMultiline,
  isLive,
  faultOf,
  set,
  onDone,
}: Field): TemplateResult {
  const onEdit = ({ target, type }: Event): void => {
    const input = target as HTMLInputElement;
    const fault = UNWRITABLE.test(input.value)
      ? 'XML cannot hold one of its characters.'
      : faultOf?.(input.value);
    input.ariaInvalid = fault ? 'true' : null;
    input.nextElementSibling!.textContent = fault ?? '';
    if (!fault && type === (isLive ? 'input' : 'change')) set(input.value);
    if (!fault && type === 'change') onDone?.(input.value);
  };
  const described = `${id}-fault`;
  const options = [...new Set(['', ...(choices ?? []), value])].map(
    (choice) =>
      html`<option .value=${choice} .selected=${live(choice === value)}>
        ${choice || placeholder || '(default)'}
      </option>`,
  );
  const input = choices
    ? html`<select id=${id} @change=${onEdit}>
        ${options}
      </select>`
    : isMultiline
      ? html`<textarea
          id=${id}
          rows="1"
          aria-describedby=${described}
          .value=${value}
          @input=${onEdit}
        ></textarea>`
      : html`<input
          id=${id}
          autocomplete="off"
          spellcheck="false"
          aria-describedby=${described}
          list=${list ?? nothing}
          placeholder=${placeholder ?? nothing}
          .value=${value}
          @input=${onEdit}
          @change=${onEdit}
        />`;
  return html`<label for=${id}>${breakable(label)}</label>${input}<span
      id=${described}
      class="fault"
      aria-live="polite"
    ></span>`;
}
