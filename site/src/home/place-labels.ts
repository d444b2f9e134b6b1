export interface Spot {
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface LabelRequest {
  readonly anchor: Spot;
  readonly widthPx: number;
  readonly heightPx: number;
}

export interface Placement {
  readonly box: Box;
  /** From the anchor to a label that could not sit beside it. */
  readonly leader: readonly [Spot, Spot] | null;
}

interface Candidate extends Placement {
  /** Its cost before other labels are counted. */
  readonly ownCost: number;
}

const DISTANCES_PX: readonly number[] = [8, 20, 30, 42, 56, 72, 90];
const DIRECTIONS = 24;
const PASSES = 8;
const COLLISION_COST = 1000;
const CROSSING_COST = 150;
const AMBIGUITY_COST = 45;

export function boxAround(a: Spot, b: Spot, marginPx: number): Box {
  return {
    left: Math.min(a.x, b.x) - marginPx,
    top: Math.min(a.y, b.y) - marginPx,
    right: Math.max(a.x, b.x) + marginPx,
    bottom: Math.max(a.y, b.y) + marginPx,
  };
}

function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

function distanceTo(box: Box, { x, y }: Spot): number {
  return Math.hypot(Math.max(box.left - x, 0, x - box.right), Math.max(box.top - y, 0, y - box.bottom));
}

/** Walks the leader in short steps, which is exact enough for boxes the size of text. */
function crosses(leader: Placement["leader"], box: Box): boolean {
  if (leader === null || !overlap(boxAround(leader[0], leader[1], 1), box)) return false;
  const [from, to] = leader;
  const steps = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / 3);
  for (let i = 0; i <= steps; i++) {
    const spot = { x: from.x + ((to.x - from.x) * i) / steps, y: from.y + ((to.y - from.y) * i) / steps };
    if (distanceTo(box, spot) === 0) return true;
  }
  return false;
}

function placementAt({ anchor, widthPx, heightPx }: LabelRequest, distancePx: number, angleRad: number): Placement {
  const [dx, dy] = [Math.cos(angleRad), Math.sin(angleRad)];
  const along = (px: number): Spot => ({ x: anchor.x + dx * px, y: anchor.y + dy * px });
  const tip = along(distancePx);
  // The label meets the tip with the side that faces the anchor.
  const share = (component: number): number => (1 - Math.min(Math.max(component * 2.5, -1), 1)) / 2;
  const [left, top] = [tip.x - widthPx * share(dx), tip.y - heightPx * share(dy)];
  return {
    box: { left, top, right: left + widthPx, bottom: top + heightPx },
    leader: distancePx > DISTANCES_PX[0] ? [along(7), tip] : null,
  };
}

function candidatesFor(request: LabelRequest, others: readonly Spot[], marks: readonly Box[], frame: Box): Candidate[] {
  const candidates: Candidate[] = [];
  for (const distancePx of DISTANCES_PX) {
    for (let i = 0; i < DIRECTIONS; i++) {
      const angleRad = (2 * Math.PI * i) / DIRECTIONS;
      const { box, leader } = placementAt(request, distancePx, angleRad);
      if (box.left < frame.left || box.right > frame.right || box.top < frame.top || box.bottom > frame.bottom)
        continue;
      // Level with its point reads best, and to the right of it best of all.
      let ownCost = distancePx + 6 * Math.abs(Math.sin(angleRad)) - Math.cos(angleRad);
      for (const mark of marks) {
        if (overlap(box, mark)) ownCost += COLLISION_COST;
        if (crosses(leader, mark)) ownCost += CROSSING_COST;
      }
      const isNear = (spot: Spot): boolean => distanceTo(box, spot) < DISTANCES_PX[0] + 4;
      if (others.some(isNear)) ownCost += leader === null ? AMBIGUITY_COST : AMBIGUITY_COST / 3;
      candidates.push({ box, leader, ownCost });
    }
  }
  return candidates;
}

function clashCost(a: Placement, b: Placement): number {
  const crossings = Number(crosses(a.leader, b.box)) + Number(crosses(b.leader, a.box));
  return (Number(overlap(a.box, b.box)) + crossings / 2) * COLLISION_COST;
}

/**
 * Puts each label as near its anchor as it can go, inside the frame and clear of the marks and the other labels.
 * Each in turn takes its best place given the rest; clashes count for more with each pass, so that an early label
 * cannot hold on to the only place that a later one has.
 */
export function placeLabels(requests: readonly LabelRequest[], marks: readonly Box[], frame: Box): Placement[] {
  const anchors = requests.map(({ anchor }: LabelRequest): Spot => anchor);
  const options = requests.map((request: LabelRequest, i: number): Candidate[] =>
    candidatesFor(request, anchors.toSpliced(i, 1), marks, frame),
  );
  const placed: Placement[] = [];
  for (let pass = 1; pass <= PASSES; pass++) {
    const weight = Math.min(2 ** (pass + 1 - PASSES), 1);
    for (const [i, candidates] of options.entries()) {
      const rest = placed.toSpliced(i, 1);
      const costs = candidates.map((candidate: Candidate): number =>
        rest.reduce(
          (sum: number, other: Placement): number => sum + weight * clashCost(candidate, other),
          candidate.ownCost,
        ),
      );
      placed[i] = candidates[costs.indexOf(Math.min(...costs))];
    }
  }
  return placed;
}
