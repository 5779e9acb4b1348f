/** One reason why a widget was built. */
export interface Reason {
  /** Holds no value of a prop, so that the reasons of many builds can be counted together. */
  readonly sentence: string;
  /** `'fault'` has a cure, `'change'` is a prop with another value, and `'cause'` is anything else. */
  readonly kind: 'fault' | 'change' | 'cause';
}

export const fault = (sentence: string): Reason => ({ sentence, kind: 'fault' });
export const change = (sentence: string): Reason => ({ sentence, kind: 'change' });
export const cause = (sentence: string): Reason => ({ sentence, kind: 'cause' });
