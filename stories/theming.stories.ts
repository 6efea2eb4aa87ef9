import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, nothing, render, type TemplateResult } from 'lit';
import { draw } from './support/example.js';
import { manifestOf, type Described } from './support/manifest.js';
import { OFFICE } from './support/office.js';

const meta: Meta = {
  title: 'Look/Theming',
  tags: ['!autodocs'],
  parameters: { options: { showPanel: false } },
};
export default meta;

const PRESETS = { Blue: '#185abd', Green: '#107c41', Orange: '#c43e1c', Purple: '#7719aa' };

function themingPage(): HTMLElement {
  const page = document.createElement('div');
  const sample = draw({ html: OFFICE });
  const { style } = sample.querySelector('ui-ribbon')!;
  const set = (name: string, value: string): void => {
    style.setProperty(name, value);
    update();
  };

  function field({ name, description, type }: Described): TemplateResult {
    const value = style.getPropertyValue(name);
    const onInput = ({ target }: Event): void => set(name, (target as HTMLInputElement).value);
    const isPickable = /^#[\da-f]{6}$/i.test(value);
    const picker = html`<input
      type="color"
      class=${isPickable ? '' : 'unset'}
      aria-label="Pick ${name}"
      .value=${isPickable ? value : PRESETS.Blue}
      @input=${onInput}
    />`;
    return html`<div class="token-field" title=${description?.replace(/`|\(\S+\.md\S*\)|[[\]]/g, '') ?? ''}>
      <label for=${name}>${name}</label>${type?.text === '<color>' ? picker : nothing}
      <input id=${name} type="text" placeholder="default" .value=${value} @input=${onInput} />
    </div>`;
  }

  function update(): void {
    const declarations = [...style].map((name) => `  ${name}: ${style.getPropertyValue(name)};\n`);
    const css = `ui-ribbon {\n${declarations.join('')}}`;
    const reset = (): void => {
      style.cssText = '';
      update();
    };
    render(
      html`<div class="above-workbench">${sample}</div>
        <div class="workbench" dir="ltr">
          <div>
            <h2>Tokens</h2>
            ${manifestOf('ui-ribbon')!.cssProperties!.map(field)}
          </div>
          <div class="beside-tokens">
            <h2>Accents</h2>
            ${Object.entries(PRESETS).map(([name, color]) => html`<button @click=${() => set('--ui-ribbon-accent', color)}>${name}</button> `)}
            <h2>Your CSS</h2>
            <pre tabindex="0">${css}</pre>
            <p>
              <button @click=${() => navigator.clipboard.writeText(css)}>Copy</button>
              <button @click=${reset}>Reset</button>
            </p>
            <p>
              A colour may be <code>light-dark(#fff, #222)</code>, to differ by theme. The manual's Theming
              page has each default.
            </p>
          </div>
        </div>`,
      page,
    );
  }

  update();
  return page;
}

export const Theming: StoryObj = { render: themingPage };
