import {
  Button,
  Caption1,
  Field,
  makeStyles,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  Select,
} from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { message, sentences, type Message, type Text } from "../../src/messages/message";
import type { UnitSystem } from "../../src/messages/quantity";
import { templateFor, templateGroups, whyNoVariant, type Variant } from "../../templates";
import type { EnquiryForm } from "../../templates/enquiry/form";
import type { Template } from "../../templates/template";
import { useText } from "../language";
import { useAction } from "../Outcome";
import { Section } from "../Section";
import type { TabProps } from "../tab";
import { fillForm } from "./fill-form";
import { keepParts } from "./keep-parts";
import { TemplateRow } from "./TemplateRow";

const GROUPS: [heading: Message, members: (Template | EnquiryForm)[]][] = [
  [message("sheetsTab.designs"), templateGroups.designs],
  [message("sheetsTab.standards"), templateGroups.standards],
  [message("sheetsTab.spectra"), templateGroups.spectra],
  [message("sheetsTab.enquiries"), templateGroups.enquiries],
];

const useStyles = makeStyles({
  list: { listStyleType: "none", margin: 0, padding: 0 },
  units: { gridTemplateColumns: "1fr auto" },
  keep: { alignSelf: "flex-start" },
  offer: { gridColumn: "1 / -1", overflowWrap: "anywhere" },
});

const reveal = (element: HTMLElement | null): void => void element?.scrollIntoView({ block: "nearest" });

/** Not every template comes in every language and in inch. */
function nearestVariant(template: Template, { language, units }: Variant): Template {
  const variant = [{ language, units }, { units }, { language }].find((one) => !whyNoVariant(template.id, one));
  return variant ? templateFor(template.id, variant) : template;
}

export function TemplatesTab({ workbook }: TabProps): ReactElement {
  const classes = useStyles();
  const { t, language } = useText();
  const [units, setUnits] = useState<UnitSystem>("metric");
  const { busy, run, outcome } = useAction();
  const [offer, setOffer] = useState<{ id: string; reason: Text }>();

  async function insertAsItIs(template: Template): Promise<Text> {
    const name = await workbook.insertTemplate(nearestVariant(template, { language, units }));
    return sentences(message("sheetsTab.added", { name }), whyNoVariant(template.id, { language, units }));
  }

  async function insert(template: Template | EnquiryForm): Promise<Text | undefined> {
    setOffer(undefined);
    if (!("filledFrom" in template)) return insertAsItIs(template);
    const result = await fillForm(template, workbook);
    if ("reason" in result) return void setOffer({ id: template.id, reason: result.reason });
    const name = await workbook.insertTemplate(result.filled);
    return message("sheetsTab.filled", { name, from: result.from });
  }

  function insertBlank(template: Template, button: HTMLElement): void {
    // The pressed button goes away, and the keyboard must not lose its place.
    button.closest("li")?.querySelector("button")?.focus();
    setOffer(undefined);
    void run(() => insertAsItIs(template));
  }

  return (
    <>
      <Field label={t(message("unitChoice.sheets"))} orientation="horizontal" size="small" className={classes.units}>
        <Select size="small" value={units} onChange={(_, { value }) => setUnits(value as UnitSystem)}>
          <option value="metric">{t(message("unitChoice.metric"))}</option>
          <option value="inch">{t(message("unitChoice.inch"))}</option>
        </Select>
      </Field>
      {GROUPS.map(([heading, members]) => (
        <Section key={heading.key} title={t(heading)}>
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
                    <MessageBarBody>{t(offer.reason)}</MessageBarBody>
                    <MessageBarActions>
                      <Button size="small" onClick={({ currentTarget }) => insertBlank(template, currentTarget)}>
                        {t(message("sheetsTab.insertBlank"))}
                      </Button>
                    </MessageBarActions>
                  </MessageBar>
                )}
              </TemplateRow>
            ))}
          </ul>
        </Section>
      ))}
      <Section title={t(message("keepPart.title"))}>
        <Caption1>{t(message("keepPart.about"))}</Caption1>
        <Button className={classes.keep} disabledFocusable={busy} onClick={() => void run(() => keepParts(workbook))}>
          {t(message("keepPart.action"))}
        </Button>
      </Section>
      {outcome}
    </>
  );
}
