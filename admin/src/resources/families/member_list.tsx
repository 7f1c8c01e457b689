import { Alert, Button, Form, Input } from 'antd'
import { Plus, X } from 'lucide-react'
import type { ReactElement, ReactNode } from 'react'
import type { Duplicate } from '#core'
import { required } from '~admin/kit/form/options'
import { RecordPicker } from '~admin/kit/form/record_picker'
import { Panel } from '~admin/kit/panel'
import { useFormats } from '~client/identity'
import { GUARDIAN_ROLES } from '../people/guardian_roles'

const LISTS = {
  guardians: {
    title: 'Guardians',
    noun: 'Guardian',
    most: 6,
    roles: GUARDIAN_ROLES,
  },
  children: { title: 'Children', noun: 'Child', most: 12, roles: ['STUDENT'] },
}

const REASONS: Record<Duplicate['reason'], string> = {
  EMAIL: 'has the same e-mail address',
  PHONE: 'has the same phone number',
  NAME_AND_BIRTH_DATE: 'has a similar name and the same birth date',
  NAME: 'has a similar name',
}

type Props = {
  list: keyof typeof LISTS
  duplicates: Duplicate[]
  /** Asked of someone new, after their name. */
  newFields(index: number): ReactNode
  otherFields?(index: number): ReactNode
}

/** The guardians or the children of the form. Each is new, or chosen from the centre's people. */
export function MemberList(props: Props): ReactElement {
  const { title, noun, most } = LISTS[props.list]

  return (
    <Panel title={title}>
      <Form.List name={props.list}>
        {(fields, { add, remove }) => (
          <>
            {fields.map(({ key, name }) => (
              <Member
                key={key}
                {...props}
                index={name}
                onRemove={fields.length > 1 ? () => remove(name) : undefined}
              />
            ))}
            <Button
              icon={<Plus size={16} />}
              disabled={fields.length >= most}
              onClick={() => add({})}
            >
              Add another {noun.toLowerCase()}
            </Button>
          </>
        )}
      </Form.List>
    </Panel>
  )
}

function Member(props: Props & { index: number; onRemove?: () => void }): ReactElement {
  const { list, index, duplicates, newFields, otherFields, onRemove } = props
  const form = Form.useFormInstance()
  const label = `${LISTS[list].noun} ${index + 1}`
  // `undefined` for someone new, and `null` while an existing person is still to be chosen.
  const path = [list, index, 'id']
  const isNew =
    (Form.useWatch(path, { form, preserve: true }) ?? form.getFieldValue(path)) === undefined
  const choose = (id: string | null | undefined): void => form.setFieldValue(path, id)

  return (
    <fieldset className="family-member" aria-label={label}>
      <div className="family-member-head row">
        <h3>{label}</h3>
        <Button size="small" onClick={() => choose(isNew ? null : undefined)}>
          {isNew ? 'Already at the centre' : 'Someone new'}
        </Button>
        {onRemove && (
          <Button
            size="small"
            aria-label={`Remove ${label.toLowerCase()}`}
            icon={<X size={14} />}
            onClick={onRemove}
          />
        )}
      </div>

      {isNew ? (
        <>
          {duplicates
            .filter(({ field }) => field === `${list}.${index}`)
            .map((match) => (
              <Match key={match.id} match={match} onChoose={() => choose(match.id)} />
            ))}
          <div className="field-row">
            <Form.Item
              name={[index, 'firstName']}
              label="First name"
              rules={required('Enter a first name.')}
            >
              <Input autoComplete="off" />
            </Form.Item>
            <Form.Item name={[index, 'lastName']} label="Last name">
              <Input autoComplete="off" />
            </Form.Item>
          </div>
          {newFields(index)}
        </>
      ) : (
        <Form.Item
          key="existing"
          name={[index, 'id']}
          label="Person"
          rules={required('Choose a person.')}
        >
          <RecordPicker
            route="GET /users"
            query={{ role: LISTS[list].roles.join(',') }}
            describe={({ email, phone, guardians }) => guardians[0]?.name ?? email ?? phone}
          />
        </Form.Item>
      )}
      {otherFields?.(index)}
    </fieldset>
  )
}

function Match({ match, onChoose }: { match: Duplicate; onChoose(): void }): ReactElement {
  const formats = useFormats()
  const { name, reason, email, phone, dateOfBirth, guardians, archived } = match
  const facts = [
    dateOfBirth && `Born ${formats.date(dateOfBirth)}`,
    email,
    phone,
    guardians.length > 0 && `Guardians: ${guardians.map((each) => each.name).join(', ')}`,
    archived && 'Archived: a centre admin can restore them',
  ]

  return (
    <Alert
      className="family-match"
      type="warning"
      showIcon
      message={`${name} ${REASONS[reason]}`}
      description={
        <>
          <div>{facts.filter(Boolean).join(' · ')}</div>
          {!archived && <Button onClick={onChoose}>This is {name}</Button>}
        </>
      }
    />
  )
}
