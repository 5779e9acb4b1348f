// Checks what small apps download: one minified file from dist/, with Pixi and Yoga in it.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { fail } from './lib/command-line.mjs';
import { projectPath } from './lib/project.mjs';

/** The size that the hello-world is meant to have, in gzipped bytes. */
const TARGET = 200_000;
/** Pixi and Yoga leave too little room for that. This keeps it from growing unnoticed: lower it whenever the bundle shrinks. */
const CEILING = 280_000;

const helloWorld = `import { runApp, Text } from 'stillframe'; runApp(new Text('Hello'));`;
const materialApp = (icon) => `import { Icon, runApp, Text } from 'stillframe';
  import { AppBar, Checkbox, Icons, MaterialApp, Scaffold } from 'stillframe/material';
  const appBar = new AppBar({ title: ${icon ? 'new Icon(Icons.add)' : "new Text('Hello')"} });
  runApp(new MaterialApp({ home: new Scaffold({ appBar, body: new Checkbox({ value: true, onChanged() {} }) }) }));`;

async function bundle(contents, external = []) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: projectPath() },
    absWorkingDir: projectPath(),
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    external,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  const files = inputs.filter(([, input]) => input.bytesInOutput > 0).map(([file]) => file);
  return { bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length, files, code: outputFiles[0].text };
}

const kB = (bytes) => `${Math.round(bytes / 1000)} kB`;
const hello = await bundle(helloWorld);
const share = async (name) => kB(hello.bytes - (await bundle(helloWorld, [name])).bytes);
const [plain, withIcon] = [await bundle(materialApp(false)), await bundle(materialApp(true))];
console.log(
  `Hello-world: ${kB(hello.bytes)}, of which Pixi ${await share('pixi.js')} and Yoga ${await share('yoga-layout')}.`,
);
console.log(
  `  Target ${kB(TARGET)}: ${hello.bytes <= TARGET ? 'met' : 'MISSED'}. This check fails above ${kB(CEILING)}.`,
);
console.log(`Material app: ${kB(plain.bytes)}, and ${kB(withIcon.bytes)} with Icons.`);

// The host needs focus and semantics, and `Text` its ancestors. Any other widget would be there by accident.
const needed = /^dist\/widgets\/(shell\.js|ambient\/|basic\/builders\.js|focus\/|semantics\/|text\/)/;
const optional = [
  /^dist\/(widgets|material|charts|devtools|testing|animation)\//,
  /^dist\/platform\/browser\/(text-input|images)\.js/,
  /^dist\/(host\/game|scene\/images|gestures\/recognizer|framework\/audit)/,
  /pixi\.js\/lib\/scene\/(graphics\/shared|text\/Text\.)/,
];
const isUnused = (file) => optional.some((pattern) => pattern.test(file)) && !needed.test(file);
/** Words from the message of a check that sits behind `DEV`. */
const DEVELOPMENT_ONLY = 'used after it was disposed';
// The few icons that components draw themselves are in a file apart.
const isIcons = (file) => file.includes('/icons/generated/part-');
const problems = [
  hello.bytes > CEILING && `The hello-world has grown past ${kB(CEILING)}.`,
  ...hello.files.filter(isUnused).map((file) => `The hello-world does not use ${file}, but contains it.`),
  hello.code.includes(DEVELOPMENT_ONLY) && 'A production bundle contains development checks.',
  plain.files.some(isIcons) && 'An app that uses no Icons contains them.',
  !withIcon.files.some(isIcons) && 'This check no longer recognises the Icons.',
].filter(Boolean);
if (problems.length > 0) fail(problems.join('\n'));
