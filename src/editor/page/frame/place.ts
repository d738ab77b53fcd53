/** Where in the editor the user is. It lives in the address, so reloading and going back work. */
import { Store, useStore } from "./store.ts";

type Params = Readonly<Record<string, string | undefined>>;

const hash = new Store(location.hash);
addEventListener("hashchange", () => hash.set(location.hash));

export function linkTo(screen: string, params: Params = {}): string {
  const search = new URLSearchParams(
    Object.entries(params).flatMap(([name, value]) => value === undefined ? [] : [[name, value]]),
  );
  return `#${screen}${search.size > 0 ? `?${search}` : ""}`;
}

export function usePlace(): { screen: string; params: Params; setParams(changed: Params): void } {
  const [screen, search] = useStore(hash).slice(1).split("?");
  const params = Object.fromEntries(new URLSearchParams(search));
  return {
    screen,
    params,
    setParams(changed) {
      history.replaceState(null, "", linkTo(screen, { ...params, ...changed }));
      hash.set(location.hash);
    },
  };
}
