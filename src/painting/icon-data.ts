import { describeValue } from '../foundation/diagnostics.js';
import { FrameworkError } from '../foundation/errors.js';
import { Value } from '../foundation/value.js';
import type { Maybe } from './basic-types.js';
import type { Path, PathFillType } from './path.js';
import { Rect } from './rect.js';
import { parseSvgPath } from './svg-path.js';

/** How the path of an `IconData` is read. */
export interface IconDataOptions {
  /** The box that the path lies in. 24 by 24 at the origin by default. */
  viewBox?: Maybe<Rect>;
  /** `'nonZero'` by default. */
  fillType?: Maybe<PathFillType>;
  /** Whether the icon is mirrored where text runs right to left, as an arrow should be. */
  matchTextDirection?: Maybe<boolean>;
}

const DEFAULT_VIEW_BOX = new Rect(0, 0, 24, 24);

/** The shape of an icon, as SVG path data. It is parsed when it is first drawn. */
export class IconData extends Value {
  /** The box that the path lies in. */
  readonly viewBox: Rect;
  /** Which points count as inside the path. */
  readonly fillType: PathFillType;
  /** Whether the icon is mirrored where text runs right to left. */
  readonly matchTextDirection: boolean;

  constructor(
    /** The `d` attribute of an SVG `<path>`. */
    readonly path: string,
    { viewBox, fillType, matchTextDirection }: IconDataOptions = {},
  ) {
    super();
    if (typeof path !== 'string') {
      throw new FrameworkError({
        summary: `new IconData() takes SVG path data, but was given ${describeValue(path)}.`,
        hint: "Icons are paths, not code points of a font: write new IconData('M8 5v14l11-7z').",
      });
    }
    this.viewBox = viewBox ?? DEFAULT_VIEW_BOX;
    this.fillType = fillType ?? 'nonZero';
    this.matchTextDirection = matchTextDirection ?? false;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof IconData &&
      other.path === this.path &&
      other.fillType === this.fillType &&
      other.matchTextDirection === this.matchTextDirection &&
      other.viewBox.equals(this.viewBox)
    );
  }

  override toString(): string {
    return `IconData(${this.path.length > 24 ? `${this.path.slice(0, 24)}…` : this.path})`;
  }
}

// Apps can share this: it only remembers the results of a pure function.
const outlines = new WeakMap<IconData, Path>();

/** The parsed path of an icon. Do not change it. */
export function outlineOf(icon: IconData): Path {
  let outline = outlines.get(icon);
  if (!outline) {
    outline = parseSvgPath(icon.path);
    outline.fillType = icon.fillType;
    outlines.set(icon, outline);
  }
  return outline;
}
