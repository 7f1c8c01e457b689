import { useMutation, useQueryClient } from '@tanstack/react-query'
import { type ReactElement, useState } from 'react'
import { useNavigate } from 'react-router'
import type { TicketCategory, TicketChoices } from '#operations'
import { api, type ApiError, type BodyOf } from '~client/api'
import { attachToNew } from '~client/ticket_files'
import { useApi } from '~client/use_api'
import { Card } from '~portal/ui/card'
import { type Option, SelectField, TextAreaField, TextField } from '~portal/ui/field'
import { Form } from '~portal/ui/form'
import { Page } from '~portal/ui/page'
import { Loaded } from '~portal/ui/states'
import { AttachmentField } from './attachment_field'

type Kind = TicketCategory | 'TUTOR_CHANGE'

const KINDS: Record<Kind, string> = {
  GENERAL: 'A question, or something else',
  IT: 'The app or a computer',
  INVENTORY: 'Books or equipment',
  MAINTENANCE: 'The building',
  COMPLAINTS: 'A complaint',
  TUTOR_CHANGE: 'A change of teacher',
}

function optionsOf(records: { id: string; name: string }[], none?: string): Option[] {
  const options = records.map(({ id, name }) => ({ value: id, label: name }))
  return none ? [{ value: '', label: none }, ...options] : options
}

export default function NewRequestPage(): ReactElement {
  const choices = useApi('GET /ticket-choices')
  return (
    <Page title="Ask for help" back={{ to: '/help', label: 'Help' }}>
      <Card>
        <Loaded query={choices}>{({ data }) => <RequestForm choices={data} />}</Loaded>
      </Card>
    </Page>
  )
}

function RequestForm({ choices }: { choices: TicketChoices }): ReactElement {
  const navigate = useNavigate()
  const queries = useQueryClient()
  const [kind, setKind] = useState<Kind>('GENERAL')
  const [file, setFile] = useState<File>()
  const taught = choices.children.filter(({ cohorts }) => cohorts.length > 0)
  const isChange = kind === 'TUTOR_CHANGE'

  const sending = useMutation<void, ApiError, BodyOf<'POST /tickets'>>({
    async mutationFn(body) {
      const { id } = (await api('POST /tickets', { body })).data
      const problem = await attachToNew(id, file)
      await navigate(`/help/${id}`, { replace: true, state: { problem } })
      void queries.invalidateQueries()
    },
  })

  return (
    <Form
      sending={sending}
      submitLabel="Send"
      onSubmit={(value) =>
        sending.mutate({
          ...(kind === 'TUTOR_CHANGE'
            ? { category: 'COMPLAINTS', type: kind, subject: KINDS[kind] }
            : { category: kind, subject: value('subject') }),
          description: value('description'),
          studentId: value('studentId') || undefined,
          cohortId: value('cohortId') || undefined,
          concernsId: value('concernsId') || undefined,
        })
      }
    >
      <SelectField
        name="category"
        label="What is it about?"
        value={kind}
        onChange={({ target }) => setKind(target.value as Kind)}
        options={Object.entries(KINDS)
          .filter(([value]) => value !== 'TUTOR_CHANGE' || taught.length > 0)
          .map(([value, label]) => ({ value, label }))}
      />
      {isChange && <CohortFields taught={taught} />}
      {!isChange && choices.children.length > 0 && (
        <SelectField
          name="studentId"
          label="Which child?"
          options={optionsOf(choices.children, 'No child in particular')}
        />
      )}
      {kind === 'COMPLAINTS' && (
        <SelectField
          name="concernsId"
          label="Is it about someone?"
          hint="The person you choose cannot see your complaint."
          options={optionsOf(choices.staff, 'Nobody in particular')}
        />
      )}
      {!isChange && (
        <TextField name="subject" label="In a few words" maxLength={200} autoComplete="off" />
      )}
      <TextAreaField
        name="description"
        label={isChange ? 'Why would you like a change?' : 'Tell us more'}
        rows={5}
      />
      <AttachmentField onChoose={setFile} />
    </Form>
  )
}

function CohortFields({ taught }: { taught: TicketChoices['children'] }): ReactElement {
  const [childId, setChildId] = useState<string>()
  const child = taught.find(({ id }) => id === childId) ?? taught[0]!

  return (
    <>
      <SelectField
        name="studentId"
        label="Which child?"
        value={child.id}
        onChange={({ target }) => setChildId(target.value)}
        options={optionsOf(taught)}
      />
      <SelectField
        key={child.id}
        name="cohortId"
        label="Which cohort?"
        hint="The teacher cannot see your request."
        options={child.cohorts.map(({ id, name, teacher }) => ({
          value: id,
          label: `${name}, with ${teacher.name}`,
        }))}
      />
    </>
  )
}
