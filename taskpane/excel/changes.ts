export function onChange(listener: () => void): () => void {
  let listening = true;
  const notify = async (): Promise<void> => {
    if (listening) listener();
  };
  const warn = (error: unknown): void => console.warn("Spindlesheet cannot follow changes to the workbook.", error);

  const registered = Excel.run({ delayForCellEdit: true }, async (context) => {
    const { onSelectionChanged, onActivated, onChanged, onCalculated } = context.workbook.worksheets;
    const handlers = [onSelectionChanged, onActivated, onChanged, onCalculated].map((event) => event.add(notify));
    await context.sync();
    // A handler can be removed only in the context that added it.
    return (): Promise<void> => {
      for (const handler of handlers) handler.remove();
      return context.sync();
    };
  }).catch(warn);

  return () => {
    listening = false;
    registered.then((remove) => remove?.()).catch(warn);
  };
}
