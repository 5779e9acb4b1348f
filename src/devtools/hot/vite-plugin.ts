// The entry point `stillframe/vite`. It runs in Vite's process, and imports nothing.

/** As much of an ESTree node as the plugin reads. */
interface Node {
  type: string;
  name?: string;
  id?: Node | null;
  body?: Node[];
  declaration?: Node | null;
  specifiers?: { local: Node; imported?: Node }[];
  source?: unknown;
}

/** The plugin, in a shape that Vite takes. */
export interface StillframePlugin {
  /** The name that Vite shows. */
  readonly name: string;
  /** It has no part in a production build. */
  readonly apply: 'serve';
  /** Vite's hook of that name. */
  configResolved(config: { root: string }): void;
  /** Vite's hook of that name. */
  transform(
    this: { parse(code: string): unknown },
    code: string,
    id: string,
    options?: { ssr?: boolean },
  ): { code: string; map: null } | null;
}

const STARTERS = ['runApp', 'mountApp'];

/**
 * Hot reload for Vite: an edit to a module of widget classes shows in the running app, which keeps its state. The app
 * must have been given to `attachDevtools` or `enableHotReload`.
 */
export function stillframe(): StillframePlugin {
  let root = '';
  return {
    name: 'stillframe',
    apply: 'serve',
    configResolved(config) {
      root = `${config.root}/`;
    },
    transform(code, id, options) {
      const isOwnScript = id.startsWith(root) && !id.includes('/node_modules/') && /\.[cm]?[jt]sx?$/.test(id);
      if (options?.ssr || !isOwnScript || !/\bclass\b/.test(code)) return null;
      const addition = hotCode(id.slice(root.length), (this.parse(code) as Node).body ?? []);
      // Nothing moves, so the source map holds.
      return addition === null ? null : { code: `${code}\n${addition}`, map: null };
    },
  };
}

function hotCode(id: string, statements: Node[]): string | null {
  const declarations = statements.map((statement) => statement.declaration ?? statement);
  const assignable = declarations.filter(({ type, id }) => /^(Class|Function)Declaration$/.test(type) && id);
  if (!assignable.some(({ type }) => type === 'ClassDeclaration')) return null;
  // Running such a module again would start a second app, so an edit to it reloads the page.
  const imports = statements.flatMap(({ specifiers }) => specifiers ?? []);
  if (imports.some(({ imported }) => STARTERS.includes(imported?.name ?? ''))) return null;

  const names = assignable.map((declaration) => declaration.id?.name);
  const exportsOnlyThose = statements.every(({ type, declaration, specifiers, source }) => {
    if (!type.startsWith('Export')) return true;
    if (declaration) return assignable.includes(declaration);
    return !source && (specifiers ?? []).every(({ local }) => names.includes(local.name));
  });
  const bindings = names.map((name) => `${name}: [${name}, (__next) => { ${name} = __next; }]`).join(', ');
  // Importers hold on to any other export, so Vite has to run them again too.
  return `import { registerHotModule as __registerHotModule } from 'stillframe/devtools';
if (import.meta.hot) {
  if (!__registerHotModule(${JSON.stringify(id)}, { ${bindings} })) globalThis.location?.reload();
  ${exportsOnlyThose ? 'import.meta.hot.accept();' : ''}
}
`;
}
