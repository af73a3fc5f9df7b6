/** A1:B2 as $A$1:$B$2, which is how names and drop-downs must refer to cells. */
export function absolute(address: string): string {
  return address.replace(/([A-Z]+)(\d+)/g, "$$$1$$$2");
}

/** The letter of a column from A to Z, counted from 0. */
export function columnLetter(index: number): string {
  return String.fromCharCode("A".charCodeAt(0) + index);
}
