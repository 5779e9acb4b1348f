export { attachDevtools, type Devtools, type DevtoolsOptions } from './attach.js';
export { enableHotReload } from './hot/hot-reload.js';
/** @internal Called by the code that the Vite plugin adds to a module. */
export { registerHotModule } from './hot/hot-reload.js';
export { type Profile, type ProfileOptions, type ProfileRecording, startProfile } from './profile.js';
export type { RebuildSummary } from './record/tally.js';
export type { ChromeTrace, TraceEvent } from './record/trace.js';
export type { DevtoolsTarget } from './target.js';
