import type { Absent, Text } from "../messages/message";
import type { Quantity } from "../messages/quantity";

/**
 * One line of a calculation. It holds between quantities, whatever their units, so it has no factors that only convert.
 * The engine's own result is the quantity on the left; a test evaluates the right side against it.
 */
export interface Equation {
  /** As a book prints it: "F_k = f·π³·E·d₃⁴ / (64·L²)". notation.ts lists the signs. */
  formula: string;
  /** By symbol. A plain number has no unit. */
  quantities: Readonly<Record<string, Quantity | number>>;
  /** What the line is about, written before it */
  caption?: Text;
  /** The constants of an empirical formula hold for the given units alone, so it is shown in bare metric numbers. */
  empirical?: boolean;
}

/** How a row of a check comes about. */
export interface Working {
  /** Equations and whole sentences, in the order of reading */
  steps: readonly (Equation | Text | Absent)[];
  /** The defaults that were taken, each a few words */
  assumed?: readonly (Text | Absent)[];
}

export function equation(formula: string, quantities: Equation["quantities"], caption?: Text | Absent): Equation {
  return { formula, quantities, caption: caption || undefined };
}

export function empirical(formula: string, quantities: Equation["quantities"], caption?: Text | Absent): Equation {
  return { ...equation(formula, quantities, caption), empirical: true };
}

export function isEquation(step: Equation | Text): step is Equation {
  return typeof step === "object" && "formula" in step;
}

/** A working of words alone. */
export function remark(...steps: (Text | Absent)[]): () => Working {
  return () => ({ steps });
}

/** A working with more steps and assumptions after its own. */
export function extended({ steps, assumed = [] }: Working, more: Partial<Working>): Working {
  return { steps: [...steps, ...(more.steps ?? [])], assumed: [...assumed, ...(more.assumed ?? [])] };
}
