import type {
  ControlDefinition,
  ControlSize,
  ControlType,
  GroupContent,
  MenuContent,
  MenuGroupDefinition,
} from '../definition/controls.js';
import { declareInlineCommands } from '../definition/inline-commands.js';
import { UNNAMED } from '../definition/marks.js';
import type { GroupDefinition, RibbonDefinition, TabDefinition } from '../definition/ribbon.js';
import type { Part } from '../definition/schema/rule.js';
import { menuGroups } from '../definition/walk.js';
import { readAttributes } from './attributes.js';
import { childrenOf } from './children.js';
import { complain } from './complain.js';
import { adapt, CONTROL_TYPES, withoutUndefined } from './control-fields.js';
import type { RibbonCommonProperties, RibbonTag } from './types.js';

/** An element that stands for a command. */
export interface Declaration {
  element: Element;
  command: string;
  /** The tab, group or row around it is disabled. */
  isInDisabled: boolean;
  /** Its `<ribbon-item>` children. */
  items: Element[];
}

export interface ReadElements {
  definition: RibbonDefinition;
  controlTypes: ControlType[];
  declarations: Declaration[];
}

/** What a control takes from the elements around it. */
interface Surroundings {
  isDisabled?: boolean;
  size?: ControlSize;
  isInMenu?: boolean;
}

const CONTROLS = Object.keys(CONTROL_TYPES) as RibbonTag[];
const MENU: RibbonTag[] = [...CONTROLS, 'ribbon-separator'];
const FRAME: RibbonTag[] = [
  'ribbon-tab',
  'ribbon-contextual-tabs',
  'ribbon-application-menu',
  'ribbon-quick-access',
  'ribbon-help-button',
  'ribbon-context-popup',
];

const madeUpNames = new WeakMap<Element, string>();
let unnamedCount = 0;

/** An unnamed element keeps one command for life, so its state moves with it. */
function commandNameOf(element: Element, name: string | undefined): string {
  if (!name && !madeUpNames.has(element)) madeUpNames.set(element, `${UNNAMED}#${++unnamedCount}`);
  return name || madeUpNames.get(element)!;
}

/** In a command's label `&` marks a mnemonic, but an element's is plain text. */
const asLabel = (text: string | undefined): string | undefined => text?.replaceAll('&', '&&');

const is = (tag: RibbonTag) => (element: Element) => element.localName === tag;

/** Turns the elements inside a ribbon into a definition. It reads their attributes, but not their state. */
class ElementReader {
  readonly declarations: Declaration[] = [];
  readonly controlTypes = new Set<ControlType>();
  readonly #definition: RibbonDefinition = {};

  read(ribbon: Element): RibbonDefinition {
    const definition = this.#definition;
    for (const child of childrenOf(ribbon, FRAME)) {
      if (is('ribbon-tab')(child)) (definition.tabs ??= []).push(this.#tab(child, {}));
      else if (is('ribbon-contextual-tabs')(child))
        (definition.contextualTabs ??= []).push(this.#contextualTabs(child));
      else if (is('ribbon-context-popup')(child)) this.#contextPopup(child);
      else if (is('ribbon-application-menu')(child))
        this.#once(definition, 'applicationMenu', child, () => this.#applicationMenu(child));
      else if (is('ribbon-quick-access')(child))
        this.#once(definition, 'quickAccessToolbar', child, () => this.#quickAccess(child));
      else this.#once(definition, 'helpButton', child, () => this.#leaf(child, {}));
    }
    return definition;
  }

  #once<Owner>(owner: Owner, field: keyof Owner, element: Element, read: () => unknown): void {
    if (owner[field] === undefined) owner[field] = read() as never;
    else complain(element, 'is the second of its kind here, where there can be only one.');
  }

  /** The part of the definition that any element with a command is. */
  #part(
    element: Element,
    common: RibbonCommonProperties,
    around: Surroundings,
    items: Element[] = [],
  ): Part & { command: string } {
    const { name, label, tooltip, description, icon, keepColors, keytip, shortcut, before, after } = common;
    const command = commandNameOf(element, name);
    const body = around.isInMenu ? undefined : description;
    const isTitle = body !== undefined || label === undefined;
    this.declarations.push({ element, command, isInDisabled: Boolean(around.isDisabled), items });
    return withoutUndefined({
      command,
      label: asLabel(label),
      labelDescription: description,
      tooltipTitle: isTitle ? asLabel(tooltip) : undefined,
      tooltipDescription: isTitle ? body : tooltip,
      icon,
      keepColors,
      keytip,
      shortcut,
      before,
      after,
      origin: element,
    });
  }

  #leaf(element: Element, around: Surroundings): Part & { command: string } {
    childrenOf(element, []);
    return this.#part(element, readAttributes(element, element.localName as RibbonTag), around);
  }

  #contextualTabs(element: Element): Part {
    const attributes = readAttributes(element, 'ribbon-contextual-tabs');
    const part = this.#part(element, attributes, {});
    return {
      ...part,
      tabs: childrenOf(element, ['ribbon-tab']).map((tab) =>
        this.#tab(tab, { isDisabled: attributes.disabled }),
      ),
    };
  }

  #tab(element: Element, around: Surroundings): TabDefinition {
    const attributes = readAttributes(element, 'ribbon-tab');
    const part = this.#part(element, attributes, around);
    const inside = within(around, attributes);
    return {
      ...part,
      groups: childrenOf(element, ['ribbon-group']).map((group) => this.#group(group, inside)),
    };
  }

  #group(element: Element, around: Surroundings): GroupDefinition {
    const attributes = readAttributes(element, 'ribbon-group');
    const { template: sizeDefinition, priority } = attributes;
    const inside = within(around, attributes);
    const controls: GroupContent = [];
    const group = withoutUndefined<GroupDefinition & Part>({
      ...this.#part(element, attributes, around),
      sizeDefinition,
      priority,
      controls,
      isSized: true,
    });
    for (const child of childrenOf(element, [...MENU, 'ribbon-row', 'ribbon-launcher'])) {
      if (is('ribbon-launcher')(child))
        this.#once(group, 'launcher', child, () => this.#launcher(child, inside));
      else if (!is('ribbon-row')(child) && !is('ribbon-separator')(child))
        controls.push(this.#control(child, inside));
      else if (!child.hasAttribute('hidden')) controls.push(this.#layoutPart(child, inside));
    }
    return group;
  }

  /** A launcher is only a name in its group, so its command is declared apart. */
  #launcher(element: Element, around: Surroundings): string {
    const { command: name, origin, before, after, ...fields } = this.#leaf(element, around);
    (this.#definition.commands ??= []).push({ ...fields, name });
    return name;
  }

  /** A row, or a separator in a group. Neither has a command. */
  #layoutPart(element: Element, around: Surroundings): GroupContent[number] {
    const attributes = readAttributes(element, 'ribbon-row');
    const placement = withoutUndefined({ before: attributes.before, after: attributes.after });
    if (is('ribbon-separator')(element)) return { type: 'separator', ...placement };
    const inside = within(around, attributes);
    return {
      type: 'row',
      ...placement,
      controls: childrenOf(element, CONTROLS).map((child) => this.#control(child, inside)),
    };
  }

  #control(element: Element, around: Surroundings): ControlDefinition {
    const tag = element.localName as keyof typeof CONTROL_TYPES;
    const {
      name,
      label,
      icon,
      keepColors,
      tooltip,
      description,
      keytip,
      shortcut,
      disabled,
      hidden,
      before,
      after,
      ...own
    } = readAttributes(element, tag);
    const hasMenu = /drop-down|split|gallery/.test(tag);
    const children = childrenOf(element, [
      ...(/combo|gallery/.test(tag) ? (['ribbon-item'] as const) : []),
      ...(hasMenu ? MENU : []),
    ]);
    const common = { name, label, icon, keepColors, tooltip, description, keytip, shortcut, before, after };
    const control: Part = {
      type: CONTROL_TYPES[tag],
      ...this.#part(element, common, around, children.filter(is('ribbon-item'))),
    };
    if (
      !label &&
      !tooltip &&
      element.firstChild?.nodeType === Node.TEXT_NODE &&
      element.firstChild.nodeValue!.trim()
    )
      complain(element, 'does not show its text. Give it a label.');

    const menu = hasMenu
      ? this.#menu(
          children.filter((child) => !is('ribbon-item')(child)),
          around,
        )
      : undefined;
    Object.assign(control, withoutUndefined({ size: around.size, items: menu, ...own }));
    adapt(control, tag);
    this.controlTypes.add(control.type as ControlType);
    return control as unknown as ControlDefinition;
  }

  /** Once one item has a description, all are drawn large enough for one. */
  #menu(children: Element[], { isDisabled }: Surroundings): MenuContent {
    const inside = { isDisabled, isInMenu: true };
    const content = children.flatMap((child): MenuContent => {
      if (!is('ribbon-separator')(child)) return [this.#control(child, inside)];
      if (child.hasAttribute('hidden')) return [];
      return [
        child.getAttribute('label')
          ? { type: 'separator', ...this.#leaf(child, inside) }
          : (this.#layoutPart(child, inside) as never),
      ];
    });
    if (!children.some((child) => child.getAttribute('description'))) return content;
    return [{ type: 'menuGroup', class: 'majorItems', items: content as MenuGroupDefinition['items'] }];
  }

  #applicationMenu(element: Element): Part {
    const attributes = readAttributes(element, 'ribbon-application-menu');
    const menu: Part = {
      ...this.#part(element, attributes, {}),
      style: attributes.backstage ? 'backstage' : 'menu',
    };
    const children = childrenOf(element, [...MENU, 'ribbon-recent-items']);
    for (const recent of children.filter(is('ribbon-recent-items'))) {
      this.#once(menu, 'recentItems', recent, () => ({
        ...this.#part(
          recent,
          readAttributes(recent, 'ribbon-recent-items'),
          {},
          childrenOf(recent, ['ribbon-item']),
        ),
        enablePinning: false,
        maxCount: Infinity,
      }));
    }
    return {
      ...menu,
      items: this.#menu(
        children.filter((child) => !is('ribbon-recent-items')(child)),
        {},
      ),
    };
  }

  #quickAccess(element: Element): Part {
    const attributes = readAttributes(element, 'ribbon-quick-access');
    const part = this.#part(element, attributes, {});
    const inside = { isDisabled: attributes.disabled };
    return {
      ...part,
      defaults: childrenOf(
        element,
        CONTROLS.filter((tag) => tag !== 'ribbon-slot'),
      ).map((child) => this.#control(child, inside)),
    };
  }

  #contextPopup(element: Element): void {
    const definition = this.#definition;
    const map = this.#part(element, readAttributes(element, 'ribbon-context-popup'), {});
    const { command: name } = map;
    const children = childrenOf(element, [...MENU, 'ribbon-row']);
    const rows = children.filter(is('ribbon-row')).filter((row) => !row.hasAttribute('hidden'));
    const items = this.#menu(
      children.filter((child) => !is('ribbon-row')(child)),
      {},
    );
    const toRow = (row: Element): MenuGroupDefinition => ({
      type: 'menuGroup',
      items: (this.#layoutPart(row, {}) as { controls: ControlDefinition[] }).controls,
    });
    // An empty menu is there all the same, for a contribution to fill.
    (definition.contextMenus ??= []).push({ name, items });
    if (rows.length > 0) (definition.miniToolbars ??= []).push({ name, items: rows.map(toRow) });
    const hasMenu = menuGroups(items).length > 0 || rows.length === 0;
    (definition.contextMaps ??= []).push(
      withoutUndefined({ ...map, contextMenu: hasMenu ? name : undefined, miniToolbar: name }),
    );
  }
}

function within(around: Surroundings, { disabled, size }: RibbonCommonProperties): Surroundings {
  return { isDisabled: around.isDisabled || disabled, size: size ?? around.size };
}

export function readElements(ribbon: Element): ReadElements {
  const reader = new ElementReader();
  const definition = reader.read(ribbon);
  declareInlineCommands(definition);
  return { definition, controlTypes: [...reader.controlTypes], declarations: reader.declarations };
}
