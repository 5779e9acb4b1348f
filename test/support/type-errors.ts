import ts from 'typescript';
import { projectPath } from '../../scripts/lib/project.mjs';

export interface Example {
  readonly page: string;
  /** The code, after as many empty lines as precede it on its page, so that errors have the page's line numbers. */
  readonly code: string;
}

/** Compiles each example as a module of its own, with the settings of a typical strict app. */
export function typeErrors(examples: Example[]): string[] {
  const options: ts.CompilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: ['node'],
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleDetection: ts.ModuleDetectionKind.Force,
    paths: { stillframe: [projectPath('src/index.ts')], 'stillframe/*': [projectPath('src/*/index.ts')] },
  };
  const files = new Map(
    examples.map((example, index) => [projectPath(`docs/example-${index}.ts`).replaceAll('\\', '/'), example]),
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path)?.code ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);

  return [...files].flatMap(([path, { page }]) => {
    const file = program.getSourceFile(path)!;
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => {
      const { line } = file.getLineAndCharacterOfPosition(error.start ?? 0);
      return `${page}:${line + 1}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`;
    });
  });
}
