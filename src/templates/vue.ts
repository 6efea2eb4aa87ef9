// Lets Vue's templates check the tags. It has types only: name it in `types` in tsconfig.json.
import type { HTMLAttributes, PublicProps } from 'vue';
import type { RibbonEventMap, UIFramework } from '../index.js';
import type { ElementOf, Listener, Merged, Tag, TemplateProperties } from './tags.js';

type PascalCase<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${PascalCase<Rest>}`
  : Capitalize<Name>;

type Events = RibbonEventMap & { click: MouseEvent; input: Event; change: Event };

type Listeners<Name extends Tag> = {
  [Type in keyof Events as `on${PascalCase<Type>}`]?: Listener<Name, Events[Type]>;
};

/** Vue's checker takes `v-model` for a `modelValue` prop, though on an element it binds `value`. */
type Model<Properties> = 'value' extends keyof Properties ? { modelValue?: Properties['value'] } : unknown;

type Props<Name extends Tag> = TemplateProperties<Name> & Model<TemplateProperties<Name>> & Listeners<Name>;

/** The checker sees a custom element as a component. A template ref to it is the element. */
type VueTags = {
  [Name in Tag]: new () => ElementOf<Name> & { $props: Merged<HTMLAttributes & PublicProps, Props<Name>> };
};

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges into Vue's
  interface GlobalComponents extends VueTags {}
}

declare module '@vue/reactivity' {
  /** A framework in a `ref` keeps its type, which unwrapping would strip of its private members. */
  interface RefUnwrapBailTypes {
    uiRibbon: UIFramework;
  }
}
