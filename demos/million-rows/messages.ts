/** One row of the list. */
export interface Message {
  readonly index: number;
  readonly sender: string;
  readonly color: string;
  readonly text: string;
}

const FIRST_NAMES = ['Ada', 'Bram', 'Chloe', 'Dev', 'Elin', 'Femi', 'Goran', 'Hana', 'Ines', 'Jun', 'Kofi', 'Lena'];
const LAST_NAMES = ['Abara', 'Berg', 'Costa', 'Dahl', 'Ito', 'Kaya', 'Moreau', 'Novak', 'Okafor', 'Rao', 'Silva'];
const COLORS = ['#4f46e5', '#0e7490', '#15803d', '#b45309', '#be185d', '#7e22ce', '#475569'];
const SENTENCES = [
  'The ferry leaves at six.',
  'I moved the review to Thursday, so that everyone can read the draft first.',
  'Lunch?',
  'The new labels came back from the printer, and the green is much darker than in the proof.',
  'Thanks, that fixed it.',
  'We counted forty-two herons on the east bank this morning, which is the most since the survey began.',
  'Could you bring the long ladder?',
  'The numbers for the quarter are in the usual folder, with a note on the two that surprised me.',
  'Rain is forecast until Sunday.',
];

/** The same index always gives the same message, so none has to be stored. */
export function messageAt(index: number): Message {
  let seed = index + 1;
  const next = (): number => {
    seed = Math.imul(seed ^ (seed >>> 15), 0x2c1b3c6d) + 0x9e3779b9;
    return (seed ^ (seed >>> 13)) >>> 0;
  };
  const pick = <T>(items: readonly T[]): T => items[next() % items.length];
  const start = next();
  const sentences = Array.from(
    { length: pick([1, 1, 2, 3, 5]) },
    (_, i) => SENTENCES[(start + 4 * i) % SENTENCES.length],
  );
  return Object.freeze({
    index,
    sender: `${pick(FIRST_NAMES)} ${pick(LAST_NAMES)}`,
    color: pick(COLORS),
    text: sentences.join(' '),
  });
}
