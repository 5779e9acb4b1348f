import { FrameworkError, type Maybe } from '../../index.js';

/** Throws unless `props` has each of `names`. Types ask for them, but not every caller is checked. */
export function requireProps<P extends object>(owner: string, props: Maybe<P>, ...names: (keyof P & string)[]): void {
  for (const name of names) {
    if (props?.[name] != null) continue;
    throw new FrameworkError({
      summary: `${owner} was given no \`${name}\`.`,
      hint: `It needs ${names.map((each) => `\`${each}\``).join(', ')}.`,
    });
  }
}
