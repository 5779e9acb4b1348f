export {
  NavigationBar,
  type NavigationBarProps,
  NavigationDestination,
  type NavigationDestinationProps,
} from './navigation-bar.js';
export {
  NavigationRail,
  NavigationRailDestination,
  type NavigationRailDestinationProps,
  type NavigationRailProps,
} from './navigation-rail.js';
