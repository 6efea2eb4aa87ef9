import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { readSettings, type SavedSettings } from '../../framework/saved-settings.js';
import { afterDrawing } from '../base/drawing.js';
import { PartElement } from '../base/part-element.js';
import { checkBoxStyles } from '../controls/check-box/check-box.styles.js';
import { renderFace } from '../face/face.js';
import { faceStyles } from '../face/face.styles.js';
import { focusablesIn, focusOn } from '../focus/focusables.js';
import { Modal } from '../popup/modal.js';
import { customizeStyles } from './customize.styles.js';
import { Draft } from './draft.js';
import { TabsPane } from './tabs-pane.js';
import { ToolbarPane } from './toolbar-pane.js';
import { pushButton, specOf } from './widgets.js';

export type CustomizePane = 'toolbar' | 'tabs';

const FILE_NAME = 'ribbon-settings.json';

/** The Customize dialog. Nothing changes until the user says OK. */
export class CustomizeElement extends PartElement {
  static override styles: CSSResultGroup = [faceStyles, checkBoxStyles, customizeStyles];

  #draft!: Draft;
  /** The settings when the dialog opened. Another window may change them while it is open. */
  #settingsBefore!: SavedSettings;
  #panes!: { toolbar: ToolbarPane; tabs: TabsPane };
  #pane: CustomizePane = 'toolbar';
  #errorMessage = '';
  readonly #modal = new Modal(this, {
    onShow: () => {
      const pane = this.renderRoot.querySelector('.pane')!;
      focusOn(pane.querySelector<HTMLElement>('[role=tree]') ?? focusablesIn(pane)[0]);
    },
  });

  show(pane: CustomizePane): void {
    const { model } = this.context;
    const redraw = (): void => this.requestUpdate();
    this.#pane = pane;
    this.#panes = { toolbar: new ToolbarPane(redraw), tabs: new TabsPane(redraw, () => this.#focusName()) };
    this.#showDraft(new Draft(model, model.settings.current));
    this.#settingsBefore = structuredClone(this.#draft.settings);
    this.#modal.show();
  }

  protected override render(): TemplateResult | typeof nothing {
    return this.#modal.render(this.context.strings.customize.title, 'dialog', () => this.#renderContent());
  }

  protected override updated(): void {
    // Not `scrollIntoView`, which in a narrow dialog would also scroll from one list to the other.
    for (const { offsetTop, offsetHeight, parentElement } of this.renderRoot.querySelectorAll<HTMLElement>(
      '[aria-selected=true]',
    )) {
      const list = parentElement!;
      list.scrollTop = Math.min(
        offsetTop,
        Math.max(list.scrollTop, offsetTop + offsetHeight - list.clientHeight),
      );
    }
  }

  #renderContent(): TemplateResult {
    const { context } = this;
    const texts = context.strings.customize;
    const switchTo = (pane: CustomizePane, name: string): TemplateResult => {
      const run = (): void => {
        this.#pane = pane;
        this.requestUpdate();
      };
      return renderFace(
        { ...specOf(name), className: 'push switch', checked: pane === this.#pane, run },
        name,
      );
    };
    // `data-page` makes the ribbon leave clicks and right clicks in it to the browser, as for slotted content.
    return html`<div class="sheet" data-page>
      <h2>${texts.title}</h2>
      <div class="buttons">
        ${switchTo('toolbar', context.strings.quickAccess)}${switchTo('tabs', texts.tabsAndGroups)}
      </div>
      <div class="pane">${this.#panes[this.#pane].render(context, this.#draft)}</div>
      ${this.#errorMessage ? html`<div role="alert">${this.#errorMessage}</div>` : nothing}
      <div class="buttons footer">
        ${pushButton(texts.reset, () => this.#showDraft(new Draft(context.model)))}
        ${pushButton(texts.import, () => this.renderRoot.querySelector<HTMLElement>('[type=file]')!.click())}
        ${pushButton(texts.export, () => this.#export())}
        <div class="buttons">
          ${pushButton(texts.ok, () => this.#accept(), 'primary')}${pushButton(texts.cancel, () => this.#modal.hide())}
        </div>
      </div>
      <input type="file" accept=".json" hidden @change=${this.#import} />
    </div>`;
  }

  #focusName(): void {
    afterDrawing(() => {
      const field = this.renderRoot.querySelector<HTMLInputElement>('label input');
      field?.focus();
      field?.select();
    });
  }

  #showDraft(draft: Draft, errorMessage = ''): void {
    this.#draft = draft;
    this.#errorMessage = errorMessage;
    this.requestUpdate();
  }

  #accept(): void {
    const { quickAccessToolbar, tabs } = this.#draft.settings;
    const before = this.#settingsBefore;
    const after = {
      ...before,
      quickAccessToolbar: { ...before.quickAccessToolbar, items: quickAccessToolbar?.items },
      tabs,
    };
    this.#modal.hide();
    this.context.model.settings.applyUserChanges(before, after);
  }

  #export(): void {
    const href = URL.createObjectURL(
      new Blob([JSON.stringify(this.#draft.settings, null, 2)], { type: 'application/json' }),
    );
    Object.assign(this.ownerDocument.createElement('a'), { href, download: FILE_NAME }).click();
    setTimeout(() => URL.revokeObjectURL(href));
  }

  readonly #import = async ({ target }: Event): Promise<void> => {
    const { model, strings } = this.context;
    const input = target as HTMLInputElement;
    const file = input.files![0]!;
    const settings = readSettings(await file.text().catch(() => ''));
    input.value = '';
    if (settings) this.#showDraft(new Draft(model, settings));
    else this.#showDraft(this.#draft, strings.customize.badFile(file.name));
  };
}
