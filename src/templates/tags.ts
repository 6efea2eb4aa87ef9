// What a template may write on each tag. The entries for JSX, Vue and Svelte put it in their own terms.
import type { LitElement } from 'lit';
import type { UIRibbonElement } from '../components/ribbon/ribbon.js';
import type { RibbonEventMap } from '../index.js';
import type { RibbonProperties, RibbonTag } from '../elements/types.js';

export type Tag = RibbonTag | 'ui-ribbon';

export type ElementOf<Name extends Tag> = HTMLElementTagNameMap[Name];

type OwnMembers = Omit<UIRibbonElement, keyof LitElement>;

/** The properties of `<ui-ribbon>`, without its methods. */
export type HostProperties = {
  [Key in keyof OwnMembers as OwnMembers[Key] extends CallableFunction ? never : Key]?: OwnMembers[Key];
};

/** The properties that have no attribute. */
export type PropertyOnly = 'items' | 'markup' | 'loadOptions' | 'framework';

/** A template may write a number as text, as in `min="1"`. */
type Written<Value> = Value extends number ? Value | `${number}` : Value;

type PropertiesOf<Name extends Tag> = Name extends RibbonTag ? RibbonProperties<Name> : HostProperties;

/** By the names of the properties, in camel case. */
export type TemplateProperties<Name extends Tag> = {
  [Key in keyof PropertiesOf<Name>]?: Written<PropertiesOf<Name>[Key]> | undefined;
};

type KebabCase<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${KebabCase<Rest>}`
  : Name;

type AttributeName<Key> = Key extends PropertyOnly ? Key : KebabCase<Key & string>;

/** By the names of the attributes, in kebab case. */
export type TemplateAttributes<Name extends Tag> = {
  [Key in keyof TemplateProperties<Name> as AttributeName<Key>]: TemplateProperties<Name>[Key];
};

export type Listener<Name extends Tag, Base> = (event: Base & { currentTarget: ElementOf<Name> }) => void;

/** Listeners for the ribbon's own events, as React 19 and Svelte 5 name them: `onribbon-execute`. */
export type TemplateListeners<Name extends Tag> = {
  [Type in keyof RibbonEventMap as `on${Type}`]?: Listener<Name, RibbonEventMap[Type]>;
};

/** A framework's attributes for any HTML element, with the tag's own in place of those of the same name. */
export type Merged<General, Own> = Omit<General, keyof Own> & Own;
