import type { ColorPickerDefinition } from '../../../definition/controls.js';

const colors = (...rows: string[]): string[] => rows.flatMap((row) => row.split(' ').map((hex) => `#${hex}`));

export const THEME_COLORS = colors(
  'ffffff 000000 eeecff 1f497d 4f81bd c0504d 9bbb59 8064a2 4bacc6 f79646',
  'f2f2f2 808080 ddd9c3 c5d9f1 dbe5f1 f2dddc eaf1dd e5e0ec dbeef3 fde9d9',
  'd8d8d8 5a5a5a c5be97 8db4e3 b8cce4 e6b9b8 d7e4bc ccc0da b6dde8 fcd5b4',
  'bfbfbf 404040 948b54 538ed5 95b3d7 d99795 c2d69a b2a1c7 93cddd fac090',
  'a5a5a5 272727 4a452a 17375d 376091 953735 75923c 60497b 31849b e46d0a',
  '7f7f7f 0d0d0d 1d1b11 0f253f 254061 632523 4f6228 3f3151 215867 974807',
);

interface Template {
  standardColors: string[];
  columns: number;
  chipSize: NonNullable<ColorPickerDefinition['chipSize']>;
}

/** The defaults of the Windows ribbon. */
export const TEMPLATES: Record<NonNullable<ColorPickerDefinition['colorTemplate']>, Template> = {
  themeColors: {
    standardColors: colors('c00000 ff0000 ffc000 ffff00 92d050 00b050 00b0f0 0070c0 002060 7030a0'),
    columns: 10,
    chipSize: 'small',
  },
  standardColors: {
    standardColors: colors(
      'ffffff ff0000 c0504d d16349 dd8484',
      'cccccc ffc000 f79646 d19049 f3a447',
      'a5a5a5 ffff00 9bbb59 ccb400 dfce04',
      '666666 00b050 4bacc6 8fb08c a5b592',
      '333333 004dbb 4f81bd 646b86 809ec2',
      '000000 9b00d3 8064a2 9e7c7c 9c85c0',
    ),
    columns: 5,
    chipSize: 'medium',
  },
  highlightColors: {
    standardColors: colors(
      'ffff00 00ff00 00ffff ff00ff 0000ff',
      'ff0000 000080 008080 008000 800080',
      '800000 808000 808080 c0c0c0 000000',
    ),
    columns: 5,
    chipSize: 'large',
  },
};
