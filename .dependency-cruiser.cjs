const GROUND = ['model', 'geo', 'base'];
const ENGINE = ['propagation', 'plan', 'earth', ...GROUND];

/** Imports run one way. Each folder of src/ may import only itself and those listed. */
const MAY_IMPORT = {
  base: [],
  model: ['base'],
  geo: [],
  plan: ['propagation', ...GROUND],
  earth: GROUND,
  propagation: ['earth', ...GROUND],
  coverage: ENGINE,
  trial: ['coverage', ...ENGINE],
  formats: ['trial', 'coverage', ...ENGINE],
  siting: ['coverage', ...ENGINE],
  api: ['formats', 'siting', 'trial', 'coverage', ...ENGINE],
  report: ['api', 'formats', 'trial', 'coverage', ...ENGINE],
  app: ['report', 'api', 'formats', 'siting', 'trial', 'coverage', ...ENGINE],
  cli: ['report', 'api', 'formats', 'siting', 'trial', 'coverage', ...ENGINE],
  checkout: [],
};

const rule = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([folder, others]) =>
      rule(
        `layer-${folder}`,
        { path: `^src/${folder}/` },
        { path: '^src/', pathNot: `^src/(${[folder, ...others].join('|')})/` },
      ),
    ),
    rule('model-stands-alone', { path: '^src/model/' }, { pathNot: '^src/(model|base)/' }),
    rule(
      'only-app-has-a-screen',
      { pathNot: '^src/app/' },
      { path: 'node_modules/(maplibre-gl|preact|@preact|@observablehq)/' },
    ),
    rule('only-cli-has-node', { path: '^src/', pathNot: '^src/(cli|checkout)/' }, { dependencyTypes: ['core'] }),
    rule('no-cycles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
