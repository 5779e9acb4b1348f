import { lentNavigator } from './navigator-shim.js';

// Other libraries take a `navigator` for a sign of a browser.
if (lentNavigator) Reflect.deleteProperty(globalThis, 'navigator');
