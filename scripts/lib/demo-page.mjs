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
  nav span { flex: 1; }
  nav a { padding: 5px 10px; border-radius: 6px; color: #9aa5b8; text-decoration: none; }
  nav a:hover { color: #f2f5fa; }
  nav a:focus-visible { outline: 2px solid #6ea8fe; }
  nav a[aria-current] { color: #f2f5fa; background: #232936; }
  nav small { margin: 0 8px; color: #9aa5b8; font-size: 12px; }
  @media (max-width: 1120px) { nav small { display: none; } }
  nav kbd { margin: 0 2px 0 10px; padding: 1px 5px; border: 1px solid #333b4d; border-radius: 4px; font: inherit; color: #f2f5fa; }
  .problem { box-sizing: border-box; height: 100%; margin: 0; padding: 24px; overflow: auto;
    font: 13px/1.5 monospace; color: #ffb4ab; background: #1a1214; }`;

export const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
export const title = (name) => escape(name[0].toUpperCase() + name.slice(1).replaceAll('-', ' '));

/** The bar that links to the demos, and at its far end to `extras`, which are pairs of an address and a label. */
export function navigation(names, current, extras = []) {
  const links = names.map(
    (name) => `<a href="../${escape(name)}/"${name === current ? ' aria-current="page"' : ''}>${title(name)}</a>`,
  );
  const more = extras.map(([address, label]) => `<a href="${address}">${label}</a>`);
  const keys = names.includes(current) ? '<small><kbd>F2</kbd> performance <kbd>Shift+F2</kbd> inspector</small>' : '';
  return `<nav aria-label="Demos"><b>stillframe</b>${links.join('')}<span></span>${keys}${more.join('')}</nav>`;
}

// Short requests rather than one held open: a browser allows six to a server, and each tab would keep one.
export function reloader(name, version) {
  return `<script>
    setInterval(async () => {
      if (document.hidden) return;
      const response = await fetch('/${name}/.version').catch(() => null);
      if (response?.ok && (await response.text()) !== '${version}') location.reload();
    }, 500);
  </script>`;
}

/** A page one folder below the top of the site. Its addresses are relative, so the site can be hosted anywhere. */
export function htmlPage(name, body, style = '') {
  return `<!doctype html>
    <html lang="en">
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title(name)} · stillframe</title>
    <style>${robotoCss.replaceAll('url(/', 'url(../')}${css}${style}</style>
    <body>${body}</body>
    </html>`;
}

/**
 * The HTML of one demo, or of its build errors, below `header`. `window.demoStarted` is a promise of the end of the
 * demo's main module.
 *
 * @param {{ name: string, header?: string, problem?: string }} demo
 */
export function demoPage({ name, header = '', problem }) {
  const start = `window.demoStarted = (async () => { ${awaitFonts} await import('../${name}/main.js'); })().catch(reportError);`;
  const content = problem
    ? `<main id="app"><pre class="problem">${escape(problem)}</pre></main>`
    : `<main id="app"></main><script type="module">${start}</script>`;
  return htmlPage(name, header + content);
}
