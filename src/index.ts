/**
 * The formulas on plain numbers, in the units of units.ts. They trust their arguments; the sheet functions check them.
 * Whatever is named here is released, and must stay.
 */
import { allJacks } from "./jack/jacks";

export {
  fatigueLife,
  lifeInHours,
  lifeInKilometres,
  loadForLife,
  RATED_RELIABILITY,
  reliabilityFactor,
  requiredRating,
} from "./ballscrew/life";
export { meanLoad, meanLoads, type Load, type LoadMethod } from "./ballscrew/mean-load";
export { nutLife, nutLifeHours, nutLifeKilometres, nutLoadForLife, type RatedNut } from "./ballscrew/nut-life";
export { contactStiffness, KAMMERER_UNLOADED_TURNS, nutStiffness, type StiffnessPart } from "./ballscrew/nut-stiffness";
export { DOUBLE_NUT_PRELOAD, liftOffLoad, loadedFlank, recommendedPreload } from "./ballscrew/preload";
export { CONTACT_ANGLE, DEFAULT_CONFORMITY, raceway, trackCurvatures, type Raceway } from "./ballscrew/raceway";
export { dynamicRating, MELT_FACTORS, staticRating } from "./ballscrew/ratings";
export {
  ballReturnSpeed,
  ballScrewBackEfficiency,
  ballScrewEfficiency,
  DEFAULT_FRICTION_ANGLE,
  greaseQuantity,
  LEAST_FRICTION_ANGLE,
  PRACTICAL_EFFICIENCY,
  SPEED_FACTOR,
  type BallReturn,
} from "./ballscrew/running";
export { InputError, LookupError } from "./errors";
export { brakeTorque, type BrakeTorque } from "./jack/brake";
export { findJack } from "./jack/jacks";
export {
  inputPower,
  inputSpeedFor,
  inputTorque,
  linearSpeed,
  maxInputTorque,
  maxPower,
  requirePermittedForce,
  requirePermittedSpeed,
  SCREW_FACTOR,
  totalEfficiency,
} from "./jack/performance";
export { rmsTorque } from "./motor/rms";
export { axialStiffness, expansion, seriesStiffness, stretchForce } from "./shaft/axial";
export { bucklingLoad, EULER_FACTOR, eulerLoad } from "./shaft/buckling";
export { criticalSpeed, EIGENVALUE, permissibleSpeed, SPEED_MARGIN, type SpeedMethod } from "./shaft/critical-speed";
export { backTorque, drivingTorque, feedAtSpeed, power, speedForFeed, thrust } from "./shaft/drive";
export { MOUNTINGS, type Mounting } from "./shaft/mounting";
export { area, equivalentStress, inertia, PERMISSIBLE_CORE_STRESS, tensileLoad, type Shaft } from "./shaft/section";
export { DEFAULT_YIELD_STRENGTH, DENSITY, THERMAL_EXPANSION, YOUNGS_MODULUS } from "./shaft/steel";
export {
  agrees,
  meanSpeed,
  rampPhases,
  rpmPerSpeed,
  steadyPhase,
  type Phase,
  type Spectrum,
} from "./spectrum/spectrum";
export { namesThreadForm, parseThread } from "./thread/designation";
export { DIMENSIONS, dimensionsOf, type Dimension } from "./thread/dimensions";
export { helixBackEfficiency, helixEfficiency, leadAngle } from "./thread/helix";
export { createThread, type Hand, type Thread, type ThreadForm } from "./thread/thread";
export { frictionCoefficient, selfLocking, type FrictionSource, type FrictionState } from "./trapezoidal/friction";
export { bearingArea, loadAtPressure, requiredNutLength, surfacePressure } from "./trapezoidal/pressure";
export {
  findPvLimit,
  highestSlidingSpeed,
  maxSpeedForWear,
  permissiblePressure,
  slidingSpeed,
} from "./trapezoidal/sliding";
export { threadThrust } from "./trapezoidal/thrust";
export {
  DEFAULT_FRICTION,
  flankFactorOf,
  frictionAngle,
  threadBackEfficiency,
  threadBackTorque,
  threadEfficiency,
  threadLeadAngle,
  threadTorque,
} from "./trapezoidal/torque";
export {
  GRAVITY,
  MILLIMETRES_PER_INCH,
  toDegrees,
  toRadians,
  type Degrees,
  type Hours,
  type Kelvins,
  type Kilograms,
  type KilogramSquareMetres,
  type Kilometres,
  type Kilowatts,
  type Megapascals,
  type MetresPerMinute,
  type Millimetres,
  type MillimetresPerSecond,
  type NewtonMetres,
  type Newtons,
  type NewtonsPerMicrometre,
  type Radians,
  type Revolutions,
  type Rpm,
  type Seconds,
  type Share,
  type SquareMillimetres,
} from "./units";

export const JACKS = allJacks();
