import type { MenuContent } from '../definition/controls.js';
import { declareInlineCommands } from '../definition/inline-commands.js';
import { cloneParts, forEachPart, namesOf } from '../definition/parts.js';
import type { RibbonDefinition } from '../definition/ribbon.js';
import { ROOT_RULE, type ElementRule } from '../definition/schema/index.js';
import { RIBBON_NAMESPACE, WEB_NAMESPACE, type Part, type Slot } from '../definition/schema/rule.js';
import { menuGroups } from '../definition/walk.js';
import { FORBIDDEN_CHARACTER } from '../xml/xml-text.js';

const ALWAYS_WRITTEN = new Set(['Application.Views', 'Ribbon']);

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/**
 * Writes a definition as Windows Ribbon Framework markup.
 * Throws if the definition holds something that markup cannot express.
 */
export function serializeMarkup(definition: RibbonDefinition): string {
  const spelledOut = cloneParts(definition);
  declareInlineCommands(spelledOut, nameMaker(definition));
  const body = writeChildren(spelledOut as Part, ROOT_RULE);
  const usesExtensions = body.some((line) => / web:\w+="|<web:/.test(line));
  const namespaces = ` xmlns="${RIBBON_NAMESPACE}"${usesExtensions ? ` xmlns:web="${WEB_NAMESPACE}"` : ''}`;
  return ['<?xml version="1.0" encoding="utf-8"?>', ...wrap('Application', namespaces, body), ''].join('\n');
}

/** Makes up names that the definition lacks. One that was read from markup may have some that were made here. */
function nameMaker(definition: RibbonDefinition): () => string {
  const taken = new Set<unknown>(definition.commands?.map(({ name }) => name));
  forEachPart(definition as Part, (part) => namesOf(part).forEach((name) => taken.add(name)));
  let count = 0;
  return () => {
    do count++;
    while (taken.has(`Unnamed${count}`));
    return `Unnamed${count}`;
  };
}

function wrap(element: string, attributes: string, children: string[]): string[] {
  if (children.length === 0) return [`<${element}${attributes}/>`];
  return [`<${element}${attributes}>`, ...children.map((line) => `  ${line}`), `</${element}>`];
}

function escape(value: string, attribute: string): string {
  if (FORBIDDEN_CHARACTER.test(value)) {
    throw new TypeError(`${attribute} ${JSON.stringify(value)} holds a character that XML does not allow.`);
  }
  return value.replace(
    /[&<>"\t\n\r]/g,
    (sign) => ENTITIES[sign] ?? `&#x${sign.charCodeAt(0).toString(16).toUpperCase()};`,
  );
}

const isPart = (value: unknown): value is Part =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function writeAttributes(part: Part, rule: ElementRule): string {
  let written = '';
  for (const [name, { field, type }] of rule.fields) {
    const value = part[field];
    if (value === undefined || isPart(value)) continue;
    const text = type.write?.(value) ?? String(value);
    if (type.read(text) === undefined) {
      throw new TypeError(`${name} of <${rule.element}> must be ${type.expected}, not "${text}".`);
    }
    written += ` ${name}="${escape(text, name)}"`;
  }
  return written;
}

/** What a slot's field holds, with the shorthands of hand-written definitions spelt out. */
function valuesOf(part: Part, field: string, slot: Slot, owner: ElementRule): Part[] {
  const value = part[field];
  if (typeof value === 'string' && slot.rules.includes('Image')) return [{ source: value }];
  const values = [value].flat().filter(isPart);
  const isMenu = field === 'items' && part.type !== 'menuGroup';
  const hasGroups = values.some(({ type }) => type === 'menuGroup');
  const inWrapper = owner.element.endsWith('.MenuGroups');
  if (isMenu && owner.children.has('MenuGroup')) {
    const takesSeparators = owner.children.get('MenuGroup')!.rule.children.has('web:Separator');
    if (takesSeparators && values.every(({ type }) => type === 'menuGroup')) return values;
    if (hasGroups || !(inWrapper || owner.children.has('Button'))) {
      return menuGroups(values as unknown as MenuContent) as unknown as Part[];
    }
    return inWrapper ? [] : values;
  }
  // Groups go to the sibling `.MenuGroups` wrapper.
  return isMenu && hasGroups ? [] : values;
}

function writeChildren(part: Part, rule: ElementRule): string[] {
  const places = [...rule.children.values()];
  return rule.slots.flatMap((slot) => {
    const candidates = places.filter((place) => place.slot === slot).map((place) => place.rule);
    if (!slot.field) return writeWrapper(part, candidates[0]!);
    return valuesOf(part, slot.field, slot, rule).flatMap((child) => {
      const childRule = candidates.find(({ type }) => type === undefined || type === child.type);
      if (!childRule)
        throw new TypeError(`Markup does not allow a ${String(child.type)} in <${rule.element}>.`);
      return wrap(childRule.element, writeAttributes(child, childRule), writeChildren(child, childRule));
    });
  });
}

function writeWrapper(part: Part, rule: ElementRule): string[] {
  const attributes = writeAttributes(part, rule);
  const children = writeChildren(part, rule);
  return children.length || ALWAYS_WRITTEN.has(rule.element) ? wrap(rule.element, attributes, children) : [];
}
