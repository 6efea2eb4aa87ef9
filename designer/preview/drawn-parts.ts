// Which element of the markup each drawn tab, group and control stands for.
import type { UIRibbonElement } from 'ui-ribbon';
import { nameOf } from '../document/commands.js';
import type { Design, Model } from '../document/design.js';
import { VIEWS } from '../document/views.js';
import type { XmlNode } from '../xml/tree.js';

export function parentOf(element: Element): Element | undefined {
  return element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;
}

/** An element and those around it, innermost first, through shadow roots. */
export function lineageOf(element: Element | undefined): Element[] {
  return element ? [element, ...lineageOf(parentOf(element))] : [];
}

/** The matches that are on show, through shadow roots. */
export function shownIn(root: Element, selector: string): HTMLElement[] {
  return [...(root.shadowRoot?.children ?? []), ...root.children].flatMap((child) => [
    ...(child.matches(selector) && child.checkVisibility({ visibilityProperty: true })
      ? [child as HTMLElement]
      : []),
    ...shownIn(child, selector),
  ]);
}

export function commandNameOf({ commands }: Model, node: XmlNode): string | undefined {
  const written = node.attribute('CommandName')?.value;
  const command = written === undefined ? undefined : commands.find(written);
  return command ? nameOf(command) : written;
}

/** The drawn element of each kind that may lack a command. The ribbon makes up a name for those. */
const DRAWN_AS: Record<string, string> = {
  Tab: '[role=tab]',
  Group: 'ui-ribbon-group',
  ApplicationMenu: 'ui-ribbon-application-menu, ui-ribbon-backstage',
  QuickAccessToolbar: 'ui-ribbon-quick-access',
  SplitButton: 'ui-ribbon-split-button',
  DropDownButton: 'ui-ribbon-drop-down-button',
  Button: 'ui-ribbon-button',
  'web:Slot': 'ui-ribbon-slot',
};

export class DrawnParts {
  /** `modes` gives those that the preview is in. */
  constructor(
    private readonly ribbon: UIRibbonElement,
    private readonly design: Design,
    private readonly modes: () => number[],
  ) {}

  /** The element of the selected tab. */
  get tab(): XmlNode | undefined {
    const header = this.ribbon.shadowRoot?.querySelector('[role=tab][aria-selected=true]');
    return header ? this.nodeOf(header) : undefined;
  }

  /** The innermost element of the markup that a drawn one belongs to. At the least, that is the `Ribbon`. */
  nodeOf(drawn: Element): XmlNode | undefined {
    const { model } = this.design;
    const views = model?.root.child(VIEWS);
    let node = views?.child('Ribbon');
    for (const element of lineageOf(drawn).reverse()) {
      if (element.matches('ui-ribbon-tab')) node = this.tab ?? node;
      else if (element.matches('ui-ribbon-context-popup')) node = views?.child('ContextPopup');
      else if (node && element.hasAttribute('command')) node = this.#matchIn(model!, node, element) ?? node;
    }
    return node;
  }

  /** Undefined for an element that is not on show. A tab is drawn as its header. */
  elementOf(node: XmlNode): HTMLElement | undefined {
    const { model } = this.design;
    const name = model && commandNameOf(model, node);
    const selector = name === undefined ? DRAWN_AS[node.name] : `[command="${CSS.escape(name)}"]`;
    // A split button's half may have the command of an item in its menu, which is the better place to show.
    const found = selector ? shownIn(this.ribbon, selector).filter((each) => this.nodeOf(each) === node) : [];
    return found.find((each) => !each.matches('button')) ?? found[0];
  }

  /** Where several elements would do, the drawn ones are counted off against them. */
  #matchIn(model: Model, scope: XmlNode, element: Element): XmlNode | undefined {
    const name = element.getAttribute('command')!;
    const isTab = element.matches(DRAWN_AS.Tab!);
    const inScope = [...scope.descendants()].filter(
      (node) => isTab === (node.name === 'Tab') && this.#isInMode(node),
    );
    let candidates = inScope.filter((node) => commandNameOf(model, node) === name);
    let twins = `[command="${CSS.escape(name)}"]`;
    if (candidates.length === 0 && !model.commands.find(name)) {
      candidates = inScope.filter(
        (node) => !node.attribute('CommandName') && element.matches(DRAWN_AS[node.name] ?? ':not(*)'),
      );
      twins = `:is(${DRAWN_AS[candidates[0]?.name ?? '']})[command^=InternalCmd]`;
    }
    if (candidates.length < 2) return candidates[0];
    const around = lineageOf(parentOf(element)).find((each) =>
      each.matches('[command], ui-ribbon-tab, ui-ribbon'),
    )!;
    const drawn = shownIn(around, twins).filter((each) => !each.matches('button:not([role=tab], .main)'));
    return candidates[drawn.indexOf(element as HTMLElement)] ?? candidates[0];
  }

  #isInMode(node: XmlNode): boolean {
    return node.lineage.every(
      (each) =>
        !['Tab', 'Group'].includes(each.name) || modesOf(each).some((mode) => this.modes().includes(mode)),
    );
  }
}

export const modesOf = (node: XmlNode): number[] =>
  (node.attribute('ApplicationModes')?.value ?? '0').split(',').map(Number);
