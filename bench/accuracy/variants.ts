/** What can be added to a plain hard plate. Each gives the fields that change, as a function of where the plate is put. */
import { transformPoint } from '../../tests/support/random-plates';

const CARBON = { E1: 140e9, E2: 10e9, G12: 5e9, nu12: 0.3, G13: 5e9, G23: 3.5e9, density: 1600 };

/** Three plies at any angles, so that bending couples with twisting, and in half of them with stretching too. */
function laminate({ dice: { between, chance }, thickness }) {
  const [outer, middle] = [between(0, 180), between(0, 180)];
  const angles = [outer, middle, chance(0.5) ? outer : between(0, 180)];
  return ({ angle, mirror }) => ({
    section: {
      type: 'laminate',
      plies: angles.map((own) => {
        const [x, y] = transformPoint([Math.cos((own * Math.PI) / 180), Math.sin((own * Math.PI) / 180)], {
          angle,
          mirror,
        });
        return { material: CARBON, thickness: thickness / 3, angle: (Math.atan2(y, x) * 180) / Math.PI };
      }),
    },
  });
}

/** Enough props that statics alone cannot share the load among them. */
function propped({ dice: { chance, decades }, inside, rigidity, scale }) {
  const props = Array.from({ length: 5 }, () => ({
    at: inside(),
    ...(chance(0.4) && { stiffness: (decades(100, 1e4) * rigidity) / scale ** 2 }),
  }));
  return (place) => ({
    supports: props.map((prop) => ({ type: 'point', ...prop, at: transformPoint(prop.at, place) })),
  });
}

function harmonic({ dice: { between }, hertz }) {
  const frequencies = [between(0.2, 1), between(1, 2), between(2, 4)].map((share) => share * hertz);
  return () => ({ analysis: { type: 'harmonic', frequencies, damping: 0.05 } });
}

function transient({ dice: { between }, hertz }) {
  const duration = between(0.5, 2) / hertz;
  const times = [0.25, 0.5, 1, 1.5].map((share) => share * duration);
  return (_, { loads }) => ({
    analysis: { type: 'transient', times, damping: 0.02 },
    loads: loads.map((load) => ({ ...load, time: `sin(${Math.PI / duration}*t)^2` })),
  });
}

/** One that is `loaded` is never given modes or buckling, and one that `holds` is never a mechanism. */
export const VARIANTS = {
  plain: { draw: () => () => ({}) },
  laminate: { draw: laminate },
  propped: { draw: propped, loaded: true, holds: true },
  harmonic: { draw: harmonic, loaded: true },
  transient: { draw: transient, loaded: true },
};
