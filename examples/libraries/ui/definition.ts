// The ribbon as a typed definition. The editor example declares its own in XML.
import type { CommandDefinition, ControlDefinition, GroupDefinition, RibbonDefinition } from 'ui-ribbon';

export const iconUrl = (name: string, size = 24): string => `/${name}_${size}_regular.svg`;

const commands: CommandDefinition[] = [];

function declare(
  name: string,
  label: string,
  keytip?: string,
  icon?: string,
  tooltipDescription?: string,
): string {
  commands.push({ name, label, keytip, icon: icon && iconUrl(icon), tooltipDescription });
  return name;
}

type Declaration = Parameters<typeof declare>;

const button = (...command: Declaration): ControlDefinition => ({
  type: 'button',
  command: declare(...command),
});
const toggle = (...command: Declaration): ControlDefinition => ({
  type: 'toggleButton',
  command: declare(...command),
});
const choice = (...command: Declaration): ControlDefinition => ({
  type: 'dropDownGallery',
  command: declare(...command),
});

const group = (
  label: string,
  icon: string,
  controls: ControlDefinition[],
  sizeDefinition?: string,
): GroupDefinition => ({
  command: declare(`group${commands.length}`, label, undefined, icon),
  controls,
  sizeDefinition,
});

const create = button('Create', '&New library', 'N', 'add_square');
const help = {
  type: 'button',
  command: declare('Help', 'List the &operations', 'E', 'question_circle'),
} as const;
const folders = [
  button('AddFolder', '&Add folder', 'A', 'folder_add'),
  choice(
    'RemoveFolder',
    'R&emove folder',
    'R',
    'folder_prohibited',
    'Take a folder out of the library. Its files stay where they are.',
  ),
  choice('SaveFolder', '&Save location', 'S', 'save', 'Choose the folder that downloads go to.'),
  button('ListFolders', '&List folders', 'L', 'apps_list'),
  button('ManageUI', '&Manage library', 'M', 'settings'),
];
const looks = [
  choice('FolderType', '&Folder type', 'T', 'grid'),
  choice('Icon', '&Icon', 'I', 'icons'),
  toggle('NavPanePinnedState', '&Pin to the top', 'P', 'pin'),
];
const identity = [
  button('Rename', '&Rename', 'N', 'rename'),
  button('Delete', '&Delete library', 'D', 'delete', 'Its files stay where they are.'),
];
const startAndStop = [
  button('start', '&Start', 'S', 'play', 'Start the selected downloads.'),
  button('stop', 'S&top', 'T', 'stop', 'Stop the selected downloads.'),
];

export const definition: RibbonDefinition = {
  commands,
  helpButton: { command: help.command },
  tabs: [
    {
      command: declare('home', 'Home', 'H'),
      groups: [
        group('Libraries', 'library', [
          create,
          button('import', 'Import', 'I', 'arrow_import', 'Read a .library-ms file.'),
          button('export', 'Export', 'X', 'arrow_export', 'Write a .library-ms file.'),
        ]),
        group('View', 'arrow_sort', [
          choice('sortBy', 'Sort by', 'S', 'arrow_sort'),
          choice('arrangeBy', 'Arrange by', 'A', 'group_list'),
          { type: 'checkBox', command: declare('descending', 'Descending', 'D') },
          { type: 'slot', name: 'search', command: declare('search', 'Search', 'F') },
        ]),
      ],
    },
    {
      command: declare('downloads', 'Downloads', 'D'),
      groups: [
        group('Selected', 'arrow_download', [
          button(
            'download',
            'New download',
            'N',
            'arrow_download',
            "Stream an address into the library's save location.",
          ),
          ...startAndStop,
        ]),
        group('All', 'play_circle', [
          button('startAll', 'Start all', 'A', 'play_circle'),
          button('stopAll', 'Stop all', 'O', 'record_stop'),
          button('clear', 'Clear list', 'C', 'broom', 'Forget the downloads that are not running.'),
        ]),
      ],
    },
    {
      command: declare('device', 'Device', 'V'),
      groups: [
        group(
          'Taskbar',
          'app_generic',
          [
            toggle(
              'tabProgress',
              'Progress in tab',
              'P',
              'top_speed',
              'Show downloads in the title and the favicon.',
            ),
            toggle('badge', 'App badge', 'B', 'alert_badge', 'Count running downloads on the installed app.'),
            toggle(
              'mediaKeys',
              'Media keys',
              'M',
              'play_circle',
              'Start and stop all downloads with the media controls.',
            ),
            button('install', 'Install for a jump list', 'J', 'app_generic'),
          ],
          'FourButtons',
        ),
        group('Sensors', 'location', [
          toggle('light', 'Follow the light', 'L', 'brightness_high', 'Make text bolder in bright light.'),
          button('location', 'My location', 'W', 'location'),
        ]),
      ],
    },
  ],
  contextualTabs: [
    {
      command: declare('libraryTools', 'Library Tools'),
      tabs: [
        {
          command: declare('manage', 'Manage', 'M'),
          groups: [
            group('Folders', 'folder', folders),
            group('Appearance', 'icons', looks),
            group('Library', 'library', identity),
          ],
        },
      ],
    },
  ],
  contextMenus: [
    {
      name: 'library',
      items: [folders, looks, identity, [create, help]].map((items) => ({ type: 'menuGroup', items })),
    },
    { name: 'nothing', items: [create, help] },
    { name: 'transfer', items: startAndStop },
  ],
  contextMaps: ['library', 'nothing', 'transfer'].map((name) => ({
    command: `${name}Popup`,
    contextMenu: name,
  })),
};
