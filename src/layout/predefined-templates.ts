import { controlTypesWhere } from '../definition/control-kinds.js';
import type { ControlType } from '../definition/controls.js';
import type { LayoutItem, TemplateSize } from '../definition/sizes.js';
import { big, collapsed, icons, labelled, range, row, spread } from './template-parts.js';

/** A run of slots that take the same kinds of control. */
export interface SlotRun {
  accepts: readonly ControlType[];
  min: number;
  max: number;
}

export type PredefinedTemplate = Partial<Record<TemplateSize, LayoutItem[][]>> & {
  slots: SlotRun[];
  /** For row templates: how many of the runs each outer control group holds, one to a cluster. */
  clustersPerRow?: number[];
};

const BUTTONS = controlTypesWhere(({ shape }) => shape === 'button' || shape === 'content');
const INPUTS = controlTypesWhere(({ shape }) => shape === 'input' || shape === 'content');

const run = (accepts: ControlType[], min: number, max = min): SlotRun => ({ accepts, min, max });
const buttons = (min: number, max = min): SlotRun => run(BUTTONS, min, max);
const optionalClusters = (...sizes: number[]): SlotRun[] => sizes.map((size) => buttons(0, size));
const gallery = run(['inRibbonGallery'], 1);

const fontControl: PredefinedTemplate = {
  slots: [run(['fontControl'], 1)],
  large: [big(1)],
  medium: [big(1)],
};

const galleryAndButtons = {
  large: [big(1), labelled(2, 4)],
  medium: [collapsed(1), labelled(2, 4)],
  small: [collapsed(1), icons(2, 4)],
};

const upperButtonRows = [row(range(1, 10), [11, 12]), row(range(19, 28), [29])];

const TEMPLATES: Record<string, PredefinedTemplate> = {
  OneButton: { slots: [buttons(1)], large: [big(1)] },
  TwoButtons: { slots: [buttons(2)], large: [big(1, 2)], medium: [labelled(1, 2)] },
  ThreeButtons: { slots: [buttons(3)], large: [big(1, 3)], medium: [labelled(1, 3)] },
  'ThreeButtons-OneBigAndTwoSmall': {
    slots: [buttons(3)],
    large: [big(1, 3)],
    medium: [big(1), labelled(2, 3)],
    small: [big(1), icons(2, 3)],
  },
  ThreeButtonsAndOneCheckBox: {
    slots: [buttons(3), run(['checkBox'], 1)],
    large: [big(1, 2), spread(3, 4)],
    medium: [big(1), labelled(2, 4)],
  },
  FourButtons: {
    slots: [buttons(4)],
    large: [big(1, 4)],
    medium: [big(1), labelled(2, 4)],
    small: [big(1), icons(2, 4)],
  },
  FiveButtons: {
    slots: [buttons(5)],
    large: [big(1, 5)],
    medium: [big(1, 2), labelled(3, 5)],
    small: [big(1, 2), icons(3, 5)],
  },
  FiveOrSixButtons: {
    slots: [buttons(5, 6)],
    large: [big(1, 3), labelled(4, 6)],
    medium: [labelled(1, 6)],
    small: [labelled(1, 3), icons(4, 6)],
  },
  SixButtons: {
    slots: [buttons(6)],
    large: [big(1, 6)],
    medium: [big(1, 3), labelled(4, 6)],
    small: [big(1, 3), icons(4, 6)],
  },
  'SixButtons-TwoColumns': {
    slots: [buttons(6)],
    large: [big(1, 6)],
    medium: [labelled(1, 6)],
    small: [labelled(1, 3), icons(4, 6)],
  },
  SevenButtons: {
    slots: [buttons(7)],
    large: [big(1, 7)],
    medium: [big(1), labelled(2, 7)],
    small: [big(1), labelled(2, 4), icons(5, 7)],
  },
  EightButtons: {
    slots: [buttons(8)],
    large: [big(1, 8)],
    medium: [big(1, 5), labelled(6, 8)],
    small: [big(1, 2), labelled(3, 8)],
  },
  'EightButtons-LastThreeSmall': {
    slots: [buttons(8)],
    large: [big(1, 5), labelled(6, 8)],
    medium: [big(1, 2), labelled(3, 8)],
    small: [big(1, 2), labelled(3, 5), icons(6, 8)],
  },
  NineButtons: {
    slots: [buttons(9)],
    large: [big(1, 9)],
    medium: [labelled(1, 9)],
    small: [labelled(1, 6), icons(7, 9)],
  },
  TenButtons: {
    slots: [buttons(10)],
    large: [big(1, 10)],
    medium: [big(1), labelled(2, 10)],
    small: [big(1), labelled(2, 7), icons(8, 10)],
  },
  ElevenButtons: {
    slots: [buttons(11)],
    large: [big(1, 11)],
    medium: [big(1, 5), labelled(6, 11)],
    small: [big(1, 2), labelled(3, 11)],
  },
  OneFontControl: fontControl,
  OneInRibbonGallery: { slots: [gallery], large: [big(1)], small: [collapsed(1)] },
  InRibbonGalleryAndBigButton: {
    slots: [gallery, buttons(1)],
    large: [big(1, 2)],
    small: [collapsed(1), big(2)],
  },
  'InRibbonGalleryAndButtons-GalleryScalesFirst': { slots: [gallery, buttons(2, 3)], ...galleryAndButtons },
  BigButtonsAndSmallButtonsOrInputs: {
    slots: [buttons(0, 2), run([...BUTTONS, ...INPUTS], 2, 3)],
    large: [big(1, 2), labelled(3, 5)],
    medium: [big(1, 2), icons(3, 5)],
  },
  ButtonGroups: {
    slots: [buttons(2, 10), ...optionalClusters(2, 2, 1, 1, 2), buttons(3, 10), ...optionalClusters(1, 2, 1)],
    clustersPerRow: [6, 3],
    large: [
      row(range(1, 10), [11, 12], [13, 14], [15], [16], [17, 18]),
      row(range(19, 28), [29], [30, 31]),
      big(32),
    ],
    medium: [...upperButtonRows, row([13, 14], [30, 31], [15], [16], [17, 18]), big(32)],
    small: [...upperButtonRows, row([13, 14], [30, 31], [15], [16], [17, 18], [32])],
  },
  ButtonGroupsAndInputs: {
    slots: [
      run(INPUTS, 1, 2),
      ...optionalClusters(9, 1, 2, 1, 1),
      buttons(2, 10),
      ...optionalClusters(2, 2, 1),
    ],
    clustersPerRow: [6, 4],
    large: [
      row([1, 2], range(3, 11), [12], [13, 14], [15], [16]),
      row(range(17, 26), [27, 28], [29, 30], [31]),
    ],
    medium: [
      row([1, 2], [15], [16]),
      row(range(17, 22), [13, 14]),
      row([27, 28, ...range(23, 26)], [29, 30], [31], range(3, 11), [12]),
    ],
  },
  // The Windows schema names these four, but no layout is documented for them.
  InRibbonGalleryAndThreeButtons: { slots: [gallery, buttons(3)], ...galleryAndButtons },
  IntFontOnly: fontControl,
  IntFontWithColor: fontControl,
  IntRichFont: fontControl,
};

export const PREDEFINED_TEMPLATES: ReadonlyMap<string, PredefinedTemplate> = new Map(
  Object.entries(TEMPLATES),
);
