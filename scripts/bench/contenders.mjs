const stillframe = (view) => `stillframe/${view}.js`;

/**
 * `module` gives the file in contenders/ that draws a view. A `rival` is a declarative canvas library, and stillframe's
 * lead is stated against the faster of those.
 */
export const contenders = {
  stillframe: { label: 'stillframe', color: '#2f6fed', module: stillframe, options: { constEqual: true } },
  'stillframe-identity': {
    label: 'stillframe, constEqual off',
    color: '#9dbcf9',
    module: stillframe,
    options: { constEqual: false },
  },
  'pixi-react': { label: '@pixi/react + layout', color: '#d6477e', module: () => 'pixi-react.jsx', rival: true },
  'react-konva': { label: 'react-konva', color: '#e8912d', module: () => 'react-konva.jsx', rival: true },
  'react-dom': { label: 'React DOM', color: '#2aa198', module: () => 'react-dom.jsx' },
  pixi: { label: 'Pixi by hand, no layout', color: '#8a93a3', module: () => 'pixi.js' },
};
