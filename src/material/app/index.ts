export { MaterialApp, type MaterialAppProps, type ThemeMode } from './material-app.js';
export { MaterialPage, type MaterialPageProps, MaterialPageRoute, type MaterialPageRouteProps } from './page-route.js';
