import { useQuery, useQueryClient } from '@tanstack/react-query'
import { Alert, Progress } from 'antd'
import { FileX } from 'lucide-react'
import { type ReactElement, useEffect } from 'react'
import { useParams } from 'react-router'
import type { ImportData } from '#integrations'
import { EmptyState } from '~admin/kit/empty_state'
import { LinkButton } from '~admin/kit/link_button'
import { Loaded } from '~admin/kit/loaded'
import { Page } from '~admin/kit/page'
import { Panel } from '~admin/kit/panel'
import { useHolds } from '~admin/shell/access'
import { api } from '~client/api'
import { Draft } from './draft'
import { Notes, Problems, Totals } from './findings'
import { homeOf } from './home_of'
import { ImportStatus } from './import_status'
import { ImportSteps } from './import_steps'
import './imports.css'

const NEXT = {
  ROSTER: 'When you are ready, choose Invite everyone under People.',
  BALANCES: 'Families can see these now. Reminders to pay count from today.',
  CLOSURES: 'No session has been cancelled: review any that are still on under Closures.',
  BANK: 'Nothing is paid until you confirm the matches.',
  QUESTIONS: 'Add the questions to any quiz from the bank.',
  COURSE: 'Students see the course once it is published and they are enrolled.',
}

const STEP = { DRAFT: 1, RUNNING: 2, DONE: 3 }

export default function ImportPage(): ReactElement {
  const params = { id: useParams().id! }
  const query = useQuery({
    queryKey: ['GET /imports/:id', params],
    queryFn: () => api('GET /imports/:id', { params }),
    refetchInterval: ({ state }) => state.data?.data.status === 'RUNNING' && 1000,
  })

  return (
    <Loaded query={query}>
      {(record) => (
        <Page
          title={record.name}
          badge={<ImportStatus status={record.status} />}
          historyOf={record.id}
          back={homeOf(record.kind)}
        >
          {record.status !== 'DISCARDED' && <ImportSteps current={STEP[record.status]} />}
          {record.status === 'DRAFT' && <Draft record={record} />}
          {record.status === 'RUNNING' && (
            <Panel title="Importing">
              <Progress aria-label="Progress" percent={record.progress} status="active" />
              <p className="muted">You can leave this page. The import carries on.</p>
            </Panel>
          )}
          {record.result && <Finished id={record.id} kind={record.kind} result={record.result} />}
          {record.status === 'DISCARDED' && (
            <Panel>
              <EmptyState
                icon={FileX}
                title="Nothing was imported"
                hint="This was discarded, or left for a day, and its files have been deleted."
                action={<LinkButton to={homeOf(record.kind).to}>Upload a file</LinkButton>}
              />
            </Panel>
          )}
        </Page>
      )}
    </Loaded>
  )
}

function Finished({
  id,
  kind,
  result,
}: {
  id: string
  kind: ImportData['kind']
  result: NonNullable<ImportData['result']>
}): ReactElement {
  const seesCohorts = useHolds('cohorts.read')
  const seesClosures = useHolds('closures.manage')
  const queries = useQueryClient()
  // The worker made the changes, so nothing else has marked the lists as out of date.
  useEffect(() => void queries.invalidateQueries({ refetchType: 'none' }), [queries])

  return (
    <>
      <Alert
        type="success"
        showIcon
        message="Import finished"
        description={`Nobody has been sent anything. ${NEXT[kind]}`}
      />
      <Totals title="What was imported" result={result}>
        <div className="row">
          {kind === 'CLOSURES' && seesClosures && (
            <LinkButton type="primary" to="/closures">
              See closures
            </LinkButton>
          )}
          {kind === 'ROSTER' && (
            <LinkButton type="primary" to="/people?sort=-createdAt">
              See people
            </LinkButton>
          )}
          {kind === 'ROSTER' && seesCohorts && <LinkButton to="/cohorts">See cohorts</LinkButton>}
          {kind === 'BALANCES' && (
            <LinkButton type="primary" to="/invoices">
              See invoices
            </LinkButton>
          )}
          {result.courseId && (
            <LinkButton type="primary" to={`/courses/${result.courseId}`}>
              Open the course
            </LinkButton>
          )}
          {kind === 'QUESTIONS' ? (
            <LinkButton type="primary" to={homeOf(kind).to}>
              See the question bank
            </LinkButton>
          ) : kind === 'BANK' ? (
            <LinkButton type="primary" to="/bank">
              Match the credits
            </LinkButton>
          ) : (
            <LinkButton to={homeOf(kind).to}>Import another file</LinkButton>
          )}
        </div>
      </Totals>
      <Problems
        id={id}
        title="Skipped rows"
        problems={result.problems.filter(({ leftOut }) => !leftOut)}
      />
      <Problems
        id={id}
        title="Not carried over"
        problems={result.problems.filter(({ leftOut }) => leftOut)}
      />
      <Notes notes={result.notes} />
    </>
  )
}
