// What the application shares, whichever framework it is written in.
export const PEOPLE = [
  { id: 1, value: 'amara', label: 'Amara' },
  { id: 2, value: 'jonas', label: 'Jonas' },
  { id: 3, value: 'mei', label: 'Mei' },
];

export const BLANK = { title: '', owner: 'amara' as string | number, hours: 1, isUrgent: false };

export const describeTask = ({ title, owner, hours, isUrgent }: typeof BLANK): string =>
  `${title}, ${owner}, ${hours.toFixed(1)} h${isUrgent ? ', urgent' : ''}`;
