/** The site's own two pages in one language. Their bodies are HTML. */
export interface Wording {
  /** The language's own name for itself */
  name: string;
  installTitle: string;
  start: string;
  /** `address` is the site's, as HTML. */
  install(address: string): string;
}

export const download = (file: string): string => `<a href="${file}" download>${file}</a>`;

/** The guide's first picture */
export const picture = (description: string): string =>
  `<p><img src="guide/images/workbench.png" alt="${description}"></p>`;
