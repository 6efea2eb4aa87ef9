import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { ButtonDefinition } from '../../definition/controls.js';
import type { ApplicationMenuDefinition } from '../../definition/ribbon.js';
import { menuGroups } from '../../definition/walk.js';
import { fileButtonStyles, fileName, renderFileButton } from '../application-menu/file-button.js';
import { afterDrawing } from '../base/drawing.js';
import { emit } from '../base/events.js';
import { PageSlot } from '../base/page-slot.js';
import { PartElement } from '../base/part-element.js';
import { nameOf } from '../face/command-text.js';
import { renderFace, type FaceSpec } from '../face/face.js';
import { faceStyles } from '../face/face.styles.js';
import { glyph } from '../face/glyphs.js';
import { itemLook } from '../face/look.js';
import { focusablesIn, focusOn } from '../focus/focusables.js';
import { commandImage } from '../images/command-image.js';
import type { Image } from '../images/picture.js';
import type { MenuElement } from '../menu/menu.js';
import { SEPARATOR } from '../popup/dividers.js';
import { menuPartStyles } from '../popup/menu.styles.js';
import { Modal } from '../popup/modal.js';
import type { RecentItemsElement } from '../recent-items/recent-items.js';
import { backstageStyles } from './backstage.styles.js';

const BACK = glyph('M13.5 8h-11M7 3.5 2.5 8 7 12.5');
const CLOCK = glyph('M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2m0 3v3.5h2.5');

/** The File button and its backstage: the application menu at full window size, with a page beside its commands. */
export class BackstageElement extends PartElement {
  static override styles: CSSResultGroup = [faceStyles, menuPartStyles, fileButtonStyles, backstageStyles];

  /** Set once, before it is connected. */
  declare definition: ApplicationMenuDefinition;

  #content: PageSlot | undefined;
  #shownPage: ButtonDefinition | undefined;
  /** Kept after another page replaces it, so that its edits can still be reported. */
  #recentItems: RecentItemsElement | undefined;
  #lastEmitted = '';
  #wasEnabled = false;
  readonly #modal = new Modal(this, {
    allowsShortcuts: true,
    onShow: () => {
      focusOn(this.#menu!);
      this.context.openedApplicationMenu(this.definition);
      this.#emitIfChanged();
    },
    onHide: () => {
      this.#recentItems?.reportEdits();
      this.context.backstagePage.set(undefined);
    },
  });

  /** Without a page's name, it starts on the recent items, else on the first page. */
  show(page?: string): void {
    const button = this.#pages().find((each) => each.page === page);
    if (page !== undefined && !button) throw new Error(`The backstage has no page "${page}" on show.`);
    this.context.backstagePage.set(button);
    this.#modal.show();
  }

  hide(): void {
    this.#modal.hide();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#content?.release();
    this.#emitIfChanged();
  }

  get #menu(): MenuElement | null {
    return this.renderRoot.querySelector('ui-ribbon-menu');
  }

  protected override render(): TemplateResult {
    const { context, definition } = this;
    const name = fileName(context, definition);
    return html`${renderFileButton(context, definition, this.#modal)}${this.#modal.render(name, 'backstage', () => this.#renderContent(name))}`;
  }

  protected override updated(): void {
    // Disabling it closes it, but code may still open one that is disabled.
    const isEnabled = this.context.model.commandOf(this.definition).get('Enabled');
    if (this.#wasEnabled && !isEnabled) this.hide();
    this.#wasEnabled = isEnabled;
    if (!this.#modal.isOpen) this.#showPage(undefined);
    this.#content?.claim();
    this.#recentItems =
      this.renderRoot.querySelector<RecentItemsElement>('ui-ribbon-recent-items') ?? this.#recentItems;
    // A listener may focus or measure what is on the page.
    afterDrawing(() => this.#emitIfChanged());
  }

  /** Fires `ribbon-backstage-change` if it has opened, closed or changed page since the last call. */
  #emitIfChanged(): void {
    if (this.#modal.isOpen && !this.#modal.element?.open) return;
    const detail = { open: this.#modal.isOpen, page: this.#modal.isOpen ? this.#shownPage?.page : undefined };
    const state = detail.open ? `open ${detail.page}` : '';
    if (state === this.#lastEmitted) return;
    this.#lastEmitted = state;
    emit(this.context.ribbon, 'ribbon-backstage-change', detail);
  }

  #pages(): ButtonDefinition[] {
    const { model } = this.context;
    return menuGroups(this.definition.items)
      .flatMap(({ items = [] }) => items)
      .filter((item) => item.type === 'button')
      .filter(
        (item) =>
          item.page && model.isInMode(item) && model.isVisible(item) && model.commandOf(item).get('Enabled'),
      );
  }

  #showPage(button: ButtonDefinition | undefined): void {
    if (button === this.#shownPage) return;
    this.#shownPage = button;
    this.#recentItems?.reportEdits();
    this.#content?.release();
    this.#content = button && new PageSlot(this.context, button.page!);
  }

  #renderContent(name: string): TemplateResult {
    const { context, definition } = this;
    const { model, strings, backstagePage } = context;
    const recent =
      definition.recentItems && model.isVisible(definition.recentItems) ? definition.recentItems : undefined;
    const pages = this.#pages();
    const page = pages.find((each) => each === backstagePage.get()) ?? (recent ? undefined : pages[0]);
    backstagePage.set(page);
    this.#showPage(page);

    const recentCommand = recent && model.commandOf(recent);
    const recentName = recentCommand ? nameOf(recentCommand, strings.recentItems) : '';
    const title = page ? nameOf(model.commandOf(page)) : recentName;
    const builtInItem = (spec: FaceSpec, image: Image): TemplateResult =>
      renderFace(
        { className: 'item own nav', ...spec },
        itemLook({ image, label: { text: spec.name, mnemonicAt: -1 } }),
      );
    const recentItem =
      recentCommand &&
      builtInItem(
        {
          name: recentName,
          role: 'menuitem',
          isCurrent: !page,
          keytip: () => recentCommand.get('Keytip') || [...recentName][0]!,
          run: () => backstagePage.set(undefined),
        },
        commandImage(context, recentCommand, false) ?? CLOCK,
      );
    const firstOfPage = {
      takeFocus: () => focusOn(focusablesIn(this.renderRoot.querySelector('.page')!)[0]),
    };

    return html`<div class="rail">
        ${builtInItem({ name: strings.back, className: 'item own nav back', keytip: () => '0', run: () => this.hide() }, BACK)}
        <ui-ribbon-menu
          .context=${context}
          .items=${definition.items}
          .name=${name}
          .isApplicationMenu=${true}
          .neighbours=${{ end: () => firstOfPage }}
        >
          ${recentItem ? html`<div slot="before">${recentItem}${SEPARATOR}</div>` : nothing}
        </ui-ribbon-menu>
      </div>
      <section class="page" part="backstage-page" aria-label=${title || nothing}>
        ${title ? html`<h2>${title}</h2>` : nothing}
        ${
          this.#content?.element ??
          (recent &&
            html`<ui-ribbon-recent-items
              command=${recentCommand!.name}
              full-page
              .context=${context}
              .definition=${recent}
              .neighbours=${{ start: () => this.#menu }}
            ></ui-ribbon-recent-items>`)
        }
      </section>`;
  }
}
