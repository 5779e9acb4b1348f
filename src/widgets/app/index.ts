export { Title, type TitleProps } from './title.js';
export { type PageRouteFactory, WidgetsApp, type WidgetsAppProps } from './widgets-app.js';
