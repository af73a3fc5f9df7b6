import { useEffect, useState } from "react";
import { importSpectrum, type ImportedSpectrum } from "../../files/spectrum/import";
import type { ImportLayout } from "../../files/spectrum/preview";
import type { TableFile } from "../../files/table-file";
import type { Text } from "../../src/messages/message";
import { failureText } from "../../workbook/workbook";

/** A file with the columns to read it by. A new object reads it again. */
export interface ImportRequest {
  file: TableFile;
  layout: ImportLayout;
}

export type ImportState =
  | { status: "waiting" }
  | { status: "reading"; progress: number }
  | { status: "failed"; cause: Text }
  | { status: "done"; result: ImportedSpectrum };

/** Reads while there is a request. The result of an earlier request never shows under a later one. */
export function useImport(request: ImportRequest | undefined): ImportState {
  const [latest, setLatest] = useState<{ request: ImportRequest; state: ImportState }>();
  useEffect(() => {
    if (!request) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    const show = (state: ImportState): void => void (signal.aborted || setLatest({ request, state }));
    importSpectrum(request.file, {
      layout: request.layout,
      signal,
      onProgress: (progress) => show({ status: "reading", progress }),
    }).then(
      (result) => show({ status: "done", result }),
      (error: unknown) => show({ status: "failed", cause: failureText(error) }),
    );
    return () => controller.abort();
  }, [request]);
  if (!request) return { status: "waiting" };
  return latest?.request === request ? latest.state : { status: "reading", progress: 0 };
}
