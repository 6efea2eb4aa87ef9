/** The ribbon's own texts. `&` marks a mnemonic. */
export const en = {
  tabs: 'Ribbon tabs',
  file: 'File',
  help: 'Help',
  recentItems: 'Recent',
  moreCommands: 'More commands',
  scrollBack: 'Scroll back',
  scrollForward: 'Scroll forward',
  minimize: 'Minimize the Ribbon',
  expand: 'Expand the Ribbon',
  useSimplified: 'Use the simplified Ribbon',
  useClassic: 'Use the classic Ribbon',
  ribbonOptions: 'Ribbon options',
  minimizeItem: 'Mi&nimize the Ribbon',
  simplifiedItem: 'Simp&lified Ribbon',
  moreOptions: (label: string): string => `More options for ${label}`,
};

export type RibbonStrings = typeof en;
