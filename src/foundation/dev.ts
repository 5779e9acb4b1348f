declare const process: { env: { NODE_ENV?: string } };

/** False in a browser whose bundler left `process.env.NODE_ENV` as it was. `typeof process` cannot tell that. */
function hasMode(): boolean {
  try {
    return process.env.NODE_ENV !== null;
  } catch {
    return false;
  }
}

/** Whether development checks run. The build repeats the test of the mode at each use, so that bundlers drop them. */
export const DEV: boolean = /* @__PURE__ */ hasMode() && process.env.NODE_ENV !== 'production';
