import { HostError } from "./requests";

/** A workbook's names. As in Excel, a name outlives its sheet and then refers to #REF!. */
export class NamesModel {
  items = [];

  constructor(private workbook) {}

  Add(name, { sheet, address }) {
    if (!/^[a-z_][\w.]*$/i.test(name) || /^([a-z]{1,3}\d+|r|c)$/i.test(name)) {
      throw new HostError("InvalidArgument", "Bad name.");
    }
    if ([...this.items, ...this.workbook.Tables.items].some(({ Name }) => Name.toLowerCase() === name.toLowerCase())) {
      throw new HostError("ItemAlreadyExists", "The name is taken.");
    }
    const sheets = this.workbook.Worksheets.items;
    const item = {
      Id: name,
      Name: name,
      get Formula() {
        return `=${sheets.includes(sheet) ? `'${sheet.Name}'` : "#REF"}!${address}`;
      },
      GetRangeOrNullObject: () => (sheets.includes(sheet) ? sheet.GetRange(address) : null),
      Delete: () => void this.items.splice(this.items.indexOf(item), 1),
    };
    this.items.push(item);
    return item;
  }

  GetItemOrNullObject(name) {
    return this.items.find(({ Name }) => Name.toLowerCase() === name.toLowerCase()) ?? null;
  }

  GetItem(name) {
    const item = this.items.find(({ Name }) => Name === name);
    if (!item) throw new HostError("ItemNotFound", "There is no such name.");
    return item;
  }
}
