type Contacts = { email?: string | null; phone?: string | null }

/** The end of a number is the same with or without its country code. */
const PHONE_DIGITS = 9

/** `phoneKey` of a user's row. */
export const PHONE_KEY_SQL = `right(regexp_replace(phone, '[xX#].*|[^0-9]', '', 'g'), ${PHONE_DIGITS})`

export function phoneKey(phone: string | null | undefined): string | null {
  return phone?.split(/[x#]/i)[0]!.replaceAll(/\D/g, '').slice(-PHONE_DIGITS) || null
}

/** `text` with these people's e-mail addresses and phone numbers, however spaced, taken out. */
export function withoutContactsOf(people: Contacts[], text: string, mark = '[hidden]'): string {
  const patterns = people.flatMap(({ email, phone }) => {
    const digits = phoneKey(phone)
    return [
      email?.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&'),
      // A shorter one could as well be a dose.
      digits && digits.length >= 6 && `[+\\d]{0,5}${[...digits].join('[\\s()./-]{0,3}')}`,
    ].filter(Boolean)
  })
  return patterns.length > 0 ? text.replaceAll(new RegExp(patterns.join('|'), 'gi'), mark) : text
}
