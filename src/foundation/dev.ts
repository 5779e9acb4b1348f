declare const process: { env: { NODE_ENV?: string } };

/** False in a browser whose bundler left `process.env.NODE_ENV` as it was. `typeof process` cannot tell that. */
function hasMode(): boolean {
  try {
    return process.env.NODE_ENV !== null;
  } catch {
    return false;
  }
}

/** Whether development checks run. Read once, because `process.env` is slow in Node; bundlers fold it to a constant. */
export const DEV: boolean = /* @__PURE__ */ hasMode() && process.env.NODE_ENV !== 'production';
