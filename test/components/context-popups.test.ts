import { expect } from '@open-wc/testing';
import { split } from '../support/markup.js';
import {
  allByRole,
  box,
  button,
  byRole,
  catchTimers,
  click,
  faded,
  focused,
  focusedName,
  hover,
  isChromium,
  isWhollyInViewport,
  item,
  names,
  painted,
  press,
  queryRole,
  rightClick,
  shown,
  textOf,
} from '../support/page.js';
import { mount, selectFirstWord } from '../support/ribbon.js';

const RIBBON = {
  controls: '<Button #Other/>',
  commands: { Cut: 'LabelTitle="Cut" TooltipDescription="Remove it"' },
  views: `<ContextPopup>
    <ContextPopup.MiniToolbars><MiniToolbar Name="mini">
      <MenuGroup><ToggleButton #Bold/><Button #Grow/></MenuGroup>
      <MenuGroup><DropDownButton #Lists><Button #Bullets/></DropDownButton></MenuGroup>
    </MiniToolbar></ContextPopup.MiniToolbars>
    <ContextPopup.ContextMenus><ContextMenu Name="menu">
      <MenuGroup><Button #Cut/><CheckBox #Wrap/></MenuGroup><MenuGroup>${split('More', '<Button #Paste/>', '<Button #Text/>')}</MenuGroup>
    </ContextMenu></ContextPopup.ContextMenus>
    <ContextPopup.ContextMaps>
      <ContextMap #Both MiniToolbar="mini" ContextMenu="menu"/><ContextMap #MenuOnly ContextMenu="menu"/><ContextMap #ToolbarOnly MiniToolbar="mini"/>
    </ContextPopup.ContextMaps>
  </ContextPopup>`,
};
const miniToolbar = () => queryRole('toolbar', 'Mini toolbar');
const open = () => [Boolean(miniToolbar()), Boolean(queryRole('menu'))];

async function start(map?: string, x = 400, y = 300) {
  const mounted = await mount(RIBBON);
  selectFirstWord(mounted.editor);
  const show = async (name: string, left = x, top = y) => {
    mounted.framework.getView(name).showAtLocation(left, top);
    await painted();
  };
  if (map) await show(map);
  return { ...mounted, show };
}

describe('a context popup', () => {
  it('shows the parts that its map pairs, at the point, only when asked', async () => {
    const { show, editor, framework, asked } = await start();
    await rightClick(editor);
    expect([open(), asked.includes('Cut.Enabled')]).to.deep.equal([[false, false], false]);
    for (const [map, parts] of [
      ['MenuOnly', [false, true]],
      ['ToolbarOnly', [true, false]],
      ['Both', [true, true]],
    ]) {
      await show(map);
      expect(open(), map).to.deep.equal(parts);
    }
    expect([box(miniToolbar()).left, box(miniToolbar()).top]).to.deep.equal([400, 300]);
    expect(box(byRole('menu')).top).to.be.above(box(miniToolbar()).bottom);
    expect(() => framework.getView('Other')).to.throw(/ContextMap.*"Other"/);
  });

  it('has a bar between menu groups, and a row of icons for each toolbar group', async () => {
    await start('Both');
    expect([allByRole('separator').length, textOf(button('Bold'))]).to.deep.equal([1, '']);
    expect(box(button('Grow')).top)
      .to.equal(box(button('Bold')).top)
      .and.be.below(box(button('Lists')).top);
  });

  it('is kept on screen', async () => {
    await start('Both', innerWidth - 2, innerHeight - 2);
    expect([miniToolbar(), byRole('menu')].map(isWhollyInViewport)).to.deep.equal([true, true]);
  });

  it('is on screen in the very frame in which it grows', async () => {
    const { framework } = await start('Both', innerWidth - 2, innerHeight - 2);
    await faded();
    await painted();
    const before = box(byRole('menu')).width;
    framework.setUICommandProperty('Cut', 'Label', 'Cut the selection and put it on the clipboard');
    await painted();
    expect([box(byRole('menu')).width > before, isWhollyInViewport(byRole('menu'))]).to.deep.equal([
      true,
      true,
    ]);
  });

  it('closes on a menu item, but keeps its toolbar for further commands', async () => {
    const { show, ran, logged, editor } = await start('Both');
    await click(item('Cut'));
    expect([open(), logged[0].location]).to.deep.equal([[false, false], 'contextPopup']);
    await show('Both');
    await click(button('Bold'));
    await click(button('Lists'));
    await click(item('Bullets'));
    expect([open(), ran, focused(), String(getSelection())]).to.deep.equal([
      [true, false],
      ['Cut', 'Bold', 'Bullets'],
      editor,
      'Some',
    ]);
  });

  it('is dismissed by Escape or an outside click, and a lone toolbar by typing', async () => {
    const { show, editor } = await start('Both');
    await press('Escape');
    expect(open()).to.deep.equal([false, false]);
    await show('ToolbarOnly');
    await press('x');
    expect([open(), editor.textContent]).to.deep.equal([[false, false], 'x words']);
    await show('Both');
    await click([900, 700]);
    expect(open()).to.deep.equal([false, false]);
  });

  it('takes focus after Shift+F10, where arrows reach the toolbar too', async () => {
    const { editor, framework, ran } = await start();
    editor.oncontextmenu = (event) => (
      event.preventDefault(),
      framework.getView('Both').showAtLocation(400, 300)
    );
    await press('Shift+F10');
    // Other launchers send keys below the layer that turns this one into the event.
    if (!isChromium) {
      editor.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));
      await painted();
    }
    const stops = [focusedName()];
    for (const key of ['ArrowUp', 'ArrowDown', 'ArrowUp', 'ArrowUp'])
      stops.push((await press(key), focusedName()));
    await press('Enter');
    expect([stops, ran, focused()]).to.deep.equal([
      ['Cut', 'Lists', 'Cut', 'Lists', 'Bold'],
      ['Bold'],
      editor,
    ]);
  });

  it('has no right-click menu', async () => {
    await start('Both');
    await rightClick(item('Cut'));
    expect(names('menu')).to.deep.equal(['Context menu']);
  });

  it('has no tooltips on its toolbar', async () => {
    await start('Both');
    const restOn = async (target: Element) => {
      const timers = catchTimers();
      await hover(target);
      await timers.run();
      return shown('[role=tooltip]').length;
    };
    expect([await restOn(button('Bold')), await restOn(item('Cut'))]).to.deep.equal([0, 1]);
  });

  it('fades its toolbar with the distance of the pointer, unless there is a menu', async () => {
    const { show } = await start('ToolbarOnly');
    const opacities = [];
    for (const x of [410, 320, 100, 395])
      opacities.push((await hover([x, 320]), Number(getComputedStyle(miniToolbar()).opacity)));
    expect(opacities.map((opacity) => (opacity > 0 && opacity < 1 ? 'faint' : opacity))).to.deep.equal([
      1,
      'faint',
      0,
      1,
    ]);
    await show('Both');
    await hover([100, 320]);
    expect(getComputedStyle(miniToolbar()).opacity).to.equal('1');
  });

  const ways = {
    minimised: (ribbon) => (ribbon.minimized = true),
    'not viewable': (ribbon) => (ribbon.framework.getView(0).viewable = false),
    hidden: (ribbon) => (ribbon.hidden = true),
  };
  for (const [name, hide] of Object.entries(ways)) {
    it(`works while the ribbon is ${name}`, async () => {
      const { ribbon, show, ran } = await start();
      hide(ribbon);
      await show('Both');
      await click(item('Cut'));
      expect([ran, names('group')]).to.deep.equal([['Cut'], []]);
    });
  }
});
