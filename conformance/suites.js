// The upstream suites: which clones each needs, and how its script in suites/ takes them.
const named = (out, clones, repositories) => [
  out,
  ...repositories.map((name) => `${name}=${clones.get(name)}`),
];

const positional = (out, clones, repositories) => {
  const [first, ...rest] = repositories.map((name) => clones.get(name));
  return [first, out, ...rest];
};

export const SUITES = {
  ijvm: {
    repositories: ['EndPositive/VU-IJVM-Emulator', 'kanikakapila07/Microarchitecture'],
    argumentsOf: named,
  },
  t3x: {
    repositories: ['kafka64/t3x9', 'qeedquan/got3x9', 'rsenna/t3x0'],
    argumentsOf: named,
  },
  ring: {
    repositories: [
      'mayouni/ringscript',
      'ringpackages/naturallib',
      'ringpackages/tracelib',
      'ringpackages/typehints',
    ],
    argumentsOf: positional,
  },
  pir: {
    repositories: ['parrot/parrot'],
    argumentsOf: positional,
  },
};
