import { FINE_SIZE, pushFooting } from '../../src-solver/verification/remeshing';
import { report } from './measure';

/** The footing on two Tresca layers. Remeshing goes first, so it is the one that pays for compiling the code. */
export function remeshing() {
  const [remeshed, uniform] = ([{ adapt: 'remesh' }, { adapt: 'none', size: FINE_SIZE }] as const).map(
    (mesh) => {
      const started = process.cpuUsage();
      const { Nc, summary } = pushFooting(mesh);
      const { user, system } = process.cpuUsage(started);
      const [wall, cpu] = [summary.statistics.seconds, (user + system) / 1e6];
      console.log(
        `     ${summary.meshes ? 'remeshed' : 'uniform'}: Nc ${Nc.toFixed(3)}, ${summary.unknowns} unknowns, ${wall.toFixed(1)} s, ${cpu.toFixed(1)} s of CPU`,
      );
      return { Nc, wall, cpu };
    },
  );
  report('difference in Nc', 100 * Math.abs(remeshed.Nc / uniform.Nc - 1), 1, '%');
  report('time over that of the uniform mesh', remeshed.wall / uniform.wall, 1 / 3);
  report('CPU time over that of the uniform mesh', remeshed.cpu / uniform.cpu, 1 / 3);
}
