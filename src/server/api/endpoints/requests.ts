import { mailApi } from "../../../api/mail.ts";
import { requestsApi } from "../../../api/requests.ts";
import {
  discardMail,
  getMailSettings,
  listUndeliveredMail,
  removeMailSettings,
  retryMail,
  saveMailSettings,
  sendTestMail,
} from "../../../catalogue/mail/staff.ts";
import { answerRequest, draftAnswerMail, eraseRequest, revokeLink } from "../../../catalogue/requests/answer.ts";
import { getRequest, listGrantedUses, listRequests } from "../../../catalogue/requests/queue.ts";
import { type Endpoint, implement } from "../handler.ts";

export const requestEndpoints: Endpoint[] = [
  ...implement("requests", requestsApi, {
    list: listRequests,
    get: getRequest,
    answer: answerRequest,
    revoke: revokeLink,
    erase: eraseRequest,
    uses: listGrantedUses,
  }),
  ...implement("mail", mailApi, {
    settings: async (staff, _input, { urls }) => ({
      settings: await getMailSettings(staff),
      baseUrl: urls.configured ?? null,
    }),
    save: saveMailSettings,
    remove: removeMailSettings,
    test: (staff, { to }, { urls }) => sendTestMail(staff, to, urls.configured),
    answerDraft: draftAnswerMail,
    undelivered: listUndeliveredMail,
    retry: retryMail,
    discard: discardMail,
  }),
];
