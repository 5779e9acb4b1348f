/** Whether `navigator` was lent for Pixi's sake: it reads the user agent as it loads, and Node 20 has none. */
export const lentNavigator: boolean = !('navigator' in globalThis);

if (lentNavigator) Reflect.set(globalThis, 'navigator', { userAgent: '' });
