import { useEffect, useState } from "react";
import type { Workbook } from "../workbook/workbook";

/** Milliseconds of quiet after a move or an edit */
const DEBOUNCE = 250;

/** What `look` finds, anew after each move or edit. `look` must be stable and must not reject; without it this rests. */
export function useFollowing<View>(workbook: Workbook, look?: (workbook: Workbook) => Promise<View>): View | undefined {
  const [view, setView] = useState<View>();
  useEffect(() => {
    if (!look) return undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    // A slow reading must not replace a later one.
    let latest = 0;
    const refresh = async (): Promise<void> => {
      const turn = ++latest;
      const found = await look(workbook);
      if (turn === latest) setView(found);
    };
    void refresh();
    const stop = workbook.onChange(() => {
      clearTimeout(timer);
      timer = setTimeout(() => void refresh(), DEBOUNCE);
    });
    return () => {
      latest += 1;
      clearTimeout(timer);
      stop();
      setView(undefined);
    };
  }, [workbook, look]);
  return view;
}
