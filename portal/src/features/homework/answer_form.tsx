import { useMutation, useQueryClient } from '@tanstack/react-query'
import { Send } from 'lucide-react'
import { type ReactElement, useId } from 'react'
import type { AssignmentDetail } from '#academic'
import { api } from '~client/api'
import { useFormats } from '~client/identity'
import { Button } from '~portal/ui/button'
import { Card } from '~portal/ui/card'
import { Notice, Problem } from '~portal/ui/notice'
import styles from './homework.module.css'
import { Photos } from './photos'
import { useDraftText } from './use_draft_text'
import { usePhotos } from './use_photos'

const SAVING = {
  untouched: 'It saves as you type.',
  waiting: 'Saving…',
  saved: 'Saved. You can come back to it later.',
  failed: 'Not saved yet. Keep this page open, and we will keep trying.',
}

type Props = {
  work: AssignmentDetail
  draft: NonNullable<AssignmentDetail['draft']>
  onDone(): void
}

export function AnswerForm({ work, draft, onDone }: Props): ReactElement {
  const id = useId()
  const queries = useQueryClient()
  const { today } = useFormats()
  const answer = useDraftText(work.id, draft.text ?? '')
  const photos = usePhotos(work.id)
  const wouldTurnLate =
    work.status === 'HANDED_IN' &&
    !work.late &&
    work.dueOn < today() &&
    !work.attempts.some(({ redoAsked }) => redoAsked)

  const handIn = useMutation({
    async mutationFn() {
      await photos.upload()
      await answer.finish(() =>
        api('POST /homework-assignments/:id/submission', {
          params: work,
          body: { text: answer.text },
        })
      )
    },
    async onSuccess() {
      onDone()
      scrollTo(0, 0)
      await queries.invalidateQueries()
    },
  })

  return (
    <Card title="Your answer">
      <div className={styles.typed}>
        <label htmlFor={id}>Type it here</label>
        <textarea
          id={id}
          dir="auto"
          rows={6}
          maxLength={20_000}
          aria-describedby={`${id}-saving`}
          value={answer.text}
          onChange={({ target }) => answer.setText(target.value)}
        />
        <p id={`${id}-saving`} className="soft">
          {SAVING[answer.state]}
        </p>
      </div>
      <Photos photos={photos} assignmentId={work.id} saved={draft.files} />
      {wouldTurnLate && (
        <Notice tone="warn">The due date has passed, so a new answer will count as late.</Notice>
      )}
      <Problem error={handIn.error} />
      <Button large busy={handIn.isPending} onClick={() => handIn.mutate()}>
        <Send size={24} />
        {handIn.isPending ? 'Sending…' : 'Hand it in'}
      </Button>
    </Card>
  )
}
