import { Award, Plus } from 'lucide-react'
import type { ReactElement } from 'react'
import type { BadgeRuleData } from '#gamification'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { choiceFilter } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { api } from '~client/api'
import { BadgePicture } from '~client/badge_picture'
import { useCan } from '~client/identity'
import { BadgeForm } from './badge_form'
import { TYPE_LABELS } from './labels'

export function BadgeRules(): ReactElement {
  return (
    <Grid
      route="GET /badge-rules"
      noun="badges"
      buttons={
        useCan('xp.configure') && (
          <DialogButton
            icon={<Plus size={16} />}
            dialog={(onClose) => <BadgeForm onClose={onClose} />}
          >
            Add badge
          </DialogButton>
        )
      }
      history
      filters={[
        choiceFilter('type', 'Type', TYPE_LABELS),
        choiceFilter('archived', 'In use', { true: 'Archived' }),
      ]}
      columns={[
        {
          title: 'Badge',
          sort: 'name',
          render: ({ icon, name }) => (
            <span className="row">
              <BadgePicture icon={icon} size={32} /> {name}
            </span>
          ),
        },
        { title: 'Type', sort: 'type', render: ({ type }) => TYPE_LABELS[type] },
        { title: 'How to earn it', render: ({ goal }) => goal },
        { title: 'XP', sort: 'xp', numeric: true, render: ({ xp }) => xp },
      ]}
      actions={(rule) => rule.can.update && <RuleActions rule={rule} />}
      empty={{
        icon: Award,
        title: 'No badges in use',
        hint: 'Add a badge, or restore an archived one, to give students something to aim for.',
      }}
    />
  )
}

function RuleActions({ rule }: { rule: BadgeRuleData }): ReactElement {
  if (rule.archived) {
    return (
      <ConfirmButton
        size="small"
        isConstructive
        question={`Restore ${rule.name}?`}
        consequence="Students who already qualify get it straight away."
        confirmLabel="Restore"
        doneMessage="Badge restored"
        send={() => api('PATCH /badge-rules/:id', { params: rule, body: { archived: false } })}
      >
        Restore
      </ConfirmButton>
    )
  }

  return (
    <>
      <DialogButton size="small" dialog={(onClose) => <BadgeForm rule={rule} onClose={onClose} />}>
        Edit
      </DialogButton>
      <ConfirmButton
        size="small"
        question={`Archive ${rule.name}?`}
        consequence="Nobody else can earn it. Students who have it keep it."
        confirmLabel="Archive"
        doneMessage="Badge archived"
        send={() => api('DELETE /badge-rules/:id', { params: rule })}
      >
        Archive
      </ConfirmButton>
    </>
  )
}
