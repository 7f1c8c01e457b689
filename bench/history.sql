-- A year of one fictional centre, written straight into the tables. `ledger:check` and `xp:check`
-- vouch for the result. Ids rise with time inside each centre, as the product's own do.
create function pg_temp.id(centre int, kind int, n bigint) returns uuid language sql immutable
return (lpad(to_hex(centre), 8, '0') || lpad(to_hex(kind), 4, '0') || '70008000' || lpad(to_hex(n), 12, '0'))::uuid;

create function pg_temp.word(n int) returns text language sql immutable
return (
  select initcap(s[1 + n % 20] || s[1 + n / 20 % 20] || s[1 + n / 400 % 20])
  from string_to_array('ba de fi go ku la me ni po ru sa te vi wo zu ha jo ke lu ma', ' ') as s
);

create procedure pg_temp.fill(centre uuid, c int, size int) language plpgsql as $$
declare
  student constant int := 1;  guardian constant int := 2;  teacher constant int := 3;
  cohort constant int := 4;   session constant int := 5;   invoice constant int := 6;
  payment constant int := 7;  other constant int := 8;
  teachers constant int := size / 25;
  year_start constant date := current_date - 365;
begin
  -- Two students to a guardian, ten to a cohort, and each in two cohorts.
  insert into users (id, centre_id, role, first_name, last_name, username, email, date_of_birth, account_consent)
  select pg_temp.id(c, student, n), centre, 'STUDENT', pg_temp.word(n * 7 % 400), pg_temp.word(400 + n / 2),
    'student' || n, null, date '2010-01-01' + n % 3000, true from generate_series(0, size - 1) as n
  union all
  select pg_temp.id(c, guardian, n), centre, 'PARENT', pg_temp.word(n * 11 % 400), pg_temp.word(400 + n),
    null, 'parent' || n || '@c' || c || '.example', null, null from generate_series(0, size / 2 - 1) as n
  union all
  select pg_temp.id(c, teacher, n), centre, 'TEACHER', pg_temp.word(n), pg_temp.word(4000 + n),
    null, 'teacher' || n || '@c' || c || '.example', null, null from generate_series(0, teachers - 1) as n;

  insert into guardianships (id, centre_id, student_id, guardian_id)
  select pg_temp.id(c, other, n), centre, pg_temp.id(c, student, n), pg_temp.id(c, guardian, n / 2)
  from generate_series(0, size - 1) as n;

  insert into cohorts (id, centre_id, name, teacher_id)
  select pg_temp.id(c, cohort, k), centre, 'Maths ' || pg_temp.word(k), pg_temp.id(c, teacher, k % teachers)
  from generate_series(0, size / 5 - 1) as k;

  insert into memberships (id, centre_id, cohort_id, student_id, starts_on)
  select pg_temp.id(c, other, m), centre, pg_temp.id(c, cohort, m / 10), pg_temp.id(c, student, m % size), year_start
  from generate_series(0, 2 * size - 1) as m;

  -- Forty weeks taught, and four to come.
  create temp table lessons_given as
  select week * (size / 5) + k as n, k, week,
    (current_date + (week - 40) * 7 + k / teachers)::timestamptz + interval '15 hours' as at
  from generate_series(0, 43) as week, generate_series(0, size / 5 - 1) as k;

  insert into sessions (id, centre_id, cohort_id, teacher_id, starts_at, ends_at, register_taken_at)
  select pg_temp.id(c, session, n), centre, pg_temp.id(c, cohort, k), pg_temp.id(c, teacher, k % teachers),
    at, at + interval '1 hour', case when week < 40 then at end
  from lessons_given order by n;

  create temp table marked as
  select n * 10 + seat as n, pg_temp.id(c, session, n) as session_id, (k * 10 + seat) % size as s, at,
    (week * 5 + k + seat * 3) % 14 = 0 as absent
  from lessons_given, generate_series(0, 9) as seat where week < 40 order by 1;

  insert into attendance_records (id, centre_id, session_id, student_id, status, created_at)
  select pg_temp.id(c, other, n), centre, session_id, pg_temp.id(c, student, s),
    case when absent then 'ABSENT' else 'PRESENT' end, at
  from marked;

  insert into catch_ups (id, centre_id, session_id, student_id, due_on, completed_at, created_at)
  select pg_temp.id(c, other, n), centre, session_id, pg_temp.id(c, student, s), at::date + 7,
    case when at::date + 7 < current_date then at + interval '3 days' end, at
  from marked where absent;

  insert into notifications (id, centre_id, recipient_id, subject_id, kind, title, body, read_at, created_at)
  select pg_temp.id(c, other, n), centre, pg_temp.id(c, guardian, s / 2), pg_temp.id(c, student, s), 'ABSENCE',
    'An absence', 'A catch-up is ready.', case when at::date + 7 < current_date then at end, at
  from marked where absent;

  insert into xp_entries (id, centre_id, student_id, amount, balance, source, source_id, description, earned_on, created_at)
  select pg_temp.id(c, other, n), centre, pg_temp.id(c, student, s), 10,
    10 * row_number() over (partition by s order by n), 'ATTENDANCE', pg_temp.id(c, other, n), 'Attended', at::date, at
  from marked where not absent order by n;

  insert into gamification_profiles (id, centre_id, student_id, total_xp)
  select pg_temp.id(c, other, s), centre, pg_temp.id(c, student, s), 10 * count(*)
  from marked where not absent group by s;

  -- An invoice a month. All are paid but the last, for one student in three.
  create temp table billed as
  select month * size + s as n, s, month < 11 or s % 3 > 0 as paid,
    (year_start + 10 + month * 30)::timestamptz + s * interval '1 second' as at,
    pg_temp.id(c, other, s) as account_id, pg_temp.id(c, student, s) as student_id,
    pg_temp.word(s * 7 % 400) || ' ' || pg_temp.word(400 + s / 2) as name
  from generate_series(0, 11) as month, generate_series(0, size - 1) as s order by 1;

  insert into student_accounts (id, centre_id, student_id, balance)
  select account_id, centre, student_id, 9000 * count(*) filter (where not paid)
  from billed group by account_id, student_id;

  insert into invoices (id, centre_id, account_id, student_id, student_name, payer_id, payer_name, number,
    status, issued_on, due_on, subtotal, tax, total, balance, created_at)
  select pg_temp.id(c, invoice, n), centre, account_id, student_id, name, pg_temp.id(c, guardian, s / 2),
    pg_temp.word(s / 2 * 11 % 400) || ' ' || pg_temp.word(400 + s / 2), n + 1,
    case when paid then 'PAID' else 'PENDING' end, at::date, at::date + 14, 9000, 0, 9000,
    case when paid then 0 else 9000 end, at
  from billed;
  insert into counters (centre_id, name, value) values (centre, 'invoice', 12 * size);

  insert into invoice_lines (id, centre_id, invoice_id, position, description, quantity, unit_amount,
    discount_percent, tax_percent, net, tax, student_id, student_name, created_at)
  select pg_temp.id(c, other, n), centre, pg_temp.id(c, invoice, n), 0, 'Tuition', 1, 9000, 0, 0, 9000, 0,
    student_id, name, at
  from billed;

  insert into payments (id, centre_id, account_id, student_id, amount, unapplied, method, received_on, created_at, number)
  select pg_temp.id(c, payment, n), centre, account_id, student_id, 9000, 0, 'TRANSFER', at::date + 5, at + interval '5 days',
    row_number() over (order by n)
  from billed where paid;
  insert into counters (centre_id, name, value) select centre, 'receipt', count(*) from billed where paid;

  insert into allocations (id, centre_id, payment_id, invoice_id, amount, created_at)
  select pg_temp.id(c, other, n), centre, pg_temp.id(c, payment, n), pg_temp.id(c, invoice, n), 9000, at + interval '5 days'
  from billed where paid;

  insert into ledger_entries (id, centre_id, account_id, kind, source_id, amount, balance, created_at)
  select pg_temp.id(c, other, 2 * n + side), centre, account_id, (array['INVOICE', 'PAYMENT'])[side + 1],
    pg_temp.id(c, invoice + side, n), 9000 - 18000 * side, 9000 - 9000 * side, at + side * interval '5 days'
  from billed, generate_series(0, 1) as side where paid or side = 0 order by n, side;

  -- A ticket for each student, of which one in twenty is still open.
  insert into tickets (id, centre_id, reference, category, priority, status, subject, description, requester_id,
    student_id, resolved_at, paused_at, responded_at, response_due_at, created_at)
  select pg_temp.id(c, other, n), centre, 'T' || lpad(n::text, 5, '0'), 'GENERAL', 'MEDIUM',
    case when closed is null then 'OPEN' else 'CLOSED' end, 'A question about ' || pg_temp.word(n), 'Please call.',
    pg_temp.id(c, guardian, n / 2), pg_temp.id(c, student, n), closed, closed, closed, at + interval '3 days', at
  from generate_series(0, size - 1) as n,
    lateral (select now() - case when n % 20 > 0 then 5 + n % 350 else 0 end * interval '1 day' as at) as raised,
    lateral (select case when n % 20 > 0 then at + interval '1 day' end as closed) as ended;

  insert into audit_events (id, centre_id, created_at, action, entity_type, entity_id, subject_id, source, correlation_id, after)
  select pg_temp.id(c, other, n), centre, at, 'invoice.issued', 'invoice', pg_temp.id(c, invoice, n), student_id,
    'JOB', 'benchmark', '{"status": "PENDING"}'
  from billed;

  drop table lessons_given, marked, billed;
end $$;
