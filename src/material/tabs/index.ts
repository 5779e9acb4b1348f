export { TabBarView, type TabBarViewProps } from './tab-bar-view.js';
export { TabBar, type TabBarProps } from './tab-bar.js';
export { DefaultTabController, TabController, type TabControllerOptions } from './tab-controller.js';
export { Tab, type TabProps } from './tab.js';
