import { Form } from 'antd'
import type { ReactElement } from 'react'
import type { Person } from '#core'
import type { GamificationData } from '#gamification'
import { Facts } from '~admin/kit/facts'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { RecordPicker } from '~admin/kit/form/record_picker'
import { Item } from '~admin/kit/item'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { api } from '~client/api'
import { BadgePicture } from '~client/badge_picture'
import { days } from '~client/gamification_labels'
import { useCan, useFormats } from '~client/identity'
import { useApi } from '~client/use_api'
import { AdjustXp } from './adjust_xp'
import { XpLedger } from './xp_ledger'

type Props = { person: Person }

export default function StudentXp({ person }: Props): ReactElement {
  const params = { id: person.id }
  const profile = useApi('GET /users/:id/gamification', { params }, { live: 'xp.read' })

  return (
    <div className="stack">
      <Loaded query={profile}>
        {({ level, totalXp, nextLevelXp, streak, badges }) => (
          <div className="columns">
            <Panel title="Level and streak" action={<AdjustXp studentId={person.id} />}>
              <Facts
                of={[
                  ['Level', level],
                  ['Total', `${totalXp} XP`],
                  ['Next level at', `${nextLevelXp} XP`],
                  ['Streak', days(streak.current)],
                  ['Longest streak', days(streak.longest)],
                ]}
              />
            </Panel>
            <Badges person={person} badges={badges} />
          </div>
        )}
      </Loaded>
      <XpLedger studentId={person.id} />
    </div>
  )
}

function Badges({ person, badges }: Props & Pick<GamificationData, 'badges'>): ReactElement {
  const formats = useFormats()
  const canAward = useCan('xp.award')
  const give = canAward && (
    <DialogButton dialog={(onClose) => <GiveBadge person={person} onClose={onClose} />}>
      Give a badge
    </DialogButton>
  )

  return (
    <Panel title="Badges" action={give} flush={badges.length > 0}>
      {badges.length === 0 ? (
        <span className="muted">None yet.</span>
      ) : (
        <ul className="items">
          {badges.map(({ id, icon, name, description, measure, earnedAt }) => (
            <Item
              key={id}
              start={<BadgePicture icon={icon} size={36} />}
              title={name}
              detail={`${description} · ${formats.date(formats.dateOf(earnedAt))}`}
            >
              {canAward && measure === 'BY_HAND' && (
                <ConfirmButton
                  size="small"
                  question={`Take back ${name}?`}
                  consequence={`${person.name} loses the badge, and any XP that came with it.`}
                  confirmLabel="Take back"
                  doneMessage="Badge taken back"
                  send={() => api('DELETE /badge-awards/:id', { params: { id } })}
                >
                  Take back
                </ConfirmButton>
              )}
            </Item>
          ))}
        </ul>
      )}
    </Panel>
  )
}

function GiveBadge({ person, onClose }: DialogProps & Props): ReactElement {
  return (
    <FormDialog
      title={`Give ${person.name} a badge`}
      submitLabel="Give"
      doneMessage="Badge given"
      send={({ badgeRuleId }: { badgeRuleId: string }) =>
        api('POST /badge-awards', { body: { badgeRuleId, studentId: person.id } })
      }
      onClose={onClose}
    >
      <Form.Item
        name="badgeRuleId"
        label="Badge"
        extra="These are the badges that an admin gives. Students earn the others by themselves."
        rules={required('Choose a badge.')}
      >
        <RecordPicker route="GET /badge-rules" query={{ measure: 'BY_HAND' }} />
      </Form.Item>
    </FormDialog>
  )
}
