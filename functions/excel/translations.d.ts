/** Made by scripts/wording-loader.cjs. */
declare module "*/catalogs?translations" {
  export const CATALOGS: Record<string, Record<string, Record<string, string>>>;
}
