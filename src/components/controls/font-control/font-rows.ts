import type { FontControlDefinition } from '../../../definition/controls.js';
import { fontPartsOf, type FontPartName } from '../../../definition/font-parts.js';
import type { Presentation } from '../presentation.js';

type Cluster = FontPartName[];

const FIELDS: Cluster = ['family', 'size'];
const STEPS: Cluster = ['grow', 'shrink'];
const STYLES: Cluster = ['bold', 'italic', 'underline', 'strikethrough', 'subscript', 'superscript'];
const COLORS: Cluster = ['highlight', 'color'];

function placesFor(
  { fontType = 'fontOnly' }: FontControlDefinition,
  { form, compact, isNarrow }: Presentation,
): Cluster[][] {
  if (compact && fontType === 'fontOnly') return [[FIELDS, ['bold', 'italic']]];
  if (compact) return [[FIELDS, ['bold', 'italic', 'underline'], COLORS]];
  if (form === 'small') return [[FIELDS, STEPS, STYLES, COLORS]];
  if (isNarrow) return [[['family']], [['size'], STEPS, COLORS], [STYLES]];
  if (fontType === 'fontWithColor') return [[FIELDS], [STYLES, COLORS, STEPS]];
  if (fontType === 'richFont')
    return [
      [FIELDS, STEPS],
      [STYLES, COLORS],
    ];
  return [
    [['family'], STEPS],
    [['size'], STYLES],
  ];
}

/** The parts that a font control shows, as rows of clusters. */
export function fontRows(definition: FontControlDefinition, presentation: Presentation): Cluster[][] {
  const shown = presentation.fontParts ?? fontPartsOf(definition);
  return placesFor(definition, presentation).map((row) =>
    row.map((cluster) => cluster.filter((part) => shown.includes(part))).filter(({ length }) => length > 0),
  );
}
