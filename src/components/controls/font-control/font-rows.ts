import type { FontControlDefinition } from '../../../definition/controls.js';
import type { Presentation } from '../presentation.js';
import type { FontPartName } from './font-glyphs.js';

type Cluster = FontPartName[];

/** The parts that a font control shows, as rows of clusters. */
export function fontRows(
  definition: FontControlDefinition,
  { form, compact, isNarrow }: Presentation,
): Cluster[][] {
  if (compact)
    return [
      [
        ['family', 'size'],
        ['bold', 'italic'],
      ],
    ];
  const { fontType = 'fontOnly' } = definition;
  const isRich = fontType === 'richFont';
  const hasColor = fontType !== 'fontOnly';
  const only = (isShown: boolean | undefined, ...parts: Cluster): Cluster => (isShown ? parts : []);

  const steps = only(definition.isGrowShrinkButtonGroupVisible ?? hasColor, 'grow', 'shrink');
  const styles: Cluster = [
    'bold',
    'italic',
    ...only(isRich || definition.isUnderlineButtonVisible !== false, 'underline'),
    ...only(isRich || definition.isStrikethroughButtonVisible !== false, 'strikethrough'),
    ...only(isRich, 'subscript', 'superscript'),
  ];
  const colors = [
    ...only(isRich || (hasColor && definition.isHighlightButtonVisible), 'highlight'),
    ...only(hasColor, 'color'),
  ];

  let rows: Cluster[][];
  if (form === 'small') rows = [[['family', 'size'], steps, styles, colors]];
  else if (isNarrow) rows = [[['family']], [['size'], steps, colors], [styles]];
  else if (isRich)
    rows = [
      [['family', 'size'], steps],
      [styles, colors],
    ];
  else if (hasColor) rows = [[['family', 'size']], [styles, colors, steps]];
  else
    rows = [
      [['family'], steps],
      [['size'], styles],
    ];
  return rows.map((row) => row.filter((cluster) => cluster.length > 0));
}
