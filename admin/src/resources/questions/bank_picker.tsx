import { Checkbox, Input } from 'antd'
import { type ReactElement, useState } from 'react'
import type { QuizDetail } from '#academic'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { Loaded } from '~admin/kit/loaded'
import { useSettled } from '~admin/kit/use_settled'
import { api } from '~client/api'
import { counted } from '~client/labels'
import { QUESTION_KIND_LABELS } from '~client/quiz/labels'
import { MathsText } from '~client/quiz/maths_text'
import { useApi } from '~client/use_api'
import './questions.css'

/** Adds questions to a quiz, in the order in which they are ticked. */
export function BankPicker({ quiz, onClose }: DialogProps & { quiz: QuizDetail }): ReactElement {
  const [typed, setTyped] = useState('')
  const q = useSettled(typed, 250)
  const [questionIds, setIds] = useState<string[]>([])
  const query = useApi('GET /questions', { query: { q, perPage: 100 } })
  const toggle = (id: string): void =>
    setIds(
      questionIds.includes(id) ? questionIds.filter((each) => each !== id) : [...questionIds, id]
    )

  async function send(): Promise<unknown> {
    if (questionIds.length === 0) throw new Error('Tick at least one question.')
    return api('POST /quizzes/:id/questions', { params: quiz, body: { questionIds } })
  }

  return (
    <FormDialog
      title="Add from the question bank"
      submitLabel={
        questionIds.length > 0 ? `Add ${counted(questionIds.length, 'question')}` : 'Add'
      }
      width={680}
      send={send}
      onClose={onClose}
    >
      <Input
        autoFocus
        type="search"
        aria-label="Search the bank"
        placeholder="Search by words or topic"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        onPressEnter={(event) => event.preventDefault()}
      />
      <div className="question-picks">
        <Loaded query={query}>
          {(questions, { meta }) => {
            const free = questions.filter(
              ({ id }) => !quiz.questions.some((each) => each.id === id)
            )
            return (
              <>
                {free.map(({ id, summary, kind, topic }) => (
                  <Checkbox key={id} checked={questionIds.includes(id)} onChange={() => toggle(id)}>
                    <MathsText text={summary} />
                    <div className="muted">
                      {[topic, QUESTION_KIND_LABELS[kind]].filter(Boolean).join(' · ')}
                    </div>
                  </Checkbox>
                ))}
                {free.length === 0 && <p className="muted">No other questions were found.</p>}
                {meta.total > questions.length && (
                  <p className="muted">Search to find older questions.</p>
                )}
              </>
            )
          }}
        </Loaded>
      </div>
    </FormDialog>
  )
}
