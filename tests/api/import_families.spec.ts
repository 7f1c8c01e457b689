import { test } from '@japa/runner'
import { User } from '#core'
import { aCentre } from '#tests/support/centres'
import { imported, places, previewed, some } from '#tests/support/imports'

const HEADER = 'Name,Date of birth,Email,Guardian name,Guardian email,Cohort'

test.group('Importing families', () => {
  test('two children with one parent’s address are two students and one guardian', async ({
    assert,
  }) => {
    const centre = await aCentre()
    const lines = [
      HEADER,
      'Al Bee,2020-01-20,,Cy Bee,cy@x.example,',
      'Di Bee,,CY@x.example,Cy Bee,Cy@X.example,',
      'Ed Gee,,,Flo Gee,flo@x.example,',
    ]
    const { created } = await imported(centre.admin, lines)
    assert.deepEqual(some(created), { students: 3, guardians: 2, guardianships: 3 })

    const students = await centre.admin.get('/users?role=STUDENT&q=Bee')
    assert.sameDeepMembers(
      students.map(({ username, email }) => [username, email]),
      [
        ['al.bee', null],
        ['di.bee', null],
      ]
    )
    const [cy] = await centre.admin.get('/users?role=PARENT&q=Bee')
    const parent = await centre.as(await centre.run(() => User.findOrFail(cy.id)))
    assert.sameMembers(
      (await parent.get('/users?role=STUDENT')).map(({ firstName }) => firstName),
      ['Al', 'Di']
    )
  })

  const CASES = [
    [
      'a student on two rows is one student',
      ['Al Bee,,,Cy Bee,,Maths', 'al bee,,,Cy Bee,,Art'],
      { students: 1, guardians: 1, guardianships: 1, cohorts: 2, memberships: 2 },
    ],
    [
      'namesakes with different birth dates are two',
      ['Al Bee,2010-01-20,,,,', 'Al Bee,2012-01-20,,,,'],
      { students: 2 },
    ],
    [
      'namesakes with different guardians are two',
      ['Al Bee,,,Cy Bee,cy@x.example,', 'Al Bee,,,Jo Bee,jo@x.example,'],
      { students: 2, guardians: 2, guardianships: 2 },
    ],
    [
      'guardians are never merged by name alone',
      ['Al Bee,,,Cy Smith,,', 'Ed Gee,,,Cy Smith,,'],
      { students: 2, guardians: 2, guardianships: 2 },
    ],
    [
      'siblings who share an address are two',
      ['Al Bee,,home@x.example,,,', 'Di Bee,,home@x.example,,,'],
      { students: 2 },
    ],
    [
      'a guardian with only an address is kept',
      ['Al Bee,,,,cy@x.example,'],
      { students: 1, guardians: 1, guardianships: 1 },
    ],
    [
      'a total and a repeated header are not students',
      ['Al Bee,n/a,-,,,', HEADER, 'Total: 1,,,,,'],
      { students: 1 },
    ],
  ]
  for (const [title, rows, expected] of CASES) {
    test(`${title}, on a second import too`, async ({ assert }) => {
      const { admin } = await aCentre()
      assert.deepEqual(some((await imported(admin, [HEADER, ...rows])).created), expected)
      const { problems, changes } = await previewed(admin, [HEADER, ...rows])
      assert.deepEqual([problems, changes], [[], []])
    })
  }

  test('the usual headers are matched, and two parents may share an address', async ({
    assert,
  }) => {
    const { admin } = await aCentre()
    const lines = [
      'SURNAME;Forename;D.O.B. (dd/mm/yyyy);Mother’s name;Parent 1 E-mail;Father;Email of parent 2;Class 1;Class 2',
      'Bee;Al;27/03/15;Cy Bee;home@x.example;Jo Bee;home@x.example;Maths;Art',
    ]
    const { created } = await imported(admin, lines)
    assert.deepEqual(some(created), {
      students: 1,
      guardians: 2,
      guardianships: 2,
      cohorts: 2,
      memberships: 2,
    })
    assert.equal((await admin.get('/users?role=STUDENT'))[0].dateOfBirth, '2015-03-27')
    assert.isEmpty((await previewed(admin, lines)).changes)
  })

  test('a plain Email or Phone belongs to the guardian whose name it follows', async ({
    assert,
  }) => {
    const { admin } = await aCentre()
    const fieldsOf = async (header, options = {}) => {
      const row = header.replaceAll(/[^,]+/g, 'x')
      const { tables } = await previewed(admin, [header, row], options)
      return tables[0].columns.map(({ field }) => field).join()
    }

    for (const [header, fields] of [
      ['Child,Parent/Carer,Mobile,Email address', 'name,guardianName,guardianPhone,guardianEmail'],
      ['Name,Email,Parent,Class,Phone', 'name,email,guardianName,cohort,guardianPhone'],
      [
        'Name,Mum,Tel,Dad,Tel',
        'name,guardianName,guardianPhone,secondGuardianName,secondGuardianPhone',
      ],
      ['Name,Mother,Father,Email', 'name,guardianName,secondGuardianName,guardianEmail'],
      ['Name,Parent,Parent email,Email', 'name,guardianName,guardianEmail,email'],
      ['Name,Parent,Student email', 'name,guardianName,email'],
      ['Parent,Child,Email', 'guardianName,name,email'],
      ['Name,Role,Parent,Email', 'name,role,guardianName,email'],
    ])
      assert.equal(await fieldsOf(header), fields)

    const columns = [{ header: 'Email', field: 'email' }]
    assert.equal(await fieldsOf('Name,Parent,Email', { columns }), 'name,guardianName,email')
  })

  test('a slash or an "and" separates only cohorts that also stand alone', async ({ assert }) => {
    const { admin } = await aCentre()
    const cells = ['Art', 'Year 5', 'Year 5/6', 'Art / Year 5', 'Year 5 and art', 'Art & Design']
    const lines = ['Name,Class', ...cells.map((cell, place) => `Al ${place},${cell}`)]

    assert.equal((await imported(admin, lines)).created.memberships, 8)
    assert.sameMembers(
      (await admin.get('/cohorts')).map(({ name }) => name),
      ['Art', 'Year 5', 'Year 5/6', 'Art & Design']
    )
  })

  test('allergies and who collects become care details by choice, and replace none', async ({
    assert,
  }) => {
    const centre = await aCentre()
    const { admin } = centre
    const lines = (allergy) => [
      'Name,Parent,Mobile,Allergies,Medical notes,Collected by',
      `Al Bee,Cy Bee,07700 900123,${allergy},Asthma,Mum on 07700900123`,
      'Di Gee,,,No,n/a,',
    ]
    const expected = {
      medicalNotes: 'Allergies: Nuts\nAsthma',
      collectionNotes: 'Collected by: Mum on [hidden]',
    }

    const columns = [
      { header: 'Allergies', field: 'medicalNotes' },
      { header: 'Collected by', field: 'collectionNotes' },
    ]

    const unmatched = JSON.stringify((await previewed(admin, lines('Nuts'))).notes)
    assert.include(unmatched, '“Allergies” is imported only if')
    const unentitled = await imported(await centre.member('IT_MANAGER'), lines('Nuts'), { columns })
    assert.notProperty(unentitled.created, 'careNotes')
    assert.deepEqual(some((await imported(admin, lines('Nuts'), { columns })).created), {
      careNotes: 2,
    })
    assert.isEmpty((await previewed(admin, lines('Nuts'), { columns })).changes)

    const { notes } = await imported(admin, lines('Eggs'), { columns })
    assert.match(JSON.stringify(notes), /note already, which is kept/)
    const [al] = await admin.get('/users?role=STUDENT&q=Bee')
    assert.include(await admin.get(`/users/${al.id}/care-details`), expected)
    assert.deepEqual(places(await previewed(admin, lines('x'.repeat(2000)), { columns })), ['2'])
  })

  test('a formula’s error is a problem, not a name', async ({ assert }) => {
    const preview = await previewed((await aCentre()).admin, [HEADER, 'Al Bee,,,#REF!,,#N/A'])
    assert.deepEqual(places(preview), ['2 Guardian name', '2 Cohort'])
  })

  test('a sibling never overwrites the student who has the address', async ({ assert }) => {
    const centre = await aCentre()
    await centre.member('STUDENT', { firstName: 'Al', lastName: 'Bee', email: 'home@x.example' })
    assert.deepEqual(places(await previewed(centre.admin, [HEADER, 'Di Bee,,home@x.example,,,'])), [
      '2 Email',
    ])
  })

  test('an admin can be a teacher or a guardian, and their account is not changed', async ({
    assert,
  }) => {
    const { admin } = await aCentre()
    const before = await admin.get(`/users/${admin.id}`)
    const { email } = admin.user
    const { created } = await imported(admin, [
      'Name,Email,Role,Guardian name,Guardian email,Guardian phone,Cohort',
      `New Name,${email},Teacher,,,,Maths`,
      `Al Bee,${email},Student,Other Name,${email},07700 900000,Maths`,
      'Mal Ory,mal@x.example,CENTER_ADMIN,,,,',
    ])

    assert.deepEqual(some(created), { students: 1, cohorts: 1, memberships: 1, guardianships: 1 })
    const after = await admin.get(`/users/${admin.id}`)
    for (const key of ['firstName', 'lastName', 'phone', 'role', 'version'])
      assert.equal(after[key], before[key])
    assert.equal((await admin.get('/cohorts'))[0].teacherId, admin.id)
  })

  test('someone who signs in already keeps their address', async ({ assert }) => {
    const centre = await aCentre()
    const student = await centre.withPassword(
      await centre.member('STUDENT', { firstName: 'Al', lastName: 'Bee' })
    )
    await imported(centre.admin, [HEADER, 'Al Bee,,other@x.example,,,'])
    assert.isNull((await centre.admin.get(`/users/${student.id}`)).email)
  })

  test('a full cohort refuses the rows beyond its capacity, whole', async ({ assert }) => {
    const centre = await aCentre()
    const { cohort } = await centre.cohort([await centre.member('STUDENT')], { capacity: 2 })
    const lines = [HEADER, 'Al Bee,,,,,algebra', 'Di Gee,,,Flo Gee,flo@x.example,Algebra']

    const result = await imported(centre.admin, lines, { skipProblems: true })
    assert.deepEqual(
      [places(result), some(result.created)],
      [['3'], { students: 1, memberships: 1 }]
    )
    assert.equal((await centre.admin.get(`/cohorts/${cohort.id}`)).studentCount, 2)
  })

  test('an IT manager imports families, but no teacher, cohort or child of their own', async ({
    assert,
  }) => {
    const manager = await (await aCentre()).member('IT_MANAGER')
    const lines = [
      'Name,Role,Guardian email,Cohort',
      'Al Bee,,cy@x.example,Maths',
      'Tam Tee,Teacher,,',
      `Di Gee,,${manager.user.email},`,
    ]

    const result = await imported(manager, lines, { skipProblems: true })
    assert.deepEqual(
      [places(result), some(result.created)],
      [['3', '4'], { students: 1, guardians: 1, guardianships: 1 }]
    )
  })
})
