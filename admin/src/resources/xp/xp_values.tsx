import { Form } from 'antd'
import type { ReactElement } from 'react'
import type { XpSettings } from '#gamification'
import { Facts } from '~admin/kit/facts'
import { DecimalInput } from '~admin/kit/form/decimal_input'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { api } from '~client/api'
import { useCan } from '~client/identity'
import { useApi } from '~client/use_api'

type Group = {
  title: string
  fields: [name: keyof XpSettings, label: string, unit: string][]
  note: string
}

const GROUPS: Group[] = [
  {
    title: 'What earns XP',
    fields: [
      ['xpPerAttendance', 'Coming to a session', 'XP'],
      ['xpPerLesson', 'Finishing a lesson', 'XP'],
      ['xpPerCourse', 'Finishing a course', 'XP'],
      ['xpPerHomework', 'Homework on time', 'XP'],
      ['xpPerLateHomework', 'Late homework', 'XP'],
      ['xpPerHighMark', 'Getting a high mark', 'XP'],
      ['highMarkPercent', 'A high mark is at least', '%'],
    ],
    note: 'A change applies from now on. XP already earned stays as it is.',
  },
  {
    title: 'Levels',
    fields: [
      ['firstLevelXp', 'Level 2 takes', 'XP'],
      ['levelGrowthXp', 'Each next level takes an extra', 'XP'],
    ],
    note: 'Levels are worked out from each total, so a change can move students up or down.',
  },
  {
    title: 'Streak bonus',
    fields: [
      ['streakBonusDays', 'Starts at a streak of', 'days'],
      ['streakBonusMultiplier', 'Multiplies XP by', ''],
    ],
    note: 'It applies to sessions, lessons and homework. A multiplier of 1 turns it off. Only a day with an unexcused absence and no work breaks a streak.',
  },
]

export function XpValues(): ReactElement {
  const canEdit = useCan('xp.configure')

  return (
    <Loaded query={useApi('GET /xp-settings')}>
      {(values) => (
        <div className="columns">
          {GROUPS.map((group) => (
            <Panel
              key={group.title}
              title={group.title}
              action={canEdit && <EditValues group={group} values={values} />}
            >
              <div className="stack">
                <Facts
                  of={group.fields.map(([name, label, unit]) => [
                    label,
                    `${values[name]}${unit === '%' ? '' : ' '}${unit}`,
                  ])}
                />
                <span className="muted">{group.note}</span>
              </div>
            </Panel>
          ))}
        </div>
      )}
    </Loaded>
  )
}

type EditProps = { group: Group; values: XpSettings & { version: number } }

function EditValues({ group: { title, fields, note }, values }: EditProps): ReactElement {
  return (
    <DialogButton
      size="small"
      aria-label={`Edit: ${title}`}
      dialog={(onClose) => (
        <FormDialog
          title={title}
          doneMessage="Values saved"
          initialValues={values}
          send={(changes: Partial<XpSettings>) =>
            api('PATCH /xp-settings', { body: { ...changes, version: values.version } })
          }
          onClose={onClose}
        >
          <p className="muted">{note}</p>
          <div className="field-row">
            {fields.map(([name, label, unit]) => (
              <Form.Item key={name} name={name} label={label} rules={required('Enter a number.')}>
                <DecimalInput suffix={unit} />
              </Form.Item>
            ))}
          </div>
        </FormDialog>
      )}
    >
      Edit
    </DialogButton>
  )
}
