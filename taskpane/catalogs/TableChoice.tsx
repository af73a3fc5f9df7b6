import { Field, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { LISTED_TABLES } from "../../src/catalog/listing";
import { message } from "../../src/messages/message";
import { term } from "../../src/messages/write";
import { useText } from "../language";
import { tableHolding } from "./extract";
import type { Listing } from "./search";

// An overview of one maker's table is that table less the columns which its checks need.
const OFFERED = LISTED_TABLES.filter((table) => tableHolding(table.rows) === table);
const MAKERS = [...new Set(OFFERED.map(({ maker }) => maker))];

interface TableChoiceProps {
  table: Listing | undefined;
  onChange(table: Listing | undefined): void;
}

export function TableChoice({ table, onChange }: TableChoiceProps): ReactElement {
  const { t } = useText();
  return (
    <Field label={t(message("catalogsTab.table"))}>
      <Select
        select={{ style: { width: "100%" } }}
        value={table?.name ?? ""}
        onChange={(_, { value }) => onChange(OFFERED.find(({ name }) => name === value))}
      >
        <option value="">{t(message("catalogsTab.allTables"))}</option>
        {MAKERS.map((maker) => (
          <optgroup key={maker} label={maker === "All" ? t(message("catalogsTab.allMakers")) : maker}>
            {OFFERED.filter((offered) => offered.maker === maker).map(({ name, rows }) => (
              <option key={name} value={name}>
                {t(term(name))} ({rows.length})
              </option>
            ))}
          </optgroup>
        ))}
      </Select>
    </Field>
  );
}
