import { html, nothing, render, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { UIRibbonElement } from 'ui-ribbon';
import type { Model } from '../document/design.js';
import { attempt } from '../shell.js';
import type { XmlNode } from '../xml/tree.js';
import { commandNameOf, modesOf } from './drawn-parts.js';

const NARROWEST = 280;

const checkBox = (
  label: string,
  isOn: boolean,
  set: (isOn: boolean) => void,
  isDisabled = false,
): TemplateResult =>
  html`<label class="check"
    ><input
      type="checkbox"
      .checked=${live(isOn)}
      ?disabled=${isDisabled}
      @change=${({ target }: Event) => set((target as HTMLInputElement).checked)}
    />
    ${label}</label
  >`;

const group = (name: string, content: TemplateResult[]): TemplateResult | typeof nothing =>
  content.length
    ? html`<div role="group" aria-label=${name}><span class="detail">${name}</span>${content}</div>`
    : nothing;

/** The controls above the preview, which stand in for an application and its window. */
export class PreviewSwitches {
  #declaredModes: number[] = [];
  #modes = [0];
  #percent = 100;

  constructor(
    private readonly bar: HTMLElement,
    private readonly ribbon: UIRibbonElement,
  ) {
    ribbon.theme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
    ribbon.addEventListener('ribbon-settings-change', () => this.#draw());
    new ResizeObserver(() => this.#draw()).observe(ribbon);
  }

  get modes(): number[] {
    return this.#modes;
  }

  /** Turns on the contextual tabs and the mode in which these nested elements show. */
  makeAvailable(model: Model, way: XmlNode[]): void {
    const { framework } = this.ribbon;
    const bound = way.filter(({ name }) => name === 'Tab' || name === 'Group');
    const shows = (modes: number[]): boolean =>
      bound.every((node) => modesOf(node).some((mode) => modes.includes(mode)));
    const mode = bound
      .flatMap(modesOf)
      .find((each) => each >= 0 && each < 32 && Number.isInteger(each) && shows([each]));
    if (!shows(this.#modes) && mode !== undefined) framework.setModes((this.#modes = [mode]));
    const tabGroup = way.find(({ name }) => name === 'TabGroup');
    const command = tabGroup && commandNameOf(model, tabGroup);
    if (command && framework.getUICommandProperty(command, 'ContextAvailable') === 'notAvailable')
      framework.setUICommandProperty(command, 'ContextAvailable', 'available');
    this.#draw();
  }

  show(model: Model): void {
    this.#declaredModes = [...model.root.descendants()].flatMap(
      (node) => node.attribute('ApplicationModes')?.value.split(',').map(Number) ?? [],
    );
    this.#draw();
  }

  #draw(): void {
    const { ribbon } = this;
    const { framework } = ribbon;
    const { contextualTabs = [], contextMaps = [] } = framework.definition ?? {};
    const modes = [...new Set([0, ...this.#modes, ...this.#declaredModes])]
      .filter((mode) => Number.isInteger(mode) && mode >= 0 && mode < 32)
      .sort((a, b) => a - b);

    const change = (work: (isOn: boolean) => unknown) => (isOn: boolean) => (work(isOn), this.#draw());
    const onSlide = ({ target }: Event): void => {
      this.#percent = (target as HTMLInputElement).valueAsNumber;
      ribbon.style.width = `calc(${NARROWEST}px + (100% - ${NARROWEST}px) * ${this.#percent / 100})`;
    };
    const modeSwitch = (mode: number): TemplateResult => {
      const isOn = this.#modes.includes(mode);
      const set = (): void =>
        framework.setModes(
          (this.#modes = isOn ? this.#modes.filter((other) => other !== mode) : [...this.#modes, mode]),
        );
      return checkBox(String(mode), isOn, change(set), isOn && this.#modes.length === 1);
    };
    const contextSwitch = (command: string | number): TemplateResult =>
      checkBox(
        String(command),
        framework.getUICommandProperty(command, 'ContextAvailable') !== 'notAvailable',
        change((isOn) =>
          framework.setUICommandProperty(command, 'ContextAvailable', isOn ? 'active' : 'notAvailable'),
        ),
      );
    const trigger = (command: string | number): TemplateResult => {
      const show = ({ target }: Event): void => {
        const { left, bottom } = (target as Element).getBoundingClientRect();
        void attempt(() => framework.getView(command).showAtLocation(left, bottom + 4));
      };
      return html`<button @click=${show}>${command}</button>`;
    };
    const width = `${ribbon.offsetWidth} px`;

    render(
      html`<h2>Preview</h2>
        <label class="check"
          >Width
          <input
            type="range"
            step="0.5"
            aria-valuetext=${width}
            .value=${String(this.#percent)}
            @input=${onSlide}
        /></label>
        <span class="detail width">${width}</span>
        ${checkBox(
          'Dark',
          ribbon.theme === 'dark',
          change((isOn) => (ribbon.theme = isOn ? 'dark' : 'light')),
        )}
        ${checkBox(
          'Right to left',
          ribbon.dir === 'rtl',
          change((isOn) => (ribbon.dir = isOn ? 'rtl' : 'ltr')),
        )}
        ${checkBox(
          'Simplified',
          ribbon.layout === 'simplified',
          change((isOn) => (ribbon.layout = isOn ? 'simplified' : 'classic')),
        )}
        ${group('Modes', modes.length > 1 ? modes.map(modeSwitch) : [])}
        ${group('Contextual tabs', contextualTabs.flatMap(({ command }) => command ?? []).map(contextSwitch))}
        ${group('Context popups', contextMaps.flatMap(({ command }) => command ?? []).map(trigger))}`,
      this.bar,
    );
  }
}
