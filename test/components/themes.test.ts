import { expect } from '@open-wc/testing';
import { backgroundOf, textContrast } from '../support/colors.js';
import { ICON } from '../support/markup.js';
import {
  afterTest,
  box,
  button,
  byRole,
  click,
  deepAll,
  emulateMedia,
  focusedName,
  hover,
  item,
  painted,
  press,
  shown,
  tab,
} from '../support/page.js';
import { mount } from '../support/ribbon.js';

const RIBBON = {
  controls: `<Button #Rest/><ToggleButton #On/><Button #Off/>
    <DropDownButton #Menu><MenuGroup #Heading Class="MajorItems"><Button #Item/><Button #Off/><DropDownButton #Sub><Button #Deep/></DropDownButton></MenuGroup></DropDownButton>`,
  tabs: '<Tab #View/>',
  commands: { Item: `LabelTitle="Item" LabelDescription="Described" ${ICON}` },
};
const answers = { On: { BooleanValue: true }, Off: { Enabled: false } };
const global = (values: object) => (ribbon) => {
  for (const [key, value] of Object.entries(values)) ribbon.framework.setUICommandProperty(0, key, value);
};
const forced = (scheme: string) => () =>
  emulateMedia({ 'forced-colors': 'active', 'prefers-color-scheme': scheme });

describe('colours', () => {
  const themes = {
    'the light theme': () => {},
    'the dark theme': (ribbon) => (ribbon.theme = 'dark'),
    'a pale accent': (ribbon) => ribbon.style.setProperty('--ui-ribbon-accent', '#ffee58'),
    'a dark global background with unreadable text': global({
      GlobalBackgroundColor: '#2b579a',
      GlobalTextColor: '#335588',
    }),
    'a light global background': global({
      GlobalBackgroundColor: '#f4c7a1',
      GlobalHighlightColor: '#aa0000',
    }),
    'light forced colours': forced('light'),
    'dark forced colours': forced('dark'),
  };
  for (const [name, apply] of Object.entries(themes)) {
    it(`keep every state readable and distinct under ${name}`, async () => {
      afterTest(() => emulateMedia({}));
      const { ribbon } = await mount(RIBBON, { answers });
      await apply(ribbon);
      await hover([700, 600]);
      const look = (face: Element) =>
        [backgroundOf(face), getComputedStyle(face).color, getComputedStyle(face).boxShadow].join();
      const looks = ['Rest', 'On', 'Off'].map((label) => look(button(label)));

      await click(button('Menu'));
      for (const target of [button('Rest'), button('On'), item('Item')]) {
        await hover(target);
        if (target === button('Rest')) looks.push(look(target));
        for (const text of shown('.label, .description, .heading, .caption, .tab-label')) {
          expect(textContrast(text), text.textContent).to.be.above(
            text.closest('[aria-disabled]') ? 2.2 : 4.5,
          );
        }
      }
      expect(new Set(looks).size).to.equal(4);
      const underline = (label: string) =>
        getComputedStyle(tab(label).firstElementChild, '::before').backgroundColor;
      expect(underline('Home')).not.to.equal(underline('View'));
    });
  }

  it("follow the page's color-scheme unless a theme is set", async () => {
    const { ribbon } = await mount(RIBBON, {
      page: '<div style="color-scheme: dark"><ui-ribbon></ui-ribbon></div>',
    });
    expect(backgroundOf(byRole('tabpanel'))[0]).to.be.below(64);
    ribbon.setAttribute('theme', 'light');
    expect(backgroundOf(byRole('tabpanel'))).to.deep.equal([255, 255, 255]);
  });

  it('come from the global keys, which can be read back and cleared', async () => {
    const { framework, set } = await mount(RIBBON);
    await set(0, 'GlobalBackgroundColor', '#2b579a');
    expect([
      backgroundOf(tab('View')),
      framework.getUICommandProperty(0, 'GlobalBackgroundColor'),
    ]).to.deep.equal([[0x2b, 0x57, 0x9a], '#2b579a']);
    await set(0, 'GlobalBackgroundColor', '');
    expect(backgroundOf(tab('View'))[0]).to.be.above(200);
    expect(() => framework.setUICommandProperty(0, 'GlobalTextColor', 'red; display: none')).to.throw(
      /GlobalTextColor.*#rrggbb/,
    );
  });

  it('have every token documented, and no other', async () => {
    const tokensIn = (text: string) => [...new Set(text.match(/--ui-ribbon-[\w-]*\w/g))].sort();
    const { ribbon } = await mount(RIBBON);
    const sheets = [ribbon, ...deepAll('*', ribbon)].flatMap(
      (element) => element.shadowRoot?.adoptedStyleSheets ?? [],
    );
    const styles = sheets.flatMap((sheet) => [...sheet.cssRules].map(({ cssText }) => cssText)).join();
    expect(tokensIn(await (await fetch('/docs/theming.md')).text())).to.deep.equal(tokensIn(styles));
  });

  it('can be overruled through parts, however deep', async () => {
    const parts = ['tab', 'group', 'control', 'popup', 'menu-heading'];
    const style = parts.map((part) => `ui-ribbon::part(${part}) { z-index: 7 }`).join('');
    await mount(RIBBON, { page: `<style>${style}</style><ui-ribbon></ui-ribbon>` });
    await click(button('Menu'));
    await click(item('Sub'));
    for (const part of parts) {
      expect(
        [...new Set(shown(`[part=${part}]`).map((element) => getComputedStyle(element).zIndex))],
        part,
      ).to.deep.equal(['7']);
    }
  });
});

describe('right to left', () => {
  it('mirrors the layout, the submenus, their arrows and the Left and Right keys', async () => {
    await mount(RIBBON, { page: '<div dir="rtl"><ui-ribbon></ui-ribbon></div>' });
    expect(box(tab('Home')).left)
      .to.be.above(box(tab('View')).left)
      .and.above(1200);
    button('Off').focus();
    await press('ArrowLeft', 'Enter', 'End');
    await painted();
    expect(box(byRole('menu')).right).to.be.closeTo(box(button('Menu')).right, 8);
    expect(getComputedStyle(item('Sub').querySelector('.chevron')).rotate).to.equal('90deg');

    await press('ArrowLeft');
    expect([focusedName(), box(item('Deep')).right <= box(item('Sub')).left]).to.deep.equal(['Deep', true]);
    await press('ArrowRight');
    expect(focusedName()).to.equal('Sub');
  });
});
