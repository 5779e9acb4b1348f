// The page around a demo.
import { awaitFonts, robotoCss } from './roboto.mjs';

const css = `
  html, body { height: 100%; margin: 0; }
  body { display: flex; flex-direction: column; font-family: Roboto, sans-serif; }
  #app { position: relative; flex: 1; min-height: 0; overflow: hidden; }
  nav { display: flex; flex: none; align-items: center; gap: 2px; box-sizing: border-box; height: 40px; padding: 0 16px;
    overflow-x: auto; scrollbar-width: none; white-space: nowrap; font-size: 13px;
    background: #0b0e14; border-bottom: 1px solid #232936; }
  nav b { display: flex; align-items: center; gap: 8px; margin-right: 18px; color: #f2f5fa; font: 500 14px Roboto; }
  nav b::before { content: ''; width: 8px; height: 8px; border: 2px solid #6ea8fe; border-radius: 4px; }
  nav a { padding: 5px 10px; border-radius: 6px; color: #9aa5b8; text-decoration: none; }
  nav a:hover { color: #f2f5fa; }
  nav a:focus-visible { outline: 2px solid #6ea8fe; }
  nav a[aria-current] { color: #f2f5fa; background: #232936; }
  .problem { box-sizing: border-box; height: 100%; margin: 0; padding: 24px; overflow: auto;
    font: 13px/1.5 monospace; color: #ffb4ab; background: #1a1214; }`;

const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const title = (name) => escape(name[0].toUpperCase() + name.slice(1).replaceAll('-', ' '));

function navigation(names, current) {
  const links = names.map(
    (name) => `<a href="/${escape(name)}/"${name === current ? ' aria-current="page"' : ''}>${title(name)}</a>`,
  );
  return `<nav aria-label="Demos"><b>stillframe</b>${links.join('')}</nav>`;
}

// Short requests rather than one held open: a browser allows six to a server, and each tab would keep one.
function reloader(name, version) {
  return `<script>
    setInterval(async () => {
      if (document.hidden) return;
      const response = await fetch('/${name}/.version').catch(() => null);
      if (response?.ok && (await response.text()) !== '${version}') location.reload();
    }, 500);
  </script>`;
}

/**
 * The HTML of one demo, or of its build errors. `live` adds the bar that links to the other demos, and reloads the page
 * when the demo changes. `window.demoStarted` is a promise of the end of the demo's main module.
 *
 * @param {{ name: string, names: string[], version: string, problem: string, live: boolean }} demo
 */
export function demoPage({ name, names, version, problem, live }) {
  const start = `window.demoStarted = (async () => { ${awaitFonts} await import('/${name}/main.js'); })().catch(reportError);`;
  return `<!doctype html>
    <html lang="en">
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title(name)} · stillframe</title>
    <style>${robotoCss}${css}</style>
    <body>
      ${live ? navigation(names, name) + reloader(name, version) : ''}
      <main id="app">${problem ? `<pre class="problem">${escape(problem)}</pre>` : ''}</main>
      ${problem ? '' : `<script type="module">${start}</script>`}
    </body>
    </html>`;
}
