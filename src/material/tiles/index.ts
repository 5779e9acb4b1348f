export { ExpansionTile, ExpansionTileController, type ExpansionTileProps } from './expansion-tile.js';
export { GridTile, GridTileBar, type GridTileBarProps, type GridTileProps } from './grid-tile.js';
export { ListTile, type ListTileProps } from './list-tile.js';
