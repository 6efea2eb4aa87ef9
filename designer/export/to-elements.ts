// Turns a definition into `ribbon-*` elements, and notes all that they cannot say.
import type { CommandDefinition, RibbonDefinition } from 'ui-ribbon';

export interface Tag {
  name: string;
  /** By property name. */
  props: Record<string, unknown>;
  children: Tag[];
}

/** Any part of a definition. Each field is either used or counted as lost, so that none goes unsaid. */
type Part = { [field: string]: unknown; type?: string; command?: string | number };

const parts = (value: unknown): Part[] => (value ?? []) as Part[];
const kebab = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const textOf = (text: unknown): string | undefined =>
  (typeof text === 'object' ? (text as Part).text : text) as string | undefined;

const GALLERY_KINDS: Record<string, string> = {
  dropDownGallery: 'drop-down',
  splitButtonGallery: 'split',
  inRibbonGallery: 'inline',
};

/** The fields that are properties of the same name. */
const SAME =
  /^(?:size|priority|before|after|page|radioGroup|placeholder|item(?:Width|Height)|textPosition|colorTemplate|chipSize|columns|\w+GridRows|is\w+Visible|fontType|m\w+FontSize|show\w+)$/;

/** What is no button keeps its size in a group without a template. */
const NEVER_LARGE = /checkBox|comboBox|spinner|textBox|slot|fontControl|inRibbonGallery/;

export class ElementWriter {
  /** How often each field was left out. */
  readonly lost = new Map<string, number>();
  readonly #described = new Set<unknown>();

  constructor(private readonly definition: RibbonDefinition) {}

  ribbon(): Tag {
    const {
      version,
      name,
      commands,
      sizeDefinitions,
      applicationMenu,
      quickAccessToolbar,
      helpButton,
      tabs,
      contextualTabs,
      contextMaps,
      contextMenus,
      miniToolbars,
      ...rest
    } = this.definition as Part;
    this.#lose(rest);
    // The tabs come first, so that a command is described where it is mainly used.
    const children = [
      ...parts(tabs).map((tab) => this.#tab(tab)),
      ...parts(contextualTabs).map(({ tabs: own, ...group }) =>
        this.#tag('contextual-tabs', group, { hidden: true }, () => parts(own).map((tab) => this.#tab(tab))),
      ),
      ...(applicationMenu ? [this.#applicationMenu(applicationMenu as Part)] : []),
      ...(helpButton ? [this.#tag('help-button', helpButton as Part)] : []),
      ...parts(contextMaps).map((map) => this.#contextPopup(map)),
      ...(quickAccessToolbar ? [this.#quickAccess(quickAccessToolbar as Part)] : []),
    ];
    const unused = (this.definition.commands ?? []).filter((command) => !this.#described.has(command));
    for (const unusedCommand of unused) this.#lose({ unusedCommand });
    return { name: 'ui-ribbon', props: {}, children };
  }

  #lose(fields: object): void {
    for (const [field, value] of Object.entries(fields))
      if (value !== undefined) this.lost.set(field, (this.lost.get(field) ?? 0) + 1);
  }

  #tag(name: string, { type, command, ...fields }: Part, own: Part = {}, children = (): Tag[] => []): Tag {
    const entries = Object.entries(fields);
    this.#lose(Object.fromEntries(entries.filter(([field]) => !SAME.test(field))));
    const props = {
      ...this.#command(command),
      ...Object.fromEntries(entries.filter(([field]) => SAME.test(field))),
      ...own,
    };
    return { name: `ribbon-${name}`, props, children: children() };
  }

  /** A command that was described before is only named, which makes the two elements one command. */
  #command(key: Part['command']): Part {
    const command = this.definition.commands?.find(
      ({ name, id }) => key !== undefined && (name === key || id === key),
    );
    const name = command?.name ?? (key === undefined ? undefined : String(key));
    if (!command || this.#described.has(command)) return { name };
    this.#described.add(command);
    const {
      name: _name,
      label,
      labelDescription,
      tooltipTitle,
      tooltipDescription,
      keytip,
      icon,
      keepColors,
      shortcut,
      smallImages,
      largeImages,
      ...rest
    } = command;
    const title = textOf(label) ?? textOf(tooltipTitle);
    const images = [largeImages, smallImages].flatMap((set) =>
      typeof set === 'string' ? [set] : (set ?? []).map(({ source }) => source),
    );
    this.#lose({
      ...rest,
      mnemonic: /&[^&\s]/.exec(title?.replaceAll('&&', '') ?? '')?.[0],
      tooltipTitle: textOf(tooltipTitle) === title ? undefined : tooltipTitle,
      images: images[icon ? 0 : 1],
    });
    return {
      name,
      label: title?.replace(/&(\S)/g, '$1'),
      icon: (icon ?? images[0])?.replaceAll('\\', '/'),
      keepColors: icon ? keepColors : images.length > 0,
      tooltip: textOf(tooltipDescription),
      description: textOf(labelDescription),
      keytip: textOf(keytip),
      shortcut,
    } satisfies Partial<Record<keyof CommandDefinition | 'tooltip' | 'description', unknown>>;
  }

  #tab({ groups, ...tab }: Part): Tag {
    return this.#tag('tab', tab, {}, () => parts(groups).map((group) => this.#group(group)));
  }

  #group({ controls, launcher, sizeDefinition, ...group }: Part): Tag {
    const content = parts(controls);
    const custom =
      typeof sizeDefinition === 'object'
        ? (sizeDefinition as Part)
        : parts(this.definition.sizeDefinitions).find(({ name }) => name === sizeDefinition);
    const isInRows = String(sizeDefinition).startsWith('ButtonGroups') && !custom;
    const template = custom || isInRows ? undefined : sizeDefinition;
    this.#lose({ customTemplate: custom, rowTemplate: isInRows || undefined });
    return this.#tag('group', group, { template }, () => {
      const tags = isInRows ? this.#rows(content) : content.flatMap((part) => this.#controls(part));
      if (custom) sizeByTemplate(tags, custom);
      else if (!sizeDefinition) sizeAutomatically(tags, content);
      return [
        ...tags,
        ...(launcher === undefined ? [] : [this.#tag('launcher', { command: launcher as string })]),
      ];
    });
  }

  #rows(content: Part[]): Tag[] {
    return content.map((row) => ({
      name: 'ribbon-row',
      props: { size: 'small' },
      children: this.#controls(row),
    }));
  }

  /** Control groups and menu groups give way to what is in them. */
  #controls(part: Part): Tag[] {
    const { type = '', items, controls, ...fields } = part;
    const inner = (): Tag[] => parts(controls).flatMap((each) => this.#controls(each));
    const menu = (): Tag[] => this.#menu(items);
    if (type === 'controlGroup') return inner();
    if (type === 'row') return [this.#tag('row', fields, {}, inner)];
    if (type === 'splitButton') return [this.#splitButton(part)];
    if (type in GALLERY_KINDS) return [this.#gallery(part)];
    if (type === 'dropDownColorPicker') return [this.#tag('color-picker', fields)];
    const { isEditable = true, name, ...rest } = fields;
    const own = type === 'comboBox' ? { editable: isEditable } : type === 'slot' ? { name } : {};
    return [this.#tag(kebab(type), rest, own, menu)];
  }

  #menu(items: unknown): Tag[] {
    return parts(items).flatMap((item, at) => {
      if (item.type !== 'menuGroup') return this.#controls(item);
      const { items: own, class: look, ...group } = item;
      this.#lose({ majorItems: look === 'majorItems' || undefined });
      return [
        ...(at > 0 || group.command !== undefined ? [this.#tag('separator', group)] : []),
        ...this.#menu(own),
      ];
    });
  }

  #splitButton({ command, buttonItem, items, ...split }: Part): Tag {
    const isPush = ({ type }: Part): boolean => type === 'button' || type === 'toggleButton';
    const half =
      (buttonItem as Part | undefined) ??
      parts(items)
        .flatMap((item) => (item.type === 'menuGroup' ? parts(item.items) : [item]))
        .find(isPush);
    this.#lose({ splitButtonCommand: half ? command : undefined });
    return this.#tag(
      'split-button',
      { ...split, command: half?.command ?? command },
      { toggle: half?.type === 'toggleButton' },
      () => this.#menu(items),
    );
  }

  #gallery({ type, items, menuLayout, maxColumns, maxRows, galleryType, ...gallery }: Part): Tag {
    const {
      type: layout,
      columns = layout === 'flowMenuLayout' ? 2 : undefined,
      rows,
      ...rest
    } = (menuLayout ?? {}) as Part;
    const isInline = type === 'inRibbonGallery';
    this.#lose({
      ...rest,
      commandGallery: galleryType === 'commands' || undefined,
      menuLayout: isInline ? menuLayout : undefined,
    });
    const size = isInline ? { columns: maxColumns, rows: maxRows } : { columns, rows };
    return this.#tag('gallery', gallery, { kind: GALLERY_KINDS[type!], ...size }, () => this.#menu(items));
  }

  #applicationMenu({ style, items, recentItems, ...menu }: Part): Tag {
    return this.#tag('application-menu', menu, { backstage: style === 'backstage' }, () => [
      ...this.#menu(items),
      ...(recentItems ? [this.#tag('recent-items', recentItems as Part)] : []),
    ]);
  }

  #quickAccess({ defaults, ...toolbar }: Part): Tag {
    return this.#tag('quick-access', toolbar, {}, () =>
      parts(defaults).flatMap(({ isChecked = true, ...control }) =>
        isChecked ? this.#controls(control) : (this.#lose({ uncheckedDefault: true }), []),
      ),
    );
  }

  #contextPopup({ contextMenu, miniToolbar, ...map }: Part): Tag {
    const itemsOf = (list: unknown, wanted: unknown): Part[] =>
      parts(parts(list).find(({ name }) => name === wanted)?.items);
    return this.#tag('context-popup', map, {}, () => [
      ...itemsOf(this.definition.miniToolbars, miniToolbar).map(({ items }) => ({
        name: 'ribbon-row',
        props: {},
        children: this.#menu(items),
      })),
      ...this.#menu(itemsOf(this.definition.contextMenus, contextMenu)),
    ]);
  }
}

/** Markup makes a group's first three buttons large, unless it states sizes. Elements never do. */
function sizeAutomatically(tags: Tag[], content: Part[]): void {
  const controls = content.flatMap(function flat(part): Part[] {
    return part.type === 'controlGroup' ? parts(part.controls).flatMap(flat) : [part];
  });
  if (controls.some(({ type, size }) => size || type === 'row' || type === 'separator')) return;
  for (const { props } of tags.filter((_tag, at) => !NEVER_LARGE.test(controls[at]!.type!)).slice(0, 3))
    props.size = 'large';
}

/** Gives each control the size that it has in the template's first layout. */
function sizeByTemplate(tags: Tag[], { controlNames, sizes }: Part): void {
  const entriesIn = (item: Part): Part[] =>
    item.type === 'control' ? [item] : parts(item.items).flatMap(entriesIn);
  const names = parts(controlNames).map(({ name }) => name);
  entriesIn(parts(sizes)[0] ?? {}).forEach(({ controlName, imageSize, isLabelVisible }, order) => {
    const tag = tags[names.length > 0 ? names.indexOf(controlName) : order];
    if (tag)
      tag.props.size = imageSize === 'large' ? 'large' : isLabelVisible === false ? 'small' : undefined;
  });
}
