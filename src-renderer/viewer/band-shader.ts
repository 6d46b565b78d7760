/**
 * Colours each pixel by the band that its value falls in, and draws iso-lines a pixel wide at the edges.
 * A lookup texture would blur the edges' values, and contouring on the processor would cost time each frame.
 */
import type vtkMapper from '@kitware/vtk.js/Rendering/Core/Mapper';
import type { ViewAxes } from '../../src-solver/results/sight';
import { BIAS, MOST_BANDS, OVERSHOOT, type Bands } from '../../src-solver/figures/contours/bands';
import { ABOVE_SCALE, BELOW_SCALE } from '../../src-solver/figures/contours/colour-maps';

/** The name of the point array that holds the values. */
export const FIELD_ARRAY = 'field';

export interface Shading {
  bands: Bands;
  isoLines: boolean;
  /** In 3D, to dim the sides of the ground a little. Level faces, and those square to the eye, keep their colours. */
  view?: ViewAxes;
}

interface Program {
  setUniformf(name: string, value: number): void;
  setUniform3f(name: string, x: number, y: number, z: number): void;
}

/** The most that shading takes from a colour's brightness. */
const DIMMING = 0.12;

// With multisampling a pixel's centre may lie outside a thin triangle. `centroid` stops extrapolation.
const VARYINGS = 'centroid varying float level; varying float smoothLevel; varying vec3 groundPlace;';
const PIECES = [
  [
    'Vertex',
    '//VTK::Color::Dec',
    `attribute float ${FIELD_ARRAY}MC; uniform float firstEdge; uniform float bandsPerUnit; ${VARYINGS}`,
  ],
  [
    'Vertex',
    '//VTK::Color::Impl',
    `smoothLevel = level = (${FIELD_ARRAY}MC - firstEdge) * bandsPerUnit; groundPlace = vertexMC.xyz;`,
  ],
  [
    'Fragment',
    '//VTK::Color::Dec',
    `uniform vec3 bandColours[${MOST_BANDS + 2}]; uniform float bandCount; uniform float lineStrength;
    uniform float zeroEdge; uniform float dimming; uniform vec3 viewRight; uniform vec3 viewToward; ${VARYINGS}`,
  ],
  [
    'Fragment',
    '//VTK::TCoord::Impl',
    `float place = level + ${BIAS};
    float band = clamp(floor(place), 0.0, bandCount - 1.0) + 1.0;
    if (level < -${OVERSHOOT}) band = 0.0;
    if (level > bandCount + ${OVERSHOOT}) band = bandCount + 1.0;
    vec3 fill = bandColours[int(band)];
    vec3 across = cross(dFdx(groundPlace), dFdy(groundPlace));
    vec3 facing = across / max(length(across), 1e-30);
    float aslant = min(1.0, 1.5 * (1.0 - pow(abs(dot(facing, viewToward)), 2.0)));
    float shadow = (1.0 - abs(facing.z)) * aslant * (0.7 + 0.3 * clamp(2.0 * dot(facing, viewRight), -1.0, 1.0));
    if (dimming > 0.0) fill *= 1.0 - dimming * shadow;
    float edge = floor(place + 0.5);
    float pixels = abs(place - edge) / max(length(vec2(dFdx(smoothLevel), dFdy(smoothLevel))), 1e-9);
    float onLine = edge > 0.5 && edge < bandCount - 0.5 && edge != zeroEdge ? max(1.0 - pixels, 0.0) : 0.0;
    diffuseColor = ambientColor = mix(fill, 0.25 * fill, lineStrength * onLine);`,
  ],
];

/** `current` is asked before each drawing. */
export function shadeInBands(mapper: vtkMapper, current: () => Shading | null): void {
  function setUniforms(_: unknown, buffers: { getProgram(): Program }): void {
    const shading = current();
    if (!shading) return;
    const { edges, colours } = shading.bands;
    const span = edges[colours.length] - edges[0];
    const program = buffers.getProgram();
    program.setUniformf('firstEdge', edges[0]);
    program.setUniformf('bandsPerUnit', span ? colours.length / span : 0);
    program.setUniformf('bandCount', colours.length);
    // Zero gets no line: it would wander through untouched ground, following the smallest error.
    program.setUniformf('zeroEdge', edges.indexOf(0));
    program.setUniformf('lineStrength', shading.isoLines ? 0.8 : 0);
    program.setUniformf('dimming', shading.view ? DIMMING : 0);
    if (shading.view) {
      const { right, toward } = shading.view;
      program.setUniform3f('viewRight', right[0], right[1], right[2]);
      program.setUniform3f('viewToward', toward[0], toward[1], toward[2]);
    }
    [BELOW_SCALE, ...colours, ABOVE_SCALE].forEach(([red, green, blue], i) =>
      program.setUniform3f(`bandColours[${i}]`, red / 255, green / 255, blue / 255),
    );
  }

  mapper.setScalarVisibility(false);
  mapper.setCustomShaderAttributes([FIELD_ARRAY]);
  mapper.setViewSpecificProperties({
    OpenGL: {
      ShaderReplacements: PIECES.map(([shaderType, marker, code]) => ({
        shaderType,
        originalValue: marker,
        replacementValue: `${marker}\n${code}\n`,
        replaceFirst: true,
      })),
    },
    ShadersCallbacks: [{ callback: setUniforms }],
  });
}
