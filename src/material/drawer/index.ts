export { Drawer, DrawerHeader, type DrawerHeaderProps, type DrawerProps } from './drawer.js';
