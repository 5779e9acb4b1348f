export { Badge, type BadgeProps } from './badge.js';
export { Card, type CardProps } from './card.js';
export { CircleAvatar, type CircleAvatarProps } from './circle-avatar.js';
export { Divider, type DividerProps, VerticalDivider, type VerticalDividerProps } from './divider.js';
export { Material, type MaterialProps, type MaterialType } from './material.js';
export { OverflowBar, type OverflowBarAlignment, type OverflowBarProps } from './overflow-bar.js';
export { Tooltip, type TooltipProps, TooltipState } from './tooltip.js';
