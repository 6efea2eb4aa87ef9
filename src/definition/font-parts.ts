// To its user a font control is up to twelve controls. Each is a command of its own, such as "cmdFont.bold".
import type { ControlDefinition, FontControlDefinition } from './controls.js';

/** The control that draws each part, in reading order. */
export const FONT_PART_CONTROLS = {
  family: { type: 'comboBox', resizeType: 'verticalResize' },
  // Completion would turn a typed 1 into 10.
  size: { type: 'comboBox', isAutoCompleteEnabled: false },
  grow: { type: 'button' },
  shrink: { type: 'button' },
  bold: { type: 'toggleButton' },
  italic: { type: 'toggleButton' },
  underline: { type: 'toggleButton' },
  strikethrough: { type: 'toggleButton' },
  subscript: { type: 'toggleButton' },
  superscript: { type: 'toggleButton' },
  highlight: { type: 'dropDownColorPicker', colorTemplate: 'highlightColors' },
  color: { type: 'dropDownColorPicker', colorTemplate: 'themeColors', isNoColorButtonVisible: false },
} satisfies Record<string, ControlDefinition>;

export type FontPartName = keyof typeof FONT_PART_CONTROLS;

export const FONT_PART_NAMES = Object.keys(FONT_PART_CONTROLS) as FontPartName[];

/** The parts that a font control's type and options give it. */
export function fontPartsOf(font: FontControlDefinition): FontPartName[] {
  const { fontType = 'fontOnly' } = font;
  const isRich = fontType === 'richFont';
  const hasColor = fontType !== 'fontOnly';
  const hasSteps = font.isGrowShrinkButtonGroupVisible ?? hasColor;
  const has: Partial<Record<FontPartName, boolean>> = {
    grow: hasSteps,
    shrink: hasSteps,
    underline: isRich || font.isUnderlineButtonVisible !== false,
    strikethrough: isRich || font.isStrikethroughButtonVisible !== false,
    subscript: isRich,
    superscript: isRich,
    highlight: isRich || (hasColor && Boolean(font.isHighlightButtonVisible)),
    color: hasColor,
  };
  return FONT_PART_NAMES.filter((part) => has[part] ?? true);
}
