'use client';

import { useState } from 'react';
import { RibbonButton, RibbonCheckBox, RibbonGroup, RibbonTab, UIRibbon } from 'ui-ribbon/react';

export default function Page() {
  const [text, setText] = useState('Nothing yet');
  return (
    <>
      <UIRibbon layout="simplified">
        <RibbonTab label="Home">
          <RibbonGroup label="Main">
            <RibbonButton label="Paste" icon={<b>P</b>} onClick={() => setText('Pasted')} />
            <RibbonCheckBox label="Ruler" defaultChecked />
          </RibbonGroup>
        </RibbonTab>
      </UIRibbon>
      <main>{text}</main>
    </>
  );
}
