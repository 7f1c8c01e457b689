import { type ReactElement, useState } from 'react'
import { useParams } from 'react-router'
import type { AssignmentDetail } from '#academic'
import { FileView } from '~client/file_view'
import { useFormats, useMe } from '~client/identity'
import { RichText } from '~client/rich_text'
import { useApi } from '~client/use_api'
import { Button, ButtonLink } from '~portal/ui/button'
import { Card } from '~portal/ui/card'
import { Notice } from '~portal/ui/notice'
import { Page } from '~portal/ui/page'
import { RecordPage } from '~portal/ui/record_page'
import { dotted } from '~portal/ui/row'
import { AnswerForm } from './answer_form'
import { Answer, Feedback, hasFeedback } from './attempt'
import styles from './homework.module.css'
import { HomeworkPill } from './homework_list'
import { dueInWords } from './owed_homework'

export default function HomeworkPage(): ReactElement {
  const query = useApi(
    'GET /homework-assignments/:id',
    { params: { id: useParams().id! } },
    { live: 'homework.read' }
  )

  return (
    <RecordPage query={query} title="Homework">
      {({ data }) => <Work key={data.id} work={data} />}
    </RecordPage>
  )
}

function Work({ work }: { work: AssignmentDetail }): ReactElement {
  const formats = useFormats()
  const isOwn = useMe().id === work.studentId
  const { homework, status, draft, student, attempts } = work
  const [step, setStep] = useState<'changing' | 'done' | undefined>(
    draft?.started ? 'changing' : undefined
  )
  const isAnswering = draft && (status !== 'HANDED_IN' || step === 'changing')
  const [latest] = attempts
  const folded = isAnswering ? attempts : attempts.slice(1)

  return (
    <Page
      title={homework.title}
      lead={dotted(homework.cohort?.name, dueInWords(work, formats), `Out of ${homework.points}`)}
      back={
        isOwn
          ? { to: '/to-do', label: 'To do' }
          : { to: `/children/${student.id}?tab=learning`, label: student.name }
      }
    >
      {step === 'done' && status === 'HANDED_IN' && (
        <>
          <Notice tone="good" role="status">
            Handed in. Well done! Your teacher will mark it soon.
          </Notice>
          <ButtonLink large to="/">
            What is next?
          </ButtonLink>
        </>
      )}
      {status === 'EXCUSED' && (
        <Notice>{isOwn ? 'You do' : `${student.name} does`} not need to do this one.</Notice>
      )}
      {homework.status === 'CLOSED' && !latest && (
        <Notice>This homework is closed, so it cannot be handed in.</Notice>
      )}
      {latest && status !== 'EXCUSED' && hasFeedback(latest) && (
        <Card title={status === 'REDO' ? 'Have another try' : 'From the teacher'}>
          <Feedback attempt={latest} work={work} />
        </Card>
      )}

      <Card title="What to do" aside={<HomeworkPill work={work} />}>
        {work.instructions ? <RichText html={work.instructions} /> : <p>{homework.title}</p>}
        {work.attachments.map((file) => (
          <FileView key={file.id} file={file} />
        ))}
        {work.rubric && (
          <p className="soft">
            The teacher will look at: {work.rubric.criteria.map(({ name }) => name).join(', ')}.
          </p>
        )}
      </Card>

      {!isOwn && !latest && status !== 'EXCUSED' && homework.status !== 'CLOSED' && (
        <Notice>
          {student.name} signs in to hand this in, or gives it to the teacher on paper.
        </Notice>
      )}
      {isAnswering && <AnswerForm work={work} draft={draft} onDone={() => setStep('done')} />}
      {!isAnswering && latest && (
        <Card title={isOwn ? 'Your answer' : 'The answer'}>
          <p className="soft">
            {dotted(
              !latest.onPaper && `Handed in ${formats.dateTime(latest.submittedAt)}`,
              work.late && 'Late'
            )}
          </p>
          <Answer attempt={latest} />
          {draft && (
            <Button look="secondary" onClick={() => setStep('changing')}>
              Change my answer
            </Button>
          )}
        </Card>
      )}

      {folded.length > 0 && (
        <Card title="Earlier tries">
          {folded.map((attempt, index) => (
            <details key={attempt.id} className={styles.earlier}>
              <summary>
                Try {folded.length - index}, {formats.dateTime(attempt.submittedAt)}
              </summary>
              <div className="stack">
                <Answer attempt={attempt} />
                <Feedback attempt={attempt} work={work} />
              </div>
            </details>
          ))}
        </Card>
      )}
    </Page>
  )
}
