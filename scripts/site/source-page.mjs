// The page that shows a demo beside its source.
import { escape, htmlPage } from '../lib/demo-page.mjs';

const css = `
  main { display: grid; grid-template-columns: 1fr min(46%, 920px); flex: 1; min-height: 0; background: #10141c; }
  @media (max-width: 900px) { main { grid-template: 1fr 1fr / 100%; } }
  iframe { width: 100%; height: 100%; border: 0; background: #fff; }
  aside { overflow: auto; color: #d5dbe6; color-scheme: dark; border-left: 1px solid #232936; }
  summary { position: sticky; top: 0; padding: 9px 16px; font-size: 13px; cursor: pointer;
    background: #161b26; border-bottom: 1px solid #232936; }
  pre { margin: 0; padding: 12px 16px; white-space: pre-wrap; font: 12px/1.55 ui-monospace, Menlo, Consolas, monospace; }
  .comment { color: #8792a6; } .string { color: #9fd89a; } .keyword { color: #c9a2f5; } .type { color: #7db4ff; }`;

const keywords =
  `abstract as async await class const else export extends for from function if import interface let new of
  override private readonly return static this type while`.split(/\s+/);
const kinds = {
  comment: /\/\/.*|\/\*[^]*?\*\//,
  string: /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`/,
  keyword: new RegExp(`\\b(?:${keywords.join('|')})\\b`),
  type: /\b[A-Z]\w*/,
  markup: /[&<>]/,
};
const token = new RegExp(
  Object.entries(kinds)
    .map(([kind, { source }]) => `(?<${kind}>${source})`)
    .join('|'),
  'g',
);

function highlight(code) {
  return code.replace(token, (text, ...rest) => {
    const kind = Object.keys(kinds).find((name) => rest.at(-1)[name]);
    return `<span class="${kind}">${escape(text)}</span>`;
  });
}

/** `sources` are pairs of a file's name and its text. The first is shown unfolded. */
export function sourcePage(name, header, sources) {
  const files = sources.map(
    ([file, code], index) =>
      `<details${index === 0 ? ' open' : ''}><summary>${escape(file)}</summary><pre>${highlight(code)}</pre></details>`,
  );
  const demo = `<iframe src="bare.html" title="The demo"></iframe>`;
  return htmlPage(name, `${header}<main>${demo}<aside aria-label="Source">${files.join('')}</aside></main>`, css);
}
