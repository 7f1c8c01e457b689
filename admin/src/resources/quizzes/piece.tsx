import { Button, Form } from 'antd'
import { type ReactElement, type ReactNode, useState } from 'react'
import { Link, useNavigate } from 'react-router'
import type { AttemptQuestion, QuizAttemptDetail } from '#academic'
import { ApiForm } from '~admin/kit/form/api_form'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DecimalInput } from '~admin/kit/form/decimal_input'
import { required } from '~admin/kit/form/options'
import { hasKeyboard } from '~admin/kit/has_keyboard'
import { Loaded } from '~admin/kit/loaded'
import { Page } from '~admin/kit/page'
import { Panel } from '~admin/kit/panel'
import { api } from '~client/api'
import { useFormats } from '~client/identity'
import { counted } from '~client/labels'
import { AnswerView } from '~client/quiz/answer_view'
import { useApi } from '~client/use_api'
import { CommentField } from '../marking/comment_field'
import type { PieceProps } from '../marking/paths'
import { useUnsaved } from '../marking/use_unsaved'
import { attemptStatus } from './statuses'
import './quizzes.css'

type Values = { scores: { score: number }[]; comment: string | null }
type Props = { attempt: QuizAttemptDetail }

/** One student's attempt at a quiz, with the means to mark it. */
export default function QuizPiece({ id, back, steps, onDone }: PieceProps): ReactElement {
  const formats = useFormats()
  const query = useApi('GET /quiz-attempts/:id', { params: { id } }, { live: 'quizAttempts.read' })

  return (
    <Loaded query={query}>
      {(attempt) => (
        <Page
          title={attempt.student.name}
          badge={attemptStatus(attempt)}
          subtitle={
            <>
              <Link to={`/quizzes/${attempt.quiz.id}`}>{attempt.quiz.title}</Link> ·{' '}
              {[
                `Try ${attempt.number}`,
                formats.dateTime(attempt.submittedAt ?? attempt.startedAt),
                attempt.score !== null && `${attempt.score} out of ${attempt.outOf}`,
                attempt.timedOut && 'Ran out of time',
              ]
                .filter(Boolean)
                .join(' · ')}
            </>
          }
          back={back}
          actions={steps}
          historyOf={id}
        >
          <div className="stack quiz-marking">
            {attempt.can.mark ? (
              <MarkForm attempt={attempt} onDone={onDone} />
            ) : (
              <ReadOnly attempt={attempt} />
            )}
            {attempt.can.discard && <SetAside attempt={attempt} />}
          </div>
        </Page>
      )}
    </Loaded>
  )
}

function Answer({
  question,
  children,
}: {
  question: AttemptQuestion
  children?: ReactNode
}): ReactElement {
  const { position, points, review } = question
  return (
    <Panel
      title={`Question ${position}`}
      action={<span className="muted">{`${review?.score ?? '–'} / ${points}`}</span>}
    >
      <div className="quiz-answer">
        <AnswerView question={question} />
      </div>
      {review?.guidance && <p className="muted marking-text">For the marker: {review.guidance}</p>}
      {children}
    </Panel>
  )
}

function ReadOnly({ attempt: { questions, comment, status } }: Props): ReactElement {
  return (
    <>
      {comment && (
        <Panel title="Comment">
          <div className="marking-text">{comment}</div>
        </Panel>
      )}
      {questions.map((question) => (
        <Answer
          key={question.position}
          question={status === 'IN_PROGRESS' ? { ...question, review: null } : question}
        />
      ))}
    </>
  )
}

/** What waits for the teacher comes first. The rest can be overruled. */
function MarkForm({ attempt, onDone }: Props & { onDone(): void }): ReactElement {
  // Saves against the version that the teacher has seen, whatever has arrived since.
  const [seen, setSeen] = useState(attempt)
  const [form] = Form.useForm<Values>()
  const unsaved = useUnsaved<Values>(attempt.id, form)
  const waiting = seen.questions.filter(({ review }) => review!.score === null)
  const marked = seen.questions.filter((question) => !waiting.includes(question))

  const scored = (question: AttemptQuestion): ReactElement => (
    <Answer key={question.position} question={question}>
      <Form.Item
        className="quiz-score"
        name={['scores', question.position - 1, 'score']}
        label={`Mark for question ${question.position}, out of ${question.points}`}
        rules={required('Give a mark.')}
      >
        <DecimalInput autoFocus={question === waiting[0] && hasKeyboard()} keyboard={false} />
      </Form.Item>
    </Answer>
  )

  function send({ scores, comment }: Values): Promise<{ data: QuizAttemptDetail }> {
    const given = scores.map(({ score }, index) => ({ position: index + 1, score }))
    const body = { scores: given, comment, version: seen.version }
    return api('PUT /quiz-attempts/:id/mark', { params: attempt, body })
  }

  return (
    <div
      onKeyDown={({ key, ctrlKey, metaKey }) =>
        key === 'Enter' && (ctrlKey || metaKey) && form.submit()
      }
    >
      <ApiForm
        form={form}
        initialValues={{
          scores: seen.questions.map(({ review }) => ({ score: review!.score! })),
          comment: seen.comment,
          ...unsaved.values,
        }}
        send={send}
        onDone={({ data }) => {
          setSeen(data)
          unsaved.forget()
          onDone()
        }}
        buttons={(isSending) => (
          <Button type="primary" htmlType="submit" loading={isSending}>
            Save and next
          </Button>
        )}
      >
        <div className="stack">
          {(waiting.length > 0 ? waiting : marked).map(scored)}
          {waiting.length > 0 && marked.length > 0 && (
            <details>
              <summary>{counted(marked.length, 'question')} marked already</summary>
              <div className="stack">{marked.map(scored)}</div>
            </details>
          )}
          <Panel>
            <Form.Item
              name="comment"
              label="Comment"
              extra="The student and their guardians see this at once."
            >
              <CommentField />
            </Form.Item>
          </Panel>
        </div>
      </ApiForm>
    </div>
  )
}

function SetAside({ attempt }: Props): ReactElement {
  const navigate = useNavigate()
  return (
    <div>
      <ConfirmButton
        question={`Set this try of ${attempt.student.name}’s aside?`}
        consequence="It will no longer be shown, or count towards their mark or their number of tries."
        confirmLabel="Set it aside"
        send={() => api('DELETE /quiz-attempts/:id', { params: attempt })}
        onDone={() => navigate(`/quizzes/${attempt.quiz.id}?tab=results`, { replace: true })}
      >
        Set this try aside
      </ConfirmButton>
    </div>
  )
}
