import { Button } from 'antd'
import { ArrowDown, ArrowUp, CircleHelp, Library, Plus, X } from 'lucide-react'
import type { ReactElement } from 'react'
import type { QuizDetail, QuizQuestion } from '#academic'
import { EmptyState } from '~admin/kit/empty_state'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { Item } from '~admin/kit/item'
import { Status } from '~admin/kit/status'
import { useChange } from '~admin/kit/use_change'
import { api } from '~client/api'
import { counted } from '~client/labels'
import { QUESTION_KIND_LABELS } from '~client/quiz/labels'
import { MathsText } from '~client/quiz/maths_text'
import { BankPicker } from '../questions/bank_picker'
import { QuestionForm } from '../questions/form'
import { KeyLine } from '../questions/key_line'

type Props = { quiz: QuizDetail }

export function QuizQuestions({ quiz }: Props): ReactElement {
  const { questions, can } = quiz
  const last = questions.at(-1)

  return (
    <div className="stack quiz-questions">
      <div className="panel">
        {questions.length === 0 ? (
          <EmptyState
            icon={CircleHelp}
            title="No questions yet"
            hint="Once it has one, it can be opened to students."
          />
        ) : (
          <ul className="items">
            {questions.map((question, index) => (
              <Item
                key={question.id}
                start={<span className="quiz-number">{index + 1}</span>}
                title={<MathsText text={question.summary} />}
                detail={
                  <>
                    <KeyLine question={question} />
                    {QUESTION_KIND_LABELS[question.kind]} · {counted(question.points, 'point')}
                  </>
                }
              >
                {question.averagePercent !== null && (
                  <Status tone={question.averagePercent < 50 ? 'warn' : 'plain'}>
                    Average {question.averagePercent}%
                  </Status>
                )}
                {can.update && <Tools quiz={quiz} question={question} position={index + 1} />}
              </Item>
            ))}
          </ul>
        )}
      </div>
      {can.update && (
        <div className="row">
          <DialogButton
            type={last ? 'default' : 'primary'}
            icon={<Plus size={16} />}
            dialog={(onClose) => (
              <QuestionForm
                like={last && { kind: last.kind, topic: last.topic }}
                place={{ quizId: quiz.id }}
                onClose={onClose}
              />
            )}
          >
            Write a question
          </DialogButton>
          <DialogButton
            icon={<Library size={16} />}
            dialog={(onClose) => <BankPicker quiz={quiz} onClose={onClose} />}
          >
            Add from the bank
          </DialogButton>
        </div>
      )}
    </div>
  )
}

function Tools({
  quiz,
  question,
  position,
}: Props & { question: QuizQuestion; position: number }): ReactElement {
  const change = useChange()
  const params = { id: quiz.id, questionId: question.id }
  const moveBy = (places: number) => (): Promise<void> =>
    change(
      api('PATCH /quizzes/:id/questions/:questionId', {
        params,
        body: { position: position + places },
      })
    )
  const editing = question.can.update
    ? { question }
    : { like: question, place: { quizId: quiz.id, inPlaceOf: question.id } }

  return (
    <>
      <DialogButton
        size="small"
        dialog={(onClose) => <QuestionForm {...editing} onClose={onClose} />}
      >
        {question.can.update ? 'Edit' : 'Edit a copy'}
      </DialogButton>
      <Button
        type="text"
        aria-label={`Move question ${position} up`}
        icon={<ArrowUp size={16} />}
        disabled={position === 1}
        onClick={moveBy(-1)}
      />
      <Button
        type="text"
        aria-label={`Move question ${position} down`}
        icon={<ArrowDown size={16} />}
        disabled={position === quiz.questionCount}
        onClick={moveBy(1)}
      />
      <Button
        type="text"
        aria-label={`Take question ${position} out`}
        title="Take out"
        icon={<X size={16} />}
        onClick={() =>
          change(
            api('DELETE /quizzes/:id/questions/:questionId', { params }),
            'Taken out. It is still in the bank.'
          )
        }
      />
    </>
  )
}
