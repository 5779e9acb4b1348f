import { fail, numberOption, readArguments } from './lib/command-line.mjs';
import { demoNames, startDemoServer } from './lib/demo-server.mjs';

const usage = `Usage: npm start -- [--port 5173]

Serves the demos on this machine only, and reloads them when their code or the library's changes.`;

const { values } = readArguments(usage, { port: { type: 'string', default: process.env.PORT || '5173' } });
const port = numberOption(values, 'port', 0, 65535);

const { url } = await startDemoServer({ port }).catch((error) => {
  if (error.code !== 'EADDRINUSE') fail(error.message);
  console.log(`Port ${port} is taken, so another is used.`);
  return startDemoServer();
});
console.log(`The stillframe demos are at ${url}/\n`);
for (const name of demoNames()) console.log(`  ${url}/${name}/`);
