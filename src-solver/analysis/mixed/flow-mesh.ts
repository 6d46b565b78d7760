import { ALTERNATIVES } from '../../formulations';
import { cellCount } from '../../mesh/mesh';
import { handDown, subdivide } from '../../mesh/subdivide';
import { LIMITS } from '../../model/limits';
import type { Method } from '../../model/methods';
import { InputError } from '../../model/problems';
import { formatCount } from '../../model/wording';
import type { SiteMesh } from '../mesh-plan';

/** The finer mesh that `method.flowRefinement` asks for. Results are stored on it too. */
export function withFlowMesh(method: Method, meshed: SiteMesh): SiteMesh {
  const { flowRefinement } = method;
  const alternative = ALTERNATIVES[method.formulation];
  if (!flowRefinement || !alternative) return meshed;
  const { dimension } = meshed.mesh;
  if (cellCount(meshed.mesh) * alternative.unknownsPerCell(method, dimension) > LIMITS.unknowns) {
    const message = `the flow mesh would have more than ${formatCount(LIMITS.unknowns)} unknowns, too many for memory. Refine it less, or use a coarser mesh.`;
    throw new InputError([{ path: ['method', 'flowRefinement'], message }]);
  }
  return {
    ...meshed,
    mesh: subdivide(meshed.mesh, flowRefinement),
    cellZone: handDown(meshed.cellZone, 2 ** (dimension * flowRefinement)),
  };
}
