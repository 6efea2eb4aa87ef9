import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { kindOf } from '../../definition/control-kinds.js';
import type { ControlDefinition, MenuContent } from '../../definition/controls.js';
import { menuGroups, type MenuSection } from '../../definition/walk.js';
import { parseLabel } from '../../layout/label.js';
import { PartElement } from '../base/part-element.js';
import { ControlCache, present } from '../controls/draw-control.js';
import type { Form } from '../controls/presentation.js';
import { menuHeading, SEPARATOR } from '../popup/dividers.js';
import { menuStyles } from '../popup/menu.styles.js';
import type { PopupContent } from '../popup/popup.js';
import { MenuNavigation } from './menu-navigation.js';

const isField = (control: ControlDefinition): boolean => kindOf(control).isField;

/** Neighbours that are all fields, or all not. */
function runsOf(controls: ControlDefinition[]): ControlDefinition[][] {
  const runs: ControlDefinition[][] = [];
  for (const item of controls) {
    const run = runs.at(-1);
    if (run && isField(run[0]!) === isField(item)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

/** What lies beside a menu in the same popup, for the arrow keys to reach. */
export type Neighbours = Partial<
  Record<'start' | 'end' | 'above', () => Pick<PopupContent, 'takeFocus'> | null | undefined>
>;

/**
 * The content of a menu popup.
 *
 * @slot before - Items above those of the markup.
 * @slot - Items below them.
 */
export class MenuElement extends PartElement implements PopupContent {
  static override properties: PropertyDeclarations = {
    items: { attribute: false },
    name: { attribute: false },
    isApplicationMenu: { attribute: false },
  };

  static override styles: CSSResultGroup = menuStyles;

  items: MenuContent | undefined;
  name = '';
  /** The top level of the application menu, which has modes and its own look. */
  isApplicationMenu = false;

  /** Some of its items stand side by side, so the arrows move by position. */
  hasGrid = false;
  neighbours: Neighbours = {};
  /** For content that is drawn only in part: it must draw the items that these letters could mean. */
  beforeLetter: ((letters: string[]) => void) | undefined;

  #cache: ControlCache | undefined;
  readonly #navigation = new MenuNavigation(this);

  takeFocus(where: 'first' | 'last' | 'inside'): void {
    this.#navigation.takeFocus(where);
  }

  handleKey(event: KeyboardEvent): void {
    this.#navigation.handleKey(event);
  }

  protected override render(): TemplateResult {
    const groups = menuGroups(this.items)
      .map((group) => ({ group, controls: this.#shownControls(group) }))
      .filter(({ controls }) => controls.length > 0);
    // ARIA allows no field in a menu, so one that has overflowed there makes it a dialog of smaller menus.
    const hasFields = groups.some(({ controls }) => controls.some(isField));
    return html`<div
      class="menu"
      part="menu"
      role=${hasFields ? 'dialog' : 'menu'}
      tabindex="-1"
      aria-label=${this.name}
    >
      <slot name="before"></slot>
      ${repeat(
        groups,
        ({ group }, index) => (this.items?.includes(group) ? group : index),
        ({ group, controls }, index) => this.#renderGroup(group, controls, index === 0, hasFields),
      )}
      ${this.items?.length === 0 && !this.firstElementChild ? this.#renderEmpty() : nothing}<slot></slot>
    </div>`;
  }

  #renderEmpty(): TemplateResult {
    return html`<div class="no-items" role="menuitem" aria-disabled="true">
      ${this.context.strings.noItems}
    </div>`;
  }

  #shownControls(group: MenuSection): ControlDefinition[] {
    const { model } = this.context;
    if (group.command !== undefined && !model.isVisible(group)) return [];
    const isInMode = (item: ControlDefinition): boolean =>
      !this.isApplicationMenu || model.isInMode('modes' in item ? item : {});
    return (group.items ?? []).filter((item) => isInMode(item) && model.isVisible(item));
  }

  #renderGroup(
    group: MenuSection,
    controls: ControlDefinition[],
    isFirst: boolean,
    hasFields: boolean,
  ): TemplateResult {
    const command = group.command === undefined ? undefined : this.context.model.commandOf(group);
    const heading = command ? parseLabel(command.label).text : '';
    const presentation = { form: this.#formOf(group), disabled: command?.get('Enabled') === false };
    const cache = (this.#cache ??= new ControlCache(this.context));
    const draw = (some: ControlDefinition[]): unknown =>
      repeat(
        some,
        (item) => item,
        (item) => present(cache.elementOf(item), presentation),
      );
    return html`${isFirst ? nothing : SEPARATOR}
      <div role="group" command=${command?.name ?? nothing} aria-label=${heading || nothing}>
        ${menuHeading(heading)}
        ${hasFields ? runsOf(controls).map((run) => (isField(run[0]!) ? draw(run) : html`<div role="menu" aria-label=${heading || this.name}>${draw(run)}</div>`)) : draw(controls)}
      </div>`;
  }

  #formOf(group: MenuSection): Form {
    if (this.isApplicationMenu && this.context.model.definition?.applicationMenu?.style === 'backstage')
      return 'navItem';
    if (this.isApplicationMenu) return group.class === 'standardItems' ? 'item' : 'applicationItem';
    return group.class === 'majorItems' ? 'majorItem' : 'item';
  }
}
