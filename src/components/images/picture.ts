import type { TemplateResult } from 'lit';
import type { DirectiveResult } from 'lit/directive.js';
import { guard } from 'lit/directives/guard.js';
import { cssString } from '../base/dom.js';

/** Makes an element that shows an image. It is the same function for as long as the image is the same. */
export type Picture = () => Element;

/** Stands for a source or a file's text that has yet to arrive. */
export const LOADING = '';

/** Holds the place of an image that is on its way. */
export const BLANK_PICTURE: Picture = () => asImage(document.createElement('span'));

/** Gives an element the class by which it is sized, and any others. */
export function asImage<T extends Element>(element: T, classes = ''): T {
  element.setAttribute('class', `image ${classes}`);
  element.setAttribute('aria-hidden', 'true');
  return element;
}

export function imagePicture(url: string, classes?: string): Picture {
  return () =>
    asImage(Object.assign(document.createElement('img'), { src: url, alt: '', draggable: false }), classes);
}

/** The image under a veil of its own shape, which is clear on the light theme and lightens it on the dark one. */
export function darkInkPicture(url: string): Picture {
  return () => {
    const holder = asImage(document.createElement('span'), 'bitmap dark-ink');
    holder.style.setProperty('--_shape', `url(${cssString(url)})`);
    holder.append(Object.assign(document.createElement('img'), { src: url, alt: '', draggable: false }));
    return holder;
  };
}

/** The image's shape, in the colour of icons. */
export function maskPicture(url: string): Picture {
  return () => {
    const mask = asImage(document.createElement('span'), 'icon tinted masked');
    // The style property, unlike the attribute, is allowed under a strict content security policy.
    mask.style.maskImage = `url(${cssString(url)})`;
    return mask;
  };
}

/** A picture, or one of the ribbon's own drawings. */
export type Image = Picture | TemplateResult;

/** For a template. A picture's element is made once, and kept until the picture is another. */
export function renderImage(image: Image | undefined): DirectiveResult | TemplateResult | undefined {
  return typeof image === 'function' ? guard([image], image) : image;
}
