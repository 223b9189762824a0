import { ownApi, ownersApi, registrationApi, submissionsApi } from "../../../api/owners.ts";
import { inviteUser } from "../../../catalogue/access/password-links.ts";
import { changeUser } from "../../../catalogue/access/users.ts";
import type { Catalogue } from "../../../catalogue/catalogue.ts";
import {
  configureOwners,
  confirmRegistration,
  declineRegistration,
  listOwners,
  requireOwnerAccount,
} from "../../../catalogue/owners/administration.ts";
import {
  addOwnObject,
  discardOwn,
  getOwnHome,
  getOwnObject,
  saveOwnObject,
} from "../../../catalogue/owners/own-objects.ts";
import { submitOwnPage } from "../../../catalogue/owners/page.ts";
import { addOwnPhotograph } from "../../../catalogue/owners/photographs.ts";
import { confirmByLink, register, registrationStatus } from "../../../catalogue/owners/registration.ts";
import { listSubmissions, publishSubmission, sendSubmissionBack } from "../../../catalogue/owners/review.ts";
import { clientAddress } from "../../client-address.ts";
import { implement, requestBytes } from "../handler.ts";

const nothing = () => ({});

export const ownerEndpoints = (catalogue: Catalogue) => [
  ...implement("registration", registrationApi, {
    status: () => registrationStatus(catalogue),
    register: (_caller, form, { request }) => register(catalogue, form, clientAddress(request)).then(nothing),
    confirm: (_caller, { secret }) => confirmByLink(catalogue, secret),
  }),
  ...implement("owners", ownersApi, {
    list: listOwners,
    configure: configureOwners,
    confirm: (staff, { id }) => confirmRegistration(staff, id),
    decline: (staff, { id }) => declineRegistration(staff, id).then(nothing),
    change: async (staff, { id, disabled }) =>
      changeUser(catalogue, await requireOwnerAccount(staff, id), { disabled }),
    invite: async (staff, { id }) => inviteUser(catalogue, await requireOwnerAccount(staff, id)),
  }),
  ...implement("own", ownApi, {
    home: getOwnHome,
    submitPage: (staff, page) => submitOwnPage(staff, page).then(nothing),
    add: addOwnObject,
    get: (staff, { id }) => getOwnObject(staff, id),
    save: saveOwnObject,
    discard: (staff, { id }) => discardOwn(staff, id).then(nothing),
    upload: (staff, input, context) => addOwnPhotograph(staff, input, requestBytes(context)),
  }),
  ...implement("submissions", submissionsApi, {
    list: listSubmissions,
    publish: publishSubmission,
    sendBack: sendSubmissionBack,
  }),
];
