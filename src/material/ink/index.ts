export { InkResponse, type InkResponseProps, InkWell, type InkWellProps } from './ink-well.js';
export { Ink, type InkProps } from './ink.js';
