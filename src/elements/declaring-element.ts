import { attributeOf, parseAttribute, propertiesOf, type AttributeType } from './attributes.js';
import { isOwnWrite, writeAttribute } from './binding.js';
import { complain } from './complain.js';
import { ownerOfChange } from './content.js';
import { declarationsAround, type Declarations } from './declarations.js';
import type { RibbonTag } from './types.js';
import { VALUE_RULES, valueRuleOf } from './values.js';

// Importing the package on a server must not throw.
const Base = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

/** The attributes that change a command's values, and leave the ribbon's structure as it is. */
const VALUE_ATTRIBUTES = new Set(['disabled', 'hidden', 'active', 'min', 'max', 'step', 'unit']);

/** Here `disabled` and `hidden` bear on other elements too, or there is no command to give them to. */
const STRUCTURAL = /^ribbon-(?:tab|group|row|separator|item|quick-access)$/;

const CONTENT = { subtree: true, childList: true, characterData: true, attributes: true };

let contents: MutationObserver | undefined;

function onContentChanged(records: MutationRecord[]): void {
  for (const element of new Set(records.map(ownerOfChange))) {
    const declarations = element && declarationsAround(element);
    if (element?.localName === 'ribbon-item') declarations?.markChanged();
    else declarations?.bindingOf(element!)?.refresh();
  }
}

/** One of the `ribbon-*` elements. It draws nothing: it tells its ribbon that there is something new to read. */
export class DeclaringElement extends Base {
  static properties: string[] = [];

  #owner: Declarations | undefined;
  #items: unknown;

  connectedCallback(): void {
    this.#takeEarlyProperties();
    this.#owner = declarationsAround(this);
    this.#owner?.markChanged();
    // A component that passes it on to a ribbon through a slot may have yet to draw.
    if (!this.#owner) setTimeout(() => this.#complainIfAlone());
    if (!(this.parentElement instanceof DeclaringElement))
      (contents ??= new MutationObserver(onContentChanged)).observe(this, CONTENT);
  }

  /** If it has left the page along with its ribbon, there is nothing new to read. */
  disconnectedCallback(): void {
    if (declarationsAround(this) !== this.#owner) this.#owner?.markChanged();
  }

  attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    const owner = this.#owner;
    if (!owner || isOwnWrite()) return;
    const binding = owner.bindingOf(this);
    if (binding && name === valueRuleOf(this)?.attribute) return owner.giveValue(this);
    if (before === after) return;
    const bearsOnOthers =
      STRUCTURAL.test(this.localName) || (name === 'disabled' && this.localName === 'ribbon-contextual-tabs');
    if (binding && VALUE_ATTRIBUTES.has(name) && !bearsOnOthers) binding.refresh();
    else owner.markChanged();
  }

  /** As on a native button, it does all that a press would. */
  override click(): void {
    if (!this.#owner?.press(this)) super.click();
  }

  /** Makes the class for one tag. */
  static for(tag: RibbonTag): CustomElementConstructor {
    const types = propertiesOf(tag);
    const hasItems = /combo-box|gallery|recent-items/.test(tag);
    const Tagged = class extends DeclaringElement {
      static override properties = [...Object.keys(types), ...(hasItems ? ['items'] : [])];
      static observedAttributes = Object.keys(types).map(attributeOf);
    };
    const define = (name: string, descriptor: PropertyDescriptor): unknown =>
      Object.defineProperty(Tagged.prototype, name, { configurable: true, ...descriptor });

    for (const [name, type] of Object.entries(types)) {
      if (type === 'state') define(name, DeclaringElement.#stateProperty(tag));
      else if (name !== 'hidden') define(name, reflectedProperty(name, type));
    }
    if (hasItems) define('items', DeclaringElement.#itemsProperty);
    if (tag === 'ribbon-context-popup') {
      define('showAt', {
        value(this: DeclaringElement, x: number, y: number) {
          if (!this.#owner)
            throw new Error('showAt needs the <ribbon-context-popup> to be inside a <ui-ribbon>.');
          this.#owner.showPopup(this, x, y);
        },
      });
    }
    return Tagged;
  }

  static #stateProperty(tag: RibbonTag): PropertyDescriptor {
    const rule = VALUE_RULES[tag]!;
    return {
      get(this: DeclaringElement) {
        const binding = this.#owner?.bindingOf(this);
        return binding ? binding.readValue(this) : rule.parse(this);
      },
      set(this: DeclaringElement, value: unknown) {
        const text = rule.format(value);
        // The attribute may be right already while the command is not, if the framework has set that.
        if (this.getAttribute(rule.attribute) !== text) writeAttribute(this, rule.attribute, text);
        else this.#owner?.giveValue(this);
      },
    };
  }

  static readonly #itemsProperty: PropertyDescriptor = {
    get(this: DeclaringElement) {
      return this.#items;
    },
    set(this: DeclaringElement, items: unknown) {
      this.#items = items;
      this.#owner?.bindingOf(this)?.refresh();
    },
  };

  /** A property that was set before the element was defined hides the class's own. */
  #takeEarlyProperties(): void {
    const own = this as unknown as Record<string, unknown>;
    for (const name of Object.keys(own)) {
      if (!(this.constructor as typeof DeclaringElement).properties.includes(name)) continue;
      const value = own[name];
      delete own[name];
      own[name] = value;
    }
  }

  #complainIfAlone(): void {
    if (!this.isConnected) return;
    this.#owner = declarationsAround(this);
    this.#owner?.markChanged();
    const isOutermost = !(
      this.parentElement?.closest('ui-ribbon') ?? this.parentElement instanceof DeclaringElement
    );
    if (!this.#owner && isOutermost) complain(this, 'must stand inside a <ui-ribbon>.');
  }
}

function reflectedProperty(name: string, type: AttributeType): PropertyDescriptor {
  const attribute = attributeOf(name);
  return {
    get(this: Element) {
      // Frameworks call the DOM's methods `before` and `after` on any node.
      if (name in Element.prototype) return Element.prototype[name as 'before'];
      const text = this.getAttribute(attribute);
      if (type === 'flag') return text !== null;
      return text === null ? undefined : parseAttribute(type, text);
    },
    set(this: Element, value: unknown) {
      // Frameworks hand over an attribute that has no value as an empty string.
      const isAbsent = type === 'flag' ? !value && value !== '' : value === undefined || value === null;
      writeAttribute(this, attribute, isAbsent ? null : type === 'flag' ? '' : String(value));
    },
  };
}
