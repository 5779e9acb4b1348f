import type { TextScaler } from '../painting/text/text-scaler.js';
import type { TextStyle } from '../painting/text/text-style.js';
import type { TextHeightBehavior } from '../painting/text/text-types.js';
import type { Fonts } from '../platform/fonts.js';
import { Font, LIGATURES, NO_KERNING, TABULAR } from './font.js';
import { RunStyle } from './run-style.js';

/** An animated size makes a font a frame. Text keeps the font it has, so forgetting one costs only a new measuring. */
export const MOST_FONTS = 128;
/** Browsers draw no larger than this. */
const LARGEST_SIZE = 10_000;

const RECENT_STYLES = 8;

const SMALL_CAPS = 8;
const ITALIC = 16;
const VARIANT_BITS = 5;

const GENERIC = /^(serif|sans-serif|monospace|cursive|fantasy|math|emoji|fangsong|system-ui|ui-[a-z-]+|-apple-system)$/;

const caches = new WeakMap<Fonts, FontCache>();

/** Finds the `Font` of a style in constant time, without building a string. */
export class FontCache {
  /** The cache for `fonts` as they are now. */
  static of(fonts: Fonts): FontCache {
    let cache = caches.get(fonts);
    if (cache?.revision !== fonts.revision) caches.set(fonts, (cache = new FontCache(fonts, fonts.revision)));
    return cache;
  }

  /** How many fonts are held. */
  count = 0;
  /** By family, then by size, then by weight and the variant bits. */
  private readonly byFamily = new Map<string, Map<number, Map<number, Font>>>();
  private readonly recent: RunStyle[] = [];
  private newest = -1;

  private constructor(
    readonly fonts: Fonts,
    readonly revision: number,
  ) {}

  /** `style`, resolved. Texts that were given one of the latest styles share the result. */
  resolve(style: TextStyle, scaler: TextScaler, behavior: TextHeightBehavior | null): RunStyle {
    const { recent } = this;
    for (let i = 0; i < recent.length; i++) {
      const known = recent[i];
      if (known.style === style && known.scaler === scaler && known.behavior === behavior) return known;
    }
    this.newest = (this.newest + 1) % RECENT_STYLES;
    return (recent[this.newest] = new RunStyle(style, this, scaler, behavior));
  }

  /** The font that `style` names, at `size`. */
  fontFor(style: TextStyle, size: number): Font {
    const fallback = style.fontFamilyFallback;
    const family = fallback ? `${style.fontFamily ?? ''},${fallback.join()}` : (style.fontFamily ?? '');
    const variant = variantOf(style);
    return this.byFamily.get(family)?.get(size)?.get(variant) ?? this.add(family, size, variant);
  }

  private add(family: string, size: number, variant: number): Font {
    if (this.count++ >= MOST_FONTS) {
      this.byFamily.clear();
      this.count = 1;
    }
    const families = cssFamilies(family);
    const drawnSize = Math.min(LARGEST_SIZE, size > 1e-3 ? size : 0);
    const shape = `${variant & ITALIC ? 'italic ' : ''}${variant & SMALL_CAPS ? 'small-caps ' : ''}`;
    const css = `${shape}${variant >> VARIANT_BITS} ${drawnSize}px ${families}`;
    const font = new Font(this.fonts, css, families, drawnSize, variant);
    const bySize = this.byFamily.get(family) ?? new Map<number, Map<number, Font>>();
    this.byFamily.set(family, bySize.set(size, (bySize.get(size) ?? new Map<number, Font>()).set(variant, font)));
    return font;
  }
}

function variantOf({ fontWeight, fontStyle, fontFeatures }: TextStyle): number {
  let variant = ((fontWeight ? fontWeight.value : 400) << VARIANT_BITS) | (fontStyle === 'italic' ? ITALIC : 0);
  if (!fontFeatures) return variant;
  for (const { feature, value } of fontFeatures) {
    if (feature === 'pnum' && !value) continue;
    const bit =
      feature === 'kern' ? NO_KERNING : feature === 'liga' ? LIGATURES : feature === 'smcp' ? SMALL_CAPS : TABULAR;
    const on = feature === 'kern' || feature === 'pnum' ? !value : value;
    variant = on ? variant | bit : variant & ~bit;
  }
  return variant;
}

/** Quotes every name, since a canvas silently keeps its last font when it cannot parse the new one. */
function cssFamilies(list: string): string {
  const names = list.split(',').map((name) => name.replace(/^[\s"']+|[\s"']+$|["\\\p{Cc}]/gu, ''));
  const quoted = names.filter(Boolean).map((name) => (GENERIC.test(name) ? name : `"${name}"`));
  return [...new Set([...quoted, 'sans-serif'])].join(', ');
}
