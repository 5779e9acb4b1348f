/** Starts sampling a page's main thread, and returns a function that stops and gives the profile. */
export async function startProfile(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', { interval: 100 });
  await session.send('Profiler.start');
  return async () => (await session.send('Profiler.stop')).profile;
}

/** The source file of each line of an unminified bundle, from the comments that esbuild leaves between modules. */
function filesByLine(code) {
  let file = '';
  return code
    .split('\n')
    .map((line) => (file = /^\/\/ (?:.*node_modules\/)?(\S+\.[cm]?[jt]sx?)$/.exec(line)?.[1] ?? file));
}

/** The functions with the most self time in the timed frames, as lines of text. Garbage collection counts as well. */
export function topFunctions({ nodes, samples, timeDeltas }, code, frames, count = 30) {
  const files = filesByLine(code);
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const names = new Map();
  function name({ id, callFrame: { functionName, url, lineNumber }, children = [] }, timed) {
    timed ||= functionName === 'timedFrame' || functionName === '(garbage collector)';
    const place = url.endsWith('/contender.js') ? `${files[lineNumber]} (bundle line ${lineNumber + 1})` : '';
    if (timed) names.set(id, `${functionName || '(anonymous)'}  ${place}`);
    for (const child of children) name(byId.get(child), timed);
  }
  name(nodes[0], false);

  const selfMs = new Map();
  let total = 0;
  samples.forEach((id, index) => {
    if (!names.has(id)) return;
    const ms = (timeDeltas[index + 1] ?? 0) / 1000 / frames;
    selfMs.set(names.get(id), (selfMs.get(names.get(id)) ?? 0) + ms);
    total += ms;
  });
  const lines = [...selfMs]
    .sort((a, b) => b[1] - a[1])
    .slice(0, count)
    .map(([label, ms]) => `${ms.toFixed(3).padStart(10)} ${((100 * ms) / total).toFixed(1).padStart(5)} %  ${label}`);
  return ['  ms/frame    self', ...lines].join('\n');
}
