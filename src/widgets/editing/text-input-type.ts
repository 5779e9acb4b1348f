import { Value } from '../../foundation/value.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { TextInputTypeName } from '../../platform/text-input.js';

/** The on-screen keyboard that a field asks for. It does not limit what can be entered: a formatter does that. */
export class TextInputType extends Value {
  /** Ordinary text. */
  static readonly text = /* @__PURE__ */ new TextInputType('text');
  /** Text with line breaks. */
  static readonly multiline = /* @__PURE__ */ new TextInputType('multiline');
  /** Whole numbers without a sign. */
  static readonly number = /* @__PURE__ */ new TextInputType('number');
  /** Telephone numbers. */
  static readonly phone = /* @__PURE__ */ new TextInputType('phone');
  /** Dates and times. */
  static readonly datetime = /* @__PURE__ */ new TextInputType('datetime');
  /** Email addresses. */
  static readonly emailAddress = /* @__PURE__ */ new TextInputType('emailAddress');
  /** Web addresses. */
  static readonly url = /* @__PURE__ */ new TextInputType('url');
  /** A password that is shown, and so is neither corrected nor suggested. */
  static readonly visiblePassword = /* @__PURE__ */ new TextInputType('visiblePassword');
  /** A postal address. */
  static readonly streetAddress = /* @__PURE__ */ new TextInputType('streetAddress');
  /** Words to search for. */
  static readonly webSearch = /* @__PURE__ */ new TextInputType('webSearch');
  /** No on-screen keyboard. */
  static readonly none = /* @__PURE__ */ new TextInputType('none');

  /** Numbers that may have a sign or a fraction. */
  static numberWithOptions({
    signed,
    decimal,
  }: { signed?: Maybe<boolean>; decimal?: Maybe<boolean> } = {}): TextInputType {
    return new TextInputType('number', signed ?? false, decimal ?? false);
  }

  /** @internal */
  constructor(
    /** Which keyboard it is. */
    readonly kind: TextInputTypeName,
    /** Whether a number may have a sign. */
    readonly signed = false,
    /** Whether a number may have a fraction. */
    readonly decimal = false,
  ) {
    super();
  }
}

/** What the browser may fill a field with. Each is a value of HTML's `autocomplete`, and any other works too. */
export const AutofillHints = {
  name: 'name',
  givenName: 'given-name',
  familyName: 'family-name',
  email: 'email',
  username: 'username',
  password: 'current-password',
  newPassword: 'new-password',
  oneTimeCode: 'one-time-code',
  telephoneNumber: 'tel',
  fullStreetAddress: 'street-address',
  addressCity: 'address-level2',
  postalCode: 'postal-code',
  countryName: 'country-name',
  organizationName: 'organization',
  birthday: 'bday',
  creditCardNumber: 'cc-number',
  url: 'url',
} as const;
