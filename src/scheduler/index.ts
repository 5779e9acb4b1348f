export type { FrameStats } from './frame-stats.js';
export type { FrameCallback, SchedulerPhase } from './scheduler.js';
export { Ticker, type TickerCallback, TickerCanceled, TickerFuture, type TickerProvider } from './ticker.js';
