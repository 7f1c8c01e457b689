import { type ReactElement, useEffect, useRef, useState } from 'react'
import { useParams } from 'react-router'
import type { ConversationDetail } from '#notifications'
import { authorOf, useThread, WHO_READS } from '~client/conversations'
import { useFormats } from '~client/identity'
import { useApi, useSend } from '~client/use_api'
import { Bubble, Bubbles } from '~portal/ui/bubbles'
import { Button } from '~portal/ui/button'
import { Card } from '~portal/ui/card'
import { TextAreaField } from '~portal/ui/field'
import { Form } from '~portal/ui/form'
import { Notice } from '~portal/ui/notice'
import { Page } from '~portal/ui/page'
import { RecordPage } from '~portal/ui/record_page'
import { Loaded } from '~portal/ui/states'

type Props = { conversation: ConversationDetail }

export default function ConversationPage(): ReactElement {
  const params = { id: useParams().id! }
  const query = useApi('GET /conversations/:id', { params }, { live: 'conversations.read' })

  return (
    <RecordPage query={query} title="Conversation">
      {({ data: conversation }) => (
        <Page
          title={conversation.teacher.name}
          lead={`About ${conversation.student.name}`}
          back={{ to: '/messages', label: 'Messages' }}
        >
          <Thread conversation={conversation} />
          {conversation.can.reply ? (
            <Reply conversation={conversation} />
          ) : (
            <Notice>
              This conversation has ended: {conversation.teacher.name} no longer teaches{' '}
              {conversation.student.name}.
            </Notice>
          )}
        </Page>
      )}
    </RecordPage>
  )
}

function Thread({ conversation }: Props): ReactElement {
  const { dateTime } = useFormats()
  const thread = useThread(conversation)
  const list = useRef<HTMLOListElement>(null)
  const latestId = thread.data?.at(-1)?.id
  useEffect(() => {
    list.current?.lastElementChild?.scrollIntoView({ block: 'nearest' })
  }, [latestId])

  return (
    <Loaded query={thread}>
      {(messages) => (
        <>
          {thread.hasNextPage && (
            <Button
              look="secondary"
              busy={thread.isFetchingNextPage}
              onClick={() => void thread.fetchNextPage()}
            >
              Show earlier messages
            </Button>
          )}
          <Bubbles ref={list}>
            {messages.map((message) => (
              <Bubble
                key={message.id}
                isOwn={message.author === conversation.side}
                author={authorOf(conversation, message)}
                when={dateTime(message.createdAt)}
              >
                <p dir="auto">{message.body}</p>
              </Bubble>
            ))}
          </Bubbles>
        </>
      )}
    </Loaded>
  )
}

function Reply({ conversation }: Props): ReactElement {
  const [body, setBody] = useState('')
  const send = useSend('POST /conversations/:id/messages')

  return (
    <Card>
      <Form
        sending={send}
        submitLabel="Send"
        onSubmit={() =>
          send.mutate({ params: conversation, body: { body } }, { onSuccess: () => setBody('') })
        }
      >
        <TextAreaField
          name="body"
          label="Your reply"
          hint={WHO_READS}
          rows={3}
          maxLength={5000}
          value={body}
          onChange={({ target }) => setBody(target.value)}
        />
      </Form>
    </Card>
  )
}
