import { createHash } from "node:crypto";

interface Page {
  language: string;
  /** As HTML */
  title: string;
  style: string;
  body: string;
  /** Whether it shows pictures from its own site */
  pictures?: boolean;
}

/** A page whose content security policy allows its own style, and no script. */
export function staticPage({ language, title, style, body, pictures }: Page): string {
  const hash = createHash("sha256").update(style).digest("base64");
  const images = pictures ? "'self' data:" : "data:";
  const policy = `default-src 'none'; style-src 'sha256-${hash}'; img-src ${images}; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${style}</style>
</head>
<body>
${body}
</body>
</html>
`;
}

/** Text as it must stand in HTML or XML. */
export function escape(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
}
