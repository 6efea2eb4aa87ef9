import { RibbonButton, RibbonSpinner, RibbonTab, RibbonToggleButton } from 'ui-ribbon/react';

export const right = (
  <ui-ribbon storage-key="tasks" layout="simplified" onribbon-load={({ detail }) => detail.diagnostics}>
    <ribbon-button size="large" keep-colors disabled className="a" onClick={(e) => e.currentTarget.label} />
    <ribbon-spinner min="1" max={8} onribbon-execute={(e) => e.currentTarget.value.toFixed()} />
    <ribbon-combo-box items={[{ id: 1, label: 'a' }]} />
    <RibbonTab onChange={(e) => e.target.checked} />
  </ui-ribbon>
);

export const mistakes = [
  <ui-ribbon layout="tiny" />, // wrong
  <ribbon-button size="huge" />, // wrong
  <ribbon-spinner min="few" />, // wrong
  <ribbon-gallery text-position="around" />, // wrong
  <ribbon-buton />, // wrong
  <RibbonButton size="huge" />, // wrong
  <RibbonButton defaultChecked />, // wrong
  <RibbonSpinner onChange={(e) => e.target.value.trim()} />, // wrong
  <RibbonToggleButton onChange={(e) => e.target.value} />, // wrong
];
