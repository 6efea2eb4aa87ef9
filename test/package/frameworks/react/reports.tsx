import { RibbonButton, RibbonGroup, RibbonTab } from 'ui-ribbon/react';

export default function Reports() {
  return (
    <RibbonTab label="Reports">
      <RibbonGroup label="Export">
        <RibbonButton label="Print" onClick={() => (document.title = 'Printed')} />
      </RibbonGroup>
    </RibbonTab>
  );
}
