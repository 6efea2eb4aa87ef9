import type { UIRibbonElement } from 'ui-ribbon';
import type { Design } from '../document/design.js';
import { viewAround } from '../document/views.js';
import type { XmlNode } from '../xml/tree.js';
import { commandNameOf, lineageOf, shownIn, type DrawnParts } from './drawn-parts.js';
import type { PreviewSwitches } from './preview-switches.js';

export const painted = (): Promise<void> =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

const OUTLINE = '2px solid light-dark(#c239b3, #ff8df3)';

/** Shows the selected element in the preview: it opens the way there, and outlines it. */
export class PreviewSelection {
  #outlined: HTMLElement | undefined;

  constructor(
    private readonly ribbon: UIRibbonElement,
    private readonly design: Design,
    private readonly parts: DrawnParts,
    private readonly switches: PreviewSwitches,
  ) {
    // All that may draw the selected element anew, or take it away.
    const follow = (): void => void painted().then(() => this.outline());
    for (const type of ['ribbon-open', 'ribbon-tab-change', 'ribbon-settings-change'])
      ribbon.addEventListener(type, follow);
    for (const type of ['pointerup', 'keyup', 'change']) addEventListener(type, follow, true);
    new ResizeObserver(follow).observe(ribbon);
  }

  /** What is not on show is stood in for by the nearest element around it that is, and a command by one that shows it. */
  outline(): void {
    const { selectedView, selectedCommand, model } = this.design;
    const users = selectedCommand && !selectedView ? model!.commands.usersOf(selectedCommand) : [];
    const element = (selectedView?.lineage.toReversed() ?? users).reduce<HTMLElement | undefined>(
      (found, node) => found ?? this.parts.elementOf(node),
      undefined,
    );
    if (element === this.#outlined) return;
    if (this.#outlined) Object.assign(this.#outlined.style, { outline: '', outlineOffset: '' });
    this.#outlined?.removeAttribute('data-selected');
    if (element) Object.assign(element.style, { outline: OUTLINE, outlineOffset: '-2px' });
    element?.setAttribute('data-selected', '');
    this.#outlined = element;
  }

  /**
   * Goes to the selected element's tab, and opens the collapsed group and the menus that it is in. Resolves to false if an
   * edit or another selection came first.
   */
  async reveal(): Promise<boolean> {
    const { design, parts } = this;
    const { selectedView, selectionCount, model } = design;
    if (!selectedView || !model) return true;
    const isOutdated = (): boolean => selectionCount !== design.selectionCount || model !== design.model;
    const way = selectedView.lineage.filter((node) => viewAround(node) === node);
    this.switches.makeAvailable(model, way);
    await painted();
    for (const node of way) {
      if (isOutdated()) return false;
      if (node.name === 'Tab' && node !== parts.tab) this.#press(parts.elementOf(node));
      else if (node !== selectedView && !parts.elementOf(selectedView)) this.open(node);
      else continue;
      await painted();
    }
    if (isOutdated()) return false;
    this.#closeMenusAwayFrom(selectedView);
    return true;
  }

  /** Opens the popup of a control, a collapsed group or a context menu, if it has one that is closed. */
  open(node: XmlNode): void {
    // It would cover the designer.
    if (node.attribute('web:Style')?.value === 'Backstage') return;
    if (node.name === 'ContextMenu' || node.name === 'MiniToolbar') return this.#showContextPopup(node);
    const element = this.parts.elementOf(node);
    this.#press(
      element?.shadowRoot?.querySelector<HTMLElement>(
        'button[aria-haspopup][aria-expanded=false]:not(.main)',
      ),
    );
  }

  close(element: Element): void {
    element.shadowRoot?.querySelector<HTMLElement>('button[aria-expanded=true]:not(.main)')?.click();
  }

  #closeMenusAwayFrom(node: XmlNode): void {
    const around = lineageOf(this.parts.elementOf(node));
    for (const { host } of shownIn(this.ribbon, '[part~=popup]').map(
      (popup) => popup.getRootNode() as ShadowRoot,
    ))
      if (!around.includes(host)) this.close(host);
  }

  #showContextPopup(popup: XmlNode): void {
    const map = [...popup.root.descendants()].find(
      (node) =>
        node.name === 'ContextMap' && node.attribute(popup.name)?.value === popup.attribute('Name')?.value,
    );
    const command = map && commandNameOf(this.design.model!, map);
    const { right, top } = this.ribbon.getBoundingClientRect();
    if (command) this.ribbon.framework.getView(command).showAtLocation(right - 320, top + 40);
  }

  /** While the ribbon is inert, a menu that opens cannot take the focus from the pane that the user is in. */
  #press(button: HTMLElement | null | undefined): void {
    this.ribbon.inert = true;
    button?.click();
    this.ribbon.inert = false;
  }
}
