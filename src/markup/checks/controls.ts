import type {
  ColorPickerDefinition,
  ControlDefinition,
  FontControlDefinition,
  InRibbonGalleryDefinition,
} from '../../definition/controls.js';
import type { RibbonDefinition } from '../../definition/ribbon.js';
import { buttonItemOf, forEachUse, menuGroups } from '../../definition/walk.js';
import type { Reporter } from '../reporter.js';
import { upperFirst } from '../../definition/schema/values.js';

export function checkControls(definition: RibbonDefinition, reporter: Reporter): void {
  const firstFonts = new Map<unknown, FontControlDefinition>();
  forEachUse(definition, (use, _kind, parent) => {
    if (!('type' in use)) return;
    const control = use as ControlDefinition;
    if ('modes' in control && parent !== definition.applicationMenu) {
      const message = 'ApplicationModes applies to tabs, groups and the top level of the application menu.';
      reporter.atPart(control, 'SC1037', message, 'ApplicationModes');
    }
    if ('page' in control && definition.applicationMenu?.style !== 'backstage') {
      reporter.atPart(
        control,
        'UR2003',
        'web:Page needs web:Style="Backstage" on the ApplicationMenu.',
        'web:Page',
      );
    }
    if (control.type === 'splitButton' && !buttonItemOf(control)) {
      reporter.atPart(control, 'SC1065', 'A SplitButton needs a Button, ToggleButton or CheckBox to run.');
    }
    if (control.type === 'inRibbonGallery') checkColumns(control, reporter);
    if (control.type === 'dropDownColorPicker') checkColorPicker(control, reporter);
    if (control.type !== 'fontControl') return;
    const key = control.command ?? control;
    if (!firstFonts.has(key)) firstFonts.set(key, control);
    checkFontControl(control, reporter);
    checkFontsAgree(control, firstFonts.get(key)!, reporter);
  });
}

function checkColumns(gallery: InRibbonGalleryDefinition, reporter: Reporter): void {
  const { maxColumns, minColumnsLarge, maxColumnsMedium, minColumnsMedium } = gallery;
  const counts = [maxColumns, minColumnsLarge, maxColumnsMedium, minColumnsMedium].filter(
    (count) => count !== undefined,
  );
  if (counts.some((count, at) => count > (counts[at - 1] ?? count))) {
    const message =
      'MaxColumns, MinColumnsLarge, MaxColumnsMedium and MinColumnsMedium must not increase in that order.';
    reporter.atPart(gallery, 'SC1067', message);
  }
}

const IGNORED_BY_TEMPLATE = {
  themeColors: [],
  standardColors: ['themeColorGridRows', 'recentColorGridRows'],
  highlightColors: ['themeColorGridRows', 'recentColorGridRows', 'isAutomaticColorButtonVisible'],
} as const;

function checkColorPicker(picker: ColorPickerDefinition, reporter: Reporter): void {
  const { colorTemplate = 'themeColors' } = picker;
  for (const field of IGNORED_BY_TEMPLATE[colorTemplate]) {
    if (picker[field] === undefined) continue;
    const attribute = upperFirst(field);
    reporter.atPart(
      picker,
      'SC2003',
      `${attribute} does not apply to ${upperFirst(colorTemplate)}.`,
      attribute,
    );
  }
}

const FIXED_BY_FONT_TYPE = {
  fontOnly: [['isHighlightButtonVisible', false]],
  fontWithColor: [],
  richFont: [
    ['isUnderlineButtonVisible', true],
    ['isStrikethroughButtonVisible', true],
    ['isHighlightButtonVisible', true],
  ],
} as const;

function checkFontControl(font: FontControlDefinition, reporter: Reporter): void {
  const { fontType = 'fontOnly', minimumFontSize = 1, maximumFontSize = 9999 } = font;
  for (const [field, fixed] of FIXED_BY_FONT_TYPE[fontType]) {
    if ((font[field] ?? fixed) === fixed) continue;
    const attribute = upperFirst(field);
    reporter.atPart(font, 'SC1035', `${attribute} must be ${fixed} with ${upperFirst(fontType)}.`, attribute);
  }
  if (maximumFontSize <= minimumFontSize) {
    reporter.atPart(
      font,
      'SC1068',
      'MaximumFontSize must be greater than MinimumFontSize.',
      'MaximumFontSize',
    );
  }
}

const SHARED_FONT_FIELDS = [
  ['minimumFontSize', 1, 'SC1069'],
  ['maximumFontSize', 9999, 'SC1069'],
  ['showTrueTypeOnly', false, 'SC1070'],
  ['showVerticalFonts', true, 'SC1071'],
] as const;

function checkFontsAgree(
  font: FontControlDefinition,
  first: FontControlDefinition,
  reporter: Reporter,
): void {
  for (const [field, usual, code] of SHARED_FONT_FIELDS) {
    if ((font[field] ?? usual) === (first[field] ?? usual)) continue;
    const attribute = upperFirst(field);
    reporter.atPart(
      font,
      code,
      `${attribute} must be ${first[field] ?? usual}, as on the first FontControl of "${font.command}".`,
      attribute,
    );
  }
}

export function checkContextPopups(definition: RibbonDefinition, reporter: Reporter): void {
  const { miniToolbars = [], contextMenus = [], contextMaps = [] } = definition;
  const menuNames = new Set(contextMenus.map(({ name }) => name));
  const toolbarNames = new Set<string>();

  for (const toolbar of miniToolbars) {
    if (toolbarNames.has(toolbar.name)) {
      reporter.atPart(
        toolbar,
        'SC1018',
        `An earlier MiniToolbar is already named "${toolbar.name}".`,
        'Name',
      );
    }
    toolbarNames.add(toolbar.name);
    const controls = menuGroups(toolbar.items).flatMap((group) => group.items ?? []);
    const secondFont = controls.filter(({ type }) => type === 'fontControl')[1];
    if (secondFont) reporter.atPart(secondFont, 'SC1057', 'A MiniToolbar takes one FontControl at most.');
    for (const spinner of controls.filter(({ type }) => type === 'spinner')) {
      reporter.atPart(spinner, 'UR2001', 'A Spinner in a MiniToolbar works here, but may not on Windows.');
    }
  }
  for (const map of contextMaps) {
    if (map.contextMenu !== undefined && !menuNames.has(map.contextMenu)) {
      reporter.atPart(
        map,
        'SC1006',
        `There is no ContextMenu named "${map.contextMenu}".${reporter.didYouMean(map.contextMenu, () => menuNames)}`,
        'ContextMenu',
      );
    }
    if (map.miniToolbar !== undefined && !toolbarNames.has(map.miniToolbar)) {
      reporter.atPart(
        map,
        'SC1007',
        `There is no MiniToolbar named "${map.miniToolbar}".${reporter.didYouMean(map.miniToolbar, () => toolbarNames)}`,
        'MiniToolbar',
      );
    }
  }
}
