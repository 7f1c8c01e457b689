/** Latin letters lose their accents. In other scripts, a mark is part of the letter and stays. */
export function unaccented(text: string): string {
  return text
    .normalize('NFD')
    .replaceAll(/(\p{sc=Latin})\p{M}+/gu, '$1')
    .normalize('NFC')
}
