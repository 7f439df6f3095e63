/** Makes the coarse mesh and the first degrees, and meshes again where a degree would grow too high. */
import { meshDomain } from '../../../../geometry/mesh';
import type { Locator } from '../fields/locator';
import type { Plan } from '../mesh/fine-mesh';
import { buildLadders } from '../mesh/ladders';
import { buildTopology, centroid, chordArea, type Topology } from '../mesh/topology';
import type { Problem } from '../problem';
import { findSingularities, type Singularity } from '../singularities';
import { fieldSources, type SizeSource } from './field-features';
import { findEdgeLayers } from './layers';

export const LOWEST_DEGREE = 3;
export const HIGHEST_CORE_DEGREE = 11;
export const HIGHEST_DEGREE = 14;

/** Arcs need it, and so do three shells of modes that say something about the error. */
const FIRST_DEGREE = 4;

/** Nodes with a lower exponent are graded from the start. */
const STRONG = 1.3;

/** Beyond this many modes the triangles shrink with the wavelength. */
const MODES_ON_PLAIN_MESH = 12;

/** The degree that roughly resolves a wave of so many radians across a triangle. */
export const degreeForWaves = (radians: number): number => 2.2 + 0.55 * radians;

export class Planner {
  readonly singularities: Singularity[];
  /** See `EdgeLayers`. */
  neglected = 0;
  private readonly size: number;
  /** Of the highest mode, by Weyl's law. */
  private readonly wavenumber: number;
  private readonly sources: SizeSource[];
  private topology: Topology;

  constructor(
    private readonly problem: Problem,
    modes: number,
  ) {
    this.size = 0.5 * Math.sqrt(problem.domain.area * Math.min(1, MODES_ON_PLAIN_MESH / modes));
    this.wavenumber = Math.sqrt((4 * Math.PI * (modes + 1)) / problem.domain.area) / problem.domain.frame.size;
    this.sources = fieldSources(problem, this.size);
    this.topology = this.mesh();
    this.singularities = findSingularities(problem, this.topology);
  }

  private mesh(): Topology {
    const { domain } = this.problem;
    return buildTopology(domain, meshDomain(domain, { size: this.size, sources: this.sources }));
  }

  private plan(cores: number[], layers: number[][]): Plan {
    const { widths, neglected } = findEdgeLayers(this.problem, this.topology);
    this.neglected = neglected;
    return { topology: this.topology, ladders: buildLadders(this.topology, widths), cores, layers };
  }

  first(): Plan {
    const layers = this.singularities.map(({ exponent }) => {
      const depth = exponent < STRONG ? Math.min(Math.ceil(0.95 / exponent), 4) : 0;
      return Array.from({ length: depth }, (_, layer) => (layer === 0 && depth > 1 ? FIRST_DEGREE : LOWEST_DEGREE));
    });
    const { edges, triangles } = this.topology;
    const cores = triangles.map((triangle) => {
      const waves = this.wavenumber * Math.max(...triangle.edges.map((edge) => edges[edge].length));
      return Math.max(FIRST_DEGREE, Math.min(Math.round(degreeForWaves(waves)), HIGHEST_CORE_DEGREE - 3));
    });
    return this.plan(cores, layers);
  }

  /** Halves the given triangles of `wish`, whose degrees may be too high. `locator` is that of its mesh. */
  remesh(wish: Plan, halve: number[], locator: Locator): Plan {
    const old = wish.topology;
    const { size } = this.problem.domain.frame;
    for (const t of halve) {
      const longest = Math.max(...old.triangles[t].edges.map((edge) => old.edges[edge].length));
      const at = centroid(old, old.triangles[t]);
      this.sources.push({ at: [at[0] / size, at[1] / size], size: (0.4 * longest) / size });
    }
    this.topology = this.mesh();
    const cores = this.topology.triangles.map((triangle) => {
      const [{ triangle: parent }] = locator.places(...centroid(this.topology, triangle)).places;
      const halvings = Math.max(
        0,
        Math.log2(chordArea(old, old.triangles[parent]) / chordArea(this.topology, triangle)) / 2,
      );
      const degree = Math.ceil(wish.cores[parent] / (1 + 0.35 * halvings));
      return Math.max(FIRST_DEGREE, Math.min(HIGHEST_CORE_DEGREE, degree));
    });
    return this.plan(cores, wish.layers);
  }
}
