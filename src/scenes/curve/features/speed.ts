import type { Feature } from '../../feature.js';

const SPEEDS = [0.25, 0.5, 1, 2, 4];

export const speed: Feature<{ speed: number }> = {
  tools: {
    speed: ({ speed, usesT, words: { say, decimalSign } }, act) => ({
      kind: 'choice',
      name: say('speed'),
      value: `${speed}`,
      options: [...new Set([...SPEEDS, speed])]
        .sort((a, b) => a - b)
        .map((value) => ({
          value: `${value}`,
          label: `${say('speed')} ${`${value}`.replace('.', decimalSign)}×`,
        })),
      set: (value) => act.change({ speed: +value }),
      place: 'chips',
      lesser: true,
      idle: !usesT,
    }),
  },
};
