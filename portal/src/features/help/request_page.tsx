import { useMutation, useQueryClient } from '@tanstack/react-query'
import { Paperclip } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import { useLocation, useParams } from 'react-router'
import type { TicketDetail } from '#operations'
import { api, type ApiError } from '~client/api'
import { useFormats } from '~client/identity'
import { attach, attachmentUrl } from '~client/ticket_files'
import { useApi, useSend } from '~client/use_api'
import { Bubble, Bubbles } from '~portal/ui/bubbles'
import { Button, ButtonLink } from '~portal/ui/button'
import { Card } from '~portal/ui/card'
import { TextAreaField } from '~portal/ui/field'
import { Form } from '~portal/ui/form'
import { Notice, Problem } from '~portal/ui/notice'
import { Page } from '~portal/ui/page'
import { RecordPage } from '~portal/ui/record_page'
import { dotted } from '~portal/ui/row'
import SharedDocuments from '../documents/shared_documents'
import { AttachmentField } from './attachment_field'
import { RequestPill } from './requests'

type Props = { ticket: TicketDetail }

export default function RequestPage(): ReactElement {
  const query = useApi('GET /tickets/:id', { params: { id: useParams().id! } }, { live: 'inbox' })
  const problem: string | undefined = useLocation().state?.problem

  return (
    <RecordPage query={query} title="Your request">
      {({ data: ticket }) => (
        <Page
          title={ticket.subject}
          lead={dotted(ticket.student?.name, ticket.cohort?.name, `Reference ${ticket.reference}`)}
          back={{ to: '/help', label: 'Help' }}
          action={<RequestPill status={ticket.status} />}
        >
          {problem && ticket.comments.length === 0 && <Problem error={new Error(problem)} />}
          <Standing ticket={ticket} />
          <Conversation ticket={ticket} />
          <SharedDocuments ticketId={ticket.id} />
          {ticket.can.reply ? (
            <Reply ticket={ticket} />
          ) : (
            <ButtonLink to="/help/new">Ask for help again</ButtonLink>
          )}
        </Page>
      )}
    </RecordPage>
  )
}

function Standing({ ticket }: Props): ReactElement {
  const { dateTime } = useFormats()
  const { status, response, responseDueAt, assignee } = ticket
  const isAwaited = response === 'PENDING' && responseDueAt
  const working = isAwaited
    ? `We have your message, and aim to reply by ${dateTime(responseDueAt)}.`
    : `${assignee?.name ?? 'The centre'} is looking into it.`

  const words = {
    OPEN: working,
    IN_PROGRESS: working,
    WAITING: 'We need an answer from you to carry on.',
    RESOLVED: 'This is resolved. If it is not put right, write below and we will look again.',
    CLOSED: 'This request is closed.',
  }
  return (
    <Notice role="status" tone={status === 'WAITING' ? 'warn' : 'brand'}>
      {words[status]}
    </Notice>
  )
}

function Conversation({ ticket }: Props): ReactElement {
  const { dateTime } = useFormats()
  const { id, requester: author, description: body, createdAt } = ticket
  const opening = { id, author, body, createdAt, fromRequester: true, file: null }

  return (
    <Bubbles>
      {[opening, ...ticket.comments].map((message) => (
        <Bubble
          key={message.id}
          isOwn={message.fromRequester}
          author={message.fromRequester ? 'You' : (message.author?.name ?? 'The centre')}
          when={dateTime(message.createdAt)}
        >
          <p>
            {message.file ? (
              <a href={attachmentUrl(message.id)} target="_blank" rel="noreferrer">
                <Paperclip size={16} /> {message.file.name}
              </a>
            ) : (
              message.body
            )}
          </p>
        </Bubble>
      ))}
    </Bubbles>
  )
}

function Reply({ ticket }: Props): ReactElement {
  const queries = useQueryClient()
  const [words, setWords] = useState('')
  const [file, setFile] = useState<File>()
  const [filesSent, setFilesSent] = useState(0)
  const resolving = useSend('POST /tickets/:id/resolution')

  const sending = useMutation<void, ApiError>({
    async mutationFn() {
      if (file) {
        await attach(ticket.id, file)
        setFile(undefined)
        setFilesSent(filesSent + 1)
        if (!words.trim()) return
      }
      await api('POST /tickets/:id/comments', { params: ticket, body: { body: words } })
      setWords('')
    },
    onSettled: () => void queries.invalidateQueries(),
  })

  return (
    <Card>
      <Form sending={sending} submitLabel="Send" onSubmit={() => sending.mutate()}>
        <TextAreaField
          name="body"
          label="Your reply"
          rows={3}
          value={words}
          onChange={({ target }) => setWords(target.value)}
        />
        <AttachmentField key={filesSent} onChoose={setFile} />
      </Form>
      <Problem error={resolving.error} />
      {ticket.can.resolve && (
        <Button
          look="secondary"
          busy={resolving.isPending}
          onClick={() => resolving.mutate({ params: ticket })}
        >
          I no longer need help
        </Button>
      )}
    </Card>
  )
}
