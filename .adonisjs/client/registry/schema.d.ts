/* eslint-disable prettier/prettier */
/// <reference path="../manifest.d.ts" />

import type { ExtractBody, ExtractErrorResponse, ExtractQuery, ExtractQueryForGet, ExtractResponse } from '@tuyau/core/types'
import type { InferInput } from '@vinejs/vine/types'

export type ParamValue = string | number | bigint | boolean

export interface Registry {
  'files.show': {
    methods: ["GET"]
    pattern: '/api/v1/files/content'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/shared/files/files_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/shared/files/files_controller').default['show']>>>
    }
  }
  'uploads.store': {
    methods: ["POST"]
    pattern: '/api/v1/uploads'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/shared/files/upload_validator.js').uploadValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/shared/files/upload_validator.js').uploadValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/shared/files/uploads_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/shared/files/uploads_controller').default['store']>>>
    }
  }
  'pictures.store': {
    methods: ["POST"]
    pattern: '/api/v1/pictures'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/shared/rich_text/pictures_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/shared/rich_text/pictures_controller').default['store']>>>
    }
  }
  'settings.show': {
    methods: ["GET"]
    pattern: '/api/v1/centre'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/centres/settings_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/centres/settings_controller').default['show']>>>
    }
  }
  'settings.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/centre'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/core/centres/centre_validator.js').updateCentreValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/core/centres/centre_validator.js').updateCentreValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/centres/settings_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/centres/settings_controller').default['update']>>>
    }
  }
  'settings.update_features': {
    methods: ["PATCH"]
    pattern: '/api/v1/centre/features'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/core/centres/centre_validator.js').featuresValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/core/centres/centre_validator.js').featuresValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/centres/settings_controller').default['updateFeatures']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/centres/settings_controller').default['updateFeatures']>>>
    }
  }
  'settings.show_logo': {
    methods: ["GET"]
    pattern: '/api/v1/centre/logo'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/centres/settings_controller').default['showLogo']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/centres/settings_controller').default['showLogo']>>>
    }
  }
  'settings.update_logo': {
    methods: ["PUT"]
    pattern: '/api/v1/centre/logo'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/centres/settings_controller').default['updateLogo']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/centres/settings_controller').default['updateLogo']>>>
    }
  }
  'settings.destroy_logo': {
    methods: ["DELETE"]
    pattern: '/api/v1/centre/logo'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/centres/settings_controller').default['destroyLogo']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/centres/settings_controller').default['destroyLogo']>>>
    }
  }
  'centres.index': {
    methods: ["GET"]
    pattern: '/api/v1/centres'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/centres/centres_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/centres/centres_controller').default['index']>>>
    }
  }
  'centres.suspend': {
    methods: ["POST"]
    pattern: '/api/v1/centres/:id/suspension'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/centres/centres_controller').default['suspend']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/centres/centres_controller').default['suspend']>>>
    }
  }
  'centres.resume': {
    methods: ["DELETE"]
    pattern: '/api/v1/centres/:id/suspension'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/centres/centres_controller').default['resume']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/centres/centres_controller').default['resume']>>>
    }
  }
  'users.index': {
    methods: ["GET"]
    pattern: '/api/v1/users'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/users/users_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/users/users_controller').default['index']>>>
    }
  }
  'users.store': {
    methods: ["POST"]
    pattern: '/api/v1/users'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/core/users/user_validator.js').createUserValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/core/users/user_validator.js').createUserValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/users/users_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/users/users_controller').default['store']>>>
    }
  }
  'users.show': {
    methods: ["GET"]
    pattern: '/api/v1/users/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/users/users_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/users/users_controller').default['show']>>>
    }
  }
  'users.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/users/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/core/users/user_validator.js').updateUserValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/core/users/user_validator.js').updateUserValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/users/users_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/users/users_controller').default['update']>>>
    }
  }
  'users.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/users/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/users/users_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/users/users_controller').default['destroy']>>>
    }
  }
  'guardians.store': {
    methods: ["POST"]
    pattern: '/api/v1/users/:id/guardians'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/core/guardianships/guardianship_validator.js').linkGuardianValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/core/guardianships/guardianship_validator.js').linkGuardianValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/guardianships/guardians_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/guardianships/guardians_controller').default['store']>>>
    }
  }
  'guardians.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/users/:id/guardians/:guardianId'
    types: {
      body: {}
      paramsTuple: [ParamValue, ParamValue]
      params: { id: ParamValue; guardianId: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/guardianships/guardians_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/guardianships/guardians_controller').default['destroy']>>>
    }
  }
  'families.store': {
    methods: ["POST"]
    pattern: '/api/v1/families'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/core/families/family_validator.js').familyValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/core/families/family_validator.js').familyValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/families/families_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/families/families_controller').default['store']>>>
    }
  }
  'families.duplicates': {
    methods: ["POST"]
    pattern: '/api/v1/families/duplicates'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/core/families/family_validator.js').familyValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/core/families/family_validator.js').familyValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/families/families_controller').default['duplicates']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/families/families_controller').default['duplicates']>>>
    }
  }
  'care_details.show': {
    methods: ["GET"]
    pattern: '/api/v1/users/:id/care-details'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/families/care_details_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/families/care_details_controller').default['show']>>>
    }
  }
  'care_details.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/users/:id/care-details'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/core/families/family_validator.js').careDetailsValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/core/families/family_validator.js').careDetailsValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/families/care_details_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/families/care_details_controller').default['update']>>>
    }
  }
  'privacy_notices.index': {
    methods: ["GET"]
    pattern: '/api/v1/privacy-notices'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/privacy/notices/privacy_notices_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/privacy/notices/privacy_notices_controller').default['index']>>>
    }
  }
  'privacy_notices.store': {
    methods: ["POST"]
    pattern: '/api/v1/privacy-notices'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/core/privacy/notices/notice_validator.js').noticeValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/core/privacy/notices/notice_validator.js').noticeValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/privacy/notices/privacy_notices_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/privacy/notices/privacy_notices_controller').default['store']>>>
    }
  }
  'consents.index': {
    methods: ["GET"]
    pattern: '/api/v1/consents'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/privacy/consents/consents_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/privacy/consents/consents_controller').default['index']>>>
    }
  }
  'consents.show': {
    methods: ["GET"]
    pattern: '/api/v1/users/:id/consents'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/privacy/consents/consents_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/privacy/consents/consents_controller').default['show']>>>
    }
  }
  'consents.store': {
    methods: ["POST"]
    pattern: '/api/v1/users/:id/consents'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/core/privacy/consents/consent_validator.js').consentValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/core/privacy/consents/consent_validator.js').consentValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/privacy/consents/consents_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/privacy/consents/consents_controller').default['store']>>>
    }
  }
  'personal_data.show': {
    methods: ["GET"]
    pattern: '/api/v1/users/:id/personal-data'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/privacy/exports/personal_data_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/privacy/exports/personal_data_controller').default['show']>>>
    }
  }
  'personal_data.download': {
    methods: ["GET"]
    pattern: '/api/v1/users/:id/export'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/privacy/exports/personal_data_controller').default['download']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/privacy/exports/personal_data_controller').default['download']>>>
    }
  }
  'erasures.index': {
    methods: ["GET"]
    pattern: '/api/v1/erasures'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/privacy/erasure/erasures_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/privacy/erasure/erasures_controller').default['index']>>>
    }
  }
  'erasures.store': {
    methods: ["POST"]
    pattern: '/api/v1/users/:id/erasure'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/privacy/erasure/erasures_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/privacy/erasure/erasures_controller').default['store']>>>
    }
  }
  'erasures.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/users/:id/erasure'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/privacy/erasure/erasures_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/privacy/erasure/erasures_controller').default['destroy']>>>
    }
  }
  'retention.show': {
    methods: ["GET"]
    pattern: '/api/v1/retention'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/privacy/retention/retention_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/privacy/retention/retention_controller').default['show']>>>
    }
  }
  'scans.store': {
    methods: ["POST"]
    pattern: '/api/v1/scans'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/core/codes/code_validator.js').scanValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/core/codes/code_validator.js').scanValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/codes/scans_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/codes/scans_controller').default['store']>>>
    }
  }
  'centre_entry.store': {
    methods: ["POST"]
    pattern: '/api/v1/centres'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/centres/centre_entry_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/centres/centre_entry_controller').default['store']>>>
    }
  }
  'centre_entry.switch': {
    methods: ["POST"]
    pattern: '/api/v1/centres/:id/switch'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/centres/centre_entry_controller').default['switch']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/centres/centre_entry_controller').default['switch']>>>
    }
  }
  'permissions.index': {
    methods: ["GET"]
    pattern: '/api/v1/permissions'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/roles/permissions_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/roles/permissions_controller').default['index']>>>
    }
  }
  'logins.csrf_token': {
    methods: ["GET"]
    pattern: '/api/v1/csrf-token'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/logins/logins_controller').default['csrfToken']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/logins/logins_controller').default['csrfToken']>>>
    }
  }
  'logins.store': {
    methods: ["POST"]
    pattern: '/api/v1/login'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/auth/logins/login_validator.js').loginValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/auth/logins/login_validator.js').loginValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/logins/logins_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/logins/logins_controller').default['store']>>>
    }
  }
  'logins.second_factor': {
    methods: ["POST"]
    pattern: '/api/v1/login/second-factor'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/auth/logins/login_validator.js').codeValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/auth/logins/login_validator.js').codeValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/logins/logins_controller').default['secondFactor']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/logins/logins_controller').default['secondFactor']>>>
    }
  }
  'logins.destroy': {
    methods: ["POST"]
    pattern: '/api/v1/logout'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/logins/logins_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/logins/logins_controller').default['destroy']>>>
    }
  }
  'devices.index': {
    methods: ["GET"]
    pattern: '/api/v1/me/logins'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/logins/devices_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/logins/devices_controller').default['index']>>>
    }
  }
  'devices.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/me/logins/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/logins/devices_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/logins/devices_controller').default['destroy']>>>
    }
  }
  'devices.sign_out_self': {
    methods: ["POST"]
    pattern: '/api/v1/me/sign-out'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/logins/devices_controller').default['signOutSelf']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/logins/devices_controller').default['signOutSelf']>>>
    }
  }
  'devices.sign_out_user': {
    methods: ["POST"]
    pattern: '/api/v1/users/:id/sign-out'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/logins/devices_controller').default['signOutUser']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/logins/devices_controller').default['signOutUser']>>>
    }
  }
  'me.show': {
    methods: ["GET"]
    pattern: '/api/v1/me'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/me/me_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/me/me_controller').default['show']>>>
    }
  }
  'accounts.own': {
    methods: ["GET"]
    pattern: '/api/v1/me/account'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/me/accounts_controller').default['own']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/me/accounts_controller').default['own']>>>
    }
  }
  'accounts.show': {
    methods: ["GET"]
    pattern: '/api/v1/users/:id/account'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/me/accounts_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/me/accounts_controller').default['show']>>>
    }
  }
  'invitations.store': {
    methods: ["POST"]
    pattern: '/api/v1/users/:id/invitation'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/invitations/invitations_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/invitations/invitations_controller').default['store']>>>
    }
  }
  'invitations.invitees': {
    methods: ["GET"]
    pattern: '/api/v1/invitees'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/invitations/invitations_controller').default['invitees']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/invitations/invitations_controller').default['invitees']>>>
    }
  }
  'invitations.store_many': {
    methods: ["POST"]
    pattern: '/api/v1/invitations'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/auth/invitations/invitation_validator.js').inviteEveryoneValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/auth/invitations/invitation_validator.js').inviteEveryoneValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/invitations/invitations_controller').default['storeMany']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/invitations/invitations_controller').default['storeMany']>>>
    }
  }
  'invitations.preview': {
    methods: ["POST"]
    pattern: '/api/v1/invitations/preview'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/auth/links/link_validator.js').linkValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/auth/links/link_validator.js').linkValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/invitations/invitations_controller').default['preview']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/invitations/invitations_controller').default['preview']>>>
    }
  }
  'invitations.accept': {
    methods: ["POST"]
    pattern: '/api/v1/invitations/acceptance'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/auth/links/link_validator.js').passwordLinkValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/auth/links/link_validator.js').passwordLinkValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/invitations/invitations_controller').default['accept']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/invitations/invitations_controller').default['accept']>>>
    }
  }
  'passwords.update': {
    methods: ["PUT"]
    pattern: '/api/v1/me/password'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/auth/passwords/password_validator.js').changePasswordValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/auth/passwords/password_validator.js').changePasswordValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/passwords/passwords_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/passwords/passwords_controller').default['update']>>>
    }
  }
  'password_resets.availability': {
    methods: ["GET"]
    pattern: '/api/v1/password-resets/availability'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/passwords/password_resets_controller').default['availability']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/passwords/password_resets_controller').default['availability']>>>
    }
  }
  'password_resets.store': {
    methods: ["POST"]
    pattern: '/api/v1/password-resets'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/auth/passwords/password_validator.js').resetRequestValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/auth/passwords/password_validator.js').resetRequestValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/passwords/password_resets_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/passwords/password_resets_controller').default['store']>>>
    }
  }
  'password_resets.preview': {
    methods: ["POST"]
    pattern: '/api/v1/password-resets/preview'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/auth/links/link_validator.js').linkValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/auth/links/link_validator.js').linkValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/passwords/password_resets_controller').default['preview']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/passwords/password_resets_controller').default['preview']>>>
    }
  }
  'password_resets.accept': {
    methods: ["POST"]
    pattern: '/api/v1/password-resets/acceptance'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/auth/links/link_validator.js').passwordLinkValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/auth/links/link_validator.js').passwordLinkValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/passwords/password_resets_controller').default['accept']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/passwords/password_resets_controller').default['accept']>>>
    }
  }
  'email_changes.store': {
    methods: ["POST"]
    pattern: '/api/v1/me/email-change'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/auth/emails/email_change_validator.js').emailChangeValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/auth/emails/email_change_validator.js').emailChangeValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/emails/email_changes_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/emails/email_changes_controller').default['store']>>>
    }
  }
  'email_changes.preview': {
    methods: ["POST"]
    pattern: '/api/v1/email-changes/preview'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/auth/links/link_validator.js').linkValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/auth/links/link_validator.js').linkValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/emails/email_changes_controller').default['preview']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/emails/email_changes_controller').default['preview']>>>
    }
  }
  'email_changes.accept': {
    methods: ["POST"]
    pattern: '/api/v1/email-changes/acceptance'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/auth/links/link_validator.js').linkValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/auth/links/link_validator.js').linkValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/emails/email_changes_controller').default['accept']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/emails/email_changes_controller').default['accept']>>>
    }
  }
  'sign_in_cards.store': {
    methods: ["POST"]
    pattern: '/api/v1/users/:id/sign-in-card'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/cards/sign_in_cards_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/cards/sign_in_cards_controller').default['store']>>>
    }
  }
  'second_factors.store': {
    methods: ["POST"]
    pattern: '/api/v1/me/second-factor'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/auth/second_factors/second_factor_validator.js').startValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/auth/second_factors/second_factor_validator.js').startValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/second_factors/second_factors_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/second_factors/second_factors_controller').default['store']>>>
    }
  }
  'second_factors.confirm': {
    methods: ["POST"]
    pattern: '/api/v1/me/second-factor/confirmation'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/auth/logins/login_validator.js').codeValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/auth/logins/login_validator.js').codeValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/second_factors/second_factors_controller').default['confirm']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/second_factors/second_factors_controller').default['confirm']>>>
    }
  }
  'second_factors.destroy': {
    methods: ["POST"]
    pattern: '/api/v1/me/second-factor/removal'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/auth/second_factors/second_factor_validator.js').bothFactorsValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/auth/second_factors/second_factor_validator.js').bothFactorsValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/second_factors/second_factors_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/second_factors/second_factors_controller').default['destroy']>>>
    }
  }
  'second_factors.renew_codes': {
    methods: ["POST"]
    pattern: '/api/v1/me/recovery-codes'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/auth/second_factors/second_factor_validator.js').bothFactorsValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/auth/second_factors/second_factor_validator.js').bothFactorsValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/second_factors/second_factors_controller').default['renewCodes']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/second_factors/second_factors_controller').default['renewCodes']>>>
    }
  }
  'second_factors.clear': {
    methods: ["DELETE"]
    pattern: '/api/v1/users/:id/second-factor'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/second_factors/second_factors_controller').default['clear']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/second_factors/second_factors_controller').default['clear']>>>
    }
  }
  'api_tokens.index': {
    methods: ["GET"]
    pattern: '/api/v1/me/api-tokens'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/tokens/api_tokens_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/tokens/api_tokens_controller').default['index']>>>
    }
  }
  'api_tokens.store': {
    methods: ["POST"]
    pattern: '/api/v1/me/api-tokens'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/auth/tokens/api_token_validator.js').apiTokenValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/auth/tokens/api_token_validator.js').apiTokenValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/tokens/api_tokens_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/tokens/api_tokens_controller').default['store']>>>
    }
  }
  'api_tokens.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/me/api-tokens/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/tokens/api_tokens_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/tokens/api_tokens_controller').default['destroy']>>>
    }
  }
  'live.show': {
    methods: ["GET"]
    pattern: '/api/v1/live'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/auth/live/live_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/auth/live/live_controller').default['show']>>>
    }
  }
  'rooms.index': {
    methods: ["GET"]
    pattern: '/api/v1/rooms'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/rooms/rooms_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/rooms/rooms_controller').default['index']>>>
    }
  }
  'rooms.store': {
    methods: ["POST"]
    pattern: '/api/v1/rooms'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/rooms/room_validator.js').createRoomValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/rooms/room_validator.js').createRoomValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/rooms/rooms_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/rooms/rooms_controller').default['store']>>>
    }
  }
  'rooms.show': {
    methods: ["GET"]
    pattern: '/api/v1/rooms/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/rooms/rooms_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/rooms/rooms_controller').default['show']>>>
    }
  }
  'rooms.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/rooms/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/rooms/room_validator.js').updateRoomValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/rooms/room_validator.js').updateRoomValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/rooms/rooms_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/rooms/rooms_controller').default['update']>>>
    }
  }
  'rooms.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/rooms/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/rooms/rooms_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/rooms/rooms_controller').default['destroy']>>>
    }
  }
  'cohorts.index': {
    methods: ["GET"]
    pattern: '/api/v1/cohorts'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/cohorts/cohorts_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/cohorts/cohorts_controller').default['index']>>>
    }
  }
  'cohorts.store': {
    methods: ["POST"]
    pattern: '/api/v1/cohorts'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/cohorts/cohort_validator.js').createCohortValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/cohorts/cohort_validator.js').createCohortValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/cohorts/cohorts_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/cohorts/cohorts_controller').default['store']>>>
    }
  }
  'cohorts.show': {
    methods: ["GET"]
    pattern: '/api/v1/cohorts/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/cohorts/cohorts_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/cohorts/cohorts_controller').default['show']>>>
    }
  }
  'cohorts.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/cohorts/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/cohorts/cohort_validator.js').updateCohortValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/cohorts/cohort_validator.js').updateCohortValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/cohorts/cohorts_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/cohorts/cohorts_controller').default['update']>>>
    }
  }
  'cohorts.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/cohorts/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/cohorts/cohorts_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/cohorts/cohorts_controller').default['destroy']>>>
    }
  }
  'memberships.index': {
    methods: ["GET"]
    pattern: '/api/v1/memberships'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/memberships/memberships_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/memberships/memberships_controller').default['index']>>>
    }
  }
  'memberships.store': {
    methods: ["POST"]
    pattern: '/api/v1/memberships'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/memberships/membership_validator.js').createMembershipValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/memberships/membership_validator.js').createMembershipValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/memberships/memberships_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/memberships/memberships_controller').default['store']>>>
    }
  }
  'memberships.show': {
    methods: ["GET"]
    pattern: '/api/v1/memberships/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/memberships/memberships_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/memberships/memberships_controller').default['show']>>>
    }
  }
  'memberships.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/memberships/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/memberships/membership_validator.js').updateMembershipValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/memberships/membership_validator.js').updateMembershipValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/memberships/memberships_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/memberships/memberships_controller').default['update']>>>
    }
  }
  'memberships.transfer': {
    methods: ["POST"]
    pattern: '/api/v1/memberships/:id/transfer'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/memberships/membership_validator.js').transferValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/memberships/membership_validator.js').transferValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/memberships/memberships_controller').default['transfer']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/memberships/memberships_controller').default['transfer']>>>
    }
  }
  'memberships.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/memberships/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/memberships/memberships_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/memberships/memberships_controller').default['destroy']>>>
    }
  }
  'terms.index': {
    methods: ["GET"]
    pattern: '/api/v1/terms'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/terms/terms_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/terms/terms_controller').default['index']>>>
    }
  }
  'terms.store': {
    methods: ["POST"]
    pattern: '/api/v1/terms'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/terms/period.js').createPeriodValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/terms/period.js').createPeriodValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/terms/terms_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/terms/terms_controller').default['store']>>>
    }
  }
  'terms.show': {
    methods: ["GET"]
    pattern: '/api/v1/terms/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/terms/terms_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/terms/terms_controller').default['show']>>>
    }
  }
  'terms.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/terms/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/terms/period.js').updatePeriodValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/terms/period.js').updatePeriodValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/terms/terms_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/terms/terms_controller').default['update']>>>
    }
  }
  'terms.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/terms/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/terms/terms_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/terms/terms_controller').default['destroy']>>>
    }
  }
  'closures.index': {
    methods: ["GET"]
    pattern: '/api/v1/closures'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/closures/closures_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/closures/closures_controller').default['index']>>>
    }
  }
  'closures.store': {
    methods: ["POST"]
    pattern: '/api/v1/closures'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/terms/period.js').createPeriodValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/terms/period.js').createPeriodValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/closures/closures_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/closures/closures_controller').default['store']>>>
    }
  }
  'closures.show': {
    methods: ["GET"]
    pattern: '/api/v1/closures/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/closures/closures_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/closures/closures_controller').default['show']>>>
    }
  }
  'closures.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/closures/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/terms/period.js').updatePeriodValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/terms/period.js').updatePeriodValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/closures/closures_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/closures/closures_controller').default['update']>>>
    }
  }
  'closures.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/closures/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/closures/closures_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/closures/closures_controller').default['destroy']>>>
    }
  }
  'closures.cancel_sessions': {
    methods: ["POST"]
    pattern: '/api/v1/closures/:id/cancellation'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/closures/closure_validator.js').cancellationValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/closures/closure_validator.js').cancellationValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/closures/closures_controller').default['cancelSessions']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/closures/closures_controller').default['cancelSessions']>>>
    }
  }
  'schedules.index': {
    methods: ["GET"]
    pattern: '/api/v1/schedules'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/schedules/schedules_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/schedules/schedules_controller').default['index']>>>
    }
  }
  'schedules.store': {
    methods: ["POST"]
    pattern: '/api/v1/schedules'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/schedules/schedule_validator.js').createScheduleValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/schedules/schedule_validator.js').createScheduleValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/schedules/schedules_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/schedules/schedules_controller').default['store']>>>
    }
  }
  'schedules.preview_new': {
    methods: ["POST"]
    pattern: '/api/v1/schedules/preview'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/schedules/schedule_validator.js').createScheduleValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/schedules/schedule_validator.js').createScheduleValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/schedules/schedules_controller').default['previewNew']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/schedules/schedules_controller').default['previewNew']>>>
    }
  }
  'schedules.show': {
    methods: ["GET"]
    pattern: '/api/v1/schedules/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/schedules/schedules_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/schedules/schedules_controller').default['show']>>>
    }
  }
  'schedules.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/schedules/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/schedules/schedule_validator.js').updateScheduleValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/schedules/schedule_validator.js').updateScheduleValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/schedules/schedules_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/schedules/schedules_controller').default['update']>>>
    }
  }
  'schedules.preview_change': {
    methods: ["POST"]
    pattern: '/api/v1/schedules/:id/preview'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/schedules/schedule_validator.js').updateScheduleValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/schedules/schedule_validator.js').updateScheduleValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/schedules/schedules_controller').default['previewChange']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/schedules/schedules_controller').default['previewChange']>>>
    }
  }
  'schedules.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/schedules/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/schedules/schedule_validator.js').cancelScheduleValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/schedules/schedule_validator.js').cancelScheduleValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/schedules/schedules_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/schedules/schedules_controller').default['destroy']>>>
    }
  }
  'sessions.index': {
    methods: ["GET"]
    pattern: '/api/v1/sessions'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/sessions/sessions_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/sessions/sessions_controller').default['index']>>>
    }
  }
  'sessions.store': {
    methods: ["POST"]
    pattern: '/api/v1/sessions'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/sessions/session_validator.js').createSessionValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/sessions/session_validator.js').createSessionValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/sessions/sessions_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/sessions/sessions_controller').default['store']>>>
    }
  }
  'sessions.preview_new': {
    methods: ["POST"]
    pattern: '/api/v1/sessions/preview'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/sessions/session_validator.js').createSessionValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/sessions/session_validator.js').createSessionValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/sessions/sessions_controller').default['previewNew']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/sessions/sessions_controller').default['previewNew']>>>
    }
  }
  'sessions.show': {
    methods: ["GET"]
    pattern: '/api/v1/sessions/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/sessions/sessions_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/sessions/sessions_controller').default['show']>>>
    }
  }
  'sessions.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/sessions/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/sessions/session_validator.js').updateSessionValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/sessions/session_validator.js').updateSessionValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/sessions/sessions_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/sessions/sessions_controller').default['update']>>>
    }
  }
  'sessions.preview_change': {
    methods: ["POST"]
    pattern: '/api/v1/sessions/:id/preview'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/sessions/session_validator.js').updateSessionValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/sessions/session_validator.js').updateSessionValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/sessions/sessions_controller').default['previewChange']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/sessions/sessions_controller').default['previewChange']>>>
    }
  }
  'sessions.restore': {
    methods: ["POST"]
    pattern: '/api/v1/sessions/:id/restoration'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/sessions/sessions_controller').default['restore']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/sessions/sessions_controller').default['restore']>>>
    }
  }
  'sessions.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/sessions/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/sessions/sessions_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/sessions/sessions_controller').default['destroy']>>>
    }
  }
  'availability.show': {
    methods: ["GET"]
    pattern: '/api/v1/users/:teacherId/availability'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { teacherId: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/availability/availability_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/availability/availability_controller').default['show']>>>
    }
  }
  'availability.update': {
    methods: ["PUT"]
    pattern: '/api/v1/users/:teacherId/availability'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/availability/availability_validator.js').availabilityValidator)>>
      paramsTuple: [ParamValue]
      params: { teacherId: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/availability/availability_validator.js').availabilityValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/availability/availability_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/availability/availability_controller').default['update']>>>
    }
  }
  'leaves.index': {
    methods: ["GET"]
    pattern: '/api/v1/leave-periods'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/availability/leaves_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/availability/leaves_controller').default['index']>>>
    }
  }
  'leaves.store': {
    methods: ["POST"]
    pattern: '/api/v1/leave-periods'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/availability/availability_validator.js').createLeaveValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/availability/availability_validator.js').createLeaveValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/availability/leaves_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/availability/leaves_controller').default['store']>>>
    }
  }
  'leaves.show': {
    methods: ["GET"]
    pattern: '/api/v1/leave-periods/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/availability/leaves_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/availability/leaves_controller').default['show']>>>
    }
  }
  'leaves.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/leave-periods/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/availability/availability_validator.js').updateLeaveValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/availability/availability_validator.js').updateLeaveValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/availability/leaves_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/availability/leaves_controller').default['update']>>>
    }
  }
  'leaves.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/leave-periods/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/availability/leaves_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/availability/leaves_controller').default['destroy']>>>
    }
  }
  'substitutes.index': {
    methods: ["GET"]
    pattern: '/api/v1/sessions/:id/substitutes'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/substitutes/substitutes_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/substitutes/substitutes_controller').default['index']>>>
    }
  }
  'substitutes.store': {
    methods: ["POST"]
    pattern: '/api/v1/sessions/:id/substitute'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/substitutes/substitute_validator.js').substituteValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/substitutes/substitute_validator.js').substituteValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/substitutes/substitutes_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/substitutes/substitutes_controller').default['store']>>>
    }
  }
  'one_to_one.store': {
    methods: ["POST"]
    pattern: '/api/v1/one-to-one-sessions'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/one_to_one/one_to_one_validator.js').oneToOneValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/one_to_one/one_to_one_validator.js').oneToOneValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/one_to_one/one_to_one_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/one_to_one/one_to_one_controller').default['store']>>>
    }
  }
  'calendar_feeds.show': {
    methods: ["GET"]
    pattern: '/api/v1/me/calendar-feed'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/feeds/calendar_feeds_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/feeds/calendar_feeds_controller').default['show']>>>
    }
  }
  'calendar_feeds.store': {
    methods: ["POST"]
    pattern: '/api/v1/me/calendar-feed'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/feeds/feed_validator.js').feedValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/feeds/feed_validator.js').feedValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/feeds/calendar_feeds_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/feeds/calendar_feeds_controller').default['store']>>>
    }
  }
  'calendar_feeds.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/me/calendar-feed'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/feeds/calendar_feeds_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/feeds/calendar_feeds_controller').default['destroy']>>>
    }
  }
  'calendar_feeds.calendar': {
    methods: ["GET"]
    pattern: '/api/v1/calendar.ics'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/feeds/calendar_feeds_controller').default['calendar']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/feeds/calendar_feeds_controller').default['calendar']>>>
    }
  }
  'attendance.index': {
    methods: ["GET"]
    pattern: '/api/v1/attendance'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/attendance/attendance_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/attendance/attendance_controller').default['index']>>>
    }
  }
  'registers.show': {
    methods: ["GET"]
    pattern: '/api/v1/sessions/:id/attendance'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/attendance/registers_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/attendance/registers_controller').default['show']>>>
    }
  }
  'registers.update': {
    methods: ["PUT"]
    pattern: '/api/v1/sessions/:id/attendance'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/attendance/attendance_validator.js').registerValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/attendance/attendance_validator.js').registerValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/attendance/registers_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/attendance/registers_controller').default['update']>>>
    }
  }
  'session_summaries.index': {
    methods: ["GET"]
    pattern: '/api/v1/session-summaries'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/session_summaries/session_summaries_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/session_summaries/session_summaries_controller').default['index']>>>
    }
  }
  'session_summaries.update': {
    methods: ["PUT"]
    pattern: '/api/v1/sessions/:id/summary'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/session_summaries/session_summaries_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/session_summaries/session_summaries_controller').default['update']>>>
    }
  }
  'absence_reports.index': {
    methods: ["GET"]
    pattern: '/api/v1/absence-reports'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/absence_reports/absence_reports_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/absence_reports/absence_reports_controller').default['index']>>>
    }
  }
  'absence_reports.store': {
    methods: ["POST"]
    pattern: '/api/v1/absence-reports'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/absence_reports/absence_report_validator.js').absenceReportValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/absence_reports/absence_report_validator.js').absenceReportValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/absence_reports/absence_reports_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/absence_reports/absence_reports_controller').default['store']>>>
    }
  }
  'absence_reports.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/absence-reports/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/absence_reports/absence_reports_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/absence_reports/absence_reports_controller').default['destroy']>>>
    }
  }
  'catch_ups.index': {
    methods: ["GET"]
    pattern: '/api/v1/catch-ups'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/catch_ups/catch_ups_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/catch_ups/catch_ups_controller').default['index']>>>
    }
  }
  'catch_ups.store': {
    methods: ["POST"]
    pattern: '/api/v1/catch-ups'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/catch_ups/catch_up_validator.js').createCatchUpValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/catch_ups/catch_up_validator.js').createCatchUpValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/catch_ups/catch_ups_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/catch_ups/catch_ups_controller').default['store']>>>
    }
  }
  'catch_ups.show': {
    methods: ["GET"]
    pattern: '/api/v1/catch-ups/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/catch_ups/catch_ups_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/catch_ups/catch_ups_controller').default['show']>>>
    }
  }
  'catch_ups.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/catch-ups/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/catch_ups/catch_up_validator.js').updateCatchUpValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/catch_ups/catch_up_validator.js').updateCatchUpValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/catch_ups/catch_ups_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/catch_ups/catch_ups_controller').default['update']>>>
    }
  }
  'catch_ups.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/catch-ups/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/catch_ups/catch_ups_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/catch_ups/catch_ups_controller').default['destroy']>>>
    }
  }
  'catch_ups.complete': {
    methods: ["POST"]
    pattern: '/api/v1/catch-ups/:id/completion'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/catch_ups/catch_ups_controller').default['complete']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/catch_ups/catch_ups_controller').default['complete']>>>
    }
  }
  'catch_ups.add_material': {
    methods: ["POST"]
    pattern: '/api/v1/catch-ups/:id/materials'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/catch_ups/catch_up_validator.js').materialValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/catch_ups/catch_up_validator.js').materialValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/catch_ups/catch_ups_controller').default['addMaterial']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/catch_ups/catch_ups_controller').default['addMaterial']>>>
    }
  }
  'catch_ups.add_file': {
    methods: ["POST"]
    pattern: '/api/v1/catch-ups/:id/files'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/catch_ups/catch_up_validator.js').fileValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/catch_ups/catch_up_validator.js').fileValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/catch_ups/catch_ups_controller').default['addFile']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/catch_ups/catch_ups_controller').default['addFile']>>>
    }
  }
  'catch_ups.remove_material': {
    methods: ["DELETE"]
    pattern: '/api/v1/catch-up-materials/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/catch_ups/catch_ups_controller').default['removeMaterial']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/catch_ups/catch_ups_controller').default['removeMaterial']>>>
    }
  }
  'enquiry_forms.show': {
    methods: ["GET"]
    pattern: '/api/v1/enquiry-forms/:slug'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { slug: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/enquiries/enquiry_forms_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/enquiries/enquiry_forms_controller').default['show']>>>
    }
  }
  'enquiry_forms.store': {
    methods: ["POST"]
    pattern: '/api/v1/enquiry-forms/:slug/enquiries'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/enquiries/enquiry_validator.js').enquiryFormValidator)>>
      paramsTuple: [ParamValue]
      params: { slug: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/enquiries/enquiry_validator.js').enquiryFormValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/enquiries/enquiry_forms_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/enquiries/enquiry_forms_controller').default['store']>>>
    }
  }
  'enquiries.book_trial': {
    methods: ["POST"]
    pattern: '/api/v1/trials'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/enquiries/enquiry_validator.js').trialValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/enquiries/enquiry_validator.js').trialValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/enquiries/enquiries_controller').default['bookTrial']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/enquiries/enquiries_controller').default['bookTrial']>>>
    }
  }
  'enquiries.cancel_trial': {
    methods: ["DELETE"]
    pattern: '/api/v1/trials/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/enquiries/enquiries_controller').default['cancelTrial']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/enquiries/enquiries_controller').default['cancelTrial']>>>
    }
  }
  'enquiries.index': {
    methods: ["GET"]
    pattern: '/api/v1/enquiries'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/enquiries/enquiries_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/enquiries/enquiries_controller').default['index']>>>
    }
  }
  'enquiries.store': {
    methods: ["POST"]
    pattern: '/api/v1/enquiries'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/enquiries/enquiry_validator.js').createEnquiryValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/enquiries/enquiry_validator.js').createEnquiryValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/enquiries/enquiries_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/enquiries/enquiries_controller').default['store']>>>
    }
  }
  'enquiries.show': {
    methods: ["GET"]
    pattern: '/api/v1/enquiries/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/enquiries/enquiries_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/enquiries/enquiries_controller').default['show']>>>
    }
  }
  'enquiries.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/enquiries/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/enquiries/enquiry_validator.js').updateEnquiryValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/enquiries/enquiry_validator.js').updateEnquiryValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/enquiries/enquiries_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/enquiries/enquiries_controller').default['update']>>>
    }
  }
  'enquiries.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/enquiries/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/enquiries/enquiries_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/enquiries/enquiries_controller').default['destroy']>>>
    }
  }
  'enquiries.convert': {
    methods: ["POST"]
    pattern: '/api/v1/enquiries/:id/conversion'
    types: {
      body: ExtractBody<InferInput<(typeof import('#core').familyValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#core').familyValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/enquiries/enquiries_controller').default['convert']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/enquiries/enquiries_controller').default['convert']>>>
    }
  }
  'waiting_list.index': {
    methods: ["GET"]
    pattern: '/api/v1/waiting-list-entries'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/waiting_lists/waiting_list_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/waiting_lists/waiting_list_controller').default['index']>>>
    }
  }
  'waiting_list.store': {
    methods: ["POST"]
    pattern: '/api/v1/waiting-list-entries'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/waiting_lists/waiting_list_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/waiting_lists/waiting_list_controller').default['store']>>>
    }
  }
  'waiting_list.show': {
    methods: ["GET"]
    pattern: '/api/v1/waiting-list-entries/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/waiting_lists/waiting_list_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/waiting_lists/waiting_list_controller').default['show']>>>
    }
  }
  'waiting_list.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/waiting-list-entries/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/waiting_lists/waiting_list_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/waiting_lists/waiting_list_controller').default['update']>>>
    }
  }
  'waiting_list.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/waiting-list-entries/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/waiting_lists/waiting_list_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/waiting_lists/waiting_list_controller').default['destroy']>>>
    }
  }
  'waiting_list.answer': {
    methods: ["POST"]
    pattern: '/api/v1/waiting-list-entries/:id/answer'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/waiting_lists/waiting_list_controller').default['answer']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/waiting_lists/waiting_list_controller').default['answer']>>>
    }
  }
  'make_up_credits.policy': {
    methods: ["GET"]
    pattern: '/api/v1/make-up-policy'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/make_ups/credits_controller').default['policy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/make_ups/credits_controller').default['policy']>>>
    }
  }
  'make_up_credits.index': {
    methods: ["GET"]
    pattern: '/api/v1/make-up-credits'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/make_ups/credits_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/make_ups/credits_controller').default['index']>>>
    }
  }
  'make_up_credits.store': {
    methods: ["POST"]
    pattern: '/api/v1/make-up-credits'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/make_ups/make_up_validator.js').grantValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/make_ups/make_up_validator.js').grantValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/make_ups/credits_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/make_ups/credits_controller').default['store']>>>
    }
  }
  'make_up_credits.show': {
    methods: ["GET"]
    pattern: '/api/v1/make-up-credits/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/make_ups/credits_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/make_ups/credits_controller').default['show']>>>
    }
  }
  'make_up_credits.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/make-up-credits/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/make_ups/credits_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/make_ups/credits_controller').default['destroy']>>>
    }
  }
  'make_up_credits.options': {
    methods: ["GET"]
    pattern: '/api/v1/make-up-credits/:id/options'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQueryForGet<InferInput<(typeof import('#app/academic/make_ups/make_up_validator.js').optionsValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/make_ups/credits_controller').default['options']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/make_ups/credits_controller').default['options']>>>
    }
  }
  'make_up_credits.book': {
    methods: ["POST"]
    pattern: '/api/v1/make-up-credits/:id/booking'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/make_ups/make_up_validator.js').bookingValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/make_ups/make_up_validator.js').bookingValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/make_ups/credits_controller').default['book']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/make_ups/credits_controller').default['book']>>>
    }
  }
  'make_up_credits.cancel': {
    methods: ["DELETE"]
    pattern: '/api/v1/make-up-credits/:id/booking'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/make_ups/credits_controller').default['cancel']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/make_ups/credits_controller').default['cancel']>>>
    }
  }
  'make_up_links.index': {
    methods: ["GET"]
    pattern: '/api/v1/make-up-links'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/make_ups/links_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/make_ups/links_controller').default['index']>>>
    }
  }
  'make_up_links.store': {
    methods: ["POST"]
    pattern: '/api/v1/make-up-links'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/make_ups/links_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/make_ups/links_controller').default['store']>>>
    }
  }
  'make_up_links.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/make-up-links/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/make_ups/links_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/make_ups/links_controller').default['destroy']>>>
    }
  }
  'courses.index': {
    methods: ["GET"]
    pattern: '/api/v1/courses'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/courses_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/courses_controller').default['index']>>>
    }
  }
  'courses.store': {
    methods: ["POST"]
    pattern: '/api/v1/courses'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/courses/course_validator.js').createCourseValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/courses/course_validator.js').createCourseValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/courses_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/courses_controller').default['store']>>>
    }
  }
  'courses.show': {
    methods: ["GET"]
    pattern: '/api/v1/courses/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/courses_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/courses_controller').default['show']>>>
    }
  }
  'courses.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/courses/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/courses/course_validator.js').updateCourseValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/courses/course_validator.js').updateCourseValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/courses_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/courses_controller').default['update']>>>
    }
  }
  'courses.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/courses/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/courses_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/courses_controller').default['destroy']>>>
    }
  }
  'courses.copy': {
    methods: ["POST"]
    pattern: '/api/v1/courses/:id/copies'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/courses_controller').default['copy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/courses_controller').default['copy']>>>
    }
  }
  'modules.index': {
    methods: ["GET"]
    pattern: '/api/v1/modules'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/outline/modules_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/outline/modules_controller').default['index']>>>
    }
  }
  'modules.store': {
    methods: ["POST"]
    pattern: '/api/v1/modules'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/courses/outline/outline_validator.js').createModuleValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/courses/outline/outline_validator.js').createModuleValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/outline/modules_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/outline/modules_controller').default['store']>>>
    }
  }
  'modules.show': {
    methods: ["GET"]
    pattern: '/api/v1/modules/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/outline/modules_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/outline/modules_controller').default['show']>>>
    }
  }
  'modules.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/modules/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/courses/outline/outline_validator.js').updateModuleValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/courses/outline/outline_validator.js').updateModuleValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/outline/modules_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/outline/modules_controller').default['update']>>>
    }
  }
  'modules.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/modules/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/outline/modules_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/outline/modules_controller').default['destroy']>>>
    }
  }
  'modules.copy': {
    methods: ["POST"]
    pattern: '/api/v1/modules/:id/copies'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/outline/modules_controller').default['copy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/outline/modules_controller').default['copy']>>>
    }
  }
  'lessons.index': {
    methods: ["GET"]
    pattern: '/api/v1/lessons'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/outline/lessons_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/outline/lessons_controller').default['index']>>>
    }
  }
  'lessons.store': {
    methods: ["POST"]
    pattern: '/api/v1/lessons'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/courses/outline/outline_validator.js').createLessonValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/courses/outline/outline_validator.js').createLessonValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/outline/lessons_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/outline/lessons_controller').default['store']>>>
    }
  }
  'lessons.show': {
    methods: ["GET"]
    pattern: '/api/v1/lessons/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/outline/lessons_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/outline/lessons_controller').default['show']>>>
    }
  }
  'lessons.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/lessons/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/courses/outline/outline_validator.js').updateLessonValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/courses/outline/outline_validator.js').updateLessonValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/outline/lessons_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/outline/lessons_controller').default['update']>>>
    }
  }
  'lessons.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/lessons/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/outline/lessons_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/outline/lessons_controller').default['destroy']>>>
    }
  }
  'lessons.copy': {
    methods: ["POST"]
    pattern: '/api/v1/lessons/:id/copies'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/outline/lessons_controller').default['copy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/outline/lessons_controller').default['copy']>>>
    }
  }
  'contents.store': {
    methods: ["POST"]
    pattern: '/api/v1/lessons/:id/contents'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/courses/contents/content_validator.js').createContentValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/courses/contents/content_validator.js').createContentValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/contents/contents_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/contents/contents_controller').default['store']>>>
    }
  }
  'contents.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/contents/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/courses/contents/content_validator.js').updateContentValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/courses/contents/content_validator.js').updateContentValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/contents/contents_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/contents/contents_controller').default['update']>>>
    }
  }
  'contents.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/contents/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/contents/contents_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/contents/contents_controller').default['destroy']>>>
    }
  }
  'enrolments.index': {
    methods: ["GET"]
    pattern: '/api/v1/enrolments'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/enrolments/enrolments_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/enrolments/enrolments_controller').default['index']>>>
    }
  }
  'enrolments.store': {
    methods: ["POST"]
    pattern: '/api/v1/enrolments'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/courses/enrolments/enrolment_validator.js').enrolValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/courses/enrolments/enrolment_validator.js').enrolValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/enrolments/enrolments_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/enrolments/enrolments_controller').default['store']>>>
    }
  }
  'enrolments.show': {
    methods: ["GET"]
    pattern: '/api/v1/enrolments/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/enrolments/enrolments_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/enrolments/enrolments_controller').default['show']>>>
    }
  }
  'enrolments.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/enrolments/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/enrolments/enrolments_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/enrolments/enrolments_controller').default['destroy']>>>
    }
  }
  'study.complete': {
    methods: ["POST"]
    pattern: '/api/v1/lessons/:id/completion'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/progress/study_controller').default['complete']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/progress/study_controller').default['complete']>>>
    }
  }
  'study.keep_place': {
    methods: ["PUT"]
    pattern: '/api/v1/lessons/:id/place'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/courses/progress/place_validator.js').placeValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/courses/progress/place_validator.js').placeValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/progress/study_controller').default['keepPlace']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/progress/study_controller').default['keepPlace']>>>
    }
  }
  'study.ask_for_help': {
    methods: ["POST"]
    pattern: '/api/v1/lessons/:id/help-requests'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/progress/study_controller').default['askForHelp']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/progress/study_controller').default['askForHelp']>>>
    }
  }
  'help_requests.index': {
    methods: ["GET"]
    pattern: '/api/v1/help-requests'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/help/help_requests_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/help/help_requests_controller').default['index']>>>
    }
  }
  'help_requests.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/help-requests/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/help/help_requests_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/help/help_requests_controller').default['destroy']>>>
    }
  }
  'progress.of_course': {
    methods: ["GET"]
    pattern: '/api/v1/courses/:id/progress'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/progress/progress_controller').default['ofCourse']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/progress/progress_controller').default['ofCourse']>>>
    }
  }
  'progress.of_session': {
    methods: ["GET"]
    pattern: '/api/v1/sessions/:id/progress'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/courses/progress/progress_controller').default['ofSession']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/courses/progress/progress_controller').default['ofSession']>>>
    }
  }
  'homework.index': {
    methods: ["GET"]
    pattern: '/api/v1/homework'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/homework/homework_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/homework/homework_controller').default['index']>>>
    }
  }
  'homework.store': {
    methods: ["POST"]
    pattern: '/api/v1/homework'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/homework/homework_validator.js').createHomeworkValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/homework/homework_validator.js').createHomeworkValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/homework/homework_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/homework/homework_controller').default['store']>>>
    }
  }
  'homework.show': {
    methods: ["GET"]
    pattern: '/api/v1/homework/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/homework/homework_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/homework/homework_controller').default['show']>>>
    }
  }
  'homework.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/homework/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/homework/homework_validator.js').updateHomeworkValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/homework/homework_validator.js').updateHomeworkValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/homework/homework_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/homework/homework_controller').default['update']>>>
    }
  }
  'homework.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/homework/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/homework/homework_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/homework/homework_controller').default['destroy']>>>
    }
  }
  'homework.publish': {
    methods: ["POST"]
    pattern: '/api/v1/homework/:id/publication'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/homework/homework_controller').default['publish']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/homework/homework_controller').default['publish']>>>
    }
  }
  'homework.attach': {
    methods: ["POST"]
    pattern: '/api/v1/homework/:id/files'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/homework/homework_controller').default['attach']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/homework/homework_controller').default['attach']>>>
    }
  }
  'homework.detach': {
    methods: ["DELETE"]
    pattern: '/api/v1/homework/:id/files/:storedFileId'
    types: {
      body: {}
      paramsTuple: [ParamValue, ParamValue]
      params: { id: ParamValue; storedFileId: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/homework/homework_controller').default['detach']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/homework/homework_controller').default['detach']>>>
    }
  }
  'assignments.index': {
    methods: ["GET"]
    pattern: '/api/v1/homework-assignments'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/homework/assignments_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/homework/assignments_controller').default['index']>>>
    }
  }
  'assignments.show': {
    methods: ["GET"]
    pattern: '/api/v1/homework-assignments/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/homework/assignments_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/homework/assignments_controller').default['show']>>>
    }
  }
  'assignments.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/homework-assignments/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/homework/homework_validator.js').arrangementValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/homework/homework_validator.js').arrangementValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/homework/assignments_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/homework/assignments_controller').default['update']>>>
    }
  }
  'assignments.save_draft': {
    methods: ["PUT"]
    pattern: '/api/v1/homework-assignments/:id/draft'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/homework/homework_validator.js').answerValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/homework/homework_validator.js').answerValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/homework/assignments_controller').default['saveDraft']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/homework/assignments_controller').default['saveDraft']>>>
    }
  }
  'assignments.add_files': {
    methods: ["POST"]
    pattern: '/api/v1/homework-assignments/:id/files'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/homework/assignments_controller').default['addFiles']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/homework/assignments_controller').default['addFiles']>>>
    }
  }
  'assignments.remove_file': {
    methods: ["DELETE"]
    pattern: '/api/v1/homework-assignments/:id/files/:storedFileId'
    types: {
      body: {}
      paramsTuple: [ParamValue, ParamValue]
      params: { id: ParamValue; storedFileId: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/homework/assignments_controller').default['removeFile']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/homework/assignments_controller').default['removeFile']>>>
    }
  }
  'assignments.hand_in': {
    methods: ["POST"]
    pattern: '/api/v1/homework-assignments/:id/submission'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/homework/homework_validator.js').answerValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/homework/homework_validator.js').answerValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/homework/assignments_controller').default['handIn']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/homework/assignments_controller').default['handIn']>>>
    }
  }
  'assignments.mark': {
    methods: ["PUT"]
    pattern: '/api/v1/homework-assignments/:id/mark'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/homework/homework_validator.js').markValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/homework/homework_validator.js').markValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/homework/assignments_controller').default['mark']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/homework/assignments_controller').default['mark']>>>
    }
  }
  'assignments.unmark': {
    methods: ["DELETE"]
    pattern: '/api/v1/homework-assignments/:id/mark'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/homework/assignments_controller').default['unmark']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/homework/assignments_controller').default['unmark']>>>
    }
  }
  'assignments.redo': {
    methods: ["POST"]
    pattern: '/api/v1/homework-assignments/:id/redo'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/homework/homework_validator.js').redoValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/homework/homework_validator.js').redoValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/homework/assignments_controller').default['redo']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/homework/assignments_controller').default['redo']>>>
    }
  }
  'marking_queue.index': {
    methods: ["GET"]
    pattern: '/api/v1/marking-queue'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/marking/marking_queue_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/marking/marking_queue_controller').default['index']>>>
    }
  }
  'rubrics.index': {
    methods: ["GET"]
    pattern: '/api/v1/rubrics'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/marking/rubrics_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/marking/rubrics_controller').default['index']>>>
    }
  }
  'rubrics.store': {
    methods: ["POST"]
    pattern: '/api/v1/rubrics'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/marking/rubrics_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/marking/rubrics_controller').default['store']>>>
    }
  }
  'rubrics.show': {
    methods: ["GET"]
    pattern: '/api/v1/rubrics/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/marking/rubrics_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/marking/rubrics_controller').default['show']>>>
    }
  }
  'rubrics.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/rubrics/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/marking/rubrics_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/marking/rubrics_controller').default['update']>>>
    }
  }
  'rubrics.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/rubrics/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/marking/rubrics_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/marking/rubrics_controller').default['destroy']>>>
    }
  }
  'saved_comments.index': {
    methods: ["GET"]
    pattern: '/api/v1/saved-comments'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/marking/saved_comments_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/marking/saved_comments_controller').default['index']>>>
    }
  }
  'saved_comments.store': {
    methods: ["POST"]
    pattern: '/api/v1/saved-comments'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/marking/saved_comments_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/marking/saved_comments_controller').default['store']>>>
    }
  }
  'saved_comments.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/saved-comments/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/marking/saved_comments_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/marking/saved_comments_controller').default['destroy']>>>
    }
  }
  'gradebook.marks': {
    methods: ["GET"]
    pattern: '/api/v1/marks'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/gradebook/gradebook_controller').default['marks']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/gradebook/gradebook_controller').default['marks']>>>
    }
  }
  'gradebook.show': {
    methods: ["GET"]
    pattern: '/api/v1/cohorts/:id/gradebook'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/gradebook/gradebook_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/gradebook/gradebook_controller').default['show']>>>
    }
  }
  'questions.index': {
    methods: ["GET"]
    pattern: '/api/v1/questions'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/quizzes/questions/questions_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/quizzes/questions/questions_controller').default['index']>>>
    }
  }
  'questions.store': {
    methods: ["POST"]
    pattern: '/api/v1/questions'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/quizzes/questions/question_validator.js').createQuestionValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/quizzes/questions/question_validator.js').createQuestionValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/quizzes/questions/questions_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/quizzes/questions/questions_controller').default['store']>>>
    }
  }
  'questions.show': {
    methods: ["GET"]
    pattern: '/api/v1/questions/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/quizzes/questions/questions_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/quizzes/questions/questions_controller').default['show']>>>
    }
  }
  'questions.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/questions/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/quizzes/questions/question_validator.js').updateQuestionValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/quizzes/questions/question_validator.js').updateQuestionValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/quizzes/questions/questions_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/quizzes/questions/questions_controller').default['update']>>>
    }
  }
  'questions.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/questions/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/quizzes/questions/questions_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/quizzes/questions/questions_controller').default['destroy']>>>
    }
  }
  'questions.topics': {
    methods: ["GET"]
    pattern: '/api/v1/question-topics'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/quizzes/questions/questions_controller').default['topics']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/quizzes/questions/questions_controller').default['topics']>>>
    }
  }
  'quizzes.index': {
    methods: ["GET"]
    pattern: '/api/v1/quizzes'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/quizzes/quizzes_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/quizzes/quizzes_controller').default['index']>>>
    }
  }
  'quizzes.store': {
    methods: ["POST"]
    pattern: '/api/v1/quizzes'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/quizzes/quiz_validator.js').createQuizValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/quizzes/quiz_validator.js').createQuizValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/quizzes/quizzes_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/quizzes/quizzes_controller').default['store']>>>
    }
  }
  'quizzes.show': {
    methods: ["GET"]
    pattern: '/api/v1/quizzes/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/quizzes/quizzes_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/quizzes/quizzes_controller').default['show']>>>
    }
  }
  'quizzes.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/quizzes/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/quizzes/quiz_validator.js').updateQuizValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/quizzes/quiz_validator.js').updateQuizValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/quizzes/quizzes_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/quizzes/quizzes_controller').default['update']>>>
    }
  }
  'quizzes.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/quizzes/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/quizzes/quizzes_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/quizzes/quizzes_controller').default['destroy']>>>
    }
  }
  'quizzes.preview': {
    methods: ["GET"]
    pattern: '/api/v1/quizzes/:id/preview'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/quizzes/quizzes_controller').default['preview']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/quizzes/quizzes_controller').default['preview']>>>
    }
  }
  'quizzes.add_questions': {
    methods: ["POST"]
    pattern: '/api/v1/quizzes/:id/questions'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/quizzes/quiz_validator.js').addQuestionsValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/quizzes/quiz_validator.js').addQuestionsValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/quizzes/quizzes_controller').default['addQuestions']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/quizzes/quizzes_controller').default['addQuestions']>>>
    }
  }
  'quizzes.move_question': {
    methods: ["PATCH"]
    pattern: '/api/v1/quizzes/:id/questions/:questionId'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/quizzes/quiz_validator.js').moveQuestionValidator)>>
      paramsTuple: [ParamValue, ParamValue]
      params: { id: ParamValue; questionId: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/quizzes/quiz_validator.js').moveQuestionValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/quizzes/quizzes_controller').default['moveQuestion']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/quizzes/quizzes_controller').default['moveQuestion']>>>
    }
  }
  'quizzes.remove_question': {
    methods: ["DELETE"]
    pattern: '/api/v1/quizzes/:id/questions/:questionId'
    types: {
      body: {}
      paramsTuple: [ParamValue, ParamValue]
      params: { id: ParamValue; questionId: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/quizzes/quizzes_controller').default['removeQuestion']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/quizzes/quizzes_controller').default['removeQuestion']>>>
    }
  }
  'quiz_attempts.start': {
    methods: ["POST"]
    pattern: '/api/v1/quizzes/:id/attempts'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/quizzes/attempts/attempts_controller').default['start']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/quizzes/attempts/attempts_controller').default['start']>>>
    }
  }
  'quiz_attempts.index': {
    methods: ["GET"]
    pattern: '/api/v1/quiz-attempts'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/quizzes/attempts/attempts_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/quizzes/attempts/attempts_controller').default['index']>>>
    }
  }
  'quiz_attempts.show': {
    methods: ["GET"]
    pattern: '/api/v1/quiz-attempts/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/quizzes/attempts/attempts_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/quizzes/attempts/attempts_controller').default['show']>>>
    }
  }
  'quiz_attempts.save': {
    methods: ["PATCH"]
    pattern: '/api/v1/quiz-attempts/:id/answers'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/quizzes/attempts/attempt_validator.js').saveAnswersValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/quizzes/attempts/attempt_validator.js').saveAnswersValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/quizzes/attempts/attempts_controller').default['save']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/quizzes/attempts/attempts_controller').default['save']>>>
    }
  }
  'quiz_attempts.submit': {
    methods: ["POST"]
    pattern: '/api/v1/quiz-attempts/:id/submission'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/quizzes/attempts/attempt_validator.js').submissionValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/quizzes/attempts/attempt_validator.js').submissionValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/quizzes/attempts/attempts_controller').default['submit']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/quizzes/attempts/attempts_controller').default['submit']>>>
    }
  }
  'quiz_attempts.mark': {
    methods: ["PUT"]
    pattern: '/api/v1/quiz-attempts/:id/mark'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/quizzes/attempts/attempt_validator.js').attemptMarksValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/quizzes/attempts/attempt_validator.js').attemptMarksValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/quizzes/attempts/attempts_controller').default['mark']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/quizzes/attempts/attempts_controller').default['mark']>>>
    }
  }
  'quiz_attempts.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/quiz-attempts/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/quizzes/attempts/attempts_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/quizzes/attempts/attempts_controller').default['destroy']>>>
    }
  }
  'library.index': {
    methods: ["GET"]
    pattern: '/api/v1/library-items'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/library/library_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/library/library_controller').default['index']>>>
    }
  }
  'library.store': {
    methods: ["POST"]
    pattern: '/api/v1/library-items'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/library/library_validator.js').createItemValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/library/library_validator.js').createItemValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/library/library_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/library/library_controller').default['store']>>>
    }
  }
  'library.show': {
    methods: ["GET"]
    pattern: '/api/v1/library-items/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/library/library_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/library/library_controller').default['show']>>>
    }
  }
  'library.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/library-items/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/library/library_validator.js').updateItemValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/library/library_validator.js').updateItemValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/library/library_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/library/library_controller').default['update']>>>
    }
  }
  'library.replace_file': {
    methods: ["PUT"]
    pattern: '/api/v1/library-items/:id/file'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/library/library_controller').default['replaceFile']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/library/library_controller').default['replaceFile']>>>
    }
  }
  'library.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/library-items/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/library/library_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/library/library_controller').default['destroy']>>>
    }
  }
  'library.review': {
    methods: ["POST"]
    pattern: '/api/v1/library-items/:id/decision'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/library/library_validator.js').reviewValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/library/library_validator.js').reviewValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/library/library_controller').default['review']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/library/library_controller').default['review']>>>
    }
  }
  'library.usage': {
    methods: ["GET"]
    pattern: '/api/v1/library-usage'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/library/library_controller').default['usage']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/library/library_controller').default['usage']>>>
    }
  }
  'library.place': {
    methods: ["POST"]
    pattern: '/api/v1/lessons/:id/library-items'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/library/library_validator.js').placementValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/library/library_validator.js').placementValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/library/library_controller').default['place']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/library/library_controller').default['place']>>>
    }
  }
  'risk_flags.index': {
    methods: ["GET"]
    pattern: '/api/v1/risk-flags'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/profiles/risk_flags_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/profiles/risk_flags_controller').default['index']>>>
    }
  }
  'subject_levels.index': {
    methods: ["GET"]
    pattern: '/api/v1/subject-levels'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/profiles/subject_levels_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/profiles/subject_levels_controller').default['index']>>>
    }
  }
  'subject_levels.store': {
    methods: ["POST"]
    pattern: '/api/v1/subject-levels'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/profiles/record_level.js').levelValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/profiles/record_level.js').levelValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/profiles/subject_levels_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/profiles/subject_levels_controller').default['store']>>>
    }
  }
  'subject_levels.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/subject-levels/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/profiles/subject_levels_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/profiles/subject_levels_controller').default['destroy']>>>
    }
  }
  'subject_levels.subjects': {
    methods: ["GET"]
    pattern: '/api/v1/subjects'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/profiles/subject_levels_controller').default['subjects']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/profiles/subject_levels_controller').default['subjects']>>>
    }
  }
  'progress_reports.index': {
    methods: ["GET"]
    pattern: '/api/v1/progress-reports'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/progress_reports/progress_reports_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/progress_reports/progress_reports_controller').default['index']>>>
    }
  }
  'progress_reports.show': {
    methods: ["GET"]
    pattern: '/api/v1/progress-reports/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/progress_reports/progress_reports_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/progress_reports/progress_reports_controller').default['show']>>>
    }
  }
  'progress_reports.pdf': {
    methods: ["GET"]
    pattern: '/api/v1/progress-reports/:id/pdf'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/progress_reports/progress_reports_controller').default['pdf']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/progress_reports/progress_reports_controller').default['pdf']>>>
    }
  }
  'progress_reports.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/progress-reports/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/progress_reports/report_validator.js').updateReportValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/progress_reports/report_validator.js').updateReportValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/progress_reports/progress_reports_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/progress_reports/progress_reports_controller').default['update']>>>
    }
  }
  'progress_reports.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/progress-reports/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/progress_reports/progress_reports_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/progress_reports/progress_reports_controller').default['destroy']>>>
    }
  }
  'progress_reports.publish': {
    methods: ["POST"]
    pattern: '/api/v1/progress-reports/:id/publication'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/progress_reports/progress_reports_controller').default['publish']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/progress_reports/progress_reports_controller').default['publish']>>>
    }
  }
  'progress_reports.withdraw': {
    methods: ["DELETE"]
    pattern: '/api/v1/progress-reports/:id/publication'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/progress_reports/progress_reports_controller').default['withdraw']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/progress_reports/progress_reports_controller').default['withdraw']>>>
    }
  }
  'progress_reports.draft_cohort': {
    methods: ["POST"]
    pattern: '/api/v1/cohorts/:id/progress-reports'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/progress_reports/report_validator.js').draftsValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/academic/progress_reports/report_validator.js').draftsValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/progress_reports/progress_reports_controller').default['draftCohort']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/progress_reports/progress_reports_controller').default['draftCohort']>>>
    }
  }
  'progress_reports.publish_cohort': {
    methods: ["POST"]
    pattern: '/api/v1/cohorts/:id/progress-reports/publication'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/progress_reports/progress_reports_controller').default['publishCohort']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/progress_reports/progress_reports_controller').default['publishCohort']>>>
    }
  }
  'tutor_changes.store': {
    methods: ["POST"]
    pattern: '/api/v1/tutor-changes'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/tutor_changes/proposal_validator.js').proposalValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/tutor_changes/proposal_validator.js').proposalValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/tutor_changes/tutor_changes_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/tutor_changes/tutor_changes_controller').default['store']>>>
    }
  }
  'reception.scan': {
    methods: ["POST"]
    pattern: '/api/v1/card-scans'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/reception/reception_validator.js').cardScanValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/reception/reception_validator.js').cardScanValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/reception/reception_controller').default['scan']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/reception/reception_controller').default['scan']>>>
    }
  }
  'reception.check_in': {
    methods: ["POST"]
    pattern: '/api/v1/visits/check-in'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/reception/reception_validator.js').byNameValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/reception/reception_validator.js').byNameValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/reception/reception_controller').default['checkIn']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/reception/reception_controller').default['checkIn']>>>
    }
  }
  'reception.check_out': {
    methods: ["POST"]
    pattern: '/api/v1/visits/check-out'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/academic/reception/reception_validator.js').byNameValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/academic/reception/reception_validator.js').byNameValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/reception/reception_controller').default['checkOut']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/reception/reception_controller').default['checkOut']>>>
    }
  }
  'visits.index': {
    methods: ["GET"]
    pattern: '/api/v1/visits'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/reception/visits_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/reception/visits_controller').default['index']>>>
    }
  }
  'visits.close': {
    methods: ["POST"]
    pattern: '/api/v1/visits/:id/closure'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/reception/visits_controller').default['close']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/reception/visits_controller').default['close']>>>
    }
  }
  'visits.roll_call': {
    methods: ["GET"]
    pattern: '/api/v1/roll-call'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/reception/visits_controller').default['rollCall']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/reception/visits_controller').default['rollCall']>>>
    }
  }
  'student_cards.print': {
    methods: ["GET"]
    pattern: '/api/v1/student-cards'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: ExtractQueryForGet<InferInput<(typeof import('#app/academic/reception/reception_validator.js').studentCardsValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/reception/student_cards_controller').default['print']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/reception/student_cards_controller').default['print']>>>
    }
  }
  'student_cards.show': {
    methods: ["GET"]
    pattern: '/api/v1/users/:id/code'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/reception/student_cards_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/reception/student_cards_controller').default['show']>>>
    }
  }
  'student_cards.store': {
    methods: ["POST"]
    pattern: '/api/v1/users/:id/code'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/reception/student_cards_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/reception/student_cards_controller').default['store']>>>
    }
  }
  'student_cards.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/users/:id/code'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/academic/reception/student_cards_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/academic/reception/student_cards_controller').default['destroy']>>>
    }
  }
  'gamification.show': {
    methods: ["GET"]
    pattern: '/api/v1/users/:id/gamification'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/gamification/profiles/gamification_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/gamification/profiles/gamification_controller').default['show']>>>
    }
  }
  'gamification.celebrate': {
    methods: ["POST"]
    pattern: '/api/v1/me/celebrations'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/gamification/profiles/gamification_controller').default['celebrate']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/gamification/profiles/gamification_controller').default['celebrate']>>>
    }
  }
  'leaderboard.show': {
    methods: ["GET"]
    pattern: '/api/v1/leaderboard'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: ExtractQueryForGet<InferInput<(typeof import('#app/gamification/leaderboards/leaderboard_validator.js').leaderboardValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/gamification/leaderboards/leaderboard_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/gamification/leaderboards/leaderboard_controller').default['show']>>>
    }
  }
  'xp_entries.index': {
    methods: ["GET"]
    pattern: '/api/v1/xp-entries'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/gamification/xp/xp_entries_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/gamification/xp/xp_entries_controller').default['index']>>>
    }
  }
  'xp_entries.store': {
    methods: ["POST"]
    pattern: '/api/v1/xp-entries'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/gamification/xp/adjustment_validator.js').adjustmentValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/gamification/xp/adjustment_validator.js').adjustmentValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/gamification/xp/xp_entries_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/gamification/xp/xp_entries_controller').default['store']>>>
    }
  }
  'xp_settings.show': {
    methods: ["GET"]
    pattern: '/api/v1/xp-settings'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/gamification/settings/xp_settings_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/gamification/settings/xp_settings_controller').default['show']>>>
    }
  }
  'xp_settings.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/xp-settings'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/gamification/settings/xp_settings_validator.js').xpSettingsValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/gamification/settings/xp_settings_validator.js').xpSettingsValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/gamification/settings/xp_settings_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/gamification/settings/xp_settings_controller').default['update']>>>
    }
  }
  'badge_rules.index': {
    methods: ["GET"]
    pattern: '/api/v1/badge-rules'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/gamification/badges/badge_rules_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/gamification/badges/badge_rules_controller').default['index']>>>
    }
  }
  'badge_rules.store': {
    methods: ["POST"]
    pattern: '/api/v1/badge-rules'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/gamification/badges/badge_rule_validator.js').createBadgeRuleValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/gamification/badges/badge_rule_validator.js').createBadgeRuleValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/gamification/badges/badge_rules_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/gamification/badges/badge_rules_controller').default['store']>>>
    }
  }
  'badge_rules.show': {
    methods: ["GET"]
    pattern: '/api/v1/badge-rules/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/gamification/badges/badge_rules_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/gamification/badges/badge_rules_controller').default['show']>>>
    }
  }
  'badge_rules.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/badge-rules/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/gamification/badges/badge_rule_validator.js').updateBadgeRuleValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/gamification/badges/badge_rule_validator.js').updateBadgeRuleValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/gamification/badges/badge_rules_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/gamification/badges/badge_rules_controller').default['update']>>>
    }
  }
  'badge_rules.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/badge-rules/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/gamification/badges/badge_rules_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/gamification/badges/badge_rules_controller').default['destroy']>>>
    }
  }
  'badge_awards.store': {
    methods: ["POST"]
    pattern: '/api/v1/badge-awards'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/gamification/badges/badge_rule_validator.js').badgeAwardValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/gamification/badges/badge_rule_validator.js').badgeAwardValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/gamification/badges/badge_awards_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/gamification/badges/badge_awards_controller').default['store']>>>
    }
  }
  'badge_awards.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/badge-awards/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/gamification/badges/badge_awards_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/gamification/badges/badge_awards_controller').default['destroy']>>>
    }
  }
  'invoices.index': {
    methods: ["GET"]
    pattern: '/api/v1/invoices'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/invoices/invoices_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/invoices/invoices_controller').default['index']>>>
    }
  }
  'invoices.store': {
    methods: ["POST"]
    pattern: '/api/v1/invoices'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/invoices/invoice_validator.js').createInvoiceValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/finance/invoices/invoice_validator.js').createInvoiceValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/invoices/invoices_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/invoices/invoices_controller').default['store']>>>
    }
  }
  'invoices.show': {
    methods: ["GET"]
    pattern: '/api/v1/invoices/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/invoices/invoices_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/invoices/invoices_controller').default['show']>>>
    }
  }
  'invoices.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/invoices/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/invoices/invoice_validator.js').updateInvoiceValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/finance/invoices/invoice_validator.js').updateInvoiceValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/invoices/invoices_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/invoices/invoices_controller').default['update']>>>
    }
  }
  'invoices.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/invoices/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/invoices/invoices_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/invoices/invoices_controller').default['destroy']>>>
    }
  }
  'invoices.issue': {
    methods: ["POST"]
    pattern: '/api/v1/invoices/:id/issue'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/invoices/invoices_controller').default['issue']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/invoices/invoices_controller').default['issue']>>>
    }
  }
  'invoices.void': {
    methods: ["POST"]
    pattern: '/api/v1/invoices/:id/void'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/invoices/invoice_validator.js').voidInvoiceValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/finance/invoices/invoice_validator.js').voidInvoiceValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/invoices/invoices_controller').default['void']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/invoices/invoices_controller').default['void']>>>
    }
  }
  'plans.index': {
    methods: ["GET"]
    pattern: '/api/v1/fee-plans'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/plans/fee_plans_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/plans/fee_plans_controller').default['index']>>>
    }
  }
  'plans.store': {
    methods: ["POST"]
    pattern: '/api/v1/fee-plans'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/billing/plans/fee_plan_validator.js').createFeePlanValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/finance/billing/plans/fee_plan_validator.js').createFeePlanValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/plans/fee_plans_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/plans/fee_plans_controller').default['store']>>>
    }
  }
  'plans.show': {
    methods: ["GET"]
    pattern: '/api/v1/fee-plans/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/plans/fee_plans_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/plans/fee_plans_controller').default['show']>>>
    }
  }
  'plans.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/fee-plans/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/billing/plans/fee_plan_validator.js').updateFeePlanValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/finance/billing/plans/fee_plan_validator.js').updateFeePlanValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/plans/fee_plans_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/plans/fee_plans_controller').default['update']>>>
    }
  }
  'plans.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/fee-plans/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/plans/fee_plans_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/plans/fee_plans_controller').default['destroy']>>>
    }
  }
  'fee_assignments.index': {
    methods: ["GET"]
    pattern: '/api/v1/fee-assignments'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/assignments/fee_assignments_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/assignments/fee_assignments_controller').default['index']>>>
    }
  }
  'fee_assignments.store': {
    methods: ["POST"]
    pattern: '/api/v1/fee-assignments'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/billing/assignments/fee_assignment_validator.js').createFeeAssignmentValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/finance/billing/assignments/fee_assignment_validator.js').createFeeAssignmentValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/assignments/fee_assignments_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/assignments/fee_assignments_controller').default['store']>>>
    }
  }
  'fee_assignments.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/fee-assignments/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/billing/assignments/fee_assignment_validator.js').updateFeeAssignmentValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/finance/billing/assignments/fee_assignment_validator.js').updateFeeAssignmentValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/assignments/fee_assignments_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/assignments/fee_assignments_controller').default['update']>>>
    }
  }
  'fee_assignments.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/fee-assignments/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/assignments/fee_assignments_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/assignments/fee_assignments_controller').default['destroy']>>>
    }
  }
  'fee_assignments.cohorts': {
    methods: ["GET"]
    pattern: '/api/v1/fee-cohorts'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: ExtractQueryForGet<InferInput<(typeof import('#app/finance/billing/assignments/fee_assignment_validator.js').cohortSearchValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/assignments/fee_assignments_controller').default['cohorts']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/assignments/fee_assignments_controller').default['cohorts']>>>
    }
  }
  'scholarships.index': {
    methods: ["GET"]
    pattern: '/api/v1/scholarships'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/scholarships/scholarships_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/scholarships/scholarships_controller').default['index']>>>
    }
  }
  'scholarships.store': {
    methods: ["POST"]
    pattern: '/api/v1/scholarships'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/billing/scholarships/scholarship_validator.js').createScholarshipValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/finance/billing/scholarships/scholarship_validator.js').createScholarshipValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/scholarships/scholarships_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/scholarships/scholarships_controller').default['store']>>>
    }
  }
  'scholarships.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/scholarships/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/billing/scholarships/scholarship_validator.js').updateScholarshipValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/finance/billing/scholarships/scholarship_validator.js').updateScholarshipValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/scholarships/scholarships_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/scholarships/scholarships_controller').default['update']>>>
    }
  }
  'scholarships.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/scholarships/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/scholarships/scholarships_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/scholarships/scholarships_controller').default['destroy']>>>
    }
  }
  'student_fees.show': {
    methods: ["GET"]
    pattern: '/api/v1/users/:id/fees'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/payers/student_fees_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/payers/student_fees_controller').default['show']>>>
    }
  }
  'student_fees.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/users/:id/fees'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/billing/payers/choose_payer.js').payerValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/finance/billing/payers/choose_payer.js').payerValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/payers/student_fees_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/payers/student_fees_controller').default['update']>>>
    }
  }
  'runs.index': {
    methods: ["GET"]
    pattern: '/api/v1/billing-runs'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/runs/billing_runs_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/runs/billing_runs_controller').default['index']>>>
    }
  }
  'runs.store': {
    methods: ["POST"]
    pattern: '/api/v1/billing-runs'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/billing/runs/billing_run_validator.js').startRunValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/finance/billing/runs/billing_run_validator.js').startRunValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/runs/billing_runs_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/runs/billing_runs_controller').default['store']>>>
    }
  }
  'runs.show': {
    methods: ["GET"]
    pattern: '/api/v1/billing-runs/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/runs/billing_runs_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/runs/billing_runs_controller').default['show']>>>
    }
  }
  'runs.without_plan': {
    methods: ["GET"]
    pattern: '/api/v1/billing-runs/:id/without-plan'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/runs/billing_runs_controller').default['withoutPlan']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/runs/billing_runs_controller').default['withoutPlan']>>>
    }
  }
  'runs.issue': {
    methods: ["POST"]
    pattern: '/api/v1/billing-runs/:id/issue'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/runs/billing_runs_controller').default['issue']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/runs/billing_runs_controller').default['issue']>>>
    }
  }
  'runs.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/billing-runs/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/runs/billing_runs_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/runs/billing_runs_controller').default['destroy']>>>
    }
  }
  'runs.items': {
    methods: ["GET"]
    pattern: '/api/v1/billing-run-items'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/runs/billing_runs_controller').default['items']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/runs/billing_runs_controller').default['items']>>>
    }
  }
  'runs.update_item': {
    methods: ["PATCH"]
    pattern: '/api/v1/billing-run-items/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/billing/runs/billing_run_validator.js').runItemValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/finance/billing/runs/billing_run_validator.js').runItemValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/runs/billing_runs_controller').default['updateItem']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/runs/billing_runs_controller').default['updateItem']>>>
    }
  }
  'schedule.show': {
    methods: ["GET"]
    pattern: '/api/v1/billing-schedule'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/schedule/billing_schedule_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/schedule/billing_schedule_controller').default['show']>>>
    }
  }
  'schedule.update': {
    methods: ["PUT"]
    pattern: '/api/v1/billing-schedule'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/billing/schedule/keep_schedule.js').scheduleValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/finance/billing/schedule/keep_schedule.js').scheduleValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/schedule/billing_schedule_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/schedule/billing_schedule_controller').default['update']>>>
    }
  }
  'credits.index': {
    methods: ["GET"]
    pattern: '/api/v1/fee-credits'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/credits/fee_credits_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/credits/fee_credits_controller').default['index']>>>
    }
  }
  'credits.decide': {
    methods: ["POST"]
    pattern: '/api/v1/fee-credits/:id/decision'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/billing/credits/fee_credits_controller').default['decide']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/billing/credits/fee_credits_controller').default['decide']>>>
    }
  }
  'payments.index': {
    methods: ["GET"]
    pattern: '/api/v1/payments'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/payments/payments_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/payments/payments_controller').default['index']>>>
    }
  }
  'payments.store': {
    methods: ["POST"]
    pattern: '/api/v1/payments'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/payments/payment_validator.js').createPaymentValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/finance/payments/payment_validator.js').createPaymentValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/payments/payments_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/payments/payments_controller').default['store']>>>
    }
  }
  'payments.show': {
    methods: ["GET"]
    pattern: '/api/v1/payments/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/payments/payments_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/payments/payments_controller').default['show']>>>
    }
  }
  'payments.allocate': {
    methods: ["POST"]
    pattern: '/api/v1/payments/:id/allocations'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/payments/payment_validator.js').allocateValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/finance/payments/payment_validator.js').allocateValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/payments/payments_controller').default['allocate']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/payments/payments_controller').default['allocate']>>>
    }
  }
  'payments.reverse': {
    methods: ["POST"]
    pattern: '/api/v1/payments/:id/reversal'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/payments/payment_validator.js').reversalValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/finance/payments/payment_validator.js').reversalValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/payments/payments_controller').default['reverse']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/payments/payments_controller').default['reverse']>>>
    }
  }
  'student_accounts.show': {
    methods: ["GET"]
    pattern: '/api/v1/users/:id/balance'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/accounts/student_accounts_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/accounts/student_accounts_controller').default['show']>>>
    }
  }
  'student_accounts.ledger': {
    methods: ["GET"]
    pattern: '/api/v1/ledger-entries'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/accounts/student_accounts_controller').default['ledger']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/accounts/student_accounts_controller').default['ledger']>>>
    }
  }
  'refunds.index': {
    methods: ["GET"]
    pattern: '/api/v1/refunds'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/refunds/refunds_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/refunds/refunds_controller').default['index']>>>
    }
  }
  'refunds.store': {
    methods: ["POST"]
    pattern: '/api/v1/refunds'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/refunds/refund_validator.js').createRefundValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/finance/refunds/refund_validator.js').createRefundValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/refunds/refunds_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/refunds/refunds_controller').default['store']>>>
    }
  }
  'refunds.show': {
    methods: ["GET"]
    pattern: '/api/v1/refunds/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/refunds/refunds_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/refunds/refunds_controller').default['show']>>>
    }
  }
  'refunds.reverse': {
    methods: ["POST"]
    pattern: '/api/v1/refunds/:id/reversal'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/payments/payment_validator.js').reversalValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/finance/payments/payment_validator.js').reversalValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/refunds/refunds_controller').default['reverse']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/refunds/refunds_controller').default['reverse']>>>
    }
  }
  'credit_notes.index': {
    methods: ["GET"]
    pattern: '/api/v1/credit-notes'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/credit_notes/credit_notes_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/credit_notes/credit_notes_controller').default['index']>>>
    }
  }
  'credit_notes.store': {
    methods: ["POST"]
    pattern: '/api/v1/credit-notes'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/credit_notes/credit_note_validator.js').createCreditNoteValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/finance/credit_notes/credit_note_validator.js').createCreditNoteValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/credit_notes/credit_notes_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/credit_notes/credit_notes_controller').default['store']>>>
    }
  }
  'credit_notes.show': {
    methods: ["GET"]
    pattern: '/api/v1/credit-notes/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/credit_notes/credit_notes_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/credit_notes/credit_notes_controller').default['show']>>>
    }
  }
  'credit_notes.lines': {
    methods: ["GET"]
    pattern: '/api/v1/invoices/:id/creditable-lines'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/credit_notes/credit_notes_controller').default['lines']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/credit_notes/credit_notes_controller').default['lines']>>>
    }
  }
  'fee_waivers.index': {
    methods: ["GET"]
    pattern: '/api/v1/fee-waivers'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/fee_waivers/fee_waivers_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/fee_waivers/fee_waivers_controller').default['index']>>>
    }
  }
  'fee_waivers.store': {
    methods: ["POST"]
    pattern: '/api/v1/fee-waivers'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/fee_waivers/fee_waiver_validator.js').createFeeWaiverValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/finance/fee_waivers/fee_waiver_validator.js').createFeeWaiverValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/fee_waivers/fee_waivers_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/fee_waivers/fee_waivers_controller').default['store']>>>
    }
  }
  'tickets.index': {
    methods: ["GET"]
    pattern: '/api/v1/tickets'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/tickets/tickets_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/tickets/tickets_controller').default['index']>>>
    }
  }
  'tickets.store': {
    methods: ["POST"]
    pattern: '/api/v1/tickets'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/operations/tickets/ticket_validator.js').createTicketValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/operations/tickets/ticket_validator.js').createTicketValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/tickets/tickets_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/tickets/tickets_controller').default['store']>>>
    }
  }
  'tickets.show': {
    methods: ["GET"]
    pattern: '/api/v1/tickets/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/tickets/tickets_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/tickets/tickets_controller').default['show']>>>
    }
  }
  'tickets.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/tickets/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/operations/tickets/ticket_validator.js').updateTicketValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/operations/tickets/ticket_validator.js').updateTicketValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/tickets/tickets_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/tickets/tickets_controller').default['update']>>>
    }
  }
  'tickets.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/tickets/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/tickets/tickets_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/tickets/tickets_controller').default['destroy']>>>
    }
  }
  'tickets.resolve': {
    methods: ["POST"]
    pattern: '/api/v1/tickets/:id/resolution'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/tickets/tickets_controller').default['resolve']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/tickets/tickets_controller').default['resolve']>>>
    }
  }
  'tickets.comment': {
    methods: ["POST"]
    pattern: '/api/v1/tickets/:id/comments'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/operations/tickets/ticket_validator.js').commentValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/operations/tickets/ticket_validator.js').commentValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/tickets/tickets_controller').default['comment']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/tickets/tickets_controller').default['comment']>>>
    }
  }
  'tickets.attach': {
    methods: ["POST"]
    pattern: '/api/v1/tickets/:id/attachments'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/operations/tickets/ticket_validator.js').attachmentValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/operations/tickets/ticket_validator.js').attachmentValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/tickets/tickets_controller').default['attach']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/tickets/tickets_controller').default['attach']>>>
    }
  }
  'tickets.download': {
    methods: ["GET"]
    pattern: '/api/v1/ticket-attachments/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/tickets/tickets_controller').default['download']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/tickets/tickets_controller').default['download']>>>
    }
  }
  'tickets.choices': {
    methods: ["GET"]
    pattern: '/api/v1/ticket-choices'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/tickets/tickets_controller').default['choices']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/tickets/tickets_controller').default['choices']>>>
    }
  }
  'sla_targets.index': {
    methods: ["GET"]
    pattern: '/api/v1/sla-targets'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/tickets/sla/sla_targets_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/tickets/sla/sla_targets_controller').default['index']>>>
    }
  }
  'sla_targets.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/sla-targets'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/tickets/sla/sla_targets_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/tickets/sla/sla_targets_controller').default['update']>>>
    }
  }
  'assets.index': {
    methods: ["GET"]
    pattern: '/api/v1/assets'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/assets/assets_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/assets/assets_controller').default['index']>>>
    }
  }
  'assets.store': {
    methods: ["POST"]
    pattern: '/api/v1/assets'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/operations/assets/asset_validator.js').createAssetValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/operations/assets/asset_validator.js').createAssetValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/assets/assets_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/assets/assets_controller').default['store']>>>
    }
  }
  'assets.show': {
    methods: ["GET"]
    pattern: '/api/v1/assets/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/assets/assets_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/assets/assets_controller').default['show']>>>
    }
  }
  'assets.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/assets/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/operations/assets/asset_validator.js').updateAssetValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/operations/assets/asset_validator.js').updateAssetValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/assets/assets_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/assets/assets_controller').default['update']>>>
    }
  }
  'assets.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/assets/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/assets/assets_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/assets/assets_controller').default['destroy']>>>
    }
  }
  'asset_labels.print': {
    methods: ["GET"]
    pattern: '/api/v1/asset-labels'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: ExtractQueryForGet<InferInput<(typeof import('#app/operations/assets/labels/label_validator.js').assetLabelsValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/assets/labels/asset_labels_controller').default['print']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/assets/labels/asset_labels_controller').default['print']>>>
    }
  }
  'asset_labels.show': {
    methods: ["GET"]
    pattern: '/api/v1/assets/:id/code'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/assets/labels/asset_labels_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/assets/labels/asset_labels_controller').default['show']>>>
    }
  }
  'asset_labels.store': {
    methods: ["POST"]
    pattern: '/api/v1/assets/:id/code'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/assets/labels/asset_labels_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/assets/labels/asset_labels_controller').default['store']>>>
    }
  }
  'asset_labels.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/assets/:id/code'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/assets/labels/asset_labels_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/assets/labels/asset_labels_controller').default['destroy']>>>
    }
  }
  'asset_labels.scanned': {
    methods: ["POST"]
    pattern: '/api/v1/asset-scans'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/operations/assets/labels/label_validator.js').labelScanValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/operations/assets/labels/label_validator.js').labelScanValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/assets/labels/asset_labels_controller').default['scanned']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/assets/labels/asset_labels_controller').default['scanned']>>>
    }
  }
  'loans.index': {
    methods: ["GET"]
    pattern: '/api/v1/asset-loans'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/assets/loans/loans_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/assets/loans/loans_controller').default['index']>>>
    }
  }
  'loans.store': {
    methods: ["POST"]
    pattern: '/api/v1/asset-loans'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/assets/loans/loans_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/assets/loans/loans_controller').default['store']>>>
    }
  }
  'loans.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/asset-loans/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/assets/loans/loans_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/assets/loans/loans_controller').default['update']>>>
    }
  }
  'loans.take_back': {
    methods: ["POST"]
    pattern: '/api/v1/asset-loans/:id/return'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/assets/loans/loans_controller').default['takeBack']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/assets/loans/loans_controller').default['takeBack']>>>
    }
  }
  'stock_movements.index': {
    methods: ["GET"]
    pattern: '/api/v1/stock-movements'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/assets/stock/stock_movements_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/assets/stock/stock_movements_controller').default['index']>>>
    }
  }
  'stock_movements.store': {
    methods: ["POST"]
    pattern: '/api/v1/stock-movements'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/operations/assets/stock/stock_movements_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/operations/assets/stock/stock_movements_controller').default['store']>>>
    }
  }
  'money_papers.invoice': {
    methods: ["GET"]
    pattern: '/api/v1/invoices/:id/pdf'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/papers/papers_controller').default['invoice']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/papers/papers_controller').default['invoice']>>>
    }
  }
  'money_papers.credit_note': {
    methods: ["GET"]
    pattern: '/api/v1/credit-notes/:id/pdf'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/papers/papers_controller').default['creditNote']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/papers/papers_controller').default['creditNote']>>>
    }
  }
  'money_papers.receipt': {
    methods: ["GET"]
    pattern: '/api/v1/payments/:id/pdf'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/papers/papers_controller').default['receipt']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/papers/papers_controller').default['receipt']>>>
    }
  }
  'money_papers.statement': {
    methods: ["GET"]
    pattern: '/api/v1/users/:id/statement/pdf'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/papers/papers_controller').default['statement']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/papers/papers_controller').default['statement']>>>
    }
  }
  'invoice_reminders.index': {
    methods: ["GET"]
    pattern: '/api/v1/invoices/:id/reminders'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/papers/reminders/reminders_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/papers/reminders/reminders_controller').default['index']>>>
    }
  }
  'invoice_reminders.store': {
    methods: ["POST"]
    pattern: '/api/v1/invoices/:id/reminders'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/papers/reminders/reminders_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/papers/reminders/reminders_controller').default['store']>>>
    }
  }
  'invoice_reminders.schedule': {
    methods: ["GET"]
    pattern: '/api/v1/reminder-schedule'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/papers/reminders/reminders_controller').default['schedule']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/papers/reminders/reminders_controller').default['schedule']>>>
    }
  }
  'invoice_reminders.change_schedule': {
    methods: ["PUT"]
    pattern: '/api/v1/reminder-schedule'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/papers/reminders/reminder_schedule.js').reminderScheduleValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/finance/papers/reminders/reminder_schedule.js').reminderScheduleValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/papers/reminders/reminders_controller').default['changeSchedule']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/papers/reminders/reminders_controller').default['changeSchedule']>>>
    }
  }
  'checkouts.options': {
    methods: ["GET"]
    pattern: '/api/v1/payment-options'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/online_payments/checkouts/checkouts_controller').default['options']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/online_payments/checkouts/checkouts_controller').default['options']>>>
    }
  }
  'checkouts.index': {
    methods: ["GET"]
    pattern: '/api/v1/checkouts'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/online_payments/checkouts/checkouts_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/online_payments/checkouts/checkouts_controller').default['index']>>>
    }
  }
  'checkouts.store': {
    methods: ["POST"]
    pattern: '/api/v1/checkouts'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/online_payments/checkouts/checkouts_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/online_payments/checkouts/checkouts_controller').default['store']>>>
    }
  }
  'checkouts.show': {
    methods: ["GET"]
    pattern: '/api/v1/checkouts/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/online_payments/checkouts/checkouts_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/online_payments/checkouts/checkouts_controller').default['show']>>>
    }
  }
  'stripe_account.show': {
    methods: ["GET"]
    pattern: '/api/v1/stripe-account'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/online_payments/stripe/stripe_account_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/online_payments/stripe/stripe_account_controller').default['show']>>>
    }
  }
  'stripe_account.update': {
    methods: ["PUT"]
    pattern: '/api/v1/stripe-account'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/online_payments/stripe/connect_stripe.js').stripeKeysValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/finance/online_payments/stripe/connect_stripe.js').stripeKeysValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/online_payments/stripe/stripe_account_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/online_payments/stripe/stripe_account_controller').default['update']>>>
    }
  }
  'stripe_account.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/stripe-account'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/online_payments/stripe/stripe_account_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/online_payments/stripe/stripe_account_controller').default['destroy']>>>
    }
  }
  'stripe_webhooks.store': {
    methods: ["POST"]
    pattern: '/api/v1/stripe-webhooks/:centreId'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { centreId: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/online_payments/webhooks/stripe_webhooks_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/online_payments/webhooks/stripe_webhooks_controller').default['store']>>>
    }
  }
  'bank_account.show': {
    methods: ["GET"]
    pattern: '/api/v1/bank-account'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/bank/details/bank_account_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/bank/details/bank_account_controller').default['show']>>>
    }
  }
  'bank_account.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/bank-account'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/bank/details/bank_account_validator.js').bankAccountValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/finance/bank/details/bank_account_validator.js').bankAccountValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/bank/details/bank_account_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/bank/details/bank_account_controller').default['update']>>>
    }
  }
  'bank_lines.index': {
    methods: ["GET"]
    pattern: '/api/v1/bank-lines'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/bank/lines/bank_lines_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/bank/lines/bank_lines_controller').default['index']>>>
    }
  }
  'bank_lines.show': {
    methods: ["GET"]
    pattern: '/api/v1/bank-lines/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/bank/lines/bank_lines_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/bank/lines/bank_lines_controller').default['show']>>>
    }
  }
  'bank_lines.match': {
    methods: ["POST"]
    pattern: '/api/v1/bank-lines/:id/match'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/bank/lines/bank_lines_controller').default['match']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/bank/lines/bank_lines_controller').default['match']>>>
    }
  }
  'bank_lines.set_aside': {
    methods: ["POST"]
    pattern: '/api/v1/bank-lines/:id/set-aside'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/bank/lines/bank_lines_controller').default['setAside']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/bank/lines/bank_lines_controller').default['setAside']>>>
    }
  }
  'bank_lines.reopen': {
    methods: ["POST"]
    pattern: '/api/v1/bank-lines/:id/reopening'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/bank/lines/bank_lines_controller').default['reopen']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/bank/lines/bank_lines_controller').default['reopen']>>>
    }
  }
  'bank_matches.show': {
    methods: ["GET"]
    pattern: '/api/v1/bank-matching'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/bank/matching/bank_matches_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/bank/matching/bank_matches_controller').default['show']>>>
    }
  }
  'bank_matches.confirm': {
    methods: ["POST"]
    pattern: '/api/v1/bank-matching/confirmation'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/bank/matching/bank_matches_controller').default['confirm']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/bank/matching/bank_matches_controller').default['confirm']>>>
    }
  }
  'pay_rates.index': {
    methods: ["GET"]
    pattern: '/api/v1/pay-rates'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/rates/pay_rates_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/rates/pay_rates_controller').default['index']>>>
    }
  }
  'pay_rates.store': {
    methods: ["POST"]
    pattern: '/api/v1/pay-rates'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/tutor_pay/rates/pay_rate_validator.js').createRateValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/finance/tutor_pay/rates/pay_rate_validator.js').createRateValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/rates/pay_rates_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/rates/pay_rates_controller').default['store']>>>
    }
  }
  'pay_rates.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/pay-rates/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/tutor_pay/rates/pay_rate_validator.js').updateRateValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/finance/tutor_pay/rates/pay_rate_validator.js').updateRateValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/rates/pay_rates_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/rates/pay_rates_controller').default['update']>>>
    }
  }
  'pay_rates.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/pay-rates/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/rates/pay_rates_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/rates/pay_rates_controller').default['destroy']>>>
    }
  }
  'timesheets.so_far': {
    methods: ["GET"]
    pattern: '/api/v1/me/pay'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['soFar']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['soFar']>>>
    }
  }
  'timesheets.index': {
    methods: ["GET"]
    pattern: '/api/v1/timesheets'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['index']>>>
    }
  }
  'timesheets.store': {
    methods: ["POST"]
    pattern: '/api/v1/timesheets'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/tutor_pay/timesheets/timesheet_validator.js').payPeriodValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/finance/tutor_pay/timesheets/timesheet_validator.js').payPeriodValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['store']>>>
    }
  }
  'timesheets.show': {
    methods: ["GET"]
    pattern: '/api/v1/timesheets/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['show']>>>
    }
  }
  'timesheets.pdf': {
    methods: ["GET"]
    pattern: '/api/v1/timesheets/:id/pdf'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['pdf']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['pdf']>>>
    }
  }
  'timesheets.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/timesheets/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['destroy']>>>
    }
  }
  'timesheets.approve': {
    methods: ["POST"]
    pattern: '/api/v1/timesheets/:id/approval'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/tutor_pay/timesheets/timesheet_validator.js').approvalValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/finance/tutor_pay/timesheets/timesheet_validator.js').approvalValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['approve']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['approve']>>>
    }
  }
  'timesheets.reopen': {
    methods: ["DELETE"]
    pattern: '/api/v1/timesheets/:id/approval'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['reopen']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['reopen']>>>
    }
  }
  'timesheets.lock': {
    methods: ["POST"]
    pattern: '/api/v1/timesheets/:id/lock'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['lock']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['lock']>>>
    }
  }
  'timesheets.adjust': {
    methods: ["POST"]
    pattern: '/api/v1/timesheets/:id/adjustments'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/finance/tutor_pay/timesheets/timesheet_validator.js').adjustmentValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/finance/tutor_pay/timesheets/timesheet_validator.js').adjustmentValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['adjust']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['adjust']>>>
    }
  }
  'timesheets.lines': {
    methods: ["GET"]
    pattern: '/api/v1/timesheet-lines'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['lines']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['lines']>>>
    }
  }
  'timesheets.remove_line': {
    methods: ["DELETE"]
    pattern: '/api/v1/timesheet-lines/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['removeLine']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/finance/tutor_pay/timesheets/timesheets_controller').default['removeLine']>>>
    }
  }
  'audit_events.index': {
    methods: ["GET"]
    pattern: '/api/v1/audit-events'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/governance/audit/audit_events_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/governance/audit/audit_events_controller').default['index']>>>
    }
  }
  'audit_events.show': {
    methods: ["GET"]
    pattern: '/api/v1/audit-events/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/governance/audit/audit_events_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/governance/audit/audit_events_controller').default['show']>>>
    }
  }
  'approvals.index': {
    methods: ["GET"]
    pattern: '/api/v1/approvals'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/governance/approvals/approvals_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/governance/approvals/approvals_controller').default['index']>>>
    }
  }
  'approvals.show': {
    methods: ["GET"]
    pattern: '/api/v1/approvals/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/governance/approvals/approvals_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/governance/approvals/approvals_controller').default['show']>>>
    }
  }
  'approvals.decide': {
    methods: ["POST"]
    pattern: '/api/v1/approvals/:id/decision'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/governance/approvals/decision_validator.js').decisionValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/governance/approvals/decision_validator.js').decisionValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/governance/approvals/approvals_controller').default['decide']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/governance/approvals/approvals_controller').default['decide']>>>
    }
  }
  'approvals.withdraw': {
    methods: ["POST"]
    pattern: '/api/v1/approvals/:id/withdrawal'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/governance/approvals/approvals_controller').default['withdraw']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/governance/approvals/approvals_controller').default['withdraw']>>>
    }
  }
  'documents.index': {
    methods: ["GET"]
    pattern: '/api/v1/documents'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/documents/documents/documents_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/documents/documents/documents_controller').default['index']>>>
    }
  }
  'documents.store': {
    methods: ["POST"]
    pattern: '/api/v1/documents'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/documents/documents/document_validator.js').createDocumentValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/documents/documents/document_validator.js').createDocumentValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/documents/documents/documents_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/documents/documents/documents_controller').default['store']>>>
    }
  }
  'documents.show': {
    methods: ["GET"]
    pattern: '/api/v1/documents/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/documents/documents/documents_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/documents/documents/documents_controller').default['show']>>>
    }
  }
  'documents.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/documents/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/documents/documents/document_validator.js').updateDocumentValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/documents/documents/document_validator.js').updateDocumentValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/documents/documents/documents_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/documents/documents/documents_controller').default['update']>>>
    }
  }
  'documents.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/documents/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/documents/documents/documents_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/documents/documents/documents_controller').default['destroy']>>>
    }
  }
  'documents.purge': {
    methods: ["POST"]
    pattern: '/api/v1/documents/:id/purge'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/documents/documents/documents_controller').default['purge']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/documents/documents/documents_controller').default['purge']>>>
    }
  }
  'documents.add_version': {
    methods: ["POST"]
    pattern: '/api/v1/documents/:id/versions'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/documents/documents/document_validator.js').addVersionValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/documents/documents/document_validator.js').addVersionValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/documents/documents/documents_controller').default['addVersion']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/documents/documents/documents_controller').default['addVersion']>>>
    }
  }
  'document_labels.print': {
    methods: ["GET"]
    pattern: '/api/v1/documents/:id/label'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQueryForGet<InferInput<(typeof import('#core').printValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/documents/labels/document_labels_controller').default['print']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/documents/labels/document_labels_controller').default['print']>>>
    }
  }
  'document_labels.show': {
    methods: ["GET"]
    pattern: '/api/v1/documents/:id/code'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/documents/labels/document_labels_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/documents/labels/document_labels_controller').default['show']>>>
    }
  }
  'document_labels.store': {
    methods: ["POST"]
    pattern: '/api/v1/documents/:id/code'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/documents/labels/document_labels_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/documents/labels/document_labels_controller').default['store']>>>
    }
  }
  'document_labels.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/documents/:id/code'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/documents/labels/document_labels_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/documents/labels/document_labels_controller').default['destroy']>>>
    }
  }
  'document_versions.file': {
    methods: ["GET"]
    pattern: '/api/v1/document-versions/:id/file'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/documents/versions/document_versions_controller').default['file']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/documents/versions/document_versions_controller').default['file']>>>
    }
  }
  'document_versions.thumbnail': {
    methods: ["GET"]
    pattern: '/api/v1/document-versions/:id/thumbnail'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/documents/versions/document_versions_controller').default['thumbnail']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/documents/versions/document_versions_controller').default['thumbnail']>>>
    }
  }
  'document_versions.picture': {
    methods: ["GET"]
    pattern: '/api/v1/document-versions/:id/picture'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/documents/versions/document_versions_controller').default['picture']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/documents/versions/document_versions_controller').default['picture']>>>
    }
  }
  'document_versions.annotations': {
    methods: ["GET"]
    pattern: '/api/v1/document-versions/:id/annotations'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/documents/versions/document_versions_controller').default['annotations']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/documents/versions/document_versions_controller').default['annotations']>>>
    }
  }
  'document_versions.annotate': {
    methods: ["PUT"]
    pattern: '/api/v1/document-versions/:id/annotations'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/documents/documents/document_validator.js').annotateValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/documents/documents/document_validator.js').annotateValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/documents/versions/document_versions_controller').default['annotate']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/documents/versions/document_versions_controller').default['annotate']>>>
    }
  }
  'document_versions.annotated_copy': {
    methods: ["GET"]
    pattern: '/api/v1/document-versions/:id/annotated-copy'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/documents/versions/document_versions_controller').default['annotatedCopy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/documents/versions/document_versions_controller').default['annotatedCopy']>>>
    }
  }
  'notifications.index': {
    methods: ["GET"]
    pattern: '/api/v1/notifications'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/inbox/notifications_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/inbox/notifications_controller').default['index']>>>
    }
  }
  'notifications.read': {
    methods: ["POST"]
    pattern: '/api/v1/notifications/read'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/notifications/inbox/notification_validator.js').readNotificationsValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/notifications/inbox/notification_validator.js').readNotificationsValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/inbox/notifications_controller').default['read']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/inbox/notifications_controller').default['read']>>>
    }
  }
  'message_deliveries.index': {
    methods: ["GET"]
    pattern: '/api/v1/message-deliveries'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/deliveries/message_deliveries_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/deliveries/message_deliveries_controller').default['index']>>>
    }
  }
  'message_deliveries.channels': {
    methods: ["GET"]
    pattern: '/api/v1/message-channels'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/deliveries/message_deliveries_controller').default['channels']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/deliveries/message_deliveries_controller').default['channels']>>>
    }
  }
  'message_deliveries.retry': {
    methods: ["POST"]
    pattern: '/api/v1/message-deliveries/:id/retry'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/deliveries/message_deliveries_controller').default['retry']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/deliveries/message_deliveries_controller').default['retry']>>>
    }
  }
  'message_templates.index': {
    methods: ["GET"]
    pattern: '/api/v1/message-templates'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/templates/message_templates_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/templates/message_templates_controller').default['index']>>>
    }
  }
  'message_templates.store': {
    methods: ["POST"]
    pattern: '/api/v1/message-templates'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/notifications/templates/template_validator.js').templateValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/notifications/templates/template_validator.js').templateValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/templates/message_templates_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/templates/message_templates_controller').default['store']>>>
    }
  }
  'message_templates.preview': {
    methods: ["POST"]
    pattern: '/api/v1/message-templates/preview'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/notifications/templates/template_validator.js').templateValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/notifications/templates/template_validator.js').templateValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/templates/message_templates_controller').default['preview']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/templates/message_templates_controller').default['preview']>>>
    }
  }
  'message_templates.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/message-templates/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/notifications/templates/template_validator.js').updateTemplateValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/notifications/templates/template_validator.js').updateTemplateValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/templates/message_templates_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/templates/message_templates_controller').default['update']>>>
    }
  }
  'message_templates.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/message-templates/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/templates/message_templates_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/templates/message_templates_controller').default['destroy']>>>
    }
  }
  'notification_preferences.show': {
    methods: ["GET"]
    pattern: '/api/v1/me/notification-preferences'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/preferences/notification_preferences_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/preferences/notification_preferences_controller').default['show']>>>
    }
  }
  'notification_preferences.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/me/notification-preferences'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/notifications/preferences/preference_validator.js').preferencesValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/notifications/preferences/preference_validator.js').preferencesValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/preferences/notification_preferences_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/preferences/notification_preferences_controller').default['update']>>>
    }
  }
  'push_subscriptions.store': {
    methods: ["POST"]
    pattern: '/api/v1/me/push-subscriptions'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/notifications/push/subscribe.js').subscriptionValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/notifications/push/subscribe.js').subscriptionValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/push/push_subscriptions_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/push/push_subscriptions_controller').default['store']>>>
    }
  }
  'push_subscriptions.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/me/push-subscriptions/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/push/push_subscriptions_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/push/push_subscriptions_controller').default['destroy']>>>
    }
  }
  'unsubscribe.open': {
    methods: ["GET"]
    pattern: '/api/v1/unsubscribe'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/preferences/unsubscribe_controller').default['open']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/preferences/unsubscribe_controller').default['open']>>>
    }
  }
  'unsubscribe.store': {
    methods: ["POST"]
    pattern: '/api/v1/unsubscribe'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/preferences/unsubscribe_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/preferences/unsubscribe_controller').default['store']>>>
    }
  }
  'unsubscribe.preview': {
    methods: ["POST"]
    pattern: '/api/v1/unsubscribe/preview'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/notifications/preferences/preference_validator.js').unsubscribeValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/notifications/preferences/preference_validator.js').unsubscribeValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/preferences/unsubscribe_controller').default['preview']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/preferences/unsubscribe_controller').default['preview']>>>
    }
  }
  'conversations.index': {
    methods: ["GET"]
    pattern: '/api/v1/conversations'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/conversations/conversations_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/conversations/conversations_controller').default['index']>>>
    }
  }
  'conversations.store': {
    methods: ["POST"]
    pattern: '/api/v1/conversations'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/notifications/conversations/conversation_validator.js').firstMessageValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/notifications/conversations/conversation_validator.js').firstMessageValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/conversations/conversations_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/conversations/conversations_controller').default['store']>>>
    }
  }
  'conversations.show': {
    methods: ["GET"]
    pattern: '/api/v1/conversations/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/conversations/conversations_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/conversations/conversations_controller').default['show']>>>
    }
  }
  'conversations.read': {
    methods: ["POST"]
    pattern: '/api/v1/conversations/:id/read'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/conversations/conversations_controller').default['read']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/conversations/conversations_controller').default['read']>>>
    }
  }
  'conversations.messages': {
    methods: ["GET"]
    pattern: '/api/v1/conversations/:id/messages'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/conversations/conversations_controller').default['messages']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/conversations/conversations_controller').default['messages']>>>
    }
  }
  'conversations.reply': {
    methods: ["POST"]
    pattern: '/api/v1/conversations/:id/messages'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/notifications/conversations/conversation_validator.js').replyValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/notifications/conversations/conversation_validator.js').replyValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/conversations/conversations_controller').default['reply']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/conversations/conversations_controller').default['reply']>>>
    }
  }
  'conversations.correspondents': {
    methods: ["GET"]
    pattern: '/api/v1/correspondents'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/conversations/conversations_controller').default['correspondents']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/conversations/conversations_controller').default['correspondents']>>>
    }
  }
  'announcements.index': {
    methods: ["GET"]
    pattern: '/api/v1/announcements'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/announcements/announcements_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/announcements/announcements_controller').default['index']>>>
    }
  }
  'announcements.store': {
    methods: ["POST"]
    pattern: '/api/v1/announcements'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/notifications/announcements/announcement_validator.js').announcementValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/notifications/announcements/announcement_validator.js').announcementValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/announcements/announcements_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/announcements/announcements_controller').default['store']>>>
    }
  }
  'announcements.preview': {
    methods: ["POST"]
    pattern: '/api/v1/announcements/preview'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/notifications/announcements/announcement_validator.js').audienceValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/notifications/announcements/announcement_validator.js').audienceValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/announcements/announcements_controller').default['preview']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/announcements/announcements_controller').default['preview']>>>
    }
  }
  'announcements.show': {
    methods: ["GET"]
    pattern: '/api/v1/announcements/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/announcements/announcements_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/announcements/announcements_controller').default['show']>>>
    }
  }
  'announcements.read': {
    methods: ["POST"]
    pattern: '/api/v1/announcements/:id/read'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/announcements/announcements_controller').default['read']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/announcements/announcements_controller').default['read']>>>
    }
  }
  'announcements.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/announcements/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/notifications/announcements/announcements_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/notifications/announcements/announcements_controller').default['destroy']>>>
    }
  }
  'import_downloads.template': {
    methods: ["GET"]
    pattern: '/api/v1/import-template'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: ExtractQueryForGet<InferInput<(typeof import('#app/integrations/imports/import_validator.js').templateValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/imports/import_downloads_controller').default['template']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/imports/import_downloads_controller').default['template']>>>
    }
  }
  'imports.index': {
    methods: ["GET"]
    pattern: '/api/v1/imports'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/imports/imports_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/imports/imports_controller').default['index']>>>
    }
  }
  'imports.store': {
    methods: ["POST"]
    pattern: '/api/v1/imports'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/integrations/imports/import_validator.js').importKindValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/integrations/imports/import_validator.js').importKindValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/imports/imports_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/imports/imports_controller').default['store']>>>
    }
  }
  'imports.show': {
    methods: ["GET"]
    pattern: '/api/v1/imports/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/imports/imports_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/imports/imports_controller').default['show']>>>
    }
  }
  'imports.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/imports/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/integrations/imports/import_validator.js').updateImportValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/integrations/imports/import_validator.js').updateImportValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/imports/imports_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/imports/imports_controller').default['update']>>>
    }
  }
  'imports.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/imports/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/imports/imports_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/imports/imports_controller').default['destroy']>>>
    }
  }
  'imports.preview': {
    methods: ["GET"]
    pattern: '/api/v1/imports/:id/preview'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/imports/imports_controller').default['preview']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/imports/imports_controller').default['preview']>>>
    }
  }
  'import_downloads.problems': {
    methods: ["GET"]
    pattern: '/api/v1/imports/:id/problems'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/imports/import_downloads_controller').default['problems']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/imports/import_downloads_controller').default['problems']>>>
    }
  }
  'import_downloads.problem_rows': {
    methods: ["GET"]
    pattern: '/api/v1/imports/:id/problem-rows'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/imports/import_downloads_controller').default['problemRows']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/imports/import_downloads_controller').default['problemRows']>>>
    }
  }
  'imports.commit': {
    methods: ["POST"]
    pattern: '/api/v1/imports/:id/commit'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/integrations/imports/import_validator.js').commitImportValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/integrations/imports/import_validator.js').commitImportValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/imports/imports_controller').default['commit']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/imports/imports_controller').default['commit']>>>
    }
  }
  'worksheets.show': {
    methods: ["GET"]
    pattern: '/api/v1/homework/:id/worksheet'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheets_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheets_controller').default['show']>>>
    }
  }
  'worksheets.prepare': {
    methods: ["PUT"]
    pattern: '/api/v1/homework/:id/worksheet'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/integrations/worksheets/worksheet_validator.js').sourceValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/integrations/worksheets/worksheet_validator.js').sourceValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheets_controller').default['prepare']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheets_controller').default['prepare']>>>
    }
  }
  'worksheets.print': {
    methods: ["GET"]
    pattern: '/api/v1/worksheets/:id/pdf'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQueryForGet<InferInput<(typeof import('#app/integrations/worksheets/worksheet_validator.js').printingValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheets_controller').default['print']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheets_controller').default['print']>>>
    }
  }
  'worksheets.revoke': {
    methods: ["POST"]
    pattern: '/api/v1/worksheets/:id/revocation'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/integrations/worksheets/worksheet_validator.js').revocationValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/integrations/worksheets/worksheet_validator.js').revocationValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheets_controller').default['revoke']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheets_controller').default['revoke']>>>
    }
  }
  'worksheets.upload': {
    methods: ["POST"]
    pattern: '/api/v1/worksheets/:id/piles'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheets_controller').default['upload']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheets_controller').default['upload']>>>
    }
  }
  'worksheets.discard_set_aside': {
    methods: ["DELETE"]
    pattern: '/api/v1/worksheets/:id/set-aside'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheets_controller').default['discardSetAside']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheets_controller').default['discardSetAside']>>>
    }
  }
  'worksheet_pages.waiting': {
    methods: ["GET"]
    pattern: '/api/v1/waiting-pages'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheet_pages_controller').default['waiting']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheet_pages_controller').default['waiting']>>>
    }
  }
  'worksheet_pages.assign': {
    methods: ["PUT"]
    pattern: '/api/v1/worksheet-pages/:id/placement'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/integrations/worksheets/worksheet_validator.js').placementValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/integrations/worksheets/worksheet_validator.js').placementValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheet_pages_controller').default['assign']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheet_pages_controller').default['assign']>>>
    }
  }
  'worksheet_pages.take_back': {
    methods: ["DELETE"]
    pattern: '/api/v1/worksheet-pages/:id/placement'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheet_pages_controller').default['takeBack']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheet_pages_controller').default['takeBack']>>>
    }
  }
  'worksheet_pages.annotate': {
    methods: ["PUT"]
    pattern: '/api/v1/worksheet-pages/:id/annotations'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/integrations/worksheets/worksheet_validator.js').markupValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/integrations/worksheets/worksheet_validator.js').markupValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheet_pages_controller').default['annotate']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheet_pages_controller').default['annotate']>>>
    }
  }
  'worksheet_pages.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/worksheet-pages/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheet_pages_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheet_pages_controller').default['destroy']>>>
    }
  }
  'worksheet_pages.index': {
    methods: ["GET"]
    pattern: '/api/v1/homework-assignments/:id/pages'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheet_pages_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheet_pages_controller').default['index']>>>
    }
  }
  'worksheet_pages.download': {
    methods: ["GET"]
    pattern: '/api/v1/homework-assignments/:id/pages/pdf'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQueryForGet<InferInput<(typeof import('#app/integrations/worksheets/worksheet_validator.js').attemptValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheet_pages_controller').default['download']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/worksheets/worksheet_pages_controller').default['download']>>>
    }
  }
  'centre_exports.roster': {
    methods: ["GET"]
    pattern: '/api/v1/exports/roster'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/exports/centre_exports_controller').default['roster']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/exports/centre_exports_controller').default['roster']>>>
    }
  }
  'centre_exports.everything': {
    methods: ["GET"]
    pattern: '/api/v1/exports/everything'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/exports/centre_exports_controller').default['everything']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/exports/centre_exports_controller').default['everything']>>>
    }
  }
  'webhooks.events': {
    methods: ["GET"]
    pattern: '/api/v1/webhook-events'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/webhooks/webhooks_controller').default['events']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/webhooks/webhooks_controller').default['events']>>>
    }
  }
  'webhooks.index': {
    methods: ["GET"]
    pattern: '/api/v1/webhooks'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/webhooks/webhooks_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/webhooks/webhooks_controller').default['index']>>>
    }
  }
  'webhooks.store': {
    methods: ["POST"]
    pattern: '/api/v1/webhooks'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/integrations/webhooks/webhook_validator.js').createWebhookValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/integrations/webhooks/webhook_validator.js').createWebhookValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/webhooks/webhooks_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/webhooks/webhooks_controller').default['store']>>>
    }
  }
  'webhooks.show': {
    methods: ["GET"]
    pattern: '/api/v1/webhooks/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/webhooks/webhooks_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/webhooks/webhooks_controller').default['show']>>>
    }
  }
  'webhooks.update': {
    methods: ["PATCH"]
    pattern: '/api/v1/webhooks/:id'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/integrations/webhooks/webhook_validator.js').updateWebhookValidator)>>
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: ExtractQuery<InferInput<(typeof import('#app/integrations/webhooks/webhook_validator.js').updateWebhookValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/webhooks/webhooks_controller').default['update']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/webhooks/webhooks_controller').default['update']>>>
    }
  }
  'webhooks.destroy': {
    methods: ["DELETE"]
    pattern: '/api/v1/webhooks/:id'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/webhooks/webhooks_controller').default['destroy']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/webhooks/webhooks_controller').default['destroy']>>>
    }
  }
  'webhooks.rotate': {
    methods: ["POST"]
    pattern: '/api/v1/webhooks/:id/secret'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/webhooks/webhooks_controller').default['rotate']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/webhooks/webhooks_controller').default['rotate']>>>
    }
  }
  'webhook_deliveries.test': {
    methods: ["POST"]
    pattern: '/api/v1/webhooks/:id/tests'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/webhooks/deliveries/webhook_deliveries_controller').default['test']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/webhooks/deliveries/webhook_deliveries_controller').default['test']>>>
    }
  }
  'webhook_deliveries.replay_missed': {
    methods: ["POST"]
    pattern: '/api/v1/webhooks/:id/replay'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/webhooks/deliveries/webhook_deliveries_controller').default['replayMissed']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/webhooks/deliveries/webhook_deliveries_controller').default['replayMissed']>>>
    }
  }
  'webhook_deliveries.index': {
    methods: ["GET"]
    pattern: '/api/v1/webhook-deliveries'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/webhooks/deliveries/webhook_deliveries_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/webhooks/deliveries/webhook_deliveries_controller').default['index']>>>
    }
  }
  'webhook_deliveries.replay': {
    methods: ["POST"]
    pattern: '/api/v1/webhook-deliveries/:id/replay'
    types: {
      body: {}
      paramsTuple: [ParamValue]
      params: { id: ParamValue }
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/webhooks/deliveries/webhook_deliveries_controller').default['replay']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/webhooks/deliveries/webhook_deliveries_controller').default['replay']>>>
    }
  }
  'openapi.show': {
    methods: ["GET"]
    pattern: '/api/v1/openapi.json'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/integrations/openapi/openapi_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/integrations/openapi/openapi_controller').default['show']>>>
    }
  }
  'comparison.show': {
    methods: ["GET"]
    pattern: '/api/v1/reports/centres'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/centres/comparison_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/centres/comparison_controller').default['show']>>>
    }
  }
  'setup_steps.show': {
    methods: ["GET"]
    pattern: '/api/v1/setup-steps'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/growth/setup_steps_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/growth/setup_steps_controller').default['show']>>>
    }
  }
  'teaching_reports.attendance': {
    methods: ["GET"]
    pattern: '/api/v1/reports/attendance'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/teaching/teaching_reports_controller').default['attendance']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/teaching/teaching_reports_controller').default['attendance']>>>
    }
  }
  'teaching_reports.attendance_rows': {
    methods: ["GET"]
    pattern: '/api/v1/reports/attendance/rows'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/teaching/teaching_reports_controller').default['attendanceRows']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/teaching/teaching_reports_controller').default['attendanceRows']>>>
    }
  }
  'teaching_reports.homework': {
    methods: ["GET"]
    pattern: '/api/v1/reports/homework'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/teaching/teaching_reports_controller').default['homework']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/teaching/teaching_reports_controller').default['homework']>>>
    }
  }
  'teaching_reports.homework_rows': {
    methods: ["GET"]
    pattern: '/api/v1/reports/homework/rows'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/teaching/teaching_reports_controller').default['homeworkRows']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/teaching/teaching_reports_controller').default['homeworkRows']>>>
    }
  }
  'teaching_reports.courses': {
    methods: ["GET"]
    pattern: '/api/v1/reports/courses'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/teaching/teaching_reports_controller').default['courses']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/teaching/teaching_reports_controller').default['courses']>>>
    }
  }
  'teaching_reports.courses_rows': {
    methods: ["GET"]
    pattern: '/api/v1/reports/courses/rows'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/teaching/teaching_reports_controller').default['coursesRows']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/teaching/teaching_reports_controller').default['coursesRows']>>>
    }
  }
  'teaching_reports.catch_ups': {
    methods: ["GET"]
    pattern: '/api/v1/reports/catch-ups'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/teaching/teaching_reports_controller').default['catchUps']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/teaching/teaching_reports_controller').default['catchUps']>>>
    }
  }
  'teaching_reports.catch_ups_rows': {
    methods: ["GET"]
    pattern: '/api/v1/reports/catch-ups/rows'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/teaching/teaching_reports_controller').default['catchUpsRows']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/teaching/teaching_reports_controller').default['catchUpsRows']>>>
    }
  }
  'teaching_reports.teachers': {
    methods: ["GET"]
    pattern: '/api/v1/reports/teachers'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/teaching/teaching_reports_controller').default['teachers']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/teaching/teaching_reports_controller').default['teachers']>>>
    }
  }
  'teaching_reports.teachers_rows': {
    methods: ["GET"]
    pattern: '/api/v1/reports/teachers/rows'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/teaching/teaching_reports_controller').default['teachersRows']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/teaching/teaching_reports_controller').default['teachersRows']>>>
    }
  }
  'growth_reports.enrolment': {
    methods: ["GET"]
    pattern: '/api/v1/reports/enrolment'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/growth/growth_reports_controller').default['enrolment']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/growth/growth_reports_controller').default['enrolment']>>>
    }
  }
  'growth_reports.enrolment_rows': {
    methods: ["GET"]
    pattern: '/api/v1/reports/enrolment/rows'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/growth/growth_reports_controller').default['enrolmentRows']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/growth/growth_reports_controller').default['enrolmentRows']>>>
    }
  }
  'growth_reports.seats': {
    methods: ["GET"]
    pattern: '/api/v1/reports/seats'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/growth/growth_reports_controller').default['seats']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/growth/growth_reports_controller').default['seats']>>>
    }
  }
  'growth_reports.seats_rows': {
    methods: ["GET"]
    pattern: '/api/v1/reports/seats/rows'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/growth/growth_reports_controller').default['seatsRows']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/growth/growth_reports_controller').default['seatsRows']>>>
    }
  }
  'growth_reports.enquiries': {
    methods: ["GET"]
    pattern: '/api/v1/reports/enquiries'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/growth/growth_reports_controller').default['enquiries']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/growth/growth_reports_controller').default['enquiries']>>>
    }
  }
  'growth_reports.enquiries_rows': {
    methods: ["GET"]
    pattern: '/api/v1/reports/enquiries/rows'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/growth/growth_reports_controller').default['enquiriesRows']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/growth/growth_reports_controller').default['enquiriesRows']>>>
    }
  }
  'compliance.compliance': {
    methods: ["GET"]
    pattern: '/api/v1/reports/ticket-compliance'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/help_desk/compliance_controller').default['compliance']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/help_desk/compliance_controller').default['compliance']>>>
    }
  }
  'compliance.compliance_rows': {
    methods: ["GET"]
    pattern: '/api/v1/reports/ticket-compliance/rows'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/help_desk/compliance_controller').default['complianceRows']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/help_desk/compliance_controller').default['complianceRows']>>>
    }
  }
  'money_reports.aged_debt': {
    methods: ["GET"]
    pattern: '/api/v1/reports/aged-debt'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/money/money_reports_controller').default['agedDebt']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/money/money_reports_controller').default['agedDebt']>>>
    }
  }
  'money_reports.debtors': {
    methods: ["GET"]
    pattern: '/api/v1/reports/debtors'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/money/money_reports_controller').default['debtors']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/money/money_reports_controller').default['debtors']>>>
    }
  }
  'money_reports.income': {
    methods: ["GET"]
    pattern: '/api/v1/reports/income'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/money/money_reports_controller').default['income']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/money/money_reports_controller').default['income']>>>
    }
  }
  'money_reports.income_rows': {
    methods: ["GET"]
    pattern: '/api/v1/reports/income/rows'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/money/money_reports_controller').default['incomeRows']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/money/money_reports_controller').default['incomeRows']>>>
    }
  }
  'money_reports.tax': {
    methods: ["GET"]
    pattern: '/api/v1/reports/tax'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/money/money_reports_controller').default['tax']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/money/money_reports_controller').default['tax']>>>
    }
  }
  'money_reports.tax_rows': {
    methods: ["GET"]
    pattern: '/api/v1/reports/tax/rows'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/money/money_reports_controller').default['taxRows']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/money/money_reports_controller').default['taxRows']>>>
    }
  }
  'money_reports.movements': {
    methods: ["GET"]
    pattern: '/api/v1/reports/movements'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/money/money_reports_controller').default['movements']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/money/money_reports_controller').default['movements']>>>
    }
  }
  'money_reports.entries': {
    methods: ["GET"]
    pattern: '/api/v1/reports/ledger'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/money/money_reports_controller').default['entries']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/money/money_reports_controller').default['entries']>>>
    }
  }
  'xero_export.show': {
    methods: ["GET"]
    pattern: '/api/v1/reports/xero'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/money/xero/xero_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/money/xero/xero_controller').default['show']>>>
    }
  }
  'xero_export.save_codes': {
    methods: ["PUT"]
    pattern: '/api/v1/xero-codes'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/reporting/money/xero/xero_codes.js').xeroCodesValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/reporting/money/xero/xero_codes.js').xeroCodesValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/money/xero/xero_controller').default['saveCodes']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/money/xero/xero_controller').default['saveCodes']>>>
    }
  }
  'search.index': {
    methods: ["GET"]
    pattern: '/api/v1/search'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: ExtractQueryForGet<InferInput<(typeof import('#app/reporting/search/search_validator.js').searchValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/reporting/search/search_controller').default['index']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/reporting/search/search_controller').default['index']>>>
    }
  }
  'system.checks': {
    methods: ["GET"]
    pattern: '/api/v1/system/checks'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/system/system_controller').default['checks']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/system/system_controller').default['checks']>>>
    }
  }
  'system.jobs': {
    methods: ["GET"]
    pattern: '/api/v1/system/jobs'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/system/system_controller').default['jobs']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/system/system_controller').default['jobs']>>>
    }
  }
  'system.retry': {
    methods: ["POST"]
    pattern: '/api/v1/system/jobs/retry'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/core/system/system_controller').default['retry']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/core/system/system_controller').default['retry']>>>
    }
  }
  'setup.show': {
    methods: ["GET"]
    pattern: '/api/v1/setup'
    types: {
      body: {}
      paramsTuple: []
      params: {}
      query: {}
      response: ExtractResponse<Awaited<ReturnType<import('#app/setup/first_run/setup_controller').default['show']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/setup/first_run/setup_controller').default['show']>>>
    }
  }
  'setup.preview': {
    methods: ["POST"]
    pattern: '/api/v1/setup/preview'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/setup/first_run/setup_validator.js').setupLinkValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/setup/first_run/setup_validator.js').setupLinkValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/setup/first_run/setup_controller').default['preview']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/setup/first_run/setup_controller').default['preview']>>>
    }
  }
  'setup.store': {
    methods: ["POST"]
    pattern: '/api/v1/setup'
    types: {
      body: ExtractBody<InferInput<(typeof import('#app/setup/first_run/setup_validator.js').setupValidator)>>
      paramsTuple: []
      params: {}
      query: ExtractQuery<InferInput<(typeof import('#app/setup/first_run/setup_validator.js').setupValidator)>>
      response: ExtractResponse<Awaited<ReturnType<import('#app/setup/first_run/setup_controller').default['store']>>>
      errorResponse: ExtractErrorResponse<Awaited<ReturnType<import('#app/setup/first_run/setup_controller').default['store']>>>
    }
  }
}
