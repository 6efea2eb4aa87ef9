/** The ribbon's own texts. `&` marks a mnemonic. */
export const en = {
  ribbon: 'Ribbon',
  tabs: 'Ribbon tabs',
  file: 'File',
  help: 'Help',
  recentItems: 'Recent',
  moreOptions: (label: string): string => `More options for ${label}`,
};

export type RibbonStrings = typeof en;
