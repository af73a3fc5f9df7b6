/** Hands a file to the browser to save. */
export function download(contents: Uint8Array | string, name: string): void {
  const link = document.createElement("a");
  const part = typeof contents === "string" ? contents : new Uint8Array(contents);
  link.href = URL.createObjectURL(new Blob([part], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  // The browser reads the address only once the download starts.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
