// Makes the API reference from the doc comments.
import { Application, JSX } from 'typedoc';
import { fail } from '../lib/command-line.mjs';
import { entryPoints } from '../lib/entry-points.mjs';
import { projectPath } from '../lib/project.mjs';
import { addPropsLists } from './props-lists.mjs';

/** Names each module as an app imports it. TypeDoc keeps them in the order that it was given them. */
function nameModules(project) {
  project.children.forEach((module, index) => (module.name = entryPoints[index].specifier));
}

/** Writes the reference into `folder`, whose parent holds the demos. */
export async function writeReference(folder) {
  const typedoc = await Application.bootstrap({
    entryPoints: entryPoints.map(({ source }) => source.replaceAll('\\', '/')),
    tsconfig: projectPath('tsconfig.json'),
    name: 'stillframe API',
    readme: 'none',
    navigation: { includeFolders: false },
    useFirstParagraphOfCommentAsSummary: true,
    sortEntryPoints: false,
    excludeInternal: true,
    excludeExternals: true,
    disableSources: true,
    skipErrorChecking: true,
    logLevel: 'Error',
  });
  addPropsLists(typedoc);
  // The option `navigationLinks` would give pages of every depth the same relative address.
  typedoc.renderer.hooks.on('sidebar.begin', (page) =>
    JSX.createElement('a', { href: `${page.relativeURL('./')}/../`.replace('//', '/') }, '← Demos'),
  );
  const project = (await typedoc.convert()) ?? fail('The API reference could not be made.');
  nameModules(project);
  await typedoc.generateDocs(project, folder);
}
