export { contourDrawing } from './contours';
export { meshDrawing } from './mesh';
export { siteDrawings } from './site';
