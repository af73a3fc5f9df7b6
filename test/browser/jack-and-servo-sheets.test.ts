import { escapeRegExp } from "lodash";
import { fourPointLiftTemplate } from "../../templates/four-point-lift";
import { jackTemplate } from "../../templates/jack";
import { servoAxisTemplate } from "../../templates/servo-axis";
import { stepperAxisTemplate } from "../../templates/stepper-axis";
import { patience, WorkbenchPage } from "./workbench-page";

jest.setTimeout(3 * patience);

let workbench: WorkbenchPage;

beforeAll(async () => {
  // Tall enough to click the inputs without scrolling.
  workbench = await WorkbenchPage.open({ width: 1480, height: 1100 });
});
afterEach(() => expect(workbench.faults.splice(0)).toEqual([]));
afterAll(() => workbench?.close());

test("the jack sheet goes from Servomech's first buckling example to its second, order code and all", async () => {
  const { cells, names } = jackTemplate;
  await workbench.insert(jackTemplate);
  await workbench.waitForText(cells.screw, "40x10");
  await workbench.waitForText(cells.verdict, "OK");
  await workbench.type(names.force, "10000");
  await workbench.type(names.mounting, "pinned-pinned");
  await workbench.type(names.stroke, "650");
  await workbench.waitForMatch(cells.orderCode, /^MA 25 BS 32.* C650/);
});

test("the four-point lift fails once its shafts are too weak", async () => {
  const { cells, names } = fourPointLiftTemplate;
  await workbench.insert(fourPointLiftTemplate);
  await workbench.waitForText(cells.verdict, "OK");
  await workbench.type(names.shaft_torque, "1");
  await workbench.waitForText(cells.verdict, "FAIL");
});

test("the servo axis takes another screw and another motor once the mass is raised", async () => {
  const { cells, names } = servoAxisTemplate;
  await workbench.insert(servoAxisTemplate);
  await workbench.waitForText(cells.verdict, "OK");
  const [screw, motor] = [await workbench.value(cells.part), await workbench.value(cells.motor.part)];
  await workbench.type(names.mass, "1000");
  // An error or a busy cell starts with #.
  const anotherThan = (id) => new RegExp(`^(?!${escapeRegExp(id)}$)[A-Z]`);
  await workbench.waitForMatch(cells.part, anotherThan(screw));
  await workbench.waitForMatch(cells.motor.part, anotherThan(motor));
  await workbench.waitForText(cells.verdict, "OK");
});

test("the stepper axis passes with its example, and fails once the friction exceeds the holding torque", async () => {
  const { cells, names } = stepperAxisTemplate;
  await workbench.insert(stepperAxisTemplate);
  await workbench.waitForText(cells.verdict, "OK");
  await workbench.type(names.friction_torque, "2");
  await workbench.waitForText(cells.verdict, "FAIL");
});
