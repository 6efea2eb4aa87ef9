import { html, render, type TemplateResult } from 'lit';
import { focusLabel, viewActions } from '../actions.js';
import type { Design, Model } from '../document/design.js';
import {
  additionsTo,
  addView,
  kindOf,
  viewAround,
  viewChildren,
  VIEWS,
  type Addition,
} from '../document/views.js';
import type { XmlNode } from '../xml/tree.js';
import { labelOf } from './commands-pane.js';
import { BROKEN, renderList, revealSelected, type ListRow } from './list.js';

const OPEN_LEVELS = 3;

/** What tells an element from its siblings. */
export function captionOf({ commands }: Model, node: XmlNode): string {
  const command = commands.usedBy(node);
  const named = ['CommandName', 'Name', 'Group', 'ControlName', 'Size'].flatMap(
    (name) => node.attribute(name)?.value ?? [],
  );
  return (command && labelOf(command)) || named.join(' ');
}

/** Such as `Tab “Home”`. A caption that says the kind already stands alone. */
function titleOf(model: Model, node: XmlNode): string {
  const [kind, caption] = [kindOf(node.name), captionOf(model, node)];
  if (node.name === 'Ribbon' || !caption) return kind;
  return caption.startsWith(kind) ? caption : `${kind} “${caption}”`;
}

type Row = HTMLElement & { subject: XmlNode };

export const nodeOfRow = (row: Element): XmlNode => (row as Row).subject;

export const rowOfNode = (node: XmlNode): HTMLElement | undefined =>
  [...document.querySelectorAll<Row>('#views .row')].find(({ subject }) => subject === node);

/** It names an element across edits that leave its ancestors in their places. */
const keyOf = (node: XmlNode): string =>
  node.lineage
    .map((each) => each.name + each.parent?.children.filter(({ name }) => name === each.name).indexOf(each))
    .join();

export function startViewsPane(pane: HTMLElement, design: Design): void {
  const expanded = new Map<string, boolean>();

  function rowsOf(model: Model, node: XmlNode, level: number, selected?: XmlNode): ListRow[] {
    const children = viewChildren(node);
    const key = children.length ? keyOf(node) : '';
    if (selected !== node && selected?.lineage.includes(node)) expanded.set(key, true);
    const isExpanded = children.length ? (expanded.get(key) ?? level < OPEN_LEVELS) : undefined;
    const toggle = (): void => {
      expanded.set(key, !isExpanded);
      design.selectCurrent(node);
    };
    const row = {
      text: kindOf(node.name, node.parent?.name),
      detail: captionOf(model, node),
      isSelected: node === selected,
      select: () => design.selectCurrent(node),
      subject: node,
      level,
      isExpanded,
      toggle,
    };
    return [
      row,
      ...(isExpanded ? children.flatMap((child) => rowsOf(model, child, level + 1, selected)) : []),
    ];
  }

  /** The selected element, and those around it: after one button, the user mostly wants another beside it. */
  function holders(): XmlNode[] {
    const start = design.selectedView ?? design.model?.root.child(VIEWS)?.child('Ribbon');
    return (start?.lineage ?? []).filter((node) => viewAround(node) === node).reverse();
  }

  function renderAddMenu(model: Model): TemplateResult {
    const add = (depth: number, addition: Addition): void => {
      pane.querySelector<HTMLElement>('[popover]')!.hidePopover();
      design.edit(addView(design.model!.commands, holders()[depth]!, addition));
      focusLabel();
    };
    const sections = holders().map((holder, depth) => {
      const additions = additionsTo(holder);
      const title = `To ${titleOf(model, holder)}`;
      return html`<div role="group" aria-label=${title} ?hidden=${additions.length === 0}>
        <h3>${title}</h3>
        ${additions.map((addition) => html`<button @click=${() => add(depth, addition)}>${kindOf(addition.name, addition.wrapper)}</button>`)}
      </div>`;
    });
    return html`<button popovertarget="add-view">Add</button>
      <div id="add-view" class="menu" popover @beforetoggle=${placeUnderButton}>${sections}</div>`;
  }

  function draw(): void {
    const { model, selectedView } = design;
    const actions = viewActions(design);
    const button = (name: keyof typeof actions, label: string): TemplateResult =>
      html`<button aria-disabled=${!actions[name]} @click=${() => viewActions(design)[name]?.()}>
        ${label}
      </button>`;
    const content =
      model &&
      html`<div class="buttons">
          ${renderAddMenu(model)}${button('remove', 'Delete')}${button('up', 'Up')}${button('down', 'Down')}
        </div>
        ${renderList('Views', rowsOf(model, model.root.child(VIEWS)!, 1, selectedView), () => viewActions(design))}`;
    render(
      html`<h2>Views</h2>
        ${content ?? BROKEN}`,
      pane,
    );
    revealSelected(pane);
  }

  design.onChange(draw);
}

function placeUnderButton({ target }: Event): void {
  const menu = target as HTMLElement;
  const { left, bottom } = menu.previousElementSibling!.getBoundingClientRect();
  menu.style.setProperty('--left', `${left}px`);
  menu.style.setProperty('--top', `${bottom + 2}px`);
}
