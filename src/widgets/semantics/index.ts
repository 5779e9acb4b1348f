export type { SemanticsNode } from '../../rendering/semantics/node.js';
export {
  OrdinalSortKey,
  type SemanticsAction,
  type SemanticsAnnotation,
  type SemanticsProperties,
  type SemanticsRole,
} from '../../rendering/semantics/properties.js';
export { BlockSemantics, ExcludeSemantics, MergeSemantics, Semantics, type SemanticsProps } from './semantics.js';
export { SemanticsService } from './semantics-service.js';
