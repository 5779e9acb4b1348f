export {
  FloatingActionButtonLocation,
  kFloatingActionButtonMargin,
  type ScaffoldPrelayoutGeometry,
} from './fab-location.js';
export { Scaffold, type ScaffoldProps, ScaffoldState } from './scaffold.js';
