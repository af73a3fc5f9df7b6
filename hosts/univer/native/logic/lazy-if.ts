import {
  Interpreter,
  NullValueObject,
  NumberValueObject,
  StringValueObject,
  type BaseAstNode,
} from "@univerjs/engine-formula";

interface LazyIf {
  _executeLazyIf: (this: LazyIf, node: BaseAstNode, ...context: unknown[]) => boolean;
  _toLazyIfSelectedValue: (value: unknown) => unknown;
}

/**
 * With a single condition, Univer's interpreter calculates IF itself and never asks the registry. It cuts the chosen
 * range down to one cell and takes any text for TRUE. Only these two private methods reach that.
 */
export function mendLazyIf(): void {
  const interpreter = Interpreter.prototype as unknown as LazyIf;
  const execute = interpreter._executeLazyIf;
  interpreter._toLazyIfSelectedValue = (value) =>
    !value || value instanceof NullValueObject ? NumberValueObject.create(0) : value;
  interpreter._executeLazyIf = function (node, ...context) {
    if (!execute.call(this, node, ...context)) return false;
    return !(node.getChildren()[0].getValue() instanceof StringValueObject);
  };
}
