import drive from '@adonisjs/drive/services/main'
import { test } from '@japa/runner'
import iconv from 'iconv-lite'
import {
  assessment,
  blank,
  cartridge,
  equals,
  escaped,
  item,
  lessonsOf,
  list,
  manifest,
  material,
  objectBank,
  picture,
  question,
  resource,
  rule,
} from '#tests/support/cartridges'
import { aCentre } from '#tests/support/centres'
import { filesAt, formOf, imported, previewed, some, zipOf } from '#tests/support/imports'
import { bankOf, takeQuiz } from '#tests/support/question_imports'
import { NO_SAMPLES, sample } from '#tests/support/samples'

const kind = 'COURSE'
const QUIZ = 'imsqti_xmlv1p2/imscc_xmlv1p2/assessment'
const PDF = '%PDF-1.4\n%%EOF'

const said = ({ problems }) => problems.map(({ message }) => message).join('\n')
const picturesIn = (html) => [...html.matchAll(/<img [^>]*src="([^"]*)"/g)].map(([, url]) => url)

async function importCourse(files) {
  const centre = await aCentre()
  const result = await imported(centre.admin, await files, { kind })
  return {
    centre,
    admin: centre.admin,
    result,
    lessons: await lessonsOf(centre.admin, result.courseId),
  }
}

const onePage = (html, files = {}) =>
  cartridge([item('Unit', [item('Page', 'p')])], [resource('p', 'pages/p.html')], {
    'pages/p.html': html,
    ...files,
  })

function upload(member, bytes) {
  const form = formOf({ 'course.imscc': bytes })
  form.set('kind', kind)
  return member.send('POST', '/imports', form)
}

test.group('Importing a course', () => {
  test('a cartridge is read from disk, and never fetched whole', async ({ assert, cleanup }) => {
    const disk = drive.use()
    const notWhole = (method) => {
      const original = disk[method]
      disk[method] = (key, ...rest) => {
        assert.notInclude(key, '/imports/')
        return original.call(disk, key, ...rest)
      }
      cleanup(() => void delete disk[method])
    }
    for (const method of ['put', 'get', 'getBytes']) notWhole(method)

    const { result } = await importCourse(onePage('<p>Angles</p>'))
    assert.equal(result.created.lessons, 1)
  })

  test('the outline is kept, and what cannot be is listed by name without stopping the rest', async ({
    assert,
  }) => {
    const teachers = '<intendedEndUserRole><value>Instructor</value></intendedEndUserRole>'
    const { admin, result, lessons } = await importCourse(
      cartridge(
        [
          item('Angles', [
            item('Notes', 'notes'),
            item('Further', [item('Deeper', [item('Sheet', 'sheet')]), item('Film', 'film')]),
            item('A heading'),
            item('Dangling', 'nothing'),
            item('Lost', 'lost'),
            item('Tool', 'tool'),
            item('Program', 'program'),
            item('Bad link', 'bad'),
          ]),
          item('Talk', [item('Debate', 'debate'), item('Essay', 'fallback'), item('Key', 'key')]),
        ],
        [
          resource('notes', 'Caf%C3%A9%20Notes.HTML'),
          resource('sheet', 'sheet.pdf'),
          `<resource identifier="film" type="imswl_xmlv1p3"><webLink><url href="https://youtu.be/abcdefghijk"/></webLink></resource>`,
          resource('lost', 'lost.html'),
          resource('tool', 'tool.xml', 'imsbasiclti_xmlv1p0'),
          resource('program', 'run.exe'),
          resource('bad', 'bad.xml', 'imswl_xmlv1p2'),
          resource('debate', 'd/topic.xml', 'imsdt_xmlv1p2'),
          resource('fallback', 'essay.html', 'webcontent', '<x:variant identifierref="essay"/>'),
          resource('essay', 'essay.xml', 'assignment_xmlv1p0'),
          resource('key', 'key.txt', 'webcontent', `<metadata>${teachers}</metadata>`),
          resource('spare', 'spare.html'),
          `<resource identifier="photo" type="webcontent" xml:base="res1/"><file href="photo.jpg"/></resource>`,
        ],
        {
          ['café notes.html'.normalize('NFD')]: iconv.encode('<p>Déjà – vu</p>', 'windows-1252'),
          'sheet.pdf': PDF,
          'tool.xml': '<cartridge_basiclti_link/>',
          'run.exe': 'MZ program',
          'bad.xml': '<webLink><url href="javascript:alert(1)"/></webLink>',
          'd/topic.xml': `<topic><text texttype="text/html">${escaped('<p>Why?</p>')}</text><attachments><attachment href="../sheet.pdf"/></attachments></topic>`,
          'essay.html': '<p>The poorer copy</p>',
          'essay.xml':
            '<assignment><text>Write.</text><instructor_text>Be kind</instructor_text></assignment>',
          'key.txt': '1 < 2',
          'spare.html': '<html><head><title>Spare page</title></head><body>Unused</body></html>',
          'res1/photo.jpg': await picture('jpeg'),
        }
      )
    )

    assert.deepEqual(some(result.created), { courses: 1, modules: 2, lessons: 8, files: 2 })
    assert.deepEqual(
      Object.values(lessons).map(({ title, hidden, contents }) =>
        [title, hidden ? 'hidden' : [], contents.map((each) => each.body ?? each.kind)]
          .flat()
          .join('|')
      ),
      [
        'Notes|<p>Déjà – vu</p>',
        'Further: Deeper: Sheet|FILE',
        'Further: Film|EMBED',
        'Debate|<p>Why?</p>|FILE',
        'Essay|<p>Write.</p>',
        'Key|hidden|<p>1 &lt; 2</p>',
        'Extra: Spare page|hidden|<p>Unused</p>',
        'Extra: Other files|hidden|FILE',
      ]
    )
    assert.deepEqual(
      result.problems.map(({ message }) => /“(.*?)”/.exec(message)[1]),
      ['A heading', 'Dangling', 'Lost', 'Tool', 'Program', 'Bad link', 'Essay']
    )
    assert.containSubset(await admin.get(`/courses/${result.courseId}`), {
      title: 'Geometry',
      status: 'DRAFT',
    })
    assert.isEmpty(await admin.get('/notifications'))
  })

  test('pictures work however they are named, and nothing comes from another site', async ({
    assert,
  }) => {
    const sources = [
      '$IMS-CC-FILEBASE$/Up%20Loads/a%2Bb.png?canvas_download=1',
      '%24IMS_CC_FILEBASE%24/SHAPE.GIF',
      '..\\art\\line.svg',
      '@X@EmbeddedFile.requestUrlStub@X@bbcswebdav/xid-42_1',
      `data:image/png;base64,${(await picture()).toString('base64')}`,
      'https://pictures.example/far.png',
      '../../../../etc/hostname',
      'broken.png',
    ]
    const html = `${sources.map((src) => `<img src="${src}" onerror="x()">`).join('')}
      <iframe src="https://www.youtube.com/embed/abcdefghijk"></iframe>
      <iframe src="https://other.example/app" title="App"></iframe>
      <a href="$IMS-CC-FILEBASE$/w.pdf">Sheet</a> <a href="$WIKI_REFERENCE$/pages/x">Next</a>
      <p style="display: none">The answer</p><script>steal()</script>`
    const { admin, result, lessons } = await importCourse(
      onePage(html, {
        'web_resources/Up Loads/a+b.png': await picture(),
        'pages/shape.gif': await picture('gif'),
        'art/line.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
        'csfiles/home_dir/map__xid-42_1.jpg': await picture('jpeg'),
        'pages/broken.png': (await picture()).subarray(0, 60),
        'web_resources/w.pdf': PDF,
      })
    )

    const { contents } = lessons.Page
    assert.deepEqual(
      contents.map((each) => each.kind),
      ['TEXT', 'EMBED', 'FILE']
    )
    const urls = picturesIn(contents[0].body)
    assert.lengthOf(urls, 5)
    for (const url of urls) {
      const response = await fetch(new URL(url.replaceAll('&amp;', '&'), admin.origin))
      assert.match(response.headers.get('content-type'), /^image\/(png|jpeg)/)
    }
    assert.notMatch(contents[0].body, /onerror|steal|The answer|iframe|REFERENCE/)
    assert.include(contents[0].body, '<a href="https://other.example/app"')
    assert.equal(result.created.pictures, 5)
    assert.lengthOf(result.problems, 5)
    assert.include(said(result), 'The hidden text “The answer”')
    assert.match(said(result), /far\.png[^]*hostname[^]*broken\.png[^]*other\.example/)
  })

  test('a page is read in the encoding that it has', async ({ assert }) => {
    const saying = (charset, text) => `<meta charset="${charset}"><p>${text}</p>`
    const pages = {
      declared: iconv.encode(saying('windows-1251', 'Угол'), 'windows-1251'),
      wide: iconv.encode(saying('utf-8', 'Угол'), 'utf-16le', { addBOM: true }),
      mislabelled: saying('iso-8859-1', 'Угол'),
      mixed: Buffer.concat([Buffer.from('<meta charset="utf-8">Угол caf'), Buffer.from([0xe9])]),
    }
    const names = Object.keys(pages)
    const { lessons } = await importCourse(
      cartridge(
        names.map((name) => item(name, name)),
        names.map((name) => resource(name, `${name}.html`)),
        Object.fromEntries(names.map((name) => [`${name}.html`, pages[name]]))
      )
    )
    assert.deepEqual(
      names.map((name) => lessons[name].contents[0].body),
      ['<p>Угол</p>', '<p>Угол</p>', '<p>Угол</p>', '<p>Угол café</p>']
    )
  })

  test('equations are kept as maths', async ({ assert }) => {
    const { lessons } = await importCourse(
      onePage(String.raw`<p>If \(a &lt;<span> b</span>\) and $$c$$ then \[d\]</p>
        <img class="equation_image" src="https://canvas.example/equation_images/%255Cpi%2520r">
        <span class="hidden-readable"><math><mi>π</mi></math></span>
        <m:math><m:mfrac><m:mn>1</m:mn><m:msup><m:mi>x</m:mi><m:mn>2</m:mn></m:msup></m:mfrac></m:math>
        <math><semantics><mi>y</mi><annotation encoding="application/x-tex">\hat y</annotation></semantics></math>
        <script type="math/tex; mode=display">z</script> <code>\(not maths\)</code> $5 or $6`)
    )
    const { body } = lessons.Page.contents[0]
    assert.deepEqual(
      [...body.matchAll(/data-type="(\w+)-math" data-latex="([^"]*)"/g)].map((each) =>
        each.slice(1).join(' ')
      ),
      [
        'inline a &lt; b',
        'inline c',
        'block d',
        'inline \\pi r',
        'inline \\frac{1}{{x}^{2}}',
        'inline \\hat y',
        'block z',
      ]
    )
    assert.include(body, '<code>\\(not maths\\)</code> $5 or $6')
  })

  test('a student’s go at an imported quiz is marked as the cartridge says', async ({ assert }) => {
    const first = question(
      'Which is a square?',
      list(['<img src="$IMS-CC-FILEBASE$s.png">', 'A kite', 'A line']),
      [rule('<other/>', undefined, 'g'), rule(equals('a'), 100), rule(equals('b'), 50, 'kite')],
      { meta: { cc_weighting: 4 }, feedback: { g: 'Count the sides.', kite: 'Nearly' } }
    )
    const range = '<and><vargte respident="r">3.1</vargte><varlte respident="r">3.2</varlte></and>'
    const young = ['Calf', 'Kitten', 'Lamb']
    const questions = [
      first,
      question(
        'Circles have corners.',
        list(['True', 'False']),
        [rule(equals('b'), 100, 'correct_fb')],
        {
          feedback: { correct_fb: 'Right' },
        }
      ),
      question('Evens?', list(['2', '3', '4'], { several: true }), [
        rule(`<and>${equals('a')}<not>${equals('b')}</not>${equals('c')}</and>`, 100),
      ]),
      question('Three sides?', blank(), [rule(equals('triangle') + equals('trigon'), 100)]),
      question('Name its centre.', blank(), [rule('<varsubstring>origin</varsubstring>', 100)]),
      question('Pi?', blank('Decimal'), [rule(`<or>${equals('3.14')}${range}</or>`, 100)]),
      question(
        'Match.',
        list(young, { id: '1', label: 'Cat' }) + list(young, { id: '2', label: 'Cow' }),
        [rule(equals('b', '1'), 50), rule(equals('a', '2'), 50)]
      ),
      question('Send a photo.', '', [], { meta: { question_type: 'file_upload_question' } }),
      question('A survey', list(['Yes', 'No']), []),
    ]
    const essay = question('Explain.', blank(), [], { meta: { cc_profile: 'cc.essay.v0p1' } })
    const { centre, admin, result, lessons } = await importCourse(
      cartridge(
        [item('Unit', [item('Test', 'q'), item('Empty', 'e')])],
        [
          resource('q', 'q/quiz.xml', QUIZ),
          resource('e', 'e.xml', QUIZ),
          resource('b', 'bank.xml', 'imsqti_xmlv1p2/imscc_xmlv1p2/question-bank'),
        ],
        {
          'q/quiz.xml': assessment(questions, { cc_maxattempts: 2, qmd_timelimit: 30 }),
          'q/s.png': await picture(),
          'e.xml': assessment([]),
          'bank.xml': objectBank([first, essay]),
        }
      )
    )
    assert.containSubset(result.created, { quizzes: 2, questions: 8, pictures: 1 })
    assert.match(said(result), /no questions[^]*“Send a photo\.”[^]*“A survey”/)
    assert.isTrue(lessons.Empty.hidden)
    assert.equal((await bankOf(admin)).at(-1).kind, 'WRITTEN')

    const { student } = await centre.family()
    await admin.patch(`/courses/${result.courseId}`, { status: 'PUBLISHED' })
    await admin.post('/enrolments', { courseId: result.courseId, studentId: student.id })
    const { quiz } = lessons.Test.contents[0]
    assert.containSubset(quiz, { attemptLimit: 2, timeLimitMinutes: 30, outOf: 10 })
    await admin.patch(`/quizzes/${quiz.id}`, { answersShown: 'AFTER_EACH_ATTEMPT' })
    const take = (...given) => takeQuiz(student, quiz.id, given)

    const poor = await take('A kite', 'True', ['2', '3', '4'], 'square', 'middle', '3.3', [
      'Kitten',
      'Lamb',
    ])
    assert.deepEqual(poor.scores, [2, 0, 0, 0, 0, 0, 0.5])
    assert.equal(poor.feedback[0], 'Nearly')
    assert.equal(poor.questions[0].review.explanation, '<p>Count the sides.</p>')
    assert.lengthOf(picturesIn(poor.questions[0].prompt), 1)

    const good = await take('Picture 1', 'False', ['2', '4'], 'Trigon', 'the origin', '3.2', [
      'Kitten',
      'Calf',
    ])
    assert.deepEqual(good.scores, [4, 1, 1, 1, 1, 1, 1])
    assert.equal(good.feedback[1], 'Right')
  })

  test('what Canvas adds is followed: its fuller quizzes, its banks and what is unpublished', async ({
    assert,
  }) => {
    const yesOrNo = (prompt) => question(prompt, list(['Yes', 'No']), [rule(equals('a'), 100)])
    const drawn = `<section><selection_ordering><selection><sourcebank_ref>bank</sourcebank_ref><selection_number>1</selection_number>
      <selection_extension><points_per_item>3</points_per_item></selection_extension></selection></selection_ordering></section>`
    const { result, lessons } = await importCourse(
      cartridge(
        [item('Unit', [item('Test', 'q'), item('Later', 'p')])],
        [
          resource('q', 'q/assessment_qti.xml', QUIZ),
          resource('p', 'p.html'),
          resource(
            'bank',
            'non_cc_assessments/bank.xml.qti',
            'associatedcontent/imscc_xmlv1p1/learning-application-resource'
          ),
        ],
        {
          'q/assessment_qti.xml': assessment([yesOrNo('One')]),
          'q/assessment_meta.xml':
            '<quiz><description>Good luck</description><allowed_attempts>-1</allowed_attempts></quiz>',
          'non_cc_assessments/q.xml.qti': assessment([yesOrNo('One'), drawn]),
          'non_cc_assessments/bank.xml.qti': objectBank([yesOrNo('Two'), yesOrNo('Three')]),
          'p.html': 'Not yet',
          'course_settings/module_meta.xml':
            '<modules><module><items><item identifier="item-Later"><workflow_state>unpublished</workflow_state></item></items></module></modules>',
          'course_settings/rubrics.xml':
            '<rubrics><rubric><title>Neatness</title></rubric></rubrics>',
        }
      )
    )
    assert.equal(result.created.questions, 3)
    assert.containSubset(lessons.Test.contents[0].quiz, {
      ...{ questionCount: 3, outOf: 7, attemptLimit: null },
      instructions: '<p>Good luck</p>',
    })
    assert.deepEqual([lessons.Test.hidden, lessons.Later.hidden], [false, true])
    assert.match(said(result), /drawn at random[^]*“Neatness”/)
  })

  test('an empty page and a text for teachers are hidden, and a link may name a file', async ({
    assert,
  }) => {
    const link = (href) => `<webLink><url href="${href}"/></webLink>`
    const { admin, result, lessons } = await importCourse(
      cartridge(
        [
          item(
            'Unit',
            ['Blank', 'Task', 'Sheet', 'Site', 'Gaps'].map((name) => item(name, name))
          ),
        ],
        [
          resource('Blank', 'blank.html'),
          resource('Task', 'task.xml', 'assignment_xmlv1p0'),
          resource('Sheet', 'sheet.xml', 'imswl_xmlv1p1'),
          resource('Site', 'site.xml', 'imswl_xmlv1p1'),
          resource('Gaps', 'gaps.xml', QUIZ),
        ],
        {
          'blank.html': '<html><body></body></html>',
          'task.xml': '<assignment><instructor_text>Draw.</instructor_text></assignment>',
          'sheet.xml': link('$IMS-CC-FILEBASE$/a.pdf'),
          'a.pdf': PDF,
          'site.xml': link('maths.example/angles'),
          'gaps.xml': assessment([
            question('A', blank() + material('has four sides.'), [rule(equals('square'), 100)]),
            question('Pick', list(['Yes', 'No', '']), [rule(equals('a'), 100)]),
          ]),
        }
      )
    )
    assert.containSubset(lessons, {
      Blank: { hidden: true },
      Task: { hidden: true, contents: [{ body: '<p>Draw.</p>' }] },
      Sheet: { contents: [{ kind: 'FILE' }] },
      Site: { contents: [{ url: 'https://maths.example/angles' }] },
    })
    assert.lengthOf(result.problems, 2)
    const [gap, pick] = await bankOf(admin)
    assert.equal(gap.summary, 'A _____ has four sides.')
    assert.lengthOf(pick.choices, 2)
  })

  test('importing again changes nothing; a changed cartridge is a course of its own', async ({
    assert,
  }) => {
    const html = '<img src="a.png">'
    const { centre, admin, result } = await importCourse(
      onePage(html, { 'pages/a.png': await picture() })
    )
    await admin.patch(`/courses/${result.courseId}`, { title: 'Renamed' })

    const rezipped = await zipOf({
      '__MACOSX/export/._imsmanifest.xml': 'x',
      'export/pages/a.png': await picture(),
      'export/pages/p.html': `\uFEFF${html}\r\n`,
      'export/imsmanifest.xml': manifest(
        [item('Unit', [item('Page', 'p')])],
        [resource('p', 'pages/p.html')]
      ),
    })
    const again = await imported(admin, { 'copy.zip': rezipped }, { kind })
    assert.deepEqual([some(again.created), again.courseId], [{}, result.courseId])
    assert.lengthOf(await admin.get('/courses'), 1)

    const changed = await onePage(html, { 'pages/a.png': await picture('png', 20) })
    assert.equal((await previewed(admin, changed, { kind })).created.courses, 1)

    const { teacher } = await centre.cohort()
    const own = await imported(teacher, { 'copy.zip': rezipped }, { kind })
    assert.equal((await teacher.get(`/courses/${own.courseId}`)).teacher.id, teacher.id)
  })

  test('a failure part of the way through leaves nothing behind', async ({ assert, cleanup }) => {
    const { default: config } = await import('#config/files')
    const { quotaBytes } = config
    cleanup(() => void (config.quotaBytes = quotaBytes))
    config.quotaBytes = 10

    const { admin } = await aCentre()
    const files = await onePage('<img src="a.png">', { 'pages/a.png': await picture() })
    await assert.rejects(() => imported(admin, files, { kind }), /storage/)
    assert.isEmpty(await admin.get('/courses'))
  })

  test('bad archives and XML are refused with the cause', async ({ assert }) => {
    const { admin } = await aCentre()
    const whole = (await onePage('Hello'))['course.imscc']
    const holding = (xml) => zipOf({ 'imsmanifest.xml': xml })
    const swollen = Buffer.from(whole)
    swollen.writeUInt32LE(2_000_000_000, swollen.lastIndexOf('PK\x01\x02') + 24)
    const many = Buffer.from(whole)
    many.writeUInt16LE(10_001, many.lastIndexOf('PK\x05\x06') + 10)

    for (const [bytes, status, cause] of [
      ['Not a zip', 422, /not a cartridge/],
      [whole.subarray(0, 200), 422, /damaged/],
      [await zipOf({ 'inner.imscc': whole }), 422, /no imsmanifest/],
      [await holding(manifest([], []).slice(0, -30)), 422, /stops short/],
      [await holding(manifest([], [])), 422, /nothing that can be imported/],
      [
        await holding('<!DOCTYPE m [<!ENTITY e SYSTEM "x.txt">]><manifest>&e;</manifest>'),
        422,
        /entities/,
      ],
      [await holding('<item>'.repeat(300)), 422, /nested/],
      [swollen, 413, /1 GB/],
      [many, 413, /10,000 files/],
    ]) {
      const response = await upload(admin, bytes)
      assert.equal(response.status, status, String(cause))
      assert.match(response.body.error, cause)
    }
    assert.isEmpty(await admin.get('/imports'))
  })

  test('the public samples', async ({ assert }) => {
    const open = (name) => importCourse(filesAt(sample(`courses/canvas_${name}.imscc`)))

    const small = await open('small_1.1')
    assert.containSubset(small.result.created, { modules: 3, quizzes: 1, questions: 11 })
    assert.include(said(small.result), 'I_00008_R.xml')
    assert.lengthOf(picturesIn(small.lessons['Psychology of Faces'].contents[0].body), 1)

    const modules = await open('modules')
    assert.containSubset(modules.result.created, { modules: 2, quizzes: 2, questions: 0 })
    assert.match(said(modules.result), /External Tool 1[^]*External Tool 2/)

    const latex = await open('latex')
    assert.containSubset(latex.result.created, { modules: 1, lessons: 2 })
    assert.lengthOf(latex.result.problems, 3)
    assert.lengthOf(latex.lessons['Page 2'].contents[0].body.match(/data-latex/g), 3)
  }).skip(!sample('courses'), NO_SAMPLES)
})
