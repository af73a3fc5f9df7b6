export { TemplateList as TemplatesTab } from "../TemplateList";
