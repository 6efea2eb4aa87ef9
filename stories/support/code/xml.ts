// Turns a ribbon of elements into markup, by letting a ribbon read them and asking it what they came to.
import { UICollection, UIFramework, type PropertyKey, type RibbonDefinition } from 'ui-ribbon';
import { commandsOf } from 'ui-ribbon/authoring';
import { serializeMarkup } from 'ui-ribbon/markup';
import type { Values } from '../example.js';
import { htmlCode } from './html.js';
import { literal, quoted } from './print.js';

/** All that an element can give its command and markup cannot. A list comes before the choice in it. */
const KEYS: PropertyKey[] = [
  ...(['Enabled', 'Visible', 'ContextAvailable', 'Icon', 'BooleanValue'] as const),
  ...(['Categories', 'ItemsSource', 'RecentItems', 'SelectedItem', 'StringValue'] as const),
  ...(['MinValue', 'MaxValue', 'Increment', 'DecimalPlaces', 'FormatString', 'DecimalValue'] as const),
  ...(['Color', 'ColorType', 'FontProperties'] as const),
];

const CONTROLS = ':not(ribbon-row, ribbon-separator, ribbon-launcher)';

/** In markup every command has a name, and a group is laid out by sizes only if it states one. */
function spellOut(ribbon: Element): void {
  const elements = [...ribbon.querySelectorAll('*')].filter(({ localName }) =>
    localName.startsWith('ribbon-'),
  );
  const taken = new Set(elements.map((element) => element.getAttribute('name')));
  for (const element of elements) {
    if (element.matches('[name], ribbon-item, ribbon-row, ribbon-separator:not([label])')) continue;
    const words = (element.getAttribute('label') ?? element.localName.slice('ribbon-'.length)).match(/\w+/g)!;
    const prefix = /^ribbon-(tab|group)$/.exec(element.localName)?.[1] ?? 'cmd';
    let name = prefix + words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('');
    while (taken.has(name)) name += '_';
    taken.add(name);
    element.setAttribute('name', name);
  }
  for (const group of ribbon.querySelectorAll('ribbon-group:not([template], [size], :has([size]))'))
    group.querySelector(`:scope > ${CONTROLS}`)?.setAttribute('size', 'medium');
}

/** Leaves out what only elements have: an endless list of recent items, and the name of a toolbar that is not there. */
function forMarkup(definition: RibbonDefinition): RibbonDefinition {
  delete definition.applicationMenu?.recentItems?.maxCount;
  for (const map of definition.contextMaps ?? [])
    if (!definition.miniToolbars?.some(({ name }) => name === map.miniToolbar)) delete map.miniToolbar;
  definition.contextMenus = definition.contextMenus?.filter(({ items }) => items?.length);
  return definition;
}

function valueOf(framework: UIFramework, command: string, key: PropertyKey): unknown {
  const value: unknown = framework.getUICommandProperty(command, key);
  if (!(value instanceof UICollection) && !Array.isArray(value)) return value;
  return [...value].map(({ value, category, description, ...item }) => item);
}

/** The values in which the elements' ribbon differs from one that has only loaded the markup. */
async function valuesOf(framework: UIFramework, markup: string): Promise<Values> {
  const bare = new UIFramework();
  await bare.loadUI(markup);
  const values: Values = {};
  for (const { name } of commandsOf(bare.definition!)) {
    for (const key of KEYS) {
      const [value, usual] = [framework, bare].map((each) => valueOf(each, name, key));
      if (literal(value) === literal(usual)) continue;
      const changed = ([field, own]: [string, unknown]): boolean =>
        own !== Reflect.get(usual as object, field);
      (values[name] ??= {})[key] =
        key === 'FontProperties'
          ? Object.fromEntries(Object.entries(value as object).filter(changed))
          : value;
    }
  }
  return values;
}

function contextMenuStatements(popup: Element): string[] {
  return [
    `document.querySelector(${quoted(popup.getAttribute('for')!)}).addEventListener('contextmenu', (event) => {`,
    '  event.preventDefault();',
    `  framework.getView(${quoted(popup.getAttribute('name')!)}).showAtLocation(event.clientX, event.clientY);`,
    '});',
  ];
}

/** The markup of a page's ribbon, and the values that go with it. */
export async function toMarkup(page: DocumentFragment): Promise<{ markup: string; values: Values }> {
  const source = page.querySelector('ui-ribbon')!;
  spellOut(source);
  const ribbon = Object.assign(document.importNode(source, true), { hidden: true });
  const loaded = new Promise((resolve) => ribbon.addEventListener('ribbon-load', resolve));
  document.body.append(ribbon);
  try {
    await loaded;
    const markup = serializeMarkup(forMarkup(ribbon.framework.definition!)).replace(/^<\?xml.*\n/, '');
    return { markup, values: await valuesOf(ribbon.framework, markup) };
  } finally {
    ribbon.remove();
  }
}

/** A page's body with the markup inside its ribbon. It changes `page`. */
export async function xmlCode(page: DocumentFragment, given?: Values): Promise<string> {
  if (page.querySelector('script')) return htmlCode(page, given);
  const { markup, values } = await toMarkup(page);
  const ribbon = page.querySelector('ui-ribbon')!;
  const popups = [...ribbon.querySelectorAll('ribbon-context-popup[for]')].flatMap(contextMenuStatements);
  const script = Object.assign(document.createElement('script'), { type: 'application/xml', text: markup });
  ribbon.replaceChildren(script, ...ribbon.querySelectorAll(':scope > [slot]'));
  return htmlCode(page, values, popups);
}
