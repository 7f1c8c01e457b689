import type { Movements } from '#reporting'

export const MOVEMENT_LABELS: Record<keyof Movements, string> = {
  opening: 'Owed at the start',
  broughtForward: '+ Brought forward',
  invoiced: '+ Invoiced',
  credited: '− Credited',
  voided: '− Voided',
  received: '− Received',
  refunded: '+ Refunded',
  closing: 'Owed at the end',
}
