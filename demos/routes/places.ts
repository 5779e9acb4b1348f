/** Somewhere to go, and the colours of its picture from the top of the sky to the nearest ridge. */
export interface Place {
  readonly name: string;
  readonly region: string;
  readonly about: string;
  readonly kilometres: number;
  readonly ascent: number;
  readonly sky: readonly [string, string];
  readonly ridge: string;
}

export const places: readonly Place[] = [
  {
    name: 'Ember Ridge',
    region: 'Southern uplands',
    kilometres: 14,
    ascent: 820,
    sky: ['#7c2d6b', '#fdba74'],
    ridge: '#3b0f3f',
    about:
      'A long, open crest that holds the last of the light. Start after lunch, and bring a torch for the way down.',
  },
  {
    name: 'Glass Lake',
    region: 'Northern fells',
    kilometres: 9,
    ascent: 310,
    sky: ['#0369a1', '#bae6fd'],
    ridge: '#0c2d48',
    about: 'An easy round of still water. On a calm morning the far shore is hard to tell from its reflection.',
  },
  {
    name: 'Fern Hollow',
    region: 'Old forest',
    kilometres: 6,
    ascent: 180,
    sky: ['#0f766e', '#d9f99d'],
    ridge: '#052e2b',
    about: 'Boardwalks and stepping stones under very old trees. It is at its best just after rain.',
  },
  {
    name: 'Dune Road',
    region: 'Western coast',
    kilometres: 18,
    ascent: 240,
    sky: ['#ea580c', '#fef08a'],
    ridge: '#5c2508',
    about: 'Sand all the way, with the sea always just out of sight. There is no shade and no water: carry both.',
  },
  {
    name: 'Moon Pass',
    region: 'High range',
    kilometres: 21,
    ascent: 1460,
    sky: ['#1e1b4b', '#818cf8'],
    ridge: '#0b0a24',
    about: 'The old way between two valleys, walked by night in summer. The hut at the top keeps a lamp burning.',
  },
  {
    name: 'Rose Canyon',
    region: 'Dry country',
    kilometres: 11,
    ascent: 540,
    sky: ['#be185d', '#fecdd3'],
    ridge: '#4c0519',
    about: 'Narrow walls that change colour by the hour. Check the forecast upstream before you go in.',
  },
];
