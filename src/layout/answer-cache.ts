const SHORT_SLOTS = 2048;
const LONG_SLOTS = 16;
/** The most numbers that a question in a short slot has. */
const SHORT_LENGTH = 48;

/** A question put to Yoga, and what it said. */
export class CacheEntry {
  readonly question: number[] = [];
  readonly answer: number[] = [];
  /** False from when the entry is given to a new question until its answer is complete. */
  answered = false;
}

/**
 * Remembers answers to questions that are lists of numbers. A question can be in one slot only, where it evicts the
 * one before and takes over its arrays, so the cache is bounded and stops allocating once it is warm.
 */
export class AnswerCache {
  private readonly slots = new Array<CacheEntry | null>(SHORT_SLOTS + LONG_SLOTS).fill(null);

  /** The entry for the first `length` numbers of `question`. */
  entryFor(question: Float64Array, length: number): CacheEntry {
    let hash = length;
    for (let i = 0; i < length; i++) {
      hash = Math.imul(hash ^ (question[i] * 1024), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const slot = length <= SHORT_LENGTH ? hash & (SHORT_SLOTS - 1) : SHORT_SLOTS + (hash & (LONG_SLOTS - 1));
    const entry = (this.slots[slot] ??= new CacheEntry());
    const known = entry.question;
    let same = 0;
    if (known.length === length) while (same < length && known[same] === question[same]) same++;
    if (same < length) {
      entry.answered = false;
      entry.answer.length = 0;
      for (let i = same; i < length; i++) known[i] = question[i];
      known.length = length;
    }
    return entry;
  }
}
