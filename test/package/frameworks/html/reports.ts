document.querySelector('ui-ribbon')!.insertAdjacentHTML(
  'beforeend',
  `<ribbon-tab label="Reports">
    <ribbon-group label="Export"><ribbon-button name="print" label="Print"></ribbon-button></ribbon-group>
  </ribbon-tab>`,
);
document.querySelector('[name=print]')!.addEventListener('click', () => (document.title = 'Printed'));

export {};
