import type { RibbonTag } from '../elements/types.js';

const CONTAINERS = [
  'ribbon-tab',
  'ribbon-contextual-tabs',
  'ribbon-group',
  'ribbon-row',
  'ribbon-drop-down-button',
  'ribbon-application-menu',
  'ribbon-quick-access',
  'ribbon-context-popup',
] as const satisfies readonly RibbonTag[];

/** The elements that only hold controls, and run nothing themselves. */
export type ContainerTag = (typeof CONTAINERS)[number];

export const isContainer = (tag: string): boolean => CONTAINERS.some((container) => container === tag);
