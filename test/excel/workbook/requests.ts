// Plays a batch of Office.js on a model. The model's members bear the names that Office.js sends, such as `GetRange`.

const ACTION = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 };
const PATH = { root: 1, property: 4, indexer: 5 };

/** What a model throws to refuse, with one of Excel's error codes. */
export class HostError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** As in Excel, a batch stops at its first error and keeps what it did until then. */
export function answer(workbook, { Actions, ObjectPaths }) {
  const objects = new Map();
  function resolve(id) {
    if (!objects.has(id)) objects.set(id, follow(ObjectPaths[id]));
    return objects.get(id);
  }
  function follow(path) {
    if (path.ObjectPathType === PATH.root) return workbook;
    const parent = resolve(path.ParentObjectPathId);
    if (parent === null) return null;
    if (path.ObjectPathType === PATH.property) return member(parent, path.Name);
    const method = member(parent, path.ObjectPathType === PATH.indexer ? "GetItem" : path.Name);
    return method.apply(parent, argumentsOf(path.ArgumentInfo));
  }
  /** An argument that is itself an object, such as a range, comes as the id of its path. */
  function argumentsOf({ Arguments, ReferencedObjectPathIds }) {
    return Arguments.map((value, index) => (ReferencedObjectPathIds?.[index] ? resolve(value) : value));
  }

  const Results = [];
  try {
    workbook.beforeBatch();
    for (const action of Actions) {
      // The model keeps no references, so a range lasts for one batch.
      if (action.Name === "_KeepReference") continue;
      if (action.ActionType === ACTION.trace) {
        Results.push({ ActionId: action.Id });
        continue;
      }
      workbook.beforeAction(action.Name);
      const values = action.ArgumentInfo?.Arguments && argumentsOf(action.ArgumentInfo);
      Results.push({ ActionId: action.Id, Value: perform(action, resolve(action.ObjectPathId), values) });
    }
    return { Results };
  } catch (error) {
    // Anything else is a gap in the model, and must not pass for a refusal by Excel.
    if (!(error instanceof HostError)) throw error;
    return { Error: { Code: error.code, Message: error.message }, ProcessedResults: { Results } };
  }
}

function perform({ ActionType, Name, QueryInfo }, target, values) {
  // What an …OrNullObject method did not find.
  if (target === null) return null;
  switch (ActionType) {
    case ACTION.instantiate:
      return { Id: target.Id };
    case ACTION.query:
      return query(target, QueryInfo.Select);
    case ACTION.method:
      return member(target, Name).apply(target, values);
    case ACTION.set:
      member(target, Name);
      target[Name] = values[0];
      return undefined;
    default:
      throw new Error(`The model has no action of type ${ActionType}.`);
  }
}

function query(target, properties) {
  if (target.items) return { _Items: target.items.map((item) => query(item, properties)) };
  const names = properties
    .map((name) => name.replace("items/", ""))
    .map((name) => name[0].toUpperCase() + name.slice(1));
  return { Id: target.Id, ...Object.fromEntries(names.map((name) => [name, member(target, name)])) };
}

function member(target, name) {
  if (!(name in target)) throw new Error(`The model's ${target.constructor.name} has no ${name}.`);
  return target[name];
}
