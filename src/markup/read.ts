import type { MenuContent } from '../definition/controls.js';
import { menuGroups } from '../definition/walk.js';
import type { Reporter } from './reporter.js';
import { ELEMENT_NAMES, type ElementRule } from '../definition/schema/index.js';
import {
  elementOf,
  RIBBON_NAMESPACE,
  WEB_NAMESPACE,
  type Field,
  type Part,
  type Slot,
} from '../definition/schema/rule.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE, type XmlAttribute, type XmlElement } from '../xml/read-xml.js';

const SCHEMA_ERROR = 'SC1053';
const HOUSEKEEPING_NAMESPACES = new Set([
  XMLNS_NAMESPACE,
  XML_NAMESPACE,
  'http://www.w3.org/2001/XMLSchema-instance',
]);

/** The name by which the schema knows an element or attribute, whatever prefix the file gave it. */
function schemaName({ uri, local }: { uri: string; local: string }, plainNamespace: string): string {
  return uri === plainNamespace
    ? local
    : uri === WEB_NAMESPACE
      ? `web:${local}`
      : `{${excerpt(uri)}}${local}`;
}

const EXCERPT_LENGTH = 60;

const excerpt = (value: string): string =>
  value.length > EXCERPT_LENGTH ? `${value.slice(0, EXCERPT_LENGTH)}…` : value;

/** Turns elements into parts of a definition. What the schema forbids is reported and left out. */
export class Reader {
  readonly #reporter: Reporter;

  constructor(reporter: Reporter) {
    this.#reporter = reporter;
  }

  readInto(part: Part, element: XmlElement, rule: ElementRule): void {
    this.#readAttributes(part, element, rule);
    this.#readChildren(part, element, rule);
    this.#readText(part, element, rule);
  }

  #readPart(element: XmlElement, rule: ElementRule): unknown {
    const part: Part = rule.type ? { type: rule.type } : {};
    this.#reporter.link(part, element);
    this.readInto(part, element, rule);

    for (const [name, { field, required }] of rule.fields) {
      if (!required || part[field] !== undefined) continue;
      if (!element.attributes.some((attribute) => attribute.name === name)) {
        this.#reporter.atElement(element, 'SC1041', `<${rule.element}> needs the attribute ${name}.`);
      }
      return undefined;
    }
    if (rule.element === 'String' && part.id === undefined && part.symbol === undefined)
      return part.text ?? '';
    if (rule.children.has('Button') && part.items) this.#groupMixedMenu(part, element);
    return part;
  }

  #groupMixedMenu(part: Part, element: XmlElement): void {
    const items = part.items as MenuContent;
    const groups = items.filter((item) => item.type === 'menuGroup').length;
    if (groups === 0 || groups === items.length) return;
    const message = `<${element.name}> holds either controls or menu groups, not both.`;
    this.#reporter.atElement(element, SCHEMA_ERROR, message);
    part.items = menuGroups(items);
  }

  #readAttributes(part: Part, element: XmlElement, rule: ElementRule): void {
    for (const attribute of element.attributes) {
      const written = attribute.name;
      if (HOUSEKEEPING_NAMESPACES.has(attribute.uri)) continue;
      const field = rule.fields.get(schemaName(attribute, ''));
      if (field) {
        this.#readValue(part, field, attribute.value, element, attribute);
      } else {
        const code = written === 'ApplicationModes' ? 'SC1037' : SCHEMA_ERROR;
        const hint = this.#reporter.didYouMean(written, () => rule.fields.keys());
        const message = `<${rule.element}> has no attribute ${excerpt(written)} here.${hint}`;
        this.#reporter.atOffset(attribute.offset, code, message);
      }
    }
  }

  #readText(part: Part, element: XmlElement, rule: ElementRule): void {
    const text = element.text.trim();
    if (!text) return;
    if (!rule.text) {
      this.#reporter.atElement(
        element,
        SCHEMA_ERROR,
        `<${rule.element}> takes no text, but holds "${excerpt(text.split(/\s+/, EXCERPT_LENGTH).join(' '))}".`,
      );
    } else if (!element.children.some((child) => child.local === 'String')) {
      this.#readValue(part, rule.text, text, element);
    }
  }

  #readValue(
    part: Part,
    { field, type }: Field,
    text: string,
    element: XmlElement,
    attribute?: XmlAttribute,
  ): void {
    const value = type.read(text);
    if (value !== undefined) return this.#setOnce(part, field, value, element);
    const message = `${attribute?.name ?? `<${element.name}>`} must be ${type.expected}, not "${excerpt(text)}".${this.#reporter.didYouMean(text, () => type.choices ?? [])}`;
    this.#reporter.atOffset((attribute ?? element).offset, type.code ?? SCHEMA_ERROR, message);
  }

  #setOnce(part: Part, field: string, value: unknown, element: XmlElement): void {
    if (part[field] === undefined) part[field] = value;
    else this.#reporter.atElement(element, 'SC1040', `<${element.name}> sets ${field} a second time.`);
  }

  #readChildren(part: Part, element: XmlElement, rule: ElementRule): void {
    const counts: number[] = [];
    let furthest = 0;
    for (const child of element.children) {
      const name = schemaName(child, RIBBON_NAMESPACE);
      const place = rule.children.get(name);
      if (!place) {
        this.#reportMisplaced(child, name, rule);
        continue;
      }
      const { slot, position } = place;
      const count = (counts[position] = (counts[position] ?? 0) + 1);
      if (count === slot.max + 1) {
        const message = `<${rule.element}> takes at most ${slot.max} of ${describe(slot)}.`;
        this.#reporter.atElement(child, slot.max === 1 ? 'SC1040' : SCHEMA_ERROR, message);
      }
      if (rule.ordered && position < furthest) {
        const message = `<${name}> must come before ${describe(rule.slots[furthest]!)}.`;
        this.#reporter.atElement(child, SCHEMA_ERROR, message);
      }
      furthest = Math.max(furthest, position);

      if (!slot.field) this.readInto(part, child, place.rule);
      else if (slot.max > 1 || count === 1) this.#fill(part, slot.field, slot, child, place.rule);
    }
    rule.slots.forEach((slot, position) => {
      if ((counts[position] ?? 0) >= slot.min) return;
      this.#reporter.atElement(element, 'SC1028', `<${rule.element}> needs ${describe(slot)}.`);
    });
  }

  #fill(part: Part, field: string, slot: Slot, child: XmlElement, rule: ElementRule): void {
    const value = this.#readPart(child, rule);
    if (value === undefined) return;
    if (slot.max === 1) this.#setOnce(part, field, value, child);
    else ((part[field] ??= []) as unknown[]).push(value);
  }

  #reportMisplaced(child: XmlElement, name: string, parent: ElementRule): void {
    const allowed = [...parent.children.keys()];
    const fault = ELEMENT_NAMES.has(name) ? 'is not allowed' : 'is not a ribbon element that can stand';
    const hint =
      this.#reporter.didYouMean(name, () => allowed) || ` It takes ${allowed.join(', ') || 'no elements'}.`;
    const message = `<${excerpt(child.name)}> ${fault} in <${parent.element}>.${hint}`;
    this.#reporter.atElement(child, name === 'ColumnBreak' ? 'SC1029' : SCHEMA_ERROR, message);
  }
}

function describe({ rules }: Slot): string {
  return rules.length > 2 ? 'its controls' : rules.map((rule) => `<${elementOf(rule)}>`).join(' or ');
}
