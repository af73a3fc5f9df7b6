import { BaseFunction, type BaseValueObject, type FormulaDataModel } from "@univerjs/engine-formula";
import { customFunctions } from "../../functions";
import { CellError, type Argument, type Range } from "../../functions/cells/cell";
import { displayStyle } from "../../functions/display-language";
import helpEntries from "../../functions/generated/help.json";
import type { FunctionHelp } from "../../functions/help";
import { message, type Text } from "../../src/messages/message";
import { AnchorArray } from "./anchor-array";
import type { MadeCall } from "./check-calls";
import { FIXED_ARRAY, FixedArray, Single } from "./fixed-size";
import { carryErrorMessages, messageAt } from "./messages";
import { NATIVE_EXECUTORS } from "./native";
import { toArgument, toValueObject } from "./values";

export type Executor = [new (name: BaseFunction["name"]) => BaseFunction, string];

export interface Messages {
  /** Why the cell shows an error, if a custom function caused it, however far upstream. Indices start at 0. */
  at(sheetId: string, row: number, column: number): string | undefined;
}

const helpByName = new Map((helpEntries as FunctionHelp[]).map((help) => [help.name, help]));

/** The custom functions for one Univer instance. `executors` goes into the formula plugin's `function` config. */
export function createFunctions(onCall?: (call: MadeCall) => void): { executors: Executor[]; messages: Messages } {
  carryErrorMessages();
  let model: FormulaDataModel | undefined;

  class SpindlesheetFunction extends BaseFunction {
    override needsFormulaDataModel = true;

    override calculate(...values: BaseValueObject[]): BaseValueObject {
      model = this._formulaDataModel ?? model;
      const [name, args] = [String(this.name), values.map(toArgument)];
      const result = call(name, args);
      onCall?.({ sheetId: this.subUnitId ?? "", row: this.row, column: this.column, name, args, result });
      return toValueObject(result);
    }
  }

  return {
    executors: [
      ...NATIVE_EXECUTORS,
      ...Object.keys(customFunctions).map((name): Executor => [SpindlesheetFunction, name]),
      [AnchorArray, "ANCHORARRAY"],
      [Single, "SINGLE"],
      [FixedArray, FIXED_ARRAY],
    ],
    messages: { at: (sheetId, row, column) => model && messageAt(model, sheetId, row, column) },
  };
}

function call(name: string, args: Argument[]): Range {
  const complaint = checkArgumentCount(name, args.length);
  if (complaint) return [[new CellError("#VALUE!", complaint, displayStyle())]];
  try {
    return customFunctions[name](...args);
  } catch (thrown) {
    // A throw would end Univer's whole calculation without a result.
    const reason = thrown instanceof Error ? thrown.message : String(thrown);
    return [
      [
        thrown instanceof CellError
          ? thrown
          : new CellError("#VALUE!", message("call.failed", { name, reason }), displayStyle()),
      ],
    ];
  }
}

/** Excel refuses such a formula as it is typed; Univer would answer #N/A and give no reason. */
function checkArgumentCount(name: string, count: number): Text | undefined {
  const parameters = helpByName.get(name)?.parameters;
  if (!parameters) return undefined;
  const least = parameters.filter(({ optional }) => !optional).length;
  const most = parameters.length;
  if (count >= least && count <= most) return undefined;
  const signature = parameters.map((parameter) => (parameter.optional ? `[${parameter.name}]` : parameter.name));
  const values = { call: `${name}(${signature.join(", ")})`, count, least, most };
  if (least < most) return message("call.takesSome", values);
  return most === 1 ? message("call.takesOne", values) : message("call.takesExactly", values);
}
