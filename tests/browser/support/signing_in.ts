import { type APIRequestContext, expect, type Page } from '@playwright/test'

export function loginOf({ logins }, holder) {
  return logins.find(({ role, roleTemplate }) => (roleTemplate ?? role) === holder)
}

/** Gives `request` a login's cookie, and answers the address of the user's first screen. */
export async function sendPassword(request: APIRequestContext, url, { identifier, password }) {
  const csrf = await (await request.get(`${url}/api/v1/csrf-token`)).json()
  const response = await request.post(`${url}/api/v1/login`, {
    headers: { 'X-CSRF-Token': csrf.data.token },
    data: { identifier, password },
  })
  await expect(response).toBeOK()
  return (await response.json()).data.home
}

/** Opens `path`, or else the first screen, with no visit to the sign-in page. */
export async function signIn(page: Page, url, login, path?) {
  const home = await sendPassword(page.request, url, login)
  await page.goto(`${url}${path ?? home}`)
}

export async function signInByForm(page: Page, url, { identifier, password }) {
  await page.goto(`${url}/login`)
  await page.getByLabel('E-mail or username').fill(identifier)
  await page.getByLabel('Password', { exact: true }).fill(password)
  await page.getByRole('button', { name: 'Sign in', exact: true }).click()
  await page.waitForURL((address) => address.pathname !== '/login')
}
