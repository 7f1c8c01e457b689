/** On a phone, focusing a field would cover the work with the keyboard. */
export function hasKeyboard(): boolean {
  return matchMedia('(pointer: fine)').matches
}
