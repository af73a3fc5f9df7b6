import type { Injector, IRange } from "@univerjs/core";
import {
  BaseReferenceObject,
  ErrorType,
  ErrorValueObject,
  FormulaExecuteStageType,
  IFormulaRuntimeService,
  IFunctionService,
  Interpreter,
} from "@univerjs/engine-formula";

/** What shows of a formula only as it runs. */
export interface Run {
  /** What it threw, or why it was not run */
  fault?: string;
  /** The ranges that OFFSET and its like pointed to */
  reached: (IRange & { sheetId: string })[];
}

const POINTERS = ["OFFSET", "INDIRECT", "INDEX"];
/** Univer tries parts of formulas to find their order, before their inputs have values. */
const TRIALS = [FormulaExecuteStageType.START_DEPENDENCY, FormulaExecuteStageType.START_DEPENDENCY_ARRAY_FORMULA];

/** Watches the formulas of one Univer, so that one which throws does not end the calculation of the others. */
export class Watch {
  private readonly runs = new Map<string, Run>();
  private readonly runtime: IFormulaRuntimeService;

  /** `onRun` hears of each cell whose formula is about to run. */
  constructor(injector: Injector, onRun: (sheetId: string, row: number, column: number) => void) {
    this.runtime = injector.get(IFormulaRuntimeService);
    this.catchFaults(injector.get(Interpreter));
    this.announceRuns(injector.get(Interpreter), onRun);
    this.catchCircles();
    this.followPointers(injector.get(IFunctionService));
  }

  at(sheetId: string, row: number, column: number): Run {
    return this.runs.get(`${row} ${column} ${sheetId}`) ?? { reached: [] };
  }

  clear(): void {
    this.runs.clear();
  }

  get isTrial(): boolean {
    return TRIALS.includes(this.runtime.getFormulaExecuteStage());
  }

  private current(): Run {
    const { currentSubUnitId: sheetId, currentRow: row, currentColumn: column } = this.runtime;
    if (this.isTrial) return { reached: [] };
    const run = this.at(sheetId, row, column);
    this.runs.set(`${row} ${column} ${sheetId}`, run);
    return run;
  }

  private catchFaults(interpreter: Interpreter): void {
    const [execute, executeAsync] = [interpreter.execute.bind(interpreter), interpreter.executeAsync.bind(interpreter)];
    const fail = (thrown: unknown): ErrorValueObject => {
      this.current().fault ??= thrown instanceof Error ? thrown.message : String(thrown);
      return ErrorValueObject.create(ErrorType.VALUE);
    };
    interpreter.executeAsync = (node): ReturnType<typeof executeAsync> => executeAsync(node).catch(fail);
    interpreter.execute = (node): ReturnType<typeof execute> => {
      try {
        return execute(node);
      } catch (thrown) {
        return fail(thrown);
      }
    };
  }

  /** The body of a LAMBDA goes through the interpreter too, within its formula's run. */
  private announceRuns(interpreter: Interpreter, onRun: (sheetId: string, row: number, column: number) => void): void {
    const execute = interpreter.execute.bind(interpreter);
    let depth = 0;
    interpreter.execute = (node): ReturnType<typeof execute> => {
      const { currentSubUnitId, currentRow, currentColumn } = this.runtime;
      if (depth++ === 0 && !this.isTrial) onRun(currentSubUnitId, currentRow, currentColumn);
      const result = execute(node);
      depth--;
      return result;
    };
  }

  /** Univer does not run the formulas of a circle, and gives each a 0. */
  private catchCircles(): void {
    const skip = this.runtime.preserveCurrentCellData.bind(this.runtime);
    this.runtime.preserveCurrentCellData = (): void => {
      this.current().fault = "It seems to be part of a circular reference.";
      skip();
    };
  }

  private followPointers(functions: IFunctionService): void {
    for (const executor of POINTERS.flatMap((name) => functions.getExecutor(name) || [])) {
      const calculate = executor.calculate.bind(executor);
      executor.calculate = (...values): ReturnType<typeof calculate> => {
        const result = calculate(...values);
        if (result instanceof BaseReferenceObject) {
          this.current().reached.push({ ...result.getRangePosition(), sheetId: result.getSheetId() });
        }
        return result;
      };
    }
  }
}
