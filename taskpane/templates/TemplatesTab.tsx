import { Button, makeStyles, MessageBar, MessageBarActions, MessageBarBody } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Bilingual } from "../../src/design/text";
import { templateGroups } from "../../templates";
import type { EnquiryForm } from "../../templates/enquiry/form";
import type { Template } from "../../templates/template";
import { useText } from "../language";
import { useAction } from "../Outcome";
import type { TabProps } from "../Pane";
import { Section } from "../Section";
import { fillForm } from "./fill-form";
import { TemplateRow } from "./TemplateRow";

const GROUPS: [Bilingual, (Template | EnquiryForm)[]][] = [
  [["Design sheets", "Auslegungsblätter"], templateGroups.designs],
  [["ISO and inspection", "ISO und Prüfung"], templateGroups.standards],
  [["Spectra and life", "Kollektive und Lebensdauer"], templateGroups.spectra],
  [["Enquiry forms", "Anfrageformulare"], templateGroups.enquiries],
];

const useStyles = makeStyles({
  list: { listStyleType: "none", margin: 0, padding: 0 },
  offer: { gridColumn: "1 / -1", overflowWrap: "anywhere" },
});

const reveal = (element: HTMLElement | null): void => void element?.scrollIntoView({ block: "nearest" });

export function TemplatesTab({ workbook }: TabProps): ReactElement {
  const classes = useStyles();
  const { say } = useText();
  const { busy, run, outcome } = useAction();
  const [offer, setOffer] = useState<{ id: string; reason: Bilingual }>();

  async function insertAsItIs(template: Template): Promise<string> {
    const name = await workbook.insertTemplate(template);
    return say(
      `Added the sheet “${name}”. Type in its yellow cells.`,
      `Das Blatt „${name}“ ist eingefügt. Füllen Sie die gelben Zellen aus.`,
    );
  }

  async function insert(template: Template | EnquiryForm): Promise<string | undefined> {
    setOffer(undefined);
    if (!("filledFrom" in template)) return insertAsItIs(template);
    const result = await fillForm(template, workbook);
    if ("reason" in result) return void setOffer({ id: template.id, reason: result.reason });
    const name = await workbook.insertTemplate(result.filled);
    return say(
      `Added the sheet “${name}”, filled from “${result.from}”. Complete its empty cells.`,
      `Das Blatt „${name}“ ist eingefügt und aus „${result.from}“ ausgefüllt. Ergänzen Sie die leeren Zellen.`,
    );
  }

  function insertBlank(template: Template, button: HTMLElement): void {
    // The pressed button goes away, and the keyboard must not lose its place.
    button.closest("li")?.querySelector("button")?.focus();
    setOffer(undefined);
    void run(() => insertAsItIs(template));
  }

  return (
    <>
      {GROUPS.map(([heading, members]) => (
        <Section key={heading[0]} title={say(...heading)}>
          <ul className={classes.list}>
            {members.map((template) => (
              <TemplateRow
                key={template.id}
                template={template}
                busy={busy}
                onInsert={() => void run(() => insert(template))}
              >
                {offer?.id === template.id && (
                  <MessageBar ref={reveal} className={classes.offer} intent="info" layout="multiline" role="alert">
                    <MessageBarBody>{say(...offer.reason)}</MessageBarBody>
                    <MessageBarActions>
                      <Button size="small" onClick={({ currentTarget }) => insertBlank(template, currentTarget)}>
                        {say("Insert the blank form", "Leeres Formular einfügen")}
                      </Button>
                    </MessageBarActions>
                  </MessageBar>
                )}
              </TemplateRow>
            ))}
          </ul>
        </Section>
      ))}
      {outcome}
    </>
  );
}
