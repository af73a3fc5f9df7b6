import type { Range } from "../../functions/cells/cell";
import type { Facts, ReportedCall } from "./facts";

export type * from "./facts";

export declare function factsOf(call: ReportedCall): Facts;
export declare function titleBlockIn(cells: Range): [string, string][];
