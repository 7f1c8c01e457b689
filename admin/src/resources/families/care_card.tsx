import { Pencil } from 'lucide-react'
import type { ReactElement, ReactNode } from 'react'
import type { CareDetailsData, UserData } from '#core'
import { Facts } from '~admin/kit/facts'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { PhoneLink } from '~admin/kit/phone_link'
import { api, type BodyOf } from '~client/api'
import { useApi } from '~client/use_api'
import { contactOrNone, EmergencyContactFields, NotesFields } from './care_fields'
import './families.css'

type Values = BodyOf<'PATCH /users/:id/care-details'>

const NONE = <span className="muted">None recorded</span>

export default function CareCard({ person }: { person: UserData }): ReactElement {
  const query = useApi('GET /users/:id/care-details', { params: { id: person.id } })
  const care = query.data?.data

  const edit = care?.can.update && (
    <DialogButton
      size="small"
      icon={<Pencil size={14} />}
      dialog={(onClose) => <CareForm student={person} care={care} onClose={onClose} />}
    >
      Change care details
    </DialogButton>
  )

  return (
    <Panel title="Care" action={edit}>
      <Loaded query={query}>
        {({ emergencyContact, medicalNotes, collectionNotes }) => (
          <Facts
            className="care-facts"
            of={[
              ['Medical', medicalNotes ? <strong>{medicalNotes}</strong> : NONE],
              ['Collection', collectionNotes ?? NONE],
              ['Emergency', emergencyContact ? contactLines(emergencyContact) : NONE],
            ]}
          />
        )}
      </Loaded>
    </Panel>
  )
}

function contactLines({
  name,
  relationship,
  phone,
}: NonNullable<CareDetailsData['emergencyContact']>): ReactNode {
  return (
    <>
      <div>{[name, relationship].filter(Boolean).join(' · ')}</div>
      {phone && <PhoneLink phone={phone} />}
    </>
  )
}

function CareForm({
  student,
  care,
  onClose,
}: DialogProps & { student: UserData; care: CareDetailsData }): ReactElement {
  return (
    <FormDialog
      title={`Care details for ${student.name}`}
      doneMessage="Saved"
      initialValues={care as Values}
      send={(values: Values) =>
        api('PATCH /users/:id/care-details', {
          params: student,
          body: {
            ...values,
            emergencyContact: contactOrNone(values.emergencyContact),
            version: care.version,
          },
        })
      }
      onClose={onClose}
    >
      <NotesFields />
      <EmergencyContactFields />
    </FormDialog>
  )
}
