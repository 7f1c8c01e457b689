import type { ReactElement } from 'react'
import { useParams } from 'react-router'
import type { EnquiryFormData } from '#academic'
import { useApi, useSend } from '~client/use_api'
import { Choice, TextField } from '~portal/ui/field'
import { Form } from '~portal/ui/form'
import { Notice } from '~portal/ui/notice'
import { Failed, Loading } from '~portal/ui/states'
import { useCentreColour } from '~portal/ui/use_centre_colour'
import { SiteName } from '~portal/ui/use_title'
import { Entrance } from '../entrance'
import styles from './enquiry.module.css'

export default function EnquiryPage(): ReactElement {
  const slug = useParams().slug!
  const { data, error, refetch } = useApi('GET /enquiry-forms/:slug', { params: { slug } })

  if (data)
    return (
      <SiteName value={data.data.centre.name}>
        <EnquiryForm slug={slug} {...data.data} />
      </SiteName>
    )
  if (!error) return <Loading />
  return (
    <Entrance title="Enquiry form">
      {error.status === 404 ? (
        <Notice>{error.message}</Notice>
      ) : (
        <Failed error={error} retry={refetch} />
      )}
    </Entrance>
  )
}

function EnquiryForm({
  slug,
  centre,
  privacyNotice,
  retentionDays,
}: EnquiryFormData & { slug: string }): ReactElement {
  const sending = useSend('POST /enquiry-forms/:slug/enquiries')

  useCentreColour(centre.colour)

  function send(value: (name: string) => string): void {
    const age = value('childAge').trim()
    const body = {
      guardianFirstName: value('guardianFirstName'),
      guardianLastName: value('guardianLastName'),
      email: value('email'),
      phone: value('phone'),
      childFirstName: value('childFirstName'),
      childAge: age ? Number(age) || 0 : null,
      interest: value('interest'),
      isAdult: Boolean(value('adult')),
    }
    sending.mutate({ params: { slug }, body })
  }

  if (sending.isSuccess) {
    return (
      <Entrance centreName={centre.name} title="Thank you">
        <Notice tone="good" role="status">
          We have your enquiry, and someone will be in touch. No confirmation e-mail is sent.
        </Notice>
      </Entrance>
    )
  }
  return (
    <Entrance
      wide
      centreName={centre.name}
      title="Ask about a place"
      lead="For parents and guardians. Tell us how to reach you, and we will be in touch."
    >
      <Form sending={sending} submitLabel="Send the enquiry" onSubmit={send}>
        <TextField
          name="guardianFirstName"
          label="Your first name"
          problem="Enter your first name."
          autoComplete="given-name"
          maxLength={100}
          required
        />
        <TextField
          name="guardianLastName"
          label="Your last name (optional)"
          autoComplete="family-name"
          maxLength={100}
        />
        <TextField
          name="email"
          label="E-mail"
          hint="An e-mail address or a phone number is enough."
          type="email"
          autoComplete="email"
        />
        <TextField name="phone" label="Phone" type="tel" autoComplete="tel" />
        <TextField
          name="childFirstName"
          label="Child’s first name"
          problem="Enter your child’s first name."
          autoComplete="off"
          maxLength={100}
          required
        />
        <TextField
          name="childAge"
          label="Child’s age (optional)"
          problem="Enter their age in whole years."
          inputMode="numeric"
          autoComplete="off"
        />
        <TextField
          name="interest"
          label="What are you looking for? (optional)"
          hint="Subjects and days. Please leave out health and other private details."
          autoComplete="off"
          maxLength={1000}
        />
        <Choice type="checkbox" name="adult" label="I am an adult" />
        <p className="soft">
          We use these details to answer you. If you do not enrol, we delete them {retentionDays}{' '}
          days after we last deal with your enquiry.
        </p>
        <details className={styles.notice}>
          <summary>Read our privacy notice</summary>
          <p>{privacyNotice.body}</p>
          <p>{privacyNotice.retentionPolicy}</p>
        </details>
      </Form>
    </Entrance>
  )
}
