import { expect, oneEvent } from '@open-wc/testing';
import { manyItems, option } from '../support/items.js';
import { applicationMenu, buttons, ICON, markup } from '../support/markup.js';
import {
  afterTest,
  allByRole,
  box,
  button,
  byRole,
  catchErrors,
  click,
  deepAll,
  devtools,
  focused,
  focusedName,
  hover,
  item,
  names,
  painted,
  press,
  queryRole,
  rightClick,
  shown,
  stage,
  tab,
  textOf,
  until,
  wheel,
  type Point,
} from '../support/page.js';
import { mount } from '../support/ribbon.js';

const RIBBON = {
  controls: `<DropDownButton #Menu><DropDownButton #Sub>${buttons(60)}</DropDownButton><Button #Plain/></DropDownButton>
    <Button #Cut/><Button #Wordy/><DropDownGallery #Shapes/><ComboBox #Size/><DropDownColorPicker #Fill/>`,
  ribbon: applicationMenu(`<ApplicationMenu.RecentItems><RecentItems #Recent/></ApplicationMenu.RecentItems>
    <MenuGroup><DropDownButton #Export><Button #Text/></DropDownButton>${buttons(3, 'F')}</MenuGroup>`),
  views: `<ContextPopup>
    <ContextPopup.ContextMenus>
      <ContextMenu Name="long"><MenuGroup>${buttons(60, 'C')}</MenuGroup></ContextMenu>
    </ContextPopup.ContextMenus>
    <ContextPopup.ContextMaps><ContextMap #Map ContextMenu="long"/></ContextPopup.ContextMaps>
  </ContextPopup>`,
  commands: {
    Home: 'LabelTitle="Home" Keytip="H"',
    Cut: `LabelTitle="Cut" TooltipDescription="Remove it" Keytip="X" ${ICON}`,
    Wordy: `LabelTitle="Wordy" TooltipDescription="${'Many words. '.repeat(300)}" ${ICON}`,
  },
};

/** WebKit without `currentCSSZoom` gives a rectangle in the element's own zoomed pixels, less the page's scrolling. */
function windowBox(element: Element): DOMRect {
  let zoom = 1;
  for (let at = element; at && element.currentCSSZoom === undefined;) {
    zoom *= Number(getComputedStyle(at).zoom);
    at = at.assignedSlot ?? at.parentElement ?? (at.parentNode as ShadowRoot).host;
  }
  const { x, y, width, height } = box(element);
  return new DOMRect(
    (x + scrollX) * zoom - scrollX,
    (y + scrollY) * zoom - scrollY,
    width * zoom,
    height * zoom,
  );
}

function middleOf(element: Element): Point {
  const { x, y, width, height } = windowBox(element);
  return [x + width / 2, y + height / 2];
}

const topPopover = (): HTMLElement => shown('[popover]').at(-1);
const scrolls = (element: Element): boolean => element.scrollHeight > element.clientHeight;
const badge = (text: string, root?: Element): HTMLElement | undefined =>
  shown('[part=keytip]', root).find((each) => textOf(each) === text);

function expectInside(element: Element, outer: DOMRect): void {
  const { left, top, right, bottom } = windowBox(element);
  const overflow = Math.max(outer.left - left, outer.top - top, right - outer.right, bottom - outer.bottom);
  expect(overflow, 'overflow').to.be.below(1);
}

function expectInVisibleWindow(element: Element): void {
  const { offsetLeft, offsetTop, width, height } = visualViewport;
  expectInside(element, new DOMRect(offsetLeft, offsetTop, width, height));
}

function expectBelow(popup: Element, anchor: Element, edge: 'left' | 'right' = 'left'): void {
  expect(windowBox(popup).top - windowBox(anchor).bottom, 'gap').to.be.within(0, 9);
  expect(windowBox(popup)[edge], edge).to.be.closeTo(windowBox(anchor)[edge], 4);
}

function expectOnLowerEdge(keytip: Element, face: Element): void {
  expect(middleOf(keytip)[0], 'x').to.be.closeTo(middleOf(face)[0], 2);
  expect(windowBox(face).bottom, 'y').to.be.within(windowBox(keytip).top, middleOf(keytip)[1] + 1);
}

function styleRoot(style: string): void {
  document.documentElement.style.cssText = style;
  afterTest(() => document.documentElement.removeAttribute('style'));
}

async function openByKey(name: string): Promise<void> {
  button(name).focus();
  await press('Enter');
}

async function tooltipAfter(previous: string): Promise<HTMLElement> {
  button(previous).focus();
  await press('ArrowRight');
  return until(() => queryRole('tooltip'));
}

describe('when a control scrolls out of view', () => {
  const ways = {
    'the page': {
      page: '<ui-ribbon style="margin: 100px 0 3000px"></ui-ribbon>',
      scroll: (_container: Element, by: number) => scrollTo(0, by),
    },
    'a scroll container': {
      page: '<div style="margin-top: 400px; height: 300px; overflow: auto"><ui-ribbon style="margin: 100px 0 900px"></ui-ribbon></div>',
      scroll: (container: Element, by: number) => container.firstElementChild.scrollTo(0, by),
    },
  };
  for (const [name, { page, scroll }] of Object.entries(ways)) {
    const start = async () => {
      const { container, ran } = await mount(RIBBON, { page });
      afterTest(() => scrollTo(0, 0));
      const scrollBy = async (distance: number) => (scroll(container, distance), painted());
      return { scrollBy, ran };
    };

    it(`with ${name}, its menu follows it, then closes and gives focus back`, async () => {
      const { scrollBy } = await start();
      await openByKey('Menu');
      await scrollBy(60);
      expectBelow(topPopover(), button('Menu'));
      await press('ArrowRight');
      await scrollBy(300);
      expect([names('menu'), focusedName()]).to.deep.equal([[], 'Menu']);
    });

    it(`with ${name}, the menu of a right click on it follows it, then closes`, async () => {
      const { scrollBy } = await start();
      await rightClick(button('Cut'));
      const before = box(await until(() => queryRole('menu'))).top;
      await scrollBy(60);
      expect(box(byRole('menu')).top).to.be.closeTo(before - 60, 1);
      await scrollBy(300);
      expect(names('menu')).to.deep.equal([]);
    });

    it(`with ${name}, its tooltip follows it, then closes`, async () => {
      const { scrollBy } = await start();
      const tooltip = await tooltipAfter('Menu');
      const before = box(tooltip).top;
      await scrollBy(60);
      expect(box(tooltip).top).to.be.closeTo(before - 60, 1);
      await scrollBy(300);
      expect(names('tooltip')).to.deep.equal([]);
    });

    it(`with ${name}, its keytip follows it, then hides, and still works`, async () => {
      const { scrollBy, ran } = await start();
      await press('F10', 'h');
      await scrollBy(60);
      expectOnLowerEdge(badge('X'), button('Cut'));
      await scrollBy(300);
      expect(shown('[part=keytip]').length).to.equal(0);
      await press('x');
      expect(ran).to.deep.equal(['Cut']);
    });
  }

  it("with the ribbon's own scroller, its popup closes", async () => {
    const groups = Array.from({ length: 12 }, (_, at) => `<Group #G${at}>${buttons(6, `G${at}B`)}</Group>`);
    await mount(
      { groups: groups.join('') },
      { page: '<ui-ribbon style="width: 250px; margin-left: 600px"></ui-ribbon>' },
    );
    await click(button('G0'));
    expect(names('dialog')).to.deep.equal(['G0']);
    await wheel(button('G1'), 400);
    await until(() => !queryRole('dialog'));
  });

  it('in a long menu, its submenu closes and the menu stays', async () => {
    await mount({
      controls: `<DropDownButton #Menu><DropDownButton #Sub><Button #Deep/></DropDownButton>${buttons(60)}</DropDownButton>`,
    });
    await openByKey('Menu');
    await press('ArrowRight');
    shown('[popover]')[0].scrollTop = 60;
    await painted();
    expect(names('menu')).to.deep.equal(['Menu']);
  });

  it('a key still opens its menu, inside the window', async () => {
    await mount(RIBBON, { page: '<ui-ribbon style="margin-top: -400px"></ui-ribbon>' });
    await openByKey('Menu');
    await painted();
    expectInVisibleWindow(byRole('menu'));
  });

  it('a context popup stays at its point', async () => {
    const { framework } = await mount(RIBBON, { page: ways['the page'].page });
    afterTest(() => scrollTo(0, 0));
    framework.getView('Map').showAtLocation(300, 300);
    await painted();
    scrollTo(0, 1000);
    await painted();
    expect(box(topPopover()).left).to.equal(300);
  });
});

const INDENTED = '<ui-ribbon style="margin: 20px 40px"></ui-ribbon>';
const ZOOMS: Record<string, { page: string; zoom?: () => unknown }> = {
  'CSS zoom on the page': { page: INDENTED, zoom: () => styleRoot('zoom: 1.5') },
  'CSS zoom around the ribbon, in a page that is scrolled': {
    page: '<div style="zoom: 1.5; width: 3000px; height: 3000px; display: flow-root"><ui-ribbon style="width: 800px; margin: 120px 240px"></ui-ribbon></div>',
    zoom() {
      scrollTo(300, 150);
      afterTest(() => scrollTo(0, 0));
    },
  },
  'a pinch zoom': {
    page: '<ui-ribbon style="margin: 250px 0 0 500px"></ui-ribbon>',
    async zoom() {
      await devtools('Emulation.setPageScaleFactor', { pageScaleFactor: 2 });
      afterTest(() => devtools('Emulation.setPageScaleFactor', { pageScaleFactor: 1 }));
      const corner = stage('<div style="position: absolute; left: 450px; top: 230px">.</div>');
      corner.firstElementChild.scrollIntoView({ block: 'start', inline: 'start' });
      await until(() => visualViewport.offsetLeft > 400 && visualViewport.offsetTop > 200);
    },
  },
};

for (const [name, { page, zoom }] of Object.entries(ZOOMS)) {
  describe(`under ${name}`, () => {
    let mounted: Awaited<ReturnType<typeof mount>>;
    let errors: string[];

    beforeEach(async () => {
      errors = catchErrors();
      mounted = await mount(RIBBON, { page });
      await zoom?.();
      await painted();
    });

    it('a long submenu is beside its item, inside the window, and scrolls', async () => {
      const panned = visualViewport.offsetLeft;
      await openByKey('Menu');
      expectBelow(topPopover(), button('Menu'));
      await press('ArrowRight');
      expectInVisibleWindow(topPopover());
      expect(windowBox(topPopover()).left - windowBox(item('Sub')).right).to.be.within(0, 8);
      await press('End');
      expectInVisibleWindow(item('B60'));
      expect([visualViewport.offsetLeft, errors]).to.deep.equal([panned, []]);
    });

    it('a long context menu is at its point, inside the window, and scrolls', async () => {
      mounted.framework.getView('Map').showAtLocation(600, 400);
      await painted();
      expectInVisibleWindow(topPopover());
      expect(windowBox(topPopover()).left).to.be.closeTo(600, 1);
      await press('End');
      expectInVisibleWindow(item('C60'));
      expect(errors).to.deep.equal([]);
    });

    it('a long gallery is below its button, inside the window, and shows its selected item', async () => {
      await mounted.set('Shapes', 'ItemsSource', manyItems(200));
      await mounted.set('Shapes', 'SelectedItem', 150);
      await openByKey('Shapes');
      expectBelow(topPopover(), button('Shapes'));
      expectInVisibleWindow(topPopover());
      expectInside(option('Item 150'), windowBox(byRole('listbox')));
      expect(errors).to.deep.equal([]);
    });

    it('a long combo list is below its field, inside the window, and shows its selected item', async () => {
      await mounted.set('Size', 'ItemsSource', manyItems(200));
      await mounted.set('Size', 'SelectedItem', 150);
      byRole('combobox').focus();
      await press('Alt+ArrowDown');
      expectBelow(topPopover(), byRole('combobox'));
      expectInVisibleWindow(topPopover());
      expectInside(option('Item 150'), windowBox(byRole('listbox')));
      expect(errors).to.deep.equal([]);
    });

    it('a long tooltip is below its control, inside the window, and scrolls', async () => {
      const tooltip = await tooltipAfter('Cut');
      expectInVisibleWindow(tooltip);
      expect(windowBox(tooltip).left).to.be.closeTo(windowBox(button('Wordy')).left, 1);
      expect(windowBox(tooltip).top - windowBox(byRole('tabpanel')).bottom).to.be.within(0, 8);
      expect([scrolls(tooltip), errors]).to.deep.equal([true, []]);
    });

    it('keytips are on their controls', async () => {
      await press('F10');
      expectOnLowerEdge(badge('H'), tab('Home'));
      await press('h');
      expectOnLowerEdge(badge('X'), button('Cut'));
    });

    it("a submenu of the File menu covers that menu's pane", async () => {
      await openByKey('File');
      await press('ArrowRight');
      const [pane] = shown('.pane');
      const cover = windowBox(shown('[popover]').find((each) => each.dataset.side === 'over'));
      for (const side of ['left', 'top', 'right', 'bottom'])
        expect(cover[side], side).to.be.closeTo(windowBox(pane)[side], 1.5);
      expect(errors).to.deep.equal([]);
    });

    it('the colour dialog opens below its picker', async () => {
      await openByKey('More options for Fill');
      // The browser's own dialog is out of a test's reach, so it is kept from opening.
      addEventListener('click', (event) => event.preventDefault(), { capture: true, once: true });
      await press('m');
      expectBelow(deepAll('input[type=color]')[0], button('Fill'));
    });
  });
}

describe('a tooltip that is too long for the window', () => {
  it('stays for a turn of the wheel over it', async () => {
    await mount(RIBBON);
    await hover(button('Wordy'));
    const tooltip = await until(() => queryRole('tooltip'));
    const staysOpen = new Promise((resolve) =>
      addEventListener('wheel', () => resolve(tooltip.isConnected), { once: true, passive: true }),
    );
    await wheel(tooltip, 100);
    expect(await staysOpen).to.be.true;
  });
});

describe('the menu of a right click', () => {
  it('is at the pointer under CSS zoom, in a page that is scrolled', async () => {
    const { page, zoom } = ZOOMS['CSS zoom around the ribbon, in a page that is scrolled'];
    await mount(RIBBON, { page });
    zoom();
    await painted();
    const [x, y] = middleOf(button('Cut'));
    await rightClick([x, y]);
    await until(() => queryRole('menu'));
    expect(windowBox(topPopover()).left).to.be.closeTo(x, 1);
    expect(windowBox(topPopover()).top).to.be.closeTo(y + 3, 1);
  });
});

describe('in a page that does not begin at the left edge of its window', () => {
  // The launchers hide scroll bars or keep them on the right, but a gutter takes the same room.
  const pages = {
    'a scroll bar on the left': 'dir="rtl" style="overflow-y: scroll; scrollbar-gutter: stable"',
    'a margin': 'dir="rtl" style="margin: 0 50px"',
    'more width than the window': 'dir="rtl" style="min-width: 1200px"',
  };
  for (const [name, attributes] of Object.entries(pages)) {
    it(`menus, tooltips and keytips are at their controls, with ${name}`, async () => {
      const frame = stage('<iframe style="border: 0; width: 900px; height: 600px"></iframe>')
        .firstElementChild as HTMLIFrameElement;
      frame.srcdoc = `<!doctype html><html ${attributes}><body style="height: 2000px">
        <ui-ribbon><script type="application/xml">${markup(RIBBON)}</script></ui-ribbon>
        <script type="module" src="/src/index.ts"></script>`;
      await oneEvent(frame, 'load');
      const { body } = frame.contentDocument;
      const find = (role: string, label?: string): Promise<HTMLElement> =>
        until(
          () => allByRole(role, body).find((each) => !label || (each.ariaLabel ?? textOf(each)) === label),
          `${role} ${label}`,
        );
      const menuButton = await find('button', 'Menu');
      await click(menuButton);
      expectBelow(shown('[popover]', body)[0], menuButton, 'right');
      const sub = await find('menuitem', 'Sub');
      await click(sub);
      expect(box(sub).left - box(shown('[popover]', body)[1]).right).to.be.closeTo(4, 1);
      await click([450, 500]);

      const cut = await find('button', 'Cut');
      await hover(cut);
      expect(box(await find('tooltip')).right).to.be.closeTo(box(cut).right, 1);
      await press('F10', 'h');
      expectOnLowerEdge(await until(() => badge('X', body)), cut);
    });
  }
});

describe('a menu that has just opened', () => {
  it('is placed, and has focus, before it is first painted', async () => {
    await mount(RIBBON, { page: INDENTED });
    const firstFrame = new Promise<[number, string]>((resolve) =>
      addEventListener(
        'keydown',
        () => requestAnimationFrame(() => resolve([box(topPopover()).top, focused().role])),
        { capture: true, once: true },
      ),
    );
    await openByKey('Menu');
    expect(await firstFrame).to.deep.equal([box(topPopover()).top, 'menuitem']);
  });
});
