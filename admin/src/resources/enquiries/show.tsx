import { App, Button } from 'antd'
import type { ReactElement } from 'react'
import { Link, useNavigate, useParams } from 'react-router'
import type { EnquiryData } from '#academic'
import { Facts } from '~admin/kit/facts'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { LinkButton } from '~admin/kit/link_button'
import { Loaded } from '~admin/kit/loaded'
import { Page } from '~admin/kit/page'
import { Panel } from '~admin/kit/panel'
import { PhoneLink } from '~admin/kit/phone_link'
import { api } from '~client/api'
import { useFormats } from '~client/identity'
import { useApi, useSend } from '~client/use_api'
import { childOf, EnquiryStatus } from './enquiry_status'
import { EnquiryForm, LostForm, NotesForm } from './form'
import { Trials } from './trials'

export default function EnquiryPage(): ReactElement {
  const formats = useFormats()
  const query = useApi('GET /enquiries/:id', { params: { id: useParams().id! } })

  return (
    <Loaded query={query}>
      {(enquiry) => (
        <Page
          title={enquiry.guardianName}
          badge={<EnquiryStatus status={enquiry.status} />}
          subtitle={`${enquiry.source === 'FORM' ? 'Sent through the form' : 'Added by staff'}, ${formats.dateTime(enquiry.createdAt)}`}
          back={{ to: '/enquiries', label: 'Enquiries' }}
          historyOf={enquiry.id}
          actions={enquiry.can.update && <EnquiryActions enquiry={enquiry} />}
        >
          <div className="columns">
            <Details enquiry={enquiry} />
            <Trials enquiry={enquiry} />
          </div>
          <Panel
            title="Notes"
            action={
              enquiry.can.update && (
                <DialogButton
                  size="small"
                  dialog={(onClose) => <NotesForm enquiry={enquiry} onClose={onClose} />}
                >
                  Write notes
                </DialogButton>
              )
            }
          >
            {enquiry.notes ? (
              <Typed text={enquiry.notes} />
            ) : (
              <span className="muted">None yet</span>
            )}
          </Panel>
        </Page>
      )}
    </Loaded>
  )
}

function Typed({ text }: { text: string }): ReactElement {
  return <span style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>{text}</span>
}

function Details({ enquiry }: { enquiry: EnquiryData }): ReactElement {
  const { studentId, phone, email, interest } = enquiry
  const edit = enquiry.can.update && (
    <DialogButton
      size="small"
      dialog={(onClose) => <EnquiryForm enquiry={enquiry} onClose={onClose} />}
    >
      Edit
    </DialogButton>
  )

  return (
    <Panel title="Details" action={edit}>
      <Facts
        of={[
          [
            'Child',
            studentId ? (
              <Link to={`/people/${studentId}`}>{childOf(enquiry)}</Link>
            ) : (
              childOf(enquiry)
            ),
          ],
          ['Phone', phone && <PhoneLink phone={phone} />],
          [
            'E-mail',
            email && (
              <a href={`mailto:${email.split('@').map(encodeURIComponent).join('@')}`}>{email}</a>
            ),
          ],
          ['Looking for', interest && <Typed text={interest} />],
          ['Why lost', enquiry.lostReason],
        ]}
      />
    </Panel>
  )
}

function EnquiryActions({ enquiry }: { enquiry: EnquiryData }): ReactElement {
  const navigate = useNavigate()
  const { message } = App.useApp()
  const change = useSend('PATCH /enquiries/:id')
  const { status, version } = enquiry

  const markContacted = (): void =>
    change.mutate(
      { params: enquiry, body: { status: 'CONTACTED', version } },
      { onError: (error) => void message.error(error.message) }
    )

  return (
    <>
      {enquiry.can.convert && (
        <LinkButton type="primary" to={`/enquiries/${enquiry.id}/enrol`}>
          Enrol the family
        </LinkButton>
      )}
      {(status === 'NEW' || status === 'LOST') && (
        <Button loading={change.isPending} onClick={markContacted}>
          {status === 'NEW' ? 'Mark as contacted' : 'Reopen'}
        </Button>
      )}
      {status !== 'ENROLLED' && status !== 'LOST' && (
        <DialogButton dialog={(onClose) => <LostForm enquiry={enquiry} onClose={onClose} />}>
          Mark as lost
        </DialogButton>
      )}
      <ConfirmButton
        question="Delete this enquiry?"
        consequence="Its details, notes and trials are deleted for good. Any accounts made from it stay."
        confirmLabel="Delete"
        send={() => api('DELETE /enquiries/:id', { params: enquiry })}
        onDone={() => navigate('/enquiries')}
      >
        Delete
      </ConfirmButton>
    </>
  )
}
