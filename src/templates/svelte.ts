// Lets Svelte's templates check the tags. It has types only: name it in `types` in tsconfig.json.
import type { HTMLAttributes } from 'svelte/elements';
import type { ElementOf, Merged, Tag, TemplateAttributes, TemplateListeners } from './tags.js';

type SvelteTags = {
  [Name in Tag]: Merged<HTMLAttributes<ElementOf<Name>>, TemplateAttributes<Name> & TemplateListeners<Name>>;
};

declare module 'svelte/elements' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges into Svelte's
  interface SvelteHTMLElements extends SvelteTags {}
}
