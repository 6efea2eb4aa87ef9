export const NAMESPACES =
  'xmlns="http://schemas.microsoft.com/windows/2009/Ribbon" xmlns:web="urn:ui-ribbon:web"';

export interface MarkupParts {
  /** The content of the first group of the Home tab. */
  controls?: string;
  /** The content of the Home tab, in place of that group. */
  groups?: string;
  /** Further tabs. */
  tabs?: string;
  /** Further children of `<Ribbon>`. */
  ribbon?: string;
  /** Further children of `<Application.Views>`. */
  views?: string;
  /** The attributes of commands, or their whole elements. Any other command is labelled with its name and has an icon. */
  commands?: Record<string, string>;
}

export const svg = (color: string) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><rect width="8" height="8" fill="${color}"/></svg>`)}`;

export const ICON = `web:Icon="${svg('black')}"`;

/** Whole markup from its parts. `#Name` is short for `CommandName="Name"`. */
export function markup({
  controls = '',
  groups,
  tabs = '',
  ribbon = '',
  views = '',
  commands = {},
}: MarkupParts) {
  const home = `<Tab #Home>${groups ?? `<Group #Main>${controls}</Group>`}</Tab>`;
  const body = `<Ribbon><Ribbon.Tabs>${home}${tabs}</Ribbon.Tabs>${ribbon}</Ribbon>${views}`;
  const used = [...body.matchAll(/ #(\w+)/g)].map(([, name]) => name);
  const declarations = [...new Set([...used, ...Object.keys(commands)])].map((name) => {
    const own = Object.hasOwn(commands, name) ? commands[name] : `LabelTitle="${name}" ${ICON}`;
    return own.startsWith('<')
      ? `<Command Name="${name}">${own}</Command>`
      : `<Command Name="${name}" ${own}/>`;
  });
  return `<Application ${NAMESPACES}>
<Application.Commands>${declarations.join('')}</Application.Commands>
<Application.Views>${body.replace(/ #(\w+)/g, ' CommandName="$1"')}</Application.Views>
</Application>`;
}

export const buttons = (count: number, prefix = 'B', from = 1) =>
  Array.from({ length: count }, (_, index) => `<Button #${prefix}${index + from}/>`).join('');

export const applicationMenu = (content: string) =>
  `<Ribbon.ApplicationMenu><ApplicationMenu #File>${content}</ApplicationMenu></Ribbon.ApplicationMenu>`;

export const split = (name: string, buttonItem: string, items: string) =>
  `<SplitButton #${name}><SplitButton.ButtonItem>${buttonItem}</SplitButton.ButtonItem>${items}</SplitButton>`;
