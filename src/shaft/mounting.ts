/** How the two ends of a screw are held, in the order of Euler's cases 1 to 4. */
export const MOUNTINGS = ["fixed-free", "pinned-pinned", "fixed-pinned", "fixed-fixed"] as const;

export type Mounting = (typeof MOUNTINGS)[number];
