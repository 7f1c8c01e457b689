import { writeFileSync } from 'node:fs'
import sharp from 'sharp'
import { qrSvg } from '../../app/core/codes/qr.js'
import {
  choose,
  confirm,
  dialog,
  expectUsableAtBothWidths,
  press,
} from './support/console_pages.js'
import { expect, PHONE, signIn, test, WIDE } from './support/fixtures.js'
import { ownCentre } from './support/own_centre.js'

const inMinutes = (minutes) => new Date(Date.now() + minutes * 60_000).toISOString()

/** One frame of a code held at a slant, as Y4M, which Chromium can play in place of a camera. */
async function filmOf(text) {
  const code = await sharp(Buffer.from(qrSvg(text, { ecc: 'H' })))
    .resize(200)
    .png()
    .toBuffer()
  const grey = await sharp(code)
    .rotate(20, { background: '#999' })
    .resize(640, 480, { fit: 'contain', background: '#999' })
    .blur(1.5)
    .removeAlpha()
    .greyscale()
    .raw()
    .toBuffer()
  const header = 'YUV4MPEG2 W640 H480 F10:1 Ip A1:1 C420jpeg\nFRAME\n'
  return Buffer.concat([Buffer.from(header), grey, Buffer.alloc(grey.length / 2, 128)])
}

/** Presses the keys that a scanner does, as a French keyboard understands them. */
async function scanOnAzerty(page, token) {
  const devtools = await page.context().newCDPSession(page)
  const keys = [...token].map((digit) => ({ code: `Digit${digit}`, key: `à&é"'(-è_ç`[digit] }))
  await Promise.all([
    ...keys.map((key) =>
      devtools.send('Input.dispatchKeyEvent', { type: 'keyDown', text: key.key, ...key })
    ),
    page.keyboard.press('Enter'),
  ])
}

test('reception checks in by camera, scanner and name, and the teacher confirms the register', async ({
  demo,
  newVisitor,
  playwright,
}, testInfo) => {
  const { admin, add, addWithLogin } = await ownCentre(demo)
  const molly = await addWithLogin('CENTER_SUPERVISOR', 'Molly', { roleTemplate: 'RECEPTIONIST' })
  const tess = await addWithLogin('TEACHER', 'Tess')
  const cohort = await admin.post('/cohorts', { name: 'Owls', teacherId: tess.id })
  const tokens = {}
  for (const name of ['Ann', 'Bo', 'Cy']) {
    const { id } = await add('STUDENT', name)
    await admin.post('/memberships', { cohortId: cohort.id, studentId: id })
    await admin.patch(`/users/${id}/care-details`, { collectionNotes: `${name} goes with Gran` })
    tokens[name] = (await admin.post(`/users/${id}/code`)).code.token
  }
  const times = { startsAt: inMinutes(20), endsAt: inMinutes(80) }
  const session = await admin.post('/sessions', { cohortId: cohort.id, ...times })

  const desk = await newVisitor()
  await signIn(desk, demo.url, molly, '/admin/reception')
  const last = desk.getByRole('region', { name: 'Last scan' })
  await expect(desk.getByText('Nobody is checked in')).toBeVisible()

  const film = testInfo.outputPath('card.y4m')
  writeFileSync(film, await filmOf(tokens.Ann))
  const withCamera = await playwright.chromium.launch({
    executablePath: process.env.TEST_BROWSER,
    args: [
      ...['--disable-gpu', '--use-fake-ui-for-media-stream', '--use-fake-device-for-media-stream'],
      `--use-file-for-fake-video-capture=${film}`,
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  })
  try {
    const storageState = await desk.context().storageState()
    const phone = await withCamera.newPage({ viewport: PHONE, storageState })
    const scans = []
    phone.on('request', (request) => request.url().endsWith('/card-scans') && scans.push(request))
    await phone.goto(`${demo.url}/admin/reception`)
    await press(phone, 'Use the camera')
    await expect(phone.getByRole('region', { name: 'Last scan' })).toContainText(
      /Ann.*Marked present/
    )
    await expect(desk.getByRole('row', { name: 'Ann' })).toContainText('Owls')

    const search = desk.getByRole('region', { name: 'students' }).locator('input').first()
    await search.focus()
    await scanOnAzerty(desk, tokens.Bo)
    await expect(last).toContainText(/BoChecked in/)
    await expect(search).toHaveValue('')

    await choose(desk, desk, 'by name', 'Cy')
    await expect(last).toContainText(/CyChecked in/)
    await expect(desk.getByRole('button', { name: 'Check out' })).toHaveCount(3)
    expect(scans, 'a card that stays in view is read once').toHaveLength(1)
  } finally {
    await withCamera.close()
  }

  const teacher = await newVisitor(PHONE)
  await signIn(teacher, demo.url, tess, `/admin/sessions/${session.id}`)
  await expect(teacher.getByText(/^\s*Checked in \d/)).toHaveCount(3)
  await press(teacher, 'Save register')
  await expect(teacher.getByText('Register saved')).toBeVisible()

  await desk.getByText('Out only').click()
  await scanOnAzerty(desk, tokens.Bo)
  await expect(last).toContainText(/BoChecked out.*Bo goes with Gran/)
  await expect(desk.getByRole('row', { name: 'Bo' })).toHaveCount(0)
  await expectUsableAtBothWidths(desk)
})

test('a label’s address takes a signed-out teacher to a new ticket, and an admin to the asset', async ({
  demo,
  newVisitor,
  signedInAs,
}) => {
  const admin = await signedInAs('CENTER_ADMIN', WIDE, '/admin/assets')
  await admin.getByRole('link', { name: 'Student laptop' }).click()
  await press(admin, 'Print a label')
  const saving = admin.waitForEvent('download')
  await confirm(admin, 'Download PDF')
  expect((await saving).suggestedFilename()).toBe('asset-labels.pdf')
  await expect(admin.getByRole('button', { name: 'Print again' })).toBeVisible()
  const record = admin.url()
  const { data } = await (
    await admin.request.get(`${record.replace('admin', 'api/v1')}/code`)
  ).json()

  const teacher = await newVisitor(PHONE)
  const login = demo.logins.find(({ role, roleTemplate }) => role === 'TEACHER' && !roleTemplate)
  await teacher.goto(data.code.content)
  await teacher.getByLabel('E-mail or username').fill(login.identifier)
  await teacher.getByLabel('Password', { exact: true }).fill(login.password)
  await press(teacher, 'Sign in')
  await expect(teacher.getByRole('region', { name: 'Student laptop' })).toContainText('IT-002')
  await expectUsableAtBothWidths(teacher)
  await press(teacher, 'Raise a ticket')
  await dialog(teacher).getByLabel('Subject').fill('Laptop will not charge')
  await dialog(teacher).getByLabel('Details').fill('The light stays off.')
  await confirm(teacher, 'Send')

  await admin.goto(data.code.content)
  await expect(admin).toHaveURL(record)
  await admin.getByRole('tab', { name: 'Tickets' }).click()
  await expect(admin.getByText('Laptop will not charge')).toBeVisible()
})
