import { Circle, CircleCheck } from 'lucide-react'
import type { ReactElement } from 'react'
import type { SetupSteps } from '#reporting'
import type { Permission } from '#shared'
import { Item } from '~admin/kit/item'
import { LinkButton } from '~admin/kit/link_button'
import { Panel } from '~admin/kit/panel'
import { holds } from '~admin/shell/access'
import { useMe } from '~client/identity'
import { useApi } from '~client/use_api'

type Step = {
  doneIf: keyof SetupSteps
  title: string
  detail: string
  to: string
  label: string
  needs?: Permission
}

const STEPS: Step[] = [
  {
    doneIf: 'hasStudents',
    title: 'Bring in your students',
    detail: 'Import a roster or a spreadsheet, or add them under People.',
    to: '/imports',
    label: 'Import',
  },
  {
    doneIf: 'hasTeachers',
    title: 'Add your staff',
    detail: 'Add teachers and a finance admin, then invite each from their page.',
    to: '/people',
    label: 'People',
  },
  {
    doneIf: 'hasMemberships',
    title: 'Put students in a cohort',
    detail: 'A cohort is a group that meets with one teacher.',
    to: '/cohorts',
    label: 'Cohorts',
  },
  {
    doneIf: 'hasTerms',
    title: 'Add a term',
    detail: 'Then add its holidays under Closures, and the timetable will skip them.',
    to: '/terms',
    label: 'Terms',
  },
  {
    doneIf: 'hasSessions',
    title: 'Put a session on the timetable',
    detail: 'Its teacher can then take the register from a phone.',
    to: '/timetable',
    label: 'Timetable',
  },
  {
    doneIf: 'hasFees',
    title: 'Put cohorts on a fee plan',
    detail: 'A billing run then writes every family’s invoice.',
    to: '/billing?tab=plans',
    label: 'Fee plans',
    needs: 'fees.manage',
  },
  {
    doneIf: 'hasWayToPay',
    title: 'Say how families pay',
    detail: 'Your bank details go on every invoice. Card payments are optional.',
    to: '/ways-to-pay',
    label: 'Ways to pay',
    needs: 'payments.configure',
  },
  {
    doneIf: 'hasInvitedFamilies',
    title: 'Invite families',
    detail: 'They can then see the timetable, report an absence and pay.',
    to: '/people?role=PARENT',
    label: 'Parents',
  },
]

/** The steps from an empty centre to its first bill. It goes once the centre is under way. */
export default function Checklist(): ReactElement | null {
  const me = useMe()
  const taken = useApi('GET /setup-steps').data?.data
  const steps = STEPS.filter(({ needs }) => !needs || holds(me, needs))
  const next = steps.find(({ doneIf }) => !taken?.[doneIf])
  if (!taken || taken.established || !next) return null

  return (
    <Panel title="Set up your centre" flush>
      <ol className="items checklist">
        {steps.map((step) => (
          <Item
            key={step.title}
            start={
              taken[step.doneIf] ? (
                <CircleCheck className="done" role="img" aria-label="Done" />
              ) : (
                <Circle className="muted" role="img" aria-label="To do" />
              )
            }
            title={step.title}
            detail={!taken[step.doneIf] && step.detail}
          >
            {!taken[step.doneIf] && (
              <LinkButton to={step.to} type={step === next ? 'primary' : 'default'}>
                {step.label}
              </LinkButton>
            )}
          </Item>
        ))}
      </ol>
    </Panel>
  )
}
