import { expect } from '@open-wc/testing';
import { buttons } from '../support/markup.js';
import { box, byCommand, painted, shown, textOf } from '../support/page.js';
import { mount } from '../support/ribbon.js';

/*
 * The arrangements that Microsoft's documentation pictures, for Large, Medium and Small. Columns are parted by
 * blanks and rows by slashes. Before a control's number, L is large, m small with a label, s small without, G a
 * gallery in place and F a font control. A comma joins a cluster, a bar parts clusters, and ~ spreads two rows.
 */
const span = (kind: string, first: number, last: number, joint: string) =>
  Array.from({ length: last - first + 1 }, (_, offset) => kind + (first + offset)).join(joint);
const L = (first: number, last = first) => span('L', first, last, ' ');
const m = (first: number, last = first + 2) => span('m', first, last, '/');
const s = (first: number, last = first + 2) => span('s', first, last, '/');
const row = (...clusters: string[]) =>
  clusters
    .map((cluster) =>
      cluster
        .split(',')
        .map((part) => span('s', parseInt(part), Number(part.split('-').at(-1)), ','))
        .join(','),
    )
    .join('|');

const clusters = (from: number, ...sizes: number[]) =>
  sizes
    .map((count) => `<ControlGroup>${buttons(count, 'B', (from += count) - count)}</ControlGroup>`)
    .join('');
const outer = (content: string) => `<ControlGroup>${content}</ControlGroup>`;
const GALLERY = '<InRibbonGallery #B1 MaxColumns="3"/>';
const upperRows = `${row('1-10', '11-12')}/${row('19-28', '29')}`;

const TEMPLATES: Record<string, [controls: string, large: string, medium?: string | null, small?: string]> = {
  OneButton: [buttons(1), L(1)],
  TwoButtons: [buttons(2), L(1, 2), m(1, 2)],
  ThreeButtons: [buttons(3), L(1, 3), m(1)],
  'ThreeButtons-OneBigAndTwoSmall': [buttons(3), L(1, 3), `L1 ${m(2, 3)}`, `L1 ${s(2, 3)}`],
  ThreeButtonsAndOneCheckBox: [`${buttons(3)}<CheckBox #B4/>`, 'L1 L2 ~m3/m4', `L1 ${m(2)}`],
  FourButtons: [buttons(4), L(1, 4), `L1 ${m(2)}`, `L1 ${s(2)}`],
  FiveButtons: [buttons(5), L(1, 5), `L1 L2 ${m(3)}`, `L1 L2 ${s(3)}`],
  FiveOrSixButtons: [buttons(6), `${L(1, 3)} ${m(4)}`, `${m(1)} ${m(4)}`, `${m(1)} ${s(4)}`],
  SixButtons: [buttons(6), L(1, 6), `${L(1, 3)} ${m(4)}`, `${L(1, 3)} ${s(4)}`],
  'SixButtons-TwoColumns': [buttons(6), L(1, 6), `${m(1)} ${m(4)}`, `${m(1)} ${s(4)}`],
  SevenButtons: [buttons(7), L(1, 7), `L1 ${m(2)} ${m(5)}`, `L1 ${m(2)} ${s(5)}`],
  EightButtons: [buttons(8), L(1, 8), `${L(1, 5)} ${m(6)}`, `L1 L2 ${m(3)} ${m(6)}`],
  'EightButtons-LastThreeSmall': [
    clusters(1, 5, 3),
    `${L(1, 5)} ${m(6)}`,
    `L1 L2 ${m(3)} ${m(6)}`,
    `L1 L2 ${m(3)} ${s(6)}`,
  ],
  NineButtons: [buttons(9), L(1, 9), `${m(1)} ${m(4)} ${m(7)}`, `${m(1)} ${m(4)} ${s(7)}`],
  TenButtons: [buttons(10), L(1, 10), `L1 ${m(2)} ${m(5)} ${m(8)}`, `L1 ${m(2)} ${m(5)} ${s(8)}`],
  ElevenButtons: [buttons(11), L(1, 11), `${L(1, 5)} ${m(6)} ${m(9)}`, `L1 L2 ${m(3)} ${m(6)} ${m(9)}`],
  OneFontControl: ['<FontControl #B1/>', 'F1', 'F1'],
  OneInRibbonGallery: [GALLERY, 'G1', null, 'L1'],
  InRibbonGalleryAndBigButton: [GALLERY + buttons(1, 'B', 2), 'G1 L2', null, 'L1 L2'],
  'InRibbonGalleryAndButtons-GalleryScalesFirst': [
    GALLERY + buttons(3, 'B', 2),
    `G1 ${m(2)}`,
    `L1 ${m(2)}`,
    `L1 ${s(2)}`,
  ],
  BigButtonsAndSmallButtonsOrInputs: [buttons(5), `L1 L2 ${m(3)}`, `L1 L2 ${s(3)}`],
  ButtonGroups: [
    outer(clusters(1, 10, 2, 2, 1, 1, 2)) + outer(clusters(19, 10, 1, 2)) + buttons(1, 'B', 32),
    `~${row('1-10', '11-12', '13-14', '15', '16', '17-18')}/${row('19-28', '29', '30-31')} L32`,
    `${upperRows}/${row('13-14', '30-31', '15', '16', '17-18')} L32`,
    `${upperRows}/${row('13-14', '30-31', '15', '16', '17-18', '32')}`,
  ],
  ButtonGroupsAndInputs: [
    outer(outer('<ComboBox #B1/><Spinner #B2/>') + clusters(3, 9, 1, 2, 1, 1)) +
      outer(clusters(17, 10, 2, 2, 1)),
    `~${row('1-2', '3-11', '12', '13-14', '15', '16')}/${row('17-26', '27-28', '29-30', '31')}`,
    `${row('1-2', '15', '16')}/${row('17-22', '13-14')}/${row('27-28,23-26', '29-30', '31', '3-11', '12')}`,
  ],
};

/** Reads the notation back from nothing but the boxes on screen. */
function describeGeometry(group: HTMLElement) {
  const top = box(group).top;
  const cells = [...group.children].map((control: HTMLElement) => {
    const { left, right, height, y } = box(control);
    const tall = shown('[part=gallery]', control).length
      ? 'G'
      : shown('[role=combobox]', control).length
        ? 'F'
        : 'L';
    const isLabelled = shown('.label', control).some(textOf);
    const name = (height > 48 ? tall : isLabelled ? 'm' : 's') + control.getAttribute('command').slice(1);
    return { left, right, y: Math.round(y + height / 2 - top), name };
  });
  const columns = [];
  for (const cell of cells.sort((a, b) => a.left - b.left || a.y - b.y)) {
    const column = columns.at(-1) ?? [];
    const isSmall = (other) => /^[ms]/.test(other.name);
    const overlaps = column.some((other) => cell.left < other.right - 1);
    const continuesRow = column.some(
      (other) =>
        other.y === cell.y &&
        other.name[0] === 's' &&
        (cell.left - other.right < 1 || Math.abs(cell.left - other.right - 8) < 1),
    );
    if (isSmall(cell) && column.every(isSmall) && (overlaps || continuesRow)) column.push(cell);
    else columns.push([cell]);
  }
  const describeRow = (members) =>
    members
      .map((cell, at) => (at === 0 ? '' : cell.left - members[at - 1].right > 4 ? '|' : ',') + cell.name)
      .join('');
  return columns
    .map((column) => {
      const rows = [...Map.groupBy(column, ({ y }) => y)].sort(([a], [b]) => a - b);
      return (
        (rows.length === 2 && rows[0][0] > 14 ? '~' : '') +
        rows.map(([, members]) => describeRow(members)).join('/')
      );
    })
    .join(' ');
}

async function geometryOf(controls: string, template: string, size = 'Large', ribbon = '') {
  const policy = `<Tab.ScalingPolicy><ScalingPolicy><ScalingPolicy.IdealSizes><Scale Group="G" Size="${size}"/></ScalingPolicy.IdealSizes></ScalingPolicy></Tab.ScalingPolicy>`;
  const mounted = await mount({
    groups: `${policy}<Group #G ${template && `SizeDefinition="${template}"`}>${controls}</Group>`,
    ribbon,
  });
  const group = byCommand('G', mounted.ribbon);
  expect(group.getAttribute('size')).to.equal(size.toLowerCase());
  return { ...mounted, geometry: describeGeometry(group) };
}

describe('a predefined template', () => {
  const cases = Object.entries(TEMPLATES).flatMap(([name, [controls, ...arrangements]]) =>
    arrangements.flatMap((wanted, at) =>
      wanted ? [{ name, controls, wanted, size: ['Large', 'Medium', 'Small'][at] }] : [],
    ),
  );
  before(() => expect([Object.keys(TEMPLATES).length, cases.length]).to.deep.equal([23, 59]));

  for (const { name, controls, wanted, size } of cases) {
    it(`${name} is drawn as documented at ${size}`, async () => {
      expect((await geometryOf(controls, name, size)).geometry).to.equal(wanted);
    });
  }

  it('is also drawn for the four undocumented names', async () => {
    expect(
      (await geometryOf(GALLERY + buttons(3, 'B', 2), 'InRibbonGalleryAndThreeButtons')).geometry,
    ).to.equal(`G1 ${m(2)}`);
    for (const name of ['IntFontOnly', 'IntFontWithColor', 'IntRichFont']) {
      expect((await geometryOf('<FontControl #B1/>', name)).geometry).to.equal('F1');
    }
  });

  const bigAndSmall = {
    'one and three': [clusters(1, 1, 3), 'L1 m2/m3/m4'],
    'two and two': [clusters(1, 2, 2), 'L1 L2 m3/m4'],
    'none and three': [clusters(1, 0, 3), 'm1/m2/m3'],
    'a loose one and three': [buttons(1) + clusters(2, 3), 'L1 m2/m3/m4'],
    'one and three loose ones': [clusters(1, 1) + buttons(3, 'B', 2), 'L1 m2/m3/m4'],
    'one and three, inside another': [outer(clusters(1, 1, 3)), 'L1 m2/m3/m4'],
    'five, which say nothing': [clusters(1, 5), 'L1 L2 m3/m4/m5'],
  };
  for (const [name, [controls, wanted]] of Object.entries(bigAndSmall)) {
    it(`parts big buttons from small ones by control groups of ${name}`, async () =>
      expect((await geometryOf(controls, 'BigButtonsAndSmallButtonsOrInputs')).geometry).to.equal(wanted));
  }

  it('closes up over optional slots and skipped clusters', async () => {
    expect((await geometryOf(buttons(5), 'FiveOrSixButtons')).geometry).to.equal('L1 L2 L3 m4/m5');
    expect(
      (await geometryOf(outer(clusters(1, 2, 0, 1)) + outer(clusters(4, 3)), 'ButtonGroups')).geometry,
    ).to.equal('~s1,s2|s3/s4,s5,s6');
  });
});

describe('a custom template', () => {
  const entry = (name: string, attributes = '') =>
    `<ControlSizeDefinition ControlName="${name}" ${attributes}/>`;
  const icon = (name: string) => entry(name, 'IsLabelVisible="false"');
  const CUSTOM = `<Ribbon.SizeDefinitions><SizeDefinition Name="Mine">
    <ControlNameMap>${[...'abcde'].map((name) => `<ControlNameDefinition Name="${name}"/>`).join('')}</ControlNameMap>
    <GroupSizeDefinition>${entry('e', 'ImageSize="Large"')}<ColumnBreak/><Row>${outer(icon('a') + icon('b'))}${icon('c')}</Row><Row>${entry('d')}</Row></GroupSizeDefinition>
    <GroupSizeDefinition Size="Small">${icon('a')}${icon('b')}<ColumnBreak ShowSeparator="false"/>${icon('c')}${icon('d')}${icon('e')}</GroupSizeDefinition>
  </SizeDefinition></Ribbon.SizeDefinitions>`;

  it('places controls by name, in rows, clusters and columns', async () => {
    const large = await geometryOf(buttons(5), 'Mine', 'Large', CUSTOM);
    const small = await geometryOf(buttons(5), 'Mine', 'Small', CUSTOM);
    expect([large.geometry, small.geometry]).to.deep.equal(['L5 ~s1,s2|s3/m4', 's1/s2 s3/s4/s5']);
    expect([large, small].map(({ ribbon }) => shown('.separator', ribbon).length)).to.deep.equal([1, 0]);
  });

  it('gives way to the automatic layout when the controls do not fit it', async () => {
    expect((await geometryOf(buttons(4), 'Mine', 'Large', CUSTOM)).geometry).to.equal('L1 L2 L3 m4');
  });
});

describe('a group without a template', () => {
  const controls = `${buttons(4)}<CheckBox #B5/>${buttons(2, 'B', 6)}`;
  const layouts = {
    Large: `${L(1, 3)} ${m(4)} m7`,
    Medium: `${m(1)} ${m(4)} m7`,
    Small: `${s(1)} s4/m5/s6 s7`,
  };
  for (const [size, wanted] of Object.entries(layouts)) {
    it(`is laid out automatically at ${size}`, async () =>
      expect((await geometryOf(controls, '', size)).geometry).to.equal(wanted));
  }

  it('closes up over a hidden control', async () => {
    const { set } = await geometryOf(buttons(4), '', 'Medium');
    await set('B2', 'Visible', false);
    await painted();
    expect(describeGeometry(byCommand('G'))).to.equal('m1/m3/m4');
  });
});
