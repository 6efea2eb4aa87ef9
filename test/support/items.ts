import { svg } from './markup.js';
import { byRole } from './page.js';

export const itemsNamed = (...labels: string[]) => labels.map((label) => ({ label, image: svg('teal') }));
export const manyItems = (count: number) =>
  itemsNamed(...Array.from({ length: count }, (_, at) => `Item ${at}`));
export const option = (name: string, root?: Element) => byRole('option', name, root);

/** Each call of `execute` as its verb and value. */
export const story = (calls: unknown[][]) => calls.map(([, verb, , value]) => `${verb} ${value}`);

export const activeOption = (owner: Element) =>
  (owner.getRootNode() as ShadowRoot).getElementById(owner.getAttribute('aria-activedescendant'));
