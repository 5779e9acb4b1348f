declare const process: { env: { NODE_ENV?: string } };

/** Whether development checks run. Read once, because `process.env` is slow in Node; bundlers fold it to a constant. */
export const DEV: boolean = process.env.NODE_ENV !== 'production';
