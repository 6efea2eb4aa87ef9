import { html, nothing, type TemplateResult } from 'lit';
import type { ColorPickerDefinition } from '../../../definition/controls.js';
import type { CommandState } from '../../../framework/command-state.js';
import type { ColorType } from '../../../framework/properties.js';
import type { RibbonContext } from '../../base/context.js';
import { renderFace } from '../../face/face.js';
import { menuHeading, SEPARATOR } from '../../popup/dividers.js';
import { ownItem } from '../../popup/own-item.js';
import { nameColor } from './color-names.js';
import { TEMPLATES, THEME_COLORS } from './palettes.js';

export interface ColorChoice {
  type: ColorType;
  color?: string;
}

export interface PaletteActions {
  recentColors: readonly string[];
  choose(choice: ColorChoice): void;
  preview(choice: ColorChoice): void;
  openDialog(): void;
}

interface Grid {
  heading?: string;
  colors: readonly string[];
  names?: readonly string[];
  rows: number;
}

export function chip(type: ColorType, color?: string): TemplateResult {
  return html`<span class="chip ${type}" .style=${type === 'rgb' ? `background: ${color}` : ''}></span>`;
}

function gridsOf(
  context: RibbonContext,
  command: CommandState,
  definition: ColorPickerDefinition,
  recent: readonly string[],
): Grid[] {
  const { colorTemplate = 'themeColors', themeColorGridRows = 6, recentColorGridRows } = definition;
  const { standardColors, columns } = TEMPLATES[colorTemplate];
  const orElse = (own: readonly string[], fallback: string[]): readonly string[] =>
    own.length ? own : fallback;
  const standard: Grid = {
    colors: orElse(command.get('StandardColors'), standardColors),
    names: command.get('StandardColorsTooltips'),
    rows: definition.standardColorGridRows ?? standardColors.length / columns,
  };
  if (colorTemplate !== 'themeColors') return [standard];

  const { strings } = context;
  const theme: Grid = {
    heading: command.get('ThemeColorsCategoryLabel') || strings.themeColors,
    colors: orElse(command.get('ThemeColors'), THEME_COLORS),
    names: command.get('ThemeColorsTooltips'),
    rows: themeColorGridRows,
  };
  const grids = [
    theme,
    { ...standard, heading: command.get('StandardColorsCategoryLabel') || strings.standardColors },
  ];
  if (!recentColorGridRows || recent.length === 0) return grids;
  return [
    ...grids,
    {
      heading: command.get('RecentColorsCategoryLabel') || strings.recentColors,
      colors: recent,
      rows: recentColorGridRows,
    },
  ];
}

/** The items of a colour picker's menu. */
export function renderPalette(
  context: RibbonContext,
  command: CommandState,
  definition: ColorPickerDefinition,
  actions: PaletteActions,
): TemplateResult {
  const { strings } = context;
  const {
    colorTemplate = 'themeColors',
    isAutomaticColorButtonVisible = true,
    isNoColorButtonVisible = true,
  } = definition;
  const { columns = TEMPLATES[colorTemplate].columns, chipSize = TEMPLATES[colorTemplate].chipSize } =
    definition;
  const isHighlight = colorTemplate === 'highlightColors';
  const currentType = command.get('ColorType');
  // A colour may stand in two grids, and only one swatch can be the checked one.
  let current = currentType === 'rgb' ? command.get('Color').toLowerCase() : undefined;

  const swatch = (color: string, name = nameColor(color, strings)): TemplateResult => {
    const choice: ColorChoice = { type: 'rgb', color: color.toLowerCase() };
    const checked = choice.color === current;
    if (checked) current = undefined;
    return renderFace(
      {
        name,
        description: choice.color,
        className: 'swatch',
        role: 'menuitemradio',
        checked,
        tip: () => ({ title: name, description: choice.color }),
        preview: () => actions.preview(choice),
        run: () => actions.choose(choice),
      },
      chip('rgb', color),
    );
  };
  const grid = ({ heading, colors, names, rows }: Grid): TemplateResult =>
    html`<div role="group" aria-label=${heading ?? nothing}>
      ${menuHeading(heading)}
      <div
        class="swatches ${chipSize}-chips"
        .style=${`grid-template-columns: repeat(${columns}, minmax(0, max-content))`}
      >
        ${colors.slice(0, rows * columns).map((color, at) => swatch(color, names?.[at] || undefined))}
      </div>
    </div>`;
  const special = (type: ColorType, label: string): TemplateResult =>
    ownItem(context, {
      label,
      image: html`<span class="image">${chip(type)}</span>`,
      checked: currentType === type,
      isRadio: true,
      staysOpen: true,
      preview: () => actions.preview({ type }),
      run: () => actions.choose({ type }),
    });

  return html`${isAutomaticColorButtonVisible && !isHighlight ? [special('automatic', command.get('AutomaticColorLabel') || strings.automaticColor), SEPARATOR] : nothing}
  ${gridsOf(context, command, definition, actions.recentColors).map(grid)}
  ${!isHighlight || isNoColorButtonVisible ? SEPARATOR : nothing}
  ${isHighlight ? nothing : ownItem(context, { label: command.get('MoreColorsLabel') || strings.moreColors, staysOpen: true, run: actions.openDialog })}
  ${isNoColorButtonVisible ? special('noColor', command.get('NoColorLabel') || strings.noColor) : nothing}`;
}
