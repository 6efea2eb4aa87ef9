import { byRole, click, item, rightClick, shown } from './page.js';

export const quickAccess = (defaults: string, attributes = '') =>
  `<Ribbon.QuickAccessToolbar><QuickAccessToolbar #Toolbar ${attributes}><QuickAccessToolbar.ApplicationDefaults>${defaults}</QuickAccessToolbar.ApplicationDefaults></QuickAccessToolbar></Ribbon.QuickAccessToolbar>`;

export const toolbar = (root?: Element) => byRole('toolbar', 'Quick Access Toolbar', root);
export const copies = (root?: Element) =>
  shown('[data-copy]', root).map((copy) => copy.getAttribute('command'));

export async function addToToolbar(target: Element) {
  await rightClick(target);
  await click(item('Add to Quick Access Toolbar'));
}
