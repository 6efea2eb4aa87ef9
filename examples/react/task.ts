export interface Task {
  id: number;
  title: string;
  /** The `value` of one of the people. */
  owner?: string;
  /** A date, as `2030-12-31`. */
  due?: string;
  isDone?: boolean;
  isFlagged?: boolean;
}

export const PEOPLE = [
  { value: 'amara', label: 'Amara Okafor' },
  { value: 'jonas', label: 'Jonas Lindqvist' },
  { value: 'mei', label: 'Mei Tanaka' },
  { value: 'rafael', label: 'Rafael Costa' },
];

export const ownerName = ({ owner }: Task): string =>
  PEOPLE.find(({ value }) => value === owner)?.label ?? '';

/** The local date that many days from today. */
export function inDays(days: number): string {
  const today = new Date();
  return new Date(Date.UTC(today.getFullYear(), today.getMonth(), today.getDate() + days))
    .toISOString()
    .slice(0, 10);
}

export const SAMPLE_TASKS: Task[] = [
  { id: 1, title: 'Book the venue', owner: 'amara', due: inDays(-6), isDone: true },
  { id: 2, title: 'Confirm the speakers', owner: 'jonas', due: inDays(-1), isFlagged: true },
  { id: 3, title: 'Send the invitations', owner: 'mei', due: inDays(0) },
  { id: 4, title: 'Agree the budget', owner: 'rafael', due: inDays(-3), isDone: true },
  { id: 5, title: 'Order lunch for 120', owner: 'amara', due: inDays(4), isFlagged: true },
  { id: 6, title: 'Print the badges', owner: 'mei', due: inDays(9) },
  { id: 7, title: 'Test the projector', owner: 'jonas', due: inDays(12) },
  { id: 8, title: 'Write the thank-you notes' },
];
