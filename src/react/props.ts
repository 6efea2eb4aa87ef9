import type { ForwardRefExoticComponent, ReactElement, ReactNode, RefAttributes } from 'react';
import type { RibbonEventMap } from '../components/base/events.js';
import type { RibbonElement, RibbonProperties, RibbonTag } from '../elements/types.js';
import type { ContainerTag } from './containers.js';

/** A container's handlers hear any control inside it, which may or may not have a state. */
type TargetOf<Tag extends RibbonTag> = Tag extends ContainerTag
  ? RibbonElement<'ribbon-row'> & { checked?: boolean; value?: unknown }
  : RibbonElement<Tag>;

type Handler<Tag extends RibbonTag, Base extends Event> = (
  event: Base & { target: TargetOf<Tag>; currentTarget: RibbonElement<Tag> },
) => void;

/** They are given the DOM's events, not React's synthetic ones. */
export interface HandlerProps<Tag extends RibbonTag> {
  /** A button was run, by whatever means. */
  onClick?: Handler<Tag, MouseEvent>;
  /** Just before `onChange`. */
  onInput?: Handler<Tag, Event>;
  /** The user committed a new `checked` or `value`. */
  onChange?: Handler<Tag, Event>;
  /** The user ran its command. */
  onExecute?: Handler<Tag, RibbonEventMap['ribbon-execute']>;
  /** The user is pointing at a choice. */
  onPreview?: Handler<Tag, RibbonEventMap['ribbon-preview']>;
  /** The user left that choice without taking it. */
  onPreviewCancel?: Handler<Tag, RibbonEventMap['ribbon-preview-cancel']>;
  /** Its popup is about to be drawn. */
  onOpen?: Handler<Tag, RibbonEventMap['ribbon-open']>;
}

/** `defaultChecked` and `defaultValue`, where there is such a state: its start, if the element is to keep it. */
type DefaultProps<Properties> = {
  [Key in Extract<keyof Properties, 'checked' | 'value'> as `default${Capitalize<Key>}`]?: Properties[Key];
};

/** The props of the component for a tag, such as `RibbonProps<'ribbon-button'>`. */
export type RibbonProps<Tag extends RibbonTag> = Omit<RibbonProperties<Tag>, 'icon'> &
  HandlerProps<Tag> &
  (Tag extends 'ribbon-item' ? unknown : DefaultProps<RibbonProperties<Tag>>) & {
    /** A URL, SVG text, `library:name` or an element, which is copied wherever the command shows. */
    icon?: string | ReactElement;
    id?: string;
    className?: string;
    children?: ReactNode;
  };

export type RibbonComponent<Tag extends RibbonTag> = ForwardRefExoticComponent<
  RibbonProps<Tag> & RefAttributes<RibbonElement<Tag>>
>;
