import { customFunctions } from "../index";
import { forExcel } from "./call";

for (const [name, run] of Object.entries(customFunctions)) CustomFunctions.associate(name, forExcel(run));
