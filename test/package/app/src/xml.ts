import 'ui-ribbon';
import markup from '../ribbon.xml?raw';

const ribbon = Object.assign(document.createElement('ui-ribbon'), { markup });
ribbon.addEventListener('ribbon-execute', ({ detail }) => (document.title = detail.command.name));
document.body.append(ribbon);
