import { teamsHighContrastTheme, webDarkTheme, webLightTheme, type Theme } from "@fluentui/react-components";
import { useSyncExternalStore } from "react";

export type Appearance = "light" | "dark" | "contrast";

export const THEMES: Record<Appearance, Theme> = {
  light: webLightTheme,
  dark: webDarkTheme,
  contrast: teamsHighContrastTheme,
};

function useMedia(query: string): boolean {
  return useSyncExternalStore(
    (notify) => {
      const media = matchMedia(query);
      media.addEventListener("change", notify);
      return () => media.removeEventListener("change", notify);
    },
    () => matchMedia(query).matches,
  );
}

/**
 * Follows the host's own theme where it has one, else the system's. Under Windows' high contrast the browser
 * forces its colours on Fluent's controls, whatever the theme.
 */
export function useAppearance(hostIsDark?: boolean): Appearance {
  const systemIsDark = useMedia("(prefers-color-scheme: dark)");
  const wantsContrast = useMedia("(prefers-contrast: more) and (forced-colors: none)");
  return wantsContrast ? "contrast" : (hostIsDark ?? systemIsDark) ? "dark" : "light";
}
