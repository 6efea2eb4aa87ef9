// The views as a tree without its wrappers, the dotted elements such as `Ribbon.Tabs`.
import type { RibbonDefinition } from 'ui-ribbon';
import { describeElement, templateNames } from 'ui-ribbon/authoring';
import { parseMarkup } from 'ui-ribbon/markup';
import {
  copyOf,
  insertBefore,
  insertChild,
  remove,
  setAttribute,
  write,
  type Change,
  type NewElement,
} from '../xml/edits.js';
import type { XmlNode } from '../xml/tree.js';
import type { Commands } from './commands.js';

export const VIEWS = 'Application.Views';

/** Their one kind of child may also stand outside them. */
const TELLING_WRAPPERS = new Map([
  ['SplitButton.ButtonItem', 'button half'],
  ['ScalingPolicy.IdealSizes', 'ideal size'],
]);

/** A command gives these a heading, which most do without. */
const DIVIDERS = ['MenuGroup', 'web:Separator'];

export const isWrapper = (name: string): boolean => name.includes('.') && name !== VIEWS;

export function viewAround(node: XmlNode | undefined): XmlNode | undefined {
  return node?.path.includes(VIEWS) ? node.lineage.findLast(({ name }) => !isWrapper(name)) : undefined;
}

export function viewChildren(node: XmlNode): XmlNode[] {
  return node.children.flatMap((child) => (isWrapper(child.name) ? viewChildren(child) : child));
}

export function kindOf(name: string, wrapper = ''): string {
  const role = TELLING_WRAPPERS.get(wrapper);
  return name === VIEWS ? 'Views' : role ? `${name} (${role})` : name;
}

/** Something that can be added to an element, perhaps inside a wrapper. */
export interface Addition {
  name: string;
  wrapper?: string;
  /** Without this, it goes last. */
  beside?: { sibling: XmlNode; isBefore: boolean };
}

function namesWithRoom(path: string[], children: XmlNode[]): string[] {
  return (describeElement(path)?.children ?? [])
    .filter(
      ({ names, max }) =>
        isWrapper(names[0]!) || children.filter(({ name }) => names.includes(name)).length < max,
    )
    .flatMap(({ names }) => names);
}

export function additionsTo(parent: XmlNode): Addition[] {
  const { path, children } = parent;
  const isMenuItem = ({ name, wrapper }: Addition): boolean => !wrapper && name !== 'MenuGroup';
  const present = viewChildren(parent).map(({ name, parent: holder }) => ({
    name,
    wrapper: holder === parent ? undefined : holder?.name,
  }));
  // A menu holds either controls or menu groups.
  const isMixed = (addition: Addition): boolean =>
    addition.name === 'MenuGroup'
      ? present.some(isMenuItem)
      : isMenuItem(addition) && present.some(({ name }) => name === 'MenuGroup');
  return namesWithRoom(path, children)
    .flatMap((name): Addition[] =>
      isWrapper(name)
        ? namesWithRoom([...path, name], parent.child(name)?.children ?? []).map((inner) => ({
            name: inner,
            wrapper: name,
          }))
        : [{ name }],
    )
    .filter(
      (addition) =>
        !isMixed(addition) && !(addition.name === 'SizeDefinition' && parent.attribute('SizeDefinition')),
    );
}

function insertAddition(parent: XmlNode, { name, wrapper, beside }: Addition, markup: string): Change[] {
  if (beside?.isBefore) return insertBefore(beside.sibling, markup);
  if (beside) return insertChild(beside.sibling.parent!, name, markup, beside.sibling);
  const holder = wrapper ? parent.child(wrapper) : parent;
  if (holder) return insertChild(holder, name, markup);
  const [open = '', inner = '', close = ''] = write(parent, { name: wrapper!, children: [{ name }] }).split(
    '\n',
  );
  const lineStart = `\n${/^\s*/.exec(inner)![0]}`;
  const [change, ...others] = insertChild(
    parent,
    wrapper!,
    `${open}${lineStart}${markup.replaceAll('\n', lineStart)}\n${close}`,
  );
  return [{ ...change!, elementAt: change!.insert.indexOf('<', change!.elementAt! + 1) }, ...others];
}

/** Adds an element with all that it needs to be valid, and a new command for each part that shows one. */
export function addView(commands: Commands, parent: XmlNode, addition: Addition): Change[] {
  const declared: NewElement[] = [];
  const taken = new Set([...parent.root.descendants()].map((node) => node.attribute('Name')?.value));

  const requiredValue = (element: string, attribute: string, path: string[]): string | undefined => {
    if (attribute === 'Size') return path.includes('ScalingPolicy.IdealSizes') ? 'Large' : 'Popup';
    if (attribute === 'Group')
      return parent.lineage
        .find(({ name }) => name === 'Tab')
        ?.child('Group')
        ?.attribute('CommandName')?.value;
    let number = 1;
    while (taken.has(`${element}${number}`)) number++;
    return `${element}${number}`;
  };
  const build = (path: string[]): NewElement => {
    const name = path.at(-1)!;
    const kind = name.replace('web:', '');
    const { attributes, children } = describeElement(path)!;
    const values = Object.fromEntries(
      attributes
        .filter(({ isRequired }) => isRequired)
        .map((info) => [info.name, requiredValue(kind, info.name, path)]),
    );
    // It shows the label of its button half, so that is the one command that it gets. Office repeats it in the menu.
    if (name === 'SplitButton') {
      declared.push(commands.invent(kind, declared));
      const button = { name: 'Button', attributes: { CommandName: declared.at(-1)!.attributes!.Name } };
      return { name, children: [{ name: 'SplitButton.ButtonItem', children: [button] }, button] };
    }
    if (!DIVIDERS.includes(name) && attributes.some((info) => info.name === 'CommandName')) {
      declared.push(commands.invent(kind, declared));
      values.CommandName = declared.at(-1)!.attributes!.Name;
    }
    const needed = children.filter(({ min }) => min > 0).map(({ names }) => names[0]!);
    return { name, attributes: values, children: needed.map((child) => build([...path, child])) };
  };

  const element = build([...parent.path, ...(addition.wrapper ? [addition.wrapper] : []), addition.name]);
  return [...insertAddition(parent, addition, write(parent, element)), ...commands.declare(declared)];
}

/** The attribute by which others name an element, for each kind that has a `Name`. */
const REFERRING_ATTRIBUTES = new Map([
  ['ContextMenu', 'ContextMenu'],
  ['MiniToolbar', 'MiniToolbar'],
  ['SizeDefinition', 'SizeDefinition'],
  ['ControlNameDefinition', 'ControlName'],
]);

/** References follow a new name, unless the old one was shared, and so still stands for something. */
export function setViewAttribute(view: XmlNode, attribute: string, value: string): Change[] {
  const own = setAttribute(view, attribute, value);
  const referring = REFERRING_ATTRIBUTES.get(view.name);
  const oldName = view.attribute('Name')?.value;
  if (attribute !== 'Name' || !referring || !oldName || !value) return own;
  // A control's name holds only inside its template.
  const scope = view.parent!.lineage.find(({ name }) => name === 'SizeDefinition') ?? view.root;
  const having = (name: string): XmlNode[] =>
    [...scope.descendants()].filter((node) => node.attribute(name)?.value === oldName);
  if (having('Name').some((other) => other !== view && other.name === view.name)) return own;
  return [...own, ...having(referring).flatMap((node) => setAttribute(node, referring, value))];
}

/** Whether the schema allows all of an element, with its attributes and children, at the end of a path. */
function isAllowedAt(node: XmlNode, path: string[]): boolean {
  const allowed = describeElement([...path, node.name])?.attributes.map(({ name }) => name);
  // What is at fault where it stands now is no reason to keep it there.
  const isKnown = (attribute: string): boolean =>
    Boolean(node.schema?.attributes.some(({ name }) => name === attribute));
  return (
    allowed !== undefined &&
    node.attributes.every(({ name }) => allowed.includes(name) || !isKnown(name)) &&
    node.children.every((child) => !child.schema || isAllowedAt(child, [...path, node.name]))
  );
}

/** How an element, or a new one of that name, would go into a parent. Undefined if the schema has no room for it. */
export function additionFor(what: XmlNode | string, parent: XmlNode): Addition | undefined {
  const isNew = typeof what === 'string';
  const addition = additionsTo(parent).find(
    ({ name, wrapper = '' }) => name === (isNew ? what : what.name) && !TELLING_WRAPPERS.has(wrapper),
  );
  if (!addition || isNew) return addition;
  return isAllowedAt(what, [...parent.path, ...(addition.wrapper ? [addition.wrapper] : [])])
    ? addition
    : undefined;
}

/** The other elements that could hold it. */
export function destinationsOf(node: XmlNode): XmlNode[] {
  const home = viewAround(node.parent);
  return [...node.root.child(VIEWS)!.descendants()].filter(
    (other) =>
      other !== home &&
      !isWrapper(other.name) &&
      (other.from < node.from || other.from >= node.to) &&
      additionFor(node, other),
  );
}

/** The scaling steps and ideal sizes that name a group. Without the group on their tab, each would be an error. */
function stepsNaming(group: XmlNode): XmlNode[] {
  const name = group.name === 'Group' && group.attribute('CommandName')?.value;
  const isNamed = (node: XmlNode): boolean => node !== group && node.attribute('CommandName')?.value === name;
  const policy = name && !group.parent!.children.some(isNamed) && group.parent!.child('Tab.ScalingPolicy');
  return policy ? [...policy.descendants()].filter((step) => step.attribute('Group')?.value === name) : [];
}

export function removeView(node: XmlNode): Change[] {
  return [node, ...stepsNaming(node)].flatMap(remove);
}

export function moveView(
  node: XmlNode,
  destination: XmlNode,
  addition = additionFor(node, destination)!,
): Change[] {
  const removal = destination === node.parent ? remove(node) : removeView(node);
  return [...insertAddition(destination, addition, copyOf(node)), ...removal];
}

/** The group is read in a ribbon of its own, because a faulty document has fewer groups in its definition than in its text. */
export function groupAlone(group: XmlNode): RibbonDefinition | undefined {
  const { root, source } = group;
  const within = (name: string, inner: string): string =>
    `<${source.names.element(name)}>${inner}</${source.names.element(name)}>`;
  const templates = root.child(VIEWS)?.child('Ribbon')?.child('Ribbon.SizeDefinitions')?.markup ?? '';
  const views = within(
    VIEWS,
    within('Ribbon', templates + within('Ribbon.Tabs', within('Tab', group.markup))),
  );
  return parseMarkup(
    source.text.slice(root.from, root.content!.from) + views + source.text.slice(root.content!.to, root.to),
  ).definition;
}

export function templatesFor(group: XmlNode): string[] {
  const definition = groupAlone(group);
  const parsed = definition?.tabs?.[0]?.groups?.[0];
  return parsed ? templateNames(definition, parsed) : [];
}
