import { useEffect, useState } from 'preact/hooks';

/** Where in the console one is. It lives in the URL's fragment, so that it can be bookmarked and gone back to. */
export type Place = Readonly<Partial<Record<'organization' | 'tab' | 'on' | 'permission', string>>>;

export function linkTo(place: Place): string {
  return `#${new URLSearchParams(Object.entries(place).filter(([, value]) => value))}`;
}

export function goTo(place: Place): void {
  location.hash = linkTo(place);
}

export function usePlace(): Place {
  const [, setHash] = useState(location.hash);
  useEffect(() => {
    const follow = (): void => setHash(location.hash);
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  return Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}
