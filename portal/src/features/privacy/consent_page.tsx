import type { ReactElement } from 'react'
import { Link } from 'react-router'
import type { ConsentStandingData, PrivacyNoticeData } from '#core'
import { CONSENT_METHOD_LABELS, PURPOSE_HINTS, PURPOSE_LABELS } from '~client/consents'
import { useFormats, useMe } from '~client/identity'
import { useApi, useSend } from '~client/use_api'
import { Button } from '~portal/ui/button'
import { Card } from '~portal/ui/card'
import { Notice, Problem } from '~portal/ui/notice'
import { Page } from '~portal/ui/page'
import { Pill } from '~portal/ui/pill'
import { Loaded } from '~portal/ui/states'
import { FirstCardNotice } from '../account/first_card_notice'
import { AboutChild } from '../children/about_child'
import type { Child } from '../children/use_children'
import { NoticeText } from './notice_text'
import styles from './privacy.module.css'

export default function ConsentPage(): ReactElement {
  return <AboutChild>{(child) => <Consents child={child} />}</AboutChild>
}

function Consents({ child }: { child: Child }): ReactElement {
  const notices = useApi('GET /privacy-notices', { query: { perPage: 1 } })
  const standing = useApi('GET /users/:id/consents', { params: { id: child.id } })

  return (
    <Page
      title={`Consent for ${child.firstName}`}
      lead="Read the notice, then answer each question. A change takes effect at once."
      back={{ to: `/children/${child.id}?tab=details`, label: child.name }}
    >
      <Loaded query={notices}>
        {({ data: [notice] }) => (
          <>
            <Card title="Our privacy notice" aside={<Link to="/privacy">All versions</Link>}>
              <NoticeText notice={notice!} />
            </Card>
            <Loaded query={standing}>
              {({ data }) =>
                data.purposes.map((each) => (
                  <Question key={each.purpose} {...each} childId={child.id} notice={notice!} />
                ))
              }
            </Loaded>
            <FirstCardNotice child={child} />
          </>
        )}
      </Loaded>
    </Page>
  )
}

type QuestionProps = ConsentStandingData['purposes'][number] & {
  childId: string
  notice: PrivacyNoticeData
}

function Question({ purpose, allowed, answers, childId, notice }: QuestionProps): ReactElement {
  const me = useMe()
  const { date, dateOf } = useFormats()
  const send = useSend('POST /users/:id/consents')
  const mine = answers.find(({ guardian }) => guardian?.id === me.id)
  const isOutdated = mine?.granted && mine.noticeNumber < notice.number

  const answerWith = (granted: boolean) => (): void =>
    send.mutate({
      params: { id: childId },
      body: { purposes: [purpose], granted, noticeId: notice.id },
    })

  return (
    <Card
      title={PURPOSE_LABELS[purpose]}
      aside={<Pill tone={allowed ? 'good' : 'plain'}>{allowed ? 'Allowed' : 'Not allowed'}</Pill>}
    >
      <p>{PURPOSE_HINTS[purpose]}</p>
      <div className="soft" role="status">
        {answers.length === 0 &&
          (allowed ? 'From age 13, this needs no answer.' : 'No answer yet.')}
        {answers.map((entry) => (
          <p key={entry.id}>
            {entry === mine ? 'You' : entry.guardian?.name} said {entry.granted ? 'yes' : 'no'}{' '}
            {CONSENT_METHOD_LABELS[entry.method].toLowerCase()} on{' '}
            {date(entry.signedOn ?? dateOf(entry.createdAt))}.
          </p>
        ))}
        {mine?.granted && !allowed && <p>While any guardian says no, it is not allowed.</p>}
      </div>
      {isOutdated && <Notice>The notice has changed since you agreed.</Notice>}
      <Problem error={send.error} />
      <div className={styles.choices}>
        {(!mine?.granted || isOutdated) && (
          <Button busy={send.isPending} onClick={answerWith(true)}>
            {isOutdated ? 'I still agree' : 'I agree'}
          </Button>
        )}
        {mine?.granted !== false && (
          <Button look="secondary" busy={send.isPending} onClick={answerWith(false)}>
            {mine ? 'Withdraw my consent' : 'I do not agree'}
          </Button>
        )}
      </div>
    </Card>
  )
}
