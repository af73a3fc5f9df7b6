import type { Kilowatts, Millimetres, MillimetresPerSecond, NewtonMetres, Newtons, Rpm, Share } from "../units";

/** n = 60 · v / lead */
export function speedForFeed(feed: MillimetresPerSecond, lead: Millimetres): Rpm {
  return (60 * feed) / lead;
}

/** v = n · lead / 60 */
export function feedAtSpeed(speed: Rpm, lead: Millimetres): MillimetresPerSecond {
  return (speed * lead) / 60;
}

/** P = T · ω. The catalogs round this to T · n / 9550. */
export function power(torque: NewtonMetres, speed: Rpm): Kilowatts {
  return (torque * speed * Math.PI) / 30_000;
}

/** The torque that moves a load: T = F · lead / (2000π · η). */
export function drivingTorque(force: Newtons, lead: Millimetres, efficiency: Share): NewtonMetres {
  return (force * lead) / (2000 * Math.PI * efficiency);
}

/** The torque with which a load turns the screw: T′ = F · lead · η′ / (2000π). */
export function backTorque(force: Newtons, lead: Millimetres, backEfficiency: Share): NewtonMetres {
  return (force * lead * backEfficiency) / (2000 * Math.PI);
}

/** The force that a torque gives: F = 2000π · η · T / lead. */
export function thrust(torque: NewtonMetres, lead: Millimetres, efficiency: Share): Newtons {
  return (2000 * Math.PI * efficiency * torque) / lead;
}
