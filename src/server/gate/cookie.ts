/**
 * The token in a Cookie header, as the value of an Authorization header. Only the gate may use this: a browser sends
 * cookies with requests that other sites cause, and the gate neither writes nor shows anything.
 */
export function authorizationFromCookie(header: string | undefined, name: string): string | undefined {
  const values = (header ?? '')
    .split(';')
    .map((pair) => pair.trim())
    .filter((pair) => pair.startsWith(`${name}=`))
    .map((pair) => pair.slice(name.length + 1).replace(/^"(.*)"$/, '$1'))
    .filter((value) => value !== '');
  // A neighbouring subdomain can plant a second cookie of the same name. Two tokens are then refused as one bad one.
  return values.length === 0 ? undefined : `Bearer ${[...new Set(values)].join(' ')}`;
}
