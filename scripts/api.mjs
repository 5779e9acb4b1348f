// Checks the emitted declarations, and writes or compares the report of the public API in api/.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { fail, readArguments } from './lib/command-line.mjs';
import { entryPoints } from './lib/entry-points.mjs';
import { projectPath } from './lib/project.mjs';

const usage = `Usage: node scripts/api.mjs [--check]

Rewrites api/ from the declarations in dist/. With --check, fails if that would change anything.
Either way it fails if the declarations do not compile on their own, or if an app can reach an \`any\` in them.`;
const { values } = readArguments(usage, { check: { type: 'boolean', default: false } });

const missing = entryPoints.find(({ types }) => !existsSync(types));
if (missing) fail(`${missing.types} is missing. Run npm run build:lib first.`);
const program = ts.createProgram(
  entryPoints.map(({ types }) => types),
  { strict: true, types: [], target: ts.ScriptTarget.ES2020, module: ts.ModuleKind.NodeNext },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const dist = projectPath('dist').replaceAll('\\', '/');
const isOurs = (node) => node.getSourceFile().fileName.startsWith(`${dist}/`);
const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const isPrivate = (node) => node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.PrivateKeyword) ?? false;
const problems = new Set();

function complain(file, position, message) {
  const { line } = file.getLineAndCharacterOfPosition(position);
  problems.add(`dist${file.fileName.slice(dist.length)}:${line + 1}: ${message}`);
}

/** The statements at the top of our modules that declare `symbol`. */
function statementsOf(symbol) {
  return (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => isOurs(node) && node.parent && ts.isSourceFile(node.parent));
}

/** Calls `found` with each name that the declaration of `symbol` mentions. */
function visitMentions(symbol, found) {
  function visit(node) {
    if (node.kind === ts.SyntaxKind.AnyKeyword)
      complain(node.getSourceFile(), node.getStart(), 'an app can reach `any`');
    const mentioned = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (mentioned) found(resolve(mentioned));
    ts.forEachChild(node, visit);
  }
  statementsOf(symbol).forEach(visit);
}

function print(statement) {
  const { factory } = ts;
  const { modifiers, name, typeParameters, heritageClauses, members } = statement;
  const isShown = (member) => !isPrivate(member) || ts.isConstructorDeclaration(member);
  const shown = ts.isClassDeclaration(statement)
    ? factory.updateClassDeclaration(
        statement,
        modifiers,
        name,
        typeParameters,
        heritageClauses,
        members.filter(isShown),
      )
    : statement;
  return printer
    .printNode(ts.EmitHint.Unspecified, shown, statement.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\("\.[^"]+"\)\./g, '')
    .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2));
}

function describe([name, symbol]) {
  const statements = statementsOf(symbol);
  if (statements.length > 0) return (name === symbol.name ? '' : `// As ${name}:\n`) + statements.map(print).join('\n');
  if (!(symbol.flags & ts.SymbolFlags.ValueModule)) return `// From a dependency: ${name}`;
  const members = checker.getExportsOfModule(symbol).map((member) => `  ${member.name}\n`);
  return `namespace ${name} {\n${members.sort().join('')}}`;
}

const section = (entries) =>
  entries
    .sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0))
    .map(describe)
    .join('\n');

function exportsOf({ types }) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(types));
  return checker.getExportsOfModule(module).map((symbol) => [symbol.name, resolve(symbol)]);
}

// Only our own files: whether a dependency's declarations compile is not ours to mend.
for (const file of program.getSourceFiles().filter(isOurs)) {
  for (const { start, messageText } of program.getSemanticDiagnostics(file)) {
    complain(file, start, ts.flattenDiagnosticMessageText(messageText, '\n'));
  }
}

const seen = new Set(entryPoints.flatMap(exportsOf).map(([, symbol]) => symbol));
mkdirSync(projectPath('api'), { recursive: true });
for (const entry of entryPoints) {
  const exported = exportsOf(entry);
  const reached = [];
  function reach(symbol) {
    if (seen.has(symbol) || statementsOf(symbol).length === 0) return;
    seen.add(symbol);
    reached.push([symbol.name, symbol]);
    visitMentions(symbol, reach);
  }
  for (const [, symbol] of exported) visitMentions(symbol, reach);

  const path = `api/${entry.specifier.replace('/', '-')}.txt`;
  const report = [
    `// The public API of '${entry.specifier}'. Written by \`npm run api\`.`,
    section(exported),
    ...(reached.length > 0 ? ['// Not exported, but named by the declarations above.', section(reached)] : []),
  ].join('\n\n');
  if (!values.check) writeFileSync(projectPath(path), `${report}\n`);
  else if (!existsSync(projectPath(path)) || readFileSync(projectPath(path), 'utf8') !== `${report}\n`) {
    problems.add(`${path} is out of date. Run \`npm run api\`, and commit the difference if it is meant.`);
  }
  console.log(`${entry.specifier}: ${exported.length} exports`);
}
if (problems.size > 0) fail([...problems].join('\n'));
