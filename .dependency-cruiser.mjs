// The folders of src, lowest first. Each imports only from those before it, which also rules out cycles between them.
const core = [
  'foundation',
  'painting',
  'platform',
  'scheduler',
  'animation',
  'gestures',
  'text',
  'layout',
  'scene',
  'rendering',
  'framework',
  'widgets',
  'host',
];
const layers = [...core, 'material', 'charts', 'devtools', 'testing'];

const inside = (folders) => `^src/(${folders.join('|')})/`;
const mainEntry = '^src/index\\.ts$';

const rules = [
  ...layers.slice(0, -1).map((layer, index) => ({
    name: `${layer}-imports-only-lower-layers`,
    from: { path: inside([layer]) },
    to: { path: inside(layers.slice(index + 1)) },
  })),
  {
    name: 'every-folder-is-a-layer',
    from: {},
    to: { path: '^src/', pathNot: [inside(layers), mainEntry] },
  },
  {
    name: 'core-does-not-import-its-entry-point',
    from: { path: inside(core) },
    to: { path: mainEntry },
  },
  {
    name: 'main-entry-point-holds-only-the-core',
    from: { path: mainEntry },
    to: { path: '^src/', pathNot: inside(core) },
  },
  {
    name: 'material-and-charts-use-only-entry-points',
    from: { path: inside(['material', 'charts']) },
    to: { path: '^src/', pathNot: ['^src/$1/', mainEntry, '^src/material/index\\.ts$'] },
  },
  {
    name: 'only-layout-imports-yoga',
    from: { pathNot: inside(['layout']) },
    to: { path: 'node_modules/yoga-layout/' },
  },
  {
    name: 'only-scene-imports-pixi-values',
    from: { pathNot: inside(['scene']) },
    to: { path: 'node_modules/pixi\\.js/', dependencyTypesNot: ['type-only', 'type-import'] },
  },
  {
    name: 'imports-only-what-users-have-installed',
    from: {},
    to: { dependencyTypes: ['core', 'npm-dev', 'npm-no-pkg'], dependencyTypesNot: ['npm-peer'] },
  },
  { name: 'imports-resolve', from: {}, to: { couldNotResolve: true } },
];

export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
