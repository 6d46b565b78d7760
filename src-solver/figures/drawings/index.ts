export { contourDrawing } from './contours';
export { meshDrawing } from './mesh';
