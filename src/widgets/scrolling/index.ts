export { PageStorage, PageStorageBucket, PageStorageKey } from './page-storage.js';
