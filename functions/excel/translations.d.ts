/** Made by scripts/pack/wording.cjs. */
declare module "*/catalogs?translations" {
  export const CATALOGS: Record<string, Record<string, Record<string, string>>>;
}
