export { GridTile, GridTileBar, type GridTileBarProps, type GridTileProps } from './grid-tile.js';
export { ListTile, type ListTileProps } from './list-tile.js';
