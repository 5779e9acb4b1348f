import type { ChartFormatter } from '../data/series.js';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const UNITS = ['', 'K', 'M', 'B', 'T'];
const [SECOND, MINUTE, DAY] = [1000, 60_000, 86_400_000];

function grouped(digits: string): string {
  return digits.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ',')).replace('-', '−');
}

function isExtreme(size: number): boolean {
  return size >= 1e15 || (size > 0 && size < 1e-6);
}

/** A value on its own: at most two decimals, or four figures if it is small. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  const rounded = Number(size >= 10 && !isExtreme(size) ? value.toFixed(2) : value.toPrecision(4));
  return grouped(isExtreme(size) ? rounded.toExponential() : String(rounded));
}

/** Writes ticks that are `step` apart and at most `size` from zero, with as few figures as tell them apart. */
export function numberTickFormat(step: number, size: number): ChartFormatter {
  if (isExtreme(size)) return (value) => (value === 0 ? '0' : grouped(Number(value.toPrecision(12)).toExponential()));
  const power = size >= 10_000 && step * 1000 >= size ? Math.floor(Math.log10(size) / 3) : 0;
  const unit = 1000 ** power;
  const decimals = Math.max(0, Math.min(20, Math.ceil(-Math.log10(step / unit) - 0.01)));
  return (value) => (value === 0 && power > 0 ? '0' : grouped((value / unit).toFixed(decimals)) + UNITS[power]);
}

/** The parts of a time, as text. */
function partsOf(time: number, utc: boolean): { year: string; month: string; day: string; clock: string } {
  const date = new Date(utc ? time : time - new Date(time).getTimezoneOffset() * MINUTE);
  const month = MONTHS[date.getUTCMonth()];
  const clock = Number.isNaN(date.getTime()) ? '' : date.toISOString().slice(-13, -1);
  return { year: String(date.getUTCFullYear()), month, day: `${month} ${date.getUTCDate()}`, clock };
}

/** Writes ticks that are `step` milliseconds apart. One that starts a day or a year is named after that. */
export function timeTickFormat(step: number, utc: boolean): ChartFormatter {
  return (time) => {
    const { year, month, day, clock } = partsOf(time, utc);
    if (step < MINUTE) return clock.slice(0, step < SECOND ? 12 : 8);
    if (!clock.startsWith('00:00')) return clock.slice(0, 5);
    return step < 27 * DAY ? day : month === MONTHS[0] ? year : month;
  };
}

/** Writes a time on its own, on an axis that covers `span` milliseconds. */
export function timeFormat(span: number, utc: boolean): ChartFormatter {
  return (time) => {
    const { year, day, clock } = partsOf(time, utc);
    if (clock === '00:00:00.000') return `${day}, ${year}`;
    if (span > 60 * DAY) return `${day}, ${year}, ${clock.slice(0, 5)}`;
    return `${day}, ${clock.slice(0, span < MINUTE ? 12 : span < DAY ? 8 : 5)}`;
  };
}
