// Lets React's JSX check the tags themselves. It has types only: name it in `types` in tsconfig.json.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { ElementOf, Merged, Tag, TemplateAttributes, TemplateListeners } from './tags.js';

type JsxTags = {
  [Name in Tag]: Merged<
    DetailedHTMLProps<HTMLAttributes<ElementOf<Name>>, ElementOf<Name>>,
    TemplateAttributes<Name> & TemplateListeners<Name>
  >;
};

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares its tags in one
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges into React's
    interface IntrinsicElements extends JsxTags {}
  }
}
