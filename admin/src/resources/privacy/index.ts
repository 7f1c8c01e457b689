import { ShieldCheck } from 'lucide-react'
import type { MeData } from '#auth'
import type { UserData } from '#core'
import { holdsCentreWide } from '~admin/shell/access'
import type { Resource } from '~admin/shell/resource'

const needs = (me: MeData): boolean => holdsCentreWide(me, 'consents.read')
const isFamily = ({ role }: UserData): boolean => role === 'STUDENT' || role === 'PARENT'

export default {
  menu: [
    {
      path: '/privacy',
      label: 'Privacy',
      icon: ShieldCheck,
      group: 'Administration',
      order: 60,
      needs,
    },
  ],
  pages: [{ path: '/privacy', needs, load: () => import('./privacy_page') }],
  homeCards: [{ order: 80, needs: 'privacyNotices.publish', load: () => import('./reminders') }],
  personCards: [
    {
      order: 40,
      needs: 'consents.read',
      fits: ({ role }) => role === 'STUDENT',
      load: () => import('./consent_card'),
    },
  ],
  personTabs: [
    {
      order: 95,
      key: 'data',
      label: 'Data held',
      needs: 'personalData.export',
      fits: isFamily,
      load: () => import('./data_held'),
    },
  ],
} satisfies Resource
