import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { Alert } from 'antd'
import { type ReactElement, useMemo } from 'react'
import type { TemplateData } from '#notifications'
import { Waiting } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { useSettled } from '~admin/kit/use_settled'
import { api } from '~client/api'
import { MessageCard } from './message_card'

export type Wording = TemplateData['standard']

const TYPING_PAUSE_MS = 400

export function Preview({ name, subject, body }: Wording & { name: string }): ReactElement {
  const typed = useMemo(() => ({ name, subject, body }), [name, subject, body])
  const settled = useSettled(typed, TYPING_PAUSE_MS)

  const { data: answer, error } = useQuery({
    queryKey: ['POST /message-templates/preview', settled],
    queryFn: () => api('POST /message-templates/preview', { body: settled }),
    placeholderData: keepPreviousData,
  })

  return (
    <Panel title="Preview">
      <div className="stack">
        {error ? (
          <Alert type="warning" showIcon message={error.message} />
        ) : answer ? (
          <MessageCard title={answer.data.subject} body={answer.data.body} />
        ) : (
          <Waiting />
        )}
        <span className="muted">
          The names and figures are examples. Any link is added after your words.
        </span>
      </div>
    </Panel>
  )
}
