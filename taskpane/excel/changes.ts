const subscriptions = new Set<{ listener: () => void }>();
let registration: Promise<void> | undefined;

/** All listeners share one lasting registration, so that none can end another's. */
export function onChange(listener: () => void): () => void {
  const subscription = { listener };
  subscriptions.add(subscription);
  registration ??= register().catch((error: unknown) => {
    registration = undefined;
    console.warn("Spindlesheet cannot follow changes to the workbook.", error);
  });
  return () => void subscriptions.delete(subscription);
}

function register(): Promise<void> {
  const notify = async (): Promise<void> => subscriptions.forEach(({ listener }) => listener());
  return Excel.run({ delayForCellEdit: true }, (context) => {
    const { onSelectionChanged, onActivated, onChanged, onCalculated } = context.workbook.worksheets;
    for (const event of [onSelectionChanged, onActivated, onChanged, onCalculated]) event.add(notify);
    return context.sync();
  });
}
