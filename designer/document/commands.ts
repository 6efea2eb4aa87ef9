import type { RibbonDefinition } from 'ui-ribbon';
import { commandsOf, describeElement } from 'ui-ribbon/authoring';
import { insertChild, setAttribute, write, type Change, type NewElement } from '../xml/edits.js';
import type { XmlNode } from '../xml/tree.js';
import { propertyOf, setProperty } from './properties.js';
import { VIEWS } from './views.js';

const LIST = 'Application.Commands';

export const COMMAND_ATTRIBUTES = describeElement(['Application', LIST, 'Command'])!.attributes;

/** They name a sibling, and do not show its command. */
const PLACES = ['web:Before', 'web:After'];

export const nameOf = (command: XmlNode): string => propertyOf(command, 'Name').trim();

/** Ids may be written in decimal or in hexadecimal. */
const keyOf = (written: string): string | number => Number(written) || written.trim();

const INVENTED = /^cmd([A-Za-z]+)\d+$/;

/** Those made since the page was loaded. One in a saved file may be in the application's code by now. */
const inventedNames = new Set<string>();

function buttonHalfOf(view: XmlNode): XmlNode | undefined {
  if (view.name !== 'SplitButton') return undefined;
  return [...view.descendants()].find(({ name }) => name === 'Button' || name === 'ToggleButton');
}

interface Reference {
  node: XmlNode;
  attribute: string;
  key: string | number;
}

/** The declared commands of a document, and what refers to them. */
export class Commands {
  readonly all: XmlNode[];
  readonly #byKey = new Map<string | number, XmlNode>();
  #references: Reference[] | undefined;

  constructor(
    private readonly root: XmlNode,
    private readonly definition: RibbonDefinition,
  ) {
    this.all = root.child(LIST)?.children.filter(({ name }) => name === 'Command') ?? [];
    for (const command of this.all.toReversed()) {
      for (const key of [nameOf(command), keyOf(propertyOf(command, 'Id'))])
        if (key) this.#byKey.set(key, command);
    }
  }

  get names(): string[] {
    return this.all.map(nameOf).filter(Boolean);
  }

  find(nameOrId: string): XmlNode | undefined {
    return this.#byKey.get(keyOf(nameOrId));
  }

  /** A split button without a command of its own goes by that of its button half. */
  usedBy(view: XmlNode): XmlNode | undefined {
    const user = view.attribute('CommandName') ? view : (buttonHalfOf(view) ?? view);
    return this.find(user.attribute('CommandName')?.value ?? '');
  }

  /** The command whose label and icon an element shows. */
  shownBy(view: XmlNode): XmlNode | undefined {
    return this.usedBy(buttonHalfOf(view) ?? view);
  }

  /** Renames a command such as `cmdButton1` after its label. Any other name was chosen by someone, and stays. */
  nameAfter(command: XmlNode, label: string): Change[] {
    const kind = INVENTED.exec(nameOf(command))?.[1];
    const words = label
      .replace(/&(?=\S)/g, '')
      .normalize('NFD')
      .replaceAll('ß', 'ss')
      .replace(/(?![a-z])[\p{L}\p{M}]/giu, '')
      .match(/[a-z\d]+/gi);
    if (!kind || !words || !inventedNames.has(nameOf(command))) return [];
    const prefix = { Tab: 'tab', Group: 'group' }[kind] ?? 'cmd';
    const stem = (prefix + words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('')).slice(0, 90);
    let name = stem;
    for (let number = 2; name !== nameOf(command) && this.#isTaken(name); number++) name = stem + number;
    return name === nameOf(command) ? [] : this.set(command, 'Name', name);
  }

  usersOf(command: XmlNode): XmlNode[] {
    return this.#referencesTo(command).flatMap(({ node, attribute }) =>
      PLACES.includes(attribute) ? [] : node,
    );
  }

  /** The id that it has in the ribbon, whether declared or automatic. */
  idOf(command: XmlNode): number | undefined {
    const wanted = nameOf(command);
    return commandsOf(this.definition).find(({ name }) => name === wanted)?.id;
  }

  /** Why a property cannot have a value, if it cannot. */
  faultOf(command: XmlNode, property: string, value: string): string | undefined {
    const { accepts, expected } = COMMAND_ATTRIBUTES.find(({ name }) => name === property)!;
    if (!value) return property === 'Name' ? 'A command needs a name.' : undefined;
    if (!accepts(value)) return `It must be ${expected}.`;
    const isUnique = ['Name', 'Id', 'Symbol'].includes(property);
    const other =
      isUnique &&
      this.all.find((each) => each !== command && keyOf(propertyOf(each, property)) === keyOf(value));
    return other ? `${nameOf(other) || 'Another command'} has it already.` : undefined;
  }

  /** References by name follow a new name, and those by id a new id. */
  set(command: XmlNode, property: string, value: string): Change[] {
    const keyType = { Name: 'string', Id: 'number' }[property];
    const following = keyType ? this.#referencesTo(command).filter(({ key }) => typeof key === keyType) : [];
    return [
      ...setProperty(command, property, value),
      ...following.flatMap(({ node, attribute }) => setAttribute(node, attribute, value || nameOf(command))),
    ];
  }

  /** A new command such as `cmdButton1`, labelled "Button 1". `planned` are others that are about to be declared. */
  invent(kind: string, planned: NewElement[] = []): NewElement {
    const isTaken = (name: string): boolean =>
      this.#isTaken(name) || planned.some(({ attributes }) => attributes?.Name === name);
    let number = 1;
    while (isTaken(`cmd${kind}${number}`)) number++;
    inventedNames.add(`cmd${kind}${number}`);
    const words = kind.replace(/\B[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
    return { name: 'Command', attributes: { Name: `cmd${kind}${number}`, LabelTitle: `${words} ${number}` } };
  }

  declare(commands: NewElement[], after?: XmlNode): Change[] {
    const { root } = this;
    const list = root.child(LIST);
    if (commands.length === 0) return [];
    if (list)
      return insertChild(list, 'Command', commands.map((command) => write(root, command)).join('\n'), after);
    return insertChild(root, LIST, write(root, { name: LIST, children: commands }));
  }

  #isTaken(name: string): boolean {
    return this.#byKey.has(name) || this.#allReferences.some(({ key }) => key === name);
  }

  #referencesTo(command: XmlNode): Reference[] {
    return this.#allReferences.filter(({ key }) => this.#byKey.get(key) === command);
  }

  get #allReferences(): Reference[] {
    return (this.#references ??= [...(this.root.child(VIEWS)?.descendants() ?? [])].flatMap((node) =>
      node.attributes
        // A control in a place where the schema forbids it still names its command.
        .filter(
          ({ name }) =>
            name === 'CommandName' ||
            node.schema?.attributes.some((info) => info.name === name && info.namesCommand),
        )
        .map(({ name, value }) => ({ node, attribute: name, key: keyOf(value) })),
    ));
  }
}
