/** Whether the text has every word of the search, whatever their case and accents. */
export function matches(text: string, search: string): boolean {
  const plain = (own: string) => own.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return plain(search).split(/\s+/).every((word) => plain(text).includes(word));
}
