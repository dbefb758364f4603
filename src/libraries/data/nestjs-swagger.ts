import type { Description } from '../description/description.js';
import type { Family, Library } from '../description/library.js';
import { mappedTypes } from './nestjs-mapped-types.js';

const RESPONSES = [
  'ApiResponse',
  'ApiAcceptedResponse',
  'ApiAmbiguousResponse',
  'ApiBadGatewayResponse',
  'ApiBadRequestResponse',
  'ApiConflictResponse',
  'ApiContinueResponse',
  'ApiCreatedResponse',
  'ApiDefaultResponse',
  'ApiEarlyhintsResponse',
  'ApiExpectationFailedResponse',
  'ApiFailedDependencyResponse',
  'ApiForbiddenResponse',
  'ApiFoundResponse',
  'ApiGatewayTimeoutResponse',
  'ApiGoneResponse',
  'ApiHttpVersionNotSupportedResponse',
  'ApiIAmATeapotResponse',
  'ApiInternalServerErrorResponse',
  'ApiLengthRequiredResponse',
  'ApiMethodNotAllowedResponse',
  'ApiMisdirectedResponse',
  'ApiMovedPermanentlyResponse',
  'ApiNoContentResponse',
  'ApiNonAuthoritativeInformationResponse',
  'ApiNotAcceptableResponse',
  'ApiNotFoundResponse',
  'ApiNotImplementedResponse',
  'ApiNotModifiedResponse',
  'ApiOkResponse',
  'ApiPartialContentResponse',
  'ApiPayloadTooLargeResponse',
  'ApiPaymentRequiredResponse',
  'ApiPermanentRedirectResponse',
  'ApiPreconditionFailedResponse',
  'ApiPreconditionRequiredResponse',
  'ApiProcessingResponse',
  'ApiProxyAuthenticationRequiredResponse',
  'ApiRequestTimeoutResponse',
  'ApiRequestedRangeNotSatisfiableResponse',
  'ApiResetContentResponse',
  'ApiSeeOtherResponse',
  'ApiServiceUnavailableResponse',
  'ApiSwitchingProtocolsResponse',
  'ApiTemporaryRedirectResponse',
  'ApiTooManyRequestsResponse',
  'ApiUnauthorizedResponse',
  'ApiUnprocessableEntityResponse',
  'ApiUnsupportedMediaTypeResponse',
  'ApiUriTooLongResponse',
];

const onOperation: Description = {
  effect: 'marks',
  loss: 'strict',
  consequence: 'the OpenAPI document changes',
};
const onController: Description = { effect: 'registers', loss: 'strict' };

const { PartialType, ...copiers } = mappedTypes([
  'class-validator',
  'class-transformer',
  'NestJS Swagger',
]);

function swagger(range: string, families: readonly Family[]): Library {
  return {
    name: 'NestJS Swagger',
    packages: { '@nestjs/swagger': range },
    copiers: { ...copiers, PartialType, DeepPartialType: PartialType },
    families: [
      {
        title: 'Operation documentation',
        names: [
          'ApiTags',
          'ApiSecurity',
          'ApiBasicAuth',
          'ApiBearerAuth',
          'ApiCookieAuth',
          'ApiOAuth2',
          'ApiHeader',
          'ApiHeaders',
          'ApiConsumes',
          'ApiProduces',
          'ApiExtraModels',
        ],
        member: onOperation,
        class: onController,
      },
      // On a class, version 11 copies these to its handlers: a subclass keeps them with the handlers that it does not override.
      {
        title: 'Parameters and extensions',
        names: ['ApiParam', 'ApiQuery', 'ApiExtension'],
        member: onOperation,
        class: onController,
      },
      {
        title: 'Responses',
        names: RESPONSES,
        member: onOperation,
        class: onController,
        // Only the statuses that a route has by default matter.
        details: {
          ApiResponse: { documentsStatus: { option: 'status' } },
          ApiOkResponse: { documentsStatus: 200 },
          ApiCreatedResponse: { documentsStatus: 201 },
        },
      },
      {
        title: 'Single operations',
        names: [
          'ApiOperation',
          'ApiBody',
          'ApiWebhook',
          'ApiExcludeEndpoint',
          'ApiIncludeEndpoint',
        ],
        member: onOperation,
      },
      { title: 'Links', names: ['ApiLink', 'ApiDefaultGetter'], member: onOperation },
      {
        title: 'Properties',
        names: ['ApiProperty', 'ApiPropertyOptional', 'ApiResponseProperty'],
        member: { effect: 'registers', loss: 'strict' },
      },
      { title: 'Hidden controllers', names: ['ApiExcludeController'], class: onController },
      {
        title: 'Schema names',
        names: ['ApiSchema'],
        class: { effect: 'own-class', loss: 'strict' },
      },
      ...families,
    ],
  };
}

export const nestjsSwagger: readonly Library[] = [
  swagger('12', [
    { title: 'Callbacks', names: ['ApiCallbacks'], member: onOperation, class: onController },
    {
      title: 'Hidden properties',
      names: ['ApiHideProperty'],
      member: { effect: 'registers', loss: 'strict' },
    },
  ]),
  swagger('11', [
    { title: 'Callbacks', names: ['ApiCallbacks'], member: onOperation },
    // Only the compiler plugin reads it.
    { title: 'Hidden properties', names: ['ApiHideProperty'], member: { effect: 'none' } },
  ]),
];
