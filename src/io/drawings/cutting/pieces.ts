/** Makes the cuts, largest first, and sees which faces are left as material. */
import type { Point } from '../../../model/types';
import type { Cut } from './cuts';
import { type Face, type Faces, findFaces } from './faces';
import type { Job } from './findings';
import { faceWalks, Groups, graphOf, type Half, walkArea, walkLength, walkPoints } from './graph';

/** A loop that takes this much of another's area is the same line drawn twice. */
const SAME = 0.99;
/** So is one that takes this much and crosses it. One that stays inside may be. */
const NEARLY_ALL = 0.97;
/** Against the outline that it crosses: a loop this large could as well be a part. */
const RIVAL = 0.25;
/** Against its own area: a loop that overlaps an outline by less is a neighbour on the sheet. */
const GRAZE = 0.02;

/** The material on the left of its walks. */
export interface Piece {
  outline: Half[];
  holes: Half[][];
  area: number;
}

export interface Clash {
  outline: Cut;
  rival: Cut;
  at: Point;
}

interface State {
  /** The last cut made round the face. */
  cut: Cut;
  /** The outline of the part that the face is in, if it is material. */
  part?: Cut;
  /** Whether it was cut out of a part. */
  isHole: boolean;
  /** How often each filled shape winds round it. */
  windings: Map<number, number>;
}

const areaOf = (faces: Face[]): number => faces.reduce((sum, { area }) => sum + area, 0);
const isPainted = (cut?: Cut): boolean => Boolean(cut?.chain?.fill && !cut.chain.fill.blank);
const placeOf = ({ walk }: Cut): Point => (walk.find(({ from }) => from.fan.length > 2) ?? walk[0]).from.at;

export class Sheet {
  /** Loops that cross an outline, and could as well be parts as cut-outs. */
  readonly clashes: Clash[] = [];
  /** How many levels of loops lie within the largest. */
  depth = 0;
  private readonly job: Job;
  private readonly halves: Set<Half>;
  private readonly faces: Faces;
  private readonly states = new Map<Face, State>();
  private readonly parts = new Groups<Cut>();
  /** The cut that each lies in. */
  private readonly parents = new Map<Cut, Cut>();
  private readonly holeCounts = new Map<Cut, number>();
  private readonly notches: Clash[] = [];

  /** `cuts` come largest first. */
  constructor(cuts: Cut[], job: Job) {
    this.job = job;
    this.halves = graphOf(cuts.flatMap(({ walk }) => walk));
    this.faces = findFaces(this.halves, job.effort);
    for (const cut of cuts) this.make(cut);
    for (const parent of this.parents.values()) {
      if (parent === cuts[0]) this.depth ||= 1;
      else if (this.parents.get(parent) === cuts[0]) this.depth = 2;
    }
    const holes = (cut: Cut): number => this.holeCounts.get(cut) ?? 0;
    for (const notch of this.notches) if (holes(notch.rival) > holes(notch.outline)) this.clashes.push(notch);
  }

  /** Largest first. */
  pieces(): Piece[] {
    const { leftOf } = this.faces;
    const partLeftOf = (half: Half): Cut | undefined => {
      const part = this.states.get(leftOf(half))?.part;
      return part && this.parts.leader(part);
    };
    const joined = new Groups<Face>();
    const edges: Half[] = [];
    for (const half of this.halves) {
      const part = partLeftOf(half);
      if (part && part === partLeftOf(half.twin)) joined.join(leftOf(half), leftOf(half.twin));
      else if (part) edges.push(half);
    }
    const pieces = joined.sort(edges, leftOf).flatMap((boundary): Piece[] => {
      const walks = faceWalks(new Set(boundary)).map((walk) => ({ walk, area: walkArea(walk) }));
      const [outline, ...holes] = walks.sort((a, b) => Math.abs(b.area) - Math.abs(a.area)).map(({ walk }) => walk);
      const area = walks.reduce((sum, walk) => sum + walk.area, 0);
      return this.hasWidth(outline, area)
        ? [{ outline, holes: holes.filter((hole) => this.hasWidth(hole, -walkArea(hole))), area }]
        : [];
    });
    return pieces.sort((a, b) => b.area - a.area);
  }

  /** Leaves out a sliver that only arises where cuts meet. */
  private hasWidth(walk: Half[], area: number): boolean {
    if (area > (this.job.reach / 2) * walkLength(walk) || walk.every(({ from }) => from.fan.length === 2)) return true;
    this.job.findings.leaveOut('burr', walkPoints(walk));
    return false;
  }

  private make(cut: Cut): void {
    const faces = this.faces.within(cut.walk);
    if (cut.landed && faces.every((face) => this.states.get(face)?.isHole)) return;
    const tops = new Map<Cut | undefined, number>();
    for (const face of faces) {
      const top = this.states.get(face)?.cut;
      tops.set(top, (tops.get(top) ?? 0) + face.area);
    }
    for (const [top, area] of tops) {
      if (!top || area < NEARLY_ALL * top.area) continue;
      if (area >= SAME * top.area || tops.size > 1) {
        this.job.findings.leaveOut('repeated', walkPoints(cut.walk));
        return;
      }
      this.job.findings.add('thin', placeOf(top));
    }
    const [parent] = tops.keys();
    if (parent && tops.size === 1) {
      this.parents.set(cut, parent);
      this.holeCounts.set(parent, (this.holeCounts.get(parent) ?? 0) + 1);
    }
    const paints = this.paint(cut, faces);
    const material = faces.filter((face) => this.states.get(face)?.part);
    const beside = cut.walk.map(({ twin }) => this.states.get(this.faces.leftOf(twin)));
    if (material.length === 0) this.addPart(cut, faces, paints ? beside : []);
    else if (paints && this.unites(faces, material, beside)) this.unite(cut, faces);
    else this.cutOut(cut, faces, material, beside);
  }

  /** Counts the cut into its filled shape. Returns whether it adds paint, as the holes of a shape do not. */
  private paint(cut: Cut, faces: Face[]): boolean {
    const fill = cut.chain?.fill;
    let adds = isPainted(cut);
    for (const face of faces) {
      const state = this.states.get(face) ?? { cut, isHole: false, windings: new Map() };
      this.states.set(face, state);
      if (!fill || fill.blank) continue;
      const turns = (state.windings.get(fill.shape) ?? 0) + (cut.clockwise ? -1 : 1);
      const isBare = (fill.rule === 'evenodd' ? turns % 2 : turns) === 0;
      if (isBare) state.windings.delete(fill.shape);
      else state.windings.set(fill.shape, turns);
      adds &&= !isBare;
    }
    return adds;
  }

  private set(faces: Face[], change: Partial<State>): void {
    for (const face of faces) Object.assign(this.states.get(face) as State, change);
  }

  private addPart(cut: Cut, faces: Face[], beside: (State | undefined)[]): void {
    if (faces.some((face) => this.states.get(face)?.isHole)) this.job.findings.add('island', placeOf(cut));
    this.set(faces, { cut, part: cut, isHole: false });
    // With no line drawn between them, fills that abut are one.
    const isSeamless = (other?: Cut): boolean => isPainted(other) && !other?.chain?.stroked;
    const neighbours = new Set(isSeamless(cut) ? beside.map((state) => state?.part).filter(isSeamless) : []);
    for (const part of neighbours) this.parts.join(part as Cut, cut);
    if (neighbours.size > 0) this.job.findings.add('united', placeOf(cut));
  }

  /** A filled shape adds to a filled part if it reaches the part's edge. Wholly on the part, it shows a hole. */
  private unites(faces: Face[], material: Face[], beside: (State | undefined)[]): boolean {
    if (!material.every((face) => isPainted(this.states.get(face)?.part))) return false;
    const isBare = (state: State | undefined, own: number): boolean =>
      !state || (!state.part && (!state.isHole || state.windings.size <= own));
    return faces.some((face) => isBare(this.states.get(face), 1)) || beside.some((state) => !state);
  }

  private unite(cut: Cut, faces: Face[]): void {
    for (const face of faces) this.parts.join(this.states.get(face)?.part ?? cut, cut);
    this.set(faces, { cut, part: cut, isHole: false });
    this.job.findings.add('united', placeOf(cut));
  }

  private cutOut(cut: Cut, faces: Face[], material: Face[], beside: (State | undefined)[]): void {
    const outline = this.states.get(material[0])?.part as Cut;
    const isOff = (state?: State): boolean => !state?.part && !state?.isHole;
    const off = faces.filter((face) => isOff(this.states.get(face)));
    const around = [...faces.map((face) => this.states.get(face)), ...beside];
    const clash = { outline, rival: cut, at: placeOf(cut) };
    if (around.some(isOff)) this.job.findings.add('notch', clash.at);
    else if (around.some((state) => state?.isHole)) this.job.findings.add('joined', clash.at);
    // The hole of one filled shape does not cut another that covers it.
    const isCovered = (face: Face): boolean => {
      const { windings } = this.states.get(face) as State;
      return isPainted(cut) && windings.size > 0 && !windings.has(cut.chain?.fill?.shape as number);
    };
    const covered = material.filter(isCovered);
    this.set(covered.length < material.length ? material.filter((face) => !isCovered(face)) : material, {
      part: undefined,
      isHole: true,
    });
    this.set(faces, { cut });
    if (off.length === 0) return;
    const grazes = areaOf(material) < GRAZE * cut.area;
    const erases = cut.chain?.fill?.blank && isPainted(outline);
    const isRival = cut.area > RIVAL * outline.area && !erases;
    if (isRival) this.set(off, { part: cut });
    if (!grazes && !erases) (isRival ? this.clashes : this.notches).push(clash);
  }
}
