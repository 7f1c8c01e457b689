import type { EmailChoice, PreferencesData } from '#notifications'

export const EMAIL_LABELS: Record<EmailChoice, string> = {
  IMMEDIATE: 'Straight away',
  DIGEST: 'In a daily digest',
  OFF: 'No e-mail',
}

export const USUAL_QUIET_HOURS = { from: '21:00', to: '07:00', email: false }

export const QUIET_HELP =
  'Texts and notifications on your devices wait until they end. The times are the centre’s.'

/** Where each channel goes, or why it goes nowhere. */
export function channelNotes({ configured, email, phone, digestTime }: PreferencesData): string[] {
  const byEmail = email
    ? `Important news is e-mailed to ${email}. A digest comes at ${digestTime}, and lists all that you have not yet seen.`
    : 'You have no e-mail address here, so no e-mail is sent.'
  const byText = phone
    ? `Texts go to ${phone}, for important news only.`
    : 'To get texts, ask the centre to add your mobile number.'

  return [
    configured.EMAIL ? byEmail : 'E-mail is not set up at this centre, so none is sent.',
    configured.SMS ? byText : 'Texts are not set up at this centre.',
  ]
}
