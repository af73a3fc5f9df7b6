import { circlesIn } from "../read/circles";
import { addressOf, savedValues, type Area, type Contents } from "../read/contents";
import { CIRCULAR, type Formula } from "../read/formulas";
import { dependentsOf, readersOf } from "./dependents";
import { doubtsAbout } from "./doubts";
import { areaOfBoth, changedAreas, sameResult } from "./edits";
import { resultsOf, type Calculated, type Results } from "./results";

const DISPUTED = "From the same inputs the engine gets another result than the saved one.";

/** Decides which formulas keep their saved results, and calculates the others. */
export class Guard {
  /** Each with the reason */
  readonly kept = new Map<Formula, string>();
  private readonly unproven: Formula[] = [];
  private calculated?: Calculated;

  constructor(
    private readonly contents: Contents,
    private readonly formulas: Formula[],
  ) {
    this.keep(formulas, ({ obstacle }) => obstacle);
  }

  /** Keeps native formulas whose results differ from the saved ones, although nothing of ours upstream does. */
  async keepDisputed(): Promise<void> {
    const { results } = await this.calculate();
    const differing = this.differingIn(results);
    const mayDiffer = ({ calls, hasResult }: Formula): boolean => calls.length > 0 || !hasResult;
    const sources = [...differing].filter(([formula]) => mayDiffer(formula)).map((entry) => areaOfBoth(...entry));
    const explained = dependentsOf(sources, [...results.keys()]);
    this.keep([...differing.keys()], (one) => (mayDiffer(one) || explained.has(one) ? undefined : DISPUTED));
  }

  /** The results that can be trusted, now that these inputs hold other values than the file did. */
  async provenResults(inputs: Area[]): Promise<Calculated> {
    if (inputs.length > 0) this.calculated = undefined;
    const { results } = await this.calculate();
    const doubts = doubtsAbout([...results.keys()], this.contents);
    if (doubts.size === 0) return this.calculate();
    const differing = this.differingIn(results);
    const moved = readersOf([...inputs, ...this.changesIn(differing)], [...doubts.keys()]);
    for (const formula of doubts.keys()) if (moved.has(formula) || differing.has(formula)) this.unproven.push(formula);
    this.keep(this.unproven, (formula) => `It is not proven. ${doubts.get(formula)}`);
    return this.calculate();
  }

  /** The kept formulas whose saved results may not be what Excel would get from the cells around them. */
  staleAfter(inputs: Area[], results: Results): Set<Formula> {
    if (this.kept.size === 0) return new Set();
    const sources = [...inputs, ...this.changesIn(results), ...this.unproven];
    return new Set([...this.unproven, ...dependentsOf(sources, [...this.kept.keys()]).keys()]);
  }

  private async calculate(): Promise<Calculated> {
    while (!this.calculated) {
      const live = this.formulas.filter((formula) => !this.kept.has(formula));
      const calculated = await resultsOf(this.contents, live);
      const { faults, reached } = calculated;
      const readBy = (formula: Formula): Area[] => [...formula.reads, ...(reached.get(formula) ?? [])];
      this.calculated = calculated;
      this.keep([...faults.keys()], (formula) => `The engine fails on it: ${faults.get(formula)}`);
      if (reached.size > 0) this.keep(circlesIn(live, readBy).flat(), () => CIRCULAR);
    }
    return this.calculated;
  }

  private keep(candidates: Formula[], reasonFor: (formula: Formula) => string | undefined): void {
    const causes = candidates.filter(reasonFor);
    if (causes.length > 0) this.calculated = undefined;
    for (const cause of causes) this.kept.set(cause, reasonFor(cause)!);
    for (const [formula, cause] of dependentsOf(causes, this.formulas)) {
      if (this.kept.has(formula)) continue;
      this.kept.set(formula, `It depends on ${addressOf(cause)}, which was not evaluated or is not proven.`);
    }
  }

  private differingIn(results: Results): Results {
    return new Map(
      [...results].filter(([one, fresh]) => !one.hasResult || !sameResult(savedValues(this.contents, one), fresh)),
    );
  }

  private changesIn(results: Results): Area[] {
    return changedAreas(results, (area) => savedValues(this.contents, area));
  }
}
